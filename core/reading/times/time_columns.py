"""Which columns hold the time of the fix."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..headings import terms, words
from .dates import read_stamps
from .kinds import (
    DATE,
    LOCAL,
    MOMENT,
    NOT_THE_FIX,
    OF_ANY_FIX,
    OF_THE_FIX,
    PARTS,
    PLANNED,
    TIME,
    UPLOAD,
    UTC,
    column_kind,
    is_number_clock,
    part_columns,
    shows_offset,
    shows_seconds,
)
from .zones import cell_offset

_MOVEBANK = ({"location", "long"}, {"individual", "local", "identifier"})
_ZONE = terms("offset zone tz")


@dataclass(frozen=True)
class TimeColumns:
    """Columns by role: a "date" that may hold the time too, a "clock", and the keys of `PARTS`.

    "digit_date" is a date such as 240331, "half_day" holds AM and PM, and "offset" the hours by
    which a local clock is ahead of UTC.

    is_sure       they hold a date and a time of day, under headings that say no more
    zone_heading  of a column that gives a time zone, which may or may not be theirs
    """

    roles: dict[str, int]
    is_utc: bool = False
    is_local: bool = False
    is_upload: bool = False
    is_sure: bool = False
    zone_heading: str = ""

    def can_replace(self, ruined: TimeColumns) -> bool:
        """Whether these give what the `ruined` columns would have: the same clock at the fix."""
        return self.is_sure and self.is_local <= ruined.is_local


def time_columns(
    header: Sequence[str], sample: Mapping[int, Sequence[str]], chosen: int | None = None
) -> list[TimeColumns]:
    """Every way to read the time, the best first; only those with the `chosen` column, if any."""
    headings = [words(heading) for heading in header]
    kinds = {
        column: column_kind(found, sample[column], column == chosen)
        for column, found in enumerate(headings)
        if column == chosen or not found & NOT_THE_FIX
    }
    _mark_clocks_with_a_dummy_date(kinds, headings, sample)
    dates = [{kind: column} for column, kind in kinds.items() if kind in ("date", "digit_date")]
    clocks = [{"clock": column} for column, kind in kinds.items() if kind == "clock"]
    date_parts, clock_parts = part_columns(headings, sample)
    dates += [date_parts] if date_parts else []
    clocks += [clock_parts] if clock_parts else []
    clocks += [
        {"clock": column}
        for column, kind in kinds.items()
        if kind in ("count", "")
        and is_number_clock(headings[column], sample[column], column == chosen, bool(clocks))
    ]

    def said(roles: dict[str, int]) -> frozenset[str]:
        return frozenset().union(*(headings[column] for column in roles.values()))

    def belong_together(date: frozenset[str], clock: frozenset[str]) -> bool:
        both = date | clock
        return not (both & UTC and both & LOCAL) and bool(date & UPLOAD) == bool(clock & UPLOAD)

    # What cannot be read comes before a bare date, which must not hide a ruined time beside it.
    tiers = {"moment": 0, "unreadable": 1, "clock": 3, "count": 3, "blank": 4}
    ways = [(tiers[kind], {"date": column}) for column, kind in kinds.items() if kind in tiers]
    ways += [(0, {**d, **c}) for d in dates for c in clocks if belong_together(said(d), said(c))]
    ways += [(0, pair) for pair in _unnamed_pairs(kinds)]
    ways += [(2, date) for date in dates]
    is_movebank = any(found in _MOVEBANK for found in headings)

    ranked = []
    for tier, roles in ways:
        if chosen is not None and chosen not in roles.values():
            continue
        found = said(roles)
        is_local = bool(found & LOCAL)
        is_utc = not is_local and (bool(found & UTC) or (is_movebank and found == {"timestamp"}))
        has_zone = is_utc or shows_offset(sample[next(iter(roles.values()))])
        has_seconds = "second" in roles or any(shows_seconds(sample[c]) for c in roles.values())
        qualifiers = {headings[column] - DATE - TIME for column in roles.values()}
        rank = (
            tier == 4,
            bool(found & UPLOAD),
            tier,
            not found & (DATE | TIME | MOMENT | PARTS["year"]),
            not has_zone,
            is_local,
            bool(found & PLANNED),
            len(qualifiers),
            not found & OF_THE_FIX,
            not has_seconds,
            len(roles),
            len(found - DATE - TIME - MOMENT - OF_THE_FIX),
        )
        is_upload, is_sure = bool(found & UPLOAD), tier == 0 and found <= OF_ANY_FIX
        ranked.append((rank, TimeColumns(roles, is_utc, is_local, is_upload, is_sure)))
    ranked.sort(key=lambda pair: pair[0])
    return [_completed(way, header, sample) for _, way in ranked]


def _unnamed_pairs(kinds: Mapping[int, str]) -> list[dict[str, int]]:
    """A date with a time of day in the next column is known without its headings."""
    return [
        {"date": column, "clock": column + 1}
        for column, kind in kinds.items()
        if (kind, kinds.get(column + 1))
        in (("some date", "some clock"), ("some date", "clock"), ("date", "some clock"))
    ]


def _mark_clocks_with_a_dummy_date(
    kinds: dict[int, str], headings: Sequence[frozenset[str]], sample: Mapping[int, Sequence[str]]
) -> None:
    """R and databases put one date before every time of day, while the true dates move on."""
    if any(kind == "date" and len(set(sample[column])) > 2 for column, kind in kinds.items()):
        for column, kind in kinds.items():
            if kind == "moment" and headings[column] & TIME and not headings[column] & DATE:
                days = read_stamps(sample[column]).days.values()
                if any(np.ptp(values) == 0 for values in days):
                    kinds[column] = "clock"


def _completed(
    way: TimeColumns, header: Sequence[str], sample: Mapping[int, Sequence[str]]
) -> TimeColumns:
    """With the columns that qualify its clock: AM and PM, and a time zone."""
    roles, zone_heading = dict(way.roles), ""
    after = max(roles.values()) + 1
    for column in sorted(sample, key=lambda column: column != after):
        halves = {cell.lower().replace(".", "") for cell in sample[column]}
        if halves and halves <= {"am", "pm"}:
            roles.setdefault("half_day", column)
    for column, found in enumerate(map(words, header)):
        is_zone = found & _ZONE and found != {"zone"} and found <= _ZONE | TIME | UTC | LOCAL
        if is_zone and sample[column]:
            offsets = [cell_offset(cell.lower()) for cell in set(sample[column])]
            if way.is_local and np.isfinite(offsets).all():
                roles["offset"] = column
            elif any(offsets):
                zone_heading = header[column]
    return replace(way, roles=roles, zone_heading=zone_heading)
