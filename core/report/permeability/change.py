"""The report of Test for a change."""

from __future__ import annotations

import numpy as np

from ...geometry.shapes import Shapes
from ...messages import tr
from ...permeability import BarrierChange
from ...permeability.change import findings
from ...permeability.change.comparing import Change
from ...permeability.change.history import history
from ...permeability.change.table import CONTROL, EASIER, HARDER, NO_CHANGE, SEASONAL
from ...permeability.regression import ALPHA, Trials
from ...permeability.regression.words import factor_text
from ...progress import SILENT, Progress
from .. import wording
from ..markup import Markup, figure, join, table
from ..sections import what_was_read
from ..shell import box, headline_figures, note, page_html
from ..stretch_map import GREY, Pen, stretch_map
from . import parts, plots

_MOST_CHARTED = 4


def change_html(result: BarrierChange, barriers: Shapes, progress: Progress = SILENT) -> str:
    fields, pooled, tracks = result.lines.fields, result.pooled, result.tracks
    tested = np.flatnonzero(np.isfinite(fields["p_value"]))
    listed = tested[np.argsort(fields["p_value"][tested], kind="stable")][: parts.MOST_LISTED]
    names = parts.row_names(barriers, result.feature, fields, listed)
    figures = [
        (wording.count(len(tested)), tr("Rows tested")),
        (wording.count(np.isin(fields["change"], (EASIER, HARDER)).sum()), tr("Rows that changed")),
        (wording.count(pooled["n_obs"][0]), tr("Crossings seen")),
        (wording.count(pooled["animals"][0]), tr("Animals near the lines")),
    ]
    opening = [
        box(findings.verdict(pooled, "control" in fields), *findings.details(result.overall)),
        headline_figures(figures),
        parts.warnings(result.cautions),
    ]
    sections = {
        tr("Permeability through time"): _charts(result, listed, names, progress),
        tr("Lines"): join([_map(result, listed), _table(result, listed, names)]),
        tr("What was read and left out"): what_was_read(tracks, result.steps),
        tr("Methods"): parts.methods(tracks, result.steps, result.survey, *_methods(result)),
    }
    return page_html(tr("Change in permeability"), opening, sections, plots.CSS)


def _charts(
    result: BarrierChange, listed: np.ndarray, names: list[str], progress: Progress
) -> Markup:
    def chart(title: str, trials: Trials, change: Change) -> Markup:
        if result.searched and change.plain_p >= ALPHA:
            change = Change()
        periods = history(trials, change.date, result.survey.scale, progress)
        return figure(plots.through_time(periods, change, title), title)

    if np.isnan(result.overall.p_value):
        return Markup()
    trials, control = result.trials, result.lines.fields.get("control")
    title = tr("All lines together") if control is None else tr("The changed lines together")
    charts = [chart(title, result.together, result.overall)]
    if control is not None and np.isfinite(result.overall.relative_p):
        unchanged = trials.take(control[trials.line] == 1).once()
        charts.append(chart(tr("The unchanged lines"), unchanged, Change(result.overall.date)))
    for number, (row, name) in enumerate(zip(listed[:_MOST_CHARTED], names), 1):
        own = trials.take(trials.line == row)
        alone = len(own.step) == len(result.together.step)
        telling = len(listed) <= _MOST_CHARTED or result.changes[row].p_value < ALPHA
        if telling and not alone and (control is None or not control[row]):
            charts.append(chart(f"{number}. {name}", own, result.changes[row]))
    reading = note(
        tr(
            "Permeability per km, on a logarithmic axis. Each blue box is the 95% interval for a "
            "period; one that reaches the top cannot be told from open ground, and one that "
            "reaches the bottom from a wall. The dashed line is the date, and the orange lines "
            "are the rates before and after it."
        ),
        tr("A date is drawn only if a change was found, with its interval as a bar above.")
        * result.searched,
    )
    return join([reading, *charts])


def _kinds() -> dict[str, Pen]:
    return {
        CONTROL: Pen(tr("Control"), GREY, 1.0),
        NO_CHANGE: Pen(tr("No clear change"), "#f7f7f7"),
        SEASONAL: Pen(tr("A change, or the seasons"), "#c9a0ff"),
        EASIER: Pen(tr("Easier to cross"), "#2c7bb6"),
        HARDER: Pen(tr("Harder to cross"), "#d7191c"),
    }


def _map(result: BarrierChange, listed: np.ndarray) -> Markup:
    kinds = {kind: pen for kind, pen in _kinds().items() if kind != CONTROL}
    pens = [Pen(tr("Not tested"), GREY, 1.0), *kinds.values()]
    grade = (result.lines.fields["change"][:, None] == list(kinds)) @ np.arange(1, len(pens))
    numbers = parts.map_numbers(result.owners, listed[:10])
    paths = result.lines.paths
    return stretch_map(result.tracks.xy, paths, grade[result.owners], pens, tr("Change"), numbers)


def _table(result: BarrierChange, listed: np.ndarray, names: list[str]) -> Markup:
    fields, changes = result.lines.fields, [result.changes[row] for row in listed]
    if not changes:
        return note(findings.counts(fields))
    columns = {
        tr("No."): range(1, len(listed) + 1),
        tr("Line"): names,
        tr("Change"): [_kinds()[kind].label for kind in fields["change"][listed]],
        tr("Date"): map(_date, changes),
        tr("Crossings seen"): map(wording.count, fields["n_obs"][listed]),
        tr("After / before (95% interval)"): [factor_text(change.ratio) for change in changes],
        tr("p-value"): map(parts.p_cell, fields["p_value"][listed]),
    }
    if "control" in fields:
        columns[tr("Relative to unchanged lines")] = [
            tr("Control") if control else factor_text(change.relative)
            for change, control in zip(changes, fields["control"][listed])
        ]
    reading = note(
        findings.counts(fields),
        tr("A row is called changed only if its p-value holds up among all the rows tested."),
        parts.listing_note(len(listed), len(result.changes)),
    )
    return join([table(list(columns), zip(*columns.values())), reading])


def _date(change: Change) -> str:
    if np.isnan(change.earliest):
        return wording.date(change.date)
    low, high = wording.date(change.earliest), wording.date(change.latest)
    return tr("{value} ({low} to {high})").format(
        value=wording.date(change.date), low=low, high=high
    )


def _methods(result: BarrierChange) -> list[str]:
    seasons = result.overall.seasons or result.lines.fields["seasons"].any()
    return [
        tr(
            "A change was fitted by maximum likelihood as a step in log permeability, with step "
            "lengths refitted as the animals' speed varied through the study, and with the tracks "
            "played both forwards and backwards, so that drift cancels. Intervals and tests "
            "are from the profile likelihood, scaled by the overdispersion between animals and "
            "between periods. No p-value was taken as less than that from shuffled blocks of time."
        ),
        tr(
            "The date was estimated from the likelihood, and the p-value corrected for the search "
            "as that of a maximally selected statistic."
        )
        * result.searched,
        tr(
            "A yearly cycle was fitted too where a line was watched for a year and a half or more, "
            "or where it improved the fit."
        )
        * bool(seasons),
        tr(
            "A verdict was given only where the change also stood out from a seasonal curve, "
            "fitted as a penalised spline, or from unchanged lines."
        ),
        tr("Lines with no date served as controls, in a before-after-control-impact model.")
        * bool(np.isfinite(result.overall.relative_p)),
        tr("Verdicts on single lines hold the false discovery rate at 5%."),
    ]
