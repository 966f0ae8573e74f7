"""Where the parts of a date lie in its text.

The shape of a text has 0 for every digit. A column has few shapes, so each is studied once, and
the digits of all its rows are then read together. Nothing here depends on the machine's locale.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache

Span = tuple[int, int]
ANY_ORDER = ""

# English, Scandinavian, German, Dutch, French, Spanish, Italian and Portuguese.
_MONTH_NAMES = (
    "january januar januari janvier janv enero ene gennaio gen janeiro jänner jän",
    "february februar februari février févr fév febrero febbraio fevereiro fev",
    "march mars marts märz mär mrz maart mrt marzo março",
    "april avril avr abril abr aprile",
    "may mai maj mei mayo maggio mag maio",
    "june juni juin junio giugno giu junho",
    "july juli juillet juil julio luglio lug julho",
    "august augusti augustus août agosto ago",
    "september sept septembre septiembre settembre set setembro",
    "october oktober okt octobre octubre ottobre ott outubro out",
    "november novembre noviembre novembro",
    "december desember des dezember dez décembre déc diciembre dic dicembre dezembro",
)
MONTHS = {
    name: month
    for month, names in enumerate(_MONTH_NAMES, 1)
    for name in (names[:3], *names.split())
}
# Hours east of Greenwich, for the abbreviations that have only one meaning.
ZONES = {
    **dict.fromkeys(("z", "utc", "gmt", "ut", "wet"), 0),
    **{"west": 1, "cet": 1, "mez": 1, "cest": 2, "mesz": 2, "eet": 2, "sast": 2, "cat": 2},
    **{"eest": 3, "eat": 3, "awst": 8, "jst": 9, "aest": 10, "aedt": 11, "nzst": 12, "nzdt": 13},
    **{"edt": -4, "est": -5, "mdt": -6, "mst": -7, "pdt": -7, "pst": -8, "akdt": -8, "akst": -9},
}
_FILLER = re.compile(
    r"(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|t|st|nd|rd|th|at|of|de|kl|uhr|h|[年月日]"
)
_CLOCK = re.compile(
    r"(?<![0+])(?P<hour>00?)[:h](?P<minute>00?)(?::(?P<second>00?)(?:[.,](?P<fraction>0+))?)?"
    r"(?![.,:]?0)"
)
_OFFSET = re.compile(
    r"(?:(?<=[0m])|(?<=utc)|(?<=gmt))\s*(?P<sign>[-+−])(?P<hours>00?)(?::?(?P<minutes>00))?"
    r"(?=\s*$|\s+[a-z(]|\s+0000$|\[)(\s*[(\[].*[)\]])?"
)
_HALF_DAY = re.compile(r"(?<![a-z])([ap])\.?\s?m\b\.?")
_CLOCK_PARTS = ("hour", "minute", "second", "fraction")


@dataclass(frozen=True)
class Shape:
    """`dates` gives the spans of year, month and day for each order in which they could be read.

    A month that is named, and not numbered, is in `month`. A day without a month counts from New
    Year. `offset` is the sign of the zone's digits in `clock`, and `zone` its hours when named.
    """

    dates: dict[str, dict[str, Span]] = field(default_factory=dict)
    month: int = 0
    clock: dict[str, Span] = field(default_factory=dict)
    half_day: str = ""
    offset: int = 0
    zone: int | None = None
    unknown_zone: bool = False


@lru_cache(maxsize=4096)
def study(shape: str) -> Shape | None:
    """The layout of a date, a time of day or both; None if the text is neither."""
    text = "".join(letter.lower()[0] for letter in shape)
    clock: dict[str, Span] = {}
    offset, half_day = 0, ""

    match = _CLOCK.search(text)
    compact = re.search(r"0t0{4,6}", text)
    after = match.end() if match else compact.end() if compact else len(text)
    zone_match = _OFFSET.search(text, after)
    if zone_match:
        offset = 1 if zone_match["sign"] == "+" else -1
        clock.update(
            {f"zone_{p}": zone_match.span(p) for p in ("hours", "minutes") if zone_match[p]}
        )
    if match:
        clock.update({part: match.span(part) for part in _CLOCK_PARTS if match[part]})
    half_match = _HALF_DAY.search(text)
    if half_match:
        half_day = half_match[1]
    for found in filter(None, (match, zone_match, half_match)):
        text = text[: found.start()] + " " * len(found[0]) + text[found.end() :]
    if re.search(r"[^\w\s,./()'\-:]|:\S", text):
        return None

    month, zone, unknown_zone = 0, None, False
    for word in re.findall(r"[^\W\d_]+", text):
        if word in MONTHS:
            month = MONTHS[word]
        elif word in ZONES:
            zone = ZONES[word]
        elif not _FILLER.fullmatch(word):
            if not (clock and re.fullmatch("[a-z]{2,4}t", word)):
                return None
            unknown_zone = True

    runs = _digit_runs(text)
    date_runs = 2 if month else 3
    if not match and 2 <= len(runs) - date_runs <= 4:
        clock.update(zip(_CLOCK_PARTS, runs[date_runs:]))
        if any(end - start > 2 for start, end in runs[date_runs : date_runs + 3]):
            return None
        runs = runs[:date_runs]
    dates = _dates(runs, bool(month))
    if (not dates and (runs or month)) or ("hour" not in clock and (half_day or not dates)):
        return None
    return Shape(dates, month, clock, half_day, offset, zone, unknown_zone)


def _digit_runs(text: str) -> list[Span]:
    """The numbers in a text, with 20200131 134500 cut into its six."""
    runs = [match.span() for match in re.finditer("0+", text)]
    if not runs or runs[0][1] - runs[0][0] != 8:
        return runs
    start = runs[0][0]
    parts = [(start, start + 4), (start + 4, start + 6), (start + 6, start + 8)]
    if len(runs) > 1 and runs[1][1] - runs[1][0] in (4, 6):
        return parts + [(first, first + 2) for first in range(*runs[1], 2)] + runs[2:]
    return parts + runs[1:]


def _dates(runs: list[Span], named_month: bool) -> dict[str, dict[str, Span]]:
    widths = "".join(str(min(end - start, 9)) for start, end in runs)
    if named_month:
        forms = {
            "4[12]": {ANY_ORDER: "yd"},
            "[12]4": {ANY_ORDER: "dy"},
            "12": {ANY_ORDER: "dy"},
            "22": {"day": "dy", "month": "dy", "year": "yd"},
        }
    else:
        forms = {
            "4[12][12]": {ANY_ORDER: "ymd"},
            "43": {ANY_ORDER: "yd"},
            "[12][12]4": {"day": "dmy", "month": "mdy"},
            "1[12]2": {"day": "dmy", "month": "mdy"},
            "2[12]2": {"day": "dmy", "month": "mdy", "year": "ymd"},
            "2[12]1": {"year": "ymd"},
        }
    for pattern, orders in forms.items():
        if re.fullmatch(pattern, widths):
            return {order: dict(zip(letters, runs)) for order, letters in orders.items()}
    return {}
