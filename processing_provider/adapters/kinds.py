"""The three kinds of geometry, by name."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsWkbTypes

KINDS = ("point", "line", "polygon")


def geometry_kind(wkb_type: Any) -> str:
    """One of `KINDS`, or empty for a table or a layer of mixed geometries."""
    kind = QgsWkbTypes.geometryDisplayString(QgsWkbTypes.geometryType(wkb_type)).lower()
    return kind if kind in KINDS else ""
