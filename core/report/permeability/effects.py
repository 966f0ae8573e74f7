"""The report's section on covariates and groups."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...messages import tr
from ...permeability.covariates.effects import Effect, Term, moment
from ...permeability.covariates.findings import verdict
from ...permeability.covariates.sources import TIME_OF_DAY
from ...permeability.covariates.terms import CYCLE
from ...permeability.regression.words import factor_text
from .. import wording
from ..markup import Markup, figure, join, table, tag
from ..shell import note
from . import plots
from .parts import p_cell


def effects_section(effects: Sequence[Effect]) -> Markup:
    measured = [effect for effect in effects if np.isfinite(effect.test.p_value)]
    if not measured:
        return join(tag("p", verdict(effect)) for effect in effects)
    terms = [term for effect in measured for term in effect.main_terms()]
    caption = tr(
        "Factors on permeability, with 95% intervals. A number is drawn for a rise across its "
        "usual range. An interval that holds 1 neither shows an effect nor rules one out."
    )
    rows = np.array([term.over_range for term in terms])
    chart = figure(plots.factors([*map(_label, terms)], rows, caption), caption)
    factors = table(
        [tr("Term"), tr("Comparison"), tr("Factor (95% interval)"), tr("p-value"), tr("Animals")],
        [
            (t.name, t.versus, factor_text(t.per_unit()), p_cell(t.p_value), t.animals)
            for t in terms
        ],
        "wide",
    )
    models = table(
        [tr("Model without"), tr("Terms dropped"), tr("Rise in quasi-AIC"), tr("p-value")],
        [
            (e.covariate.name, e.test.terms, f"{e.test.aic_gain():.1f}", p_cell(e.test.p_value))
            for e in measured
        ],
    )
    reading = note(
        tr(
            "A covariate earns its place when the quasi-AIC rises without it. These are "
            "associations: whatever else goes with a covariate is counted in its effect."
        )
    )
    curves = [_curve(effect, effect.curve) for effect in measured if effect.curve is not None]
    return join([chart, factors, *curves, models, reading])


def effects_methods(effects: Sequence[Effect], groups: Effect | None) -> str:
    names = [effect.covariate.name for effect in effects if effect is not groups]
    sentences = []
    if names:
        sentences.append(
            tr(
                "Log permeability was modelled as linear in {names}, by maximum likelihood, with "
                "step lengths fitted separately for the speeds that the covariates predict."
            ).format(names=", ".join(names))
        )
    if any(effect.covariate.cyclic for effect in effects):
        sentences.append(tr("Cycles were fitted as up to two harmonics, the day in solar time."))
    if groups is not None:
        sentences.append(
            tr("The groups of {name} were compared in a model of their own.").format(
                name=groups.covariate.name
            )
        )
    if effects:
        sentences.append(
            tr(
                "Effects were fitted to the tracks played both forwards and backwards, so that "
                "regular trips to and from a line cancel. Their intervals and tests are from the "
                "profile likelihood, scaled by the overdispersion between animals, spells of time "
                "and, for their own attributes, lines."
            )
        )
    return " ".join(sentences)


def _label(term: Term) -> str:
    return term.name if term.units == 1 else f"{term.name} +{wording.number(term.units)}"


def _curve(effect: Effect, curve: np.ndarray) -> Markup:
    name = effect.covariate.name
    if name == TIME_OF_DAY:
        shares = np.arange(8) / 8
        caption = tr(
            "Permeability through the day, relative to its average, with a 95% band. Times are "
            "solar: the sun is highest at 12:00."
        )
    else:
        shares = np.cumsum([0, 59, 61, 61, 62, 61]) / 365
        caption = tr(
            "Permeability through the year (month-day), relative to its average, with a 95% band."
        )
    marks = {moment(name, share): share for share in shares}
    return figure(plots.cycle(CYCLE, curve, marks, caption), caption)
