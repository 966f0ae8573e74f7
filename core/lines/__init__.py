"""Traces barrier lines through the steps, for every detector.

Reading order: `search` splits a study into `regions` and runs `tracing` at each of their `scales`.
That takes `seeds`, then `growing`, `fitting`, `evidence` and `joining` by `links`, all built on
`counts` from an `index`. `describing` fills the fields, from the `folds` of the steps.
"""

from __future__ import annotations

import numpy as np

from ..progress import SILENT, Progress
from ..results import Lines
from ..steps import Steps
from .describing import describe
from .search import search

FALSE_ALARM = 0.05


def lines_from_points(
    xy: np.ndarray, steps: Steps, width: float, progress: Progress = SILENT
) -> Lines:
    """The barrier lines that run through a band of points about `width` wide.

    The points say where lines may run. The steps' crossings place and test them, so points
    that the crossings do not bear out give no line.
    """
    near = (xy, width)
    searches = search(steps, FALSE_ALARM, progress.part(0, 0.8), near=near) if len(xy) else []
    return describe(searches, progress.part(0.8, 1))
