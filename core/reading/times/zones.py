"""Local clocks to UTC. The rules come with pandas, since Windows has no database of zones."""

from __future__ import annotations

import re
import zoneinfo
from functools import lru_cache

import numpy as np
import pandas as pd

from ...messages import InputError, tr
from ...progress import Progress
from ..cells import number
from .date_shapes import ZONES

BLOCK = 500_000
_OFFSET = r"\s*([-+−])\s*(\d\d?)(?::?(\d\d))?(?![\d.,])"


def labelled_offset(label: str) -> float | None:
    """Seconds ahead of UTC, from a heading such as "Time (UTC+2)"."""
    match = re.search(rf"(?:utc|gmt){_OFFSET}", label, re.IGNORECASE)
    if match is None or int(match[2]) > 14 or int(match[3] or 0) > 59:
        return None
    return (1 if match[1] == "+" else -1) * (int(match[2]) * 3600.0 + int(match[3] or 0) * 60)


@lru_cache(maxsize=256)
def cell_offset(cell: str) -> float:
    """Seconds ahead of UTC, or NaN, from a cell such as -7, 5.5, +02:00, UTC+2 or CEST."""
    text = cell.strip().lower()
    hours = ZONES.get(text, number(text))
    if abs(hours) <= 14:
        return hours * 3600.0
    offset = labelled_offset(f"utc{text}")
    return np.nan if offset is None else offset


@lru_cache(maxsize=16)
def find_zone(name: str) -> str | float:
    """A zone as pandas spells it, or its seconds ahead of UTC if they are fixed."""
    name = name.strip()
    if name.upper() in ("UTC", "GMT", "Z", "0"):
        return 0.0
    if re.fullmatch(rf"(?:utc|gmt)?{_OFFSET}", name, re.IGNORECASE):
        offset = labelled_offset(f"UTC{name}")
        if offset is not None:
            return offset
    elif re.fullmatch(r"[A-Za-z][\w +\-/]{1,60}", name) and not name.startswith("dateutil"):
        spelled = name.replace(" ", "_")
        known = {zone.lower(): zone for zone in zoneinfo.available_timezones()}
        spelled = known.get(spelled.lower(), spelled)
        try:
            if spelled != "localtime":
                pd.Timestamp("2020-01-15 12:00").tz_localize(spelled)
                return spelled
        except (KeyError, ValueError, OSError):
            pass
    raise InputError(
        tr(
            "TIME_ZONE '{name}' is not known. Give a name such as Europe/Oslo or America/Denver, "
            "or, for a clock without daylight saving, an offset such as UTC+2 or UTC-07:00."
        ).format(name=name)
    )


def local_to_utc(
    clock: np.ndarray, animal: np.ndarray, zone: str | float, progress: Progress
) -> np.ndarray:
    """UTC seconds for the readings of a local clock, which are in the order of the file.

    A reading is NaN if the clock skipped it, or showed it twice and nothing tells which is meant.
    """
    if not isinstance(zone, str):
        return clock - zone
    early, late = np.empty((2, len(clock)))
    for rows in progress.batches(len(clock), BLOCK):
        readings = [_localize(clock[rows], zone, summer) for summer in (True, False)]
        early[rows], late[rows] = np.minimum(*readings), np.maximum(*readings)
    utc = early.copy()
    for code in np.unique(animal[late > early]):
        progress(1)
        own = np.flatnonzero((animal == code) & np.isfinite(early))
        utc[own] = _unfold(early[own], late[own])
    return utc


def _localize(clock: np.ndarray, zone: str, summer: bool) -> np.ndarray:
    whole = np.floor(clock)
    moments = pd.DatetimeIndex((whole.astype(np.int64) * 10**9).astype("datetime64[ns]"))
    local = moments.tz_localize(zone, ambiguous=np.full(len(clock), summer), nonexistent="NaT")
    utc = local.tz_convert(None).to_numpy().astype("datetime64[s]")
    return np.where(np.isnat(utc), np.nan, utc.astype(np.int64) + clock - whole)


def _unfold(early: np.ndarray, late: np.ndarray) -> np.ndarray:
    """One animal's times, given both readings of those in an hour that the clock showed twice."""
    utc = early.copy()
    twice = late > early
    certain = np.sort(early[~twice])
    direction = np.sign(np.diff(early[~twice]))
    in_order = abs(direction.sum()) >= 0.8 * np.abs(direction).sum()
    doubtful = np.flatnonzero(twice)[:: -1 if direction.sum() < 0 else 1]
    while len(doubtful):
        same_night = np.abs(early[doubtful] - early[doubtful[0]]) < 86400
        rows, doubtful = doubtful[same_night], doubtful[~same_night]
        turns = np.flatnonzero(np.diff(early[rows]) < 0) + 1
        if len(turns) > 1 or (len(rows) > 1 and not in_order):
            utc[rows] = np.nan
            continue
        # The clock went back where the readings do, or else where that gives the evenest schedule.
        place = np.searchsorted(certain, early[rows[0]])
        before, after = certain[max(place - 1, 0) : place], certain[place : place + 1]
        splits = turns if len(turns) else range(len(rows), -1, -1)
        choices = [np.r_[early[rows[:split]], late[rows[split:]]] for split in splits]
        utc[rows] = min(choices, key=lambda times: _unevenness(np.r_[before, times, after]))
    return utc


def _unevenness(times: np.ndarray) -> tuple[int, float]:
    intervals = np.diff(times)
    return int((intervals == 0).sum()), float((intervals**2).sum())
