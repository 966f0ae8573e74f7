"""What a classification says, in words for the log and the report."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..crossings.summary import FEW_ANIMALS, enough_text, unsettled_text
from ..crossings.verdict import BARRIER, NO_EFFECT, POSSIBLE
from ..geometry.framing import round_down
from ..messages import tr
from ..progress import Progress
from ..steps import travel_scale
from .counts import COUNT_FIELDS
from .events import CLASSES, REASONS, UNKNOWN
from .result import Classified
from .waiting import altered_share, group_counts, group_waits

_MOST_GROUPS = 30
# With this share of the fixes in encounters, little ordinary movement is left to compare with.
_MOST_FIXES = 0.8
# In step scales: a line longer than this is worth cutting into stretches.
_LONG = 20
# In metres: beyond this, and beyond ten reaches, the barriers seem to belong to another study.
_FAR = 10_000


class Verdict(NamedTuple):
    headline: str
    details: list[str]


def log_summary(result: Classified, progress: Progress) -> None:
    for warning in cautions(result):
        progress.warn(warning)
    outcome = result.events.outcome
    if len(outcome):
        classes = _listed(CLASSES, result.events.kind)
        text = tr("Encounters: {count:,} ({classes}).")
        progress.info(text.format(count=len(outcome), classes=classes))
    if (outcome >= UNKNOWN).any():
        reasons = _listed(REASONS, outcome[outcome >= UNKNOWN] - UNKNOWN)
        progress.info(tr("Why the class is unknown: {reasons}.").format(reasons=reasons))
    for group in range(min(len(result.rows.labels), _MOST_GROUPS)):
        headline, details = verdict(result, group)
        name = f"{group_name(result, group)}: " if result.rows.grouped else ""
        progress.info(" ".join([name + headline, *details, *delays(result, group)]))


def cautions(result: Classified) -> list[str]:
    """What a reader must know before using any of the results."""
    return [*result.cautions, *_of_the_reach(result), *_of_the_animals(result)]


def delays(result: Classified, group: int = 0) -> list[str]:
    """The altered encounters and the wait to get across, each beside that on open ground."""
    groups, chance, texts = len(result.rows.labels), result.open_ground, []
    counts = np.column_stack([result.lines.fields[name] for name in COUNT_FIELDS])
    real, usual = (
        altered_share(group_counts(own, groups))[group] for own in (counts, chance.counts)
    )
    if np.isfinite(real + usual):
        text = tr("Altered encounters: {real:.0%}, against {usual:.0%} on open ground.")
        texts.append(text.format(real=real, usual=usual))
    wait, plain = (group_waits(own, groups)[group] for own in (result.waits, chance.waits))
    if np.isfinite(real + plain):
        text = tr("The typical wait to get across is {wait} h, against {plain} h on open ground.")
        if np.isnan(wait):
            text = tr(
                "Most animals that reached a barrier never got across while they were tracked. On "
                "open ground the typical wait is {plain} h."
            )
        texts.append(text.format(wait=_rounded(wait), plain=_rounded(plain)))
    return texts


def _of_the_reach(result: Classified) -> list[str]:
    events = result.events
    share = (events.last - events.first + 1)[~events.leap].sum() / len(result.tracks)
    if share < _MOST_FIXES:
        return []
    text = tr(
        "The reach of {reach:,.0f} m is too large: {share:.0%} of the fixes lie within it, so the "
        "animals hardly ever leave an encounter, and the classes mean little. Choose a smaller "
        "REACH (it is in metres), or leave it blank."
    )
    return [text.format(reach=result.reach.max(), share=min(share, 1))]


def _of_the_animals(result: Classified) -> list[str]:
    animals = len(np.unique(result.tracks.animal[result.events.first]))
    if animals >= FEW_ANIMALS:
        return []
    if animals:
        text = tr(
            "Animals that met a barrier: only {animals}. The results describe these animals, and "
            "may not hold for their population."
        )
        return [text.format(animals=animals)]
    reach, distance = result.reach.max(), result.barriers.distance_to(result.tracks.xy)
    if distance > max(_FAR, 10 * reach):
        text = tr(
            "There are no encounters: the barriers are far from the tracks, about {km:,.0f} km at "
            "the nearest. Check that both layers are of the same area and have the right CRS."
        )
    else:
        text = tr(
            "There are no encounters: no fix lies within {reach:g} m of a barrier. If the animals "
            "react from farther off, raise REACH."
        )
    return [text.format(km=distance / 1000, reach=reach)]


def group_name(result: Classified, group: int) -> str:
    label = result.rows.labels[group]
    return tr("(blank)") if label is None else str(label)


def verdict(result: Classified, group: int = 0) -> Verdict:
    """Which stretch to open first, or why that cannot be said."""
    ranked, overall = result.ranked(group), _overall(result, group)
    if not len(ranked):
        return Verdict(tr("No stretch is ranked as a barrier."), [overall])
    fields = result.lines.fields
    first = {name: column[ranked[0]] for name, column in fields.items()}
    sure = fields["effect"][ranked] == BARRIER
    rivals = int(fields["top_rank"][ranked].sum())
    details = [
        tr(
            "Rank 1 is stretch {stretch}, {length_m:,.0f} m long. It prevents about {value} "
            "crossings per km and animal-year (95% interval {low} to {high})."
        ).format(
            value=_rounded(first["prevented"]),
            low=_rounded(first["prev_lo"]),
            high=_rounded(first["prev_hi"]),
            **first,
        ),
        tr(
            "Stretches ranked: {ranked:,}. Of those, confirmed on their own: {sure:,}; possible "
            "barriers, whose shortfall could be chance among so many: {possible:,}."
        ).format(
            ranked=len(ranked),
            sure=int(sure.sum()),
            possible=int(np.sum(fields["effect"][ranked] == POSSIBLE)),
        ),
        overall,
    ]
    longest = _LONG * travel_scale(result.steps)
    if not result.settings.segment_length and first["length_m"] > longest:
        text = tr("To see where along a line to open it, set SEGMENT_LENGTH to about {length} m.")
        details.append(text.format(length=_rounded(round_down(longest / 2))))
    if rivals > 1 and not sure.any():
        headline = tr(
            "No single stretch is confirmed as a barrier, and the data cannot tell the top ranks "
            "apart: any of {count:,} could be first."
        )
    elif rivals > 1:
        headline = tr("The data cannot tell the top ranks apart: any of {count:,} could be first.")
    elif not sure[0]:
        headline = tr("The first rank is not confirmed on its own: look at it before acting.")
    else:
        headline = tr("Stretch {stretch} prevents the most crossings, clear of any other barrier.")
    headline = headline.format(count=rivals, stretch=first["stretch"])
    return Verdict(headline, details)


def _overall(result: Classified, group: int) -> str:
    pooled = {name: column[group] for name, column in result.pooled.items()}
    if pooled["effect"] == BARRIER:
        text = tr("Taken together, the lines hold these animals back.")
    elif pooled["effect"] == POSSIBLE:
        text = tr("Taken together, the lines are a possible barrier to these animals.")
    elif pooled["effect"] == NO_EFFECT:
        text = tr("Taken together, the lines have no measurable effect on these animals.")
    else:
        text = tr("Taken together, the lines have too little evidence for a verdict.")
    counts = tr(
        "Of the steps that could be judged, {n_obs:,} crossed, where {n_exp:,.0f} would have on "
        "open ground."
    )
    own = result.rows.of_groups()[group]
    rows = {name: result.lines.fields[name][own] for name in ("effect", "n_exp", "more_mo")}
    texts = [text, counts.format(**pooled), enough_text(result.pooled, group), unsettled_text(rows)]
    return " ".join(filter(None, texts))


def _rounded(value: float) -> str:
    return f"{value:,.0f}" if value >= 9.95 else f"{value:.2g}"


def _listed(names: tuple[str, ...], index: np.ndarray) -> str:
    return ", ".join(f"{name} {count}" for name, count in zip(names, np.bincount(index)) if count)
