"""What one column says about time, by the words of its heading and by its cells."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..headings import terms
from .clock_numbers import clock_form
from .date_shapes import MONTHS, ZONES
from .dates import DAY, number_kind, number_seconds, read_stamps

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
OF_ANY_FIX = DATE.union(TIME, MOMENT, UTC, LOCAL, OF_THE_FIX, DAY_OF_YEAR, *PARTS.values())
_SECONDS = terms("s sec secs seconds elapsed")


def column_kind(found: frozenset[str], cells: Sequence[str], is_chosen: bool) -> str:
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


def is_number_clock(
    found: frozenset[str], cells: Sequence[str], is_chosen: bool, has_other_clock: bool
) -> bool:
    """A small number may be anything, so the less its form says, the more its heading must."""
    is_named = found & TIME or (found & PARTS["hour"] and found & PARTS["minute"])
    form = clock_form(cells) if is_chosen or (is_named and not found & DATE) else ""
    if not form or is_chosen:
        return bool(form)
    if has_other_clock:
        return form == "hhmmss" and found <= OF_ANY_FIX
    return form in ("hhmm", "hhmmss") or found <= OF_ANY_FIX


def shows_offset(cells: Sequence[str]) -> bool:
    return bool(np.isfinite(read_stamps(cells[:5]).offset).any())


def shows_seconds(cells: Sequence[str]) -> bool:
    """Whether times are finer than minutes: a spreadsheet drops the seconds of a full date."""
    return bool((np.nan_to_num(read_stamps(cells).clock) % 60).any())


def _is_part(cell: str) -> bool:
    return (cell.lstrip("-")[:1].isdigit() and ":" not in cell) or cell.lower() in MONTHS


def part_columns(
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
