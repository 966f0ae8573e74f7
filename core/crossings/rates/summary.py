"""What a measurement says, in words for the log."""

from __future__ import annotations

import numpy as np

from ...messages import tr
from ...progress import Progress
from .fields import BARRIER, NO_EFFECT, UNKNOWN

_MOST_GROUPS = 30
# Fewer animals or herds than this cannot show how much animals differ.
FEW_ANIMALS = 5


def log_summary(
    fields: dict[str, np.ndarray],
    pooled: dict[str, np.ndarray],
    gps_error: float,
    margin: float,
    scale: float,
    progress: Progress,
) -> None:
    progress.info(margin_text(scale, gps_error, margin))
    progress.info(counted_text(pooled))
    effects = fields["effect"]
    progress.info(
        tr(
            "Rows that are barriers: {barriers:,}. With no measurable effect: {none:,}. With too "
            "little evidence: {unknown:,}."
        ).format(
            barriers=int(np.sum(effects == BARRIER)),
            none=int(np.sum(effects == NO_EFFECT)),
            unknown=int(np.sum(effects == UNKNOWN)),
        )
    )
    for row in range(min(len(pooled["effect"]), _MOST_GROUPS + 1)):
        progress.info(verdict(pooled, row))
    for text in cautions(pooled, margin, scale):
        progress.warn(text)
    if pooled["animals"][0] and chance_text(len(effects)):
        progress.info(chance_text(len(effects)))


def counted_text(pooled: dict[str, np.ndarray]) -> str:
    return tr(
        "{all:,} steps cross a line, and {counted:,} of them are counted. The rest end too "
        "close to a line, cross several, or may have gone round an end. Expected crossings "
        "follow the same rules."
    ).format(all=pooled["n_all"][0], counted=pooled["n_obs"][0])


def chance_text(rows: int) -> str:
    """The caution that many rows call for, or ""."""
    return (rows >= 40) * tr(
        "Among many rows, up to 1 in 40 of those on open ground is called a barrier by "
        "chance. Quote the pooled estimate, and read single rows with their p_value."
    )


def few_animals_text(animals: int) -> str:
    return tr(
        "Animals that came near the lines: only {animals}. The results describe these "
        "animals, and may not hold for their population."
    ).format(animals=animals)


def margin_text(scale: float, gps_error: float, margin: float) -> str:
    return tr(
        "The step scale is {scale:,.0f} m. With GPS_ERROR={error:g} m, steps with an end "
        "within {margin:,.0f} m of a line are left out."
    ).format(scale=scale, error=gps_error, margin=margin)


def verdict(pooled: dict[str, np.ndarray], row: int) -> str:
    values = {name: column[row] for name, column in pooled.items()}
    if row == 0:
        subject = tr("All lines together")
    else:
        subject = tr("All lines, group '{group}'").format(group=values["grp"] or "")
    if values["effect"] == BARRIER and np.isnan(values["perm_hi"]):
        text = tr(
            "{subject}: a barrier, of permeability {perm:.3g} per km (at least {perm_lo:.3g}; "
            "the animals are too few or too unlike to give an upper limit). Crossings seen: "
            "{n_obs:,}; expected: {n_exp:,.0f}; animals: {animals:,}."
        )
    elif values["effect"] == BARRIER:
        text = tr(
            "{subject}: a barrier, of permeability {perm:.3g} per km (95% interval {perm_lo:.3g} "
            "to {perm_hi:.3g}). Crossings seen: {n_obs:,}; expected: {n_exp:,.0f}; animals: "
            "{animals:,}."
        )
    elif values["effect"] == NO_EFFECT:
        text = tr(
            "{subject}: no measurable effect; permeability is at least {perm_lo:.3g} per km. "
            "Crossings seen: {n_obs:,}; expected: {n_exp:,.0f}; animals: {animals:,}."
        )
    else:
        text = tr(
            "{subject}: too little evidence to say. Crossings seen: {n_obs:,}; expected: "
            "{n_exp:,.1f}; animals: {animals:,}."
        )
    return text.format(subject=subject, **values)


def cautions(pooled: dict[str, np.ndarray], margin: float, scale: float) -> list[str]:
    texts, animals = [], pooled["animals"][0]
    if not animals:
        texts.append(
            tr(
                "No step could be used. Check that the lines lie among the tracks, that both "
                "layers have the right CRS, and that the lines are several steps long."
            )
        )
    elif animals < FEW_ANIMALS:
        texts.append(few_animals_text(animals))
    if margin > scale:
        texts.append(
            tr(
                "Most steps are shorter than the strip left out along each line, so few can be "
                "used. Keep fewer fixes per hour, or check GPS_ERROR and BARRIER_WIDTH."
            )
        )
    if pooled["joint"][0] > 0.1:
        texts.append(
            tr(
                "Some lines run too close together to be told apart, and each is given the "
                "effect of them all. The field 'joint' shows where."
            )
        )
    return texts
