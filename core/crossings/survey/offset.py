"""Notices a barrier that stands a little to one side of its line on the map.

Animals that walk up to such a barrier step across the mapped line and back, and would make a wall
look open. So the crossings are counted on parallels of each line too.
"""

from __future__ import annotations

import numpy as np

from ...geometry.paths import as_complex
from ...progress import Progress
from ...steps import Steps
from ..network import Network

# A map is taken to be out by no more than this many metres, nor by more than this many step scales.
_METRES, _SCALES = 150.0, 3.0
_PARALLELS, _SAMPLE = 41, 100_000
# A shifted map is out by another amount on each side of a paddock, so each heading is taken alone.
_HEADINGS = 6
# In standard errors: how sure each of the two differences must be.
_SURE = 3.0
# The offset must account for this share of all the crossings, for it costs steps on every line.
_SHARE = 0.25


def map_offset(steps: Steps, network: Network, margin: float, progress: Progress) -> float:
    """The distance in metres from the lines to the barriers, or 0 if no offset shows.

    It shows as a parallel that has far fewer crossings than the line itself, and far fewer than
    its own steps would make if they were reversed.
    """
    limit = min(_METRES, _SCALES * network.scale)
    if limit <= margin:
        return 0.0
    part, start, end = _across(steps[:: len(steps) // _SAMPLE + 1], network, limit)
    if not len(part):
        return 0.0
    offsets = np.linspace(-limit, limit, _PARALLELS)

    def crossings(far_end: np.ndarray, clearance: float) -> np.ndarray:
        """(parts, parallels): the steps from `start` that cross each parallel and clear it."""
        progress(0)
        first = np.searchsorted(offsets, np.minimum(start, far_end) + clearance)
        last = np.maximum(np.searchsorted(offsets, np.maximum(start, far_end) - clearance), first)
        size = (part.max() + 1, _PARALLELS + 1)
        begun, ended = (
            np.bincount(part * size[1] + at, minlength=size[0] * size[1]) for at in (first, last)
        )
        return np.cumsum((begun - ended).reshape(size), axis=1)[:, :-1]

    reverse = 2 * start - end
    sharp = (crossings(end, margin / 3) + 1) / (crossings(reverse, margin / 3) + 1)
    best = np.arange(len(sharp)), sharp.argmin(axis=1)
    seen = crossings(end, margin)
    here, there, reversed_there = (
        seen[:, _PARALLELS // 2],
        seen[best],
        crossings(reverse, margin)[best],
    )
    found = _surely_fewer(there, here, 2) & _surely_fewer(there, reversed_there, 3)
    if np.sum((here - there)[found]) <= _SHARE * here.sum():
        return 0.0
    return float(f"{np.abs(offsets[best[1][found]]).max():.2g}")


def _across(
    steps: Steps, network: Network, limit: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For the steps beside a line: a number for its chain and heading, and their ends' offsets."""
    nearest = network.nearest(steps.start, limit + 3 * network.scale)
    near = np.flatnonzero(nearest.segment >= 0)
    segment, on_segment = nearest.segment[near], nearest.on_segment[near]
    path, place = network.segments.path[segment], network.places(segment, on_segment)
    normal = as_complex(network.normals_at(segment, on_segment)) * network.sense[path]
    start, end = (as_complex(ends[near] - place) / normal for ends in (steps.start, steps.end))
    # The odd turn keeps lines that run due north or east off the borders between headings.
    heading = np.floor(np.angle(normal) / (2 * np.pi) * _HEADINGS + 0.25).astype(int) % _HEADINGS
    beside = np.abs(start.imag) <= np.abs(start.real) / 2 + 1e-6
    part = np.unique((network.chain[path] * _HEADINGS + heading)[beside], return_inverse=True)[1]
    return part, start.real[beside], end.real[beside]


def _surely_fewer(few: np.ndarray, many: np.ndarray, factor: float) -> np.ndarray:
    return (factor * few < many) & (many - few > _SURE * np.sqrt(many + few))
