"""The tool Measure permeability, from tracks to all of its results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..crossings.earlier import found_texts
from ..crossings.measure import Permeability, measure_permeability
from ..crossings.preparing import check_study, number_groups
from ..crossings.survey.pace import pace_classes
from ..geometry.projection import Projector, Pyproj
from ..geometry.shapes import Shapes
from ..messages import tr
from ..progress import SILENT, Progress
from ..steps import Steps, make_steps
from ..tracks import Tracks
from .covariates import findings
from .covariates.effects import Effect, Effects, estimate_effects
from .covariates.sources import (
    BARRIERS,
    FIXES,
    MOST_LEVELS,
    Covariate,
    covariate_names,
    find_covariates,
)
from .covariates.terms import check_varies
from .regression import Trials, trials_of


@dataclass(frozen=True)
class PermeabilityStudy:
    """The result of `study_permeability`.

    effects   of the covariates, then of the groups unless their column is among those
    groups    the test of a difference between the groups, if one could be made
    cautions  what the log warned of, beyond the measurement itself
    """

    tracks: Tracks
    steps: Steps
    measured: Permeability
    effects: list[Effect]
    groups: Effect | None
    cautions: list[str]

    def effects_table(self) -> dict[str, np.ndarray]:
        return findings.effects_table(self.effects)

    def numbers(self) -> dict[str, float | None]:
        """The outputs that are single numbers, for models and scripts."""
        names = ("perm", "perm_lo", "perm_hi", "n_obs", "n_exp")
        values = {name.upper(): self.measured.pooled[name][0].item() for name in names}
        values["P_GROUPS"] = float(f"{self.groups.test.p_value:.4g}") if self.groups else np.nan
        return {name: None if np.isnan(value) else value for name, value in values.items()}


def study_permeability(
    tracks: Tracks,
    barriers: Shapes,
    columns: Mapping[str, np.ndarray] | None = None,
    *,
    covariates: str | Sequence[str] = (),
    group_field: str = "",
    segment_length: float | None = None,
    gps_error: float | None = None,
    barrier_width: float = 0.0,
    header: Sequence[str] = (),
    projector: Projector | None = None,
    progress: Progress = SILENT,
) -> PermeabilityStudy:
    """Measure each line, and what makes the lines easier or harder to cross.

    columns    for each fix, its value of `group_field` and of those `covariates` that it has
    header     the names of all the columns of the fixes, for the message about an unknown one
    projector  places the sun for the covariates that are built in; pyproj by default
    """
    columns, names = columns or {}, covariate_names(covariates)
    steps = make_steps(tracks, progress.part(0, 0.02))
    check_study(steps, barriers.paths, segment_length)
    phase, projector = progress.part(0.02, 0.05), projector or Pyproj()
    found = find_covariates(names, tracks, steps, columns, header, barriers, projector, phase)
    for covariate in found:
        if covariate.source in (FIXES, BARRIERS):
            check_varies(covariate, covariate.values)
    factors = [c.pace_factor(steps) for c in found if c.source != BARRIERS]
    measured = measure_permeability(
        steps,
        barriers.paths,
        barriers.feature,
        names=tracks.names,
        segment_length=segment_length,
        gps_error=gps_error,
        width=barrier_width or barriers.width,
        groups=columns[group_field][steps.fix] if group_field else None,
        pace=pace_classes(steps, factors),
        progress=progress.part(0.05, 0.85 if found or group_field else 1),
    )
    survey, models, cautions = measured.survey, [], found_texts(barriers)
    if found or group_field:
        trials = trials_of(survey, lambda met: barriers.feature[met.path], progress.still())
    if found:
        models.append(estimate_effects(found, survey, trials, progress.part(0.85, 0.95)))
    if group_field:
        compared = _compare(
            group_field, columns[group_field], measured, trials, progress.part(0.95, 1)
        )
        if compared is None:
            cautions.append(
                tr(
                    "The groups were not compared: that needs 2 to {most} of them near the lines."
                ).format(most=MOST_LEVELS)
            )
        elif group_field not in names:
            models.append(compared)
    effects = [effect for model in models for effect in model.each]
    cautions += [text for model in models for text in findings.cautions(model)]
    for effect in effects:
        progress.info(" ".join([findings.verdict(effect), *findings.details(effect)]))
    for text in cautions:
        progress.warn(text)
    groups = compared.each[0] if group_field and compared else None
    return PermeabilityStudy(tracks, steps, measured, effects, groups, cautions)


def _compare(
    name: str, groups: np.ndarray, measured: Permeability, trials: Trials, progress: Progress
) -> Effects | None:
    """The groups as the only covariate, or None if there are too few or too many."""
    group, labels = number_groups(np.asarray(groups, object), progress.still())
    values = np.where(np.array([label is None for label in labels])[group], np.nan, group)
    covariate = Covariate(name, FIXES, values, tuple(map(str, labels)))
    met = covariate.of(measured.survey.steps[trials.step])
    if not 2 <= len(np.unique(met[np.isfinite(met)])) <= MOST_LEVELS:
        return None
    return estimate_effects([covariate], measured.survey, trials, progress, of_population=False)
