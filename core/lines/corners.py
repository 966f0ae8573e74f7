"""Lets a line be smooth between its corners and sharp at them."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.ndimage import maximum_filter1d

from ..geometry.paths import (
    cross,
    dot,
    heading,
    is_closed,
    norm,
    path_length,
    pieces,
    points_at,
    subpath,
    unit,
)

# In radians: the least turn of a corner.
_SHARP = 0.75
# Seen over twice the length, a bend turns twice as far, and a corner less than this many times.
_CONFINED = 1.45
_SAMPLES = 4


def fitted_by_legs(
    path: np.ndarray, span: float, fit: Callable[[np.ndarray], np.ndarray]
) -> np.ndarray:
    """The path with `fit` applied between its corners, which lie where the fitted legs meet.

    `span` is the length over which a corner may have been rounded off, on either side.
    """
    length, closed, at = path_length(path), is_closed(path), _corners(path, span)
    if not len(at):
        return fit(path)
    corners = points_at(path, at)
    if closed:
        path = np.vstack([path, path[1:]])
        starts, ends = at + span / 2, np.append(at[1:], at[0] + length) - span / 2
    else:
        starts, ends = np.append(0, at + span / 2), np.append(at - span / 2, length)
    legs = [fit(subpath(path, start, end)) for start, end in zip(starts, ends)]
    if closed:
        legs, corners = [*legs, legs[0]], np.roll(corners, -1, axis=0)
    parts = []
    for before, after, corner in zip(legs[:-1], legs[1:], corners):
        parts += [before, _meeting(before, after, corner, span)]
    return np.vstack([parts[-1], *parts] if closed else [*parts, legs[-1]])


def _corners(path: np.ndarray, span: float) -> np.ndarray:
    """How far along the path each corner lies. They are more than 1.5 spans apart."""
    length, closed = path_length(path), is_closed(path)
    if length < 5 * span:
        return np.empty(0)
    at = np.linspace(0, length, pieces(length, span / _SAMPLES), endpoint=False)

    def turn(reach: float) -> np.ndarray:
        places = (at + shift for shift in (-reach, 0, reach))
        before, here, after = (points_at(path, d % length if closed else d) for d in places)
        return np.arccos(np.clip(dot(unit(here - before), unit(after - here)), -1, 1))

    near, far = turn(span), turn(2 * span)
    if not closed:
        near[(at < 1.5 * span) | (at > length - 1.5 * span)] = 0
    near += 1e-9 * at / length
    peak = near == maximum_filter1d(near, 3 * _SAMPLES + 3, mode="wrap" if closed else "constant")
    return at[peak & (np.minimum(near, far) > _SHARP) & (far < _CONFINED * near)]


def _meeting(before: np.ndarray, after: np.ndarray, rough: np.ndarray, span: float) -> np.ndarray:
    """Where two legs would meet if carried straight on, unless that is far from the rough place."""
    u, v = heading(before, 1.5 * span), heading(after[::-1], 1.5 * span)
    between = after[0] - before[-1]
    reach = np.array([cross(between, v), cross(between, u)]) / (cross(u, v) or np.inf)
    place = before[-1] + reach[0] * u
    return place if reach.min() > 0 and norm(place - rough) < span else rough
