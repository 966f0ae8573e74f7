"""Find barriers, with default settings, on the simulated and real studies in ../shared."""

from __future__ import annotations

from typing import Any

import geopandas
import numpy as np

from trackbarriers.core import find_barriers
from trackbarriers.core.lines.comparison import compare

from .harness import SHARED, timed

SYNTHETIC = ("rings", "oneway", "valley", "open_range", "corridor", "herd")
# The tracks, the CRS of their table, and a map to set beside the lines.
REAL = (
    ("kruger_buffalo", None, "kruger_sabie_river"),
    ("setesdal_reindeer", "EPSG:25833", "setesdal_roads"),
    ("wyoming_pronghorn", "EPSG:32612", "wyoming_fences"),
    ("wyoming_muledeer", "EPSG:32612", "wyoming_fences"),
    ("cattle", None, None),
)


def paths_of(frame: Any) -> list[np.ndarray]:
    parts = frame.geometry.explode(index_parts=False)
    return [np.array(line.coords)[:, :2] for line in parts]


def synthetic() -> None:
    print("study | lines | precision | lowest recall | median error (m), all at 200 m")
    for name in SYNTHETIC:
        lines = find_barriers(SHARED / f"synthetic/{name}.csv", track_crs="EPSG:32633").lines
        truth = geopandas.read_file(SHARED / f"synthetic/{name}.geojson")
        row = f"{name} | {len(lines)}"
        if len(truth):
            score = compare(paths_of(lines), paths_of(truth), 200, list(truth["name"]))
            recall = min(score.recall_of.values())
            row += f" | {score.precision:.2f} | {recall:.2f} | {score.median_error:.0f}"
        print(row)


def real() -> None:
    for name, crs, mapped in REAL:
        run = timed(find_barriers, SHARED / f"real/{name}.csv", track_crs=crs)
        print(f"\n{name}, {run}: {run.results.summary}")
        lines = run.results.lines
        if len(lines):
            fields = ["kind", "effect", "sides", "length_m", "n_obs", "n_exp", "p_value", "animals"]
            print(lines[fields].to_string())
        if len(lines) and mapped:
            known = geopandas.read_file(SHARED / f"real/{mapped}.gpkg").to_crs(lines.crs)
            for line in lines.geometry:
                near = known.intersection(line.buffer(300)).length.sum()
                print(f"{near / 1000:.1f} km of {mapped} lies within 300 m")


if __name__ == "__main__":
    if SHARED.is_dir():
        synthetic()
        real()
    else:
        print("Skipped: the studies in ../shared are absent.")
