"""Keeps the fixes of a period, and breaks the tracks wherever something was left out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import InputError, tr
from ..progress import Progress
from ..steps import make_steps, usual_interval
from ..tracks import Tracks
from .periods import Period, local_days
from .sun import LONGEST_IN_A_DAY, MOMENTS

# In seconds: no night or day worth the name fits inside a shorter step.
_BRIEF = 3600


def kept_to(tracks: Tracks, period: Period, progress: Progress) -> Tracks:
    """The fixes in the `period`. Two make a step only if all the time between them is in it too."""
    check_clock(tracks, f"PERIOD={period}", bool(period.light))
    held, goes_on = np.zeros((2, len(tracks)), bool)
    pause = np.append(np.diff(tracks.time), 0)
    for some in progress.batches(len(tracks)):
        time, degrees = tracks.time[some], tracks.degrees(some) if period.light else None
        held[some] = goes_on[some] = period.holds(time, tracks.zone, degrees)
        long = np.flatnonzero(held[some] & (pause[some] > _BRIEF))
        places = None if degrees is None else degrees[long]
        for share in MOMENTS:
            between = time[long] + share * pause[some][long]
            goes_on[some][long] &= period.holds(between, tracks.zone, places)
    goes_on &= np.append(held[1:] & (np.diff(tracks.animal) == 0), False)
    if not goes_on.any():
        raise _empty(tracks, period, int(held.sum()))
    kept = replace(tracks, piece=np.cumsum(~goes_on) - ~goes_on).take(np.flatnonzero(held))
    present, animal = np.unique(kept.animal, return_inverse=True)
    names = tuple(tracks.names[index] for index in present)
    return replace(kept, animal=animal.astype(tracks.animal.dtype), names=names)


def check_clock(tracks: Tracks, asked: str, by_sun: bool) -> None:
    """Refuse what was `asked` if the fixes have no times, or are too sparse to show the sun."""
    if not tracks.timed:
        raise InputError(
            tr("'{asked}' needs the times of the fixes. Name their column in TIME_FIELD.").format(
                asked=asked
            )
        )
    if by_sun and (interval := usual_interval(make_steps(tracks))) > LONGEST_IN_A_DAY:
        raise InputError(
            tr(
                "The fixes are {hours:.0f} hours apart, too far to tell night from day, so "
                "'{asked}' cannot be used. That needs fixes at most 11 hours apart. Seasons still "
                "work, such as 12-01/02-28."
            ).format(hours=interval / 3600, asked=asked)
        )


def _empty(tracks: Tracks, period: Period, fixes: int) -> InputError:
    days = local_days(np.array([tracks.time.min(), tracks.time.max()]), tracks.zone)
    text = tr(
        "PERIOD holds no fixes: none was taken {period}. Choose a period within the study, which "
        "is {study}."
    )
    if fixes:
        text = tr(
            "PERIOD holds no steps: {fixes:,} fixes were taken {period}, but never two in a row. "
            "Choose a longer period within the study, which is {study}."
        )
    text = text.format(fixes=fixes, period=period.words(), study=Period(dated=(tuple(days),)))
    if period.light:
        text += " " + tr("Near the poles, the sun may not set in summer or rise in winter.")
    return InputError(text)
