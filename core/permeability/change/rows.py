"""Tests each row, and the changed rows together, at their dates or at the likeliest."""

from __future__ import annotations

import numpy as np

from ...progress import Progress
from ..regression import Trials
from .comparing import Change, against_controls, compare_at
from .searching import search


class Rows:
    """`trials` are in order of row. Each row has one of `dates`, or NaN, and may be a `control`.

    With no date at all, they are searched for.
    """

    def __init__(
        self, trials: Trials, dates: np.ndarray, control: np.ndarray, scale: float
    ) -> None:
        self._trials, self._dates, self._control, self._scale = trials, dates, control, scale
        self.searched = bool(np.isnan(dates).all())
        # A step that met a changed line and an unchanged one together speaks for the changed one.
        changed = trials.step[~control[trials.line]]
        self._controls = self._once(~np.isin(trials.step, changed))

    def each(self, progress: Progress) -> list[Change]:
        changes = [Change(date) for date in self._dates]
        rows, first = np.unique(self._trials.line, return_index=True)
        for row, entries in zip(rows, np.split(np.arange(len(self._trials.line)), first[1:])):
            progress(entries[0] / len(self._trials.line))
            changes[row] = self._test(entries, self._dates[row], not self._control[row], progress)
        return changes

    def together(self, in_study: np.ndarray, progress: Progress) -> tuple[Change, Trials]:
        """The change of the rows that are `in_study` and no controls, and their trials."""
        chosen = in_study & ~self._control
        entries, dates = self._once(chosen[self._trials.line]), self._dates[chosen]
        shared = dates[0] if np.ptp(dates) == 0 else np.nan
        return self._test(entries, shared, True, progress), self._trials.take(entries)

    def _test(self, entries: np.ndarray, date: float, relative: bool, progress: Progress) -> Change:
        own, progress = self._trials.take(entries), progress.still()
        if self.searched:
            return search(own, self._scale, progress)
        dates = self._dates[own.line]
        change = compare_at(own, dates, self._scale, progress)._replace(date=date)
        if not (relative and len(self._controls) and np.isfinite(change.p_value)):
            return change
        both = np.concatenate([entries, self._controls])
        is_own = np.arange(len(both)) < len(entries)
        change = against_controls(change, self._trials.take(both), is_own, dates, progress)
        if change.withheld and (change.relative.value < 1) == (change.ratio.value < 1):
            # The controls went through the same seasons.
            settled = compare_at(own, dates, self._scale, progress, np.fmin(change.relative_p, 1))
            if not settled.withheld:
                change = change._replace(ratio=settled.ratio, p_value=settled.p_value)
        return change

    def _once(self, chosen: np.ndarray) -> np.ndarray:
        """The chosen entries, with one for each step."""
        entries = np.flatnonzero(chosen)
        return entries[np.unique(self._trials.keys()[entries], return_index=True)[1]]
