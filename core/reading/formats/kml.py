"""KML files: their tracks, or their placemarks that are points.

GDAL gives a track as a line, without the times of its fixes.
"""

from __future__ import annotations

import re
from pathlib import Path

from ...messages import InputError, tr
from ...progress import Progress
from ..columns.coordinates import not_points
from ..table import NotTracks, Options, Table
from .xml_points import PointColumns, parse

_CONTAINERS = ("Folder", "Document")


class _Placemarks:
    def __init__(self) -> None:
        self.tracks, self.timed, self.untimed = PointColumns(), PointColumns(), PointColumns()
        self.has_shapes = False
        self._open: list[str] = []
        self._folders: list[str] = []
        self._own: dict[str, str] = {}
        self._lists: dict[str, list[str]] = {}
        self._field = ""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._open.append(tag)
        if tag in _CONTAINERS:
            self._folders.append("")
        elif tag == "Placemark":
            self._own = {}
        elif tag == "Track":
            self._lists = {"when": [], "coord": []}
        elif tag in ("Data", "SimpleData", "SimpleArrayData"):
            self._field = attributes.get("name", "")
        self.has_shapes |= tag in ("LineString", "Polygon")

    def end(self, tag: str, text: str) -> None:
        self._open.pop()
        parent, text = self._open[-1] if self._open else "", text.strip()
        if tag in _CONTAINERS:
            self._folders.pop()
        elif tag == "name" and parent in _CONTAINERS:
            self._folders[-1] = text
        elif parent == "Track" and tag in ("when", "coord"):
            self._lists[tag].append(text)
        elif parent == "SimpleArrayData":
            self._lists.setdefault(self._field, []).append(text)
        elif tag == "Track":
            self._add_track()
        elif (parent, tag) in (("TimeStamp", "when"), ("TimeSpan", "begin")):
            self._own["time"] = text
        elif (parent, tag) == ("Point", "coordinates"):
            self._own.update(_position(text))
        elif (parent, tag) == ("Data", "value") or tag == "SimpleData":
            self._own.setdefault(self._field, text)
        elif parent == "Placemark" and tag in ("name", "description"):
            self._own[tag] = text
        elif tag == "Placemark" and "lon" in self._own:
            points = self.timed if "time" in self._own else self.untimed
            points.add({**self._own, "folder": self._folder()})

    def _add_track(self) -> None:
        times, places = self._lists.pop("when"), self._lists.pop("coord")
        name = self._own.get("name") or self._folder()
        if len(times) != len(places):
            raise InputError(
                tr(
                    "The track '{name}' has {times:,} times but {places:,} positions, so they "
                    "cannot be paired. Export the file again."
                ).format(name=name, times=len(times), places=len(places))
            )
        lists = {field: cells for field, cells in self._lists.items() if len(cells) == len(times)}
        for index, (time, place) in enumerate(zip(times, places)):
            values = {field: cells[index] for field, cells in lists.items()}
            self.tracks.add({**values, **_position(place), "time": time, "track": name})

    def _folder(self) -> str:
        """The folders that hold a placemark, from the outermost; the document is not one."""
        return "/".join(filter(None, self._folders[1:] or self._folders))


def _position(text: str) -> dict[str, str]:
    return dict(zip(("lon", "lat"), [*re.split(r"[\s,]+", text), ""]))


def kml_table(path: Path, name: str, options: Options, progress: Progress) -> Table:
    """Exports often show each fix twice, or add a few marks to a track, so one kind is read."""
    placemarks = _Placemarks()
    code_page = parse(path, placemarks, options, progress)
    found = max(placemarks.tracks, placemarks.timed, key=lambda points: points.count)
    found = found if found.count else placemarks.untimed
    if not found.count:
        raise (
            not_points()
            if placemarks.has_shapes
            else NotTracks(tr("There are no fixes: the KML file has no points."))
        )
    for column in ("folder", "name"):  # "Positions" in every row is no animal's name.
        if len(set(found.columns.get(column, ()))) == 1:
            del found.columns[column]
    return found.table(name, code_page)
