"""The report's sections of text, tables and plots."""

from __future__ import annotations

import configparser
import importlib.metadata
from pathlib import Path

import numpy as np

from ..crossings.verdict import BARRIER
from ..messages import tr
from ..movement.periods import read_period
from ..results import Detection, Lines
from ..steps import Steps
from ..tracks import Tracks
from . import charts, wording
from .markup import Markup, figure, join, table, tag
from .regime import FREQUENT_FIXES, LONG_STUDY, Regime
from .shell import box, headline_figures, note

MOST_ANIMALS = 60
PAPER = (
    "Van Werde, A. and Sanders, J. (2024). Recovering semipermeable barriers from reflected "
    "Brownian motion. arXiv:2412.14740."
)


def key_figures(tracks: Tracks, lines: Lines) -> Markup:
    figures = [
        (wording.count(len(lines)), tr("Barriers")),
        (wording.length(lines.fields["length_m"].sum() if len(lines) else 0), tr("Total length")),
        (wording.count(len(tracks.names)), tr("Animals")),
        (wording.count(len(tracks)), tr("Fixes")),
    ]
    return headline_figures(figures)


def barriers(lines: Lines, numbered: np.ndarray) -> Markup:
    """The table of the `numbered` lines, and how to read it."""
    if not len(lines):
        return tag("p", tr("No barrier was found."))

    def column(name: str) -> np.ndarray:
        return lines.fields[name][numbered]

    rates = np.column_stack([column("perm"), column("perm_lo"), column("perm_hi")])
    rate_heading = tr("Permeability per km (95% interval)")
    columns = {
        tr("No."): range(1, len(numbered) + 1),
        tr("Kind"): map(_kind, column("kind")),
        tr("Rests on"): map(_basis, column("sides"), column("animals")),
        tr("Length"): map(wording.length, column("length_m")),
        tr("Animals"): map(wording.count, column("animals")),
        tr("Visits"): map(wording.count, column("n_visits")),
        tr("Crossings seen"): map(wording.count, column("n_obs")),
        tr("Crossings expected"): map(wording.count, column("n_exp")),
        tr("p-value"): map(_p_value, column("p_value")),
        rate_heading: (_rate(*row) for row in rates),
        tr("Log scale"): charts.intervals(rates, rate_heading),
    }
    notes = [
        tr(
            "Expected crossings are those the same steps would have made with no barrier there. "
            "Permeability is 0 for a wall; a barrier with 0.5 per km holds animals back as much "
            "as 2 km of open ground. A dash means too little evidence. At an edge, animals were "
            "seen on one side only: nothing is known of the far side, and any crossings are stray "
            "fixes. A line that rests on missing crossings has animals on both sides. Visits are "
            "the separate times that an animal came within a step of the line."
        )
    ]
    periods = [
        read_period(when or "")
        for when in lines.fields.get("when", np.full(len(lines), ""))[numbered]
    ]
    if any(periods):
        kinds = zip(columns[tr("Kind")], periods)
        columns[tr("Kind")] = [", ".join(filter(None, [str(k), p.words()])) for k, p in kinds]
        notes.append(tr("The counts of a line that holds for a part of the time are of that part."))
    unconfirmed = np.flatnonzero(column("effect") != BARRIER) + 1
    if len(unconfirmed):
        notes.append(
            tr(
                "Treat these lines with caution, as the steps that had no part in placing them do "
                "not confirm them by themselves: {numbers}."
            ).format(numbers=", ".join(map(str, unconfirmed)))
        )
    if len(numbered) < len(lines):
        notes.append(
            tr("The {shown} longest are listed; the layer holds all {total:,}.").format(
                shown=len(numbered), total=len(lines)
            )
        )
    rows = zip(*columns.values())
    return join([table(list(columns), rows, "barriers"), note(*notes)])


def leads(found: Lines) -> Markup:
    fields = found.fields
    columns = {
        tr("No."): (f"{number}?" for number in fields["lead"]),
        tr("Rests on"): map(_basis, np.where(fields["basis"] == "edge", 1, 2), fields["animals"]),
        tr("Length"): map(wording.length, fields["length_m"]),
        tr("Animals"): map(wording.count, fields["animals"]),
        tr("Visits"): map(wording.count, fields["n_visits"]),
        tr("Crossings seen"): map(wording.count, fields["n_obs"]),
        tr("Crossings expected"): map(wording.count, fields["n_exp"]),
        tr("p-value"): map(_p_value, fields["p_value"]),
        tr("What would settle it"): fields["settle"],
    }
    caution = tr(
        "Leads are not barriers. The p-value is the chance that a study with no barrier shows a "
        "line as strong. Each was drawn where crossings are fewest, so its counts flatter it."
    )
    return join([table(list(columns), zip(*columns.values()), "leads"), note(caution)])


def trust(regime: Regime, false_alarm: float) -> Markup:
    name, meaning = regime.explain()
    evidence = tr(
        "As rules of thumb, a study counts as long when a wall would have been seen on {long:.0%} "
        "of the ground that the animals used, and its steps as short when {steps} of them fit "
        "across that ground. Here it equals a square {width} across, and the median step is "
        "{step}."
    ).format(
        width=wording.length(regime.width),
        step=wording.length(regime.step),
        long=LONG_STUDY,
        steps=FREQUENT_FIXES,
    )
    caution = tr(
        "The detector is set so that a simulated study with no barrier yields any line with a "
        "chance of at most {chance}%. Real animals can be stranger than simulated ones. A line "
        "shows where these animals turned back, not why: compare it with "
        "maps and imagery before naming a cause, and be wary of a line that rests on one animal."
    ).format(chance=f"{100 * false_alarm:g}")
    return join([box(name, meaning), tag("p", evidence), tag("p", caution)])


