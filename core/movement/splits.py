"""Sorts the fixes into groups: by a column, by day and night, season, month or year, or by both."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..messages import InputError, tr
from ..progress import Progress
from ..tracks import Tracks
from .keeping import check_clock
from .periods import DAYTIME, NIGHT, Period, listed_parts, local_days, months_of, read_period
from .sun import LONGEST_IN_A_DAY, is_dark

# In the order of the toolbox's choices, after that of no split.
BY_LIGHT, SEASON, MONTH, YEAR = SPLITS = ("day", "season", "month", "year")
# The group of the fixes that are in none of the user's seasons.
OTHER = "other"
_WORDS = {**{split: split for split in SPLITS}, NIGHT: BY_LIGHT}
_SEASONS = ("winter", "spring", "summer", "autumn")
_QUARTERS = ("12-01/02-28", "03-01/05-31", "06-01/08-31", "09-01/11-30")
# In degrees of latitude.
_TROPICS = 23.4


class Groups(NamedTuple):
    """A label for each fix, or None for a blank. `text` says how time was split, if it was."""

    name: str
    labels: np.ndarray
    text: str = ""


def columns_for(group_field: str, others: Sequence[str] = ()) -> tuple[str, tuple[str, ...]]:
    """The column that the fixes must have, and those to keep if they have them.

    A `group_field` that names a split need not be a column: `find_groups` says what then happens.
    """
    if group_field.strip().lower() in _WORDS:
        return "", (*others, group_field)
    return group_field, tuple(others)


def find_groups(
    tracks: Tracks,
    columns: Mapping[str, np.ndarray],
    group_field: str,
    split: str | int | None,
    seasons: str,
    progress: Progress,
) -> Groups | None:
    """The groups that GROUP_FIELD, SPLIT and SEASONS ask for, or None if all three are blank."""
    splits = [_split_named(split)] if split else []
    if group_field and group_field not in columns:
        splits.insert(0, _split_named(group_field))
        # Night is the same for everyone. A user's own seasons or years may not be ours.
        if splits[0] != BY_LIGHT:
            raise InputError(
                tr(
                    "The fixes have no column '{name}'. To split them by their dates, clear "
                    "GROUP_FIELD and choose SPLIT={number}."
                ).format(name=group_field, number=SPLITS.index(splits[0]) + 1)
            )
        progress.info(
            tr("The fixes have no column '{name}', so it was taken as a choice of SPLIT.").format(
                name=group_field
            )
        )
    if seasons.strip() and SEASON not in splits:
        if split:
            raise InputError(
                tr("SEASONS is used only with SPLIT=2. Choose that, or clear SEASONS.")
            )
        splits.append(SEASON)
    found = [_split(tracks, each, seasons, progress) for each in dict.fromkeys(splits)]
    if group_field in columns:
        found.insert(0, Groups(group_field, columns[group_field]))
    if not found:
        return None
    groups = found[0] if len(found) == 1 else _combined(*found)
    if groups.text:
        progress.info(groups.text)
    return groups


def read_seasons(text: str) -> dict[str, list[Period]]:
    """The periods of each name. A name that is given twice has both.

    >>> str(read_seasons("wet=11-01/04-30; dry = 5-1/10-31")["dry"][0])
    '05-01/10-31'
    """
    seasons: dict[str, list[Period]] = {}
    for part in listed_parts(text):
        name, _, dates = (side.strip() for side in part.rpartition("="))
        period = read_period(dates, "SEASONS") if name else Period()
        if not period or period.light:
            raise InputError(
                tr(
                    "'{part}' in SEASONS cannot be read. Give each season a name and its first and "
                    "last day, month first, such as winter=12-01/03-31;calving=05-15/06-30."
                ).format(part=part[:60])
            )
        seasons.setdefault(name, []).append(period)
    return seasons


def _split_named(split: str | int) -> str:
    choices = {**_WORDS, **{str(number): each for number, each in enumerate(SPLITS, 1)}}
    if str(split).strip().lower() not in choices:
        raise InputError(
            tr("SPLIT cannot be '{split}'. Choose one of: {choices}.").format(
                split=split, choices=", ".join(SPLITS)
            )
        )
    return choices[str(split).strip().lower()]


def _split(tracks: Tracks, split: str, seasons: str, progress: Progress) -> Groups:
    check_clock(tracks, f"SPLIT={split}", split == BY_LIGHT)
    if split == BY_LIGHT:
        text = tr("Steps were split into day and night, by the sun halfway through each step.")
        return Groups("light", np.array([DAYTIME, NIGHT], object)[_dark(tracks, progress)], text)
    days, day = np.unique(local_days(tracks.time, tracks.zone), return_inverse=True)
    if split == SEASON:
        labels, text = _seasons(days, read_seasons(seasons) or _usual_seasons(tracks, progress))
    elif split == MONTH:
        labels = np.array([f"{month % 12 + 1:02}" for month in months_of(days)], object)
        text = tr("The fixes were split by month, from 01 for January, with all years together.")
    else:
        labels = np.array([str(1970 + month // 12) for month in months_of(days)], object)
        text = tr("The fixes were split by calendar year.")
    return Groups(split, labels[day], text)


def _dark(tracks: Tracks, progress: Progress) -> np.ndarray:
    """For each fix, 1 if the step that starts there is made at night."""
    pause = np.append(np.diff(tracks.time) * (np.diff(tracks.pieces()) == 0), 0)
    middle = tracks.time + np.where(pause > 2 * LONGEST_IN_A_DAY, 0, pause / 2)
    dark = np.empty(len(tracks), np.int8)
    for some in progress.batches(len(tracks)):
        dark[some] = is_dark(middle[some], tracks.degrees(some))
    return dark


def _usual_seasons(tracks: Tracks, progress: Progress) -> dict[str, list[Period]]:
    latitude = np.median(tracks.degrees(slice(None, None, len(tracks) // 1000 + 1))[:, 1])
    if abs(latitude) < _TROPICS:
        progress.warn(
            tr(
                "The tracks lie in the tropics, where winter and summer mean little. Name the "
                "seasons that matter there in SEASONS, such as wet=11-01/04-30;dry=05-01/10-31."
            )
        )
    quarters = _QUARTERS if latitude >= 0 else _QUARTERS[2:] + _QUARTERS[:2]
    return {name: [read_period(dates)] for name, dates in zip(_SEASONS, quarters)}


def _seasons(days: np.ndarray, seasons: dict[str, list[Period]]) -> tuple[np.ndarray, str]:
    """The season of each of the days, and the seasons in words."""
    names = np.array([*seasons, OTHER], object)
    held = np.array([np.any([p.holds_days(days) for p in own], axis=0) for own in seasons.values()])
    shared = np.flatnonzero(held.sum(axis=0) > 1)
    if len(shared):
        first, second = names[:-1][held[:, shared[0]]][:2]
        raise InputError(
            tr(
                "In SEASONS, '{first}' and '{second}' both hold {date}. A fix can be in one season "
                "only, and a season includes its last day: end one the day before the next starts."
            ).format(first=first, second=second, date=np.datetime64(int(days[shared[0]]), "D"))
        )
    if not held.any():
        raise InputError(
            tr("No fix lies in any of the SEASONS. Choose seasons within {study}.").format(
                study=Period(dated=((days[0], days[-1]),))
            )
        )
    listed = (f"{name}, {period.words()}" for name, own in seasons.items() for period in own)
    sentences = [tr("The fixes were split by season: {seasons}.").format(seasons="; ".join(listed))]
    if not held.any(axis=0).all():
        sentences.append(tr("The remaining fixes form the group '{name}'.").format(name=OTHER))
    if not held.any(axis=1).all():
        empty = ", ".join(names[:-1][~held.any(axis=1)])
        sentences.append(tr("Seasons with no fixes: {names}.").format(names=empty))
    return names[np.where(held.any(axis=0), held.argmax(axis=0), -1)], " ".join(sentences)


def _combined(first: Groups, second: Groups) -> Groups:
    """Such as "F, winter". A fix that is blank in the first stays blank."""
    (one, ones), (other, others) = (pd.factorize(groups.labels) for groups in (first, second))
    labels = np.array(
        [*([f"{a}, {b}" for b in others] for a in ones), [None] * len(others)], object
    )
    text = f"{first.text} {second.text}".strip()
    return Groups(f"{first.name}, {second.name}", labels[one, other], text)
