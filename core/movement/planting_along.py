"""`planting.planted` for lines of any shape and number, such as a river or a map of fences."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geometry.paths import as_complex, as_xy
from ..geometry.proximity import Proximity
from ..progress import Progress
from ..tracks import Tracks
from .planting import planted

# Steps tried in a round, over all animals, and the fewest and most for each.
_ROUND, _FEWEST, _MOST = 600, 16, 64
# A stopped step turns this share of its length short of the line, clear of rounding.
_SHORT = 1e-6
# In step scales: a mirror image has gone astray when it lies this much farther from the real fix
# than a straight line would put it. That matters only when one of the two is `_NEAR` a line.
_ASTRAY, _NEAR = 2.0, 3.0


class Planter:
    """Plants barriers along `paths`, in tracks whose step scale is about `scale`."""

    def __init__(self, paths: Sequence[np.ndarray], scale: float) -> None:
        self.lines, self._scale = Proximity(paths, scale), scale
        self.is_straight = len(self.lines.segments) == 1

    def planted(
        self, tracks: Tracks, blocked: float, rng: np.random.Generator, progress: Progress
    ) -> tuple[Tracks, np.ndarray]:
        """The tracks as if the lines stopped the share `blocked` of the steps that cross them.

        From each stopped step on, the track is its own mirror image in the piece of line that it
        met. Beside a straight line, image and real track lie face to face across it. Among bends
        and other lines the image goes astray, and would carry the range off to other ground, so the
        animal is then put back on its real track. The second result marks the fixes after which
        that happened: no step starts from them.
        """
        segments, torn = self.lines.segments, np.zeros(len(tracks), bool)
        if not blocked or not len(tracks):
            return tracks, torn
        if self.is_straight:
            return planted(tracks, np.vstack([segments.start, segments.end]), blocked, rng), torn
        given, tangent = as_complex(tracks.xy), as_complex(segments.vector) / segments.length
        places = given.copy()
        batches = progress.still().batches(len(given), 200_000)
        distance = np.concatenate([self._distance(given[some]) for some in batches])
        # For each animal: the last fix that is settled, where it is now, and its final fix.
        done = np.flatnonzero(np.diff(tracks.animal, prepend=-1))
        here, final = given[done], np.append(done[1:], len(given)) - 1
        # Its later fixes lie at `turn * z + shift`, where `z` is mirrored first if `flipped`.
        turn, shift = np.ones(len(done), complex), np.zeros(len(done), complex)
        flipped = np.zeros(len(done), bool)
        while len(own := np.flatnonzero(done < final)):
            progress(0)
            ahead = int(np.clip(_ROUND // len(own), _FEWEST, _MOST))
            fix = np.minimum(done[own, None] + np.arange(1, ahead + 1), final[own, None])
            end = np.where(flipped[own, None], given[fix].conj(), given[fix])
            places[fix] = end = turn[own, None] * end + shift[own, None]
            start = np.column_stack([here[own], end[:, :-1]]).ravel()
            done[own], here[own] = fix[:, -1], end[:, -1]
            excess = np.abs(end - given[fix]) - _ASTRAY * self._scale
            astray = (excess > 0) & (fix < final[own, None])
            nearer = np.minimum(self._distance(end[astray]), distance[fix[astray]])
            astray[astray] = excess[astray] > 2 * nearer
            last = np.where(astray.any(axis=1), astray.argmax(axis=1), ahead)

            met = self.lines.crossings(as_xy(start), as_xy(end.ravel()))
            stop = np.argsort(met.step + met.on_step)
            stop = stop[met.step[stop] % ahead <= last[met.step[stop] // ahead]]
            stop = stop[rng.random(len(stop)) < blocked]
            row, earliest = np.unique(met.step[stop] // ahead, return_index=True)
            stop, who, last[row] = stop[earliest], own[row], ahead
            step, mirror = met.step[stop], tangent[met.segment[stop]] ** 2
            part = np.maximum(met.on_step[stop] - _SHORT, 0)
            here[who] = start[step] + part * (end.ravel()[step] - start[step])
            done[who], flipped[who] = fix.ravel()[step] - 1, ~flipped[who]
            turn[who] = mirror * turn[who].conj()
            shift[who] = here[who] + mirror * (shift[who] - here[who]).conj()

            row = np.flatnonzero(last < ahead)
            who, back = own[row], fix[row, last[row]] + 1
            torn[back - 1], places[back] = True, given[back]
            done[who], here[who] = back, given[back]
            turn[who], shift[who], flipped[who] = 1, 0, False
        return replace(tracks, xy=as_xy(places)), torn

    def _distance(self, places: np.ndarray) -> np.ndarray:
        return self.lines.distance(as_xy(places), _NEAR * self._scale)
