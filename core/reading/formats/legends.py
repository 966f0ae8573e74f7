"""The names of a raster's classes, from the files that QGIS and GDAL keep beside it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from ...messages import InputError
from ...progress import SILENT
from .markup import read_all

_NAME_COLUMN = re.compile("name|label|class|cover|descr", re.IGNORECASE)


def class_names(entries: Iterable[tuple[object, object]]) -> dict[int, str]:
    """From pairs of a value and its label, without the labels that only repeat a number.

    >>> class_names([("1", "Forest"), (2.0, "2"), (3, ""), (0.5, "Half")])
    {1: 'Forest'}
    """
    names = {}
    for value, label in entries:
        with suppress(ValueError):
            number, text = float(str(value)), str(label or "").strip()
            if number.is_integer() and not re.fullmatch(r"[-\d.,\s]*", text):
                names[int(number)] = text
    return names


def table_names(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> dict[int, str]:
    """From a raster attribute table. With no column of values, a row's number is its value."""
    lowered = [heading.lower() for heading in headings]
    values = [
        row[lowered.index("value")] if "value" in lowered else n for n, row in enumerate(rows)
    ]
    columns = sorted(range(len(headings)), key=lambda n: not _NAME_COLUMN.search(headings[n]))
    named = (class_names(zip(values, (row[column] for row in rows))) for column in columns)
    return next(filter(None, named), {})


def legend_beside(raster: Path) -> dict[int, str]:
    """From a QGIS style (.qml), or else GDAL's categories or attribute table (.aux.xml)."""
    entries: list[tuple[object, object]] = []
    texts: dict[str, list[str]] = {"Category": [], "Name": [], "F": []}

    def start(tag: str, attributes: dict[str, str]) -> None:
        if tag in ("paletteEntry", "item"):
            entries.append((attributes.get("value"), attributes.get("label")))

    for path in (raster.with_suffix(".qml"), raster.with_name(f"{raster.name}.aux.xml")):
        # Names are a courtesy: a damaged style must not stop the run.
        with suppress(OSError, InputError), path.open("rb") as file:
            size = path.stat().st_size
            read_all(file, size, start, lambda tag, text: texts.get(tag, []).append(text), SILENT)
    rows = list(zip(*[iter(texts["F"])] * len(texts["Name"])))
    return (
        class_names(entries)
        or class_names(enumerate(texts["Category"]))
        or table_names(texts["Name"], rows)
    )
