"""An edge between two classes of land cover as a candidate."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...geometry.projection import Projector
from ...geometry.rasters import RasterSource, TiledRaster
from ...messages import InputError, tr
from ...progress import Progress
from .transects import BIN, OFFSETS, PER_REACH, Sighting, Transects, fit_score

COVER_EDGE = "cover edge"
# A tile with more values than this holds a measurement, and not classes.
_MOST_CLASSES = 200
_MOST_PAIRS = 3
_WIDER = np.r_[OFFSETS[0] - BIN, OFFSETS, OFFSETS[-1] + BIN]


class CoverEdges:
    def __init__(
        self, cover: RasterSource, crs: str, reach: float, projector: Projector, progress: Progress
    ) -> None:
        self._legend = cover.legend
        self._codes = {name: code for code, name in cover.legend.items()}
        cell = BIN * reach / 2
        self._classes = TiledRaster(cover, crs, cell, projector, progress, derive=self._checked)

    def scores(self, transects: Transects) -> np.ndarray:
        """How much more the cover differs across an offset than along it. Speckle gives 0."""
        ahead = transects.left[:, ::-1] * [1, -1] / (4 * PER_REACH)
        before, after = (
            self._classes.at(transects._replace(xy=transects.xy + way).places(_WIDER))
            for way in (-ahead, ahead)
        )
        # A comparison with NaN is false, so the rim of the data is no edge.
        right, left = np.s_[:, :-2], np.s_[:, 2:]
        across = [np.abs(a[right] - b[left]) > 0 for a, b in ((before, after), (after, before))]
        along = np.abs(before - after) > 0
        fit = np.sum(across, axis=0, dtype=np.float32) - along[right] - along[left]
        return fit_score(np.maximum(fit / 2, 0), OFFSETS)

    def covers(self, xy: np.ndarray) -> np.ndarray:
        return np.isfinite(self._classes.at(xy))

    def causes(self, transects: Transects, offset: np.ndarray) -> Sequence[str]:
        return [COVER_EDGE] * len(offset)

    def sighting(self, transects: Transects, offset: np.ndarray) -> Sighting:
        """The common pairs of classes, each starting on the found line's own side of the edge."""
        classes = self._classes.at(transects.places(offset[:, None] + BIN * np.linspace(-1, 1, 9)))
        edge = np.abs(classes[:, 0] - classes[:, -1]) > 0
        if not edge.any():
            return Sighting("", transects, offset)
        classes = classes[edge]
        exact = offset[edge] + BIN * (2 * np.mean(classes == classes[:, :1], axis=1) - 1)
        sides = classes[:, [0, -1] if np.median(exact) >= 0 else [-1, 0]]
        pairs = Counter(map(tuple, sides.tolist())).most_common(_MOST_PAIRS)
        words = " / ".join(
            tr("{near} to {far}").format(near=self._name(near), far=self._name(far))
            for (near, far), count in pairs
            if count >= pairs[0][1] / _MOST_PAIRS
        )
        return Sighting(words, transects.take(edge), exact)

    def _name(self, value: float) -> str:
        return self._legend.get(int(value)) or tr("class {code}").format(code=int(value))

    def _checked(self, tile: np.ndarray) -> np.ndarray:
        """The tile with the classes that share a name made one."""
        values = np.unique(tile[np.isfinite(tile)])
        if len(values) > _MOST_CLASSES or (values % 1).any():
            raise InputError(
                tr(
                    "LAND_COVER holds measurements, and not classes. Choose a raster with a whole "
                    "number for each class, such as CORINE or WorldCover. Heights go in DEM."
                )
            )
        for value in values:
            tile[tile == value] = self._codes.get(self._name(value), value)
        return tile
