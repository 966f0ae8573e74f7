"""Gets ready for measuring: steps long enough to judge, groups numbered, far lines set aside."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..messages import InputError, tr
from ..movement.strides import thinned
from ..progress import Progress
from ..steps import Steps, travel_scale

# Steps need a scale of this many margins for a fair share of them to clear the margin twice.
ENOUGH_MARGINS = 2.0
# Thinning stops once doubling the interval no longer makes steps this much longer.
_GROWTH = 1.05
_FEWEST_STEPS = 1000
# In step scales: moved tracks seldom stray farther than this from the real ones.
_MOVED_REACH = 50


def check_study(steps: Steps, paths: Sequence[np.ndarray], segment_length: float | None) -> None:
    if not any(len(path) > 1 and np.ptp(path, axis=0).any() for path in paths):
        raise InputError(
            tr("There are no lines to measure. Give BARRIERS a layer of lines or polygons.")
        )
    if segment_length is not None and not 0 <= segment_length < np.inf:
        raise InputError(tr("SEGMENT_LENGTH must be a length in metres, or blank."))
    if not travel_scale(steps):
        raise InputError(
            tr("No animal ever moves, so nothing can be measured. Check the coordinate columns.")
        )


def long_enough(steps: Steps, margin: float, progress: Progress) -> Steps:
    """On a schedule so fast that few steps can clear the margin of a line, fewer, longer steps."""
    longer, scale = steps, travel_scale(steps)
    interval = float(np.median(steps.duration[steps.some()]))
    while scale < ENOUGH_MARGINS * margin and len(longer) > _FEWEST_STEPS:
        progress(1 - len(longer) / len(steps))
        interval *= 2
        trial = thinned(longer, interval, progress.still())
        before, scale = scale, travel_scale(trial)
        if scale < _GROWTH * before:
            break
        longer = trial
    if longer is not steps:
        progress.info(
            tr(
                "The steps are short beside the GPS error and the barriers' width, so {fine:,} of "
                "them were joined into {coarse:,} longer ones."
            ).format(fine=len(steps), coarse=len(longer))
        )
    return longer


def within_reach(paths: Sequence[np.ndarray], steps: Steps, progress: Progress) -> list[np.ndarray]:
    """The paths, with those far from every step emptied, so that a national map costs little."""
    reach = max(3 * steps.lengths().max(), _MOVED_REACH * travel_scale(steps))
    low = np.array([axis.min() for axis in steps.start.T]) - reach
    high = np.array([axis.max() for axis in steps.start.T]) + reach
    kept = []
    for done, path in enumerate(paths):
        if done % 1000 == 0:
            progress(done / len(paths))
        near = len(path) and (path.max(axis=0) >= low).all() and (path.min(axis=0) <= high).all()
        kept.append(path if near else path[:0])
    return kept


def number_groups(groups: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """For each label the number of its group, and the sorted labels, with blanks last."""
    seen: dict[object, int] = {}
    numbers = np.empty(len(groups), np.int32)
    for some in progress.batches(len(groups)):
        numbers[some] = [seen.setdefault(label, len(seen)) for label in groups[some].tolist()]
    labels = sorted(seen, key=lambda label: (label is None, str(label)))
    rank = np.argsort([seen[label] for label in labels]).astype(np.int32)
    return rank[numbers], np.array(labels, object)
