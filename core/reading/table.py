"""The one form in which files, layers and data frames reach the reader: columns of text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from ..messages import InputError, tr
from ..progress import Progress

CHUNK_ROWS = 20_000


class NotTracks(InputError):
    """A file is of another kind. In a folder it is passed over; a damaged track file is not."""


def unreadable_layer() -> InputError:
    return InputError(
        tr(
            "The file cannot be opened: it is incomplete, protected by a password, not what its "
            "name says, or in a format that this installation lacks. Copy it again, or save it "
            "as CSV or GeoPackage."
        )
    )


@dataclass(frozen=True)
class Options:
    """The user's settings. Whatever is empty is recognised from the data.

    x_field     with `y_field`, the columns of a table's coordinates
    date_order  "day", "month" or "year": what comes first in a date such as 01/02/03
    time_zone   of times that carry none: a name such as "Europe/Oslo", or "UTC+2"
    encoding    of text files that are not Unicode, such as "cp1250"
    period      the only time to keep, as `read_period` reads it
    sheet       the only sheet of a workbook to read
    keep        the name of a column to hand back with the tracks
    keep_all    hand back every column but those of the animal and the time

    keep_present   the names of more columns to hand back, if the table has them
    keep_doubtful  keep the fixes that could be read, but were judged not to be the animal's
    list_left_out  hand back the rows that were left out
    scope          what has narrowed the rows already, as pairs for `Audit.scope`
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
    keep_present: tuple[str, ...] = ()
    keep_doubtful: bool = False
    list_left_out: bool = False
    period: str = ""
    scope: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Chunk:
    """Some consecutive rows.

    cells    the text of each column that was asked for, by its position
    lines    where the user finds each row: its line in the file, or its number in the layer
    xy       the points of a table that has geometry, with NaN for none
    skipped  the line, the reason and the text of each row that is not data
    """

    cells: Mapping[int, Sequence[str]]
    lines: Sequence[int]
    xy: np.ndarray | None = None
    skipped: Sequence[tuple[int, str, str]] = ()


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


def free_name(name: str, taken: Iterable[str], ending: str = "_in") -> str:
    """A name for a column of an output, with `ending` after it if it is `taken` in any case."""
    # A GeoPackage takes fid for the identity of its rows, and geopandas takes geometry for theirs.
    used = {"fid", "geom", "geometry", *map(str.lower, taken)}
    while name.lower() in used:
        name += ending
    return name
