"""Short transects across the found lines, on which every kind of cause is scored alike."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from ...geometry.paths import norm, path_length, pieces, points_at, unit

# Transects lie this many to a reach, and are read at these offsets to the left, in reaches.
PER_REACH = 4
OFFSETS = np.linspace(-1, 1, 13)
BIN = float(OFFSETS[1] - OFFSETS[0])
# The score of an offset with no sign of the cause, and of a perfect fit at the full reach. A
# perfect fit on the line itself scores 1.
MISS, _FARTHEST = -0.6, 0.4
# Paths whose ends are closer than this many metres are one line.
_JOINED = 0.05


class Transects(NamedTuple):
    """Their middles, and vectors one reach long to the left of the line."""

    xy: np.ndarray
    left: np.ndarray

    def take(self, keep: np.ndarray | slice) -> Transects:
        return Transects(self.xy[keep], self.left[keep])

    def places(self, offsets: np.ndarray) -> np.ndarray:
        """(transects, offsets, 2), from a row of offsets for all or one for each."""
        return self.xy[:, None] + offsets[..., None] * self.left[:, None]


class Sighting(NamedTuple):
    """A cause in words, and its offset on each of the transects that show it."""

    words: str
    transects: Transects
    offset: np.ndarray


class Candidate(Protocol):
    """One kind of cause. `offset` is where it was followed, on each of the `transects`."""

    def scores(self, transects: Transects) -> np.ndarray:
        """From `fit_score`, for each transect and each of `OFFSETS`."""

    def covers(self, xy: np.ndarray) -> np.ndarray:
        """Whether there is data at each position."""

    def causes(self, transects: Transects, offset: np.ndarray) -> Sequence[str]:
        """The value of `cause` at each transect, or "" where it has none of its own."""

    def sighting(self, transects: Transects, offset: np.ndarray) -> Sighting:
        """What is there, for `detail`."""


def fit_score(fit: np.ndarray, offset: np.ndarray) -> np.ndarray:
    """The score of a `fit` from 0 to 1. Nearer is better, but animals may stay back."""
    return fit * (1 - (1 - _FARTHEST) * np.abs(offset) - MISS) + MISS


def lay_transects(paths: Sequence[np.ndarray], reach: float) -> tuple[Transects, np.ndarray]:
    """Each path's transects, in the middles of equal pieces of it, and the path of each."""
    middles, tangents = [], []
    for path in paths:
        length = path_length(path)
        count = pieces(length, reach / PER_REACH)
        along = (np.arange(count) + 0.5) * length / count
        middles.append(points_at(path, along))
        tangents.append(points_at(path, along + reach / 4) - points_at(path, along - reach / 4))
    left = unit(np.vstack(tangents))[:, ::-1] * [-reach, reach]
    owner = np.repeat(np.arange(len(paths)), [len(own) for own in middles])
    return Transects(np.vstack(middles), left), owner


def whole_lines(paths: Sequence[np.ndarray], owner: np.ndarray) -> list[np.ndarray]:
    """The transects of each line. A path that starts where the one before ended carries it on."""
    starts, ends = (np.array([path[end] for path in paths]) for end in (0, -1))
    begins = np.flatnonzero(norm(starts[1:] - ends[:-1]) > _JOINED) + 1
    return np.split(np.arange(len(owner)), np.searchsorted(owner, begins))
