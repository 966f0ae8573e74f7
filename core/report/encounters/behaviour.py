"""The classes by month, group, animal, stretch and reach."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...crossings.measure import YEAR
from ...encounters.counts import COUNT_FIELDS
from ...encounters.events import REASONS, UNKNOWN, class_counts
from ...encounters.result import Classified
from ...encounters.sensitivity import FACTORS, classes_by_reach
from ...encounters.summary import group_name
from ...encounters.waiting import altered_share
from ...messages import tr
from ...movement.periods import local_days, month_names, months_of
from ...progress import Progress
from .. import wording
from ..markup import Markup, join, table
from ..shell import note
from .bars import class_bars, class_key
from .priorities import stretch_name

MOST_BARS = 40
MOST_STRETCHES = 10


def reach_text(reach: np.ndarray) -> str:
    return "–".join(f"{metres:,g}" for metres in np.unique([reach.min(), reach.max()])) + " m"


def unknowns(result: Classified) -> Markup:
    meanings = (
        tr("It holds the animal's first or last fix, so its outcome was not seen."),
        tr("Fixes are missing just before or after it, so its outcome was not seen."),
        tr("Too little ordinary movement around it to compare with (WINDOW)."),
        tr("Unusually straight or winding, but it also crossed the line (MAX_CROSSINGS)."),
        tr("It moved no more than GPS error: a resting animal, or a dropped collar."),
        tr("Two fixes far apart in time, which show no shape."),
    )
    counts = np.bincount(result.events.outcome, minlength=UNKNOWN + len(REASONS))[UNKNOWN:]
    rows = [(REASONS[i], wording.count(counts[i]), meanings[i]) for i in np.flatnonzero(counts)]
    headings = [tr("Why unknown"), tr("Number"), tr("Meaning")]
    return table(headings, rows) if rows else Markup()


def beside_open_ground(result: Classified) -> Markup:
    real = np.bincount(result.events.kind, minlength=UNKNOWN + 1)
    counts = np.array([real, result.open_ground.counts.sum(axis=0)]) * (
        np.arange(len(real)) < UNKNOWN
    )
    if not counts.sum(axis=1).all():
        return Markup()
    labels = [tr("At the barriers"), tr("On open ground")]
    shares = 100 * counts / counts.sum(axis=1, keepdims=True)
    remarks = [tr("{share:.0%} altered").format(share=share) for share in altered_share(counts)]
    reading = tr(
        "Open ground is the same tracks, moved at random so that the lines mean nothing to them. "
        "Only the difference between the two bars is due to the barriers."
    )
    chart = class_bars(tr("Percent of the encounters of known class"), labels, shares, remarks)
    return join([chart, class_key(), note(reading)])


def breakdowns(result: Classified) -> Markup:
    tracks, rows = result.tracks, result.rows
    month = months_of(local_days(tracks.time, tracks.zone)) % 12
    parts = [class_key(), _rates(result, tr("by month"), month_names(), month)]
    if rows.grouped:
        names = [group_name(result, group) for group in range(len(rows.labels))]
        parts.append(_rates(result, tr("by group"), names, rows.group))
    parts.append(_rates(result, tr("by animal"), tracks.names, tracks.animal))
    return join([*parts, _by_stretch(result)])


def by_reach(result: Classified, progress: Progress) -> Markup:
    counts, fixes = classes_by_reach(result, progress)
    if not counts.any():
        return Markup()
    factors = FACTORS[: len(counts)]
    labels = [reach_text(factor * result.reach) for factor in factors]
    remarks = [tr("the reach used") if factor == 1 else "" for factor in factors]
    notes = [
        tr(
            "A wider reach takes in more animals that were only passing by, and makes encounters "
            "longer. Trust a finding that holds over the bars. The ranking does not depend on the "
            "reach."
        )
    ]
    if fixes < len(result.tracks):
        notes.append(tr("These counts are for a sample of {fixes:,} fixes.").format(fixes=fixes))
    chart = class_bars(tr("Encounters at each reach"), labels, counts, remarks)
    return join([chart, class_key(), note(*notes)])


def _rates(result: Classified, title: str, names: Sequence[str], of_fix: np.ndarray) -> Markup:
    """Encounters per month of tracking, so that more collars do not look like more trouble."""
    events, steps = result.events, result.steps
    counts = class_counts(events.kind, of_fix[events.first].astype(int), len(names))
    months = np.bincount(of_fix[steps.fix], steps.duration, len(names)) * 12 / YEAR
    shown = np.sort(np.argsort(-months, kind="stable")[: min(MOST_BARS, np.count_nonzero(months))])
    remarks = [
        tr("{count:,} in {months} animal-months").format(
            count=counts[index].sum(), months=wording.number(months[index])
        )
        for index in shown
    ]
    caption = tr("Encounters per animal-month, {title}").format(title=title)
    chart = class_bars(
        caption, [names[i] for i in shown], counts[shown] / months[shown, None], remarks
    )
    if len(shown) == np.count_nonzero(months):
        return chart
    return join(
        [chart, note(tr("The {shown} with most tracking are shown.").format(shown=len(shown)))]
    )


def _by_stretch(result: Classified) -> Markup:
    fields, labels = result.lines.fields, result.rows.labels
    most = np.argsort(-fields["encounters"], kind="stable")[:MOST_STRETCHES]
    most = most[fields["encounters"][most] > 0]
    names = [stretch_name(result, row) for row in most]
    if result.rows.grouped:
        groups = (group_name(result, row % len(labels)) for row in most)
        names = [f"{name}, {group}" for name, group in zip(names, groups)]
    remarks = [
        tr("{length}; BaBA's index {index}").format(
            length=wording.length(fields["length_m"][row]),
            index=wording.number(fields["baba_index"][row]),
        )
        for row in most
    ]
    counts = np.column_stack([fields[name][most] for name in COUNT_FIELDS])
    caution = tr(
        "Animals turn back by chance beside any line, even one drawn over open ground, so a Bounce "
        "is no proof of a barrier. BaBA's index runs from 0 to 1 in every study, barrier or none. "
        "The ranking above allows for chance."
    )
    title = tr("Encounters at the stretches met most often, by their number in the layer")
    return join([class_bars(title, names, counts, remarks), note(caution)])
