"""Random landscapes: barriers, and the habitat that can be mistaken for them. Lengths are cells."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import fft, ndimage
from scipy.special import expit

from .chance import Dice

SIZE = 96
# A barrier counts as met where an animal came this close.
MET = 4.0
# The sides of a gorge fall by this much, in the log of how much animals like a place.
SHEER = 20
# The shares of the kinds of barrier that bound the land.
_WALLS = {"pasture": 3, "line": 3, "island": 2, "lakes": 1, "exclosure": 0.5, "channel": 0.6}
_X, _Y = np.mgrid[:SIZE, :SIZE] + 0.5 - SIZE / 2
_WAVES = np.hypot(fft.fftfreq(SIZE)[:, None], fft.rfftfreq(SIZE))


class Terrain(NamedTuple):
    """Grids of SIZE by SIZE cells. The first two have a layer for each barrier.

    Animals may leave the world, so `habitat` and `veer` are twice as wide, and repeat without end.

    distance  from the barrier's course, positive on the animals' side of a wall
    passing   the chance that a move passes it there; 1 in a gap or beyond its end
    one_way   a factor on that chance, from the positive side
    habitat   the log of how much animals like each place
    veer      how far travellers are bent from their course
    land      where animals may start
    """

    distance: np.ndarray
    passing: np.ndarray
    one_way: np.ndarray
    habitat: np.ndarray
    veer: np.ndarray
    land: np.ndarray

    def to_barrier(self, walked: np.ndarray) -> np.ndarray:
        """The distance from each cell's centre to the nearest barrier that these true fixes met."""
        used = np.histogram2d(walked[:, 0], walked[:, 1], SIZE, [(0, SIZE)] * 2)[0] > 0
        met = ndimage.distance_transform_edt(~used) <= MET if used.any() else used
        nearest = np.full((SIZE, SIZE), float(SIZE))
        met &= ndimage.binary_dilation(self.land | used, iterations=2)
        for distance, passing in zip(np.abs(self.distance), self.passing):
            standing = (distance < 0.75) & (passing < 0.99) & met
            if standing.any():
                rough = ndimage.distance_transform_edt(~standing)
                nearest = np.minimum(nearest, np.maximum(distance, rough - 0.3))
        return nearest


def _endless(dice: Dice, habitat: np.ndarray) -> np.ndarray:
    """The habitat and its mirror images, which repeat without a break, crumpled by a few cells.

    So neither the world's rim nor any edge or valley in it is straight, as a fence is.
    """
    shifts = [3.5 * noise(dice, 30) + 0.6 * noise(dice, 7) for _ in range(2)]
    places = np.mgrid[: 2 * SIZE, : 2 * SIZE] + np.tile(shifts, (1, 2, 2))
    return ndimage.map_coordinates(habitat, places, order=1, mode="reflect")


def noise(dice: Dice, grain: float, roughness: float = 0.0) -> np.ndarray:
    """A random surface of unit variance, with hills about `grain` wide and some finer detail."""
    power = np.exp(-((_WAVES * grain) ** 2)) + roughness * (1 + (_WAVES * grain) ** 2) ** -1.1
    white = dice.normal(size=(*_WAVES.shape, 2)) @ [1, 1j]
    surface = fft.irfft2(white * power * (_WAVES > 0) * np.exp(-((2.5 * _WAVES) ** 2)))
    return surface / surface.std()


def _ramp(angle: float) -> np.ndarray:
    return _X * np.cos(angle) + _Y * np.sin(angle)


def _wiggle(dice: Dice, depth: float) -> np.ndarray:
    grain = dice.spread(12, 70)
    return noise(dice, grain, dice.maybe(0.7, dice.uniform(0, 1))) * min(depth, grain / 5)


def _pasture(dice: Dice) -> np.ndarray:
    """Straight fences, square or askew, perhaps with corners cut out."""
    angle, size, askew = dice.uniform(0, 7), dice.spread(8, 52), dice.maybe(0.55, 0.3)
    sides = 4 if dice.odds(0.7) else dice.integers(3, 9)

    def fence(side: int, out: float) -> np.ndarray:
        return out * size - _ramp(angle + 2 * np.pi * side / sides + askew * dice.normal())

    inside = np.min([fence(side, dice.uniform(0.4, 1.4)) for side in range(sides)], axis=0)
    for side in dice.integers(sides, size=dice.integers(3)):
        notch = np.maximum(fence(side, dice.uniform(0, 0.7)), fence(side + 1, dice.uniform(0, 0.7)))
        inside = np.minimum(inside, notch)
    return inside + (_wiggle(dice, dice.uniform(0, 1.5)) if dice.odds(0.25) else 0)


def _island(dice: Dice) -> np.ndarray:
    angle, radius, stretch = dice.uniform(0, 7), dice.spread(6, 44), dice.spread(1, 2.5)
    far = np.hypot(_ramp(angle) / stretch, _ramp(angle + np.pi / 2))
    return radius - far + _wiggle(dice, dice.maybe(0.85, dice.uniform(0, 0.35)) * radius)


def _course(dice: Dice) -> np.ndarray:
    """A coast, road, river or fence across the world: straight, winding or with a corner."""
    angle = dice.uniform(0, 7)
    side = dice.uniform(-18, 24) - _ramp(angle)
    if dice.odds(0.25):
        other = dice.uniform(-10, 24) - _ramp(angle + dice.uniform(0.4, 2))
        side = (np.minimum if dice.odds(0.5) else np.maximum)(side, other)
    return side + _wiggle(dice, dice.maybe(0.7, dice.spread(0.5, 10)))


