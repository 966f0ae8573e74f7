"""Turns simulated worlds into the pictures and answers that the network learns from.

Run as tiles.py FOLDER SEED.
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np

from trackbarriers.core.detect.rasters import PACE, marks_of, rasterise
from trackbarriers.core.movement.herds import independence
from trackbarriers.core.movement.pacing import paced, trail_of
from trackbarriers.core.steps import steps_between, travel_scale

from .chance import Dice
from .collars import logged
from .terrain import SIZE
from .worlds import HOUR, world

TILE = 80
SHARD, SHARDS = 500, 40
# Training seed n uses the worlds from n times this. Those below it are never trained on.
SEEDS = 1_000_000
# Pictures are stored as signed bytes, in these parts of 1; distances in these parts of a cell.
LEVELS, PARTS = 28, 10


def tile(seed: int) -> tuple[np.ndarray, np.ndarray]:
    """A picture, and each cell's distance from the nearest stretch of barrier that was met."""
    dice = Dice(seed)
    study = world(dice)
    tracks = logged(dice, study)
    joined = (np.diff(tracks.animal) == 0) & (np.diff(tracks.time) < 3.5 * HOUR)
    joined[0] = True
    first = np.flatnonzero(joined)
    steps = steps_between(tracks, first, first + 1)
    weight = np.ones(len(steps), np.float32)
    if study.herding and dice.odds(0.8):
        weight = independence(steps, travel_scale(steps) or 1)
    picture = rasterise(marks_of(paced(trail_of(steps, weight), PACE)), (SIZE, SIZE))

    middle = (slice((SIZE - TILE) // 2, (SIZE + TILE) // 2),) * 2
    return picture[middle], study.terrain.to_barrier(study.tracks.xy)[middle]


def shard_path(folder: Path, number: int) -> Path:
    return folder / f"tiles{number:03}.npy"


def write_shards(folder: Path, seed: int) -> None:
    """Save the tiles for one training, but for those that an earlier run made."""
    for number in range(SHARDS):
        if not shard_path(folder, number).exists():
            first = seed * SEEDS + number * SHARD
            tiles = [
                np.dstack([picture * LEVELS, away * PARTS]).round().clip(-127, 127).astype(np.int8)
                for picture, away in map(tile, range(first, first + SHARD))
            ]
            np.save(folder / "part.npy", tiles)
            (folder / "part.npy").rename(shard_path(folder, number))


if __name__ == "__main__":
    write_shards(Path(sys.argv[1]), int(sys.argv[2]))
