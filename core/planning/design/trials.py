"""One simulated study: new animals meet a planted barrier, and the real tools are run on them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...crossings.judging import Judge
from ...crossings.stretches import Stretches
from ...crossings.survey.meetings import Survey
from ...crossings.verdict import BARRIER, UNKNOWN
from ...detect import find_barriers
from ...geometry.cells import cell_keys
from ...geometry.paths import path_length, resample
from ...movement.areas import FEWEST_STEPS
from ...movement.planting_along import Planter
from ...movement.resampling import MONTH, recorded
from ...progress import Progress
from ...steps import Steps, travel_scale
from .scene import Scene

# In step scales: a barrier is found if lines follow it, within one, for this long. A line that
# merely crosses it does so for two.
FOLLOWED = 4
# The animals, and the fixes of each, from which the traffic at the lines is estimated.
_WATCHED, _WATCHED_FIXES = 100, 1000


class Measured(NamedTuple):
    """What Measure permeability made of one study.

    confirmed  whether all lines together are a barrier
    width      of the 95% interval of their crossings seen over expected; at most 1
    settled    for each stretch, whether it got any verdict but "too little evidence"
    """

    confirmed: bool
    width: float
    settled: np.ndarray


class Trials:
    """A design is a row of collars, months and hours. `blocked` is the share of crossings stopped.

    `meetings` is how often an animal would cross the lines in a month, were they open ground.
    """

    def __init__(
        self, scene: Scene, blocked: float, segment_length: float, progress: Progress
    ) -> None:
        self.scene, self.blocked, donors = scene, blocked, scene.donors
        self.stretches = Stretches(scene.paths, scene.feature, segment_length, 1, progress)
        self._planter = Planter(scene.paths, donors.scale)
        self.length = float(self._planter.lines.segments.length.sum())
        self._fix_rate = len(donors.steps) / donors.seconds.sum()
        seconds = _WATCHED_FIXES / self._fix_rate
        self.sample, first = donors.new_animals(_WATCHED, seconds, np.random.default_rng(0))
        met = self._planter.lines.crossings(self.sample.xy[first], self.sample.xy[first + 1])
        self.meetings = len(np.unique(met.step)) / _WATCHED * MONTH / seconds
        self._ground = len(np.unique(cell_keys(np.floor(self.sample.xy / donors.scale))))

    def steps(self, design: np.ndarray, rng: np.random.Generator, progress: Progress) -> Steps:
        """The barrier acts on the pilot's own steps, and a slower collar then sees fewer fixes."""
        (collars, months, hours), donors = design, self.scene.donors
        tracks, first = donors.new_animals(int(collars), months * MONTH, rng)
        tracks, torn = self._planter.planted(tracks, self.blocked, rng, progress)
        return recorded(tracks, first[~torn[first]], max(hours * 3600, donors.interval))

    def measure(self, design: np.ndarray, rng: np.random.Generator, progress: Progress) -> Measured:
        return self.judge(self.steps(design, rng, progress), progress)

    def judge(self, steps: Steps, progress: Progress) -> Measured:
        """The verdicts of Measure permeability, without the cost of its strides and avoidance."""
        if len(steps) < 2 or not travel_scale(steps):
            return Measured(False, 1.0, np.zeros(len(self.stretches), bool))
        group = np.zeros(len(steps), np.int32)
        survey = Survey(steps, group, self.scene.paths, None, 0.0, progress)
        tables = Judge(survey, steps, self.stretches, group, 1, progress).tables(progress)
        whole = tables.whole.fields()
        width = float(np.fmin(whole["ratio_hi"] - whole["ratio_lo"], 1)[0])
        settled = tables.stretches.fields()["effect"] != UNKNOWN
        return Measured(whole["effect"][0] == BARRIER, width, settled)

    def find(self, design: np.ndarray, rng: np.random.Generator, progress: Progress) -> bool:
        """Whether Find barriers draws a line along the planted one, or half of a short one."""
        steps, scale = self.steps(design, rng, progress), self.scene.donors.scale
        if len(steps) < FEWEST_STEPS or not travel_scale(steps):
            return False
        found = find_barriers(steps, progress=progress, probability=False, leads=False)
        for path in found.lines.paths:
            along = np.isfinite(self._planter.lines.distance(resample(path, scale / 8), scale))
            if along.mean() * path_length(path) >= min(FOLLOWED * scale, self.length / 2):
                return True
        return False

    def fixes(self, designs: np.ndarray) -> np.ndarray:
        """The fixes that each design would give, with the pilot's share of them missed."""
        collars, months, hours = designs.T
        return collars * months * MONTH * np.minimum(self._fix_rate, 1 / (3600 * hours))

    def made(self, designs: np.ndarray) -> np.ndarray:
        """The fixes that are simulated for each design, before they are thinned."""
        return designs[:, 0] * designs[:, 1] * MONTH * self._fix_rate

    def seconds(self, designs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Roughly the CPU time of one `measure` and of one `find`, for each design.

        It is a formula and not a clock, so that a busy computer gives the same results.
        """
        fixes, made = self.fixes(designs), self.made(designs)
        making = 1e-6 * made
        if self.blocked and not self._planter.is_straight:
            rounds = made / designs[:, 0] / 50 + 2 * self.meetings * designs[:, 1]
            making += 3e-6 * made + 7e-4 * rounds
        lines = self.length / self.scene.donors.scale + 2 * len(self.stretches)
        met = self.meetings * designs[:, 0] * designs[:, 1]
        measuring = 0.07 + 3e-6 * (fixes + np.minimum(fixes, 80_000)) + 3e-5 * lines + 1.3e-4 * met
        finding = 0.06 + 1.2e-5 * fixes + 7e-4 * self._ground * (fixes / len(self.sample)) ** 0.8
        finding += 3e-4 * met * self.blocked
        return making + measuring, making + finding
