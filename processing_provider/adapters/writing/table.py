"""A result as rows of typed values, ready for any kind of output."""

from __future__ import annotations

import copy
import struct
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry

from ....core.progress import Progress
from ....core.results import Lines, Points, unused_name
from .columns import Column, Copied, columns_of
from .sql import Packed

BATCH = 20_000
NO_GEOMETRY = "NoGeometry"


class Table:
    """`owners[i]` is the row that path i belongs to, when rows have several paths or none."""

    def __init__(
        self, result: Points | Lines, copied: Copied | None = None, owners: np.ndarray | None = None
    ) -> None:
        self.result = result
        self.columns = columns_of(result.fields, copied)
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

    def boxes(self) -> np.ndarray:
        """The extent of each row in 32-bit numbers, or NaN where it has no geometry."""
        if isinstance(self.result, Points):
            return self.result.xy.astype(np.float32).take([0, 0, 1, 1], axis=1)
        sizes = np.array([sum(map(len, parts)) for parts in self._parts], int)
        boxes, drawn = np.full((len(sizes), 4), np.nan, np.float32), sizes > 0
        if drawn.any():
            xy = np.concatenate([path for parts in self._parts for path in parts])
            starts = (np.cumsum(sizes) - sizes)[drawn]
            boxes[drawn, 0::2] = np.minimum.reduceat(xy, starts)
            boxes[drawn, 1::2] = np.maximum.reduceat(xy, starts)
        return boxes

    def wkb(self, rows: slice, header: bytes = b"") -> list[bytes | None]:
        """Each row's geometry as well-known binary, after `header`."""
        values = self.wkb_for_sqlite(rows, header)
        if isinstance(values, Packed):
            return values.rows.view(f"V{values.rows.shape[1]}").ravel().tolist()
        return values

    def wkb_for_sqlite(self, rows: slice, header: bytes) -> Packed | list[bytes | None]:
        if isinstance(self.result, Points):
            xy = self.result.xy[rows]
            start = np.frombuffer(header + struct.pack("<BI", 1, 1), np.uint8)
            records = np.empty((len(xy), len(start) + 16), np.uint8)
            records[:, : len(start)] = start
            records[:, len(start) :] = np.ascontiguousarray(xy, "<f8").view(np.uint8)
            return Packed(records)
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


def _box(paths: Sequence[np.ndarray]) -> list[float]:
    xy = np.vstack([np.empty((0, 2)), *paths])
    return [float(end(axis)) for axis in xy.T for end in (np.min, np.max)] if len(xy) else []
