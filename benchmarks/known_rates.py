"""Simulated studies of a barrier with a known rate, each kind with its own difficulty."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from trackbarriers.core.simulation import Barrier
from trackbarriers.core.tracks import Tracks

from .landscapes import Landscape, circle, rectangle
from .open_ground import SCALE
from .straight_barrier import LINE, WALLS, beside_barrier, collared

ANIMALS, FIXES = 20, 1000


@dataclass(frozen=True)
class Study:
    """The rates per km are those of the first path. `gps_error` is what the user would give."""

    tracks: Tracks
    paths: list[np.ndarray]
    rate_lr: float
    rate_rl: float
    gps_error: float | None = None
    width: float = 0.0


Kind = Callable[[np.random.Generator, int], Iterator[Study]]


def _rates(rng: np.random.Generator, count: int) -> np.ndarray:
    """From a barrier that stops 9 crossings in 10 to one that stops under half."""
    return np.exp(rng.uniform(np.log(0.25), np.log(2.5), count))


def straight(
    *,
    intervals: tuple[float, ...] = (1,),
    tails: float = 0.0,
    rests: bool = False,
    gps_error: float = 0.0,
    told: bool = True,
    missed: float = 0.0,
    one_way: float = 1.0,
    hold: float = 0.0,
    herd: int = 1,
    width: float = 0.0,
    dash: bool = False,
    offset: float = 0.0,
    walls_mapped: bool = True,
) -> Kind:
    """Studies from the second simulator.

    intervals  each study has one of these multiples of the usual time between fixes
    tails      the standard deviation of the logarithm of each step's scale
    told       whether the estimator is given the GPS error
    one_way    how many times easier the way back is
    herd       this many collars travel as one
    width      in metres, as the user gives it; with `dash`, animals take no time to cross it
    offset     the map has the line this many metres from its place, and the user allows for it
    """

    def studies(rng: np.random.Generator, count: int) -> Iterator[Study]:
        rates, each = _rates(rng, count) / np.sqrt(one_way), ANIMALS // herd
        shape = (FIXES, count * each)
        pace = rng.lognormal(0, tails, shape) * np.sqrt(rng.choice(intervals, count)).repeat(each)
        if rests:
            pace *= np.where(np.cumsum(rng.random(shape) < 0.1, axis=0) % 2, 1, 0.02)
        lr = rates.repeat(each)
        everyone = beside_barrier(rng, lr, one_way * lr, pace, hold=hold)
        everyone[..., 0] += dash * np.sign(everyone[..., 0]) * width / 2 / SCALE
        paths = [LINE + np.array([offset, 0]), *(WALLS if walls_mapped else [])]
        error = float(np.hypot(gps_error, offset / 2)) if told else None
        for rate, xy in zip(rates, np.split(everyone, count, axis=1)):
            tracks = collared(rng, xy.repeat(herd, axis=1), gps_error, missed)
            yield Study(tracks, paths, rate, one_way * rate, error, width)

    return studies


def drawn(path: np.ndarray, *neighbours: Barrier, width: float = 0.0) -> Kind:
    """Studies from the plugin's simulator in a 6 km square, with heavy tails and GPS error.

    A barrier with a `width` has a bank to the north and one to the south, which share its
    resistance, and is mapped by its centre line.
    """

    def studies(rng: np.random.Generator, count: int) -> Iterator[Study]:
        banks = [path + np.array([0, side * width / 2]) for side in (-1, 1)] if width else [path]
        area = rectangle(6000, 6000)
        paths = [path, *(other.path for other in neighbours), area]
        for rate in _rates(rng, count):
            own = [Barrier(bank, rate * len(banks), rate * len(banks)) for bank in banks]
            tracks = Landscape([area], [*own, *neighbours], SCALE).simulate(
                animals=100, fixes=200, activity=0.4, gps_error=10, seed=int(rng.integers(2**31))
            )
            yield Study(tracks, paths, rate, rate, width=width)

    return studies


def _across(y: float) -> np.ndarray:
    return np.array([[0, y], [6000, y]], float)


_ALONG = np.linspace(0, 6000, 150)
KINDS: dict[str, Kind] = {
    "Brownian steps": straight(),
    "intervals of 1/4 to 4 times": straight(intervals=(0.25, 0.5, 2, 4)),
    "heavy tails (0.5)": straight(tails=0.5),
    "heavy tails (1.0)": straight(tails=1.0),
    "GPS error of 30 m, given": straight(gps_error=30),
    "GPS error of 15 m, guessed": straight(gps_error=15, told=False),
    "3 fixes in 10 missed": straight(missed=0.3),
    "resting half the time": straight(rests=True, gps_error=10, told=False),
    "4 times easier one way": straight(one_way=4),
    "home ranges": straight(hold=0.03),
    "herds of 4": straight(herd=4, gps_error=10),
    "mapped 40 m out of place": straight(offset=40),
    "unmapped walls 2.4 km off": straight(walls_mapped=False),
    "tails, error, gaps and ranges": straight(tails=0.6, gps_error=15, missed=0.1, hold=0.02),
    "100 m wide, crossed at a walk": straight(width=100, gps_error=10),
    "100 m wide, crossed at a dash": straight(
        width=100, dash=True, gps_error=10, walls_mapped=False
    ),
    "100 m wide, lingering between the banks": drawn(_across(3000), width=100),
    "a ring of radius 1.2 km": drawn(circle(1200, (3000, 3000))),
    "meanders": drawn(np.column_stack([_ALONG, 3000 + 500 * np.sin(_ALONG / 400)])),
    "3 km long, with free ends": drawn(np.array([[1500.0, 3000], [4500, 3000]])),
    "a junction, and a fence 900 m off": drawn(
        _across(3000), Barrier(_across(3900), 0.3, 0.3), Barrier(_across(2500)[:, ::-1], 0.5, 0.5)
    ),
    "250 m wide, lingering between the banks": drawn(_across(3000), width=250),
}
