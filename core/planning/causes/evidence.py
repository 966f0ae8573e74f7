"""Where each candidate follows the lines, and whether it follows moved copies of them as well.

In a dense road map something is always near. So the p-value of a run is the share of the length of
moved copies that lies in runs as good. Copies are shifted and not turned, since fences, roads and
ridges often share a direction.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.paths import dot
from ...progress import Progress
from ...statistics.runs import best_runs
from .transects import OFFSETS, PER_REACH, Candidate, Transects

# In reaches: a copy has left its own cause behind, and is still in the same landscape.
NEAREST_COPY, FARTHEST_COPY = 2.0, 20.0
# A line gets this many copies, unless that makes too many transects. Lines of like length then
# get fewer each, and share them.
_COPIES, _FEWEST_COPIES, _MOST_TRANSECTS = 400, 6, 300_000
# A run must be worth a reach of perfect fit, or a third of a short line. Drifting sideways eats up
# the score of whatever meets the line at more than about 25 degrees.
_OPENING, _SHORT_LINE, _DRIFT = float(PER_REACH), 1 / 3, 0.9
_BATCH = 50_000


class Evidence(NamedTuple):
    """As (candidates, transects). Outside a run, `p_value` is 1 and `offset` is NaN."""

    p_value: np.ndarray
    score: np.ndarray
    offset: np.ndarray


def weigh_candidates(
    candidates: Sequence[Candidate],
    transects: Transects,
    lines: Sequence[np.ndarray],
    reach: float,
    progress: Progress,
) -> Evidence:
    """`lines` holds each line's transects. The p-values allow for the number of candidates."""
    total = len(transects.xy)
    copies = int(np.clip(_MOST_TRANSECTS // total, _FEWEST_COPIES, _COPIES))
    by_length = np.argsort([len(line) for line in lines], kind="stable")
    pools = np.array_split(by_length, max(len(lines) * copies // _COPIES, 1))
    result, done = np.empty((3, len(candidates), total)), 0
    for pool in pools:
        members = [lines[index] for index in pool]
        own = np.concatenate(members)
        phase = progress.part(done / total, (done + len(own)) / total)
        sizes = np.array([len(member) for member in members])
        result[:, :, own] = _weigh(candidates, transects.take(own), sizes, reach, copies, phase)
        done += len(own)
    return Evidence(*result)


def _weigh(
    candidates: Sequence[Candidate],
    transects: Transects,
    sizes: np.ndarray,
    reach: float,
    copies: int,
    progress: Progress,
) -> np.ndarray:
    shift = np.repeat(_shifts(copies) * reach, len(transects.xy), axis=0)
    left = np.tile(transects.left, (copies, 1))
    moved = Transects(np.tile(transects.xy, (copies, 1)) + shift, left)
    sideways = np.abs(dot(shift, left)) > NEAREST_COPY * reach**2
    chance, scores, offsets = np.ones((3, len(candidates), len(transects.xy)))
    in_runs = np.zeros(len(candidates))
    for index, candidate in enumerate(candidates):
        phase = progress.part(index / len(candidates), (index + 1) / len(candidates))
        scores[index], offsets[index] = _runs(candidate, transects, sizes, phase.still())
        null = _runs(candidate, moved, np.tile(sizes, copies), phase)[0]
        null = np.sort(null[sideways & candidate.covers(moved.xy)])
        _, run, lengths = np.unique(scores[index], return_inverse=True, return_counts=True)
        as_good = len(null) - np.searchsorted(null, scores[index] - 1e-6)
        chance[index] = (as_good + lengths[run]) / (len(null) + lengths[run])
        in_runs[index] = np.mean(null > 0) if len(null) else 0.0
    # Bonferroni's bound, in which a candidate that seldom gives any run adds no more than that.
    shares = np.minimum(chance[..., None], in_runs)
    others = shares.sum(axis=-1) - np.minimum(chance, in_runs[:, None])
    return np.array([np.where(scores > 0, np.minimum(chance + others, 1), 1), scores, offsets])


def _shifts(count: int) -> np.ndarray:
    """In reaches, evenly spread in length and, by the golden angle, in direction."""
    angle = np.arange(count) * np.pi * (3 - np.sqrt(5))
    length = np.linspace(NEAREST_COPY, FARTHEST_COPY, count + 1)[1:]
    return length[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])


def _runs(
    candidate: Candidate, transects: Transects, sizes: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """For each transect of some lines, which have `sizes` each, its run's score and offset."""
    batches = progress.batches(len(transects.xy), _BATCH)
    scores = np.vstack([candidate.scores(transects.take(some)) for some in batches])
    used = np.arange(sizes.max()) < sizes[:, None]
    padded = np.full((*used.shape, len(OFFSETS)), -np.inf, np.float32)
    padded[used] = scores
    opening = np.minimum(_OPENING, _SHORT_LINE * sizes)
    net, state = (each.T[used] for each in best_runs(padded.swapaxes(0, 1), opening, _DRIFT))
    return net, np.where(state < 0, np.nan, OFFSETS[state])
