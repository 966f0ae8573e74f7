"""The simulator's speed, and its crossings against a closed form and a second simulator."""

from __future__ import annotations

import numpy as np
from scipy.special import erfcx

from trackbarriers.core.simulation import Barrier
from trackbarriers.core.tracks import Tracks

from .harness import timed
from .landscapes import Landscape, rectangle, two_rings
from .open_ground import SCALE, as_tracks
from .straight_barrier import beside_barrier


def crossed_density(
    x: np.ndarray, y: np.ndarray, away: float, back: float, scale: float
) -> np.ndarray:
    """The density of ending `y` beyond a straight barrier after starting `x` before it.

    The rates `away` from the starting side and `back` are per metre.
    """
    reach = (x + y + (away + back) * scale**2) / (np.sqrt(2) * scale)
    return away * erfcx(reach) * np.exp(-((x + y) ** 2) / (2 * scale**2))


def crossing_flux(rate: float, scale: float) -> float:
    """Crossings one way in a step, per animal per metre of evenly filled ground. Rates are per km.

    This is the integral of `crossed_density` over both sides of the barrier.
    """
    reach = np.sqrt(2) * rate / 1000 * scale
    return float(scale / np.sqrt(2 * np.pi) * (1 - (1 - erfcx(reach)) * np.sqrt(np.pi) / 2 / reach))


def crossing_share(tracks: Tracks, x: float) -> float:
    """The share of steps that cross the meridian `x`, either way."""
    return float(np.diff(tracks.xy[:, 0] > x)[np.diff(tracks.animal) == 0].mean())


def speed() -> None:
    print("two rings | time | fixes per CPU second")
    for animals, fixes in ((1, 20_000), (20, 5000), (1000, 1000), (10_000, 200)):
        run = timed(two_rings().simulate, animals=animals, fixes=fixes)
        rate = animals * fixes / run.cpu_seconds
        print(f"{animals:,} animals, {fixes:,} fixes each | {run} | {rate:,.0f}", flush=True)


def crossings() -> None:
    width, rng = 16 * SCALE, np.random.default_rng(0)
    line = np.array([[width / 2, 0], [width / 2, width]])
    print("rate per km | share of steps that cross: closed form | simulator | second simulator")
    for seed, rate in enumerate((0.3, 1, 3, 10)):
        landscape = Landscape([rectangle(width, width)], [Barrier(line, rate, rate)], SCALE)
        own = crossing_share(landscape.simulate(animals=40_000, fixes=50, seed=seed), width / 2)
        other = crossing_share(as_tracks(beside_barrier(rng, rate, rate, np.ones((50, 40_000)))), 0)
        exact = 2 * crossing_flux(rate, SCALE) / width
        print(
            f"{rate} | {exact:.5f} | {own / exact - 1:+.1%} | {other / exact - 1:+.1%}", flush=True
        )


if __name__ == "__main__":
    speed()
    crossings()
