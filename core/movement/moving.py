"""A study's own tracks moved at random, so that no line means anything to them.

The ground in use is cut into patches, and each patch is turned about its centre and shifted, with
all the steps made on it. So moved tracks keep their ranges, fringes, trails and rests, and stay
about as near to a line as they were. Whatever shares ground moves as one: a herd, a pair, a colony,
or one animal's visits in different years. A migrant's route is many patches.

Moving each animal by itself would make the shores and valleys that animals share look like
independent evidence: on real tracks it calls 5 to 9% of placebo lines barriers, for 2.5%.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..geometry.paths import as_complex, as_xy
from ..progress import Progress
from ..steps import Steps, steps_between
from ..tracks import Tracks

MOVES = 199
# In step scales: the largest standard deviation of a patch along one axis. Levels and power in
# `benchmarks.verdict` are much the same from 4 to 8.
_PATCH = 6.0
# Steps join a patch in runs of this many, which gives patches soft edges.
_RUN = 16
# The standard deviation of a shift along one axis, in those of its patch.
_SHIFT = 0.5


class Moves(NamedTuple):
    """Places are complex numbers. Move 0 leaves every patch where it is.

    patch        for each step, its patch
    centre       of each patch
    turn, shift  (moves, patches): a place `z` goes to `centre + turn * (z - centre) + shift`
    """

    patch: np.ndarray
    centre: np.ndarray
    turn: np.ndarray
    shift: np.ndarray

    @property
    def draws(self) -> int:
        """The number of moves, with move 0."""
        return len(self.turn)

    def of(self, steps: np.ndarray | slice) -> Moves:
        """The same moves, for some of the steps."""
        return self._replace(patch=self.patch[steps])

    def first(self, count: int) -> Moves:
        return self._replace(turn=self.turn[:count], shift=self.shift[:count])

    def moved(self, place: np.ndarray, patch: np.ndarray, move: int) -> np.ndarray:
        """Where one move takes some places, each of which lies in the given patch."""
        centre = self.centre[patch]
        return centre + self.turn[move, patch] * (place - centre) + self.shift[move, patch]


def random_moves(steps: Steps, scale: float, progress: Progress) -> Moves:
    """`MOVES` moves after move 0. The same steps always get the same moves."""
    serial = np.arange(len(steps))
    run = np.cumsum((serial - np.maximum.accumulate(serial * ~steps.follows())) % _RUN == 0) - 1
    place = as_complex(steps.start)
    # Weighed by the distance walked, so that a den does not pull the centre to itself.
    weight = steps.lengths() + 1e-9 * scale
    patch = _patches(_means(place, run, weight), np.bincount(run, weight), scale, progress)[run]
    centre = _means(place, patch, weight)
    spread = np.sqrt(_means(np.abs(place - centre[patch]) ** 2, patch, weight).real / 2)
    # Unlike numpy's newer generators, this one promises the same numbers in every version.
    draws = as_complex(np.random.RandomState(0).standard_normal((MOVES + 1, 2, len(centre), 2)))
    turn = draws[:, 0] / np.abs(draws[:, 0])
    shift = draws[:, 1] * _SHIFT * np.maximum(spread, scale)
    turn[0], shift[0] = 1, 0
    return Moves(patch, centre, turn, shift)


def moved_tracks(tracks: Tracks, steps: Steps, moves: Moves, move: int) -> tuple[Tracks, Steps]:
    """The tracks after one move, and their steps, which are `steps` in the same order.

    A track is torn where it passes from one patch to another, so each stay on a patch is an animal
    of its own, with no name. `row` is the index of each fix among the `tracks`.
    """
    piece = tracks.pieces()[steps.fix]
    new_stay = (np.diff(piece, prepend=-1) != 0) | (np.diff(moves.patch, prepend=-1) != 0)
    last = np.append((new_stay | ~steps.follows())[1:], True)
    step = np.repeat(np.arange(len(steps)), 1 + last)
    is_end = np.diff(step, prepend=-1) == 0
    fix, patch = steps.fix[step] + is_end, moves.patch[step]
    xy = as_xy(moves.moved(as_complex(tracks.xy[fix]), patch, move))
    stay = (np.cumsum(new_stay) - 1)[step]
    names = ("",) * int(new_stay.sum())
    moved = replace(tracks.take(fix), xy=xy, animal=stay, names=names, row=fix, piece=None)
    starts = np.flatnonzero(~is_end)
    return moved, steps_between(moved, starts, starts + 1)


def _patches(place: np.ndarray, weight: np.ndarray, scale: float, progress: Progress) -> np.ndarray:
    """Halves the places across their long axis, again and again, until each part is a patch."""
    patch, count, waiting = np.zeros(len(place), int), 0, [np.arange(len(place))]
    while waiting:
        progress(0)
        own = waiting.pop()
        offset = place[own] - np.average(place[own], weights=weight[own])
        if np.average(np.abs(offset) ** 2, weights=weight[own]) / 2 <= (_PATCH * scale) ** 2:
            patch[own], count = count, count + 1
            continue
        along = (offset * np.exp(-0.5j * np.angle(np.sum(weight[own] * offset**2)))).real
        waiting += [own[along > 0], own[along <= 0]]
    return patch


def _means(values: np.ndarray, group: np.ndarray, weight: np.ndarray) -> np.ndarray:
    total = np.bincount(group, weight * values.real) + 1j * np.bincount(group, weight * values.imag)
    return total / np.bincount(group, weight)
