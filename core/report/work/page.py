"""The report on a work plan: a page for whoever holds the money, then a sheet for each site."""

from __future__ import annotations

import numpy as np

from ...crossings.verdict import BARRIER
from ...messages import tr
from ...planning.work.planning import ACT, Plan
from ...progress import SILENT, Progress
from .. import wording
from ..markup import Markup, figure, join, table
from ..shell import box, headline_figures, note, page_html
from . import plots
from .labels import stretch_text, tier_text
from .sheets import site_sheet
from .site_maps import SiteMaps

_ON_FIRST_PAGE, MOST_SHEETS = 10, 200
# Each section is a page that fits both A4, which is narrower, and Letter, which is shorter.
_CSS = """
@page { margin: 14mm; }
@media print {
  body { margin: 0; padding: 0; max-width: none; font-size: 13px; }
  section { break-before: page; }
  h1, h2 { margin-top: 0; }
  .own { max-height: 4.5em; overflow: hidden; }
}
* { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
tr { break-inside: avoid; }
h2 { white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
h3 { font-size: 1em; margin: 1em 0 .3em; }
h3 + p { margin: 0; }
.two { display: grid; grid-template-columns: 1fr 1fr; gap: 0 20px; align-items: start; }
.two.wide { grid-template-columns: 3fr 2fr; }
.two .pair { display: block; }
.two th { font-weight: normal; color: #4d5860; border-color: #e3e7e9; vertical-align: top; }
.two th, .two td { padding: .15em .4em; }
.own { margin: .3em 0; overflow-wrap: anywhere; }
.own span { margin-right: 1.2em; }
.notes div { height: 8mm; border-bottom: 1px solid #8a949b; }
.sites td { white-space: nowrap; max-width: 16em; overflow: hidden; text-overflow: ellipsis; }
.whole { max-width: 165mm; }
image { opacity: 1; filter: brightness(.6) saturate(2); }
.key li:last-child { display: none; }
"""


def plan_html(plan: Plan, progress: Progress = SILENT) -> str:
    """One page that needs no other file. Save it as UTF-8."""
    fields, count, parts = plan.lines.fields, len(plan.sites), {}
    if count:
        maps = SiteMaps(plan)
        for index in range(min(count, MOST_SHEETS)):
            progress(index / count)
            heading = (
                f"{index + 1}. {tier_text(fields['tier'][index])}: {stretch_text(plan, index)}"
            )
            parts[heading] = site_sheet(plan, maps, index)
        listing = _sites(plan, count) if count > _ON_FIRST_PAGE else Markup()
        parts[tr("All sites")] = join([maps.overview(), listing, _method()])
    return page_html(tr("Work plan"), _first_page(plan), parts, _CSS + plots.CSS)


def _first_page(plan: Plan) -> list[Markup]:
    fields, count = plan.lines.fields, len(plan.sites)
    acts = fields["tier"] == ACT
    spent = fields["cost"][acts].sum() if plan.has_costs else acts.sum()
    gain, sure = fields["gain"][acts].sum(), np.sum(fields["effect"][acts] == BARRIER)
    caution = tr(
        "Confirmed barriers among them: {sure:,} of {count:,}. Look at each on the ground before "
        "you spend on it."
    ).format(sure=sure, count=acts.sum())
    figures = [
        (wording.count(acts.sum()), tr("To open")),
        *[(wording.number(spent), tr("Cost"))] * plan.has_costs,
        *([(wording.number(plan.budget), tr("Budget"))] if plan.budget else []),
        (wording.number(gain), tr("Crossings gained")),
        (wording.count(count - acts.sum()), tr("To inspect")),
    ]
    parts = [
        box(plan.summary, caution * bool(acts.any()), warning=sure < max(acts.sum(), 1)),
        headline_figures(figures),
    ]
    if len(plan.curve) > 1:
        across = tr("Money spent") if plan.has_costs else tr("Stretches opened")
        caption = tr(
            "What more or less would give, with the best value first. Where the curve flattens, "
            "more buys little. Where it ends before the budget, no ranked stretch is left."
        )
        chart = plots.gain_curve(plan.curve, np.array([spent, gain]), plan.budget, across)
        parts.append(figure(chart, caption))
    if count:
        parts.append(_sites(plan, _ON_FIRST_PAGE))
    if count > _ON_FIRST_PAGE:
        parts.append(note(tr("All {count:,} sites are listed at the end.").format(count=count)))
    if count > MOST_SHEETS:
        parts.append(note(tr("The first {count} have a sheet each.").format(count=MOST_SHEETS)))
    return parts


def _sites(plan: Plan, most: int) -> Markup:
    fields = {name: values[:most] for name, values in plan.lines.fields.items()}
    columns = {
        tr("Sheet"): fields["order"],
        tr("What to do"): map(tier_text, fields["tier"]),
        tr("Where"): (stretch_text(plan, order - 1) for order in fields["order"]),
        tr("Length"): map(wording.length, fields["length_m"]),
        **({tr("Cost"): map(wording.number, fields["cost"])} if plan.has_costs else {}),
        tr("Crossings gained"): map(wording.number, fields["gain"].round(2)),
        tr("Evidence"): (
            tr("Confirmed") if effect == BARRIER else tr("Unsure") for effect in fields["effect"]
        ),
    }
    return table(list(columns), zip(*columns.values()), "sites")


def _method() -> Markup:
    return note(
        tr(
            "A gain is the crossings per tracked animal and year that a stretch is expected to "
            "prevent, if opening it makes it like open ground. Rough estimates are drawn towards "
            "the others, so that a lucky stretch does not win. Each gain is what the stretch adds "
            "to those before it: it is less beside an earlier opening, and parallel lines that "
            "must both be opened share one gain. The plan says nothing of stretches that the "
            "tracked animals did not meet."
        )
    )
