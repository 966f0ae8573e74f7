"""Polygons as users draw them, which may touch, overlap or cross themselves, as valid areas."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from shapely.geometry import LineString, Polygon
from shapely.ops import polygonize, unary_union


def dissolve(rings: Sequence[np.ndarray], hole: np.ndarray) -> list[np.ndarray]:
    """The rings of the union of some polygons. Each outline is followed by its holes."""
    outlines = np.flatnonzero(~hole).tolist()
    areas = [area_of(rings[first:end]) for first, end in zip(outlines, [*outlines[1:], len(hole)])]
    return [ring for part in parts_of(unary_union(areas)) for ring in rings_of(part)]


def area_of(rings: Sequence[np.ndarray]) -> Any:
    """What lies inside the first ring and outside the others, as a valid shapely geometry."""
    if min(map(len, rings)) > 3 and (polygon := Polygon(rings[0], list(rings[1:]))).is_valid:
        return polygon
    return _enclosed(rings[0]).difference(unary_union([_enclosed(ring) for ring in rings[1:]]))


def parts_of(area: Any) -> list[Any]:
    """The single polygons in any shapely geometry."""
    return [part for part in getattr(area, "geoms", [area]) if part.area > 0]


def rings_of(polygon: Any) -> list[np.ndarray]:
    """The outline of a shapely polygon, then its holes."""
    return [np.array(ring.coords) for ring in (polygon.exterior, *polygon.interiors)]


def contains(area: Any, xy: np.ndarray) -> np.ndarray:
    """Whether each point lies inside a shapely geometry."""
    if hasattr(shapely, "contains_xy"):
        return shapely.contains_xy(area, *xy.T)
    from shapely import vectorized

    return vectorized.contains(area, *xy.T)


def strip_size(area: Any) -> tuple[float, float]:
    """The width and length of the rectangle with the same area and perimeter, or of a square."""
    half = area.length / 2
    width = (half - np.sqrt(max(half**2 - 4 * area.area, 0))) / 2
    return width, half - width


def _enclosed(ring: np.ndarray) -> Any:
    noded = [unary_union([LineString(ring)])] if len(ring) > 3 else []
    return unary_union(list(polygonize(noded)))
