"""A whole simulated study: a landscape, the animals in it and their true tracks."""

from __future__ import annotations

import ctypes
import subprocess
import tempfile
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy import ndimage

from trackbarriers.core.geometry.paths import cross, unit
from trackbarriers.core.movement.planting import bent, placebo_line, planted
from trackbarriers.core.tracks import Tracks

from .behaviour import LIVES, Habits, habits
from .chance import Dice
from .terrain import SIZE, Terrain, terrain, with_line

HOUR = 3600.0
_CENTRES = np.mgrid[:SIZE, :SIZE].reshape(2, -1).T + 0.5


class World(NamedTuple):
    life: str
    terrain: Terrain
    tracks: Tracks
    herding: bool


class _Grids(ctypes.Structure):
    _fields_ = (
        *((name, ctypes.c_int) for name in ("size", "barriers")),
        *(
            (name, ctypes.c_void_p)
            for name in ("distance", "passing", "habitat", "veer", "one_way")
        ),
    )


@cache
def _walker() -> Any:
    with tempfile.TemporaryDirectory() as folder:
        source, library = Path(__file__).with_name("walk.c"), f"{folder}/walk.so"
        flags = ["-O2", "-fno-math-errno", "-ffinite-math-only", "-shared", "-fPIC"]
        subprocess.run(["cc", *flags, "-o", library, str(source), "-lm"], check=True)
        return ctypes.CDLL(library).walk


def walk(
    dice: Dice,
    ground: Terrain,
    own: Habits,
    homes: np.ndarray,
    sites: np.ndarray,
    fixes: int,
    leader: np.ndarray | None = None,
) -> np.ndarray:
    """One animal's true track. `homes` holds its own home, then those of its neighbours."""
    arrays = (getattr(ground, field[0]).ctypes.data for field in _Grids._fields_[2:])
    grids, track = _Grids(SIZE, len(ground.distance), *arrays), np.empty((fixes, 2))
    _walker()(
        ctypes.c_uint64(int(dice.integers(2**63))),
        ctypes.byref(grids),
        np.array(list(vars(own).values()), float).ctypes,
        np.ascontiguousarray(homes).ctypes,
        len(homes),
        np.ascontiguousarray(sites).ctypes,
        len(sites),
        None if leader is None else leader.ctypes,
        fixes,
        track.ctypes,
    )
    return track


def world(dice: Dice, barriers: int | None = None) -> World:
    """A random study, with a random number of barriers unless that is given."""
    life = dice.pick(LIVES)
    cropped = barriers is None
    if barriers is None:
        shares = [0.15, 0.35, 0.3, 0.2] if life == "diffuser" else [0.4, 0.38, 0.16, 0.06]
        barriers = int(dice.choice(4, p=shares))
    ground = terrain(dice, barriers, 0.7 if life == "diffuser" else 0.35)
    species, radius = habits(dice, life)
    # Open ground needs no box. A tile crops it away, but to the whole detector it is a wall.
    species.boxed *= bool(barriers) or (life == "diffuser" and dice.odds(0.6) and cropped)
    step = species.stride * species.moves**0.7
    total = dice.spread(*((2000, 40_000) if life == "diffuser" else (500, 22_000)))
    total *= float(np.clip(1 / step, 1, 2.5))
    animals = int(dice.spread(1, 40) if dice.odds(0.9) else dice.spread(40, 300))
    animals = int(np.clip(animals, 4, 14)) if life == "territorial" else animals

    homes = _homes(dice, ground, species, life, animals)
    shared = _sites(
        dice, ground, species, homes.mean(axis=0), radius + homes.std(axis=0).max(), life
    )
    sociable, herding = dice.odds(0.5), animals > 1 and life != "territorial" and dice.odds(0.15)
    leaders = int(dice.integers(1, 4)) if herding else animals
    lengths = (total * dice.dirichlet(np.full(animals, 50 if herding else 2))).astype(int) + 10
    tracks: list[np.ndarray] = []
    for number, fixes in enumerate(lengths.tolist()):
        own = replace(species, stride=species.stride * np.exp(0.15 * dice.normal()))
        around = np.roll(homes, -number, axis=0)
        if number < leaders:
            sites = shared if sociable else _sites(dice, ground, own, around[0], radius, life)
            tracks.append(walk(dice, ground, own, around, sites, fixes))
        else:
            leader = tracks[number % leaders]
            own.stride *= dice.spread(0.1, 0.7)
            own.site_pull, own.choosiness = dice.uniform(0.3, 0.95), 0
            tracks.append(walk(dice, ground, own, leader[:1], shared, len(leader), leader))
    if not len(ground.distance) and not species.boxed and dice.odds(0.45):
        # Seen from afar, any range has an outline.
        centre, zoom = np.median(np.vstack(tracks), axis=0), dice.spread(0.2, 0.8)
        tracks = [(track - centre) * zoom + SIZE / 2 for track in tracks]
    if len(ground.distance) and dice.odds(0.25):
        tracks += _beyond(dice, ground, species, homes, shared, total)
    study = World(life, ground, _numbered(tracks), herding)
    return _with_planted(dice, study) if cropped and not barriers and dice.odds(0.3) else study


