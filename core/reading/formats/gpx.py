"""GPX files: the points of their tracks or, when they have none, their waypoints.

GDAL refuses a logger's file in a code page, and drops times that are not strictly written.
"""

from __future__ import annotations

from pathlib import Path

from ...messages import tr
from ...progress import Progress
from ..table import NotTracks, Options, Table
from .xml_points import PointColumns, parse

POINT_TAGS = ("trkpt", "wpt", "rtept")


class _Points:
    """Gathers each kind of point, with columns named after the tags inside the points."""

    def __init__(self) -> None:
        self.kinds = {tag: PointColumns() for tag in POINT_TAGS}
        self._point: dict[str, str] | None = None
        self._track = ""
        self._open: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._open.append(tag)
        if tag == "trk":
            self._track = ""
        elif tag in POINT_TAGS:
            self._point = {name: attributes.get(name, "") for name in ("lon", "lat")}
            if tag == "trkpt":
                self._point["track"] = self._track

    def end(self, tag: str, text: str) -> None:
        self._open.pop()
        if self._point is None:
            if tag == "name" and self._open[-1:] == ["trk"]:
                self._track = text.strip()
        elif tag in POINT_TAGS:
            self.kinds[tag].add(self._point)
            self._point = None
        elif text.strip():
            self._point.setdefault(tag, text)


def gpx_table(path: Path, name: str, options: Options, progress: Progress) -> Table:
    points = _Points()
    code_page = parse(path, points, options, progress)
    for found in points.kinds.values():
        if found.count:
            return found.table(name, code_page)
    raise NotTracks(tr("There are no fixes: the GPX file has no points."))
