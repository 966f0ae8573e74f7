"""Cuts the lines where their cause changes, and leaves no piece too short to mean anything."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .evidence import Evidence
from .transects import PER_REACH, Candidate, Transects

UNEXPLAINED = "unexplained"
# With maps and rasters of some other place, at most this share of the length should get a cause.
FALSE_CAUSES = 0.05


def choose_causes(
    candidates: Sequence[Candidate],
    precedence: np.ndarray,
    evidence: Evidence,
    transects: Transects,
    lines: Sequence[np.ndarray],
) -> tuple[np.ndarray, np.ndarray]:
    """For each transect, its candidate or -1, and its `cause`.

    Among those that pass the test, the lowest `precedence` wins, and then the best run.
    """
    passed = evidence.p_value <= FALSE_CAUSES
    order = np.where(passed, precedence[:, None] + 1 / (1 + evidence.score), np.inf)
    chosen = np.vstack([np.full(len(transects.xy), 1e9), order]).argmin(axis=0) - 1
    cause = np.full(len(chosen), UNEXPLAINED, object)
    for index, candidate in enumerate(candidates):
        own = np.flatnonzero(chosen == index)
        cause[own] = candidate.causes(transects.take(own), evidence.offset[index, own])
    for line in lines:
        source = line[_absorbed(chosen[line], cause[line])]
        chosen[line], cause[line] = chosen[source], cause[source]
    return np.where(cause == "", -1, chosen), np.where(cause == "", UNEXPLAINED, cause)


def runs_of(*keys: np.ndarray) -> list[np.ndarray]:
    """The indices of each run in which none of the `keys` changes."""
    changes = np.any([key[1:] != key[:-1] for key in keys], axis=0)
    return np.split(np.arange(len(keys[0])), np.flatnonzero(changes) + 1)


def _absorbed(chosen: np.ndarray, cause: np.ndarray) -> np.ndarray:
    """For each transect of a line, the one whose cause it takes.

    A run shorter than a reach, such as a corner, goes to its longer neighbour, the shortest first.
    So does a gap in a known line, which has no name.
    """
    source = np.arange(len(chosen))
    while len(runs := runs_of(chosen[source], cause[source])) > 1:
        sizes = [len(run) * bool(cause[source[run[0]]]) for run in runs]
        shortest = int(np.argmin(sizes))
        if sizes[shortest] >= PER_REACH:
            break
        beside = [n for n in (shortest - 1, shortest + 1) if 0 <= n < len(runs)]
        source[runs[shortest]] = source[runs[max(beside, key=sizes.__getitem__)][0]]
    return source
