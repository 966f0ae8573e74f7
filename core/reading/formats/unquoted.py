"""Cells that R writes without quotes, though they hold the separator."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

from ..headings import words
from ..times.time_columns import DATE, TIME

# sf's geometry, and a date with its time.
_POINT = r"c\([^()\"\n]*\)"
_MOMENT = r"\d{4}[-/]\d\d[-/]\d\d \d\d:\d\d[\d:.]*"


def unquoted_cells(head: Sequence[str], separator: str) -> re.Pattern[str] | None:
    """What must be put in quotes in a file that starts with the lines `head`, if anything."""
    text, forms = "\n".join(head), []
    if separator in ", " and _whole_cell(_POINT, separator).search(text):
        forms.append(_POINT)
    if separator == " " and _splits_moments(quoted(text, _whole_cell(_POINT, " ")).split("\n")):
        forms.append(_MOMENT)
    return _whole_cell("|".join(forms), separator) if forms else None


def quoted(text: str, cells: re.Pattern[str] | None) -> str:
    return text if cells is None else cells.sub(r'"\g<0>"', text)


def _whole_cell(form: str, separator: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^{separator}\n])(?:{form})(?![^{separator}\n])")


def _splits_moments(lines: list[str]) -> bool:
    """Whether a date and the time after it stand under one heading, and not under one each."""
    line = next(filter(_whole_cell(_MOMENT, " ").search, lines), None)
    if line is None:
        return False
    try:
        header, row = (
            next(csv.reader([own.strip()], delimiter=" ", skipinitialspace=True), [])
            for own in (lines[0], line)
        )
    except csv.Error:
        return False
    headings = [words(heading) for heading in header]
    has_both = any(one & DATE and two & TIME for one, two in zip(headings, headings[1:]))
    return (
        not re.search(r"\d:\d\d", lines[0])
        and len(header) > 2
        and len(row) > len(header) + has_both
    )
