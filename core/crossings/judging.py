"""A survey against its null: the verdict and the rates for the rows of any table."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..movement.moving import random_moves
from ..progress import Progress
from ..steps import Steps
from .null.passages import FAR, Passages, moves_for
from .null.shortfall import Shortfall, shortfall
from .null.sites import Sites
from .rates.fields import MOVED, judged_fields
from .rates.levelling import Stride
from .rates.solving import RATES
from .rates.tally import count_distinct
from .stretches import Stretches
from .survey.crossings import ends_clear
from .survey.meetings import Survey
from .tables import Table
from .verdict import BARRIER


class Judged(NamedTuple):
    """What is known of the rows of one table, before the verdict says what may be shown."""

    table: Table
    rates: dict[str, np.ndarray]
    test: Shortfall
    clear: np.ndarray
    at_work: np.ndarray
    by_moves: np.ndarray
    scale: float

    def fields(self) -> dict[str, np.ndarray]:
        known = self.table.family(), self.at_work, self.by_moves
        return judged_fields(self.rates, self.test, self.clear, self.scale, *known)

    def at_stride(self, longer: Mapping[str, np.ndarray], hours: float) -> Judged:
        """With the `longer` stride's rates, in each row where they say as much."""
        own = self.rates
        unbounded = np.isinf(own["perm_hi"]) & (own["n_obs"] > 0)
        taken = np.isfinite(longer["perm_hi"]) | (unbounded & np.isfinite(longer["perm"]))
        rates = {name: np.where(taken, longer[name], own[name]) for each in RATES for name in each}
        rates["stride_h"] = np.where(taken, hours, own["stride_h"])
        return self._replace(rates={**own, **rates})


class Tables(NamedTuple):
    """All lines together; the same for each group; each line; and each stretch.

    With no groups the first two are the same, and with no cutting so are the last two.
    """

    whole: Judged
    groups: Judged
    lines: Judged
    stretches: Judged

    def at_stride(self, stride: Stride, progress: Progress) -> Tables:
        """With the rates of a longer stride. Tables that are the same are worked out once."""
        distinct = {id(judged): judged for judged in self}
        longer = {
            key: judged.at_stride(stride.rates(judged.table, progress), stride.hours)
            for key, judged in distinct.items()
        }
        return Tables(*(longer[id(judged)] for judged in self))


class Judge:
    """`group` numbers the given `steps` into so many `groups`."""

    def __init__(
        self,
        survey: Survey,
        steps: Steps,
        stretches: Stretches,
        group: np.ndarray,
        groups: int,
        progress: Progress,
    ) -> None:
        self.survey, self._stretches, self._groups = survey, stretches, groups
        self.stride = Stride(survey, group, progress.part(0, 0.1))
        walked, network, met = survey.walked, survey.network, survey.met
        self.group = group[np.searchsorted(steps.fix, walked.fix)]
        self.moves = random_moves(walked, survey.scale, progress.still())
        self.sites = Sites(network, stretches.row_at, progress.part(0.1, 0.15))
        moves, phase = self.moves.first(moves_for(len(walked))), progress.part(0.15, 1)
        self._passages = Passages(
            self.sites, walked, moves, survey.margin, self.group, groups, phase
        )
        self.clear = ends_clear(survey.steps, network, met, survey.margin)

    def tables(self, progress: Progress) -> Tables:
        """From the whole down to its parts, for a barrier in one makes its parts possible ones."""
        stretches, groups, count = self._stretches, self._groups, len(self._stretches)
        nothing = np.zeros(count, int)
        whole = each = self._judged(
            Table(stretches, nothing, groups, False), None, progress.still()
        )
        if groups > 1:
            each = self._judged(Table(stretches, nothing, groups), whole, progress.part(0, 0.2))
        table = Table(stretches, stretches.feature, groups)
        lines = cut = self._judged(table, each, progress.part(0.2, 0.6))
        if not np.array_equal(stretches.feature, np.arange(count)):
            table = Table(stretches, np.arange(count), groups)
            cut = self._judged(table, lines, progress.part(0.6, 1))
        return Tables(whole, each, lines, cut)

    def crossed_rows(self, table: Table) -> np.ndarray:
        """The row of each of the survey's crossings."""
        met, segments = self.survey.met, self.survey.network.segments
        along = segments.along(met.segment, met.on_segment)
        return table.row_at(segments.path[met.segment], along, self.stride.group[met.step])

    def animals(self, table: Table, rows: np.ndarray) -> np.ndarray:
        """For the chosen `rows`, the animals that came within the far zone of their lines."""
        survey, counts = self.survey, np.zeros(table.rows, int)
        if rows.any():
            some, segments = survey.walked.some(), survey.network.segments
            steps, reach = survey.walked[some], survey.margin + FAR * survey.scale
            segment, on_segment, _ = survey.network.nearest(steps.start, reach)
            near = np.flatnonzero(segment >= 0)
            along = segments.along(segment[near], on_segment[near])
            row = table.row_at(segments.path[segment[near]], along, self.group[some][near])
            counts = count_distinct(row, steps.animal[near], table.rows)
        return counts * rows

    def _judged(self, table: Table, larger: Judged | None, progress: Progress) -> Judged:
        rates = self.stride.rates(table, progress)
        rates["stride_h"] = np.full(table.rows, self.stride.hours)
        test = shortfall(self._passages.traffic(self.sites.summing(table)))
        row, step = self.crossed_rows(table), self.survey.met.step
        clear = count_distinct(row[self.clear], step[self.clear], table.rows)
        at_work = by_moves = np.zeros(table.rows, bool)
        if larger is not None:
            fields, within = larger.fields(), table.within(larger.table)
            at_work = (larger.at_work | (fields["effect"] == BARRIER))[within]
            by_moves = at_work & (fields["exp_from"] == MOVED)[within]
        return Judged(table, rates, test, clear, at_work, by_moves, self.survey.scale)
