"""Polygons as users draw them, which may touch, overlap or cross themselves, as one area."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from shapely.geometry import LineString
from shapely.ops import polygonize, unary_union


def dissolve(rings: Sequence[np.ndarray], hole: np.ndarray) -> list[np.ndarray]:
    """The rings of the union of some polygons. Each outline is followed by its holes."""
    polygons: list[Any] = []
    for ring, is_hole in zip(rings, hole):
        if is_hole:
            polygons[-1] = polygons[-1].difference(_enclosed(ring))
        else:
            polygons.append(_enclosed(ring))
    union = unary_union(polygons)
    return [
        np.array(ring.coords)
        for part in getattr(union, "geoms", [union])
        if part.area > 0
        for ring in (part.exterior, *part.interiors)
    ]


def _enclosed(ring: np.ndarray) -> Any:
    noded = [unary_union([LineString(ring)])] if len(ring) > 3 else []
    return unary_union(list(polygonize(noded)))
