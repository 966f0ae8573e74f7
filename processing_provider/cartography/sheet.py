"""One map in the making: its project and layers, then its picture and project file."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
)
from qgis.PyQt import sip

from ...core.geometry.projection import WGS84, reproject
from ...core.messages import InputError, tr
from ...core.progress import Progress
from ..adapters.projector import QgisProjector, crs_from_text
from .basemaps import Basemap, live_layer
from .layout import build_layout, fit_to_page
from .panel import Panel
from .tiles import NoTiles, fetch_mosaic


class Sheet:
    """Add layers from the top down, then `lay_out`, then export or save, then close."""

    def __init__(
        self, crs: str, frames: list[np.ndarray], transforms: QgsCoordinateTransformContext
    ) -> None:
        self.frames = fit_to_page(frames)
        self.lonlats = [_lonlat(frame, crs, transforms) for frame in self.frames]
        self.project = QgsProject()
        self.project.setCrs(crs_from_text(crs))
        self.project.setTransformContext(transforms)
        # Scale bars then measure the ground, also far from the middle of the projection.
        self.project.setEllipsoid("EPSG:7030")
        # A raster on the user's disk is then found wherever the project file is moved.
        self.project.writeEntryBool("Paths", "/Absolute", True)
        self.extents = [QgsRectangle(*frame.ravel().tolist()) for frame in self.frames]
        view = QgsReferencedRectangle(self.extents[0], self.project.crs())
        self.project.viewSettings().setDefaultViewExtent(view)
        self.layers: list[QgsMapLayer] = []
        self.mosaics: list[QgsRasterLayer] = []
        self.views: list[QgsLayoutItemMap] = []

    def add(self, layer: QgsMapLayer) -> None:
        self.project.addMapLayer(layer, False)
        self.project.layerTreeRoot().addLayer(layer)
        self.layers.append(layer)

    def add_tiles(self, basemap: Basemap, progress: Progress) -> bool:
        """Put a basemap beneath the layers, or warn and return False."""
        fetched, count = [], len(self.frames)
        try:
            for index, lonlat in enumerate(self.lonlats):
                path = Path(QgsProcessingUtils.generateTempFilename("basemap.png"))
                part = progress.part(index / count, (index + 1) / count)
                fetched.append(fetch_mosaic(basemap, lonlat, path, part))
        except NoTiles as reason:
            progress.warn(
                tr(
                    "The basemap could not be fetched, so the map has none. Check the internet "
                    "connection, or choose another basemap. Reason: {reason}"
                ).format(reason=reason)
            )
            return False
        self.mosaics = [mosaic for mosaic, _ in fetched]
        # The project gets the live layer, which can be panned and passes on no one's imagery.
        self.add(live_layer(basemap._replace(max_zoom=max(zoom for _, zoom in fetched))))
        return True

    def lay_out(self, title: str, credits: list[str]) -> None:
        self.project.setTitle(title)
        panels = [Panel(*panel) for panel in zip(self.extents, map(_span, self.lonlats))]
        self.views = build_layout(self.project, self.layers, panels, title, credits)

    def export(self, path: str, dpi: float) -> None:
        """Write the layout as PDF or PNG, by the suffix of `path`."""
        layout = self.views[0].layout()
        layout.renderContext().setDpi(dpi)
        exporter = QgsLayoutExporter(layout)
        for view in self.views:
            view.setLayers(self.layers)
        for view, mosaic in zip(self.views, self.mosaics):
            view.setLayers([*self.layers[:-1], mosaic])
        if path.lower().endswith(".pdf"):
            status = exporter.exportToPdf(path, QgsLayoutExporter.PdfExportSettings())
            is_saved = status == QgsLayoutExporter.ExportResult.Success
        else:
            # exportToImage would try to georeference the PNG, and print an error from GDAL.
            is_saved = exporter.renderPageToImage(0).save(path, "PNG")
        # With no list of its own, the map follows the layers that the user adds or hides later.
        for view in self.views:
            view.setLayers([])
        if not is_saved:
            raise _not_drawn()

    def save(self, path: str) -> None:
        if not self.project.write(path):
            raise _not_drawn()

    def close(self) -> None:
        """Destroy the project here: the garbage collector might do it on any thread, and crash."""
        self.project.layoutManager().clear()
        for owned in (*self.mosaics, self.project):
            sip.delete(owned)


def _lonlat(frame: np.ndarray, crs: str, transforms: QgsCoordinateTransformContext) -> np.ndarray:
    """The longitude and latitude of a grid of points over the frame."""
    grid = np.stack(np.meshgrid(*np.linspace(frame[0], frame[1], 9).T), axis=-1).reshape(-1, 2)
    lonlat = reproject(grid, crs, WGS84, QgisProjector(transforms))
    if not np.isfinite(lonlat).all():
        raise InputError(
            tr("The map would be too large for one projection. Set the area to show (EXTENT).")
        )
    return lonlat


def _span(lonlat: np.ndarray) -> tuple[float, float]:
    east = (lonlat[:, 0] - lonlat[0, 0] + 180) % 360
    return float(np.ptp(east)), float(np.ptp(lonlat[:, 1]))


def _not_drawn() -> InputError:
    return InputError(
        tr("The map could not be drawn. Check that the disk has room, or lower the resolution.")
    )
