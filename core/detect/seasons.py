"""Gives each found line its period, and finds the lines that hold only for a part of the time.

A period is proposed by a line that turns out to have one, or by `screening`. The steps
of that period are then searched like a study of their own, to a stricter level.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.paths import resample
from ..lines.drawing import Drawing, Line, indexed_steps
from ..lines.joining import Ridge, apart_from
from ..lines.timing import holding_period
from ..movement.areas import FEWEST_STEPS, Area
from ..movement.moments import moments_of
from ..movement.periods import ALWAYS, Period
from ..progress import Progress
from ..steps import travel_scale
from ..tracks import Tracks
from .choosing import Choice, choose
from .screening import screened
from .sighting import Sighting, look

# The p-value of a line that only a period shows is multiplied by this, the number of parts that
# are screened. Few false lines have animals on both sides and a period, so they add little.
_LOOKS = 12
_MOST_SEARCHED = 3
# Two periods are searched as one if they share this much of their steps.
_ALIKE = 0.6
# In step scales: lines this close together are one.
_SAME = 1.5


class Seasons:
    """The search of one area through time. `sightings` gathers those of periods that had lines."""

    def __init__(self, whole: Sighting, tracks: Tracks | None) -> None:
        self._whole, self._tracks, self._index = whole, tracks, whole.seams.index
        self._moments = moments_of(self._index.steps, tracks)
        self.sightings: list[Sighting] = []

    def added_to(
        self, choice: Choice, ground: int, false_alarm: float, progress: Progress
    ) -> Choice:
        """The barriers with their periods, and the leads that no seasonal barrier explains."""
        constant, passing = [], []
        for drawing in choice.barriers:
            pairs = [(line, self._period_of(line, progress)) for line in drawing.lines]
            always = [line._replace(when=ALWAYS) for line, period in pairs if not period]
            constant.append(replace(drawing, lines=always))
            passing += [(line, period, drawing) for line, period in pairs if period]

        if not self._index.steps.timed:
            return Choice(constant, choice.leads)
        seams = screened(self._index, self._moments, _paths(choice.barriers), progress.part(0, 0.5))
        proposed = [period for _, period, _ in passing]
        proposed += [self._period(seam.path, progress) for seam in seams]
        found: list[Drawing] = []
        for number, period in enumerate(self._distinct(proposed)):
            phase = progress.part(0.5 + number / 6, 0.5 + (number + 1) / 6)
            found += self._search(period, _paths(constant + found), ground, false_alarm, phase)

        redrawn = _paths(found)
        for line, period, drawing in passing:
            if not self._among(line.path, redrawn):
                area = self._part(period) or drawing.area
                index = indexed_steps(area, drawing.index.scale, progress.still())
                found.append(Drawing(area, index, [line._replace(when=str(period))]))
        leads = [
            replace(each, lines=[one for one in each.lines if not self._among(one.path, redrawn)])
            for each in choice.leads
        ]
        return Choice(constant + found, leads)

    def _period_of(self, line: Line, progress: Progress) -> Period:
        """An edge has none: it is never crossed, or else it is the rim of a seasonal range."""
        return self._period(line.path, progress) if line.sides == 2 else Period()

    def _period(self, path: np.ndarray, progress: Progress) -> Period:
        progress(0)
        if not self._index.steps.timed:
            return Period()
        return holding_period(self._index, self._moments, path, self._whole.area.gps_error)

    def _alike(self, period: Period, other: Period) -> bool:
        one, two = self._moments.within(period), self._moments.within(other)
        return bool(np.sum(one & two) >= _ALIKE * np.sum(one | two))

    def _distinct(self, periods: Sequence[Period]) -> list[Period]:
        kept: list[Period] = []
        for period in filter(None, periods):
            if len(kept) < _MOST_SEARCHED and not any(self._alike(period, each) for each in kept):
                kept.append(period)
        return kept

    def _part(self, period: Period) -> Area | None:
        """The area as it was in a period, or None if that leaves too little of it."""
        area = self._whole.area
        held = moments_of(area.sample, self._tracks).within(period)
        if held.sum() < FEWEST_STEPS:
            return None
        steps = area.sample[held]
        scale = max(travel_scale(steps), area.scale / 2)
        density = area.density * held.mean() * (scale / area.scale) ** 2
        return Area(steps, scale, area.interval, area.gps_error, steps, area.weight[held], density)

    def _search(
        self,
        period: Period,
        known: list[np.ndarray],
        ground: int,
        false_alarm: float,
        progress: Progress,
    ) -> list[Drawing]:
        """The lines of a period, away from the `known` ones."""
        area = self._part(period)
        if area is None:
            return []
        seen = look(area, progress.part(0, 0.7), self._whole.scale)
        dense = [resample(path, area.scale / 2) for path in known]
        others = [Ridge(path, np.zeros(len(path))) for path in dense]
        ridges = [part for ridge in seen.ridges for part in apart_from(ridge, others, area.scale)]
        seen, phase = replace(seen, ridges=ridges), progress.part(0.7, 1)
        drawings = choose(seen, ground, false_alarm / _LOOKS, False, phase).barriers
        for number, drawing in enumerate(drawings):
            timed = (self._timed(line, period, progress) for line in drawing.lines)
            drawings[number] = replace(drawing, lines=[line for line in timed if line])
        self.sightings += [seen] * bool(_paths(drawings))
        return drawings

    def _timed(self, line: Line, searched: Period, progress: Progress) -> Line | None:
        period = self._period_of(line, progress)
        if not (period and self._alike(period, searched)):
            return None
        return line._replace(when=str(period), p_value=line.p_value * _LOOKS)

    def _among(self, path: np.ndarray, others: list[np.ndarray]) -> bool:
        """Whether most of a path runs along the others."""
        if not others:
            return False
        scale = self._index.scale
        marks = cKDTree(np.vstack([resample(other, scale / 2) for other in others]))
        return bool(np.median(marks.query(resample(path, scale))[0]) < _SAME * scale)


def _paths(drawings: Sequence[Drawing]) -> list[np.ndarray]:
    return [line.path for drawing in drawings for line in drawing.lines]
