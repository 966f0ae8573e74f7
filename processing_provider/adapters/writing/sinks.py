"""Writes a table through a QGIS feature sink: temporary layers, databases and appends."""

from __future__ import annotations

from qgis.core import Qgis, QgsFeature, QgsFeatureSink, QgsField, QgsFields
from qgis.PyQt.QtCore import QMetaType, QVariant

from ....core.messages import InputError, tr
from ....core.progress import Progress
from .table import FIELD_TYPES, Table, geometry_from


def qgis_fields(table: Table) -> QgsFields:
    field_type = QMetaType.Type if Qgis.QGIS_VERSION_INT >= 33800 else QVariant.Type
    fields = QgsFields()
    for column in table.columns:
        fields.append(QgsField(column.name, field_type(FIELD_TYPES[column.kind])))
    return fields


def fill_sink(sink: QgsFeatureSink, table: Table, progress: Progress) -> None:
    fields = qgis_fields(table)
    for rows in table.batches(progress):
        features = []
        for wkb, *values in zip(table.wkb(rows), *(column.batch(rows) for column in table.columns)):
            feature = QgsFeature(fields)
            if wkb is not None:
                feature.setGeometry(geometry_from(wkb))
            feature.setAttributes(values)
            features.append(feature)
        if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise InputError(
                tr("The output layer refused the features: {reason}").format(
                    reason=sink.lastError()
                )
            )
