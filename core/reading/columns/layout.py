"""What each column of a table is for, from its heading and its first rows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from ...geometry.projection import Projector
from ...messages import tr
from ...progress import Progress
from ..cells import is_blank
from ..headings import find_column, listed, named_column, words
from ..table import NotTracks, Options, Table
from ..times.time_columns import TimeColumns, time_columns
from .animals import Rank, animal_columns, study_columns
from .flags import Flags
from .position_columns import Position, position_columns

SAMPLE_CELLS = 200


@dataclass
class Layout:
    """`positions` and `times` are the ways to read them, the best first; `kept` is by new name."""

    sample: dict[int, list[str]]
    positions: list[Position]
    times: list[TimeColumns]
    animals: dict[int, Rank]
    studies: dict[str, int]
    flags: Flags
    kept: dict[str, int]
    is_animal_given: bool

    def labels(self) -> list[int]:
        """The columns that are read as names, besides those of the animal."""
        return [*self.studies.values(), *self.flags.sensors]


def recognise(table: Table, options: Options, projector: Projector, progress: Progress) -> Layout:
    header = table.header
    sample = _sample(table, progress)
    positions = []
    if table.crs is None:
        positions = _positions(table, sample, options, projector)
    if sample is None:
        raise NotTracks(tr("There are no fixes: the table has no rows."))

    time_field, id_field = options.time_field, options.id_field
    is_imported = (
        table.crs is not None
        and list(header[:3]).count("animal") == list(header[:3]).count("time") == 1
    )
    if is_imported:
        # A layer from Import tracks, whose other columns have been weighed already.
        time_field, id_field = time_field or "time", id_field or "animal"
    times = time_columns(header, sample, named_column(header, time_field) if time_field else None)
    animals = {named_column(header, id_field): Rank.ANIMAL} if id_field else animal_columns(header)
    kept = _kept(header, options)
    studies = study_columns(header)
    return Layout(sample, positions, times, animals, studies, Flags(header), kept, bool(id_field))


def _kept(header: Sequence[str], options: Options) -> dict[str, int]:
    kept: dict[str, int] = {}
    for column, heading in enumerate(header if options.keep_all else ()):
        name = heading or f"column_{column + 1}"
        kept[name + f"_{column + 1}" * (name in kept)] = column
    for name in options.keep_present:
        found = find_column(header, name)
        if found is not None:
            kept[name] = found
    if options.keep:
        kept[options.keep] = named_column(header, options.keep)
    return kept


def _positions(
    table: Table, sample: dict[int, list[str]] | None, options: Options, projector: Projector
) -> list[Position]:
    if options.x_field:
        names = options.x_field, options.y_field
        x, y = (named_column(table.header, name, NotTracks) for name in names)
        return [Position(x, y)]
    projected = bool(options.track_crs) and projector.unit(options.track_crs) != "degree"
    positions = position_columns(table.header, sample, projected)
    if not positions or (_is_a_fix(table.header) and not position_columns(table.header)):
        raise _no_coordinates(table)
    return positions


def _sample(table: Table, progress: Progress) -> dict[int, list[str]] | None:
    """The first filled cells of each column, or None if there are no rows."""
    for chunk in table.chunks(range(len(table.header)), progress):
        if len(chunk.lines):
            return {
                column: list(islice((c.strip() for c in cells if not is_blank(c)), SAMPLE_CELLS))
                for column, cells in chunk.cells.items()
            }
    return None


def _is_a_fix(header: Sequence[str]) -> bool:
    """Whether what was taken for the headings holds a pair of coordinates."""
    return len(re.findall(r"\d[.,]\d{3}|\b\d{6}", " ".join(header))) >= 2


def _no_coordinates(table: Table) -> NotTracks:
    if any({"deploy", "on"} <= words(heading) for heading in table.header):
        return NotTracks(
            tr(
                "This is a table of deployments (reference data), not a track file: it has no "
                "coordinates of fixes. Choose the file with the GPS locations."
            )
        )
    if _is_a_fix(table.header):
        return NotTracks(
            tr(
                "The table has no header row: its first line is already a fix, so nothing tells "
                "latitude from longitude. Add a row of headings above it, such as "
                "animal,time,latitude,longitude, in the order of your columns."
            )
        )
    return NotTracks(
        tr(
            "No coordinates were found. The table needs a row of headings with longitude and "
            "latitude, x and y, or a WKT geometry; for other headings, use Import tracks with "
            "X_FIELD and Y_FIELD. Its columns are: {columns}."
        ).format(columns=listed(table.header))
    )
