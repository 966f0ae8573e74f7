"""The stride at which the rate no longer hangs on the fix interval.

On a fast schedule, bad fixes and map error fake crossings, animals hold their course from step to
step, and one that stands at a fence makes many steps but one attempt. All that fades over longer
strides, while a true rate stays.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...geometry.paths import dot, norm
from ...messages import InputError
from ...movement.strides import thinned
from ...progress import Progress
from ...steps import travel_scale, usual_interval
from ..survey.meetings import Survey
from ..survey.model import RESISTANCES
from ..tables import Table
from .evidence import Evidence, weigh
from .solving import RATES, resistance_of
from .tally import once_per_row, tally

# The rate has levelled off once it falls by less than this factor over the next two doublings.
# Looking further would take in strides that span a range, or reach round the ends of the lines.
_FALL, _AHEAD = 1.5, 2
# Strides stop doubling once that makes them hardly longer: they then span the animals' ranges.
_GROWTH = 1.12
_FEWEST_STEPS, _FEWEST_EXPECTED, _MOST_STRIDES = 200, 10, 9
# In standard errors: a fall is clear at the 0.5% level. So it takes seven crossings to show one.
_CLEAR = 2.58
# The model's steps have no memory. Where a step's direction is correlated with the last one's by
# more than this, a fall is to be expected, and one by this smaller factor needs no proof.
_MEMORY, _EXPECTED_FALL = 0.1, 1.25
# That is, while the longer stride keeps this many crossings, and at least half of them.
_FEWEST_KEPT = 5


class Stride:
    """A survey of the steps at one stride, ready to be summed.

    `group` has a value for each of the steps that the survey was given.
    """

    def __init__(self, survey: Survey, group: np.ndarray, progress: Progress) -> None:
        self.survey, self.group = survey, group[survey.origin]
        self.hours = usual_interval(survey.walked) / 3600 if survey.steps.timed else np.nan
        self._clusters = survey.clusters(survey.approaches.step, progress)

    def rows(self, table: Table) -> np.ndarray:
        """The row of each approach."""
        approaches = self.survey.approaches
        return table.row_at(approaches.path, approaches.along, self.group[approaches.step])

    def rates(self, table: Table, progress: Progress) -> dict[str, np.ndarray]:
        approaches, scale = self.survey.approaches, self.survey.scale
        return tally(approaches, self._clusters, self.rows(table), table.rows, scale, progress)

    def chains(self, progress: Progress) -> Evidence:
        """The evidence on each chain of lines, by its number."""
        approaches, chain = self.survey.approaches, self.survey.network.chain
        row = chain[approaches.path]
        once = once_per_row(row, approaches.step)
        clusters = self._clusters.take(once)
        return weigh(approaches.take(once), clusters, row[once], chain.max() + 1, progress)


class Curve(NamedTuple):
    """The rate of all lines together at each stride tried, with infinity for no limit.

    chosen  the index of the stride at which the rates are given
    level   whether the rate has stopped falling there
    """

    hours: np.ndarray
    perm: np.ndarray
    perm_lo: np.ndarray
    perm_hi: np.ndarray
    chosen: int
    level: bool


def levelled(
    first: Stride,
    fix: np.ndarray,
    kind: np.ndarray,
    group: np.ndarray,
    whole: Table,
    progress: Progress,
) -> tuple[Stride, Curve]:
    """The shortest stride at which the rate has levelled off, and the curve of those tried.

    `fix`, `kind` and `group` are those of the given steps. `whole` has one row.
    """
    longer = _doublings(first, fix, kind, group, progress)
    strides, chosen = [(first, first.chains(progress.still()))], 0
    while True:
        strides += islice(longer, chosen + 1 + _AHEAD - len(strides))
        if not any(_falls(*strides[chosen], *later) for later in strides[chosen + 1 :]):
            break
        chosen += 1
    rates = [stride.rates(whole, progress.still()) for stride, _ in strides]
    perm, low, high = (np.concatenate([rate[name] for rate in rates]) for name in RATES[0])
    hours = np.array([stride.hours for stride, _ in strides])
    level = chosen == 0 or perm[chosen] == 0 or chosen + 1 < len(strides)
    return strides[chosen][0], Curve(hours, perm, low, high, chosen, level)


def _doublings(
    first: Stride, fix: np.ndarray, kind: np.ndarray, group: np.ndarray, progress: Progress
) -> Iterator[tuple[Stride, Evidence]]:
    base, steps = first.survey, first.survey.walked
    for done in range(1, _MOST_STRIDES):
        phase = progress.part(1 - 2.0 ** (1 - done), 1 - 2.0**-done)
        before = travel_scale(steps)
        steps = thinned(steps, usual_interval(base.walked) * 2**done, phase.still())
        if len(steps) < _FEWEST_STEPS or travel_scale(steps) < _GROWTH * before:
            return
        origin, quiet = np.searchsorted(fix, steps.fix), Progress(phase)
        try:
            survey = Survey(
                steps,
                kind[origin],
                base.paths,
                base.gps_error,
                base.width,
                quiet,
                base.offset,
                2**done,
            )
        except InputError:  # every stride starts or ends on a wide barrier
            return
        stride = Stride(survey, group[origin], phase.still())
        evidence = stride.chains(phase.still())
        if evidence.avoided.sum() < _FEWEST_EXPECTED:
            return
        yield stride, evidence


def _falls(short: Stride, before: Evidence, long: Stride, after: Evidence) -> bool:
    """Whether the `long` stride has fewer crossings than the rates of the `short` one give.

    Each chain is set against itself, since walls and leaky lines weigh differently at each stride.
    """
    resistance = resistance_of(before, short.survey.scale)
    hindered = resistance > 0
    # Crossings fall off nearly in proportion to this function of the resistance.
    nodes = -1 / (1 + RESISTANCES)

    def due(factor: float) -> float:
        places = -1 / (1 + factor * resistance[hindered] / long.survey.scale)
        each = [np.interp(at, nodes, row) for at, row in zip(places, after.expected[hindered])]
        return float(np.sum(each))

    seen = after.seen[hindered].sum()
    variance = np.average(after.within, weights=after.seen + 1e-9) * due(1)
    if seen < due(_FALL) and seen < due(1) - _CLEAR * np.sqrt(variance):
        return True
    enough = max(_FEWEST_KEPT, before.seen[hindered].sum() / 2)
    return bool(enough <= seen < due(_EXPECTED_FALL) and _memory(short.survey) > _MEMORY)


def _memory(survey: Survey) -> float:
    """The correlation of each step's direction with the last one's. Rests count for little."""
    steps = survey.walked
    second = np.flatnonzero(steps.follows())[steps.some()]
    moves = steps.end - steps.start
    heading = moves / np.maximum(norm(moves), survey.scale)[:, None]
    now, last = heading[second], heading[second - 1]
    return float(dot(now, last).sum() / max(dot(now, now).sum(), 1e-9))
