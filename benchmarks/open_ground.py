"""Barrier-free studies with the traps of real movement. Training uses none of them."""

from __future__ import annotations

from typing import Callable

import numpy as np

from trackbarriers.core.tracks import Tracks

SCALE = 300.0
Pull = Callable[[np.ndarray, int], np.ndarray]


def as_tracks(xy: np.ndarray, interval: float = 7200.0, keep: np.ndarray | None = None) -> Tracks:
    """Positions in step scales, with the axes (time, animal, coordinate), as tracks in metres."""
    fixes, animals = xy.shape[:2]
    keep = np.ones(fixes * animals, bool) if keep is None else keep
    return Tracks(
        SCALE * xy.transpose(1, 0, 2).reshape(-1, 2)[keep],
        np.tile(np.arange(fixes) * interval, animals)[keep],
        np.repeat(np.arange(animals), fixes)[keep],
        tuple(f"a{number:03}" for number in range(animals)),
        np.flatnonzero(keep),
    )


def walk(
    rng: np.random.Generator,
    start: np.ndarray,
    fixes: int,
    pull: Pull,
    persistence: float = 0.0,
    pace: np.ndarray | float = 1.0,
) -> np.ndarray:
    """A correlated random walk with a drift `pull(position, time)`."""
    kicks = rng.normal(size=(fixes, *start.shape)) * np.sqrt(1 - persistence**2)
    paces = np.broadcast_to(pace, kicks.shape)
    xy, velocity = np.empty_like(kicks), np.zeros_like(start)
    for time in range(fixes):
        velocity = persistence * velocity + kicks[time]
        start = xy[time] = start + paces[time] * velocity + pull(start, time)
    return xy


def _size(rng: np.random.Generator) -> tuple[int, int]:
    """A number of animals and of fixes for each: 10,000 to 100,000 fixes in all."""
    animals = int(rng.integers(4, 21))
    return animals, int(10 ** rng.uniform(4, 5)) // animals


def _bursts(rng: np.random.Generator, fixes: int, animals: int) -> np.ndarray:
    return rng.lognormal(-0.2, 0.5, (fixes, animals, 1))


def _ranging(rng: np.random.Generator, homes: np.ndarray, fixes: int, hold: float) -> np.ndarray:
    pace = _bursts(rng, fixes, len(homes))
    return walk(rng, homes, fixes, lambda xy, _: hold * (homes - xy), rng.uniform(0, 0.4), pace)


