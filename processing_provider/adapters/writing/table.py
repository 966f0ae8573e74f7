"""A result as rows of typed values, ready for any kind of output."""

from __future__ import annotations

import copy
import datetime
import json
import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime, QVariant

from ....core.progress import Progress
from ....core.results import Lines, Points

BATCH = 20_000
NO_GEOMETRY = "NoGeometry"

_ARRAY_KINDS = {"f": "real", "i": "long", "u": "long", "b": "boolean", "M": "datetime"}
# By the numbers that QVariant.Type (Qt 5) and QMetaType.Type (Qt 6) share.
FIELD_TYPES = {
    "boolean": 1,
    "integer": 2,
    "long": 4,
    "real": 6,
    "text": 10,
    "binary": 12,
    "date": 14,
    "time": 15,
    "datetime": 16,
}
_FIELD_KINDS = {3: "long", 5: "long", **{code: kind for kind, code in FIELD_TYPES.items()}}


class Copied(NamedTuple):
    """Attributes of an input layer: output row i gets `rows[index[i]]`, or NULLs for index -1."""

    fields: QgsFields
    rows: Sequence[Sequence[Any]]  # QgsFeature.attributes() of each input feature
    index: Sequence[int] | np.ndarray  # type: ignore[assignment]


@dataclass(frozen=True)
class Column:
    name: str
    kind: str  # a key of FIELD_TYPES
    values: Any  # a numpy array, masked or not, or a pandas array

    def batch(self, rows: slice) -> list[Any]:
        """Plain Python values, with None for NULL, and dates and times as ISO 8601 text."""
        values = np.asanyarray(self.values[rows])
        if values.dtype.kind == "M":
            text = np.datetime_as_string(values, unit="ms", timezone="UTC").astype(object)
            text[np.isnat(values)] = None
            return text.tolist()
        plain = values.tolist()
        if values.dtype.kind == "f" and np.isnan(values).any():
            return [value if value == value else None for value in plain]
        if values.dtype.kind == "O" and not set(map(type, plain)) <= {str, type(None)}:
            plain = [_plain(value) for value in plain]
            if self.kind == "text":
                return [None if value is None else str(value) for value in plain]
        return plain


class Table:
    """`owners[i]` is the row that path i belongs to, when rows have several paths or none."""

    def __init__(
        self, result: Points | Lines, copied: Copied | None = None, owners: np.ndarray | None = None
    ) -> None:
        self.result = result
        own = [Column(name, _kind(values), values) for name, values in result.fields.items()]
        taken: set[str] = set()
        own = [Column(unused_name(c.name, taken), c.kind, c.values) for c in own]
        self.columns = (_copied_columns(copied, taken) if copied is not None else []) + own
        self.geometry = "Point" if isinstance(result, Points) else "LineString"
        self._parts: list[list[np.ndarray]] = []
        if isinstance(result, Lines):
            if owners is None:
                self._parts = [[path] for path in result.paths]
            else:
                self._parts = [[] for _ in range(len(self.columns[0].values))]
                for owner, path in zip(owners, result.paths):
                    self._parts[owner].append(path)
            if any(len(parts) > 1 for parts in self._parts):
                self.geometry = "MultiLineString"

    @classmethod
    def without_geometry(cls, fields: dict[str, np.ndarray]) -> Table:
        table = cls(Lines([], fields), owners=np.empty(0, int))
        table.geometry = NO_GEOMETRY
        return table

    def __len__(self) -> int:
        return len(self.result if isinstance(self.result, Points) else self._parts)

    def with_columns(self, columns: list[Column]) -> Table:
        table = copy.copy(self)
        table.columns = columns
        return table

    def geometry_columns(self) -> list[Column]:
        """The geometry as fields, for a format that has no other place for it."""
        taken = {column.name.lower() for column in self.columns}
        if isinstance(self.result, Points):
            return [
                Column(unused_name(name, taken), "real", values)
                for name, values in zip("XY", self.result.xy.T)
            ]
        texts = [wkb and geometry_from(wkb).asWkt(3) for wkb in self.wkb(slice(None))]
        return [Column(unused_name("WKT", taken), "text", np.array(texts, object))]

    def batches(self, progress: Progress) -> Iterator[slice]:
        return progress.batches(len(self), BATCH)

    def extent(self) -> list[float]:
        """West, east, south and north; empty when there is no geometry."""
        return _box([self.result.xy] if isinstance(self.result, Points) else self.result.paths)

    def boxes(self) -> list[list[float]]:
        """The extent of each row."""
        if isinstance(self.result, Points):
            return np.repeat(self.result.xy, 2, axis=1).tolist()
        return [_box(parts) for parts in self._parts]

    def wkb(self, rows: slice, header: bytes = b"") -> list[bytes | None]:
        """Each row's geometry as well-known binary, after `header`."""
        if isinstance(self.result, Points):
            xy = self.result.xy[rows]
            start = np.frombuffer(header + struct.pack("<BI", 1, 1), np.uint8)
            records = np.empty((len(xy), len(start) + 16), np.uint8)
            records[:, : len(start)] = start
            records[:, len(start) :] = np.ascontiguousarray(xy, "<f8").view(np.uint8)
            return records.view(f"V{records.shape[1]}").ravel().tolist()
        return [header + self._line_wkb(parts) if parts else None for parts in self._parts[rows]]

    def _line_wkb(self, parts: list[np.ndarray]) -> bytes:
        lines = b"".join(
            struct.pack("<BII", 1, 2, len(path)) + np.asarray(path, "<f8").tobytes()
            for path in parts
        )
        if self.geometry == "LineString":
            return lines
        return struct.pack("<BII", 1, 5, len(parts)) + lines


