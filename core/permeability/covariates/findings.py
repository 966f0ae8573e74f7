"""Effects as the table EFFECTS, and in words for the log and the report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...crossings.summary import FEW_ANIMALS
from ...messages import tr
from ..regression import ALPHA
from ..regression.words import factor_text, p_text
from .effects import FEWEST_CROSSINGS, Effect, Effects
from .sources import BARRIERS, CLOCK, FIXES, Covariate


def effects_table(effects: Sequence[Effect]) -> dict[str, np.ndarray]:
    rows = [(effect, term) for effect in effects for term in effect.terms]
    ratios = np.array([term.per_unit() for _, term in rows], float).reshape(-1, 3)
    shares = np.array([term.share for _, term in rows], float).reshape(-1, 3)
    return {
        "term": np.array([term.name for _, term in rows], object),
        **dict(zip(("ratio", "ratio_lo", "ratio_hi"), ratios.T)),
        "p_value": np.array([term.p_value for _, term in rows], float),
        "versus": np.array([term.versus or None for _, term in rows], object),
        "covariate": np.array([effect.covariate.name for effect, _ in rows], object),
        "p_model": np.array([effect.test.p_value for effect, _ in rows], float),
        "aic_gain": np.array([effect.test.aic_gain() for effect, _ in rows], float),
        "animals": np.array([term.animals for _, term in rows], int),
        **dict(zip(("share", "share_lo", "share_hi"), shares.T)),
    }


def verdict(effect: Effect) -> str:
    """What the comparison with the model that lacks the covariate says."""
    name, p = effect.covariate.name, p_text(effect.test.p_value)
    if np.isnan(effect.test.p_value):
        return tr("The effect of '{name}' could not be measured.").format(name=name)
    if effect.test.p_value < ALPHA:
        return tr("Permeability varies with '{name}' ({p}).").format(name=name, p=p)
    return tr("No clear effect of '{name}' was found ({p}).").format(name=name, p=p)


def details(effect: Effect) -> list[str]:
    return [
        tr("The factor for {term} ({versus}) is {factor}.").format(
            term=term.name, versus=term.versus, factor=factor_text(term.per_unit())
        )
        for term in effect.main_terms()
        if term.versus
    ]


def in_full(effect: Effect) -> str:
    return " ".join([verdict(effect), *details(effect)])


def finding(effect: Effect) -> str:
    """The verdict, with the first few factors if it is clear."""
    shown = 3 if effect.test.p_value < ALPHA else 0
    return " ".join([verdict(effect), *details(effect)[:shown]])


def blanks(covariate: Covariate) -> str:
    """How many rows lack a value, or "" if none does."""
    count = 0 if covariate.source == CLOCK else int(np.isnan(covariate.values).sum())
    if not count:
        return ""
    if covariate.source == FIXES:
        text = tr("'{name}' is empty for {count:,} of {total:,} fixes.")
    else:
        text = tr("'{name}' is empty for {count:,} of {total:,} lines.")
    return text.format(name=covariate.name, count=count, total=len(covariate.values))


def cautions(effects: Effects) -> list[str]:
    """What was left out, and what the results rest on too thinly."""
    texts = [blanks(effect.covariate) for effect in effects.each]
    texts += [
        tr(
            "Steps near the lines that were left out of the effects, for {reason}: {count:,}."
        ).format(reason=reason, count=count)
        for reason, count in effects.left_out.items()
    ]
    if not effects.fitted:
        texts.append(
            tr(
                "There are too few crossings to measure the effect of '{names}': {count} could be "
                "counted, and at least {fewest} are needed. Add animals, time or lines."
            ).format(
                names="', '".join(effect.covariate.name for effect in effects.each),
                count=effects.crossings,
                fewest=FEWEST_CROSSINGS,
            )
        )
    else:
        texts += [text for effect in effects.each for text in _thin(effect, effects.animals)]
    return [text for text in texts if text]


def _thin(effect: Effect, everyone: int) -> list[str]:
    """That `everyone` near the lines are few is said elsewhere."""
    texts, name = [], effect.covariate.name
    animals = min(term.animals for term in effect.terms)
    if animals < min(FEW_ANIMALS, everyone):
        texts.append(
            tr(
                "The effect of '{name}' rests on few animals ({count} on one side of a "
                "comparison). It describes them, and may be no more than how they happen to differ."
            ).format(name=name, count=animals)
        )
    lines = min(term.lines for term in effect.terms)
    if effect.covariate.source == BARRIERS and lines < 3:
        texts.append(
            tr(
                "The effect of '{name}' rests on few lines ({count} on one side of a comparison). "
                "Anything else that sets those lines apart is counted in it."
            ).format(name=name, count=lines)
        )
    return texts
