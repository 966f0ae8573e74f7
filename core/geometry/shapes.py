"""A layer of points, lines or polygons as arrays in metres, whoever read it.

The toolbox imports it as it loads, so it must not need scipy.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np

from ..messages import InputError, tr
from ..progress import Progress
from ..results import Lines, Points
from .projection import Projector, reproject, working_crs

# The vertices of a point, a line or a ring, and whether it is a hole.
Part = tuple[Any, bool]
AnyShapes = TypeVar("AnyShapes", bound="Shapes")


@dataclass(frozen=True)
class Shapes:
    """The features of a layer that have a geometry.

    kind     "point", "line" or "polygon"
    paths    (n, 2) metres in `crs`: one for each point, part of a line, or ring of a polygon
    feature  for each path, the feature that it is part of, counted from 0
    hole     for each path, whether it is an inner ring
    columns  for each field, a value for each feature, with None for a blank
    """

    kind: str
    paths: list[np.ndarray]
    feature: np.ndarray
    hole: np.ndarray
    crs: str
    columns: Mapping[str, Sequence[Any]]

    @property
    def count(self) -> int:
        """The number of features."""
        return int(self.feature.max(initial=-1)) + 1

    def take(self: AnyShapes, features: np.ndarray) -> AnyShapes:
        """Only these features, which are given in rising order. They are numbered anew."""
        kept = np.flatnonzero(np.isin(self.feature, features))
        return replace(
            self,
            paths=[self.paths[index] for index in kept],
            feature=np.searchsorted(features, self.feature[kept]),
            hole=self.hole[kept],
            columns={name: [own[row] for row in features] for name, own in self.columns.items()},
        )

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
        alike = [field for field in self.columns if field.lower() == name.lower()]
        return self.columns[name if name in alike else alike[0]]


def line_shapes(paths: Sequence[np.ndarray], **columns: Sequence[Any]) -> Shapes:
    """Lines in metres, each of which is a feature."""
    return Shapes(
        "line", list(paths), np.arange(len(paths)), np.zeros(len(paths), bool), "", columns
    )


def place(
    name: str,
    features: Sequence[Sequence[Part]],
    own_crs: str,
    crs: str,
    projector: Projector,
    progress: Progress,
) -> tuple[list[np.ndarray], np.ndarray, np.ndarray, str]:
    """The `paths`, `feature`, `hole` and `crs` of the input `name`, from the parts of its features.

    With no `crs`, a metric one is chosen. Features with no part are left out, and counted.
    """
    kept = [parts for parts in features if parts]
    if len(features) and not kept:
        raise InputError(
            tr("{name} has no geometry. Choose a layer of points, lines or polygons.").format(
                name=name
            )
        )
    if len(kept) < len(features):
        progress.warn(
            tr("Features of {name} left out for having no geometry: {count:,}.").format(
                name=name, count=len(features) - len(kept)
            )
        )
    paths = [np.array(vertices, float)[:, :2] for parts in kept for vertices, _ in parts]
    feature = np.repeat(np.arange(len(kept)), np.array([*map(len, kept)], int))
    hole = np.array([is_hole for parts in kept for _, is_hole in parts], bool)
    if not paths:
        return paths, feature, hole, crs or own_crs
    if not own_crs:
        raise InputError(
            tr(
                "{name} has no coordinate reference system. Set one in the layer's "
                "properties, or with 'Assign projection'."
            ).format(name=name)
        )
    xy = np.concatenate(paths)
    crs = crs or working_crs(xy, own_crs, projector, progress)
    xy = reproject(xy, own_crs, crs, projector, progress)
    if not np.isfinite(xy).all():
        raise InputError(
            tr(
                "Part of {name} cannot be placed on the map of the study area. Check its "
                "CRS, or clip it to the study area."
            ).format(name=name)
        )
    return np.split(xy, np.cumsum([len(path) for path in paths])[:-1]), feature, hole, crs


def without_rejected(shapes: AnyShapes, progress: Progress) -> AnyShapes:
    """The features but for those whose field `review` says `rejected`, in any letter case."""
    if not shapes.has("review"):
        return shapes
    rejected = np.array([str(v).strip().lower() == "rejected" for v in shapes.column("review")])
    if not rejected.any():
        return shapes
    progress.info(
        tr("Rows left out because their 'review' is rejected: {count:,} of {total:,}.").format(
            count=rejected.sum(), total=len(rejected)
        )
    )
    return shapes.take(np.flatnonzero(~rejected))


def as_barriers(shapes: AnyShapes, progress: Progress, keep_rejected: bool = False) -> AnyShapes:
    """File formats disagree on which way rings run, so each is turned to have its inside left."""
    if not keep_rejected:
        shapes = without_rejected(shapes, progress)
    if shapes.kind == "point":
        raise InputError(tr("BARRIERS holds points. Choose a layer of lines or polygons."))
    if shapes.kind != "polygon":
        return shapes
    progress.info(
        tr("The barriers are the outlines of polygons. Left is inside, and right is outside.")
    )
    rings = []
    for ring, hole in zip(shapes.paths, shapes.hole):
        x, y = (ring - ring[0]).T
        clockwise = x[:-1] @ y[1:] < x[1:] @ y[:-1]
        rings.append(ring if clockwise == hole else ring[::-1])
    return replace(shapes, paths=rings)
