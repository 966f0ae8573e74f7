"""Algorithm 1 on the authors' example, against one POT solve for each pair of neighbouring cells.

The solves alone take several minutes. The other runs are spread among them, so that a busy spell of
the machine slows all alike.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from dataclasses import replace
from functools import partial
from pathlib import Path
from types import ModuleType
from unittest.mock import patch

import numpy as np
from scipy.spatial.distance import cdist

from trackbarriers.core.paper import kernel_discontinuity, solver
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.results import Lines, Points
from trackbarriers.core.steps import Steps, make_steps

from .harness import Run, middle_run, qgis_process, scratch, timed
from .paper_studies import CRS, RADIUS, as_paths, read_found, ring_tracks, write_csv

FIXES, TURNS = 2_000_000, 5
CELL_SIZE, THRESHOLD = 0.015 * RADIUS, 0.0825 * RADIUS
Cell = tuple[int, int]


def ends_by_cell(steps: Steps) -> dict[Cell, np.ndarray]:
    members = defaultdict(list)
    # Cells are closed, so a fix on an edge is in both.
    low = (np.ceil(steps.start / CELL_SIZE) - 1).astype(int).tolist()
    high = np.floor(steps.start / CELL_SIZE).astype(int).tolist()
    for index, (first, last) in enumerate(zip(low, high)):
        for cell in itertools.product({first[0], last[0]}, {first[1], last[1]}):
            members[cell].append(index)
    return {cell: steps.end[indices] for cell, indices in members.items()}


def solve_every_pair(ends: dict[Cell, np.ndarray], cells: list[Cell]) -> set[Cell]:
    """What Algorithm 1 flags at some of the cells, with each pair solved once and no bounds."""
    import ot

    flagged: set[Cell] = set()
    for j, k in cells:
        for other in itertools.product(range(j - 2, j + 3), range(k - 2, k + 3)):
            if other not in ends:
                flagged.add((j, k))
            elif other > (j, k) and ot.emd2([], [], cdist(ends[j, k], ends[other])) >= THRESHOLD:
                flagged.update([(j, k), other])
    return flagged


def cells_of(found: Points | Lines) -> set[Cell]:
    centres = np.vstack(as_paths(found))
    return {(j, k) for j, k in np.floor(centres / CELL_SIZE).astype(int).tolist()}


def in_the_core(steps: Steps, pot: ModuleType | None) -> Run:
    with patch.object(solver, "POT", pot):
        run = timed(kernel_discontinuity, steps, CELL_SIZE, THRESHOLD, lines=False)
    return replace(run, results=cells_of(run.results.points))


def in_qgis(table: Path, *outputs: str) -> Run:
    with scratch() as folder:
        paths = {name: folder / f"{name}.gpkg" for name in outputs}
        settings = {"TRACK_CRS": CRS, "CELL_SIZE": CELL_SIZE, "THRESHOLD": THRESHOLD, **paths}
        run = qgis_process("kerneldiscontinuity", INPUT=table, **settings)
        return replace(run, results=cells_of(read_found(paths["POINTS"])))


def main() -> None:
    if solver.POT is None:
        print("Skipped: the comparison needs POT.")
        return
    with scratch() as folder:
        table = folder / "rings.csv"
        write_csv(table, ring_tracks(FIXES))
        steps = make_steps(read_tracks(table, track_crs=CRS))
        ways = {
            "core": partial(in_the_core, steps, solver.POT),
            "core without POT": partial(in_the_core, steps, None),
            "qgis_process, points": partial(in_qgis, table, "POINTS"),
            "qgis_process, points and lines": partial(in_qgis, table, "POINTS", "LINES"),
        }
        filing, solves, runs = timed(ends_by_cell, steps), [], defaultdict(list)
        for turn in range(TURNS):
            solves.append(timed(solve_every_pair, filing.results, [*filing.results][turn::TURNS]))
            for name, way in ways.items():
                runs[name].append(way())
    plain = Run(
        set().union(*(part.results for part in solves)),
        sum(part.seconds for part in (filing, *solves)),
        sum(part.cpu_seconds for part in (filing, *solves)),
    )
    print(f"one POT solve per pair: {plain}, {len(plain.results):,} cells")
    for name, turns in runs.items():
        run, seconds = middle_run(turns), [turn.seconds for turn in turns]
        print(
            f"{name}: {run}, {plain.seconds / run.seconds:.1f} times faster, "
            f"{plain.cpu_seconds / run.cpu_seconds:.1f} times less CPU, "
            f"from {min(seconds):.1f} to {max(seconds):.1f} s"
        )
    if any(run.results != plain.results for turns in runs.values() for run in turns):
        raise SystemExit("Algorithm 1 did not flag the same cells.")


if __name__ == "__main__":
    main()
