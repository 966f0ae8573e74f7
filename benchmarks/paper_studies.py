"""The studies and scores that the benchmarks of the paper's algorithms share."""

from __future__ import annotations

from pathlib import Path

import geopandas
import numpy as np
import pandas as pd

from trackbarriers.core.lines.comparison import Comparison, compare
from trackbarriers.core.paper import high_frequency, kernel_discontinuity, refine_barriers
from trackbarriers.core.results import Detection, Lines, Points
from trackbarriers.core.steps import Steps
from trackbarriers.core.tracks import Tracks

from .landscapes import two_rings

RADIUS = 5000.0
CRS = "EPSG:32633"
# Cells are anchored at the origin. The authors' cell of 0.015 radii divides both coordinates.
CENTRE = (495_000.0, 6_000_000.0)
RINGS = two_rings(RADIUS, CENTRE)


def ring_tracks(fixes: int, seed: int = 1) -> Tracks:
    """The authors' example at a radius of 5 km, with 1,000 fixes for each animal."""
    return RINGS.simulate(animals=fixes // 1000, fixes=1000, seed=seed)


def run_paper(steps: Steps) -> dict[str, Detection]:
    """The three algorithms on default settings, the second from the points of the first."""
    first = kernel_discontinuity(steps)
    second = refine_barriers(steps, first.points)
    return {"Algorithm 1": first, "Algorithm 2": second, "Algorithm 3": high_frequency(steps)}


def as_paths(found: Points | Lines) -> list[np.ndarray]:
    """A point is a path of one vertex."""
    return list(found.xy[:, None] if isinstance(found, Points) else found.paths)


def score(found: Points | Lines, tolerance: float = 200.0) -> Comparison:
    """Points or lines against the two rings, which are named "wall" and "ring"."""
    return compare(as_paths(found), RINGS.paths, tolerance, ["wall", "ring"])


def write_csv(path: Path, tracks: Tracks) -> None:
    """A plain table in `CRS`, to the millimetre."""
    times = np.datetime_as_string(tracks.time.astype("datetime64[s]"))
    columns = {"id": np.array(tracks.names)[tracks.animal], "timestamp": times}
    table = pd.DataFrame({**columns, "x": tracks.xy[:, 0], "y": tracks.xy[:, 1]})
    table.round(3).to_csv(path, index=False)


def read_found(path: Path) -> Points | Lines:
    """A layer that a detector wrote."""
    shapes = geopandas.read_file(path).geometry
    if (shapes.geom_type == "Point").all():
        return Points(np.column_stack([shapes.x, shapes.y]))
    return Lines([np.array(shape.coords) for shape in shapes])
