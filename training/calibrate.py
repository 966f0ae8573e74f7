"""Measures what the detector's scores are worth on worlds it never saw, and saves the figures.

Each world is run through the whole detector, with default settings. Coverage also rests on walls
planted in the real studies of ../shared, but for those that are kept out. Without that folder its
figures stay as they are.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.optimize import minimize
from scipy.special import log_expit

from benchmarks.harness import SHARED
from benchmarks.real_studies import KEPT_OUT, generator, real_tracks
from benchmarks.walls import Trial, some_of, trial
from trackbarriers.core.detect import calibration, maps
from trackbarriers.core.detect.choosing import strengths
from trackbarriers.core.detect.sighting import Sighting, ground_of, look
from trackbarriers.core.detect.views import LIMIT
from trackbarriers.core.movement.areas import areas
from trackbarriers.core.progress import SILENT
from trackbarriers.core.steps import Steps, make_steps
from trackbarriers.core.tracks import Tracks

from .chance import Dice
from .collars import logged
from .terrain import SHEER, SIZE
from .worlds import World, world

# The seeds of the worlds for each figure, all below those of any training.
OPEN, MIXED, WALLED = range(900), range(10_000, 10_150), range(20_000, 20_150)
_WALLS_PER_STUDY = 25
METRES = 40.0
# The tail is fitted to this many of the strongest false lines.
_STRONGEST = 35


def _tracks(dice: Dice, study: World) -> Tracks:
    tracks = logged(dice, study)
    return replace(tracks, xy=tracks.xy * METRES)


def _steps(dice: Dice, study: World) -> Steps:
    return make_steps(_tracks(dice, study))


def _sightings(steps: Steps) -> list[Sighting]:
    return [look(area, SILENT) for area in areas(steps, None, SILENT)]


def open_ground() -> Iterator[Steps]:
    """Worlds with no barrier. A gorge that no animal can climb out of is one in all but name."""
    for dice in map(Dice, OPEN):
        study = world(dice, barriers=0)
        if study.terrain.habitat.min() > -SHEER:
            yield _steps(dice, study)


def false_lines(steps: Steps) -> tuple[int, float]:
    """The ground of a study with no barrier, and the strength of its strongest line."""
    seen = _sightings(steps)
    most = (strengths(each, each.ridges, SILENT).max(initial=0) for each in seen)
    return ground_of(seen), max(most, default=0)


def fit_tail(worlds: np.ndarray) -> dict[str, float]:
    """The square root of a false line's strength has an exponential tail."""
    ground = float(worlds[:, 0].mean())
    roots = np.sqrt(np.sort(worlds[:, 1])[::-1][: _STRONGEST + 1])
    decay = 1 / np.mean(roots[:-1] - roots[-1])
    count = _STRONGEST / len(worlds)
    return {"ground": ground, "log_count": np.log(count) + decay * roots[-1], "decay": decay}


def raster_cells(seed: int) -> np.ndarray:
    """Rows of a raster cell's log odds, and whether a barrier passes within one cell of it."""
    dice = Dice(seed)
    study = world(dice)
    distance, rows = study.terrain.to_barrier(study.tracks.xy) * METRES, [np.empty((0, 2))]
    for sighting in _sightings(_steps(dice, study)):
        raster = maps.barrier_odds(sighting, SILENT)
        # The truth is known only to a cell of the world, so it cannot check finer rasters.
        if raster.cell_size < METRES:
            continue
        cell = np.floor((raster.cells + 0.5) * raster.cell_size / METRES).astype(int)
        inside = ((cell >= 0) & (cell < SIZE)).all(axis=1)
        near = distance[tuple(cell[inside].T)] < raster.cell_size
        rows.append(np.column_stack([raster.values[inside], near]))
    return np.vstack(rows)


def fit_curve(cells: np.ndarray) -> dict[str, list[float]]:
    knots = np.arange(-LIMIT, LIMIT + 1)
    knot = np.round(cells[:, 0] + LIMIT).astype(int)
    counts, hits = (np.bincount(knot, weights, len(knots)) for weights in (None, cells[:, 1]))
    known = counts >= 100
    chance = np.maximum.accumulate((hits[known] + 0.5) / (counts[known] + 1))
    return {"odds": knots[known].tolist(), "chance": chance.tolist()}


def walls() -> Iterator[Trial]:
    """Walls planted in simulated open ground, and in real studies thinned to many sizes."""
    for dice in map(Dice, WALLED):
        yield trial(_tracks(dice, world(dice, barriers=0)), dice)
    for name, tracks in real_tracks().items():
        for number in range(0 if name in KEPT_OUT else _WALLS_PER_STUDY):
            rng = generator("calibration", name, number)
            yield trial(some_of(tracks, rng), rng)


def fit_coverage(walls: np.ndarray) -> dict[str, float]:
    traffic, blur, found = walls[walls[:, 0] > 0].T

    def loss(values: np.ndarray) -> float:
        odds = values[0] * (np.log(traffic) - values[1]) - values[2] * blur
        return -log_expit((2 * found - 1) * odds).sum()

    slope, middle, cost = minimize(loss, [1, 0, 0]).x
    return {"slope": slope, "even": np.exp(middle), "blur": cost}


def _stages() -> Iterator[tuple[str, dict[str, Any]]]:
    yield "false_lines", fit_tail(np.array([false_lines(steps) for steps in open_ground()]))
    yield "probability", fit_curve(np.vstack([raster_cells(seed) for seed in MIXED]))
    if SHARED.is_dir():
        yield "coverage", fit_coverage(np.array([each[:3] for each in walls()]))


def main() -> None:
    figures = json.loads(calibration.FIGURES.read_text(encoding="utf-8"))
    for name, values in _stages():
        figures[name] = {key: np.round(value, 4).tolist() for key, value in values.items()}
        print(name, figures[name], flush=True)
        calibration.FIGURES.write_text(json.dumps(figures, indent=1) + "\n", encoding="utf-8")
        calibration.figures.cache_clear()


if __name__ == "__main__":
    main()
