"""Measures what the detector's scores are worth on worlds it never saw, and saves the figures.

Each world is run through the whole detector, with default settings.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.optimize import minimize
from scipy.special import log_expit

from trackbarriers.core.detect import calibration, find_barriers, maps
from trackbarriers.core.detect.sighting import Sighting, ground_of, look
from trackbarriers.core.detect.views import LIMIT
from trackbarriers.core.geometry.paths import resample
from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.movement.areas import areas
from trackbarriers.core.progress import SILENT
from trackbarriers.core.steps import Steps, make_steps, travel_scale

from .chance import Dice
from .collars import logged
from .terrain import SIZE
from .worlds import World, world

# The seeds of the worlds for each figure, all below those of any training.
OPEN, MIXED, WALLED = range(900), range(10_000, 10_200), range(20_000, 20_500)
METRES = 40.0
# The tail is fitted to this many of the strongest false lines.
_STRONGEST = 35


def _steps(dice: Dice, study: World) -> Steps:
    tracks = logged(dice, study)
    return make_steps(replace(tracks, xy=tracks.xy * METRES))


def _sightings(steps: Steps) -> list[Sighting]:
    return [look(area, SILENT) for area in areas(steps, None, SILENT)]


def false_lines(seed: int) -> tuple[int, float]:
    """The ground of a world with no barrier, and the strength of its strongest ridge."""
    dice = Dice(seed)
    seen = _sightings(_steps(dice, world(dice, barriers=0)))
    strengths = [each.strength(ridge) for each in seen for ridge in each.ridges]
    return ground_of(seen), max(strengths, default=0)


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
    distance, rows = study.terrain.to_barrier(np.vstack(study.tracks)) * METRES, [np.empty((0, 2))]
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


def wall(seed: int) -> tuple[float, float, bool]:
    """For a wall as long as coverage speaks of: its traffic, its blur and whether it is found."""
    dice = Dice(seed)
    length = maps.WALL * travel_scale(_steps(dice, world(dice, barriers=0, wall=1e-3))) / METRES
    dice = Dice(seed)
    steps = _steps(dice, world(dice, barriers=0, wall=length))
    path = (SIZE / 2 + np.array([[0, -length], [0, length]]) / 2) * METRES
    scale = travel_scale(steps)
    own = sorted(areas(steps, None, SILENT), key=lambda area: len(area.steps))
    rasters = [maps.traffic(area, SILENT) for area in own]
    along = maps.merged(rasters).at(resample(path, scale))
    # Coverage speaks of a wall on ground that is used alike all along it.
    if length > SIZE or np.quantile(along, 0.15) <= along.max() / 4:
        return 0, 0, False
    found = find_barriers(steps, probability=False).lines.paths
    hit = (compare(found, [path], max(scale, METRES)).recall or 0) > 0.5
    return float(along.mean()), own[-1].gps_error / own[-1].scale, hit


def fit_coverage(walls: np.ndarray) -> dict[str, float]:
    traffic, blur, found = walls[walls[:, 0] > 0].T

    def loss(values: np.ndarray) -> float:
        odds = values[0] * (np.log(traffic) - values[1]) - values[2] * blur
        return -log_expit((2 * found - 1) * odds).sum()

    slope, middle, cost = minimize(loss, [1, 0, 0]).x
    return {"slope": slope, "even": np.exp(middle), "blur": cost}


def _stages() -> Iterator[tuple[str, dict[str, Any]]]:
    def results(function: Callable[[int], Any], seeds: range) -> np.ndarray:
        # A new pool each time, so that its processes read the figures saved so far.
        with ProcessPoolExecutor(2) as pool:
            return np.vstack(list(pool.map(function, seeds, chunksize=10)))

    yield "false_lines", fit_tail(results(false_lines, OPEN))
    yield "probability", fit_curve(results(raster_cells, MIXED))
    yield "coverage", fit_coverage(results(wall, WALLED))


def main() -> None:
    figures = json.loads(calibration.FIGURES.read_text(encoding="utf-8"))
    for name, values in _stages():
        figures[name] = {key: np.round(value, 4).tolist() for key, value in values.items()}
        print(name, figures[name], flush=True)
        calibration.FIGURES.write_text(json.dumps(figures, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
