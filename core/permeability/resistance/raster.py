"""The tool Make a resistance raster."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...crossings.network import Network
from ...geometry.paths import cross, norm, unit
from ...geometry.projection import Projector, Pyproj, reproject
from ...geometry.segments import Segments
from ...geometry.shapes import Shapes
from ...messages import InputError, significant, tr
from ...progress import SILENT, Progress
from .burning import beside, touched
from .circuit import circuit_factor
from .grid import Base, Grid, grid_over
from .ground import ground_resistance
from .rates import feature_rates

CIRCUIT, LEAST_COST = 0, 1
# A gap this many cells wide stays open at any angle.
_OPEN_GAP = 3
# Ends closer than this many metres were meant to meet.
_SNAP = 2.0
_BATCH = 5000


class Resistance(NamedTuple):
    """`values` are (rows, columns) of the grid. Open ground is 1, and a wall NaN."""

    grid: Grid
    values: np.ndarray


def resistance_raster(
    barriers: Shapes,
    crs: str,
    *,
    perm_field: str = "perm",
    default_perm: float | None = None,
    method: int = CIRCUIT,
    cell_size: float | None = None,
    extent: Sequence[float] | None = None,
    base: Base | None = None,
    projector: Projector | None = None,
    progress: Progress = SILENT,
) -> Resistance:
    """A raster in which each line resists as much as 1 / permeability of the ground beside it.

    crs           of the barriers and of `extent`, in metres
    default_perm  per km, for lines with no estimate; without it they are left open
    method        CIRCUIT averages the conductances of neighbours; LEAST_COST, their resistances
    extent        (west, south, east, north)
    base          the ground's own resistance. Its grid is used, in whatever CRS
    """
    if method not in (CIRCUIT, LEAST_COST):
        raise InputError(tr("METHOD must be 0 for circuits or 1 for least-cost paths."))
    if not any(len(path) > 1 and np.ptp(path, axis=0).any() for path in barriers.paths):
        raise InputError(tr("BARRIERS has no lines. Give it a layer of measured lines."))
    rates = feature_rates(barriers, perm_field or "perm", default_perm, progress)[barriers.feature]
    if base is None:
        grid = grid_over(barriers.paths, crs, cell_size, extent)
        values = np.ones((grid.rows, grid.columns), np.float32)
    else:
        grid, values = base.grid, ground_resistance(base.values, progress)
        if cell_size is not None or extent is not None:
            progress.warn(
                tr("The raster has the grid of BASE, so CELL_SIZE and EXTENT were not used.")
            )

    paths = [path for path, rate in zip(barriers.paths, rates) if np.isfinite(rate)]
    segments = Segments(paths, 1.0)
    rate = rates[np.isfinite(rates)][segments.path]
    aside = segments.start + unit(segments.vector)[:, ::-1] * [1, -1]
    start, end, aside = (
        grid.places(reproject(xy, crs, grid.crs, projector or Pyproj(), progress.part(0, 0.1)))
        for xy in (segments.start, segments.end, aside)
    )
    # Measured across each line, this serves for cells in feet or degrees too.
    cells_per_metre = np.abs(cross(unit(end - start), aside - start))
    low, high = np.minimum(start, end), np.maximum(start, end)
    near = (high > -2).all(axis=1) & (low < [grid.columns + 2, grid.rows + 2]).all(axis=1)
    near = np.flatnonzero(near & np.isfinite(cells_per_metre))

    factors = np.ones(values.size, np.float32)
    for some in progress.part(0.1, 0.8).batches(len(near), _BATCH):
        at = near[some]
        _burn(factors, start[at], end[at], rate[at], cells_per_metre[at], grid, method)
    if len(paths) and factors.max() == 1:
        raise InputError(
            tr("No measured line lies within the raster. Check EXTENT or BASE, and their CRS.")
        )
    factors[np.isinf(factors)] = np.nan
    values *= factors.reshape(values.shape)
    if len(near):
        cell = float(1 / np.median(cells_per_metre[near]))
        _log(grid, cell, method, progress)
        _check_gaps(paths, cell, progress.part(0.8, 1))
    return Resistance(grid, values)


def _burn(
    factors: np.ndarray,
    start: np.ndarray,
    end: np.ndarray,
    rate: np.ndarray,
    cells_per_metre: np.ndarray,
    grid: Grid,
    method: int,
) -> None:
    """Raise the factors of the segments' cells. Where lines share a cell, the tightest decides."""
    wall = rate == 0
    extra = cells_per_metre * 1000 / np.where(wall, 1, rate)
    band = ~wall & (method == CIRCUIT)
    factor = np.where(band, circuit_factor(extra, end - start), np.where(wall, np.inf, 1 + extra))
    for chosen, cells_of in ((band, beside), (~band, touched)):
        cells, segment = cells_of(start[chosen], end[chosen], grid)
        np.maximum.at(factors, cells, factor[chosen][segment])


def _log(grid: Grid, cell: float, method: int, progress: Progress) -> None:
    progress.info(
        tr("The raster has {columns:,} by {rows:,} cells of {cell} m.").format(
            columns=grid.columns, rows=grid.rows, cell=significant(cell, 4)
        )
    )
    if method == CIRCUIT:
        text = tr(
            "In Circuitscape or Omniscape, read it as resistances, with eight neighbours and "
            "averaged conductances. Do not resample it: the lines would leak."
        )
    else:
        text = tr(
            "It is for tools that average the costs of neighbouring cells. Do not resample it, or "
            "allow the knight's move: the lines would leak."
        )
    progress.info(text)


def _check_gaps(paths: Sequence[np.ndarray], cell: float, progress: Progress) -> None:
    """Warn of free ends that face each other across too few cells."""
    network = Network(paths, 10 * _SNAP, _SNAP, progress)
    ends = network.free_ends.data
    if len(ends) < 2:
        return
    one, other = network.free_ends.query_pairs(_OPEN_GAP * cell, output_type="ndarray").T
    chain = network.chain[network.segments.path[network.segments.nearest(ends).segment]]
    widths = norm(ends[one] - ends[other])
    # The two ends of one short line are no gap, unless it curls round to meet itself.
    curled = np.bincount(network.chain, network.lengths)[chain[one]] > 3 * widths
    widths = widths[((chain[one] != chain[other]) | curled) & (widths > _SNAP)]
    if len(widths):
        progress.warn(
            tr(
                "Gaps between lines that are narrower than {cells} cells, and may have closed: "
                "{count:,}. Cells of {size} m would keep half of them open, or more."
            ).format(
                cells=_OPEN_GAP,
                count=len(widths),
                size=significant(np.median(widths) / _OPEN_GAP, 2),
            )
        )
