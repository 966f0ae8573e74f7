"""What a measurement says, in words for the log and the reports."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..messages import significant, tr
from ..progress import Progress
from .rates.fields import MOVED
from .rates.levelling import Curve
from .survey.meetings import Survey
from .verdict import BARRIER, NO_EFFECT, POSSIBLE, UNKNOWN, hinders

Fields = Mapping[str, np.ndarray]

_MOST_GROUPS = 30
# Fewer animals or herds than this cannot show how much animals differ.
FEW_ANIMALS = 5


def effect_names() -> dict[str, str]:
    """Each verdict as a heading, from the least to the most urgent."""
    return {
        UNKNOWN: tr("Too little evidence"),
        NO_EFFECT: tr("No measurable effect"),
        POSSIBLE: tr("Possible barrier"),
        BARRIER: tr("Barrier"),
    }


def log_summary(
    fields: Fields, pooled: Fields, survey: Survey, curve: Curve | None, progress: Progress
) -> None:
    progress.info(margin_text(survey))
    progress.info(counted_text(pooled))
    progress.info(" ".join(filter(None, [counts_text(fields), chance_text(fields)])))
    for row in range(min(len(pooled["effect"]), _MOST_GROUPS + 1)):
        progress.info(" ".join(filter(None, [verdict(pooled, row), avoidance_text(pooled, row)])))
    if curve and curve.chosen:
        progress.info(stride_text(curve))
    for text in cautions(pooled, survey, curve):
        progress.warn(text)


def counts_text(fields: Fields) -> str:
    kinds = {"barriers": BARRIER, "possible": POSSIBLE, "none": NO_EFFECT, "unknown": UNKNOWN}
    return tr(
        "Rows that are barriers: {barriers:,}. Possible barriers: {possible:,}. With no measurable "
        "effect: {none:,}. With too little evidence: {unknown:,}."
    ).format(**{name: int(np.sum(fields["effect"] == kind)) for name, kind in kinds.items()})


def counted_text(pooled: Fields) -> str:
    text = tr(
        "{all:,} steps cross a line, and {counted:,} of them are counted. The rest end too "
        "close to a line, cross several, or may have gone round an end. Expected crossings "
        "follow the same rules."
    )
    if pooled["exp_from"][0] == MOVED:
        text = tr(
            "{all:,} steps cross a line, and {counted:,} of them end clear of it and are counted. "
            "Few steps came close enough to judge one by one, so the expected crossings are those "
            "of the tracks moved at random."
        )
    return text.format(all=pooled["n_all"][0], counted=pooled["n_obs"][0])


def chance_text(fields: Fields) -> str:
    """What to make of the rows that chance could explain, or "" if every row is settled."""
    possible = bool(np.any(fields["effect"] == POSSIBLE)) * tr(
        "A possible barrier has too few crossings too, but among {tests:,} rows tested that could "
        "be chance: look at it on the ground before acting."
    ).format(tests=max(int(np.isfinite(fields["p_adjusted"]).sum()), 1))
    return " ".join(filter(None, [possible, unsettled_text(fields)]))


def enough_text(fields: Fields, row: int) -> str:
    """What would settle a row with too little evidence, or "" for any other."""
    more, expected = fields["more_mo"][row], fields["n_exp"][row]
    if np.isfinite(more):
        return tr(
            "If the ratio seen is true, about {more} more animal-months of like tracking would "
            "probably settle it."
        ).format(more=_about(more))
    return bool(fields["effect"][row] == UNKNOWN and expected < 1) * tr(
        "Animals came to the lines too seldom to say how many more animal-months would settle it. "
        "Collar animals that live beside them."
    )


def unsettled_text(fields: Fields) -> str:
    """What would settle the rows with too little evidence, or "" if there is but one row."""
    unknown, more = fields["effect"] == UNKNOWN, fields["more_mo"]
    met, unmet = more[np.isfinite(more)], int(np.sum(unknown & (fields["n_exp"] < 1)))
    texts = []
    if len(met):
        text = tr(
            "Rows with too little evidence that show a ratio: {count:,}. If those ratios are true, "
            "about {more} more animal-months would settle the typical one; 'more_mo' gives each."
        )
        texts.append(text.format(count=len(met), more=_about(np.median(met))))
    if unmet:
        text = tr("Rows that need collars on animals that live nearer to them: {count:,}.")
        texts.append(text.format(count=unmet))
    return " ".join(texts) * (len(unknown) > 1)


def _about(months: float) -> str:
    return tr("{count:,}").format(count=int(float(significant(np.ceil(months), 2))))


def null_text() -> str:
    """How the verdict is reached, for a methods paragraph."""
    return tr(
        "Each line's crossings, for the traffic that came near it, were ranked among those of the "
        "same tracks turned and shifted at random, with animals that shared ground moved together. "
        "Barriers were confirmed at a false discovery rate of 2.5%."
    )


def few_animals_text(animals: int) -> str:
    return tr(
        "Animals that came near the lines: only {animals}. The results describe these "
        "animals, and may not hold for their population."
    ).format(animals=animals)


def margin_text(survey: Survey) -> str:
    return tr(
        "The step scale is {scale:,.0f} m. With GPS_ERROR={error:g} m, steps with an end "
        "within {margin:,.0f} m of a line are left out."
    ).format(scale=survey.scale, error=survey.gps_error, margin=survey.margin)


def offset_texts(survey: Survey, effect: np.ndarray) -> list[str]:
    """The warning that the map is out of place, if it is and `effect` shows a barrier."""
    text = tr(
        "The animals turn back up to about {offset:g} m to one side of the mapped lines, so the "
        "map seems to be that far out of place. This was allowed for. Check the lines against an "
        "image, and their CRS."
    )
    return [text.format(offset=survey.offset)] if survey.offset and hinders(effect).any() else []


def stride_text(curve: Curve) -> str:
    return tr(
        "The rate falls as steps get longer, since short ones count false and repeated crossings. "
        "It is given for steps of {hours:.3g} h, and the counts for those of {first:.3g} h."
    ).format(hours=curve.hours[curve.chosen], first=curve.hours[0])


def verdict(pooled: Fields, row: int) -> str:
    values = {name: column[row] for name, column in pooled.items()}
    if row == 0:
        subject = tr("All lines together")
    else:
        subject = tr("All lines, group '{group}'").format(group=values["grp"] or "")
    kind = tr("a barrier") if values["effect"] == BARRIER else tr("a possible barrier")
    if hinders(values["effect"]) and np.isnan(values["perm_hi"]):
        text = tr(
            "{subject}: {kind}, of permeability {perm:.3g} per km (at least {perm_lo:.3g}; "
            "the animals are too few or too unlike to give an upper limit). Crossings seen: "
            "{n_obs:,}; expected: {n_exp:,.0f}; animals: {animals:,}."
        )
    elif hinders(values["effect"]):
        text = tr(
            "{subject}: {kind}, of permeability {perm:.3g} per km (95% interval {perm_lo:.3g} "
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
    return f"{text.format(subject=subject, kind=kind, **values)} {enough_text(pooled, row)}".strip()


def avoidance_text(pooled: Fields, row: int) -> str:
    """Whether animals keep back from the lines or are drawn to them; "" if none came near."""
    width, low, high, area = (
        pooled[f][row] for f in ("avoid_m", "avoid_lo", "avoid_hi", "lost_ha")
    )
    if low > 0:
        text = tr(
            "Animals keep back: they give up about {width:,.0f} m of ground on each side that they "
            "reach (95% interval {low:,.0f} to {high:,.0f} m), or {area:,.0f} ha in all. Poor "
            "habitat along the lines would look the same."
        )
    elif high < 0:
        text = tr(
            "Animals are drawn to the lines: they use the ground beside them as if it were "
            "{gained:,.0f} m wider on each side. Good habitat along the lines would look the same."
        )
    else:
        text = bool(np.isfinite(width)) * tr(
            "Their use of the ground beside the lines cannot be told from chance."
        )
    return text.format(width=width, low=low, high=high, area=area, gained=-width)


def cautions(pooled: Fields, survey: Survey, curve: Curve | None) -> list[str]:
    texts, animals = offset_texts(survey, pooled["effect"]), pooled["animals"][0]
    if not animals:
        texts.append(
            tr(
                "No step could be used. Check that the lines lie among the tracks, that both "
                "layers have the right CRS, and that the lines are several steps long."
            )
        )
    elif animals < FEW_ANIMALS:
        texts.append(few_animals_text(animals))
    if survey.margin > survey.scale:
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
    if curve and not curve.level:
        texts.append(
            tr(
                "The rate had not levelled off at the longest steps that these tracks allow. Read "
                "it as an upper value, and compare it only with rates of a like 'stride_h'."
            )
        )
    return texts
