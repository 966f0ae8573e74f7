"""The ways to sum stretches and groups of steps into the rows of a table."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .stretches import Stretches


class Table(NamedTuple):
    """Rows run part by part and then, if `by_group`, group by group.

    part  for each of the `stretches`, what it is summed into: itself, its line, or the whole map
    """

    stretches: Stretches
    part: np.ndarray
    groups: int
    by_group: bool = True

    @property
    def each(self) -> int:
        """The rows of one part."""
        return self.groups if self.by_group else 1

    @property
    def rows(self) -> int:
        return (int(self.part.max()) + 1) * self.each

    def row_at(self, path: np.ndarray, along: np.ndarray, group: np.ndarray) -> np.ndarray:
        """The row for some places on the lines, each met by a step of some group."""
        return self.part[self.stretches.row_at(path, along)] * self.each + group * self.by_group

    def family(self) -> np.ndarray:
        """For each row, its group."""
        return np.arange(self.rows) % self.each

    def kilometres(self) -> np.ndarray:
        """For each row, the length of its lines."""
        return np.bincount(self.part, self.stretches.fields["length_m"]).repeat(self.each) / 1000

    def within(self, larger: Table) -> np.ndarray:
        """For each row, the row of a `larger` table that holds it."""
        part = np.zeros(self.rows // self.each, int)
        part[self.part] = larger.part
        return part.repeat(self.each) * larger.each + self.family() * larger.by_group
