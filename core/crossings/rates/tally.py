"""The rates of a table whose rows each collect some approaches."""

from __future__ import annotations

import numpy as np

from ...geometry.cells import cell_keys
from ...progress import Progress
from ..survey.approaches import Approaches
from ..survey.step_clusters import StepClusters
from .evidence import weigh
from .solving import solve_rates

_ROWS = 5000


def once_per_row(row: np.ndarray, item: np.ndarray) -> np.ndarray:
    """The index of the first entry for each distinct (row, item), in order of row."""
    return np.unique(cell_keys(np.column_stack([row, item])), return_index=True)[1]


def count_distinct(row: np.ndarray, item: np.ndarray, rows: int) -> np.ndarray:
    return np.bincount(row[once_per_row(row, item)], minlength=rows)


def tally(
    approaches: Approaches,
    clusters: StepClusters,
    row: np.ndarray,
    rows: int,
    scale: float,
    progress: Progress,
) -> dict[str, np.ndarray]:
    """What `solve_rates` gives for each row, with its `animals` and its `joint` share.

    A step counts once in a row, however many of the row's lines it meets.
    """
    progress(0)
    entry = once_per_row(row, approaches.step)
    visited, rank = np.unique(row[entry], return_inverse=True)
    # Most rows of a large map are never approached. One empty row at the end stands for them all.
    count = len(visited) + 1
    parts = []
    for first in range(0, count, _ROWS):
        last = min(first + _ROWS, count)
        batch = slice(*np.searchsorted(rank, [first, last]))
        some = entry[batch]
        phase = progress.part(first / count, last / count)
        parts.append(
            _fields(
                approaches.take(some),
                clusters.take(some),
                rank[batch] - first,
                last - first,
                scale,
                phase,
            )
        )
    source = np.full(rows, len(visited))
    source[visited] = np.arange(len(visited))
    return {name: np.concatenate([part[name] for part in parts])[source] for name in parts[0]}


def _fields(
    approaches: Approaches,
    clusters: StepClusters,
    row: np.ndarray,
    rows: int,
    scale: float,
    progress: Progress,
) -> dict[str, np.ndarray]:
    evidence = []
    for done, side in enumerate(
        [np.ones(len(row), bool), approaches.from_left, ~approaches.from_left]
    ):
        phase = progress.part(done / 3, (done + 1) / 3)
        phase(0)
        evidence.append(weigh(approaches.take(side), clusters.take(side), row[side], rows, phase))
    both, left, right = evidence
    tries = both.seen + both.avoided
    return {
        **solve_rates(both, left, right, scale),
        "animals": count_distinct(row, clusters.animal, rows),
        "joint": np.bincount(row, approaches.joint, rows) / np.where(tries > 0, tries, np.nan),
    }