def what_was_read(tracks: Tracks, steps: Steps) -> Markup:
    audit = tracks.audit
    counts = [
        (tr("Rows read"), audit.rows or len(tracks)),
        *(
            (tr("Left out: {reason}").format(reason=reason), rows)
            for reason, rows in audit.left_out.items()
        ),
        (tr("Fixes used"), len(tracks)),
        (tr("Gaps at which tracks were broken"), len(tracks) - len(tracks.names) - len(steps)),
        (tr("Steps"), len(steps)),
    ]
    recognised = [*audit.columns.items(), (tr("Working CRS"), tracks.crs)]
    tables = (
        table([tr("Data"), tr("Number")], [(k, wording.count(n)) for k, n in counts], "counts"),
        table([tr("Role"), tr("Taken from")], recognised),
    )
    warnings = (tag("p", warning, class_="box warning") for warning in audit.warnings)
    return join([tag("div", *tables, class_="pair"), *warnings])


def schedule(tracks: Tracks, steps: Steps) -> Markup:
    lengths = steps.lengths()
    caption = tr("Step lengths. The median is {median}.").format(
        median=wording.length(float(np.median(lengths)))
    )
    plots = [
        figure(charts.histogram(lengths, charts.LENGTH_TICKS, wording.length, caption), caption)
    ]
    if not tracks.timed:
        return tag("div", *plots, class_="pair")

    caption = tr("Time between fixes, gaps left out. The median is {median}.").format(
        median=wording.duration(float(np.median(steps.duration)))
    )
    chart = charts.histogram(steps.duration, charts.DURATION_TICKS, wording.duration, caption)
    plots.insert(0, figure(chart, caption))

    starts = np.searchsorted(tracks.animal, np.arange(len(tracks.names) + 1))
    sizes = np.diff(starts)
    shown = np.sort(np.argsort(-sizes, kind="stable")[: min(MOST_ANIMALS, np.count_nonzero(sizes))])
    caption = tr("When each animal was tracked (UTC).")
    if len(shown) < len(sizes):
        caption += " " + tr("The {shown} with most fixes are shown.").format(shown=len(shown))
    times = [tracks.time[starts[animal] : starts[animal + 1]] for animal in shown]
    chart = charts.timeline([tracks.names[animal] for animal in shown], times, caption)
    return join([tag("div", *plots, class_="pair"), figure(chart, caption)])


def methods(tracks: Tracks, steps: Steps, detection: Detection) -> Markup:
    settings = detection.settings
    paragraph = tr(
        "We located barriers to movement with Track Barriers {version}, which builds on Van Werde "
        "and Sanders (2024), from {fixes:,} fixes ({steps:,} steps; number of animals: "
        "{animals:,}). The tracks were rasterised at several resolutions and passed to a "
        "convolutional network that was trained on simulated tracks only. Ridges in its output, "
        "and lines found by a scan for missing crossings, were joined into barriers. These were "
        "kept when stronger than those of simulated barrier-free studies, at a false alarm rate "
        "of {false_alarm:g} for the study, and were fitted to the steps that cross them. The step "
        "scale was {scale} in the main area. Permeability was estimated by maximum likelihood "
        "under Brownian motion with a semipermeable barrier, allowing for a GPS error of {error}. "
        "Each half of the steps was judged against lines refitted to the other half."
    ).format(
        version=version(),
        fixes=len(tracks),
        steps=len(steps),
        animals=len(tracks.names),
        false_alarm=settings["FALSE_ALARM"],
        scale=wording.length(settings["SCALE"]),
        error=wording.length(settings["GPS_ERROR"]),
    )
    parts = tr(
        "Parts of the year, the day and the study were searched too, at a stricter level. A line "
        "was given a period only if animals crossed it outside that period."
    )
    paragraph = " ".join(filter(None, [paragraph, parts * tracks.timed, tracks.audit.scope_text()]))
    used = ", ".join(f"{name}={value:g}" for name, value in settings.items())
    repeat = tr("Settings, as given or as chosen from the data: {settings}").format(settings=used)
    return join([tag("p", paragraph), tag("p", PAPER), tag("p", repeat, class_="note")])


def version() -> str:
    """The plugin's version, or the package's when it was installed by pip."""
    metadata = configparser.ConfigParser(interpolation=None)
    if metadata.read(Path(__file__).resolve().parents[2] / "metadata.txt", encoding="utf-8"):
        return metadata["general"]["version"]
    return importlib.metadata.version("trackbarriers")


def _kind(kind: str) -> str:
    names = {"impermeable": tr("Impermeable"), "semipermeable": tr("Semipermeable")}
    return names.get(kind, tr("Unknown"))


def _basis(sides: int, animals: int) -> str:
    basis = tr("An edge") if sides == 1 else tr("Missing crossings")
    return basis if animals > 1 else tr("{basis}, one animal only").format(basis=basis)


def _p_value(value: float) -> str:
    return "< 0.001" if value < 0.001 else wording.number(value)


def _rate(estimate: float, lower: float, upper: float) -> str:
    if np.isfinite(upper):
        return "{} ({}–{})".format(*map(wording.number, (estimate, lower, upper)))
    if not np.isfinite(lower):
        return wording.MISSING
    limit = f"> {wording.number(lower)}"
    return f"{wording.number(estimate)} ({limit})" if np.isfinite(estimate) else limit
