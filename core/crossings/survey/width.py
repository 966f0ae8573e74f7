"""A wide barrier as a thin one.

An animal may dash over a road between two fixes, or stand in a river for several. So the strip
along each line is cut out of both time and space: the fixes on it are skipped, and the ground on
both sides is drawn in to the line. What remains of a random walk is a random walk at a thin
barrier, which resists as much as the wide one plus the ground that was cut out.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geometry.paths import dot, unit
from ...progress import Progress
from ...steps import Steps
from ..network import Network

# Ground is drawn in up to this many step scales beyond the bank. No counted step reaches so far.
_REACH = 10.0
# This share of the strip stays, so that no fix lands on the line itself.
SLIVER = 0.01
_BATCH = 50_000


def trodden_width(steps: Steps, network: Network, width: float, margin: float) -> float:
    """The metres of the strip that are ground like any other, and not skipped in a dash.

    It compares the fixes inside the `margin` with those in a band as wide just outside it.
    """
    distance = network.distance(steps.start[steps.some()], 2 * margin)
    inside, outside = np.histogram(distance, [0, margin, 2 * margin])[0] + 1
    clearly_fewer = outside - inside >= 3 * np.sqrt(inside + outside)
    skipped = min(margin * (1 - inside / outside), width / 2) if clearly_fewer else 0.0
    return 2 * max(margin * (1 - SLIVER) - skipped, 0.0)


def bank_to_bank(
    steps: Steps, network: Network, margin: float, progress: Progress
) -> tuple[Steps, np.ndarray]:
    """The steps with each stay within `margin` of a line made into one step, from off it to off it.

    Each keeps the duration of its first part, since the clock stops on the strip. The number of
    parts in each comes with them.
    """
    starts_on, ends_on = np.empty((2, len(steps)), bool)
    for some in progress.batches(len(steps), _BATCH):
        starts_on[some] = network.distance(steps.start[some], margin) <= margin
        ends_on[some] = network.distance(steps.end[some], margin) <= margin
    first = np.flatnonzero(~(starts_on & steps.follows()))
    last = np.append(first[1:], len(steps)) - 1
    whole = ~starts_on[first] & ~ends_on[last]
    return replace(steps[first[whole]], end=steps.end[last[whole]]), (last - first + 1)[whole]


def closed_up(steps: Steps, network: Network, margin: float, progress: Progress) -> Steps:
    """Steps that keep off the strip, after all but a sliver of it is taken out of the map."""
    moved = replace(steps, start=steps.start.copy(), end=steps.end.copy())
    reach = 2 * margin + _REACH * network.scale
    for some in progress.batches(len(steps), _BATCH):
        for points in (moved.start[some], moved.end[some]):
            segment, on_segment, distance = network.segments.nearest(points, reach)
            near = segment >= 0
            towards = network.places(segment[near], on_segment[near]) - points[near]
            points[near] += towards * (margin * (1 - SLIVER) / distance[near])[:, None]
    return moved


def without_wandering(steps: Steps, parts: np.ndarray, network: Network) -> Steps:
    """The steps less what a stay on the strip added along the line, which says nothing of speed."""
    joined = np.flatnonzero(parts > 1)
    segment = network.segments.nearest(steps.start[joined]).segment
    tangent, end = unit(network.segments.vector[segment]), steps.end.copy()
    along = dot(tangent, end[joined] - steps.start[joined])
    end[joined] -= tangent * (along * (1 - parts[joined] ** -0.5))[:, None]
    return replace(steps, end=end)
