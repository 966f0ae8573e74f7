"""The one form in which files, layers and data frames reach the reader: columns of text."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from ..messages import InputError
from ..progress import Progress

CHUNK_ROWS = 20_000


class NotTracks(InputError):
    """A file is of another kind. In a folder it is passed over; a damaged track file is not."""


@dataclass(frozen=True)
class Options:
    """The user's settings. Whatever is empty is recognised from the data.

    x_field     with `y_field`, the columns of a table's coordinates
    date_order  "day", "month" or "year": what comes first in a date such as 01/02/03
    time_zone   of times that carry none: a name such as "Europe/Oslo", or "UTC+2"
    encoding    of text files that are not Unicode, such as "cp1250"
    sheet       the only sheet of a workbook to read
    keep        the name of a column to hand back with the tracks
    keep_all    hand back every column but those of the animal and the time
    """

    id_field: str = ""
    time_field: str = ""
    x_field: str = ""
    y_field: str = ""
    track_crs: str = ""
    date_order: str = ""
    time_zone: str = ""
    encoding: str = ""
    sheet: str = ""
    keep: str = ""
    keep_all: bool = False


@dataclass(frozen=True)
class Chunk:
    """Some consecutive rows.

    cells    the text of each column that was asked for, by its position
    lines    where the user finds each row: its line in the file, or its number in the layer
    xy       the points of a table that has geometry, with NaN for none
    skipped  rows that were passed over as not being data, by reason
    """

    cells: Mapping[int, Sequence[str]]
    lines: Sequence[int]
    xy: np.ndarray | None = None
    skipped: Counter[str] = field(default_factory=Counter)


@dataclass(frozen=True)
class Table:
    """`chunks(columns, progress)` reads the given columns, from the top each time it is called.

    name       for the animal when no column names it
    crs        of the geometry: empty when unknown, and None for a table without geometry
    units      the text under each heading, such as "dd/mm/yyyy"
    code_page  the encoding of the text, if it had to be guessed
    suffix     of the file, for messages
    """

    name: str
    header: Sequence[str]
    chunks: Callable[[Sequence[int], Progress], Iterator[Chunk]]
    crs: str | None = None
    units: dict[int, str] = field(default_factory=dict)
    code_page: str = ""
    suffix: str = ""

    def title(self) -> str:
        return self.name + self.suffix
