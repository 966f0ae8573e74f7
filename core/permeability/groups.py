"""The test of a difference in permeability between groups of fixes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..crossings.preparing import number_groups
from ..crossings.survey.meetings import Survey
from ..messages import tr
from ..movement.splits import Groups
from ..progress import Progress
from .covariates import findings
from .covariates.effects import Effect, estimate_effects
from .covariates.sources import FIXES, MOST_LEVELS, Covariate
from .regression import trials_of


class Compared(NamedTuple):
    """The groups' `effect`, or None if there was no test, and what a reader must know of it."""

    effect: Effect | None
    cautions: list[str]

    def p_value(self) -> float | None:
        p_value = self.effect.test.p_value if self.effect else np.nan
        return None if np.isnan(p_value) else float(f"{p_value:.4g}")

    def log(self, progress: Progress) -> None:
        if self.effect:
            progress.info(findings.in_full(self.effect))
        for text in self.cautions:
            progress.warn(text)


def compare_groups(
    groups: Groups | None, survey: Survey | None, line: np.ndarray, progress: Progress
) -> Compared:
    """The groups as the only covariate. `line` numbers the line of each of the survey's paths."""
    if groups is None or survey is None:
        return Compared(None, [])
    trials = trials_of(survey, lambda met: line[met.path], progress.still())
    group, labels = number_groups(np.asarray(groups.labels, object), progress.still())
    values = np.where(np.array([label is None for label in labels])[group], np.nan, group)
    covariate = Covariate(groups.name, FIXES, values, tuple(map(str, labels)))
    met = covariate.of(survey.steps[trials.step])
    if not 2 <= len(np.unique(met[np.isfinite(met)])) <= MOST_LEVELS:
        text = tr("The groups were not compared: that needs 2 to {most} of them near the lines.")
        return Compared(None, [text.format(most=MOST_LEVELS)])
    found = estimate_effects([covariate], survey, trials, progress, of_population=False)
    return Compared(found.each[0], findings.cautions(found))
