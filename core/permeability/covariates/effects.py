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
from ..regression.saturation import Saturation
from .curves import Curve
from .labelling import trial_values
from .sources import BARRIERS, TIME_OF_DAY, Covariate
from .terms import Smooth, Terms, bent, check_distinct, terms_of, usual_range

FEWEST_CROSSINGS = 10
# A bend must be this clear, so that looking for one adds little to the false effects.
_CLEAR_BEND = 0.01


class Term(NamedTuple):
    """`over_range` is the factor over so many `units` of a number: its usual range.

    `animals` and `lines` are the fewer that were seen on either side of the comparison.
    At a point of a curve, `share` is that of the expected crossings which is made.
    """

    name: str
    versus: str = ""
    over_range: Estimate = Estimate()
    p_value: float = np.nan
    units: float = 1.0
    animals: int = 0
    lines: int = 0
    share: Estimate = Estimate()

    def per_unit(self) -> Estimate:
        with np.errstate(over="ignore"):
            factors = np.power(self.over_range, 1 / self.units)
        return Estimate(*np.where(np.isinf(factors), np.nan, factors))


class Effect(NamedTuple):
    """A covariate, its terms, and its `test` against the model without it.

    A cycle, or a number that bends, has a `curve`: rows of (value, share made). Its terms after
    the first are then for the values in `marks`.
    """

    covariate: Covariate
    terms: list[Term]
    test: Test = Test()
    curve: np.ndarray | None = None
    marks: Sequence[float] = ()

    def main_terms(self) -> list[Term]:
        """All of them, but for a curve only that of its whole swing."""
        return self.terms[: None if self.curve is None else 1]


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
        [], len(np.unique(trials.clusters.animal)), int(trials.counted().sum()), left_out
    )
    found.each = [Effect(covariate, [Term(covariate.name)]) for covariate in covariates]
    if not found.fitted:
        return found
    all_terms = [terms_of(c, column, trials.counted()) for c, column in zip(covariates, values)]
    check_distinct(all_terms)

    fits = _Fits(trials, of_population, progress)
    # A factor between two halves of the trials is the most that the crossings can carry.
    halves = Saturation(trials, np.zeros(len(trials.step)), 0.5)
    all_terms = _with_bends(all_terms, values, fits, halves)
    for by_line in {covariate.source == BARRIERS for covariate in covariates}:
        plain = model, picks = fits.model(all_terms, by_line)
        if any(terms.smooth for terms in all_terms):
            model, picks = fits.model(all_terms, by_line, smoothed=True)
        for index, (terms, pick) in enumerate(zip(all_terms, picks)):
            progress(index / len(all_terms))
            if (terms.covariate.source == BARRIERS) != by_line:
                continue
            if terms.smooth:
                test = plain[0].test(plain[1][index])
                curve = Curve(terms.smooth, pick, model, trials, test)
                found.each[index] = _curved(terms, terms.smooth, curve, test, trials)
            else:
                found.each[index] = _straight(terms, pick, model, trials, halves)
    return found


class _Fits(NamedTuple):
    trials: Trials
    of_population: bool
    progress: Progress

    def model(
        self, all_terms: Sequence[Terms], by_line: bool, smoothed: bool = False
    ) -> tuple[Model, list[np.ndarray]]:
        """The model, and for each covariate a contrast for each of its columns.

        What varies along with the steps is compared on each line by itself. What differs `by_line`
        cannot be, and is uncertain by as much as like lines differ.
        """
        trials = self.trials
        blocks = [t.smooth.columns() if smoothed and t.smooth else t.columns for t in all_terms]
        columns = np.hstack(blocks)
        ends = np.cumsum([block.shape[1] for block in blocks])
        places = np.split(1 + np.arange(ends[-1]), ends[:-1])
        splines = [own for own, terms in zip(places, all_terms) if smoothed and terms.smooth]
        few = len(np.unique(trials.clusters.herd)) < FEW_ANIMALS
        herds = herd_columns(trials) if self.of_population else columns[:, :0]
        nuisance = herds if by_line else np.hstack([line_columns(trials), herds])
        clusters = [trials.line] if by_line else [trials.periods()] * few
        model = Model(trials, columns, self.progress, nuisance, clusters, splines)
        return model, [np.eye(model.terms)[own] for own in places]


def _with_bends(
    all_terms: list[Terms], values: Sequence[np.ndarray], fits: _Fits, halves: Saturation
) -> list[Terms]:
    """A number gets a spline if it clearly bends, or if its line is so steep as to be a switch."""
    chosen = list(all_terms)
    for index, terms in enumerate(all_terms):
        if trial := bent(terms, values[index]):
            tried = [*all_terms[:index], trial, *all_terms[index + 1 :]]
            model, picks = fits.model(tried, terms.covariate.source == BARRIERS)
            rise = np.ptp(trial.columns @ picks[index] @ model.fit.coefficients[: model.terms])
            switches = rise > halves.ceiling - halves.floor
            if model.test(picks[index][0 if switches else 1 :]).p_value < _CLEAR_BEND:
                chosen[index] = trial
    return chosen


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


def _straight(
    terms: Terms, pick: np.ndarray, model: Model, trials: Trials, halves: Saturation
) -> Effect:
    test, found = model.test(pick), []
    for name, weights, versus, sides, units in terms.comparisons:
        contrast = weights @ pick
        p_value = test.p_value if len(pick) == 1 else model.test(contrast).p_value
        factor = halves.carried(model.estimate(contrast))
        found.append(Term(name, versus, factor, p_value, units, *_fewest(sides, trials)))
    return Effect(terms.covariate, found, test)


def _curved(terms: Terms, smooth: Smooth, curve: Curve, test: Test, trials: Trials) -> Effect:
    """The whole swing of a cycle, or a number's rise over its usual range; then each mark."""
    name, everyone = terms.covariate.name, _fewest([np.ones(len(trials.step), bool)], trials)
    if terms.covariate.cyclic:
        easiest, hardest = curve.extremes()
        versus = tr("easiest ({easiest}) against hardest ({hardest})").format(
            easiest=moment(name, easiest), hardest=moment(name, hardest)
        )
        whole = Term(
            name, versus, curve.between(easiest, hardest, True), test.p_value, 1, *everyone
        )
    else:
        (low, high), (straight,) = usual_range(smooth.values), terms.comparisons
        versus = tr("{comparison}; the effect bends, so see its curve").format(
            comparison=straight.versus
        )
        factor, seen = curve.between(high, low, False), _fewest(straight.sides, trials)
        whole = Term(name, versus, factor, test.p_value, straight.units, *seen)
    versus = tr("against the average")
    marks = [
        Term(f"{name}={mark}", versus, *curve.against_average(at), 1, *everyone, Estimate(*share))
        for at, (mark, share) in enumerate(zip(smooth.marks, curve.shares))
    ]
    return Effect(terms.covariate, [whole, *marks], test, curve.drawn, [*smooth.marks.values()])


def _fewest(sides: Sequence[np.ndarray], trials: Trials) -> tuple[int, int]:
    """The animals and the lines on the thinner side of a comparison."""
    animals, lines = (
        min(len(np.unique(unit[side])) for side in sides)
        for unit in (trials.clusters.animal, trials.line)
    )
    return animals, lines


def moment(cycle: str, share: float) -> str:
    """A point of a cycle as an hour, or as month and day."""
    if cycle == TIME_OF_DAY:
        return f"{round(24 * share) % 24:02}:00"
    return str(np.datetime64("2001-01-01") + int(365 * share))[5:]
