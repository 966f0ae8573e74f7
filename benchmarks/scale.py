"""What Find barriers costs as studies grow and spread, in whole qgis_process runs from CSV.

Name the cases to run only some: `python -m benchmarks.scale sizes largest spread cancelling`.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import geopandas
import numpy as np
import pandas
from pyproj import Transformer

from trackbarriers.core.detect import find_barriers
from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.steps import make_steps
from trackbarriers.core.tracks import Tracks

from .harness import CancelWatch, qgis_process, run_parts, scratch, timed
from .landscapes import two_rings
from .open_ground import SCALE, as_tracks, walk

TOLERANCE = 200.0
FIXES_PER_ANIMAL = 2000
HOME = (20.0, 55.0)
# Tracks, and the longitude and latitude of their origin.
Herd = tuple[Tracks, tuple[float, float]]


def rings(fixes: int, radius: float = 5000.0, seed: int = 1) -> Tracks:
    animals = fixes // FIXES_PER_ANIMAL
    return two_rings(radius).simulate(animals=animals, fixes=FIXES_PER_ANIMAL, seed=seed)


def around(origin: tuple[float, float]) -> str:
    return "+proj=aeqd +lon_0={} +lat_0={} +datum=WGS84".format(*origin)


def write(path: Path, herds: Sequence[Herd]) -> None:
    """One table of ids, times and degrees."""
    for number, (tracks, origin) in enumerate(herds):
        to_degrees = Transformer.from_crs(around(origin), "EPSG:4326", always_xy=True)
        for first in range(0, len(tracks), 1_000_000):
            part = slice(first, first + 1_000_000)
            lon, lat = to_degrees.transform(*tracks.xy[part].T)
            table = {
                "animal": tracks.animal[part] + 100_000 * number,
                "timestamp": np.datetime_as_string(tracks.time[part].astype("datetime64[s]")),
                "longitude": lon.round(7),
                "latitude": lat.round(7),
            }
            pandas.DataFrame(table).to_csv(path, mode="a", index=False, header=not path.exists())


def run(name: str, herds: Sequence[Herd], radii: Sequence[float] = (5000.0,)) -> None:
    """Print the cost of a run, and its accuracy on the rings of each herd that has a radius."""
    with scratch() as folder:
        write(folder / "fixes.csv", herds)
        outputs = {"LINES": "l.gpkg", "POINTS": "p.gpkg", "COVERAGE": "c.tif", "REPORT": "r.html"}
        outputs["PROBABILITY"] = "b.tif"
        files = {output: folder / file for output, file in outputs.items()}
        cost = qgis_process("findbarriers", INPUT=folder / "fixes.csv", **files)
        lines = geopandas.read_file(files["LINES"])
    print(f"{name}: {cost}; {len(lines)} lines", flush=True)
    for (_, origin), radius in zip(herds, radii):
        paths = [np.array(line.coords) for line in lines.to_crs(around(origin)).geometry]
        own = [path for path in paths if np.abs(path).max() < 10 * radius]
        score = compare(own, two_rings(radius).paths, TOLERANCE * radius / 5000)
        print(
            f"  rings of {radius:,.0f} m: precision {score.precision:.3f}, "
            f"recall {score.recall:.3f}, median error {score.median_error:.1f} m"
        )


def sizes() -> None:
    print(f"100,000 fixes, computing alone: {timed(find_barriers, make_steps(rings(100_000)))}")
    for fixes in (20_000, 200_000, 1_300_000, 2_000_000):
        run(f"{fixes:,} fixes", [(rings(fixes), HOME)])


def largest() -> None:
    run("20,000,000 fixes", [(rings(20_000_000), HOME)])


def spread() -> None:
    """200,000 fixes each time, to set beside the same number in `sizes`."""
    herd, far = (rings(100_000), HOME), (-7.0, 48.0)
    run("two herds 2,000 km apart", [herd, (rings(100_000, seed=2), far)], (5000, 5000))
    run("the same, with tenfold steps", [herd, (rings(100_000, 50_000, 2), far)], (5000, 50_000))
    tracks = rings(200_000)
    xy = tracks.xy.copy()
    xy[FIXES_PER_ANIMAL - 1] = (-7e6, -2e6)
    run("a stray fix on another continent", [(replace(tracks, xy=xy), HOME)])
    pace = np.array([1e6 / SCALE / 10_000, 0])
    route = walk(np.random.default_rng(1), np.zeros((20, 2)), 10_000, lambda *_: pace, 0.3)
    run("a 1,000 km migration", [(as_tracks(route), HOME)], ())


def cancelling() -> None:
    """The longest that a request to cancel would wait."""
    for fixes in (2_000_000, 20_000_000):
        tracks, watch = rings(fixes), CancelWatch()
        find_barriers(make_steps(tracks, watch.progress), progress=watch.progress)
        print(f"{fixes:,} fixes: a cancel waits at most {watch.longest_wait():.2f} s", flush=True)


if __name__ == "__main__":
    run_parts(sizes, largest, spread, cancelling)
