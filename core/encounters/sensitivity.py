"""How the classes change with the reach."""

from __future__ import annotations

import numpy as np

from ..messages import InputError
from ..progress import Progress
from .events import CLASSES
from .result import Classified
from .rules import find_events
from .sampling import sample_of

FACTORS = (0.25, 0.5, 0.75, 1.0, 1.5, 2.0)


def classes_by_reach(result: Classified, progress: Progress) -> tuple[np.ndarray, int]:
    """The count of each class at the first few `FACTORS` of the reach, and the fixes tried."""
    tracks, steps = sample_of(result.tracks, result.steps)
    counts = []
    for done, factor in enumerate(FACTORS):
        phase = progress.part(done / len(FACTORS), (done + 1) / len(FACTORS))
        reach = factor * result.reach
        try:
            events = find_events(tracks, steps, result.barriers, reach, result.settings, phase)
        except InputError:  # a reach this wide is refused, and so is any wider one
            break
        counts.append(np.bincount(events.kind, minlength=len(CLASSES)))
    return np.array(counts), len(tracks)
