"""When a line holds: always, or in a part of the year, of the day or of the study.

On open ground a step is as likely to cross a line as its reverse is. A line has a period if few
steps cross within it, while outside it animals come to the same stretches and do cross.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.special import xlogy

from ..geometry.cells import cell_keys, key_ranks
from ..geometry.paths import norm
from ..geometry.segments import Segments
from ..movement.moments import Moments
from ..movement.periods import DAYTIME, NIGHT, YEAR_DAYS, Period, day_of_year
from ..progress import SILENT
from ..steps import Steps
from .index import LONGEST, StepIndex
from .witnesses import within

# In GPS errors and in step scales: a fix closer than this to a line may be on either side of it.
_ERRORS, _LINE_ERROR = 2.0, 0.1
# A step back that ends within this share of its length from where the last began is a spike.
_SPIKE = 0.4
# Animals repeat themselves, so one animal's day or night counts for at most so many approaches.
_TRUSTED = 6
# The log of the number of independent tries in a search over all spans, and the log odds that a
# period must have beyond that.
_SPANS_TRIED, _SURE = 4.6, 3.0
# An animal was stopped if it lacks this many crossings.
_STOPPED = 2
_MOST_EDGES = 200
# In days: a period, and the time outside it, are no shorter. A gate left open once is no season.
SHORTEST = 14
# Outside its period, this share of the approaches must cross; on open ground half of them do. It is
# taken on stretches of so many step scales.
_CROSSED, _STRETCH = 0.3, 4.0


class _Approaches(NamedTuple):
    """Steps that crossed the line, or whose reverses did, with a weight for each way."""

    when: Moments
    seen: np.ndarray
    avoided: np.ndarray
    length: np.ndarray
    stretch: np.ndarray
    animal: np.ndarray


def holding_period(
    index: StepIndex, moments: Moments, path: np.ndarray, gps_error: float
) -> Period:
    """The period in which a line holds, which is empty for always. `moments` are the index's."""
    reaches = index.scale, LONGEST * index.scale
    close, near = within(index.steps.start, path, index.scale, reaches, SILENT)
    met = _approaches(index, moments, np.flatnonzero(near), path, gps_error)
    if not (met.seen.any() and met.avoided.any()):
        return Period()
    tried = [(Period(NIGHT), np.log(2)), (Period(DAYTIME), np.log(2))]
    # What was seen in one year only is not said of every year, so dates win a tie.
    tried += [(period, _SPANS_TRIED - 1) for period in _dated(met, moments.day)]
    tried += [(period, _SPANS_TRIED) for period in _yearly(met)]
    best, cost = max(tried, key=lambda each: _log_odds(met, met.when.within(each[0])) - each[1])
    held = met.when.within(best)
    met = _without_stranger(met, held)
    sure = _log_odds(met, held) - cost > _SURE
    # Bad fixes seem to cross at any time, so crossings must also be rarer for the time spent there.
    spent = np.bincount(moments.take(close).within(best), minlength=2)
    rarer = (met.seen @ held) * spent[0] <= (met.seen @ ~held) * spent[1] / 2
    return best if sure and rarer and _crossed_otherwise(met, held) else Period()


def _without_stranger(met: _Approaches, held: np.ndarray) -> _Approaches:
    """Less the animal that crossed most outside a period, unless it was itself stopped within it.

    One bold animal that was tracked at another time does not show that the line opened.
    """
    own = met.animal == np.bincount(met.animal, met.seen * ~held).argmax()
    if np.sum((met.avoided - met.seen)[own & held]) >= _STOPPED:
        return met
    return met._replace(seen=met.seen * ~own, avoided=met.avoided * ~own)


def _approaches(
    index: StepIndex, moments: Moments, near: np.ndarray, path: np.ndarray, gps_error: float
) -> _Approaches:
    """Steps are reversed about both ends, so that coming and going do not pass for turning back."""
    scale, line = index.scale, Segments([path], index.scale)
    steps = index.steps[near]
    near = near[(steps.lengths() < LONGEST * scale) & ~_spikes(steps)]
    steps, margin = index.steps[near], max(_ERRORS * gps_error, _LINE_ERROR * scale)
    start = np.vstack([steps.start, steps.start, steps.end])
    end = np.vstack([steps.end, 2 * steps.start - steps.end, 2 * steps.end - steps.start])
    met = line.crossings(start, end)
    chord, first, times = np.unique(met.step, return_index=True, return_counts=True)
    clear = [line.nearest(xy[chord], margin).distance > margin for xy in (start, end)]
    kept = (times % 2 == 1) & clear[0] & clear[1]
    way, step = np.divmod(chord[kept], max(len(near), 1))
    along = line.along(met.segment, met.on_segment)[first[kept]]
    when, weight = moments.take(near[step]), index.weight[near[step]] / (1 + (way > 0))
    if len(step):
        spell = key_ranks(
            cell_keys(np.column_stack([steps.animal[step], 2 * when.day + when.dark]))
        )
        weight = weight / (1 + np.bincount(spell, weight)[spell] / _TRUSTED)
    stretch = (along / (_STRETCH * scale)).astype(int)
    return _Approaches(
        when,
        weight * (way == 0),
        weight * (way > 0),
        steps.lengths()[step],
        stretch,
        steps.animal[step],
    )


