"""A point for each step that crosses a line."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry import Crossings
from ..results import Points
from ..steps import Steps


def crossing_points(steps: Steps, met: Crossings, names: Sequence[str] | None) -> Points:
    """Place and time are where the straight step meets the line."""
    crossing = steps[met.step]
    seconds = crossing.time + met.on_step * crossing.duration
    time = np.round(seconds).astype(np.int64).astype("datetime64[s]")
    animal = crossing.animal if names is None else np.array(names, object)[crossing.animal]
    return Points(
        crossing.start + met.on_step[:, None] * (crossing.end - crossing.start),
        {
            "animal": animal,
            "time": time if steps.timed else np.full_like(time, "NaT"),
            "direction": np.array(["rl", "lr"], object)[met.from_left.astype(int)],
        },
    )
