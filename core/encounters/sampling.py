"""A part of a large study, for what must be classified several times over."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..progress import SILENT
from ..steps import Steps, make_steps
from ..tracks import Tracks

# A larger study is tried on this many runs of consecutive fixes, evenly spread.
_RUNS, _RUN = 10, 5000


def sample_of(tracks: Tracks, steps: Steps) -> tuple[Tracks, Steps]:
    """As many fixes as are worth trying again, and their steps. `row` indexes the `tracks`."""
    if len(tracks) <= _RUNS * _RUN:
        return replace(tracks, row=np.arange(len(tracks))), steps
    starts = np.linspace(0, len(tracks) - _RUN, _RUNS).astype(int)
    some = np.unique(starts[:, None] + np.arange(_RUN))
    tracks = replace(tracks.take(some), row=some)
    return tracks, make_steps(tracks, SILENT)
