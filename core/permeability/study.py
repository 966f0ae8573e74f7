"""The tool Measure permeability, from tracks to all of its results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..crossings.earlier import found_texts, known_offset
from ..crossings.measure import Permeability, measure_permeability
from ..crossings.preparing import check_study
from ..crossings.survey.pace import pace_classes
from ..geometry.shapes import Shapes
from ..movement.splits import Groups, find_groups
from ..progress import SILENT, Progress
from ..steps import Steps, make_steps
from ..tracks import Tracks
from .covariates import findings
from .covariates.effects import Effect, estimate_effects
from .covariates.sources import (
    BARRIERS,
    FIXES,
    covariate_names,
    find_covariates,
)
from .covariates.terms import check_varies
from .groups import Compared, compare_groups
from .regression import trials_of


@dataclass(frozen=True)
class PermeabilityStudy:
    """The result of `study_permeability`.

    effects   of the covariates, then of the groups unless their column is among those
    groups    of the fixes, if any, and `compared` the test of a difference between them
    cautions  what the log warned of, beyond the measurement itself
    """

    tracks: Tracks
    steps: Steps
    measured: Permeability
    effects: list[Effect]
    groups: Groups | None
    compared: Compared
    cautions: list[str]

    def effects_table(self) -> dict[str, np.ndarray]:
        return findings.effects_table(self.effects)

    def numbers(self) -> dict[str, float | None]:
        """The outputs that are single numbers, for models and scripts."""
        names = ("perm", "perm_lo", "perm_hi", "n_obs", "n_exp")
        values = {name.upper(): self.measured.pooled[name][0].item() for name in names}
        known = {name: None if np.isnan(value) else value for name, value in values.items()}
        return {**known, "P_GROUPS": self.compared.p_value()}


def study_permeability(
    tracks: Tracks,
    barriers: Shapes,
    columns: Mapping[str, np.ndarray] | None = None,
    *,
    covariates: str | Sequence[str] = (),
    group_field: str = "",
    split: str | int | None = None,
    seasons: str = "",
    segment_length: float | None = None,
    gps_error: float | None = None,
    barrier_width: float = 0.0,
    header: Sequence[str] = (),
    progress: Progress = SILENT,
) -> PermeabilityStudy:
    """Measure each line, and what makes the lines easier or harder to cross.

    columns    for each fix, its value of `group_field` and of those `covariates` that it has
    header     the names of all the columns of the fixes, for the message about an unknown one
    split      with `seasons` and `group_field`, as for `find_groups`
    """
    columns, names = columns or {}, covariate_names(covariates)
    steps = make_steps(tracks, progress.part(0, 0.02))
    check_study(steps, barriers.paths, segment_length)
    groups = find_groups(tracks, columns, group_field, split, seasons, progress.part(0.02, 0.03))
    found = find_covariates(names, tracks, columns, header, barriers, progress.part(0.03, 0.05))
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
        offset=known_offset(barriers),
        groups=groups.labels[steps.fix] if groups else None,
        pace=pace_classes(steps, factors),
        progress=progress.part(0.05, 0.85 if found or groups else 1),
    )
    survey, effects, cautions = measured.survey, [], found_texts(barriers)
    if found:
        trials = trials_of(survey, lambda met: barriers.feature[met.path], progress.still())
        model = estimate_effects(found, survey, trials, progress.part(0.85, 0.95))
        effects, cautions = model.each, cautions + findings.cautions(model)
    compared = compare_groups(groups, survey, barriers.feature, progress.part(0.95, 1))
    if not (groups and groups.name in names and compared.effect):
        effects += [compared.effect] if compared.effect else []
        cautions += compared.cautions
    for effect in effects:
        progress.info(findings.in_full(effect))
    for text in cautions:
        progress.warn(text)
    return PermeabilityStudy(tracks, steps, measured, effects, groups, compared, cautions)
