"""Gives real tracks a known truth: lines that are no barrier, and barriers of a known strength."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry.paths import cross, dot, norm, unit
from ..tracks import Tracks


def placebo_line(
    tracks: Tracks, length: float, jitter: float, rng: np.random.Generator
) -> np.ndarray:
    """The two ends of a straight line, turned at random, with its middle near a random fix.

    The middle strays from the fix by `jitter` metres along each axis; one step scale is usual.
    """
    middle = tracks.xy[rng.integers(len(tracks))] + rng.normal(0, jitter, 2)
    angle = rng.uniform(0, 2 * np.pi)
    return middle + np.outer([-length / 2, length / 2], [np.cos(angle), np.sin(angle)])


def arrived_across(tracks: Tracks, line: np.ndarray) -> np.ndarray:
    """For each fix, whether the animal crossed the straight `line` on its way from the last."""
    direction, offset = unit(line[-1] - line[0]), tracks.xy - line[0]
    along, left = dot(offset, direction), cross(direction, offset)
    step = np.flatnonzero((left[:-1] * left[1:] < 0) & (np.diff(tracks.animal) == 0))
    share = left[step] / (left[step] - left[step + 1])
    met = along[step] + share * (along[step + 1] - along[step])
    crossed = np.zeros(len(tracks), bool)
    crossed[step + 1] = (met >= 0) & (met <= norm(line[-1] - line[0]))
    return crossed


def planted(
    tracks: Tracks,
    line: np.ndarray,
    blocked: float | np.ndarray,
    rng: np.random.Generator,
    keep_back: float = 0.0,
) -> Tracks:
    """The tracks as if the straight `line` stopped the share `blocked` of the steps that cross it.

    From each stopped step on, the animal's track is its own mirror image in the line. So rests,
    headings and ranges stay real, and the true ratio of crossings is 1 - `blocked`. The share may
    be given for each fix, for a barrier with a hole or a season.

    `keep_back` opens an empty strip of that many metres on each side. The strip has no ends, so
    use it with a line that spans the study.
    """
    stopped = np.cumsum(arrived_across(tracks, line) & (rng.random(len(tracks)) < blocked))
    mirrored = (stopped - stopped[np.searchsorted(tracks.animal, tracks.animal)]) % 2 == 1
    direction = unit(line[-1] - line[0])
    before = cross(direction, tracks.xy - line[0])
    after = np.where(mirrored, -before, before)
    after += np.sign(after) * keep_back
    return replace(tracks, xy=tracks.xy + np.outer(after - before, [-direction[1], direction[0]]))


def bent(xy: np.ndarray, line: np.ndarray, depth: float, wavelength: float) -> np.ndarray:
    """The places pushed sideways, so that the straight `line` swings `depth` metres either way.

    Bend planted tracks and their line alike for a winding barrier. Areas stay as they were, and
    the opposite `depth` undoes it.
    """
    direction = unit(line[-1] - line[0])
    swing = depth * np.sin(2 * np.pi * dot(xy - line[0], direction) / wavelength)
    return xy + np.outer(swing, [-direction[1], direction[0]])
