"""Writes a table that goes to no file of the user's: temporary layers, databases and appends."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ....core.messages import InputError, tr
from ....core.progress import Progress
from .columns import FIELD_TYPES, Column
from .geopackage import write_staged
from .staging import Staging, explained
from .table import Table, geometry_from

# A larger temporary layer is kept in a temporary file, which is faster and far smaller.
MOST_IN_MEMORY = 250_000


def qgis_fields(columns: list[Column]) -> QgsFields:
    field_type = QMetaType.Type if Qgis.QGIS_VERSION_INT >= 33800 else QVariant.Type
    fields = QgsFields()
    for column in columns:
        fields.append(QgsField(column.name, field_type(FIELD_TYPES[column.kind])))
    return fields


def temporary_layer(
    name: str, table: Table, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> QgsVectorLayer:
    """A layer in memory or, if it is large, in Processing's temporary folder."""
    if len(table) <= MOST_IN_MEMORY:
        geometry = QgsWkbTypes.parseType(table.geometry)
        layer = QgsMemoryProviderUtils.createMemoryLayer(
            name, qgis_fields(table.columns), geometry, crs
        )
        fill_sink(layer.dataProvider(), table, progress)
        layer.updateExtents()
        return layer
    path = Path(QgsProcessingUtils.generateTempFilename(f"{name}.gpkg"))
    with Staging() as staging, explained(path):
        write_staged(staging.path_for(path), name, table, crs, progress)
        staging.put_in_place()
    return QgsVectorLayer(str(path), name)


def fill_sink(sink: QgsFeatureSink, table: Table, progress: Progress) -> None:
    fields = qgis_fields(table.columns)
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
