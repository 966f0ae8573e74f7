"""The report on a planned study: the smallest design, the curves, the map and a paragraph."""

from __future__ import annotations

import numpy as np

from ...messages import tr
from ...planning.design import findings
from ...planning.design.forecasting import Forecast
from ...planning.design.trials import FOLLOWED
from .. import wording
from ..markup import Markup, join, table, tag
from ..permeability.parts import warnings
from ..sections import PAPER, version
from ..shell import box, headline_figures, note, page_html
from ..stretch_map import GREY, RAMP, Pen, stretch_map
from . import plots

_MOST_PANELS = 6


def design_html(forecast: Forecast) -> str:
    """One page that needs no other file. Save it as UTF-8."""
    row = findings.smallest(forecast) if forecast.blocked else None
    opening = [
        box(findings.headline(forecast), *findings.details(forecast), warning=row is None),
        *([] if row is None else [_key_figures(forecast, row)]),
        warnings(findings.cautions(forecast)),
    ]
    confirming = tr("The chance that Measure permeability calls all the lines together a barrier.")
    finding = tr(
        "The chance that Find barriers, given no map, draws a line along some of the barrier: "
        "within one step scale of it, for {count} step scales or more."
    ).format(count=FOLLOWED)
    width = tr(
        "The width to expect of the 95% interval for the crossings seen as a share of those "
        "expected. At 20%, an estimate of 30% comes with limits of about 20 and 40%."
    )
    settled = tr("The share of stretches that get any verdict but “too little evidence”.")
    paragraph = Markup()
    if forecast.blocked:
        paragraph = join(tag("p", text) for text in (findings.proposal(forecast, version()), PAPER))
    sections = {
        tr("Confirming a mapped barrier"): _curves(forecast, "p_confirm", "confirm_se", confirming),
        tr("Finding it with no map"): _curves(forecast, "p_find", "find_se", finding),
        tr("How sure the estimate would be"): _curves(forecast, "ci_width", "width_se", width),
        tr("Stretches that get a verdict"): _curves(forecast, "settled", "settled_se", settled),
        tr("What even the largest design would not settle"): _map(forecast),
        tr("For a grant proposal"): paragraph,
        tr("All designs"): _designs(forecast),
        tr("Methods"): _methods(forecast),
    }
    css = plots.CSS + ".box + .box { margin-top: .6em; }"
    return page_html(tr("Plan for a study"), opening, sections, css)


def _key_figures(forecast: Forecast, row: int) -> Markup:
    own = {name: column[row] for name, column in forecast.table.items()}
    figures = [
        (wording.count(own["collars"]), tr("Collars")),
        (f"{own['months']:g}", tr("Months")),
        (f"{own['hours']:g}", tr("Hours between fixes")),
        (findings.percent(own["p_confirm"]), tr("Chance to confirm")),
        (f"{own['settled']:.0%}", tr("Stretches with a verdict")),
    ]
    return headline_figures(figures)


def _curves(forecast: Forecast, name: str, error: str, meaning: str) -> Markup:
    grid = forecast.grid
    months, hours = _some(grid.months, plots.MOST_CURVES), _some(grid.hours, _MOST_PANELS)
    shares, errors, beyond = (
        forecast.table[field].reshape(grid.shape)[:, months] for field in (name, error, "beyond")
    )
    panels = (
        plots.curves(
            grid.collars,
            shares[..., panel],
            errors[..., panel],
            beyond[..., panel].astype(bool),
            tr("A fix every {hours:g} h").format(hours=grid.hours[panel]),
            findings.ENOUGH if name.startswith("p_") and forecast.blocked else None,
        )
        for panel in hours
    )
    drawn = tag("div", *(tag("figure", panel) for panel in panels), class_="panels")
    key = plots.key(grid.months[months], bool(beyond.astype(bool).any()))
    return join([drawn, key, note(meaning, tr("Bands show the Monte Carlo standard error."))])


