"""A point for each step that crosses a line."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.segments import Crossings
from ...results import Points
from ...steps import Steps
from ..network import Network


def ends_clear(steps: Steps, network: Network, met: Crossings, margin: float) -> np.ndarray:
    """For each crossing, whether both ends of its step lie beyond the `margin` of every line."""
    start, end = (network.distance(ends[met.step], margin) for ends in (steps.start, steps.end))
    return (start > margin) & (end > margin)


def crossing_points(
    steps: Steps, network: Network, met: Crossings, names: Sequence[str] | None
) -> Points:
    """Place and time are where the straight step meets the line."""
    crossing = steps[met.step]
    seconds = crossing.time + met.on_step * crossing.duration
    time = np.round(seconds).astype(np.int64).astype("datetime64[s]")
    animal = crossing.animal if names is None else np.array(names, object)[crossing.animal]
    return Points(
        network.places(met.segment, met.on_segment),
        {
            "animal": animal,
            "time": time if steps.timed else np.full_like(time, "NaT"),
            "direction": np.array(["rl", "lr"], object)[met.from_left.astype(int)],
        },
    )