def _beyond(
    dice: Dice, ground: Terrain, species: Habits, homes: np.ndarray, sites: np.ndarray, total: float
) -> list[np.ndarray]:
    """A few fixes beyond the barriers: of a spell when they were open, or of a neighbour."""
    fixes = int(total * dice.spread(0.003, 0.12)) + 10
    if dice.odds(0.5) or ground.land.all():
        opened = ground._replace(distance=ground.distance[:0])
        return [walk(dice, opened, species, dice.permutation(homes), sites, fixes)]
    outside = _draw(dice, ~ground.land * _around(homes[0], 25), 8)
    return [walk(dice, ground, species, outside[:1], outside, 2 * fixes)]


def _numbered(tracks: list[np.ndarray]) -> Tracks:
    animal = np.repeat(np.arange(len(tracks)), [len(track) for track in tracks])
    time = np.concatenate([np.arange(len(track)) for track in tracks]) * HOUR
    names = tuple(f"{number:03}" for number in range(len(tracks)))
    return Tracks(np.vstack(tracks), time, animal, names, np.arange(len(animal)))


def _with_planted(dice: Dice, study: World) -> World:
    """Open ground with a line at which animals turn back, and neither gather nor thin out."""
    line = placebo_line(study.tracks, 20 * SIZE, 2, dice)
    blocked = 1 - dice.maybe(0.75, dice.uniform(0.02, 0.35))
    tracks = planted(study.tracks, line, blocked, dice, dice.maybe(0.2, dice.spread(0.3, 2)))
    wave = dice.spread(30, 200)
    depth = dice.maybe(0.6, dice.uniform(0, 0.1)) * wave
    aside = cross(unit(line[1] - line[0]), bent(_CENTRES, line, -depth, wave) - line[0])
    aside = aside.reshape(SIZE, SIZE)
    ground = with_line(study.terrain, aside / np.hypot(*np.gradient(aside)))
    tracks = replace(tracks, xy=bent(tracks.xy, line, depth, wave))
    return study._replace(terrain=ground, tracks=tracks)


def _draw(dice: Dice, weights: np.ndarray, count: int) -> np.ndarray:
    total = np.cumsum(weights.ravel())
    return _CENTRES[np.searchsorted(total, dice.random(count) * total[-1])]


def _around(place: np.ndarray, radius: float) -> np.ndarray:
    x, y = (np.exp(-(((np.arange(SIZE) + 0.5 - at) / radius) ** 2)) + 1e-30 for at in place)
    return np.outer(x, y)


def _liked(ground: Terrain, species: Habits) -> np.ndarray:
    habitat = ground.habitat[:SIZE, :SIZE].astype(float)
    return ground.land * np.exp(species.choosiness * habitat.clip(-30))


def _homes(dice: Dice, ground: Terrain, species: Habits, life: str, animals: int) -> np.ndarray:
    """Together or scattered, and more often than not within reach of a barrier."""
    liked = _liked(ground, species)
    focus = liked * _around(np.full(2, SIZE / 2), 22)
    if len(ground.distance) and dice.odds(0.6):
        focus *= np.exp(-np.abs(ground.distance[0]) / 8)
    spread = 200 if life == "diffuser" and not species.home_pull else dice.spread(3, 70)
    spread = {"colonist": 1.5, "territorial": dice.spread(15, 50)}.get(life, spread)
    return _draw(dice, liked * _around(_draw(dice, focus, 1)[0], spread), animals)


def _sites(
    dice: Dice, ground: Terrain, species: Habits, home: np.ndarray, radius: float, life: str
) -> np.ndarray:
    """The places that it returns to. A nomad's may lie outside the world, or beyond a barrier."""
    count = int(dice.spread(2, 10) if life == "commuter" else dice.spread(3, 80))
    weights = _liked(ground, species) * _around(home, 60 if life == "nomad" else 1.4 * radius)
    if len(ground.distance) and dice.odds(0.25):
        # Troughs, gates and shade lie along fences, and water along banks.
        weights *= 0.05 + np.exp(-np.abs(ground.distance).min(axis=0) / dice.spread(0.5, 3))
    elif dice.odds(0.2):
        weights = ndimage.uniform_filter(weights, 9).clip(0)
    sites = _draw(dice, weights, int(count + 6 * species.circuit))
    if species.circuit:
        sites = sites[np.argsort(np.arctan2(*(sites - sites.mean(axis=0)).T))]
    if life == "nomad":
        sites += dice.normal(size=sites.shape) * 70 * (dice.random((count, 1)) < 0.2)
    return sites
