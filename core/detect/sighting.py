"""Looks at an area in two ways, by the network and by counting, and weighs what each proposes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.paths import resample
from ..lines.drawing import fitting_scale, indexed_steps
from ..lines.joining import Ridge, apart_from
from ..lines.witnesses import animals_at
from ..movement.areas import Area, fair_share
from ..movement.pacing import trail_of
from ..progress import SILENT, Progress
from .neural_net import NEAR
from .ridges import ridges, strength
from .seams import Seams
from .views import BarrierOdds

# The finest cells are this share of the step scale, and no less than this share of the GPS error.
_OF_SCALE, _OF_ERROR = 1 / 8, 0.6
# More steps than this per squared step scale show the network nothing new.
_PLENTY = 70
# A line that n animals came to keeps n / (n + this) of its strength.
_HABIT = 1.0
# A search of open ground gives seams with about the first log odds. What a seam has beyond that is
# worth the second times as much of the network's, at which both raise about as many false alarms.
_BY_CHANCE, _WORTH = 5.0, 3.5
# No seam is sought along a ridge that is this strong already.
_PLAIN = 80


@dataclass(frozen=True)
class Sighting:
    """The rough lines of one area. `scale` is the step scale that the user chose, if any."""

    area: Area
    sight: BarrierOdds
    seams: Seams
    ridges: list[Ridge]
    scale: float | None

    def strength(self, ridge: Ridge) -> float:
        """The evidence for a line, less a share that may be a few animals' habit."""
        evidence = self._evidence(ridge)
        if not evidence:
            return 0.0
        reach = max(self.area.scale, NEAR * float(np.median(ridge.cell)))
        animals = animals_at(self.area.sample, reach, ridge.path, SILENT)
        return evidence * animals / (animals + _HABIT)

    def along(self, xy: np.ndarray, width: float) -> Sighting:
        """Only the stretches of ridge that a band of points follows, but for short breaks."""
        points, reach = cKDTree(xy), 2 * max(width, self.area.scale)
        near = (ridge.stretches(points.query(ridge.path)[0] < reach) for ridge in self.ridges)
        return replace(self, ridges=[part for parts in near for part in parts])

    def with_seams(self, progress: Progress) -> Sighting:
        """With the lines that counting proposes. Of two that run together, the stronger stays."""
        found, cells, scale = self.ridges, self.sight.cells, self.seams.index.scale
        plain = [ridge.path for ridge in found if strength(self.sight, ridge.path) > _PLAIN]
        cell = cells[np.abs(np.log(3 * cells / scale)).argmin()]
        for seam in self.seams.strongest(plain, _BY_CHANCE, progress):
            path = resample(seam.path, 1.5 * cell)
            rough = Ridge(path, np.full(len(path), cell))
            own = self._evidence(rough)
            stronger: list[Ridge] = []
            weaker: list[Ridge] = []
            for ridge in found:
                wins = rough.near([ridge], scale).any() and self._evidence(ridge) > own
                (stronger if wins else weaker).append(ridge)
            parts = apart_from(rough, stronger, scale)
            found = (
                stronger + parts + [p for ridge in weaker for p in apart_from(ridge, parts, scale)]
            )
        return replace(self, ridges=found)

    def _evidence(self, ridge: Ridge) -> float:
        counted = self.seams.best_stretch(ridge.path).strength
        return strength(self.sight, ridge.path) + _WORTH * max(counted - _BY_CHANCE, 0)


def look(area: Area, progress: Progress, scale: float | None = None) -> Sighting:
    """Show an area to the network, trace what it sees, and add what counting finds."""
    steps, weight = area.sample, area.weight
    density = area.density * float(weight.mean())
    if density > _PLENTY:
        some = fair_share(steps, area.interval, _PLENTY / density)
        steps, weight = steps[some], weight[some]
    finest = max(_OF_SCALE * (scale or area.scale), _OF_ERROR * area.gps_error)
    sight = BarrierOdds(trail_of(steps, weight), finest, progress.part(0, 0.75))
    return sighted(area, sight, scale, progress.part(0.75, 1))


def sighted(area: Area, sight: BarrierOdds, scale: float | None, progress: Progress) -> Sighting:
    index = indexed_steps(area, scale or fitting_scale(area, []), progress.still())
    seen = Sighting(area, sight, Seams(index), ridges(sight, progress.part(0, 0.6)), scale)
    return seen.with_seams(progress.part(0.6, 1))


def ground_of(sightings: Sequence[Sighting]) -> int:
    """The size of a study, as far as false alarms go."""
    return sum(sighting.sight.ground for sighting in sightings)
