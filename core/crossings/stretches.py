"""The pieces of line that get a row each: whole features, or stretches of them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry.cells import expand
from ..geometry.paths import distances_along, points_at
from ..messages import InputError, tr
from ..progress import Progress
from .network import path_lengths

MOST_ROWS = 500_000


class Stretches:
    """Each path cut into equal pieces of at most `length`; with no length, a row per feature.

    row      for each piece, its row
    feature  for each row, its feature
    fields   for each row, its length and, for a stretch, where along its feature it starts
    """

    def __init__(
        self,
        paths: Sequence[np.ndarray],
        feature: np.ndarray,
        length: float | None,
        groups: int,
        progress: Progress,
    ) -> None:
        self._paths = paths
        self._lengths = lengths = path_lengths(paths, progress)
        features = int(feature.max()) + 1
        counts = np.maximum(np.ceil(lengths / length - 1e-9), 1) if length else np.ones(len(paths))
        _check_rows(counts.sum() if length else features, groups, lengths, bool(length))
        self._counts = counts.astype(int)
        self._first = np.cumsum(self._counts) - self._counts
        path, rank = expand(self._counts)
        size = (lengths / self._counts)[path]
        if length:
            self.row, self.feature = np.arange(len(path)), feature[path]
            before = np.cumsum(lengths) - lengths
            before -= before[np.searchsorted(feature, feature)]
            self.fields = {"from_m": before[path] + rank * size, "length_m": size}
        else:
            self.row, self.feature = feature, np.arange(features)
            self.fields = {"length_m": np.bincount(feature, size)}

    def __len__(self) -> int:
        return len(self.feature)

    def row_at(self, path: np.ndarray, along: np.ndarray) -> np.ndarray:
        rank = (along / self._lengths[path] * self._counts[path]).astype(int)
        return self.row[self._first[path] + np.minimum(rank, self._counts[path] - 1)]

    def pieces(self, progress: Progress) -> list[np.ndarray]:
        pieces = []
        for done, (path, count) in enumerate(zip(self._paths, self._counts)):
            progress(done / len(self._paths))
            pieces += [path] if count == 1 else _cut(path, count)
        return pieces


def _cut(path: np.ndarray, count: int) -> list[np.ndarray]:
    along = distances_along(path)
    marks = np.linspace(0, along[-1], count + 1)
    places = np.union1d(along, marks)
    vertices = points_at(path, places)
    at = np.searchsorted(places, marks).tolist()
    return [vertices[first : last + 1] for first, last in zip(at, at[1:])]


def _check_rows(rows: float, groups: int, lengths: np.ndarray, cut: bool) -> None:
    if rows * groups <= MOST_ROWS or (groups == 1 and rows <= len(lengths)):
        return
    spare = MOST_ROWS // groups - len(lengths)
    if cut and spare > 0:
        raise InputError(
            tr(
                "Stretches this short would make {rows:,.0f} rows, and the limit is {most:,}. "
                "Set SEGMENT_LENGTH to {length:,.0f} m or more; a few step lengths is usual."
            ).format(rows=rows * groups, most=MOST_ROWS, length=np.ceil(lengths.sum() / spare))
        )
    raise InputError(
        tr(
            "{lines:,} lines in {groups:,} groups would make more than {most:,} rows. Clip the "
            "barriers to the study area, leave SEGMENT_LENGTH blank, or choose a GROUP_FIELD "
            "with few values, such as season or sex."
        ).format(lines=len(lengths), groups=groups, most=MOST_ROWS)
    )
