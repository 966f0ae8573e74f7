"""What GPX and KML share: points with named values, gathered from XML into a table."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, Protocol

from ...progress import Progress
from ..limits import MAX_COLUMNS, check_rows
from ..table import CHUNK_ROWS, Chunk, Options, Table
from .encoding import STRAY_BYTES, text_encoding
from .markup import read_all

_OTHER_ENCODING = re.compile(rb"""\0|encoding=["'](?!utf-?8)""", re.IGNORECASE)
# Loggers name each bout of one animal after its date, or just number it.
_AUTOMATIC_NAME = re.compile(
    r"\d{6}|\d[-/.:]\d\d?[-/.: ]\d|\d\d:\d\d|^(active log|track|trip|segment|log)\b|^$",
    re.IGNORECASE,
)


class Handler(Protocol):
    def start(self, tag: str, attributes: dict[str, str]) -> None: ...

    def end(self, tag: str, text: str) -> None: ...


def parse(path: Path, handler: Handler, options: Options, progress: Progress) -> str:
    """Send a whole file through `handler`, and return its code page if that was guessed."""
    code_page = ""
    with path.open("rb") as file:
        source: Any = file
        # Loggers write in the computer's code page while they declare UTF-8, or nothing.
        if not _OTHER_ENCODING.search(file.peek(200)[:200]):
            encoding, is_guess = text_encoding(path, options.encoding, progress)
            source = codecs.EncodedFile(file, "utf-8", encoding, STRAY_BYTES)
            code_page = encoding * is_guess
        read_all(source, path.stat().st_size, handler.start, handler.end, progress)
    return code_page


class PointColumns:
    """Points as columns of text. A "track" column names the animals, if its names are not dates."""

    def __init__(self) -> None:
        self.columns: dict[str, list[str]] = {}
        self.count = 0

    def add(self, point: Mapping[str, str]) -> None:
        check_rows(self.count)
        for name in point:
            if name not in self.columns and len(self.columns) < MAX_COLUMNS:
                self.columns[name] = [""] * self.count
        for name, cells in self.columns.items():
            cells.append(point.get(name, ""))
        self.count += 1

    def table(self, name: str, code_page: str) -> Table:
        tracks = set(self.columns.get("track", ()))
        names_animals = len(tracks) > 1 and not any(map(_AUTOMATIC_NAME.search, tracks))
        header = ["animal" if names_animals and tag == "track" else tag for tag in self.columns]
        cells, numbers = list(self.columns.values()), range(1, self.count + 1)

        def chunks(wanted: Sequence[int], progress: Progress) -> Iterator[Chunk]:
            for rows in progress.batches(len(numbers), CHUNK_ROWS):
                yield Chunk({column: cells[column][rows] for column in wanted}, numbers[rows])

        return Table(name, header, chunks, code_page=code_page)
