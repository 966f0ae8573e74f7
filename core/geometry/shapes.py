"""A layer of points, lines or polygons as arrays in metres, whoever read it.

The toolbox imports it as it loads, so it must not need scipy.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..messages import InputError, tr
from ..results import Lines, Points
from .cells import ranges

AnyShapes = TypeVar("AnyShapes", bound="Shapes")


class Part(NamedTuple):
    """A point, a line or a ring of a polygon, as it was read. `kind` is as in `Shapes`."""

    kind: str
    vertices: Any
    hole: bool = False


@dataclass(frozen=True)
class Shapes:
    """The features of a layer that have a geometry.

    kind     "point", "line" or "polygon". Among polygons, a path that is not closed is a line
    paths    (n, 2) metres in `crs`: one for each point, part of a line, or ring of a polygon
    feature  for each path, the feature that it is part of, counted from 0
    hole     for each path, whether it is an inner ring
    columns  for each field, a value for each feature, with None for a blank
    row      for each feature, its row in the layer, counted from 0
    widths   for each feature, the metres from side to side if it was made into a centre line
    width    the one of these that serves the whole layer best
    own_crs  that of the layer
    """

    kind: str
    paths: list[np.ndarray]
    feature: np.ndarray
    hole: np.ndarray
    crs: str
    columns: Mapping[str, Sequence[Any]]
    row: np.ndarray = field(default_factory=lambda: np.zeros(0, int))
    widths: np.ndarray = field(default_factory=lambda: np.zeros(0))
    width: float = 0.0
    own_crs: str = ""

    def __post_init__(self) -> None:
        if len(self.row) != self.count:
            object.__setattr__(self, "row", np.arange(self.count))
        if len(self.widths) != self.count:
            object.__setattr__(self, "widths", np.zeros(self.count))

    @property
    def count(self) -> int:
        """The number of features."""
        return int(self.feature.max(initial=-1)) + 1

    def take(self: AnyShapes, features: np.ndarray) -> AnyShapes:
        """Only these features, numbered anew in the order given. One may be given many times."""
        first = np.searchsorted(self.feature, features)
        counts = np.searchsorted(self.feature, features, "right") - first
        kept = ranges(first, counts)
        return replace(
            self,
            paths=[self.paths[index] for index in kept],
            feature=np.repeat(np.arange(len(features)), counts),
            hole=self.hole[kept],
            columns={name: [own[n] for n in features] for name, own in self.columns.items()},
            row=self.row[features],
            widths=self.widths[features],
        )

    def without(self: AnyShapes, names: Collection[str]) -> AnyShapes:
        """The same features, less some fields."""
        return replace(self, columns={n: own for n, own in self.columns.items() if n not in names})

    def bare(self) -> Points | Lines:
        """The geometry alone."""
        points = self.kind == "point"
        return Points(np.vstack([np.empty((0, 2)), *self.paths])) if points else Lines(self.paths)

    def has(self, name: str) -> bool:
        return name.lower() in map(str.lower, self.columns)

    def column(self, name: str) -> Sequence[Any]:
        """A field, in any letter case."""
        if not self.has(name):
            raise InputError(
                tr("The layer has no field '{name}'. Its fields are: {fields}.").format(
                    name=name, fields=", ".join(self.columns)
                )
            )
        alike = [own for own in self.columns if own.lower() == name.lower()]
        return self.columns[name if name in alike else alike[0]]


def line_shapes(paths: Sequence[np.ndarray], **columns: Sequence[Any]) -> Shapes:
    """Lines in metres, each of which is a feature."""
    return Shapes(
        "line", list(paths), np.arange(len(paths)), np.zeros(len(paths), bool), "", columns
    )
