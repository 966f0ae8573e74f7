"""What is drawn in a KML, KMZ or GPX file, as one layer.

GDAL makes a layer of each folder of a KML and of each kind of thing in a GPX, and some builds
cannot open them at all.
"""

from __future__ import annotations

import re
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...geometry.projection import WGS84
from ...geometry.shapes import Part
from ...messages import InputError, tr
from ...progress import Progress
from ...results import unused_name
from ..formats.files import cannot_unpack, reading
from ..formats.markup import read_all
from ..formats.xml_points import parse
from ..limits import check_size
from ..table import Options
from .features import Features

_NUMBERS = {"int": int, "uint": int, "short": int, "ushort": int, "float": float, "double": float}


class _Drawing:
    """Gathers the parts and the fields of each feature."""

    def __init__(self) -> None:
        self.parts: list[list[Part]] = []
        self.rows: list[dict[str, Any]] = []
        self._open: list[str] = [""]
        self._vertices: list[tuple[float, float]] = []

    def begin_feature(self, fields: dict[str, Any]) -> None:
        self.parts.append([])
        self.rows.append(fields)

    def add_vertex(self, *texts: str) -> None:
        try:
            longitude, latitude = map(float, texts[:2])
        except ValueError:
            raise InputError(
                tr("'{text}' is not a longitude and a latitude. Export the file again.").format(
                    text=",".join(texts)[:40]
                )
            ) from None
        self._vertices.append((longitude, latitude))

    def end_part(self, kind: str, hole: bool = False) -> None:
        vertices, self._vertices = self._vertices, []
        if len(vertices) > 1:
            closing = vertices[:1] if kind == "polygon" and vertices[0] != vertices[-1] else []
            self.parts[-1].append(Part(kind, vertices + closing, hole))
        elif vertices:
            self.parts[-1].append(Part("point", vertices))

    def features(self) -> Features:
        taken: set[str] = set()
        names = dict.fromkeys(name for row in self.rows for name in row)
        columns = {unused_name(n, taken): [row.get(n) for row in self.rows] for n in names}
        return Features(self.parts, WGS84, columns)


class _Kml(_Drawing):
    def __init__(self) -> None:
        super().__init__()
        self._folders: list[str] = []
        self._types: dict[str, str] = {}
        self._field = ""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._open.append(tag)
        if tag == "Folder":
            self._folders.append("")
        elif tag == "Placemark":
            folder = "/".join(filter(None, self._folders))
            self.begin_feature({"Name": None, "description": None, "folder": folder or None})
        elif tag in ("Data", "SimpleData"):
            self._field = attributes.get("name", "")
        elif tag == "SimpleField":
            self._types[attributes.get("name", "")] = attributes.get("type", "")

    def end(self, tag: str, text: str) -> None:
        self._open.pop()
        parent, text = self._open[-1], text.strip()
        if tag == "Folder":
            self._folders.pop()
        elif (parent, tag) == ("Folder", "name"):
            self._folders[-1] = text
        elif "Placemark" in self._open:
            self._read(parent, tag, text)

    def _read(self, parent: str, tag: str, text: str) -> None:
        row = self.rows[-1]
        if tag == "coordinates":
            for vertex in ",".join(map(str.strip, text.split(","))).split():
                self.add_vertex(*vertex.split(","))
            kind = "polygon" if "Polygon" in self._open else "line"
            self.end_part(kind, "innerBoundaryIs" in self._open)
        elif tag == "coord" and text:
            self.add_vertex(*re.split(r"[\s,]+", text))
        elif tag == "Track":
            self.end_part("line")
        elif parent == "Placemark" and tag in ("name", "description"):
            row["Name" if tag == "name" else tag] = text or None
        elif parent in ("TimeStamp", "TimeSpan"):
            row["timestamp" if tag == "when" else tag] = text or None
        elif (parent, tag) == ("Data", "value") or tag == "SimpleData":
            row[self._field] = text or None
            with suppress(KeyError, ValueError):
                row[self._field] = _NUMBERS[self._types[self._field]](text)


class _Gpx(_Drawing):
    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._open.append(tag)
        if tag in ("trk", "rte", "wpt"):
            self.begin_feature(dict.fromkeys(("name", "cmt", "desc", "src", "number", "type")))
        if tag in ("trkpt", "rtept", "wpt") and self.rows:
            self.add_vertex(attributes.get("lon", ""), attributes.get("lat", ""))

    def end(self, tag: str, text: str) -> None:
        self._open.pop()
        parent = self._open[-1]
        if tag in ("trkseg", "trk", "rte", "wpt"):
            self.end_part("line")
        elif parent in ("trk", "rte", "wpt") and tag in self.rows[-1]:
            self.rows[-1][tag] = text.strip() or None
        elif self._open[-2:] in (["trk", "extensions"], ["rte", "extensions"]) and text.strip():
            self.rows[-1][tag] = text.strip()


def is_drawing(path: Path) -> bool:
    return path.suffix.lower() in (".kml", ".kmz", ".gpx")


def read_drawing(path: Path, progress: Progress) -> Features:
    """All placemarks, each with its `folder`; or all tracks, routes and waypoints."""
    drawing = _Gpx() if path.suffix.lower() == ".gpx" else _Kml()
    with reading(path.name):
        if path.suffix.lower() == ".kmz":
            _read_archive(path, drawing, progress)
        else:
            parse(path, drawing, Options(), progress)
        if not any(drawing.parts):
            raise InputError(
                tr(
                    "Nothing is drawn in this file. If it only links to a map on the web, export "
                    "that map's lines instead."
                )
            )
    return drawing.features()


def _read_archive(path: Path, drawing: _Kml | _Gpx, progress: Progress) -> None:
    with zipfile.ZipFile(path) as archive:
        members = [own for own in archive.infolist() if own.filename.lower().endswith(".kml")]
        check_size(sum(member.file_size for member in members), path.stat().st_size)
        for member in members:
            if member.filename.startswith("__MACOSX"):
                continue
            try:
                file = archive.open(member)
            except (RuntimeError, NotImplementedError):
                raise cannot_unpack() from None
            with file:
                read_all(file, member.file_size, drawing.start, drawing.end, progress)
