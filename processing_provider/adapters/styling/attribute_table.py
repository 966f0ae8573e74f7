"""Makes the attribute table readable: aliases, few decimals, nothing clipped, best rank first."""

from __future__ import annotations

import math
import statistics
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsEditorWidgetSetup,
    QgsFeatureRequest,
    QgsField,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont, QFontMetrics

from .aliases import field_aliases

_MOST_ROWS, _ROWS_MEASURED = 5000, 200
# A column of smaller numbers, such as p-values, is left to QGIS, which writes them with exponents.
_MOST_DECIMALS = 5
# In pixels. The margin has room for the arrow of a sorted column.
_MARGIN, _WIDEST_VALUE = 32, 300


def dress_columns(layer: QgsVectorLayer, output: str = "") -> None:
    """`output` is "algorithm/OUTPUT". Only the look changes, and never a stored value."""
    aliases = field_aliases(output)
    # Only a layer that is read whole is rounded: any other row could hold a smaller value.
    is_small = layer.featureCount() <= _MOST_ROWS
    request = QgsFeatureRequest().setLimit(_MOST_ROWS if is_small else _ROWS_MEASURED)
    rows = [feature.attributes() for feature in layer.getFeatures(request)]
    widths = {}
    for index, field in enumerate(layer.fields()):
        values = [row[index] for row in rows]
        decimals = None
        if field.name() in aliases:
            layer.setFieldAlias(index, aliases[field.name()])
            decimals = _decimals(values) if is_small else None
            _show_decimals(layer, index, decimals)
        widths[field.name()] = _width(layer.fields().at(index), values[:_ROWS_MEASURED], decimals)
    config = layer.attributeTableConfig()
    config.update(layer.fields())
    for index, column in enumerate(config.columns()):
        config.setColumnWidth(index, widths.get(column.name, column.width))
    if "rank" in widths:
        # QGIS would put the rows that have no rank first.
        config.setSortExpression('coalesce("rank", 1000000000)')
        config.setSortOrder(Qt.SortOrder.AscendingOrder)
    layer.setAttributeTableConfig(config)


def _decimals(values: list[Any]) -> int | None:
    """Enough for three digits of the usual value and one of the smallest, which must not show as 0.

    >>> _decimals([1234.56, 20.5, 88.0]), _decimals([0.0, 0.5, 0.0004, 0.7]), _decimals([1e-12])
    (1, 4, None)
    """
    sizes = [abs(v) for v in values if isinstance(v, float) and v and math.isfinite(v)]
    if not sizes:
        return None
    usual, smallest = (math.floor(math.log10(f(sizes))) for f in (statistics.median, min))
    decimals = max(2 - usual, -smallest, 0)
    return decimals if decimals <= _MOST_DECIMALS else None


def _show_decimals(layer: QgsVectorLayer, index: int, decimals: int | None) -> None:
    if decimals is not None:
        spin_box = {"Precision": decimals, "AllowNull": True, "Min": -1e15, "Max": 1e15}
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", spin_box))
    elif "Precision" in layer.editorWidgetSetup(index).config():
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))


def _width(field: QgsField, values: list[Any], decimals: int | None) -> int:
    def shown(value: Any) -> str:
        rounded = decimals is not None and isinstance(value, float)
        return f"{value:,.{decimals}f}" if rounded else field.displayString(value)

    font = QFont(QgsApplication.font())
    font.setBold(True)
    pixels = QFontMetrics(font).horizontalAdvance
    widest = max(map(pixels, set(map(shown, values))), default=0)
    return max(pixels(field.displayName()), min(widest, _WIDEST_VALUE)) + _MARGIN
