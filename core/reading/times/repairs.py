"""Faults in a clock's readings that only the order of the rows gives away."""

from __future__ import annotations

import numpy as np

from ...messages import InputError, tr
from ..fixes import Fixes
from .dates import DAY

HOUR = 3600.0
# With day and month exchanged, the next day is about a month away.
LEAP_IN_DAYS = 20


class Readings:
    """The times of a table's fixes, animal by animal in the order of the file.

    Repairs are made in `time` itself.
    """

    def __init__(self, fixes: Fixes, time: np.ndarray, heading: str) -> None:
        self._fixes, self._time, self._heading = fixes, time, heading
        self._rows = np.flatnonzero(fixes.ledger.usable)
        # Whether each reading and the next are of one animal.
        self._own = np.ones(max(len(self._rows) - 1, 0), bool)
        if fixes.animal is not None:
            animal = fixes.animal.codes[self._rows]
            animal = animal.astype(np.min_scalar_type(len(fixes.animal.names)))
            if (animal[1:] < animal[:-1]).any():
                order = np.argsort(animal, kind="stable")
                self._rows, animal = self._rows[order], animal[order]
            self._own = animal[1:] == animal[:-1]

    def mend_swapped_dates(self) -> None:
        """A spreadsheet that expects the other order exchanges day and month wherever it can."""
        day = np.floor(self._time[self._rows] / DAY).astype(np.int32)
        turns = np.flatnonzero((day[1:] != day[:-1]) & self._own)
        if not len(turns):
            return
        written = day[turns + 1] - day[turns]
        mended = _swapped(day[turns + 1]) - _swapped(day[turns])
        forward = 1 if np.sign(mended).sum() >= 0 else -1
        leaps, leaps_left = ((np.abs(days) > LEAP_IN_DAYS).sum() for days in (written, mended))
        backward, backward_left = (
            (days * forward < -LEAP_IN_DAYS).sum() for days in (written, mended)
        )
        joins = ((np.abs(written) > LEAP_IN_DAYS) & (np.abs(mended) <= 7)).sum()
        if 4 * backward_left < backward and 2 * joins > leaps and leaps_left < leaps:
            shift = _swapped(day) - day
            self._time[self._rows] += shift * DAY
            message = tr(
                "Day and month were swapped in the dates up to the 12th in '{column}', as the "
                "order of the rows shows; a spreadsheet does this. Dates put right: {count:,}."
            )
            self._warn(message, count=np.count_nonzero(shift))
        elif len(day) > 2 * len(turns) and _has_monthly_days(
            np.unique(day[np.r_[turns, turns + 1]])
        ):
            self._warn(
                tr(
                    "The fixes in '{column}' fall on the same day of month after month, and would "
                    "be on consecutive days if day and month were swapped. Check DATE_ORDER, and "
                    "use the file as it came from the collar, not one saved by a spreadsheet."
                )
            )

    def mend_half_days(self) -> None:
        """A 12-hour clock without AM and PM has no hour 0 or 13, and goes round twice a day."""
        some = self._time[self._rows[:: len(self._rows) // 1000 + 1]]
        if not _is_half_day(some) or not _is_half_day(self._time[self._rows]):
            return
        time = self._time[self._rows]
        day, clock = np.floor(time / DAY), time % (DAY / 2)
        turns, same_day = np.sign(np.diff(day))[self._own], self._own & (day[1:] == day[:-1])
        forward = np.sign(turns.sum() or np.sign(np.diff(time))[same_day].sum()) or 1
        date = np.r_[0, np.cumsum(~same_day)]
        # In a file that is in order, such a clock goes back once or twice on most days.
        goes_back = same_day & (np.diff(time) * forward <= 0) & self._moves()
        backs = np.bincount(date[1:][goes_back], minlength=date[-1] + 1)
        is_ordered = abs(turns.sum()) >= 0.8 * np.abs(turns).sum() and np.mean(backs > 2) < 0.1
        is_ordered &= (backs > 0).sum() >= 3 or len(time) > 10 * backs.sum()
        hours = time % DAY / HOUR
        if not is_ordered or np.mean(backs > 0) < 0.5 or np.ptp(hours) < 5:
            if hours.min() < 5 and hours.max() >= 12:
                self._warn(
                    tr(
                        "All hours in '{column}' are from 1 to 12. If it is a 12-hour clock that "
                        "has lost AM and PM, the results will be wrong: export the file again."
                    )
                )
            return
        # Noon is certain on a day when the clock starts again exactly once.
        restarts = np.r_[False, same_day & (np.diff(clock) * forward <= 0) & self._moves()]
        is_certain = (np.bincount(date, restarts) == 1)[date]
        if is_certain.mean() < 0.8:
            raise InputError(
                tr(
                    "Column '{column}' is a 12-hour clock that has lost AM and PM: its hours run "
                    "from 1 to 12 twice a day. Export the file again with a 24-hour clock, or "
                    "name a whole time in TIME_FIELD."
                ).format(column=self._heading)
            )
        passed = np.cumsum(restarts)
        is_second_half = passed > passed[np.r_[True, ~same_day]][date]
        self._time[self._rows] = day * DAY + clock + DAY / 2 * (is_second_half == (forward > 0))
        self._fixes.ledger.leave_out(self._rows[~is_certain], tr("AM or PM unknown"))
        self._warn(
            tr(
                "Column '{column}' is a 12-hour clock that has lost AM and PM. They were put back "
                "from the order of the rows, on each day where that is certain."
            )
        )

    def check_clock_change(self) -> None:
        """For times taken as UTC: a clock that goes back an hour on a Sunday night is local."""
        interval = np.diff(self._time[self._rows])
        interval[~self._own] = np.nan
        interval *= 1 if (interval > 0).sum() >= (interval < 0).sum() else -1
        before, step, after = interval[:-2], interval[1:-1], interval[2:]
        slack = 120.0
        short = np.flatnonzero(step < before - (HOUR - slack))
        is_hour_short = (np.abs(before[short] - step[short] - HOUR) < slack) & (
            np.abs(after[short] - before[short]) < slack
        )
        for steps in (
            short[is_hour_short] + 1,
            np.flatnonzero((interval <= 0) & (interval > -HOUR)),
        ):
            start, end = self._rows[steps], self._rows[steps + 1]
            times = self._time[end[(self._fixes.xy[start] != self._fixes.xy[end]).any(axis=1)]]
            at_change = _is_night_of_change(times)
            if 2 * at_change.sum() > len(times):
                message = tr(
                    "The clock in '{column}' goes back an hour on {date}, so it is a local time "
                    "with daylight saving, but it was taken as UTC. Set TIME_ZONE, for example "
                    "to Europe/Oslo, to get the right times and the right order of fixes."
                )
                self._warn(message, date=np.datetime64(int(times[at_change][0] // DAY), "D"))
                return

    def _moves(self) -> np.ndarray:
        """Whether each reading but the first is of another fix, and no copy of the one before."""
        return np.diff(self._fixes.xy[self._rows], axis=0).any(axis=1)

    def _warn(self, message: str, **values: object) -> None:
        self._fixes.warnings.append(message.format(column=self._heading, **values))


def _swapped(days: np.ndarray) -> np.ndarray:
    """Days since 1970, with day and month exchanged where that makes a date."""
    months = days.astype("datetime64[D]").astype("datetime64[M]")
    day, month = days - months.astype("datetime64[D]").astype(int), months.astype(int) % 12
    other = (months + (day - month)).astype("datetime64[D]").astype(int) + month
    return np.where(day < 12, other, days)


def _has_monthly_days(days: np.ndarray) -> bool:
    """Whether these sorted days lie in several stretches that swapping would make into one."""
    stretches = [(np.diff(np.sort(way)) > LEAP_IN_DAYS).sum() + 1 for way in (days, _swapped(days))]
    return bool(stretches[0] >= 4 * stretches[1])


def _is_half_day(time: np.ndarray) -> bool:
    clock = time % DAY
    return len(time) > 2 and bool(((clock >= HOUR) & (clock < 13 * HOUR)).all())


def _is_night_of_change(time: np.ndarray) -> np.ndarray:
    """Clocks go back in the small hours of a Sunday, in the autumn of either hemisphere."""
    since_saturday_night = (time - 3 * DAY + HOUR) % (7 * DAY)
    month = time.astype("datetime64[s]").astype("datetime64[M]").astype(int) % 12 + 1
    return (since_saturday_night < 8 * HOUR) & np.isin(month, (2, 3, 4, 9, 10, 11))
