"""Permeability of found lines, each judged on steps that had no part in placing it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..progress import SILENT, Progress
from ..runtime.threads import run_all
from ..steps import Steps, travel_scale
from .network import Network
from .rates.tally import tally
from .survey.approaches import Approaches, find_approaches, join_approaches, margin_for
from .survey.company import find_company
from .survey.movement import Movement


def permeability_of_folds(
    folds: Sequence[tuple[Sequence[np.ndarray], Steps]],
    gps_error: float,
    position_error: float = 0.0,
    progress: Progress = SILENT,
) -> dict[str, np.ndarray]:
    """The fields of `measure_permeability` for each barrier, pooled over (paths, steps) folds.

    Path i is the same barrier, drawn in the same direction, in every fold. Both errors are
    standard deviations in metres; `position_error` is that of the lines.
    """
    scale = max(travel_scale(steps) for _, steps in folds) or 1.0
    margin = margin_for(float(np.hypot(gps_error, position_error)))

    def survey(fold: tuple[Sequence[np.ndarray], Steps], check: Progress) -> Approaches:
        paths, steps = fold
        network = Network(paths, scale, margin, check)
        movement = Movement(steps, np.zeros(len(steps), np.int8), network, check)
        return find_approaches(network, movement, steps, margin, check)[0]

    parts = []
    used: list[Steps] = []
    for (_, steps), found in zip(folds, run_all(survey, folds, progress.part(0, 0.8))):
        index, step = np.unique(found.step, return_inverse=True)
        parts.append(found._replace(step=step + sum(map(len, used))))
        used.append(steps[index])
    progress(0.8)
    approaches = join_approaches(parts)
    progress(0.8)
    columns = ("start", "end", "time", "duration", "animal", "fix")
    joined = Steps(
        **{c: np.concatenate([getattr(s, c) for s in used]) for c in columns}, timed=used[0].timed
    )
    company = find_company(joined, approaches.step, scale, progress.part(0.8, 0.9))
    rows = len(folds[0][0])
    return tally(approaches, company, approaches.path, rows, scale, progress.part(0.9, 1))
