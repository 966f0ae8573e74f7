"""One map on the page, with its coordinates, scale bar and north arrow."""

from __future__ import annotations

import base64
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItem,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsPrintLayout,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.geometry.framing import round_down
from ..adapters.resources import RESOURCES
from .items import lettering, place

# Millimetres between the edge of the map and what is drawn on it.
INSET = 3.0


class Panel(NamedTuple):
    """The ground to show, and how many degrees of longitude and latitude it spans."""

    extent: QgsRectangle
    degrees: tuple[float, float]


def add_panel(
    layout: QgsPrintLayout, panel: Panel, left: float, top: float, width: float
) -> QgsLayoutItemMap:
    height = width * panel.extent.height() / panel.extent.width()
    view = QgsLayoutItemMap(layout)
    place(layout, view, "map", left, top, width, height)
    view.setCrs(layout.project().crs())
    view.setExtent(panel.extent)
    view.setFrameEnabled(True)
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    _add_coordinates(view, panel.degrees)
    _add_scale_bar(layout, view, left, top + height)
    _add_north_arrow(layout, view, left + width, top)
    return view


def _add_coordinates(view: QgsLayoutItemMap, degrees: tuple[float, float]) -> None:
    grid, Grid = view.grid(), QgsLayoutItemMapGrid
    east, north = (round_down(span / 2.5) for span in degrees)
    grid.setEnabled(True)
    grid.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    grid.setIntervalX(east)
    grid.setIntervalY(north)
    grid.setStyle(Grid.GridStyle.FrameAnnotationsOnly)
    grid.setFrameStyle(Grid.FrameStyle.ExteriorTicks)
    grid.setFrameWidth(1.0)
    grid.setFramePenSize(0.2)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationTextFormat(lettering(7))
    grid.setAnnotationFormat(Grid.AnnotationFormat.DecimalWithSuffix)
    grid.setAnnotationPrecision(len(f"{min(east, north):.8f}".rstrip("0").split(".")[1]))
    grid.setAnnotationFrameDistance(0.8)
    grid.setAnnotationDirection(Grid.AnnotationDirection.Vertical, Grid.BorderSide.Left)
    for side, shown in (
        (Grid.BorderSide.Left, Grid.DisplayMode.LatitudeOnly),
        (Grid.BorderSide.Bottom, Grid.DisplayMode.LongitudeOnly),
        (Grid.BorderSide.Right, Grid.DisplayMode.HideAll),
        (Grid.BorderSide.Top, Grid.DisplayMode.HideAll),
    ):
        grid.setAnnotationDisplay(shown, side)
        grid.setFrameDivisions(shown, side)


def _add_scale_bar(
    layout: QgsPrintLayout, view: QgsLayoutItemMap, left: float, bottom: float
) -> None:
    metres = round_down(view.extent().width() / 7)
    per_unit, unit = (1000, "km") if metres >= 1000 else (1, "m")
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceMeters)
    bar.setMapUnitsPerScaleBarUnit(per_unit)
    bar.setUnitLabel(unit)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setUnitsPerSegment(metres)
    bar.setHeight(1.2)
    bar.setLabelBarSpace(1.0)
    bar.setBoxContentSpace(1.2)
    bar.setTextFormat(lettering(7))
    bar.setBackgroundEnabled(True)
    bar.setBackgroundColor(QColor(255, 255, 255, 215))
    bar.setReferencePoint(QgsLayoutItem.ReferencePoint.LowerLeft)
    bar.attemptResize(bar.minimumSize())
    place(layout, bar, "scale bar", left + INSET, bottom - INSET)


def _add_north_arrow(
    layout: QgsPrintLayout, view: QgsLayoutItemMap, right: float, top: float
) -> None:
    arrow = QgsLayoutItemPicture(layout)
    drawing = base64.b64encode((RESOURCES / "north.svg").read_bytes()).decode("ascii")
    arrow.setPicturePath(f"base64:{drawing}", QgsLayoutItemPicture.Format.FormatSVG)
    place(layout, arrow, "north arrow", right - INSET - 6, top + INSET, 6, 10)
    arrow.setLinkedMap(view)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
