"""Which of the paper's regimes a study is in, and what that means for trusting the result.

The paper's regimes are limits, with no boundaries between them. The two thresholds here are
rules of thumb, and the report says so.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..detect.summary import COVERED
from ..geometry.cells import cell_keys
from ..messages import tr
from ..results import Raster

# A study is long when this share of the ground that the animals used is covered.
LONG_STUDY = 0.75
# Fixes are frequent when this many median steps fit across the ground used.
FREQUENT_FIXES = 100
# The side, in median steps, of the cells in which used ground is counted.
CELL = 3


@dataclass(frozen=True)
class Regime:
    """`width` is the side of a square as large as the ground used, and `step` the median step."""

    covered: float
    width: float
    step: float

    @property
    def long(self) -> bool:
        return self.covered >= LONG_STUDY

    @property
    def frequent(self) -> bool:
        return self.width >= FREQUENT_FIXES * self.step

    def explain(self) -> tuple[str, str]:
        """A verdict in plain words, and what it means."""
        if self.long and self.frequent:
            return tr("Most of the range was tested, with short steps"), tr(
                "Strong barriers within the range should be on the map, and closely placed. Short "
                "barriers, and those that are crossed easily, can still be missed."
            )
        if self.long:
            return tr("Most of the range was tested, with long steps"), tr(
                "The study is long enough for the animals to have tested most of their range, so "
                "strong barriers within it should be on the map. More tracking would place them "
                "more closely. Gaps and bends smaller than a step, and barriers that are crossed "
                "easily, can be missed."
            )
        if self.frequent:
            return tr("Only part of the range was tested, with short steps"), tr(
                "Steps are short beside the range, but much of the range was seldom visited. Only "
                "the stretches of a barrier that the animals met often can be found. The end of a "
                "line may be the end of the evidence and not of the barrier, and ground without a "
                "line is not shown to be open. More animals or a longer study would add stretches."
            )
        return tr("Only part of the range was tested, with long steps"), tr(
            "A line that was found has passed the "
            "same test as in any study, but its position is rough and other barriers may well "
            "have been missed. More animals, a longer study or more frequent fixes would help."
        )


def classify(fixes: np.ndarray, step: float, coverage: Raster | None) -> Regime:
    """Judge a study by how much of the ground it used is covered, and by its median step."""
    cell = CELL * step or 1.0
    used = len(np.unique(cell_keys(np.floor(fixes / cell))))
    chances = coverage.values if coverage is not None and len(coverage.values) else np.zeros(1)
    return Regime(float(np.mean(chances >= COVERED)), cell * used**0.5, step)
