"""A steep slope or a cliff as a candidate."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.paths import unit
from ...geometry.projection import Projector
from ...geometry.rasters import RasterSource, TiledRaster
from ...messages import tr
from ...progress import Progress
from .transects import BIN, OFFSETS, Sighting, Transects, fit_score

SLOPE = "slope"
# In degrees across the line. Between the first two the fit rises from 0 to 1; a run starts to
# gain at about 14.
_GENTLE, _STEEP, _CLIFF = 8.0, 25.0, 45.0
# Heights outside these metres, or of these values, stand for no data.
_LOWEST, _HIGHEST, _BLANKS = -11_000, 9000, (-9999, -999)


class Slopes:
    """Heights are taken to be metres. Slopes are measured over one bin of a transect."""

    def __init__(
        self, dem: RasterSource, crs: str, reach: float, projector: Projector, progress: Progress
    ) -> None:
        self._cell = BIN * reach / 2

        def read(window: tuple[int, int, int, int], shape: tuple[int, int]) -> np.ndarray:
            heights = dem.read(window, shape)
            real = (heights > _LOWEST) & (heights < _HIGHEST) & ~np.isin(heights, _BLANKS)
            return np.where(real, heights, np.nan)

        source = dem._replace(read=read)
        self._gradient = TiledRaster(
            source, crs, self._cell, projector, progress, smooth=True, derive=self._derive
        )

    def scores(self, transects: Transects) -> np.ndarray:
        fit = np.maximum(self._degrees(transects, OFFSETS) - _GENTLE, 0) / (_STEEP - _GENTLE)
        # Beyond steep, a little more tells a cliff from the mountain around it.
        return fit_score(np.minimum(fit, 0.9 + 0.1 * fit), OFFSETS)

    def covers(self, xy: np.ndarray) -> np.ndarray:
        return np.isfinite(self._gradient.at(xy))

    def causes(self, transects: Transects, offset: np.ndarray) -> Sequence[str]:
        return [SLOPE] * len(offset)

    def sighting(self, transects: Transects, offset: np.ndarray) -> Sighting:
        around = offset[:, None] + BIN * np.linspace(-1, 1, 5)
        degrees = self._degrees(transects, around)
        steepest = float(np.median(degrees.max(axis=1)))
        text = tr("cliff of {degrees:.0f}°")
        if steepest < _CLIFF:
            text = tr("steep slope of {degrees:.0f}°")
        middle = np.average(around, axis=1, weights=degrees**2 + 1e-9)
        return Sighting(text.format(degrees=steepest), transects, middle)

    def _derive(self, heights: np.ndarray) -> np.ndarray:
        east, north = np.gradient(heights, self._cell)
        return (east + 1j * north).astype(np.complex64)

    def _degrees(self, transects: Transects, offsets: np.ndarray) -> np.ndarray:
        gradient, (east, north) = (
            self._gradient.at(transects.places(offsets)),
            unit(transects.left).T,
        )
        across = gradient.real * east[:, None] + gradient.imag * north[:, None]
        return np.degrees(np.arctan(np.abs(np.nan_to_num(across))))
