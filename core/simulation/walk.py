"""Brownian motion that is mirrored at barriers, or let through by chance.

A step is made of a few straight Gaussian legs. A leg that meets a barrier passes with the chance
that makes its end exactly that of the continuous process beside a straight barrier, and is
mirrored otherwise. Legs therefore need only be short against bends, ends and gaps.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.special import erfcx

from ..geometry.proximity import Proximity
from ..geometry.segments import Crossings
from ..progress import Progress
from .landscape import Barrier

LEGS = 8
# A mirrored leg stops this share of its length short of the barrier, clear of rounding.
_SHORT = 1e-7
# Legs drawn per round, over all animals. Those after an animal's first bounce are discarded.
_ROUND = 8000


def passing_chance(
    across: np.ndarray, rate: np.ndarray, back: np.ndarray, deviation: np.ndarray
) -> np.ndarray:
    """The chance that a leg passes, given how far it moves across the barrier. Rates are per m."""
    reach = (across / deviation + (rate + back) * deviation) / np.sqrt(2)
    per_rate = np.sqrt(2 * np.pi) * deviation * erfcx(reach)
    # Where the easier direction would exceed certainty, both shrink, which keeps their ratio.
    return rate * per_rate / np.maximum(np.maximum(rate, back) * per_rate, 1)


class _Obstacles:
    """Decides where legs are stopped. Positions and moves are complex numbers."""

    def __init__(self, barriers: Sequence[Barrier], leg: float, rng: np.random.Generator) -> None:
        self.lines = Proximity([barrier.path for barrier in barriers], 2 * leg)
        self.segments = self.lines.segments
        rates = np.array([(barrier.rate_rl, barrier.rate_lr) for barrier in barriers]) / 1000
        self.rates = rates[self.segments.path]
        self.tangent = _complex(self.segments.vector) / self.segments.length
        self.rng = rng

    def stops(
        self, start: np.ndarray, end: np.ndarray, move: np.ndarray, deviation: np.ndarray
    ) -> Crossings:
        """The meetings that are not passed, in the order they happen."""
        met = self.lines.crossings(_pairs(start), _pairs(end))
        when = met.step + met.on_step
        order = np.argsort(when)
        leg, segment, side = met.step[order], met.segment[order], met.from_left[order].astype(int)
        across = np.abs((move[leg] / self.tangent[segment]).imag)
        chance = passing_chance(
            across, self.rates[segment, side], self.rates[segment, 1 - side], deviation[leg]
        )
        # Lines drawn on top of each other share one draw, so they act as the tightest of them.
        when = when[order]
        draw = np.searchsorted(when, when - _SHORT / 100)
        stopped = order[self.rng.random(len(leg))[draw] >= chance]
        return Crossings(*(column[stopped] for column in met))


def walk(
    barriers: Sequence[Barrier],
    starts: np.ndarray,
    deviations: np.ndarray,
    rng: np.random.Generator,
    progress: Progress,
) -> np.ndarray:
    """Positions (animals, steps + 1, 2), given each step's deviation (animals, steps)."""
    animals, steps = deviations.shape
    deviations = deviations / np.sqrt(LEGS)
    obstacles = _Obstacles(barriers, float(deviations.mean()), rng)
    fixes = np.empty((animals, steps + 1), complex)
    fixes[:, 0] = _complex(starts)
    for first in range(0, animals, _ROUND):
        group = slice(first, first + _ROUND)
        phase = progress.part(first / animals, min((first + _ROUND) / animals, 1))
        _fill(fixes[group], deviations[group], obstacles, phase)
    return _pairs(fixes).reshape(animals, steps + 1, 2)


def _fill(
    fixes: np.ndarray, deviations: np.ndarray, obstacles: _Obstacles, progress: Progress
) -> None:
    """Each round, every animal runs ahead to its first bounce, so each keeps its own clock."""
    steps = deviations.shape[1]
    animal, position = np.arange(len(fixes)), fixes[:, 0].copy()
    done = np.zeros(len(fixes), int)
    # Animals in the middle of a mirrored leg, its whole move, and the share of it still to go.
    bounced, mirrored, remaining = np.empty(0, int), np.empty(0, complex), np.empty(0)
    rounds = 0
    while len(animal):
        if rounds % 32 == 0:
            progress(1 - (steps * LEGS - done).sum() / (deviations.size * LEGS))
        rounds += 1
        ahead = min(max(_ROUND // len(animal), LEGS), 8 * LEGS)
        step, leg = np.divmod(done[:, None] + np.arange(ahead), LEGS)
        deviation = deviations[animal[:, None], np.minimum(step, steps - 1)]
        move = deviation * obstacles.rng.standard_normal((len(animal), 2 * ahead)).view(complex)
        move[bounced, 0] = mirrored
        share = np.ones(move.shape)
        share[bounced, 0] = remaining
        path = np.concatenate([position[:, None], move * share], axis=1).cumsum(axis=1)

        stops = obstacles.stops(path[:, :-1], path[:, 1:], move.ravel(), deviation.ravel())
        bounced, first = np.unique(stops.step // ahead, return_index=True)
        at, part = stops.step[first] % ahead, np.maximum(stops.on_step[first] - _SHORT, 0)
        made = np.full(len(animal), ahead)
        made[bounced] = at
        row, column = np.nonzero(
            (leg == LEGS - 1) & (np.arange(ahead) < made[:, None]) & (step < steps)
        )
        fixes[animal[row], step[row, column] + 1] = path[row, column + 1]

        done += made
        position = path[:, -1]
        move_at, share_at = move[bounced, at], share[bounced, at]
        position[bounced] = path[bounced, at] + part * share_at * move_at
        mirrored = move_at.conj() * obstacles.tangent[stops.segment[first]] ** 2
        remaining = share_at * (1 - part)
        going = done < steps * LEGS
        if not going.all():
            still = going[bounced]
            mirrored, remaining = mirrored[still], remaining[still]
            bounced = (np.cumsum(going) - 1)[bounced[still]]
            animal, position, done = animal[going], position[going], done[going]


def _complex(xy: np.ndarray) -> np.ndarray:
    return xy[:, 0] + 1j * xy[:, 1]


def _pairs(points: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(points).view(float).reshape(-1, 2)
