"""The report of Measure permeability."""

from __future__ import annotations

import numpy as np

from ...crossings import summary
from ...crossings.verdict import BARRIER, NO_EFFECT, POSSIBLE
from ...geometry.shapes import Shapes
from ...messages import tr
from ...permeability import Permeability, PermeabilityStudy
from ...permeability.covariates import findings
from ...permeability.regression import Estimate
from ...permeability.regression.words import factor_text
from .. import wording
from ..calendars import CSS as CALENDAR_CSS
from ..markup import Markup, join, table
from ..sections import what_was_read
from ..shell import box, headline_figures, note, page_html
from ..stretch_map import GREY, RAMP, Pen, small_maps, stretch_map
from . import parts, plots
from .calendar import calendar
from .costs import avoidance_section, stride_section
from .effects import effects_methods, effects_section

# The classes of the map are those of the layer's style: shares of the expected crossings.
_SHARES = (0, 0.2, 0.5)
_MOST_GROUPS, _MOST_MAPS = 30, 12


def permeability_html(study: PermeabilityStudy, barriers: Shapes) -> str:
    tracks, measured = study.tracks, study.measured
    pooled, survey = measured.pooled, measured.survey
    figures = [
        (wording.count(pooled["n_obs"][0]), tr("Crossings seen")),
        (wording.count(pooled["n_exp"][0]), tr("Crossings expected")),
        (wording.count(pooled["animals"][0]), tr("Animals near the lines")),
        (wording.count(len(tracks)), tr("Fixes")),
    ]
    opening = [
        box(
            summary.verdict(pooled, 0),
            summary.avoidance_text(pooled, 0),
            *map(findings.finding, study.effects),
        ),
        headline_figures(figures),
        parts.warnings([*summary.cautions(pooled, survey, measured.curve), *study.cautions]),
    ]
    more = tr(
        "Intervals of permeability allow for herds and for differences between animals. Rates were "
        "taken at the shortest stride at which they had levelled off. The ground given up beside "
        "the lines was estimated from the fixes by distance, against those of the moved tracks."
    )
    sections = {
        tr("What changes permeability"): effects_section(study.effects),
        tr("Groups"): _groups(study),
        tr("Lines"): _lines(measured, barriers, tracks.xy),
        tr("Calendar"): calendar(study, barriers, _listed(measured.lines.fields)),
        tr("Ground given up"): avoidance_section(measured),
        tr("The rate and the fix interval"): stride_section(measured),
        tr("What was read and left out"): join(
            [what_was_read(tracks, study.steps), note(summary.counted_text(pooled))]
        ),
        tr("Methods"): parts.methods(
            tracks,
            study.steps,
            survey,
            summary.null_text(),
            more,
            study.groups.text if study.groups else "",
            effects_methods(study.effects, study.compared.effect),
        ),
    }
    return page_html(tr("Permeability of barriers"), opening, sections, plots.CSS + CALENDAR_CSS)


def _groups(study: PermeabilityStudy) -> Markup:
    """The table of the groups, and a small map for each."""
    measured, pooled = study.measured, study.measured.pooled
    if study.groups is None:
        return Markup()
    names = [name or "–" for name in pooled["grp"][: _MOST_GROUPS + 1]]
    rates = _rates(pooled, np.arange(len(names)), {tr("Group"): names})
    grade, label = _grades(measured.lines.fields), measured.lines.fields["grp"][measured.owners]
    maps = {
        name: (
            study.tracks.xy[study.groups.labels == group],
            np.where(label == group, grade[measured.owners], -1),
        )
        for name, group in zip(names[1:], pooled["grp"][1 : _MOST_MAPS + 1])
    }
    drawing = small_maps(study.tracks.xy, measured.lines.paths, maps, _pens(), tr("Effect"))
    cut = tr("The first {shown} groups are mapped; the layer holds all {total:,}.")
    total = len(pooled["grp"]) - 1
    more = [note(cut.format(shown=len(maps), total=total))] * (len(maps) < total)
    return join([rates, drawing, *more])


def _grades(fields: dict[str, np.ndarray]) -> np.ndarray:
    """For each row, its place among the `_pens`."""
    share = np.searchsorted(_SHARES, fields["n_obs"] / np.maximum(fields["n_exp"], 1e-9))
    classes = [fields["effect"] == kind for kind in (BARRIER, POSSIBLE, NO_EFFECT)]
    return np.select(classes, [6 - share, 2, 1])


def _pens() -> list[Pen]:
    return [
        Pen(tr("Too little evidence"), GREY, 1.0),
        Pen(tr("No measurable effect"), "#4393c3"),
        Pen(tr("Possible barrier"), "#c9a0ff"),
        Pen(tr("Over 50% of expected crossings"), RAMP[0]),
        Pen(tr("20 to 50% of expected crossings"), RAMP[1]),
        Pen(tr("Under 20% of expected crossings"), RAMP[3]),
        Pen(tr("Never crossed"), RAMP[4]),
    ]


def _listed(fields: dict[str, np.ndarray]) -> np.ndarray:
    """The rows that were met, with the barriers first."""
    seen, expected, grade = fields["n_obs"], fields["n_exp"], _grades(fields)
    listed = np.lexsort((-expected, seen - expected, grade < 2, grade < 3))
    return listed[expected[listed] + seen[listed] >= 1]


def _lines(measured: Permeability, barriers: Shapes, fixes: np.ndarray) -> Markup:
    fields = measured.lines.fields
    listed = _listed(fields)[: parts.MOST_LISTED]
    headings = {
        tr("No."): [*map(str, range(1, len(listed) + 1))],
        tr("Line"): parts.row_names(barriers, measured.feature, fields, listed),
    }
    pen, title = _grades(fields)[measured.owners], tr("Effect")
    if "grp" in fields:
        headings[tr("Group")] = [fields["grp"][row] or "–" for row in listed]
        title = tr("Effect on the group most hindered")
    numbers = parts.map_numbers(measured.owners, listed[:10])
    reading = note(
        tr(
            "Barriers come first, by the crossings that they stopped. Expected crossings are those "
            "the same steps would have made on open ground. A permeability of 0 is a wall, and one "
            "of 0.5 per km holds animals back as much as 2 km of open ground."
        ),
        parts.listing_note(len(listed), len(fields["effect"])),
        summary.chance_text(fields),
    )
    drawing = stretch_map(fixes, measured.lines.paths, pen, _pens(), title, numbers)
    return join([drawing, _rates(fields, listed, headings), reading] if len(listed) else [drawing])


def _rates(fields: dict[str, np.ndarray], rows: np.ndarray, first: dict[str, list[str]]) -> Markup:
    rates = np.column_stack([fields[name][rows] for name in ("perm", "perm_lo", "perm_hi")])
    columns = {
        **first,
        tr("Effect"): [summary.effect_names()[effect] for effect in fields["effect"][rows]],
        tr("Animals"): map(wording.count, fields["animals"][rows]),
        tr("Crossings seen"): map(wording.count, fields["n_obs"][rows]),
        tr("Crossings expected"): map(wording.count, fields["n_exp"][rows]),
        tr("Permeability per km (95% interval)"): (factor_text(Estimate(*row)) for row in rates),
        tr("Ground given up (m)"): (
            wording.count(fields["avoid_m"][row] if sure else np.nan)
            for row, sure in zip(
                rows, (fields["avoid_lo"][rows] > 0) | (fields["avoid_hi"][rows] < 0)
            )
        ),
    }
    return table(list(columns), zip(*columns.values()), "wide")
