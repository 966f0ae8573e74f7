"""Time, memory and the longest wait for a cancel when reading large tables of fixes.

python -m benchmarks.reading [ROWS]    2,000,000 rows; with more, only the core is measured
"""

from __future__ import annotations

import json
import sys
from pathlib import Path

import numpy as np

from trackbarriers.core.reading import read_tracks

from .harness import CancelWatch, chosen_count, measured, qgis_process, scratch

ROWS, ANIMALS = 2_000_000, 100
FAILED_SHARE = 0.02
MOVEBANK_HEADER = (
    "event-id,visible,timestamp,location-long,location-lat,algorithm-marked-outlier,"
    "external-temperature,manually-marked-outlier,sensor-type,individual-taxon-canonical-name,"
    "tag-local-identifier,individual-local-identifier,study-name\r\n"
)


def write_movebank(path: Path, rows: int) -> None:
    """Hourly fixes in Movebank's layout, some failed, with the animals interleaved."""
    random = np.random.default_rng(1)
    position = np.array([15.6, 78.1]) + random.normal(0, [0.5, 0.1], (ANIMALS, 2))
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(MOVEBANK_HEADER)
        for hour in range(rows // ANIMALS):
            position += random.normal(0, [0.005, 0.001], position.shape)
            moment = str(np.datetime64("2000-01-01T00:00:00.000") + np.timedelta64(hour, "h"))
            moment = moment.replace("T", " ")
            failed = (random.random(ANIMALS) < FAILED_SHARE).tolist()
            for animal, (lon, lat) in enumerate(position.tolist()):
                place = "," if failed[animal] else f"{lon:.7f},{lat:.7f}"
                file.write(
                    f"{1_900_000_000 + hour * ANIMALS + animal},true,{moment},{place},,"
                    f'{hour % 170 / 10},,"gps","Rangifer tarandus","T{animal}","R{animal}",'
                    '"Simulated reindeer, GPS tracking, Svalbard"\r\n'
                )


def read_and_report(path: str) -> None:
    """The part that runs in a process of its own, so that its peak memory is the reader's."""
    watch = CancelWatch()
    tracks = read_tracks(path, progress=watch.progress)
    print(json.dumps({"fixes": len(tracks), "wait": watch.longest_wait()}))


def in_the_core(path: Path, rows: int) -> None:
    script = f"from benchmarks.reading import read_and_report; read_and_report({str(path)!r})"
    run = measured([sys.executable, "-c", script])
    report = json.loads(run.results)
    print(
        f"read_tracks, {rows:,} rows ({path.stat().st_size / 1e6:.0f} MB) to "
        f"{report['fixes']:,} fixes: {run}; a cancel waits at most {report['wait']:.2f} s",
        flush=True,
    )


def main() -> None:
    rows = chosen_count(ROWS)
    with scratch() as folder:
        table, layer = folder / "movebank.csv", folder / "tracks.gpkg"
        for count in (rows // 10, rows):
            write_movebank(table, count)
            in_the_core(table, count)
        if rows <= ROWS:
            run = qgis_process("importtracks", FILE=table, OUTPUT=layer)
            print(f"importtracks to a GeoPackage, all columns, whole qgis_process run: {run}")


if __name__ == "__main__":
    main()
