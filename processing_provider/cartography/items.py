"""Placing and lettering the items of a layout. Lengths on the page are millimetres."""

from __future__ import annotations

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsTextFormat,
)
from qgis.PyQt.QtGui import QFont, QFontMetricsF


def literal(text: str) -> str:
    """Text that a layout shows as it is, though it would run anything within [% and %]."""
    return text.replace("[%", "[% '[' %]%")


def place(
    layout: QgsPrintLayout, item: QgsLayoutItem, name: str, x: float, y: float, *size: float
) -> None:
    item.setId(name)
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(x, y), useReferencePoint=True)
    if size:
        item.attemptResize(QgsLayoutSize(*size))


def text_width(text: str, points: float) -> float:
    # Measured at a large size, where letters are not rounded to whole pixels.
    font, pixels = lettering(points).font(), 200
    font.setPixelSize(pixels)
    return QFontMetricsF(font).horizontalAdvance(text) / pixels * points * 25.4 / 72


def lettering(points: float) -> QgsTextFormat:
    font = QFont("Arial")
    font.setStyleHint(QFont.StyleHint.SansSerif)
    font.setPointSizeF(points)
    return QgsTextFormat.fromQFont(font)
