"""The text of position columns as numbers: decimals, degrees and minutes, or well-known text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...messages import tr
from ...progress import Progress
from ..cells import matches, number, numbers
from ..table import Chunk, NotTracks, Table
from .position_columns import Position

_NUMBER = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"(?P<before>[NSEW])?\s*(?P<minus>[-−])?\+?(?P<degrees>{_NUMBER})"
    rf"(?:(?:\s*[°º˚d:]\s*|\s+)(?P<minutes>{_NUMBER})"
    rf"(?:(?:\s*['′’m:]\s*|\s+)(?P<seconds>{_NUMBER}))?)?"
    r"\s*[°º˚'′’\"″”]*\s*(?P<after>[NSEW])?"
)
_VALUE = r"([-+]?[\d.]+(?:e[-+]?\d+)?)"
# POINT (1 2), and R's c(1, 2) and 1|2.
_POINT = re.compile(
    rf"(?:srid=\d+;)?\s*(?:(?:multi)?point\s*z?m?\s*\(+|c\()\s*{_VALUE},?\s+{_VALUE}[^,()]*\)+"
    rf"|{_VALUE}\|{_VALUE}",
    re.IGNORECASE,
)
_OTHER_SHAPE = re.compile(r"(?:srid=\d+;)?\s*(?:multi)?(?:linestring|polygon)", re.IGNORECASE)
_SPACES = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")


def read_positions(chunk: Chunk, position: Position) -> np.ndarray:
    """The points of a chunk, with NaN where there is none."""
    across, up = chunk.cells[position.x], chunk.cells[position.y]
    if position.x == position.y:
        return np.array([_point(cell.strip()) for cell in across], float).reshape(-1, 2)
    mark = "" if position.in_degrees else _thousands_mark([*across[:200], *up[:200]])
    if mark:
        across, up = ([cell.replace(mark, "") for cell in cells] for cells in (across, up))
    xy = np.column_stack([numbers(across, _coordinate), numbers(up, _coordinate)])
    np.copysign(xy, -1, out=xy, where=[position.all_west, position.all_south])
    for axis, column in enumerate((position.east_west, position.north_south)):
        if column is not None:
            negative = matches(chunk.cells[column], lambda cell: cell[:1] in ("w", "s"))
            xy[negative, axis] = -np.abs(xy[negative, axis])
    return xy


def with_points(table: Table, position: Position, crs: str) -> Table:
    """The table with a geometry, for when its columns and their CRS are known beforehand."""

    def chunks(columns: Sequence[int], progress: Progress) -> Iterator[Chunk]:
        for chunk in table.chunks(sorted({*columns, *position.columns()}), progress):
            yield replace(chunk, xy=read_positions(chunk, position))

    return replace(table, chunks=chunks, crs=crs)


def declared_crs(cells: Sequence[str]) -> str:
    """The CRS that extended well-known text carries, as in SRID=32633;POINT (1 2)."""
    codes = set(re.findall(r"srid=(\d+);", " ".join(cells).lower()))
    return f"EPSG:{codes.pop()}" if len(codes) == 1 else ""


def not_points() -> NotTracks:
    return NotTracks(
        tr(
            "The tracks must be points, one for each GPS fix, but these are lines or polygons. "
            "Choose the layer of fixes that they were drawn from, or the collar's own table."
        )
    )


def _thousands_mark(cells: Sequence[str]) -> str:
    """The mark that groups digits, if a cell proves it: 8,658,285 or 522.591,5."""
    text = "\n".join(cells)
    for mark, decimal in (",.", ".,"):
        if re.search(rf"(?m)^\s*-?\d{{1,3}}\{mark}\d{{3}}(\{mark}\d{{3}}|\{decimal}\d)", text):
            return mark
    return ""


def _coordinate(text: str) -> float:
    value = number(text)
    if value == value:
        return value
    text = text.strip().lstrip("'")
    value = number(_SPACES.sub("", unicodedata.normalize("NFKC", text)))
    return value if value == value else _angle(text)


def _angle(text: str) -> float:
    """Degrees from forms such as 45.5N, W 7°30.5' and 45 30 15.2 S."""
    match = _ANGLE.fullmatch(text.upper().replace("D", "d").replace("M", "m"))
    if match is None:
        return np.nan
    parts = [number(match[part]) for part in ("degrees", "minutes", "seconds") if match[part]]
    if any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        return np.nan
    value = sum(part / 60**place for place, part in enumerate(parts))
    return -value if match["minus"] or (match["before"] or match["after"]) in ("S", "W") else value


def _point(text: str) -> Sequence[float]:
    match = _POINT.fullmatch(text)
    if match is not None:
        return [number(value) for value in match.groups() if value]
    if _OTHER_SHAPE.match(text):
        raise not_points()
    return np.nan, np.nan
