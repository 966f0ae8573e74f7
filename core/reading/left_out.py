"""The rows that were left out, fetched again from their tables as they were written."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..progress import Progress
from .cells import taken
from .fixes import Ledger
from .table import Table, free_name

OWN_FIELDS = ("reason", "file", "line")


def left_out_rows(
    tables: Sequence[Table], ledger: Ledger, progress: Progress
) -> dict[str, np.ndarray]:
    """`OWN_FIELDS` and the tables' columns, as text. `ledger` covers the tables end to end."""
    parts = list(_parts(tables, ledger, progress))
    fields = {}
    for name in dict.fromkeys([*OWN_FIELDS, *(name for part in parts for name in part)]):
        progress(1)
        cells = [cell for part in parts for cell in part.get(name, [None] * len(part["line"]))]
        fields[name] = np.array(cells, np.int64 if name == "line" else object)
    return fields


def _parts(
    tables: Sequence[Table], ledger: Ledger, progress: Progress
) -> Iterator[dict[str, Sequence[Any]]]:
    first = 0
    for index, table in enumerate(tables):
        names = list(OWN_FIELDS)
        for column, heading in enumerate(table.header):
            names.append(free_name(heading or f"column_{column + 1}", names))
        part = progress.part(index / len(tables), (index + 1) / len(tables))
        for chunk in table.chunks(range(len(table.header)), part):
            rows = np.flatnonzero(~ledger.usable[first : first + len(chunk.lines)])
            found: dict[str, Sequence[Any]] = {
                "reason": ledger.texts(first + rows).tolist(),
                "file": [table.title()] * len(rows),
                "line": [chunk.lines[row] for row in rows.tolist()],
            }
            for column, name in enumerate(names[len(OWN_FIELDS) :]):
                found[name] = [cell or None for cell in taken(chunk.cells[column], rows)]
            if chunk.xy is not None:
                for axis, values in zip("xy", chunk.xy[rows].T):
                    found[free_name(axis, names, "_geom")] = values.tolist()
            yield found
            first += len(chunk.lines)
            if chunk.skipped:
                lines, reasons, texts = zip(*chunk.skipped)
                titles, text = [table.title()] * len(lines), free_name("text", names, "_line")
                yield {"reason": reasons, "file": titles, "line": lines, text: texts}
