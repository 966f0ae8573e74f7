"""Make a resistance raster, in Python."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from .. import permeability
from ..messages import tr
from ..progress import Progress
from .parts.call import calling
from .parts.inputs import read_barriers, read_extent
from .parts.rasters import RasterLayer, read_base
from .parts.results import Result


@dataclass(frozen=True, repr=False, eq=False)
class Resistance(Result):
    """The result of `resistance_raster`. In `values`, open ground is 1 and a wall is NaN."""

    raster: RasterLayer
    values: np.ndarray

    def save(self, path: str | os.PathLike[str]) -> Path:
        """As a GeoTIFF (.tif) or an ASCII grid (.asc)."""
        return self.raster.save(path)

    def _draw(self, ax: Any) -> None:
        from matplotlib.colors import LogNorm

        ax.set_facecolor("black")
        self.raster.plot(ax, norm=LogNorm(), cmap="YlOrRd", interpolation="nearest")


def resistance_raster(
    barriers: Any,
    *,
    perm_field: str = "perm",
    default_perm: float | None = None,
    method: int = 0,
    cell_size: float | None = None,
    extent: Sequence[float] | None = None,
    base: str | os.PathLike[str] | None = None,
    progress: Progress | bool | None = None,
) -> Resistance:
    """Measured lines as a raster for Circuitscape or Omniscape, or with `method=1` for least cost.

    default_perm  per km, for lines with no estimate; without it they are left open
    extent        (west, south, east, north) in the CRS of the barriers, like `total_bounds`
    base          the path of your own raster of the ground's resistance, whose grid is used
    """
    with calling(tr("Make a resistance raster"), progress) as call:
        shapes = read_barriers(barriers, "", call.progress.part(0, 0.3), overlaps="within rows")
        grid, values = permeability.resistance_raster(
            shapes,
            shapes.crs,
            perm_field=perm_field,
            default_perm=default_perm,
            method=method,
            cell_size=cell_size,
            extent=None if extent is None else read_extent(extent, shapes),
            base=None if base is None else read_base(base),
            progress=call.progress.part(0.3, 1),
        )
    return Resistance(call.since(0), call.log, RasterLayer(grid, [(0, 0, values)]), values)
