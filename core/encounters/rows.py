"""The rows of the ranking: each barrier or stretch, once for each group of fixes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..crossings.preparing import number_groups
from ..crossings.stretches import Stretches
from ..progress import Progress


def barrier_numbers(ids: Sequence[object]) -> np.ndarray:
    """For each feature, a number that it shares with those of the same id. A blank stands alone."""
    seen: dict[object, int] = {}
    keys = ((index,) if value in (None, "") else str(value) for index, value in enumerate(ids))
    return np.array([seen.setdefault(key, len(seen)) for key in keys], int)


class Rows:
    """They run stretch by stretch and then group by group, as in `measure_permeability`.

    barrier  for each path, in rising order, the barrier that it is part of
    group    for each fix, an index into `labels`, which is [None] when there are no groups
    """

    def __init__(
        self,
        paths: Sequence[np.ndarray],
        barrier: np.ndarray,
        segment_length: float | None,
        groups: np.ndarray | None,
        fixes: int,
        progress: Progress,
    ) -> None:
        self.barrier, self.grouped = barrier, groups is not None
        self.group, self.labels = np.zeros(fixes, np.int32), np.array([None])
        if groups is not None:
            self.group, self.labels = number_groups(np.asarray(groups), progress)
        self.stretches = Stretches(paths, barrier, segment_length, len(self.labels), progress)

    def __len__(self) -> int:
        return len(self.stretches) * len(self.labels)

    def at(self, path: np.ndarray, along: np.ndarray, fix: np.ndarray) -> np.ndarray:
        """The row for some places on the lines, each met from some fix."""
        return self.stretches.row_at(path, along) * len(self.labels) + self.group[fix]

    def of_groups(self) -> list[slice]:
        """The rows of each group."""
        return [slice(group, None, len(self.labels)) for group in range(len(self.labels))]

    def per_stretch(self, values: np.ndarray) -> np.ndarray:
        return np.repeat(values, len(self.labels))

    def per_group(self, values: np.ndarray) -> np.ndarray:
        return np.tile(values, len(self.stretches))

    def pieces(self, progress: Progress) -> tuple[list[np.ndarray], np.ndarray]:
        """The paths to draw, and the row that each belongs to."""
        count = len(self.labels)
        paths = [piece for piece in self.stretches.pieces(progress) for _ in range(count)]
        return paths, (self.stretches.row[:, None] * count + np.arange(count)).ravel()
