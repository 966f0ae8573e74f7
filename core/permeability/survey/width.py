"""A wide barrier as a thin one.

Animals seldom stop on a road or in a river, so a step across it is longer than its like on open
ground, and would make the barrier look easier than it is. The part of the width that holds no
fixes is therefore cut out of the map, by drawing the ground on both sides towards the line.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...progress import Progress
from ...steps import Steps
from ..network import Network

# Ground is drawn in up to this many step scales beyond the bank. No counted step reaches so far.
_REACH = 10.0
# A sliver of the width always stays, so that no fix lands on the line itself.
_MOST = 0.99
_BATCH = 50_000


def empty_half(steps: Steps, network: Network, width: float, margin: float) -> float:
    """The metres on each side of the lines that animals skip, or 0 if that is in doubt.

    It compares the fixes inside the `margin` with those in a band as wide just outside it.
    """
    if not width:
        return 0.0
    distance = network.distance(steps.start[steps.some()], 2 * margin)
    inside, outside = np.histogram(distance, [0, margin, 2 * margin])[0] + 1
    if outside - inside < 3 * np.sqrt(inside + outside):
        return 0.0
    return float(min(margin * (1 - inside / outside), _MOST * width / 2))


def closed_up(
    steps: Steps, network: Network, width: float, cut: float, progress: Progress
) -> Steps:
    """The steps after `cut` metres are taken out of each side of barriers of some `width`."""
    if not cut:
        return steps
    segments, moved = (
        network.segments,
        replace(steps, start=steps.start.copy(), end=steps.end.copy()),
    )
    for some in progress.batches(len(steps), _BATCH):
        for points in (moved.start[some], moved.end[some]):
            segment, on_segment, distance = segments.nearest(points, width + _REACH * network.scale)
            near = segment >= 0
            towards = network.places(segment[near], on_segment[near]) - points[near]
            points[near] += towards * (cut / np.maximum(distance[near], width / 2))[:, None]
    return moved
