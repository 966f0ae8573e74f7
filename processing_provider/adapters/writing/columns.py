"""A result's fields as named, typed columns, with those copied from an input."""

from __future__ import annotations

import datetime
import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFields
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime, QVariant

from ....core.results import for_reading, unused_name
from .sql import Packed, Same, Values, same_or_each

# Saved as a GeoPackage or SpatiaLite file, a layer loses each row that repeats a value in a field
# of these names, and all its rows if it has a field called geom.
_KEYS = ("fid", "ogc_fid")

_FIRST_DAY, _LAST_DAY = np.array(["1000-01-01", "9999-12-31"], "datetime64[D]").astype(np.int64)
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

    def for_sqlite(self, rows: slice) -> Values:
        """As `batch`, in the forms that SQLite takes fastest."""
        values = np.asanyarray(self.values[rows])
        if values.dtype.kind == "f":
            return values.tolist()
        if values.dtype.kind == "M" and (text := _iso_times(values)) is not None:
            return Packed(text, is_text=True)
        # Most text repeats itself, and is then spared the look at each value's type.
        if values.dtype.kind == "O" and isinstance(values[0], (str, type(None))):
            with suppress(TypeError):  # pandas cannot compare its missing values.
                if isinstance(same := same_or_each(values.tolist()), Same):
                    return same
        return self.batch(rows)


def _iso_times(times: np.ndarray) -> np.ndarray | None:
    """Rows of ASCII as in 2024-12-31T23:59:59.000Z, or None if a time cannot be written so."""
    days, rest = np.divmod(times.astype("datetime64[ms]").astype(np.int64), 86_400_000)
    if np.ma.is_masked(times) or days.min() < _FIRST_DAY or days.max() > _LAST_DAY:
        return None
    unique, index = np.unique(days, return_inverse=True)
    dates = unique.astype("datetime64[D]").astype("S10").view(np.uint8).reshape(-1, 10)
    text = np.tile(np.frombuffer(b"0000-00-00T00:00:00.000Z", np.uint8), (len(times), 1))
    text[:, :10] = dates[index]
    rest = rest.astype(np.int32)
    # From the milliseconds to the hours. The tens of seconds and of minutes count to six.
    for place in (22, 21, 20, 18, 17, 15, 14, 12, 11):
        rest, digit = np.divmod(rest, 6 if place in (17, 14) else 10)
        text[:, place] += digit.astype(np.uint8)
    return text


def columns_of(fields: dict[str, Any], copied: Copied | None) -> list[Column]:
    """The copied columns, then the result's own, which keep their names where the two clash."""
    taken: set[str] = set()
    own = [
        Column(unused_name(_free_name(name), taken), _kind(values), values)
        for name, values in for_reading(fields).items()
    ]
    return (_copied_columns(copied, taken) if copied is not None else []) + own


def _kind(values: Any) -> str:
    """The field type for an array. An array of objects gets the type that they all share."""
    if values.dtype.kind != "O":
        return _ARRAY_KINDS.get(values.dtype.kind, "text")
    types = set()
    for value in (value for value in values if value is not None):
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
        names = [_free_name(field.name())]
        # Where each feature gives one row, its key is still a key, and scripts may join on it.
        if field.name().lower() in _KEYS and _is_key(values[index]):
            names.insert(0, field.name())
        columns += [Column(unused_name(name, taken), kind, values[index]) for name in names]
    return columns


def _free_name(name: str) -> str:
    return f"src_{name}" if name.lower() in (*_KEYS, "geom") else name


def _is_key(values: np.ndarray) -> bool:
    return all(isinstance(value, int) for value in values) and len(set(values)) == len(values)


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
