"""Mends the cells that R writes without quotes, though they hold the separator."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..columns.position_columns import position_columns
from ..headings import words
from ..times.kinds import DATE, TIME

# sf's geometry, also after a spreadsheet has taken its halves for two cells.
_POINT = re.compile(r'"?\bc\((-?\d[\d.e+-]*)[",;\t ]+(-?\d[\d.e+-]*)[^()\n]{0,40}\)"?')
_MOMENT = re.compile(r"(?<!\S)\d{4}[-/]\d\d[-/]\d\d \d\d:\d\d[\d:.]*(?!\S)")
_END_SPACES = re.compile(r" +$", re.MULTILINE)


@dataclass(frozen=True)
class Quoter:
    """Call it with whole lines. It quotes `points` and `moments`, and `trims` the lines' ends."""

    points: bool = False
    moments: bool = False
    trims: bool = False

    @classmethod
    def needed(cls, head: Sequence[str], separator: str) -> Quoter:
        """For a file that starts with the lines `head`."""
        text = "\n".join(head)
        quoter = cls(points=len(_POINT.findall(text)) >= len(head) / 3, trims=separator == " ")
        return replace(quoter, moments=separator == " " and _splits_moments(quoter(text)))

    def __call__(self, text: str) -> str:
        text = _END_SPACES.sub("", text) if self.trims else text
        text = _POINT.sub(r'"c(\1, \2)"', text) if self.points else text
        return _MOMENT.sub(r'"\g<0>"', text) if self.moments else text


def _splits_moments(text: str) -> bool:
    """Whether a date and the time after it stand under one heading, and not under one each."""
    lines = text.split("\n")
    line = next(filter(_MOMENT.search, lines), lines[0])
    try:
        header, row = (
            next(csv.reader([own], delimiter=" ", skipinitialspace=True), [])
            for own in (lines[0], line)
        )
    except csv.Error:
        return False
    headings = [words(heading) for heading in header]
    has_both = any(one & DATE and two & TIME for one, two in zip(headings, headings[1:]))
    # The first line of a preamble has no say. A row may have one cell more, for its name.
    return len(header) + has_both < len(row) and bool(position_columns(header))
