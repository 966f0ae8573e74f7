"""BARRIERS with its attributes as plain Python values, for the core."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProperty
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ....core.permeability import BarrierMap
from ..job import Job
from ..parameters import value_text
from .geometry_input import Shapes


def barrier_map_of(shapes: Shapes) -> BarrierMap:
    fields = {name: [*map(_plain, shapes.column(name))] for name in shapes.fields.names()}
    return BarrierMap(shapes.paths, shapes.feature, fields)


def date_text(job: Job, name: str) -> str:
    """A date parameter as text, in whatever form it was given; "" for a blank."""
    value = job.parameters.get(name)
    if isinstance(value, QgsProperty):
        value = value.value(job.context.expressionContext())[0]
    return value_text(_plain(value), job.context)


def _plain(value: Any) -> Any:
    """A date becomes ISO text. One with no zone is then read as UTC, and not as the machine's."""
    return value.toString(Qt.DateFormat.ISODate) if isinstance(value, (QDate, QDateTime)) else value