def _some(values: np.ndarray, most: int) -> np.ndarray:
    """The indices of at most so many values, from the first to the last."""
    return np.linspace(0, len(values) - 1, min(len(values), most)).round().astype(int)


def _map(forecast: Forecast) -> Markup:
    stretches, settled = forecast.stretches, forecast.stretches.fields["settled"]
    pens = [
        Pen("", GREY),
        Pen(tr("Usually gets a verdict"), "#4393c3"),
        Pen(tr("Seldom or never"), RAMP[3], 2.0),
    ]
    open_still = settled < findings.USUALLY
    text = tr(
        "Even the {design} would usually leave {count:,} of {total:,} stretches with too little "
        "evidence: {length} of line."
    ).format(
        count=open_still.sum(),
        total=len(settled),
        length=wording.length(stretches.fields["length_m"][open_still].sum()),
        **findings.values_of(forecast, forecast.grid.largest),
    )
    advice = tr("Collar animals beside those stretches, or survey them on the ground.")
    caption = tr("The fixes are those of simulated animals. Runs of this design: {runs}.")
    drawing = stretch_map(
        forecast.sample.xy, stretches.paths, 1 + open_still, pens, tr("Stretches")
    )
    runs = forecast.table["runs"][forecast.grid.largest]
    return join(
        [
            tag("p", text, f" {advice}" * bool(open_still.any())),
            drawing,
            note(caption.format(runs=runs)),
        ]
    )


def _designs(forecast: Forecast) -> Markup:
    fields = forecast.table

    def with_error(name: str, error: str) -> list[str]:
        return [
            f"{100 * a:.0f} ± {max(100 * b, 1):.0f}" for a, b in zip(fields[name], fields[error])
        ]

    columns = {
        tr("Collars"): map(wording.count, fields["collars"]),
        tr("Months"): (f"{months:g}" for months in fields["months"]),
        tr("Hours between fixes"): (f"{hours:g}" for hours in fields["hours"]),
        tr("Fixes"): map(wording.count, fields["fixes"]),
        tr("Chance to confirm") + " (%)": with_error("p_confirm", "confirm_se"),
        tr("Chance to find") + " (%)": with_error("p_find", "find_se"),
        tr("Width of the interval") + " (%)": with_error("ci_width", "width_se"),
        tr("Stretches with a verdict") + " (%)": with_error("settled", "settled_se"),
        tr("Beyond the pilot"): ("•" * bool(beyond) for beyond in fields["beyond"]),
    }
    return table(list(columns), zip(*columns.values()), "designs")


def _methods(forecast: Forecast) -> Markup:
    planting = tr(
        "On open ground, an animal would cross the lines about {meetings} times a month. The "
        "barrier turned back {blocked:.0%} of the steps of {interval} that met it, and the rest of "
        "each track was mirrored. Slower schedules then kept fewer of the fixes."
    ).format(
        meetings=wording.number(forecast.meetings),
        blocked=forecast.blocked,
        interval=wording.duration(3600 * forecast.hours),
    )
    runs = tr(
        "Measure permeability was run on {measured:,} simulated studies, and Find barriers on "
        "{found:,}."
    ).format(measured=forecast.runs[0], found=forecast.runs[1])
    curve = tr(
        "The runs went where they told most for their time, and the values come from a smooth "
        "curve through them. To check a few designs by their own runs alone, set REPLICATES."
    )
    limits = tr(
        "The errors are those of the simulation. They do not cover how the pilot differs from the "
        "animals you will collar. Count animals of one herd as one collar, and add collars for "
        "those that will fail."
    )
    repeat = tr("Settings, as given or as chosen from the data: {settings}")
    texts = (f"{forecast.scope} {planting}".strip(), f"{runs} {curve * forecast.fitted}", limits)
    return join([*(tag("p", t) for t in texts), note(repeat.format(settings=forecast.settings))])
