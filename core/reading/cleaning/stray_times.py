"""Runs of fixes that a track cannot have reached in time, because the collar's clock was wrong."""

from __future__ import annotations

import time as clock
from collections.abc import Iterator

import numpy as np

from ...progress import Progress

DAY = 86400.0
YEAR = 365.25 * DAY
# GPS counts weeks in ten bits, and a receiver that is not told otherwise starts again.
ROLLOVER = 1024 * 7 * DAY
# No animal wore a GPS before 1990.
EARLIEST = 20 * YEAR
# No collar falls silent for this long and then goes on.
LIFETIME = 10 * YEAR


def rollover_shifts(time: np.ndarray, animal: np.ndarray) -> Iterator[tuple[slice, float]]:
    """The sorted fixes that go on with their track when moved by 1024 weeks, and that shift."""
    for own in _animals_with_gaps(time, animal, LIFETIME):
        cut = own.start + int(np.diff(time[own]).argmax()) + 1
        early, late = slice(own.start, cut), slice(cut, own.stop)
        moved, fixed, shift = early, late, ROLLOVER
        if time[cut] > clock.time():
            moved, fixed, shift = late, early, -ROLLOVER
        shifted, others = time[moved] + shift, time[fixed]
        place = np.searchsorted(others, shifted)
        beside = others[np.clip([place - 1, place], 0, len(others) - 1)]
        nearest, usual = np.abs(beside - shifted).min(axis=0), np.median(np.diff(time[own]))
        # They must join the track, and not fall on top of it.
        if nearest.min() <= min(max(30 * DAY, 3 * usual), YEAR) and np.median(nearest) > usual / 2:
            yield moved, shift


def find_stray_times(
    time: np.ndarray, animal: np.ndarray, row: np.ndarray, progress: Progress
) -> np.ndarray:
    """Whether each fix is misdated. The fixes are sorted by animal and time."""
    stray = np.zeros(len(time), bool)
    for own in _animals_with_gaps(time, animal, 7 * DAY):
        progress(own.start / len(time))
        gaps = np.diff(time[own])
        usual = float(np.median(gaps[gaps > 0]))
        stray[own] = _in_another_age(time[own], gaps)
        if len(gaps) >= 10:
            is_wide = np.r_[True, gaps > max(YEAR, 100 * usual), True]
            stray[own] |= is_wide[1:] & is_wide[:-1]
            stray[own] |= _interrupts(time[own], row[own], gaps > max(7 * DAY, 20 * usual), usual)
    return stray


def _animals_with_gaps(time: np.ndarray, animal: np.ndarray, gap: float) -> Iterator[slice]:
    for code in np.unique(animal[1:][(np.diff(time) > gap) & (animal[1:] == animal[:-1])]):
        yield slice(int(animal.searchsorted(code)), int(animal.searchsorted(code, "right")))


def _in_another_age(time: np.ndarray, gaps: np.ndarray) -> np.ndarray:
    """Fixes cut off from the others in the future, before GPS, or by more than a collar's life."""
    is_future = time > clock.time() + 2 * DAY
    is_cut = (gaps > LIFETIME) | ((gaps > 30 * DAY) & is_future[1:] & ~is_future[:-1])
    age = np.r_[0, np.cumsum(is_cut)]
    sizes = np.bincount(age)
    is_possible = np.bincount(age, (time > EARLIEST) & ~is_future) > 0
    if not is_possible.any():  # A simulation may be set at any time.
        is_possible[:] = True
    largest = sizes[is_possible].max()
    return (~is_possible | (sizes <= largest / 4))[age]


def _interrupts(time: np.ndarray, row: np.ndarray, is_cut: np.ndarray, usual: float) -> np.ndarray:
    """Rows dated far from those above and below them, whose schedule goes on around them."""
    stray = np.zeros(len(time), bool)
    if not is_cut.any():
        return stray
    order = np.argsort(row, kind="stable")
    period = np.r_[0, np.cumsum(is_cut)]
    changes = np.flatnonzero(np.diff(period[order])) + 1
    first, after = changes[:-1], changes[1:]
    above, below = order[first - 1], order[after]
    room = np.abs(time[below] - time[above]) / usual / (after - first + 1)
    sizes = np.bincount(period)
    fits = (np.abs(below - above) == 1) & (period[above] == period[below]) & (room < 2)
    fits &= (room > 0.5) | (after - first <= 10)  # Else it may be another download, pasted in.
    fits &= 3 * sizes[period[order[first]]] < sizes[period[above]]
    for start, end in zip(first[fits], after[fits]):
        stray[order[start:end]] = True
    return stray
