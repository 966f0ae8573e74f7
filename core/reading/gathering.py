"""Reads several tables as one study: the files of a folder, or the sheets of a workbook."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geometry.projection import Projector
from ..messages import InputError, tr
from ..progress import Progress
from .attributes import Attribute
from .cells import label
from .fixes import Fixes, Names
from .formats.files import reading
from .limits import check_rows
from .one_table import read_fixes
from .table import CHUNK_ROWS, NotTracks, Options, Table
from .times.day_order import AmbiguousDates


def read_tables(
    tables: Sequence[Table],
    passed_over: list[NotTracks],
    options: Options,
    projector: Projector,
    progress: Progress,
) -> list[Fixes]:
    """The fixes of each table that holds tracks. The others are added to `passed_over`."""
    read: dict[int, Fixes] = {}
    ambiguous: dict[int, AmbiguousDates] = {}
    rows = 0
    for index, table in enumerate(tables):
        part = progress.part(index / len(tables), (index + 1) / len(tables))
        try:
            with reading(table.title()):
                read[index] = read_fixes(table, options, projector, part)
            rows += len(read[index].xy)
            check_rows(rows)
        except NotTracks as error:
            passed_over.append(error)
        except AmbiguousDates as error:
            ambiguous[index] = error

    # Files with the same headings are one export, and so their dates are one column.
    settled = [(list(fixes.table.header), fixes.date_order) for fixes in read.values()]
    for index, doubt in ambiguous.items():
        table = tables[index]
        orders = {order for header, order in settled if order and header == list(table.header)}
        if len(orders) != 1:
            raise doubt
        with reading(table.title()):
            like_others = replace(options, date_order=orders.pop())
            read[index] = read_fixes(table, like_others, projector, progress.part(1, 1))
        read[index].warnings.append(
            tr("Day and month were taken in the same order as in the other files.")
        )

    found = [read[index] for index in sorted(read)]
    if not found:
        raise _nothing_found(passed_over)
    timed = [fixes for fixes in found if fixes.time is not None]
    for fixes in found:
        if timed and fixes.time is None:
            passed_over.append(
                NotTracks(tr("{file}: It has no times.").format(file=fixes.table.title()))
            )
    return timed or found


def _nothing_found(passed_over: Sequence[NotTracks]) -> InputError:
    if len(passed_over) == 1:
        return passed_over[0]
    message = tr("No tracks were found. Choose a CSV, xlsx, GPX, GeoPackage or shapefile of fixes.")
    return InputError("\n".join([message, *map(str, passed_over[:5])]))


def joined_animals(found: Sequence[Fixes]) -> Names:
    """The animal of each row of all tables. A table with no animal column is its own animal."""
    stems = Counter(fixes.table.name.rpartition("/")[2] for fixes in found if fixes.animal is None)
    animals = []
    for fixes in found:
        stem = fixes.table.name.rpartition("/")[2]
        own = stem if stems[stem] == 1 else fixes.table.name
        animals.append(fixes.animal or _throughout(fixes, label(own) or own))
    return _joined_names(animals)


def origins(found: Sequence[Fixes]) -> list[tuple[Names, bool]]:
    """The study, species and file of each row, where there are several; False marks the file."""
    ways = []
    for kind in ("study", "species"):
        parts = [fixes.studies.get(kind) or _throughout(fixes, None) for fixes in found]
        if len({name for part in parts for name in part.names}) > 1:
            ways.append((_joined_names(parts), True))
    if len(found) > 1:
        ways.append((_joined_names([_throughout(own, own.table.name) for own in found]), False))
    return ways


def _throughout(fixes: Fixes, name: str | None) -> Names:
    return Names(np.full(len(fixes.xy), 0 if name else -1, np.int8), [name] if name else [])


def _joined_names(parts: Sequence[Names]) -> Names:
    names = sorted({name for part in parts for name in part.names})
    code = {name: index for index, name in enumerate(names)}
    codes = [np.array([*map(code.get, p.names), -1], np.int32)[p.codes] for p in parts]
    return Names(joined(codes), names)


def joined_attributes(
    found: Sequence[Fixes], as_text: bool, progress: Progress
) -> dict[str, np.ndarray]:
    """The kept columns over all rows of all tables, blank where a table lacks the column."""
    names = list(dict.fromkeys(name for fixes in found for name in fixes.attributes))
    columns = {}
    for index, name in enumerate(names):
        whole = Attribute()
        for fixes in found:
            if name in fixes.attributes:
                whole.extend(fixes.attributes.pop(name))
            else:
                for start in range(0, len(fixes.xy), CHUNK_ROWS):
                    whole.add([""] * min(CHUNK_ROWS, len(fixes.xy) - start))
        part = progress.part(index / len(names), (index + 1) / len(names))
        columns[name] = whole.texts(part) if as_text else whole.typed(part)
    return columns


def joined(arrays: Sequence[np.ndarray]) -> np.ndarray:
    """Arrays end to end, without copying a lone one."""
    return arrays[0] if len(arrays) == 1 else np.concatenate(arrays)
