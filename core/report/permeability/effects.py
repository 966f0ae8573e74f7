"""The report's section on covariates and groups."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...messages import significant, tr
from ...movement.periods import month_names
from ...permeability.covariates.effects import Effect, Term, moment
from ...permeability.covariates.findings import verdict
from ...permeability.covariates.sources import TIME_OF_DAY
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
                "Log permeability was modelled as additive in {names}, by maximum likelihood, with "
                "step lengths fitted separately for the speeds that the covariates predict."
            ).format(names=", ".join(names))
        )
    if curved := [effect.covariate.name for effect in effects if effect.curve is not None]:
        sentences.append(
            tr(
                "The effect of {names} was fitted as a penalised spline, with its smoothness "
                "chosen by marginal likelihood, and tested with a few unpenalised terms. Factors "
                "were kept within the range that the crossings could tell from a wall and from "
                "open ground."
            ).format(names=", ".join(curved))
        )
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
    name, ends = effect.covariate.name, (0.0, 1.0)
    caption = tr(
        "The share of the expected crossings that is made, by {name}, with 95% intervals. Open "
        "ground is at 100%, and a wall at 0."
    ).format(name=name)
    if name == TIME_OF_DAY:
        marks = {moment(name, share): share for share in np.arange(8) / 8}
        caption += " " + tr("Times are solar: the sun is highest at 12:00.")
    elif effect.covariate.cyclic:
        marks = {month: (number + 0.5) / 12 for number, month in enumerate(month_names())}
    else:
        ends = curve[0, 0], curve[-1, 0]
        ticks = np.linspace(*ends, 6)
        marks = dict(zip((significant(tick, 3) for tick in ticks), np.linspace(0, 1, 6)))
    bars = np.column_stack([effect.marks, [term.share for term in effect.terms[1:]]])
    return figure(plots.shares_made(curve, bars, ends, marks, caption), caption)
