"""Where animals got through the barriers, and how far they walked beside each part of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...crossings.network import Network
from ...geometry.alongside import Axis
from ...geometry.cells import cell_keys, expand
from ...geometry.paths import norm
from ...geometry.strokes import strokes
from ...progress import Progress
from ...steps import Steps

# All in step scales. A place is set against the line up to this far to either side of it.
FLANK = 20.0
# An animal has got through when it was this far from the line on both sides.
_DEPTH = 0.5
# A step may have passed this far from where its straight line crosses, or its own length if longer.
DOUBT = 1.5
# Half the widths of the places that are looked for. A mapped gap that is no wider than these is
# taken as part of the barrier, and so may be one.
WINDOWS = np.array([0.6, 1.2, 2.4])
# Walking counts as traffic by a weight that falls by e over the first distance, up to the second.
_FADING, _BESIDE = 0.5, 2.5
# The true place strays by these shares of the step scale and of the step's length together, as
# measured on simulated walks through a narrow hole.
_STRAY_SCALES, _STRAY_LENGTHS = 0.35, 0.23
# Traffic is measured on about this many steps, each cut into at most this many pieces.
_SAMPLE, _MOST_PIECES = 50_000, 10


class Passages(NamedTuple):
    """One entry for each time that an animal got through a line.

    step, line  the step that crossed, and the stroke that it crossed
    place, xy   where its straight line does so, on the axis and on the ground
    spread      the standard deviation of the true place about that, in metres
    doubt       the farthest that the true place may lie from it
    """

    step: np.ndarray
    line: np.ndarray
    place: np.ndarray
    xy: np.ndarray
    spread: np.ndarray
    doubt: np.ndarray

    def take(self, keep: np.ndarray) -> Passages:
        return Passages(*(column[keep] for column in self))


class Traffic(NamedTuple):
    """Weighted metres of track, each at the nearest place on a line, in order of place.

    On open ground, crossings are in proportion to the length of track, however fast it is walked.
    `least` is the metres that one step across would bring.
    """

    place: np.ndarray
    metres: np.ndarray
    least: float

    def take(self, keep: np.ndarray) -> Traffic:
        return Traffic(self.place[keep], self.metres[keep], self.least)

    def within(self, centres: np.ndarray, half: float) -> np.ndarray:
        return sum_within(self.place, np.append(0, np.cumsum(self.metres)), centres, half)

    def open_crossings(self, centres: np.ndarray, scale: float) -> np.ndarray:
        """The crossings within a step scale of each centre on open ground, by Buffon's needle."""
        return self.within(centres, scale) / (np.pi * _FADING * scale)


def sum_within(
    place: np.ndarray, total: np.ndarray, centres: np.ndarray, half: float
) -> np.ndarray:
    """The sum within `half` of each centre, from the running `total` over the sorted `place`."""
    last, first = (np.searchsorted(place, centres + way * half) for way in (1, -1))
    return total[last] - total[first]


class Course:
    """The barriers as strokes on one axis. A fix within `margin` of one may be on either side."""

    def __init__(
        self, paths: Sequence[np.ndarray], scale: float, margin: float, progress: Progress
    ) -> None:
        self.scale, self.margin, self.depth = scale, margin, max(_DEPTH * scale, margin)
        joined = strokes(paths, max(margin, scale / 20), 2 * WINDOWS[-1] * scale)
        self.network = Network(joined, scale, margin, progress)
        self.axis = Axis(joined, 2 * FLANK * scale)

    def nearest(self, xy: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The points within `reach` of a line, with the place of each on it and its distance."""
        segment, on_segment, distance = self.network.segments.nearest(xy, reach)
        near = np.flatnonzero(segment >= 0)
        return near, self._place(segment[near], on_segment[near]), distance[near]

    def passages(self, steps: Steps) -> Passages:
        """An animal that comes up to a line makes at most one, however often its fixes cross.

        So GPS error makes none, and nor does a line that is mapped a little out of place.
        """
        network = self.network
        met = network.crossings(steps.start, steps.end)
        starts_off, ends_off = (
            network.distance(xy, self.depth) > self.depth for xy in (steps.start, steps.end)
        )
        begins = starts_off | ~steps.follows()
        whole = starts_off[begins] & ends_off[np.roll(begins, -1)]
        visit, line = (np.cumsum(begins) - 1)[met.step], network.segments.path[met.segment]
        pair = np.unique(cell_keys(np.column_stack([visit, line])), return_inverse=True)[1]
        sense = np.where(met.from_left, 1, -1)
        onward = np.flatnonzero((sense * np.bincount(pair, sense)[pair] > 0) & whole[visit])
        keep = onward[np.unique(pair[onward], return_index=True)[1]]

        step, segment, on_segment = met.step[keep], met.segment[keep], met.on_segment[keep]
        length = norm(steps.end[step] - steps.start[step])
        spread = np.hypot(_STRAY_SCALES * self.scale, _STRAY_LENGTHS * length)
        xy, doubt = network.places(segment, on_segment), np.maximum(DOUBT * self.scale, length)
        return Passages(step, line[keep], self._place(segment, on_segment), xy, spread, doubt)

    def traffic(self, steps: Steps) -> Traffic:
        """A step no longer than the margin may be that of a collar at rest, and counts for none."""
        every = len(steps) // _SAMPLE + 1
        steps = steps[::every]
        length = steps.lengths()
        pieces = np.minimum(np.ceil(length / self.scale), _MOST_PIECES) * (length > self.margin)
        step, rank = expand(pieces.astype(int))
        share = ((rank + 0.5) / pieces[step])[:, None]
        middles = steps.start[step] * (1 - share) + steps.end[step] * share
        near, place, distance = self.nearest(middles, _BESIDE * self.scale)
        step, order = step[near], np.argsort(place, kind="stable")
        metres = length[step] / pieces[step] * np.exp(-distance / (_FADING * self.scale))
        return Traffic(place[order], every * metres[order], every * _FADING * self.scale)

    def to_free_end(self, xy: np.ndarray) -> np.ndarray:
        """The distance to the nearest end of a line that animals can walk round."""
        ends = self.network.free_ends
        return ends.query(xy)[0] if ends.n and len(xy) else np.full(len(xy), np.inf)

    def _place(self, segment: np.ndarray, on_segment: np.ndarray) -> np.ndarray:
        segments = self.network.segments
        return self.axis.bounds[segments.path[segment], 0] + segments.along(segment, on_segment)
