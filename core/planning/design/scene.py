"""Where a planned study takes place: the animals to draw on, and the lines that they meet."""

from __future__ import annotations

from itertools import compress
from typing import Callable, NamedTuple

import numpy as np

from ...crossings.preparing import check_study, within_reach
from ...geometry.paths import resample
from ...geometry.proximity import Proximity
from ...geometry.shapes import Shapes, line_shapes
from ...messages import InputError, tr
from ...movement.areas import FEWEST_STEPS
from ...movement.planting import arrived_across, placebo_line
from ...movement.resampling import Donors
from ...progress import SILENT, Progress
from ...tracks import Tracks

# Reads the user's barriers into a CRS, or into one of their own for "".
BarrierReader = Callable[[str], Shapes]

# A range is about this many of its standard deviations across.
_ACROSS = 5
# In step scales: the shortest and the longest line across typical ground.
_SHORTEST, _LONGEST = 10, 100
# The lines that are tried for it, and the most fixes that they are tried on.
_CANDIDATES, _FIXES = 51, 30_000


class Scene(NamedTuple):
    """`drawn` is whether the user gave the lines, and `in_place` whether the pilot lives there.

    `beside` counts the pilot's animals that came beside the lines.
    """

    donors: Donors
    paths: list[np.ndarray]
    feature: np.ndarray
    crs: str
    drawn: bool
    in_place: bool
    beside: int


def pilot_donors(pilot: Tracks, finest: float, progress: Progress) -> Donors:
    """The pilot's animals, with fixes no closer than about `finest` seconds."""
    if not pilot.timed:
        raise InputError(
            tr("The pilot's fixes have no times, which a plan needs. Name the column (TIME_FIELD).")
        )
    donors = Donors(pilot, finest, progress)
    if len(donors.steps) < FEWEST_STEPS or not donors.scale:
        raise InputError(
            tr(
                "The pilot is too small to show how animals move: it has {steps:,} steps of "
                "{hours:.2g} h that cover any ground. Add tracks, or leave INPUT blank and give "
                "DAILY_DISTANCE and RANGE_SIZE."
            ).format(steps=np.count_nonzero(donors.steps.lengths()), hours=donors.interval / 3600)
        )
    return donors


def set_scene(donors: Donors, real: bool, read: BarrierReader | None, progress: Progress) -> Scene:
    """Animals stay on the ground of a `real` pilot if the lines are there, or else move to them."""
    if read is None:
        shapes, in_place = line_shapes([_typical_line(donors)]), True
    else:
        nearby = _on_own_ground(donors, read) if real else None
        shapes, in_place = nearby or read(""), nearby is not None
    check_study(donors.steps, shapes.paths, None)
    paths = within_reach(shapes.paths, donors.steps, progress) if in_place else shapes.paths
    kept = [len(path) > 1 and np.ptp(path, axis=0).any() for path in paths]
    if not all(kept):
        text = tr("Lines left out for lying far from the pilot, or having no length: {count:,}.")
        progress.info(text.format(count=len(kept) - sum(kept)))
    paths, beside = list(compress(paths, kept)), 0
    if in_place:
        beside = donors.keep_near(Proximity(paths, donors.scale))
    else:
        donors.settle(np.vstack([resample(path, donors.scale)[1:] for path in paths]))
    feature = np.unique(shapes.feature[kept], return_inverse=True)[1]
    crs = donors.tracks.crs if in_place else shapes.crs
    return Scene(donors, paths, feature, crs, read is not None, in_place, beside)


def _typical_line(donors: Donors) -> np.ndarray:
    """A straight line about as long as a range is wide, with the median traffic of such lines."""
    tracks = donors.tracks.take(np.arange(0, len(donors.tracks), len(donors.tracks) // _FIXES + 1))
    scale, rng = donors.scale, np.random.default_rng(0)
    length = np.clip(_ACROSS * np.median(donors.spread), _SHORTEST * scale, _LONGEST * scale)
    lines = [placebo_line(tracks, length, scale, rng) for _ in range(_CANDIDATES)]
    return sorted(lines, key=lambda line: arrived_across(tracks, line).sum())[_CANDIDATES // 2]


def _on_own_ground(donors: Donors, read: BarrierReader) -> Shapes | None:
    """The lines in the pilot's CRS, if any lies within a range's width of a fix."""
    try:
        shapes = read(donors.tracks.crs)
    except InputError:
        # Lines on another continent may have no place in it. Any other fault shows when they are
        # read in their own.
        return None
    steps, reach = donors.steps, _ACROSS * max(float(np.median(donors.spread)), donors.scale)
    lines = Proximity(within_reach(shapes.paths, steps, SILENT), donors.scale)
    distance = lines.distance(steps.start[:: len(steps) // 5000 + 1], reach)
    return shapes if np.isfinite(distance).any() else None
