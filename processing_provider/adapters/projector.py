"""Coordinate transforms by QGIS, on whole arrays."""

from __future__ import annotations

import struct

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsUnitTypes,
)

from ...core.geometry.projection import unknown_crs

LINE_HEADER = struct.Struct("<BII")


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as the core holds it: an authority code, else WKT, and empty for none."""
    if not crs.isValid():
        return ""
    if crs.authid() and not crs.authid().startswith("USER"):
        return crs.authid()
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def crs_from_text(text: str) -> QgsCoordinateReferenceSystem:
    """The reverse of `crs_text`. It also takes a PROJ string."""
    if text.startswith("+"):
        return QgsCoordinateReferenceSystem.fromProj(text)
    return QgsCoordinateReferenceSystem(text)


class QgisProjector:
    """The core's `Projector`, with the datum transforms that the project has chosen."""

    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        self._context = context

    def transform(self, xy: np.ndarray, source: str, target: str) -> np.ndarray:
        transform = QgsCoordinateTransform(
            crs_from_text(source), crs_from_text(target), self._context
        )
        transform.setBallparkTransformsAreAppropriate(True)
        return _transformed(xy, transform) if transform.isValid() else np.full(xy.shape, np.nan)

    def unit(self, crs: str) -> str:
        system = crs_from_text(crs)
        if not system.isValid():
            raise unknown_crs(crs)
        if system.isGeographic():
            return "degree"
        return "metre" if QgsUnitTypes.encodeUnit(system.mapUnits()) == "meters" else "other"


def _transformed(xy: np.ndarray, transform: QgsCoordinateTransform) -> np.ndarray:
    """Send the points through QGIS as one line. If it refuses, find the culprits by halving."""
    line = QgsGeometry()
    line.fromWkb(LINE_HEADER.pack(1, 2, len(xy)) + xy.astype("<f8").tobytes())
    try:
        line.transform(transform)
    except QgsCsException:
        if len(xy) == 1:
            return np.full(xy.shape, np.nan)
        return np.concatenate([_transformed(half, transform) for half in np.array_split(xy, 2)])
    return np.frombuffer(bytes(line.asWkb()), "<f8", offset=LINE_HEADER.size).reshape(-1, 2)
