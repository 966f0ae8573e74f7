"""An extent that the user drew in some CRS, as a box in the working one."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..messages import InputError, tr
from .projection import WGS84, Projector, reproject, scale_error

# Lengths may be off by this share at the edge. In a UTM zone that is some 4,000 km from its middle.
_MOST_DISTORTION = 0.2


def working_extent(
    extent: Sequence[float], own_crs: str, crs: str, projector: Projector
) -> np.ndarray:
    """(west, south, east, north) in `own_crs` as the two corners of a box round it in `crs`."""
    corners = np.reshape(extent, (2, 2)).astype(float)
    if not (np.isfinite(corners).all() and (corners[1] > corners[0]).all()):
        raise InputError(tr("EXTENT has no area. Draw it anew, or leave it blank."))
    grid = np.stack(np.meshgrid(*np.linspace(corners[0], corners[1], 9).T), axis=-1).reshape(-1, 2)
    xy, degrees = (reproject(grid, own_crs, target, projector) for target in (crs, WGS84))
    is_site_grid = own_crs == crs and not np.isfinite(degrees).any()
    if not is_site_grid and not (
        np.isfinite(xy + degrees).all() and scale_error(degrees, crs, projector) < _MOST_DISTORTION
    ):
        raise InputError(
            tr(
                "EXTENT is too large, or too far from the study area: no flat map of the study "
                "area reaches so much of the world. Draw it round the study area, or leave it "
                "blank."
            )
        )
    return np.array([xy.min(axis=0), xy.max(axis=0)])