def geometry_from(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def unused_name(name: str, taken: set[str]) -> str:
    """The name, numbered if `taken` holds it in any letter case. It is added to `taken`."""
    unused, count = name or "field", 1
    while unused.lower() in taken:
        count += 1
        unused = f"{name or 'field'}_{count}"
    taken.add(unused.lower())
    return unused


def _box(paths: Sequence[np.ndarray]) -> list[float]:
    xy = np.vstack([np.empty((0, 2)), *paths])
    return [float(end(axis)) for axis in xy.T for end in (np.min, np.max)] if len(xy) else []


def _kind(values: Any) -> str:
    """The field type for an array. An array of objects gets the type that they all share."""
    if values.dtype.kind != "O":
        return _ARRAY_KINDS.get(values.dtype.kind, "text")
    types = set()
    for value in values:
        if isinstance(value, str):
            return "text"
        if _plain(value) is not None:
            types.add(type(value.item() if isinstance(value, np.generic) else value))
    for kind, allowed in (
        ("text", set()),
        ("boolean", {bool}),
        ("long", {int}),
        ("real", {int, float}),
        ("date", {QDate, datetime.date}),
        ("time", {QTime, datetime.time}),
        ("datetime", {QDateTime, datetime.datetime}),
    ):
        if types <= allowed:
            return kind
    return "text"


def _copied_columns(copied: Copied, taken: set[str]) -> list[Column]:
    columns = []
    for position, field in enumerate(copied.fields):
        values = np.full(len(copied.rows) + 1, None, object)
        for row, attributes in enumerate(copied.rows):
            values[row] = _plain(attributes[position])
        code = getattr(field.type(), "value", field.type())
        kind = _FIELD_KINDS.get(int(code), "text")
        index = np.asarray(copied.index, int)
        columns.append(Column(unused_name(field.name(), taken), kind, values[index]))
    return columns


def _plain(value: Any) -> Any:
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or isinstance(value, (str, int, bytes)):
        return value
    if isinstance(value, float):
        return value if value == value else None
    if isinstance(value, (QVariant, QDate, QTime, QDateTime, QByteArray)) and value.isNull():
        return None
    if isinstance(value, QDate):
        return value.toString(Qt.DateFormat.ISODate)
    if isinstance(value, (QTime, QDateTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    if isinstance(value, QByteArray):
        return bytes(value)
    if isinstance(value, (list, dict)):
        return json.dumps(value, ensure_ascii=False, default=str)
    if type(value).__name__ in ("NAType", "NaTType"):  # the missing values of pandas
        return None
    if isinstance(value, (datetime.date, datetime.time)):
        return value.isoformat()
    return str(value)
