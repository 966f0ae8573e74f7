"""Which columns hold the time of the fix."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..headings import terms, words
from .clock_numbers import clock_form
from .date_shapes import MONTHS, ZONES
from .dates import DAY, number_kind, number_seconds, read_stamps
from .zones import cell_offset

DATE = terms("date datum dato fecha дата")
TIME = terms(
    "time clock zeit uhrzeit tid tijd klokkeslett klokken hora ora heure время hhmm hhmmss"
)
MOMENT = terms("timestamp stamp ts t dt epoch unix posix tidspunkt zeitstempel utc gmt lmt")
UTC = terms("utc gmt zulu")
# A heading such as "Time (CET)" does not tell whether its clock kept daylight saving.
LOCAL = terms("local lmt lt lokal locale ortszeit") | {z for z, hours in ZONES.items() if hours}
OF_THE_FIX = terms(
    "fix gps gnss acquisition acq acquired position pos location loc recorded observed event "
    "collecting collected"
)
PLANNED = terms("start scheduled schedule planned rounded round")
UPLOAD = terms(
    "scts upload uploaded receive received reception rx tx transmit transmitted transmission sent "
    "download downloaded import imported created creation inserted updated update modified server "
    "transmitting receiving arrival delivered sms gsm msg message"
)
# Other moments, and lengths of time.
NOT_THE_FIX = terms(
    "deploy deployment capture release birth death mortality sunrise sunset dawn dusk end next "
    "previous prev to ttf duration lag diff delta since offset zone interval search navigation"
)
PARTS = {
    "year": terms("year yr yyyy jahr ar"),
    "month": terms("month mon mo monat maned"),
    "day": terms("day dy dag"),
    "hour": terms("hour hr hh stunde"),
    "minute": terms("minute min minutt"),
    "second": terms("second sec ss sekunde sekund"),
}
DAY_OF_YEAR = terms("julian doy yday jday")
_OF_ANY_FIX = DATE.union(TIME, MOMENT, UTC, LOCAL, OF_THE_FIX, DAY_OF_YEAR, *PARTS.values())
_MOVEBANK = ({"location", "long"}, {"individual", "local", "identifier"})
_SECONDS = terms("s sec secs seconds elapsed")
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
        column: _kind(found, sample[column], column == chosen)
        for column, found in enumerate(headings)
        if column == chosen or not found & NOT_THE_FIX
    }
    _mark_clocks_with_a_dummy_date(kinds, headings, sample)
    dates = [{kind: column} for column, kind in kinds.items() if kind in ("date", "digit_date")]
    clocks = [{"clock": column} for column, kind in kinds.items() if kind == "clock"]
    date_parts, clock_parts = _parts(headings, sample)
    dates += [date_parts] if date_parts else []
    clocks += [clock_parts] if clock_parts else []
    clocks += [
        {"clock": column}
        for column, kind in kinds.items()
        if kind in ("count", "")
        and _is_number_clock(headings[column], sample[column], column == chosen, bool(clocks))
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
        has_zone = is_utc or _has_offset(sample[next(iter(roles.values()))])
        has_seconds = "second" in roles or any(_has_seconds(sample[c]) for c in roles.values())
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
        is_upload, is_sure = bool(found & UPLOAD), tier == 0 and found <= _OF_ANY_FIX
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


def _kind(found: frozenset[str], cells: Sequence[str], is_chosen: bool) -> str:
    """What a column holds, from some of its filled cells. Empty if it is not about time."""
    is_named = is_chosen or bool(found & (DATE | TIME | MOMENT))
    is_plain = is_chosen or (is_named and found <= DATE | TIME | MOMENT | UTC | LOCAL | _SECONDS)
    if not cells:
        return "blank" if is_named else ""
    stamps = read_stamps(cells)
    dated = np.isfinite([np.full(len(cells), np.nan), *stamps.days.values()]).any(axis=0)
    is_clock_heading = bool(found & TIME) and not found & DATE
    if is_clock_heading and all(re.fullmatch(r"\d\d?\.\d\d\.\d\d", cell) for cell in cells):
        return "clock"
    if dated.mean() >= 0.5:
        return "moment" if (stamps.clock[dated] > 0).any() else "date" if is_named else "some date"
    if np.isfinite(stamps.clock).mean() >= 0.5:
        return "clock" if is_named or found & PARTS["hour"] else "some clock"
    values = stamps.number[np.isfinite(stamps.number)]
    if not is_named or len(values) < len(cells) / 2:
        return "unreadable" if is_plain or (is_named and ":" in cells[0]) else ""
    return _kind_of_numbers(found, cells, values, is_plain, is_clock_heading)


def _kind_of_numbers(
    found: frozenset[str],
    cells: Sequence[str],
    values: np.ndarray,
    is_plain: bool,
    is_clock_heading: bool,
) -> str:
    kind = number_kind(values)
    six_digits = all(cell.isdigit() and len(cell) == 6 for cell in cells)
    if kind and not (is_clock_heading and six_digits):
        return "moment" if (np.nan_to_num(number_seconds(values, kind)) % DAY).any() else "date"
    if not is_plain or found == {"dt"}:
        return ""
    if found & DATE:
        return "digit_date" if six_digits and not found & TIME else "unreadable"
    is_fraction = ((values >= 0) & (values < 1)).all()
    return "clock" if is_clock_heading and (six_digits or is_fraction) else "count"


def _is_number_clock(
    found: frozenset[str], cells: Sequence[str], is_chosen: bool, has_other_clock: bool
) -> bool:
    """A small number may be anything, so the less its form says, the more its heading must."""
    is_named = found & TIME or (found & PARTS["hour"] and found & PARTS["minute"])
    form = clock_form(cells) if is_chosen or (is_named and not found & DATE) else ""
    if not form or is_chosen:
        return bool(form)
    if has_other_clock:
        return form == "hhmmss" and found <= _OF_ANY_FIX
    return form in ("hhmm", "hhmmss") or found <= _OF_ANY_FIX


def _has_offset(cells: Sequence[str]) -> bool:
    return bool(np.isfinite(read_stamps(cells[:5]).offset).any())


def _has_seconds(cells: Sequence[str]) -> bool:
    """Whether times are finer than minutes: a spreadsheet drops the seconds of a full date."""
    return bool((np.nan_to_num(read_stamps(cells).clock) % 60).any())


def _is_part(cell: str) -> bool:
    return (cell.lstrip("-")[:1].isdigit() and ":" not in cell) or cell.lower() in MONTHS


def _parts(
    headings: Sequence[frozenset[str]], sample: Mapping[int, Sequence[str]]
) -> tuple[dict[str, int], dict[str, int]]:
    """The columns of a date, and of a time of day, that are given one number to a column."""
    columns: dict[str, int] = {}
    for column, heading in enumerate(headings):
        found = heading - UTC - LOCAL - OF_THE_FIX
        # A few bad cells cost their own rows, and must not cost every row its seconds.
        if not found or sum(map(_is_part, sample[column])) < 0.8 * len(sample[column]):
            continue
        if found & DAY_OF_YEAR or found == {"day", "of", "year"}:
            columns.setdefault("day_of_year", column)
        for part, names in PARTS.items():
            if found <= names:
                columns.setdefault(part, column)

    def pick(*parts: str) -> dict[str, int]:
        return {part: columns[part] for part in parts} if set(parts) <= set(columns) else {}

    date = pick("year", "month", "day") or pick("year", "day_of_year")
    clock = pick("hour", "minute", "second") or pick("hour", "minute")
    return date, clock or ({"clock": columns["hour"]} if "hour" in columns else {})
