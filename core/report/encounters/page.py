"""Puts the sections of the report on encounters in order."""

from __future__ import annotations

import numpy as np

from ...crossings.summary import null_text
from ...encounters.result import Classified
from ...encounters.settings import BABA
from ...encounters.summary import cautions
from ...messages import tr
from ...movement.splits import Groups
from ...permeability.covariates.findings import finding
from ...permeability.groups import Compared
from ...progress import SILENT, Progress
from .. import sections, wording
from ..calendars import CSS as CALENDAR_CSS
from ..markup import Markup, join, tag
from ..permeability.effects import effects_methods
from ..shell import box, headline_figures, note, page_html
from . import behaviour, priorities
from .calendar import calendar
from .examples import examples

PAPER = (
    "Xu, W., Dejid, N., Herrmann, V., Sawyer, H. and Middleton, A. D. (2021). Barrier Behaviour "
    "Analysis (BaBA) reveals extensive effects of fencing on wide-ranging ungulates. Journal of "
    "Applied Ecology 58:690-698. doi:10.1111/1365-2664.13806."
)
_CSS = """
h3 { font-size: 1em; margin: 1.4em 0 .4em; }
.box + .box { margin-top: .6em; }
.ranks td { white-space: nowrap; }
.ranks td:nth-child(2) { white-space: normal; }
.examples figure { display: inline-block; width: 200px; margin: .4em 12px .4em 0;
                   vertical-align: top; }
.examples strong, .examples small { display: block; }
.examples strong { color: #1d2429; }
"""


def encounters_html(
    result: Classified,
    progress: Progress = SILENT,
    groups: Groups | None = None,
    compared: Compared | None = None,
) -> str:
    """The report on what `classify_encounters` made of some tracks. Save it as UTF-8."""
    effect, doubts = compared or (None, [])
    opening = [
        *([box(finding(effect))] if effect else []),
        priorities.verdicts(result),
        *(tag("p", text, class_="box warning") for text in cautions(result) + doubts),
        _key_figures(result),
    ]
    parts = {tr("Which stretch to open first"): priorities.rankings(result, progress.part(0, 0.4))}
    if len(result.events.outcome):
        parts[tr("Calendar")] = calendar(result)
        parts[tr("What the animals did")] = join(
            [behaviour.beside_open_ground(result), examples(result), behaviour.unknowns(result)]
        )
        parts[tr("When, who and where")] = behaviour.breakdowns(result)
    parts[tr("How much the reach matters")] = behaviour.by_reach(result, progress.part(0.4, 1))
    parts[tr("What was read and left out")] = sections.what_was_read(result.tracks, result.steps)
    parts[tr("Methods")] = _methods(
        result, groups.text if groups else "", effects_methods([effect] if effect else [], effect)
    )
    return page_html(tr("Encounters with barriers"), opening, parts, _CSS + CALENDAR_CSS)


def _key_figures(result: Classified) -> Markup:
    fields = result.lines.fields
    met = np.unique(fields["stretch"][fields["encounters"] > 0])
    figures = [
        (wording.count(len(result.events.outcome)), tr("Encounters")),
        (wording.count(len(met)), tr("Stretches met")),
        (wording.count(len(result.tracks.names)), tr("Animals")),
        (wording.number(result.pooled["years"].sum()), tr("Animal-years")),
        (behaviour.reach_text(result.reach), tr("Reach")),
    ]
    return headline_figures(figures)


def _methods(result: Classified, *more: str) -> Markup:
    settings = result.settings
    classes = tr(
        "We classified encounters with barriers after Xu et al. (2021), with Track Barriers "
        "{version}, from {fixes:,} fixes (number of animals: {animals:,}). An encounter was a run "
        "of fixes within {reach} of a barrier. Those of up to {short_time:g} h were a Quick_Cross "
        "or a Bounce, and those over {trapped_time:g} h Trapped. The rest were classed by their "
        "straightness, against the mean ± {sd_multiplier:g} SD of the same animal's movement "
        "within {half:g} h, with at most {max_crossings:g} crossings in a Trace or Back_n_forth."
    )
    rules = tr(
        "Unlike in BaBA 2.4, a step that crossed with neither end near counted as a Quick_Cross, "
        "a Quick_Cross had to end beyond the barrier that was met, clock jitter and up to two "
        "missed fixes did not end an encounter, and sides were read only at fixes clear of the "
        "GPS error."
    )
    if settings.rules == BABA:
        rules = tr("The rules were those of the R package BaBA 2.4.")
    ranking = tr(
        "Stretches were ranked by the crossings that they prevented per km and animal-year: those "
        "expected on open ground, under the model of Van Werde and Sanders (2024) with a GPS error "
        "of {gps_error:g} m, less those seen, scaled from the steps that could be judged to all "
        "steps, and shrunk towards the neighbouring stretches and the line (empirical Bayes). The "
        "95% intervals allow for variation between herds and between twelve periods of the study. "
        "Waits are Kaplan-Meier medians, from the first encounter at a stretch to a crossing of "
        "that barrier."
    )
    paragraph = " ".join([classes, rules, ranking, null_text()]).format(
        **{**vars(settings), "reach": behaviour.reach_text(result.reach)},
        version=sections.version(),
        fixes=len(result.tracks),
        animals=len(result.tracks.names),
        half=settings.window / 2,
    )
    paragraph = " ".join(filter(None, [paragraph, result.tracks.audit.scope_text(), *more]))
    repeat = tr("Settings, as given or as chosen from the data: {settings}")
    texts = (tag("p", text) for text in (paragraph, PAPER, sections.PAPER))
    return join([*texts, note(repeat.format(settings=result.repeating))])
