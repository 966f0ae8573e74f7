"""Algorithm 1 on the authors' example, against one POT solve for each pair of neighbouring cells.

The solves alone take several minutes.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from pathlib import Path
from unittest.mock import patch

import numpy as np
from scipy.spatial.distance import cdist

from trackbarriers.core.paper import kernel_discontinuity, solver
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.results import Lines, Points
from trackbarriers.core.steps import Steps, make_steps

from .harness import Run, middle_run, qgis_process, scratch, timed
from .paper_studies import CRS, RADIUS, as_paths, read_found, ring_tracks, write_csv

FIXES = 2_000_000
CELL_SIZE, THRESHOLD = 0.015 * RADIUS, 0.0825 * RADIUS
Cell = tuple[int, int]


def solve_every_pair(steps: Steps) -> set[Cell]:
    """The visited cells that Algorithm 1 flags, with each pair solved once and no bounds."""
    import ot

    members = defaultdict(list)
    # Cells are closed, so a fix on an edge is in both.
    low = (np.ceil(steps.start / CELL_SIZE) - 1).astype(int).tolist()
    high = np.floor(steps.start / CELL_SIZE).astype(int).tolist()
    for index, (first, last) in enumerate(zip(low, high)):
        for cell in itertools.product({first[0], last[0]}, {first[1], last[1]}):
            members[cell].append(index)
    ends = {cell: steps.end[indices] for cell, indices in members.items()}

    flagged: set[Cell] = set()
    for (j, k), own in ends.items():
        for other in itertools.product(range(j - 2, j + 3), range(k - 2, k + 3)):
            if other not in ends:
                flagged.add((j, k))
            elif other > (j, k) and ot.emd2([], [], cdist(own, ends[other])) >= THRESHOLD:
                flagged.update([(j, k), other])
    return flagged


def cells_of(found: Points | Lines) -> set[Cell]:
    centres = np.vstack(as_paths(found))
    return {(j, k) for j, k in np.floor(centres / CELL_SIZE).astype(int).tolist()}


def in_the_core(steps: Steps) -> tuple[Run, set[Cell]]:
    run = timed(kernel_discontinuity, steps, CELL_SIZE, THRESHOLD, lines=False)
    return run, cells_of(run.results.points)


def in_qgis(table: Path, *outputs: str) -> tuple[Run, set[Cell]]:
    paths = {name: table.with_name(f"{name}.gpkg") for name in outputs}
    settings = {"TRACK_CRS": CRS, "CELL_SIZE": CELL_SIZE, "THRESHOLD": THRESHOLD, **paths}
    run = middle_run(qgis_process("kerneldiscontinuity", INPUT=table, **settings) for _ in range(3))
    return run, cells_of(read_found(paths["POINTS"]))


def main() -> None:
    if solver.POT is None:
        print("Skipped: the comparison needs POT.")
        return
    with scratch() as folder:
        table = folder / "rings.csv"
        write_csv(table, ring_tracks(FIXES))
        steps = make_steps(read_tracks(table, track_crs=CRS))
        runs = {"core": in_the_core(steps)}
        with patch.object(solver, "POT", None):
            runs["core without POT"] = in_the_core(steps)
        runs["qgis_process, points"] = in_qgis(table, "POINTS")
        runs["qgis_process, points and lines"] = in_qgis(table, "POINTS", "LINES")
    plain = timed(solve_every_pair, steps)
    print(f"one POT solve per pair: {plain}, {len(plain.results):,} cells")
    for name, (run, cells) in runs.items():
        print(
            f"{name}: {run}, {plain.seconds / run.seconds:.1f} times faster, "
            f"{plain.cpu_seconds / run.cpu_seconds:.1f} times less CPU, "
            f"{len(cells ^ plain.results)} cells differ"
        )
    if any(cells != plain.results for _, cells in runs.values()):
        raise SystemExit("Algorithm 1 did not flag the same cells.")


if __name__ == "__main__":
    main()
