"""How well Find barriers draws known barriers, on landscapes with one difficulty each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from trackbarriers.core.detect import find_barriers
from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.simulation import Barrier
from trackbarriers.core.steps import make_steps
from trackbarriers.core.tracks import Tracks

from .harness import timed
from .landscapes import Landscape, circle, rectangle, two_rings
from .open_ground import SCALE, as_tracks, walk

TOLERANCE = 200.0
Case = tuple[str, Tracks, list[np.ndarray]]


def line(*km: float) -> np.ndarray:
    """A path in metres, from x, y, x, y... in kilometres."""
    return np.reshape(km, (-1, 2)) * 1000.0


def square(*barriers: Barrier) -> Landscape:
    return Landscape([rectangle(9000, 9000)], list(barriers), SCALE)


def landscapes() -> dict[str, Landscape]:
    along = np.linspace(0, 9000, 200)
    river = np.column_stack([along, 4500 + 900 * np.sin(along / 650)])
    pasture = line(0, 0, 9, 0, 9, 4, 5, 4, 5, 9, 0, 9, 0, 0)
    angle = np.linspace(0, 2 * np.pi, 401)
    coast = circle(1) * (4500 + 600 * np.sin(5 * angle) + 300 * np.cos(8 * angle))[:, None]
    coast[-1] = coast[0]
    return {
        "corners and a lake": Landscape([pasture, circle(900, (2500, 2500))], [], SCALE),
        "bays and capes": Landscape([coast], [], SCALE),
        "meanders": square(Barrier(river, 0.5, 0.5)),
        "junctions": square(
            Barrier(line(0, 3, 9, 4), 0.6, 0.6),
            Barrier(line(3, 0, 4, 9), 0.3, 0.3),
            Barrier(line(3.7, 6.3, 9, 7)),
        ),
        "gaps of 400 and 800 m": square(
            Barrier(line(4.5, 0, 4.5, 2.5)),
            Barrier(line(4.5, 2.9, 4.5, 5.7)),
            Barrier(line(4.5, 6.5, 4.5, 9)),
        ),
        "fences 900 m apart": square(Barrier(line(4, 1.5, 4, 7.5)), Barrier(line(4.9, 1, 4.9, 7))),
        "a small exclosure": square(Barrier(rectangle(1800, 1500) + 3500)),
        "a weak barrier": square(Barrier(line(0, 4, 9, 5), 2.0, 2.0)),
    }


def against_a_wall(rng: np.random.Generator, persistence: float) -> Case:
    """Home ranges along a straight coast. Mirroring a walk in a line makes the line a wall."""
    homes = np.column_stack([np.full(12, 2.0), np.linspace(-12, 12, 12)])

    def pull(xy: np.ndarray, _: int) -> np.ndarray:
        return 0.03 * (1 - persistence) * (homes * np.where(xy * [1, 0] < 0, -1, 1) - xy)

    xy = walk(rng, homes, 2500, pull, persistence, rng.lognormal(-0.2, 0.5, (2500, 12, 1)))
    xy[..., 0] = np.abs(xy[..., 0])
    # Recall is judged on the stretch that the animals came to.
    visited = np.quantile(xy[xy[..., 0] < 1, 1], [0.001, 0.999])
    coast = np.column_stack([[0, 0], visited * SCALE])
    return f"home ranges, persistence {persistence}", as_tracks(xy), [coast]


def cases(seed: int) -> Iterator[Case]:
    noise = {"gps_error": 10, "activity": 0.5, "missed": 0.05, "seed": seed}
    for name, landscape in landscapes().items():
        yield name, landscape.simulate(animals=40, fixes=1250, **noise), landscape.paths
    rings = two_rings()
    for fixes in (5000, 10_000):
        tracks = rings.simulate(animals=20, fixes=fixes // 20, seed=seed)
        yield f"rings, {fixes:,} fixes", tracks, rings.paths
    yield "rings, 60 m GPS error", rings.simulate(animals=50, fixes=1000, gps_error=60), rings.paths
    fast = replace(rings, step_scale=60.0)
    tracks = fast.simulate(animals=100, fixes=3000, interval=300, gps_error=25, seed=seed)
    yield "rings, 5-minute fixes", tracks, rings.paths
    for persistence in (0.0, 0.7):
        yield against_a_wall(np.random.default_rng(seed), persistence)


def main() -> None:
    print("case | fixes | lines | km | precision | recall | median error (m) | time")
    for name, tracks, truth in cases(seed=1):
        run = timed(find_barriers, make_steps(tracks))
        lines = run.results.lines
        score = compare(lines.paths, truth, TOLERANCE)
        print(
            f"{name} | {len(tracks):,} | {len(lines)} | {lines.fields['length_m'].sum() / 1000:.1f}"
            f" | {score.precision:.2f} | {score.recall:.2f} | {score.median_error:.0f} | {run}"
        )


if __name__ == "__main__":
    main()
