"""A layer of barriers as the tools of this package take it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..reading.headings import named_column


class BarrierMap(NamedTuple):
    """Lines in metres, with their attributes.

    feature  for each path, in rising order, the feature it is part of
    fields   for each feature a number, a text or a date, with None for a blank
    """

    paths: Sequence[np.ndarray]
    feature: np.ndarray
    fields: Mapping[str, Sequence[Any]]

    def field(self, name: str) -> Sequence[Any]:
        """A field, in any letter case. One that is absent is refused, with a list of the others."""
        names = list(self.fields)
        return self.fields[names[named_column(names, name)]]


def barrier_map(paths: Sequence[np.ndarray], **fields: Sequence[Any]) -> BarrierMap:
    """A map in which each path is a feature."""
    return BarrierMap(paths, np.arange(len(paths)), fields)