def wandering(rng: np.random.Generator) -> Tracks:
    animals, fixes = _size(rng)
    return as_tracks(
        walk(rng, rng.normal(size=(animals * 8, 2)) * 8, fixes // 8, lambda xy, _: 0 * xy)
    )


def home_ranges(rng: np.random.Generator) -> Tracks:
    """With heavy-tailed steps, and one fix in five missed."""
    animals, fixes = _size(rng)
    xy = _ranging(rng, rng.normal(size=(animals, 2)) * 4, fixes, rng.uniform(0.01, 0.1))
    return as_tracks(xy, keep=rng.random(animals * fixes) > 0.2)


def tight_range(rng: np.random.Generator) -> Tracks:
    """One range, crossed in a step or two."""
    animals, fixes = _size(rng)
    hold = rng.uniform(0.2, 1)
    return as_tracks(walk(rng, np.zeros((animals, 2)), fixes, lambda xy, _: -hold * xy))


def territories(rng: np.random.Generator) -> Tracks:
    """Neighbours that keep to their own ground."""
    animals, fixes = _size(rng)
    homes = np.column_stack(np.divmod(np.arange(animals), 4)) * rng.uniform(6, 10)
    return as_tracks(_ranging(rng, homes, fixes, rng.uniform(0.1, 0.3)))


def corridor(rng: np.random.Generator) -> Tracks:
    animals, fixes = _size(rng)
    xy = _ranging(rng, rng.normal(size=(animals, 2)), fixes, 0.02) * [1, rng.uniform(0.15, 0.5)]
    angle = rng.uniform(0, np.pi)
    return as_tracks(xy @ [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])


def winding_valley(rng: np.random.Generator) -> Tracks:
    """Animals drawn gently to a winding valley floor."""
    animals, fixes = _size(rng)
    hold = [0.003, rng.uniform(0.1, 0.5)]
    xy = walk(rng, np.zeros((animals, 2)), fixes, lambda xy, _: -xy * hold, 0.3)
    xy[..., 1] += 3 * np.sin(xy[..., 0] / 5)
    return as_tracks(xy)


def herds(rng: np.random.Generator) -> Tracks:
    """Two herds, tight or loose."""
    animals, fixes = _size(rng)
    leaders = _ranging(rng, rng.normal(size=(2, 2)) * 3, fixes, 0.02)
    around = walk(rng, np.zeros((animals, 2)), fixes, lambda xy, _: -0.1 * xy)
    return as_tracks(leaders[:, np.arange(animals) % 2] + around * 10 ** rng.uniform(-1.7, -0.3))


def resting(rng: np.random.Generator) -> Tracks:
    """A fix every five minutes, long rests and GPS error."""
    animals, fixes = _size(rng)
    awake = np.cumsum(rng.random((fixes, animals, 1)) < 0.03, axis=0) % 2
    start = np.zeros((animals, 2))
    xy = walk(rng, start, fixes, lambda xy, time: -0.01 * xy * awake[time], 0.8, awake)
    return as_tracks(0.15 * xy + 0.02 * rng.standard_t(4, xy.shape), 300)


def den(rng: np.random.Generator) -> Tracks:
    """Trips from a den and back."""
    animals, fixes = _size(rng)
    dens = rng.normal(size=(animals, 2)) * 5
    out = (np.arange(fixes) % 12 < 7)[:, None, None]

    def pull(xy: np.ndarray, time: int) -> np.ndarray:
        return (dens - xy) * (0.01 if out[time] else 0.7)

    return as_tracks(walk(rng, dens, fixes, pull, 0.5, np.where(out, 1, 0.05)))


def waterholes(rng: np.random.Generator) -> Tracks:
    """Journeys between a few favoured spots."""
    animals, fixes = _size(rng)
    spots = rng.normal(size=(6, 2)) * 8
    goals = spots[rng.integers(6, size=(fixes // 25 + 1, animals))]

    def pull(xy: np.ndarray, time: int) -> np.ndarray:
        way = goals[time // 25] - xy
        return way / np.maximum(np.hypot(*way.T), 1.5)[:, None]

    return as_tracks(walk(rng, goals[0], fixes, pull, 0.3, 0.5))


def migration(rng: np.random.Generator) -> Tracks:
    animals, fixes = _size(rng)
    home = 40 * np.tanh(3 * np.sin(np.arange(fixes) / 100))[:, None] * [1, 0.3]
    start = np.zeros((animals, 2))
    return as_tracks(walk(rng, start, fixes, lambda xy, time: 0.04 * (home[time] - xy), 0.4))


def patchy(rng: np.random.Generator) -> Tracks:
    """Animals drawn up the slopes of a smooth map of good and poor habitat."""
    animals, fixes = _size(rng)
    waves, phases = rng.normal(size=(12, 2)) * rng.uniform(0.2, 0.5), rng.uniform(0, 7, 12)

    def pull(xy: np.ndarray, _: int) -> np.ndarray:
        return 0.35 * np.cos(xy @ waves.T + phases) @ waves - 0.005 * xy

    start = rng.normal(size=(animals, 2)) * 5
    return as_tracks(walk(rng, start, fixes, pull, 0.2, _bursts(rng, fixes, animals)), 3600)


def riverside(rng: np.random.Generator) -> Tracks:
    """Daily trips to a stream that is no obstacle, and heavy-tailed steps."""
    animals, fixes = _size(rng)

    def pull(xy: np.ndarray, time: int) -> np.ndarray:
        away = xy[:, 1] - 2 * np.sin(xy[:, 0] / 6)
        thirst = 0.8 if time % 24 < 6 else 0.02
        return np.column_stack([-0.002 * xy[:, 0], -thirst * np.tanh(away)])

    pace = rng.lognormal(-0.7, 0.9, (fixes, animals, 1))
    return as_tracks(walk(rng, np.zeros((animals, 2)), fixes, pull, 0.4, pace), 3600)


def trail(rng: np.random.Generator) -> Tracks:
    """Journeys round a winding circuit that is much narrower than a step."""
    animals, fixes = _size(rng)
    start = np.column_stack([rng.uniform(0, 500, animals), np.zeros(animals)])
    hold, pace = rng.uniform(0.2, 0.9), _bursts(rng, fixes, animals)
    along, aside = walk(rng, start, fixes, lambda xy, _: xy * [0, -hold], 0.5, pace).T
    angle = along.T / 20
    radius = 20 + 3 * np.sin(5 * angle) + aside.T * rng.uniform(0.03, 0.3)
    return as_tracks(np.stack([radius * np.cos(angle), radius * np.sin(angle)], axis=-1))


KINDS = (
    wandering,
    home_ranges,
    tight_range,
    territories,
    corridor,
    winding_valley,
    herds,
    resting,
    den,
    waterholes,
    migration,
    patchy,
    riverside,
    trail,
)
