"""Polylines as (n, 2) arrays, and the vectors along them."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import CubicSpline


def cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Positive where `b` points to the left of `a`."""
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def dot(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]


def norm(vectors: np.ndarray) -> np.ndarray:
    return np.sqrt(dot(vectors, vectors))


def unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.maximum(norm(vectors), 1e-300)[..., None]


def as_complex(xy: np.ndarray) -> np.ndarray:
    """Places or vectors as complex numbers, which one product turns."""
    return xy[..., 0] + 1j * xy[..., 1]


def as_xy(numbers: np.ndarray) -> np.ndarray:
    return np.stack([numbers.real, numbers.imag], axis=-1)


def directions(path: np.ndarray) -> np.ndarray:
    """The unit tangent at each vertex."""
    return unit(np.gradient(path, axis=0))


def turns(path: np.ndarray) -> np.ndarray:
    """The angle turned to the left at each inner vertex, in radians."""
    edges = np.diff(path, axis=0)
    return np.arctan2(cross(edges[:-1], edges[1:]), dot(edges[:-1], edges[1:]))


def is_closed(path: np.ndarray) -> bool:
    return len(path) > 3 and bool(np.all(path[0] == path[-1]))


def distances_along(path: np.ndarray) -> np.ndarray:
    """The distance of each vertex from the start of the path."""
    return np.concatenate([[0.0], np.cumsum(norm(np.diff(path, axis=0)))])


def path_length(path: np.ndarray) -> float:
    return float(distances_along(path)[-1])


def points_at(path: np.ndarray, distances: np.ndarray) -> np.ndarray:
    along = distances_along(path)
    return np.column_stack([np.interp(distances, along, path[:, axis]) for axis in (0, 1)])


def pieces(length: float, spacing: float) -> int:
    """The fewest pieces of at most `spacing` in a length. Rounding does not add one."""
    return max(int(np.ceil(length / spacing - 1e-6)), 1)


def resample(path: np.ndarray, spacing: float) -> np.ndarray:
    """The path with evenly spaced vertices, at most `spacing` apart, and the same ends."""
    length = path_length(path)
    return points_at(path, np.linspace(0, length, pieces(length, spacing) + 1))


def smooth_resample(path: np.ndarray, spacing: float) -> np.ndarray:
    """Like `resample`, but along a spline through the vertices, so that bends keep their depth."""
    along, distinct = np.unique(distances_along(path), return_index=True)
    spline = CubicSpline(along, path[distinct], bc_type="natural")
    return spline(np.linspace(0, along[-1], pieces(along[-1], spacing) + 1))


def subpath(path: np.ndarray, start: float, end: float) -> np.ndarray:
    """The part of a path between two distances along it."""
    along = distances_along(path)
    ends = points_at(path, np.array([start, end]))
    return np.vstack([ends[:1], path[(along > start) & (along < end)], ends[1:]])


def heading(path: np.ndarray, reach: float) -> np.ndarray:
    """The direction in which a path leaves its last vertex, taken over its last `reach`."""
    return unit(path[-1] - points_at(path, np.array([path_length(path) - reach]))[0])
