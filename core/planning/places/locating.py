"""The middle and width of a crossing place, from steps that each show it only roughly."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import logsumexp, ndtr

from ...geometry.paths import norm
from .passages import Course
from .scanning import Record

_MOST_PASSAGES = 500
# The shares of the passages nearby that may have gone through the place itself.
_SHARES = np.array([0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99])
_CENTRES, _WIDTHS = 61, 24


class Location(NamedTuple):
    """The place on the axis, then metres. With a chance of 95% the middle lies within `error`."""

    place: float
    width: float
    error: float


def locate(record: Record, course: Course, centre: float, half: float) -> Location:
    """From a window of the scan. Each passage went through the opening, or anywhere nearby."""
    axis, scale, passages = course.axis, course.scale, record.passages
    line, reach = axis.path_at(np.array(centre)), half + 3 * scale
    away = norm(passages.xy - axis.points(np.array([centre])))
    near = np.flatnonzero((passages.line == line) & (away <= reach))
    near = near[:: len(near) // _MOST_PASSAGES + 1]
    widths = np.geomspace(scale / 20, 2 * reach - 2 * scale, _WIDTHS)
    error = half + scale
    # The second round looks closer.
    for _ in range(2):
        centres = _on_line(course, int(line), centre + np.linspace(-error, error, _CENTRES))
        offset = norm(passages.xy[near] - axis.points(centres)[:, None])[:, None]
        edge, spread = widths[:, None] / 2, passages.spread[near]
        density = (ndtr((edge - offset) / spread) - ndtr((-edge - offset) / spread)) / (2 * edge)
        fits = [np.log(s * density + (1 - s) / (2 * reach)) @ record.weight[near] for s in _SHARES]
        fit = logsumexp(fits, axis=0) + np.log(widths)
        chance = np.exp(fit - logsumexp(fit))
        shifts = np.linspace(-error, error, _CENTRES)
        shift = chance.sum(axis=1) @ shifts
        variance = chance.sum(axis=1) @ (shifts - shift) ** 2 + (shifts[1] - shifts[0]) ** 2 / 12
        centre, width = centre + shift, float(chance.sum(axis=0) @ widths)
        error = min(max(5 * np.sqrt(variance), scale / 4), error)
    place = float(_on_line(course, int(line), np.array(centre)))
    return Location(place, width, 2 * float(np.hypot(np.sqrt(variance), course.margin / 3)))


def _on_line(course: Course, line: int, places: np.ndarray) -> np.ndarray:
    """Places beyond the end of a ring go on round it."""
    (first, last), path = course.axis.bounds[line], course.axis.paths[line]
    if (path[0] == path[-1]).all():
        return first + (places - first) % (last - first)
    return np.clip(places, first, last)
