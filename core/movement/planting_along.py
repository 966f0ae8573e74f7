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
_ROUND, _FEWEST, _MOST = 2000, 16, 128
# A stopped step turns this share of its length short of the line, clear of rounding.
_SHORT = 1e-6


class Planter:
    """Plants barriers along `paths`, in tracks whose step scale is about `scale`."""

    def __init__(self, paths: Sequence[np.ndarray], scale: float) -> None:
        self.lines = Proximity(paths, scale)
        self.is_straight = len(self.lines.segments) == 1

    def planted(
        self, tracks: Tracks, blocked: float, rng: np.random.Generator, progress: Progress
    ) -> Tracks:
        """The tracks as if the lines stopped the share `blocked` of the steps that cross them.

        From each stopped step on, the track is its own mirror image in the piece of line that it
        met. It may then meet other lines, so the animals are followed round by round.
        """
        segments = self.lines.segments
        if not blocked or not len(tracks):
            return tracks
        if self.is_straight:
            return planted(tracks, np.vstack([segments.start, segments.end]), blocked, rng)
        given, tangent = as_complex(tracks.xy), as_complex(segments.vector) / segments.length
        places = given.copy()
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

            met = self.lines.crossings(as_xy(start), as_xy(end.ravel()))
            stop = np.argsort(met.step + met.on_step)
            stop = stop[rng.random(len(stop)) < blocked]
            row, earliest = np.unique(met.step[stop] // ahead, return_index=True)
            stop, own = stop[earliest], own[row]
            step, mirror = met.step[stop], tangent[met.segment[stop]] ** 2
            part = np.maximum(met.on_step[stop] - _SHORT, 0)
            here[own] = start[step] + part * (end.ravel()[step] - start[step])
            done[own], flipped[own] = fix.ravel()[step] - 1, ~flipped[own]
            turn[own] = mirror * turn[own].conj()
            shift[own] = here[own] + mirror * (shift[own] - here[own]).conj()
        return replace(tracks, xy=as_xy(places))
