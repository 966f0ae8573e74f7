"""Find barriers, with default settings, on the independently simulated studies in ../shared."""

from __future__ import annotations

from typing import Any

import geopandas
import numpy as np

from trackbarriers.core import find_barriers
from trackbarriers.core.lines.comparison import compare

from .harness import SHARED

SYNTHETIC = ("rings", "oneway", "valley", "open_range", "corridor", "herd")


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


if __name__ == "__main__":
    if SHARED.is_dir():
        synthetic()
    else:
        print("Skipped: the studies in ../shared are absent.")
