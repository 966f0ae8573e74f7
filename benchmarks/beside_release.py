"""Whole qgis_process runs of today's code, beside those of the last release."""

from __future__ import annotations

import subprocess
from pathlib import Path
from typing import Any

from .harness import PLUGINS, ROOT, SHARED, Run, chosen_count, middle_run, qgis_process, scratch
from .paper_speed import CELL_SIZE, FIXES, THRESHOLD
from .paper_studies import CRS, ring_tracks, write_csv
from .reading import ROWS, write_movebank
from .scale import HOME, rings, write

RELEASE = "5faff11"
ROUNDS = 3
FREQUENT = ("field/st_helena_boobies/tracks.csv", "real/cattle.csv")


def unpacked_release(folder: Path) -> Path:
    """A folder of plugins that holds the last release."""
    archive = folder / "release.tar"
    pack = ["archive", "--prefix=plugins/trackbarriers/", f"--output={archive}", RELEASE]
    subprocess.run(["git", "-C", str(ROOT), *pack], check=True)
    subprocess.run(["tar", "-xf", str(archive), "-C", str(folder)], check=True)
    return folder / "plugins"


def race(name: str, release: Path, algorithm: str, outputs: dict[str, str], **given: Any) -> None:
    """The two take turns, so that a busy spell of the machine slows both."""
    runs: dict[Path, list[Run]] = {release: [], PLUGINS: []}
    for _ in range(chosen_count(ROUNDS)):
        for plugins, own in runs.items():
            with scratch() as folder:
                files = {output: folder / file for output, file in outputs.items()}
                own.append(qgis_process(algorithm, plugins, **given, **files))
    then, now = map(middle_run, runs.values())
    ratios = f"{then.seconds / now.seconds:.2f} | {then.cpu_seconds / now.cpu_seconds:.2f}"
    print(f"{name} | {then} | {now} | {ratios}", flush=True)


def main() -> None:
    layers = {"LINES": "l.gpkg", "POINTS": "p.gpkg"}
    found = {**layers, "COVERAGE": "c.tif", "REPORT": "r.html"}
    print("run | last release | today | times as fast | times less CPU")
    with scratch() as folder:
        release, table = unpacked_release(folder), folder / "fixes.csv"
        write(table, [(rings(1_300_000), HOME)])
        race("findbarriers, 1,300,000 fixes", release, "findbarriers", found, INPUT=table)
        for name in FREQUENT if SHARED.is_dir() else ():
            race(f"findbarriers, {name}", release, "findbarriers", found, INPUT=SHARED / name)
        write_movebank(table, ROWS)
        race(
            f"importtracks, {ROWS:,} rows",
            release,
            "importtracks",
            {"OUTPUT": "t.gpkg"},
            FILE=table,
        )
        table.unlink()
        write_csv(table, ring_tracks(FIXES))
        settings = {"TRACK_CRS": CRS, "CELL_SIZE": CELL_SIZE, "THRESHOLD": THRESHOLD}
        race(
            "Algorithm 1 with LINES",
            release,
            "kerneldiscontinuity",
            layers,
            INPUT=table,
            **settings,
        )


if __name__ == "__main__":
    main()
