"""Draws simulated tiles above tiles of real tracks: gallery.py PICTURE.png TRACKS..."""

from __future__ import annotations

import sys
from collections.abc import Iterator

import numpy as np
from matplotlib.figure import Figure

from trackbarriers.core.detect.rasters import PACE, marks_of, rasterise
from trackbarriers.core.movement.pacing import paced, trail_of
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.steps import make_steps, travel_scale

from .tiles import TILE, tile

COLUMNS, SIMULATED_ROWS = 10, 4


def real_tiles(path: str) -> Iterator[np.ndarray]:
    """Tiles around random fixes, with cells from an eighth of the step scale upwards."""
    steps, rng = make_steps(read_tracks(path)), np.random.default_rng(0)
    trail = trail_of(steps, np.ones(len(steps)))
    for cell in travel_scale(steps) * np.geomspace(1 / 8, 2, COLUMNS):
        seen = paced(trail._replace(xy=trail.xy / cell), PACE)
        corner = seen.xy[rng.integers(len(seen.xy))] - TILE / 2
        yield rasterise(marks_of(seen._replace(xy=seen.xy - corner)), (TILE, TILE))


def main(picture: str, *paths: str) -> None:
    tiles = [tile(seed) for seed in range(COLUMNS * SIMULATED_ROWS)]
    tiles += [(real, np.ones((1, 1))) for path in paths for real in real_tiles(path)]
    rows = len(tiles) // COLUMNS
    figure = Figure((2 * COLUMNS, 2 * rows), tight_layout=True)
    for axes, (channels, distance) in zip(figure.subplots(rows, COLUMNS).flat, tiles):
        axes.imshow(channels[..., 1].T, cmap="Greys", origin="lower")
        axes.plot(*np.nonzero(distance < 0.5), "r.", markersize=1)
        axes.set_axis_off()
    figure.savefig(picture)


if __name__ == "__main__":
    main(*sys.argv[1:])