def _spikes(steps: Steps) -> np.ndarray:
    """The steps out to a fix and straight back, wherever they are.

    While animals rest, such bad fixes are all their steps, and would make any wall look open.
    """
    lengths, spike = steps.lengths(), np.zeros(len(steps) + 1, bool)
    left = norm(steps.end[1:] - steps.start[:-1])
    spike[1:-1] = steps.follows()[1:] & (left < _SPIKE * np.minimum(lengths[1:], lengths[:-1]))
    return spike[1:] | spike[:-1]


def _dated(met: _Approaches, study: np.ndarray) -> Iterator[Period]:
    first, last = study.min(), study.max()
    for start, end in _best_span(met, met.when.day, first, last + 1, cyclic=False):
        yield Period(dated=((start, end - 1),))


def _yearly(met: _Approaches) -> Iterator[Period]:
    for start, end in _best_span(met, day_of_year(met.when.day), 0, YEAR_DAYS, cyclic=True):
        yield Period(yearly=((start % YEAR_DAYS, (end - 1) % YEAR_DAYS),))


def _best_span(
    met: _Approaches, day: np.ndarray, first: int, end: int, cyclic: bool
) -> Iterator[tuple[int, int]]:
    """The first day, and the day after the last, of the span that most surely lacks crossings.

    Each lies midway between the approaches on either side. There is none if the days are too few.
    """
    days = np.unique(day)
    middles = (days[:-1] + days[1:] + 1)[:: len(days) // _MOST_EDGES + 1] // 2
    turn = (days[-1] + days[0] + 1 - (end - first)) // 2
    edges = np.r_[turn, middles, turn + end - first] if cyclic else np.r_[first, middles, end]
    slot = np.searchsorted(middles, day, "right")
    sums = [np.r_[0, np.bincount(slot, own).cumsum()] for own in (met.seen, met.avoided)]
    start, stop = np.triu_indices(len(edges), 1)
    seen, avoided = (total[stop] - total[start] for total in sums)
    length = edges[stop] - edges[start]
    if cyclic:
        seen, avoided = np.r_[seen, sums[0][-1] - seen], np.r_[avoided, sums[1][-1] - avoided]
        start, stop, length = np.r_[start, stop], np.r_[stop, start], np.r_[length, length]
    fit = _fit(seen, avoided) + _fit(sums[0][-1] - seen, sums[1][-1] - avoided)
    lower = seen * sums[1][-1] < avoided * sums[0][-1]
    allowed = np.flatnonzero(lower & (np.minimum(length, end - first - length) >= SHORTEST))
    if len(allowed):
        best = allowed[fit[allowed].argmax()]
        yield int(edges[start[best]]), int(edges[stop[best]])


def _fit(seen: np.ndarray, avoided: np.ndarray, ratio: np.ndarray | None = None) -> np.ndarray:
    """The log likelihood, if a line lets through a `ratio` of the crossings, or else the best."""
    seen, avoided = np.maximum(seen, 0), np.maximum(avoided, 0)
    ratio = np.minimum(seen / (avoided + 1e-9) + 1e-12, 1) if ratio is None else ratio
    return xlogy(seen, ratio) - (seen + avoided) * np.log1p(ratio)


def _log_odds(met: _Approaches, held: np.ndarray) -> float:
    """That the line is tighter in the `held` approaches, and not one constant barrier.

    A constant barrier may stop one share of all steps, or more of the shorter ones.
    """
    seen, avoided = (np.bincount(held, own, 2) for own in (met.seen, met.avoided))
    weight = met.seen + met.avoided
    if not (avoided > 0).all() or seen[1] / avoided[1] > min(seen[0] / avoided[0], 1) / 2:
        return -np.inf
    length = np.bincount(held, weight * met.length) / (seen + avoided)
    resistance = np.geomspace(1e-3, 1e3, 200)[:, None] * length[0]
    by_length = _fit(seen, avoided, 1 / (1 + resistance / length)).sum(axis=1).max()
    return float(_fit(seen, avoided).sum() - max(_fit(seen.sum(), avoided.sum()), by_length))


def _crossed_otherwise(met: _Approaches, held: np.ndarray) -> bool:
    """Whether the stretches that were met in the period are crossed outside it.

    One that nobody came to then counts as not crossed: absence is no evidence.
    """
    weight = met.seen + met.avoided
    inside, outside, crossed = (
        np.bincount(met.stretch, own) for own in (weight * held, weight * ~held, met.seen * ~held)
    )
    return bool(np.average(crossed / (outside + 1e-9), weights=inside) >= _CROSSED)
