"""Calls to GDAL that fail and cancel in one way, whatever its version and settings."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, Callable

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.messages import Cancelled
from ....core.progress import SILENT, Progress

_MOST_WARNINGS = 10
_OPTIONS_LOCK = threading.RLock()


@contextmanager
def checked(progress: Progress = SILENT) -> Iterator[Callable[..., int]]:
    """Raise OSError if GDAL reports a failure in the block, and log its warnings.

    Yields the `callback` for GDAL's long calls. Release datasets inside the block, because a full
    disk often shows only as a file closes.
    """
    failures: list[str] = []
    warnings: dict[str, None] = {}
    cancelled: list[Cancelled] = []

    def record(level: int, number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)
        elif level == gdal.CE_Warning and len(warnings) < _MOST_WARNINGS:
            warnings[text] = None

    def callback(fraction: float, *details: Any) -> int:
        try:
            progress(fraction)
        except Cancelled as error:
            cancelled.append(error)
        return int(not cancelled)

    with ExitStack() as stack:
        # Whether GDAL raises is a setting that all plugins share; since 3.7 a thread has its own.
        for module in (gdal, ogr, osr):
            if hasattr(module, "ExceptionMgr"):
                stack.enter_context(module.ExceptionMgr(useExceptions=False))
        gdal.PushErrorHandler(record)
        stack.callback(gdal.PopErrorHandler)
        try:
            yield callback
        except RuntimeError as error:
            failures.append(str(error))
        except (AttributeError, TypeError, ValueError):
            # A call that fails returns None, and the next line trips over it.
            if not failures:
                raise
    if cancelled:
        raise cancelled[0]
    if failures:
        raise OSError(failures[0])
    for text in warnings:
        progress.warn(text)


@contextmanager
def option(name: str, value: str) -> Iterator[None]:
    """Set one of GDAL's configuration options: for this thread alone, where GDAL can.

    The GDAL of QGIS 3 for macOS cannot. There, one thread at a time sets it for all.
    """
    try:
        get, put = gdal.GetThreadLocalConfigOption, gdal.SetThreadLocalConfigOption
    except AttributeError:
        get, put = gdal.GetConfigOption, gdal.SetConfigOption
    with _OPTIONS_LOCK:
        before = get(name, None)
        put(name, value)
        try:
            yield
        finally:
            put(name, before)


def spatial_reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference | None:
    if not crs.isValid():
        return None
    reference = osr.SpatialReference()
    if not crs.authid().startswith("EPSG:") or reference.SetFromUserInput(crs.authid()):
        reference.ImportFromWkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference
