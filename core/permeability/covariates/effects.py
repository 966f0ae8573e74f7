"""The effects of covariates on permeability, each allowing for the others."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...crossings.summary import FEW_ANIMALS
from ...crossings.survey.meetings import Survey
from ...messages import tr
from ...progress import Progress
from ..regression import Estimate, Model, Test, Trials, herd_columns, line_columns
from .labelling import trial_values
from .sources import BARRIERS, TIME_OF_DAY, Covariate
from .terms import CYCLE, Comparison, Terms, check_distinct, terms_of

FEWEST_CROSSINGS = 10


class Term(NamedTuple):
    """`over_range` is the factor over so many `units` of a number: its usual range.

    `animals` and `lines` are the fewer that were seen on either side of the comparison.
    """

    name: str
    versus: str = ""
    over_range: Estimate = Estimate()
    p_value: float = np.nan
    units: float = 1.0
    animals: int = 0
    lines: int = 0

    def per_unit(self) -> Estimate:
        with np.errstate(over="ignore"):
            factors = np.power(self.over_range, 1 / self.units)
        return Estimate(*np.where(np.isinf(factors), np.nan, factors))


class Effect(NamedTuple):
    """A covariate, its terms, and its `test` against the model without it.

    A cycle has a `curve`: rows of (factor, lower, upper) at each point of `CYCLE`.
    """

    covariate: Covariate
    terms: list[Term]
    test: Test = Test()
    curve: np.ndarray | None = None

    def main_terms(self) -> list[Term]:
        """All of them, but for a cycle only that of its whole swing."""
        return self.terms[: 1 if self.covariate.cyclic else None]


@dataclass
class Effects:
    """What was found, from how many animals and crossings, and the steps left out by reason."""

    each: list[Effect]
    animals: int = 0
    crossings: int = 0
    left_out: dict[str, int] = field(default_factory=dict)

    @property
    def fitted(self) -> bool:
        return self.crossings >= FEWEST_CROSSINGS


def estimate_effects(
    covariates: Sequence[Covariate],
    survey: Survey,
    trials: Trials,
    progress: Progress,
    of_population: bool = True,
) -> Effects:
    """`trials` are on features. With too few crossings, each covariate gets one blank term.

    Without `of_population`, a few animals are not assumed to differ by more than they show.
    """
    trials, values, left_out = _complete(covariates, survey, trials.once())
    found = Effects(
        [], len(np.unique(trials.company.animal)), int(trials.counted().sum()), left_out
    )
    if not found.fitted:
        found.each = [Effect(covariate, [Term(covariate.name)]) for covariate in covariates]
        return found
    all_terms = [terms_of(c, column, trials.counted()) for c, column in zip(covariates, values)]
    check_distinct(all_terms)

    columns = np.hstack([terms.columns for terms in all_terms])
    few = len(np.unique(trials.company.herd)) < FEW_ANIMALS
    periods = [trials.periods()] if few else []
    herds = herd_columns(trials) if of_population else columns[:, :0]
    # What varies along with the steps is compared on each line by itself. What differs between
    # lines cannot be, and is uncertain by as much as like lines differ.
    models = {}
    for by_line in {covariate.source == BARRIERS for covariate in covariates}:
        nuisance = herds if by_line else np.hstack([line_columns(trials), herds])
        clusters = [trials.line] if by_line else periods
        models[by_line] = Model(trials, columns, progress, nuisance, clusters)
    sizes = np.cumsum([terms.columns.shape[1] for terms in all_terms])
    picks = np.split(np.eye(1 + columns.shape[1])[1:], sizes[:-1])
    for done, (terms, pick) in enumerate(zip(all_terms, picks)):
        progress(done / len(all_terms))
        found.each.append(_effect(terms, pick, models[terms.covariate.source == BARRIERS], trials))
    return found


def _complete(
    covariates: Sequence[Covariate], survey: Survey, trials: Trials
) -> tuple[Trials, list[np.ndarray], dict[str, int]]:
    """The trials that have every covariate, their values, and a count of the others."""
    values = [trial_values(covariate, survey.steps, trials) for covariate in covariates]
    faults = {
        tr("no value of '{name}'").format(name=covariate.name): np.isnan(column)
        for covariate, column in zip(covariates, values)
    }
    if any(covariate.source == BARRIERS for covariate in covariates):
        faults[tr("several lines met at once")] = trials.joint
    keep, left_out = np.ones(len(trials.step), bool), {}
    for reason, faulty in faults.items():
        if count := int(np.sum(faulty & keep & ~trials.backward)):
            left_out[reason] = count
        keep &= ~faulty
    return trials.take(keep), [column[keep] for column in values], left_out


def _effect(terms: Terms, pick: np.ndarray, model: Model, trials: Trials) -> Effect:
    """`pick` has a contrast for each of the covariate's columns."""

    def term(comparison: Comparison, among: int = 1) -> Term:
        contrast = comparison.contrast @ pick
        animals, lines = (
            min(len(np.unique(unit[side])) for side in comparison.sides)
            for unit in (trials.company.animal, trials.line)
        )
        p_value = test.p_value if among == len(pick) else model.test(contrast).p_value
        estimate = model.estimate(contrast, among)
        name, _, versus, _, units = comparison
        return Term(name, versus, estimate, p_value, units, animals, lines)

    test = model.test(pick)
    found = [term(comparison) for comparison in terms.comparisons]
    if terms.cycle is None:
        return Effect(terms.covariate, found, test)

    curve = model.band(terms.cycle @ pick, pick)
    easiest, hardest = np.nanargmax(curve[:, 0]), np.nanargmin(curve[:, 0])
    versus = tr("easiest ({easiest}) against hardest ({hardest})").format(
        easiest=moment(terms.covariate.name, CYCLE[easiest]),
        hardest=moment(terms.covariate.name, CYCLE[hardest]),
    )
    swing = terms.cycle[easiest] - terms.cycle[hardest]
    whole = Comparison(terms.covariate.name, swing, versus, terms.comparisons[0].sides)
    return Effect(terms.covariate, [term(whole, len(pick)), *found], test, curve)


def moment(cycle: str, share: float) -> str:
    """A point of a cycle as an hour, or as month and day."""
    if cycle == TIME_OF_DAY:
        return f"{round(24 * share) % 24:02}:00"
    return str(np.datetime64("2001-01-01") + round(365 * share))[5:]