def _outline(dice: Dice, kind: str) -> np.ndarray:
    """A surface that is positive on one side of a barrier."""
    if kind == "pasture":
        return _pasture(dice)
    if kind == "island":
        return _island(dice)
    if kind == "exclosure":
        return -(_pasture if dice.odds(0.5) else _island)(dice)
    if kind == "lakes":
        return noise(dice, dice.spread(18, 60), dice.uniform(0, 0.7)) + dice.uniform(0, 1.4)
    if kind == "channel":
        return dice.spread(2.5, 14) * np.exp(0.3 * noise(dice, 30)) - np.abs(_course(dice))
    return _course(dice)


def _signed_distance(surface: np.ndarray) -> np.ndarray:
    inside = surface > 0
    rough = ndimage.distance_transform_edt(inside) + ndimage.distance_transform_edt(~inside)
    close = np.abs(surface) / np.maximum(np.hypot(*np.gradient(surface)), 1e-6)
    return np.where(inside, 1, -1) * np.clip(close, rough - 1, rough)


def _openings(dice: Dice, distance: np.ndarray) -> np.ndarray:
    """Where a barrier has ended, or has a gap."""
    opened = np.zeros((SIZE, SIZE), bool)
    if dice.odds(0.3):
        opened |= _ramp(dice.uniform(0, 7)) > dice.uniform(-5, 25)
    middle = (np.abs(distance) < 0.7) & (np.maximum(abs(_X), abs(_Y)) < 36)
    on = np.column_stack(np.nonzero(middle))
    if len(on) and dice.odds(0.3):
        for x, y in dice.choice(on - SIZE / 2, dice.integers(1, 3)):
            opened |= np.hypot(_X - x, _Y - y) < dice.spread(1.5, 8)
    return opened


def _habitat(dice: Dice) -> np.ndarray:
    """Smooth slopes, patches with fairly sharp edges, valleys and trails, and favoured spots."""
    habitat = noise(dice, dice.spread(6, 60), dice.uniform(0, 1)) * dice.uniform(0.1, 1.3)
    if dice.odds(0.3):
        patches = _signed_distance(_outline(dice, dice.pick({"lakes": 3, "island": 1, "line": 1})))
        habitat += dice.uniform(0.3, 1.3) * np.tanh(patches / dice.spread(0.7, 4))
    if dice.odds(0.3):
        course = _course(dice) if dice.odds(0.5) else noise(dice, dice.spread(20, 60), 0.2)
        width = dice.spread(0.7, 6)
        habitat += dice.uniform(1, 4) * np.exp(-np.abs(_signed_distance(course)) / width)
    if dice.odds(0.3):
        habitat += dice.uniform(0.5, 2) * np.maximum(noise(dice, dice.spread(4, 14)) - 0.8, 0)
    if dice.odds(0.6):
        habitat += dice.uniform(0.2, 1.2) * noise(dice, dice.spread(3, 12), 0.5)
    if dice.odds(0.1):
        course = _island(dice) if dice.odds(0.3) else _course(dice)
        aside = np.abs(_signed_distance(course)) / dice.spread(0.4, 4)
        habitat -= np.minimum(aside ** dice.uniform(1, 2), SHEER + aside / 4)
    return habitat - np.quantile(habitat, 0.8)


def _verge(dice: Dice, away: np.ndarray) -> np.ndarray:
    """How a barrier changes the habitat: animals keep back from some, and are drawn to others."""
    verge = dice.maybe(0.55, dice.uniform(-2, 3.5)) * np.exp(-away / dice.spread(0.7, 8))
    if dice.odds(0.3):
        back = dice.spread(0.6, 2.5) * np.exp(dice.uniform(0.2, 0.7) * noise(dice, 12, 0.5))
        verge -= dice.uniform(2, 7) * expit((back - away) / dice.spread(0.3, 1))
    return verge


def terrain(dice: Dice, barriers: int, leaky: float) -> Terrain:
    """A landscape with up to so many barriers. `leaky` is the share that do not bound the land."""
    land = np.ones((SIZE, SIZE), bool)
    distances: list[np.ndarray] = []
    passings, habitat = [], _endless(dice, _habitat(dice))
    for _ in range(barriers):
        inner = dice.odds(leaky)
        kinds = {"line": 7, "pasture": 1.5, "island": 1.5} if inner else _WALLS
        surface = _outline(dice, dice.pick(kinds))
        if (land & (surface > 0)).sum() < 60 or surface.min() > 0:
            continue
        distance = _signed_distance(surface)
        passing = np.zeros((SIZE, SIZE))
        if inner:
            passing += dice.maybe(0.8, dice.spread(0.015, 0.35))
            passing[_openings(dice, distance)] = 1
            if distances and dice.odds(0.4):
                passing[distances[-1] < 0] = 1
        else:
            land &= distance > 0
            passing += dice.maybe(0.2, dice.spread(0.0005, 0.02))
        habitat += np.pad(_verge(dice, np.abs(distance)) * (passing < 1), (0, SIZE), "symmetric")
        distances.append(distance)
        passings.append(passing)
    one_way = [dice.spread(0.2, 1) if dice.odds(0.25) else 1 for _ in distances]
    veer = np.tile(noise(dice, dice.spread(12, 50)), (2, 2)) * dice.uniform(0, 0.8)
    layers = (np.reshape(grids, (-1, SIZE, SIZE)) for grids in (distances, passings))
    grids = (np.ascontiguousarray(grid, np.float32) for grid in (*layers, one_way, habitat, veer))
    return Terrain._make([*grids, land])


def with_line(ground: Terrain, distance: np.ndarray) -> Terrain:
    """The same ground with one barrier only: a wall at this signed distance from each cell."""
    layer = np.array([distance], np.float32)
    return ground._replace(distance=layer, passing=0 * layer, one_way=np.ones(1, np.float32))
