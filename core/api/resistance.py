"""Make a resistance raster, in Python."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from .. import permeability
from ..messages import tr
from ..progress import Progress
from .parts.call import calling
from .parts.inputs import read_barriers, read_extent
from .parts.rasters import RasterLayer, read_base
from .parts.results import Result
from .parts.signatures import Layer, choice, documented

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False, eq=False)
class Resistance(Result):
    """The result of `resistance_raster`. In `values`, open ground is 1 and a wall is NaN."""

    raster: RasterLayer
    values: np.ndarray

    def save(self, path: str | os.PathLike[str]) -> Path:
        """As a GeoTIFF (.tif) or an ASCII grid (.asc)."""
        return self.raster.save(path)

    def _draw(self, ax: Axes) -> None:
        from matplotlib.colors import LogNorm

        ax.set_facecolor("black")
        self.raster.plot(ax, norm=LogNorm(), cmap="YlOrRd", interpolation="nearest")


@documented
def resistance_raster(
    barriers: Layer,
    *,
    perm_field: str = "perm",
    default_perm: float | None = None,
    method: str | int = "circuit",
    cell_size: float | None = None,
    extent: Sequence[float] | None = None,
    base: str | os.PathLike[str] | None = None,
    progress: Progress | bool | None = None,
) -> Resistance:
    """Turn measured lines into a raster for a model of connectivity.

    In the result's `values`, open ground is 1 and a wall is NaN. `save(path)` writes it.

    barriers      the result of `measure_permeability` or `find_barriers`, or any lines with a rate
    perm_field    the field with the permeability per km. "perm_hi" gives the most open that they
                  can be
    default_perm  for lines with no estimate, such as the pooled one; without it they are left open
    method        "circuit" for Circuitscape and Omniscape, or "least cost" for paths and corridors
    cell_size     in metres; lines closer than four cells run together
    extent        (west, south, east, north) in the CRS of the barriers, like `total_bounds`
    base          the path of your own raster of the ground's resistance, whose grid is used

    At 0.5 per km, a road resists as much as 2 km of open ground, or 20 cells of 100 m:

    >>> import trackbarriers as tb
    >>> roads = tb.example_study().roads
    >>> round(float(tb.resistance_raster(roads, method="least cost", cell_size=100).values.max()))
    21
    """
    with calling(tr("Make a resistance raster"), progress) as call:
        shapes = read_barriers(barriers, "", call.progress.part(0, 0.3), overlaps="within rows")
        grid, values = permeability.resistance_raster(
            shapes,
            shapes.crs,
            perm_field=perm_field,
            default_perm=default_perm,
            method=choice("method", method, ("circuit", "least cost")),
            cell_size=cell_size,
            extent=None if extent is None else read_extent(extent, shapes),
            base=None if base is None else read_base(base),
            progress=call.progress.part(0.3, 1),
        )
    return Resistance(call.since(0), call.log, RasterLayer(grid, [(0, 0, values)]), values)
