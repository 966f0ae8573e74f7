"""Looks at each area of a study, and keeps the ridges that open ground would seldom give."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..lines.drawing import Drawing, draw, fitting_scale
from ..lines.joining import Ridge, joined, with_links
from ..lines.witnesses import animals_at
from ..movement.areas import Area, fair_share
from ..movement.pacing import trail_of
from ..progress import SILENT, Progress
from .calibration import p_value
from .network import NEAR
from .ridges import ridges, strength
from .views import Sight

# The finest cells are this share of the step scale, and no less than this share of the GPS error.
_OF_SCALE, _OF_ERROR = 1 / 8, 0.6
# More steps than this per squared step scale show the network nothing new.
_PLENTY = 70
# A ridge that n animals came to keeps n / (n + this) of its strength.
_HABIT = 0.5


@dataclass(frozen=True)
class Sighting:
    """What the network saw in one area. `scale` is the step scale that the user chose, if any."""

    area: Area
    sight: Sight
    ridges: list[Ridge]
    scale: float | None

    def strength(self, ridge: Ridge) -> float:
        """The network's evidence for a ridge, less a share that may be a few animals' habit."""
        seen = strength(self.sight, ridge.path)
        if not seen:
            return 0.0
        reach = max(self.area.scale, NEAR * float(np.median(ridge.cell)))
        animals = animals_at(self.area.sample, reach, ridge.path, SILENT)
        return seen * animals / (animals + _HABIT)

    def along(self, xy: np.ndarray, width: float) -> Sighting:
        """Only the stretches of ridge that a band of points follows, but for short breaks."""
        points, reach, parts = cKDTree(xy), 2 * max(width, self.area.scale), []
        for ridge in self.ridges:
            near = points.query(ridge.path)[0] < reach
            bounds = np.flatnonzero(np.diff(near, prepend=False, append=False)).reshape(-1, 2)
            parts += [ridge.part(slice(start, end)) for start, end in bounds if end - start > 3]
        return replace(self, ridges=parts)


def look(area: Area, progress: Progress, scale: float | None = None) -> Sighting:
    """Show an area to the network, and trace what it sees."""
    steps, weight = area.sample, area.weight
    density = area.density * float(weight.mean())
    if density > _PLENTY:
        some = fair_share(steps, area.interval, _PLENTY / density)
        steps, weight = steps[some], weight[some]
    finest = max(_OF_SCALE * (scale or area.scale), _OF_ERROR * area.gps_error)
    sight = Sight(trail_of(steps, weight), finest, progress.part(0, 0.8))
    return Sighting(area, sight, ridges(sight, progress.part(0.8, 1)), scale)


def ground_of(sightings: Sequence[Sighting]) -> int:
    """The size of a study, as far as false alarms go."""
    return sum(sighting.sight.ground for sighting in sightings)


def passing(
    sighting: Sighting, ground: int, false_alarm: float, progress: Progress
) -> Drawing | None:
    """The lines whose p-value, in a study of so much `ground`, is at most `false_alarm`."""
    area, sight = sighting.area, sighting.sight

    def chance(ridge: Ridge) -> float:
        progress(0)
        return p_value(sighting.strength(ridge), ground)

    passes = [chance(ridge) <= false_alarm for ridge in sighting.ridges]
    strong, weak = (
        [ridge for ridge, passed in zip(sighting.ridges, passes) if passed == wanted]
        for wanted in (True, False)
    )
    kept = joined(with_links(strong, weak))
    if not kept:
        return None
    scale = sighting.scale or fitting_scale(area, kept)
    drawing = draw(area, kept, sight.on, scale, progress)
    # A gap may have cut a line into parts, and each must stand by itself.
    cell = np.median(np.concatenate([ridge.cell for ridge in kept]), keepdims=True)
    lines = [line._replace(p_value=chance(Ridge(line.path, cell))) for line in drawing.lines]
    return replace(drawing, lines=[line for line in lines if line.p_value <= false_alarm])
