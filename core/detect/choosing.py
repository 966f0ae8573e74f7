"""Sorts an area's rough lines into barriers, leads and chance, and has the first two drawn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..lines.drawing import Drawing, draw, fitting_scale, indexed_steps
from ..lines.joining import Ridge, joined, with_links
from ..progress import Progress
from .calibration import p_value
from .grouping import joint_strengths
from .sighting import Sighting

# A lead is a line of a strength that fewer than this share of barrier-free studies reach.
LEAD = 0.5
MOST_LEADS = 6


class Choice(NamedTuple):
    """The lines of one area that pass the test, and those that only come near to it."""

    barriers: list[Drawing]
    leads: list[Drawing]


def strengths(sighting: Sighting, ridges: Sequence[Ridge], progress: Progress) -> np.ndarray:
    """For each line, the strength of the barrier that it is a piece of."""
    own = []
    for ridge in ridges:
        progress(0)
        own.append(sighting.strength(ridge))
    return joint_strengths(ridges, own)


def choose(
    sighting: Sighting, ground: int, false_alarm: float, leads: bool, progress: Progress
) -> Choice:
    """Barriers have a p-value of at most `false_alarm`, in a study of so much `ground`."""
    ridges = sighting.ridges
    chance = p_value(strengths(sighting, ridges, progress.still()), ground)
    sure = [ridges[number] for number in np.flatnonzero(chance <= false_alarm)]
    weak = [number for number in np.argsort(chance, kind="stable") if chance[number] > false_alarm]
    linked = with_links(sure, [ridges[number] for number in weak])
    left = [ridges[n] for n in weak if chance[n] < LEAD and all(ridges[n] is not r for r in linked)]
    drawn = _drawn(sighting, linked, ground, progress.part(0, 0.7))
    doubted = _drawn(sighting, left[: MOST_LEADS * leads], ground, progress.part(0.7, 1))
    # A line that passes only once it has been fitted has had a second try, so it stays a lead.
    least = min(chance[weak], default=1)
    doubted = [
        replace(
            each, lines=[line._replace(p_value=max(line.p_value, least)) for line in each.lines]
        )
        for each in doubted
    ]
    return Choice(_between(drawn, 0, false_alarm), _between(drawn + doubted, false_alarm, LEAD))


def _drawn(
    sighting: Sighting, ridges: list[Ridge], ground: int, progress: Progress
) -> list[Drawing]:
    """The ridges joined and fitted, and weighed again: counting may have cut or dropped some."""
    area, index, ridges = sighting.area, sighting.seams.index, joined(ridges)
    if not ridges:
        return []
    scale = sighting.scale or fitting_scale(area, ridges)
    if scale != index.scale:
        index = indexed_steps(area, scale, progress.still())
    drawing = draw(area, index, ridges, sighting.sight.on, progress)
    cell = np.median(np.concatenate([ridge.cell for ridge in ridges]), keepdims=True)
    pieces = [Ridge(line.path, cell) for line in drawing.lines]
    chances = p_value(strengths(sighting, pieces, progress.still()), ground).tolist()
    lines = [line._replace(p_value=chance) for line, chance in zip(drawing.lines, chances)]
    return [replace(drawing, lines=lines)]


def _between(drawings: list[Drawing], above: float, most: float) -> list[Drawing]:
    return [
        replace(drawing, lines=[line for line in drawing.lines if above < line.p_value <= most])
        for drawing in drawings
    ]
