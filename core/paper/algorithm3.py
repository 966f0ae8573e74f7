"""Algorithm 3: barriers are where many steps start and almost none leaps across."""

from __future__ import annotations

import math

import numpy as np
from scipy.special import bdtr, ndtr

from ..lines import FALSE_ALARM
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from ..results import Detection
from ..steps import Steps
from .even_steps import EvenSteps
from .limits import require_positive, require_sensible, rounded
from .outcome import conclude, log_settings, tracer
from .strips import Strips, rare_leaps

# Strips that overlap pass or fail together. About this many distinct ones fit a squared step scale.
_TRIALS = 100
# Strips are made long enough to show a barrier that lets through this share of the leaps.
_WEAKEST = 0.3
# MIN_VISITS is this share of what a strip usually holds, since one beside a wall holds less.
_FULL = 0.75
# In step scales.
_CELL, _SHORTEST, _LONGEST = 1 / 3, 1.0, 6.0


def high_frequency(
    steps: Steps,
    cell_size: float | None = None,
    half_length: float | None = None,
    threshold: float | None = None,
    min_visits: float | None = None,
    step_scale: float | None = None,
    *,
    lines: bool = True,
    progress: Progress = SILENT,
) -> Detection:
    """The grid points beside a strip with `min_visits` steps, of which too few leap past.

    A strip lies one to two step scales from its point, and a leap ends one beyond the point.

    cell_size    the paper's epsilon, in metres. By default a third of the step scale
    half_length  l: half the length of a strip. By default as short as the data allows
    threshold    s: the share of leaps below which a point is reported. Open ground gives 0.0081
    min_visits   n0. By default this and `threshold` hold the chance of any false point to 5%
    step_scale   sqrt(t). By default the standard deviation of a step along one axis
    lines        trace lines through the points
    """
    require_positive(
        CELL_SIZE=cell_size,
        HALF_LENGTH=half_length,
        THRESHOLD=threshold,
        MIN_VISITS=min_visits,
        STEP_SCALE=step_scale,
    )
    if threshold is not None and threshold > 1:
        raise InputError(
            tr("THRESHOLD is a share, so it is at most 1. Try 0.002, or leave it blank.")
        )
    study = EvenSteps(steps, progress.part(0, 0.05))
    if not (cell_size and half_length and threshold and min_visits and step_scale):
        study.require_usable()
    scale = step_scale or rounded(study.scale, 3)
    size = cell_size or rounded(_CELL * scale)
    require_sensible("STEP_SCALE", scale, study, lambda study: rounded(study.scale, 3))
    require_sensible("CELL_SIZE", size, study, lambda study: rounded(_CELL * study.scale))

    ground = _OpenGround(study, scale) if study.usable() else None
    if ground is not None:
        half_length = half_length or ground.half_length(threshold, min_visits)
        min_visits = min_visits or ground.min_visits(half_length, threshold)
        threshold = threshold or ground.threshold(min_visits)
    strips = Strips(size, half_length or 0, threshold or 0, min_visits or 0, scale)
    settings = {name.upper(): value for name, value in strips._asdict().items()}
    log_settings(settings, progress)
    study.warn_if_unsuited()
    if ground is not None:
        ground.warn(strips, progress)

    with tracer(steps, lines) as trace:
        points = rare_leaps(study.steps, strips, progress.part(0.05, 0.4 if lines else 1))
        rest = progress.part(0.4 if lines else 1, 1)
        return conclude(points, 2 * scale, settings, trace, rest)


class _OpenGround:
    """What strips show where there is no barrier: a binomial number of leaps."""

    def __init__(self, study: EvenSteps, scale: float) -> None:
        self.scale = scale
        self.visits_per_metre = 2 * study.density * scale
        self.share = max(_leap_share(study, scale), 1e-9)
        self.chance = FALSE_ALARM / (_TRIALS * study.ground * max(study.scale / scale, 1) ** 2)

    def half_length(self, threshold: float | None, min_visits: float | None) -> float:
        visits = min_visits or self._visits_for(threshold or _WEAKEST * self.share)
        length = visits / _FULL / self.visits_per_metre
        return rounded(float(np.clip(length, _SHORTEST * self.scale, _LONGEST * self.scale)))

    def min_visits(self, half_length: float, threshold: float | None) -> int:
        if threshold is not None and threshold < self.share:
            return self._visits_for(threshold)
        return max(self._visits_for(0), int(rounded(_FULL * self.visits_per_metre * half_length)))

    def threshold(self, visits: float) -> float:
        """The largest share that is safe for a strip with so many visits or more."""
        leaps = np.arange(math.ceil(visits * self.share) + 1)
        rare = int(np.count_nonzero(bdtr(leaps, math.ceil(visits), self.share) <= self.chance))
        return rounded(max(rare - 1, 0.5) / visits)

    def warn(self, strips: Strips, progress: Progress) -> None:
        usual, needed = self.visits_per_metre * strips.half_length, self._visits_for(0)
        if usual < max(needed, strips.min_visits):
            progress.warn(
                tr(
                    "The data is too thin for this algorithm: much of the range gives a strip "
                    "only about {usual:,.0f} steps, and it takes {needed:,.0f} to tell a barrier "
                    "from chance. Find barriers (findbarriers) needs far fewer fixes."
                ).format(usual=usual, needed=max(needed, strips.min_visits))
            )
        if strips.threshold >= self.share:
            progress.warn(
                tr(
                    "Open ground gives a share of only {share:.2g}, so with this THRESHOLD it "
                    "will be reported too. Leave THRESHOLD blank."
                ).format(share=self.share)
            )
        elif strips.min_visits < 0.8 * self._visits_for(strips.threshold):
            progress.warn(
                tr(
                    "With this THRESHOLD, a MIN_VISITS below {visits:,} lets some points pass by "
                    "chance."
                ).format(visits=self._visits_for(strips.threshold))
            )

    def _visits_for(self, threshold: float) -> int:
        """The visits from which a share below `threshold` is too rare to be chance."""
        visits = np.ceil(1.02 ** np.arange(1000))
        leaps = np.maximum(np.ceil(min(threshold, 0.95 * self.share) * visits) - 1, 0)
        risky = bdtr(leaps, visits.astype(np.int64), self.share) > self.chance
        return int(rounded(1.05 * visits[np.flatnonzero(risky)[-1]]))


def _leap_share(study: EvenSteps, scale: float) -> float:
    """The share of a strip's steps that leap, in the direction where fewest do.

    It is never taken above that of Brownian motion, since long steps come in bouts.
    """
    angles = np.arange(16) * np.pi / 8
    observed = min(
        np.clip(study.moves @ (np.cos(angle), np.sin(angle)) / scale - 2, 0, 1).mean()
        for angle in angles
    )
    depths = (2 + (np.arange(100) + 0.5) / 100) * scale / study.scale
    return float(min(observed, ndtr(-depths).mean()))
