"""One trial of the coverage layer: its promise at a place, and whether a wall there is found."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from trackbarriers.core.detect import find_barriers, maps
from trackbarriers.core.movement.areas import areas
from trackbarriers.core.movement.planting import placebo_line, planted
from trackbarriers.core.progress import SILENT
from trackbarriers.core.steps import make_steps
from trackbarriers.core.tracks import Tracks

from .real_studies import Case, met_places, recall, thinned


class Trial(NamedTuple):
    """`blur` is the GPS error in step scales. A wall is found when most of its met length is."""

    traffic: float
    blur: float
    found: bool


def some_of(tracks: Tracks, rng: np.random.Generator) -> Tracks:
    return thinned(tracks, rng.uniform(0.3, 1), rng.uniform(0.3, 1), rng)


def trial(tracks: Tracks, rng: np.random.Generator) -> Trial:
    """Plants a wall of the length that coverage speaks of, around a random fix of the main area."""
    own = list(areas(make_steps(tracks), None, SILENT))
    if not own:
        return Trial(0, 0, False)
    area = max(own, key=lambda each: len(each.steps))
    # Drawn by the distance walked, or most walls would run through a den.
    lengths = area.steps.lengths().clip(max=3 * area.scale)
    fix = rng.choice(area.steps.fix, 1, p=lengths / lengths.sum())
    line = placebo_line(tracks.take(fix), maps.WALL * area.scale, 0, rng)
    traffic = float(maps.traffic(area, SILENT).at(tracks.xy[fix])[0])
    walled = planted(tracks, line, 1, rng)
    case = Case(walled, met_places(walled, [line], area.scale), [line], area.scale)
    found = find_barriers(make_steps(walled), probability=False, leads=False).lines
    return Trial(traffic, area.gps_error / area.scale, recall(case, found.paths) > 0.5)
