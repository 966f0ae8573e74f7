"""The sheet that goes to the field for one site."""

from __future__ import annotations

import numpy as np

from ...crossings.verdict import BARRIER
from ...geometry.paths import path_length
from ...messages import tr
from ...planning.work.planning import ACT, Plan
from .. import wording
from ..markup import Markup, figure, join, tag
from ..shell import note
from .labels import own_values
from .plots import month_bars
from .site_maps import SiteMaps

# A longer value would crowd out the fields after it.
_LONGEST_VALUE = 80


def site_sheet(plan: Plan, maps: SiteMaps, index: int) -> Markup:
    months = plan.visits.months[plan.sites[index].stretch]
    when = note(tr("To see the months, give the tool the encounters of this ranking too."))
    if months.any():
        when = figure(month_bars(months), tr("A month with no tracking shows none either."))
    elif plan.visits.months.any():
        when = note(tr("No encounter was recorded here."))
    return join(
        [
            tag("div", maps.close_up(index), _pairs(_facts(plan, index)), class_="two wide"),
            _own_fields(plan, index),
            tag(
                "div",
                tag("div", tag("h3", tr("What animals did here")), _behaviour(plan, index)),
                tag("div", tag("h3", tr("Encounters by month")), when),
                class_="two",
            ),
            tag("h3", tr("How sure it is")),
            tag("p", _certainty(plan, index)),
            tag("h3", tr("Notes: date, who went, what the barrier is like, signs of animals")),
            tag("div", *[tag("div")] * 5, class_="notes"),
        ]
    )


def _pairs(pairs: list[tuple[str, str]]) -> Markup:
    return tag("table", *(tag("tr", tag("th", label), tag("td", value)) for label, value in pairs))


def _facts(plan: Plan, index: int) -> list[tuple[str, str]]:
    row = {name: values[index] for name, values in plan.lines.fields.items()}
    ends = max(plan.sites[index].degrees, key=path_length)[[0, -1]]
    places = zip((tr("Middle"), tr("From"), tr("To")), [(row["lon"], row["lat"]), *ends])
    facts = [(label, f"{lat:.5f}, {lon:.5f}") for label, (lon, lat) in places]
    facts += [(tr("Given as"), tr("latitude, longitude (WGS 84)"))]
    facts += [(tr("Length"), wording.length(row["length_m"]))]
    if np.isfinite(row["cost"]):
        facts.append((tr("Cost"), wording.number(row["cost"])))
    if row["together"]:
        facts.append((tr("Open with stretch"), row["together"]))
    return facts


def _own_fields(plan: Plan, index: int) -> Markup:
    """The stylesheet cuts them off before they push the room for notes off the page."""
    fields = []
    for name, text in own_values(plan, index):
        short = text if len(text) <= _LONGEST_VALUE else text[: _LONGEST_VALUE - 1] + "…"
        fields.append(tag("span", tag("strong", f"{name}: "), f"{short} "))
    return tag("p", *fields, class_="own")


def _behaviour(plan: Plan, index: int) -> Markup:
    ranking, stretch = plan.ranking, plan.sites[index].stretch
    counts = {
        tr("Encounters"): "encounters",
        tr("Crossed soon (Quick_Cross)"): "n_quick",
        tr("Turned back soon (Bounce)"): "n_bounce",
        tr("Moved as usual (Average_Movement)"): "n_average",
        tr("Paced to and fro (Back_n_forth)"): "n_back",
        tr("Followed the line (Trace)"): "n_trace",
        tr("Stayed very long (Trapped)"): "n_trapped",
        tr("Unknown class"): "n_unknown",
    }
    values = [(tr("Animals"), ranking.most("animals")[stretch])]
    values += [(label, ranking.total(name)[stretch]) for label, name in counts.items()]
    shown = [(label, wording.count(value)) for label, value in values if value > 0]
    return _pairs(shown) if shown else note(tr("No encounter was recorded here."))


def _certainty(plan: Plan, index: int) -> str:
    ranking, stretch = plan.ranking, plan.sites[index].stretch
    row = {name: values[index] for name, values in plan.lines.fields.items()}
    if row["effect"] == BARRIER:
        texts = [tr("It is a confirmed barrier.")]
    elif row["tier"] == ACT and np.isinf(ranking.rank[stretch]):
        texts = [tr("It is not ranked itself, but runs close beside a stretch that is.")]
    else:
        texts = [tr("It is not confirmed as a barrier: chance could explain the shortfall.")]
    seen, due = ranking.total("n_obs")[stretch], ranking.total("n_exp")[stretch]
    if seen + due > 0:
        text = tr("Crossings seen: {seen}. Expected on open ground: {expected}.")
        texts.append(text.format(seen=wording.count(seen), expected=wording.number(due)))
    gain, low, high = (wording.number(round(row[n], 2)) for n in ("gain", "gain_lo", "gain_hi"))
    text = tr(
        "Opening it should give back {gain} crossings per animal and year (roughly {low} to "
        "{high})."
    )
    texts.append(text.format(gain=gain, low=low, high=high))
    if ranking.most("animals")[stretch] == 1:
        texts.append(tr("This rests on one animal."))
    return " ".join(texts)
