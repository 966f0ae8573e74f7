"""GPX files: the points of their tracks or, when they have none, their waypoints."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from ...messages import tr
from ...progress import Progress
from ..limits import MAX_COLUMNS, check_rows
from ..table import CHUNK_ROWS, Chunk, NotTracks, Options, Table
from .encoding import STRAY_BYTES, text_encoding
from .markup import read_all

_OTHER_ENCODING = re.compile(rb"""\0|encoding=["'](?!utf-?8)""", re.IGNORECASE)
POINT_TAGS = ("trkpt", "wpt", "rtept")
# Loggers name each bout of one animal after its date, or just number it.
_AUTOMATIC_NAME = re.compile(
    r"\d{6}|\d[-/.:]\d\d?[-/.: ]\d|\d\d:\d\d|^(active log|track|trip|segment|log)\b|^$",
    re.IGNORECASE,
)


class _Points:
    """Gathers each kind of point as columns, named after the tags inside the points."""

    def __init__(self) -> None:
        self.columns: dict[str, dict[str, list[str]]] = {tag: {} for tag in POINT_TAGS}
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
            columns = self.columns[tag]
            count = len(columns.get("lon", ()))
            check_rows(count)
            for name in self._point:
                if name not in columns and len(columns) < MAX_COLUMNS:
                    columns[name] = [""] * count
            for name, cells in columns.items():
                cells.append(self._point.get(name, ""))
            self._point = None
        elif text.strip():
            self._point.setdefault(tag, text)


def gpx_table(path: Path, name: str, options: Options, progress: Progress) -> Table:
    points, code_page = _Points(), ""
    with path.open("rb") as file:
        source: Any = file
        # Loggers write in the computer's code page while they declare UTF-8, or nothing.
        if not _OTHER_ENCODING.search(file.peek(200)[:200]):
            encoding, is_guess = text_encoding(path, options.encoding, progress)
            source = codecs.EncodedFile(file, "utf-8", encoding, STRAY_BYTES)
            code_page = encoding * is_guess
        read_all(source, path.stat().st_size, points.start, points.end, progress)
    columns = next(filter(None, points.columns.values()), None)
    if columns is None:
        raise NotTracks(tr("There are no fixes: the GPX file has no points."))
    tracks = set(columns.get("track", ()))
    names_animals = len(tracks) > 1 and not any(map(_AUTOMATIC_NAME.search, tracks))
    header = ["animal" if names_animals and tag == "track" else tag for tag in columns]
    cells = list(columns.values())

    def chunks(wanted: Sequence[int], progress: Progress) -> Iterator[Chunk]:
        numbers = range(1, len(cells[0]) + 1)
        for rows in progress.batches(len(numbers), CHUNK_ROWS):
            yield Chunk({column: cells[column][rows] for column in wanted}, numbers[rows])

    return Table(name, header, chunks, code_page=code_page)
