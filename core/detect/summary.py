"""What a detection says, in words for the log and the report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..lines.doubts import from_one_animal, unconfirmed
from ..lines.drawing import Drawing
from ..messages import tr
from ..movement.areas import Area
from ..movement.periods import read_period
from ..progress import Progress
from ..results import Lines, Raster

# Ground is covered where a wall would have been found with at least this chance.
COVERED = 0.5
_AREAS_LOGGED = 10
# Chance alone keeps the mean weight of the steps above this.
_TOGETHER = 0.9


def log_areas(
    areas: Sequence[Area], drawings: Sequence[Drawing], steps: int, progress: Progress
) -> None:
    fitted = {id(drawing.area): drawing.index for drawing in drawings}
    for area in areas[:_AREAS_LOGGED]:
        text = tr(
            "Searched an area of {steps:,} steps at a SCALE of {scale:.4g} m, with a GPS_ERROR of "
            "{error:g} m."
        ).format(steps=len(area.steps), scale=area.scale, error=area.gps_error)
        if len(area.sample) < len(area.steps):
            text += " " + tr(
                "That is more than is needed, so its lines are drawn from, and their counts refer "
                "to, an even sample of {share:.0%}."
            ).format(share=len(area.sample) / len(area.steps))
        if area.weight.mean() < _TOGETHER:
            text += " " + tr(
                "Some animals travel together, so the steps count as {share:.0%} as many."
            ).format(share=area.weight.mean())
        if id(area) in fitted and fitted[id(area)].steps is not area.sample:
            text += " " + tr(
                "Its lines were fitted to strides with a scale of {scale:.4g} m."
            ).format(scale=fitted[id(area)].scale)
        progress.info(text)
    unsearched = steps - sum(len(area.steps) for area in areas)
    if unsearched:
        progress.info(
            tr("{steps:,} steps lie in outlying areas with too few steps to search.").format(
                steps=unsearched
            )
        )


def verdict(lines: Lines, leads: Lines | None, coverage: Sequence[Raster], wall: float) -> str:
    """What was found, what it rests on, and where a wall of length `wall` would have shown."""
    cells = np.concatenate([np.zeros(0 if coverage else 1), *(area.values for area in coverage)])
    share = float(np.mean(cells >= COVERED))
    if len(lines):
        sentences = _found(lines)
    elif share < 0.5:
        sentences = [
            tr("No barrier was found, but on most of the ground the data is too thin to tell.")
        ]
    else:
        sentences = [
            tr("No barrier was found, though most of the ground has enough data to show one.")
        ]
    if leads:
        text = tr("Leads, which were seen but could not be confirmed: {count}.")
        sentences.append(text.format(count=len(leads)))
    seen = tr(
        "A wall {wall:,.0f} m long would probably have been seen on {share:.0%} of the ground the "
        "animals used, if it stood all the time. Elsewhere, the lack of a line says nothing. One "
        "that stands for a part of the time needs more visits than that within its own part."
    ).format(share=share, wall=float(f"{wall:.2g}"))
    return " ".join([*sentences, seen])


def _found(lines: Lines) -> list[str]:
    fields = lines.fields
    sentences = [
        tr("Barrier lines found: {count}, {km:.1f} km in all.").format(
            count=len(lines), km=fields["length_m"].sum() / 1000
        )
    ]
    for when in dict.fromkeys(fields.get("when", ())):
        if period := read_period(when or ""):
            numbers = ", ".join(map(str, fields["line"][fields["when"] == when]))
            text = tr("Holding only {period}, and crossed at other times: line {numbers}.")
            sentences.append(text.format(period=period.words(), numbers=numbers))
    return sentences + cautions(lines)


def cautions(lines: Lines) -> list[str]:
    """How many of some found lines should be doubted, and why."""
    alone, unsure = from_one_animal(lines.fields), unconfirmed(lines.fields)
    doubts = {
        tr("Lines that rest on one animal: {count}."): alone,
        tr("Lines that the counts of crossings do not confirm: {count}."): unsure,
    }
    return [text.format(count=int(which.sum())) for text, which in doubts.items() if which.any()]
