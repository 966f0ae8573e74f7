"""How the classes change with the reach."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import InputError
from ..progress import SILENT, Progress
from ..steps import make_steps
from .events import CLASSES
from .result import Classified
from .rules import find_events

FACTORS = (0.25, 0.5, 0.75, 1.0, 1.5, 2.0)
# A larger study is tried on this many runs of consecutive fixes, evenly spread.
_RUNS, _RUN = 10, 5000


def classes_by_reach(result: Classified, progress: Progress) -> tuple[np.ndarray, int]:
    """The count of each class at the first few `FACTORS` of the reach, and the fixes tried."""
    tracks, steps = result.tracks, result.steps
    if len(tracks) > _RUNS * _RUN:
        starts = np.linspace(0, len(tracks) - _RUN, _RUNS).astype(int)
        some = np.unique(starts[:, None] + np.arange(_RUN))
        columns = {name: getattr(tracks, name)[some] for name in ("xy", "time", "animal", "row")}
        tracks = replace(tracks, **columns)
        steps = make_steps(tracks, SILENT)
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
