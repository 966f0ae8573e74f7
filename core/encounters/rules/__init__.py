"""The two sets of rules that turn fixes into `Events`.

`baba` repeats the R package, and counts `shared_points`. `ours` finds `stays` near a barrier and
follows the animal's `sides` of it. Both judge longer encounters by their `straightness`.
"""

from __future__ import annotations

import numpy as np

from ...progress import Progress
from ...steps import Steps
from ...tracks import Tracks
from ..barriers import Barriers
from ..events import Events
from ..settings import BABA, Settings
from .baba import baba_events
from .ours import our_events


def find_events(
    tracks: Tracks,
    steps: Steps,
    barriers: Barriers,
    reach: np.ndarray,
    settings: Settings,
    progress: Progress,
) -> Events:
    """`reach` has a value for each path of the barriers, and `settings` are settled."""
    if settings.rules == BABA:
        return baba_events(tracks, barriers, reach, settings, progress)
    return our_events(tracks, steps, barriers, reach, settings, progress)
