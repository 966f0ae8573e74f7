"""Layers from WKT, and layers back to plain values, for tests of the toolbox."""

import numpy as np
from qgis.core import QgsDataProvider, QgsFeature, QgsGeometry, QgsVectorFileWriter, QgsVectorLayer

from trackbarriers.processing_provider.adapters.reading.geometry_input import plain


def drawn(kind, features, fields="", crs="EPSG:32633"):
    """`features` holds (WKT, *values), and `fields` is like "name:string rate:double"."""
    columns = "".join(f"&field={field}" for field in fields.split())
    layer = QgsVectorLayer(f"{kind}?crs={crs}{columns}", "drawn", "memory")
    for wkt, *values in features:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(values)
        assert layer.dataProvider().addFeature(feature)
    return layer


def ring_text(path):
    return "(" + ", ".join(f"{x} {y}" for x, y in np.asarray(path).tolist()) + ")"


def rows_of(layer):
    names = layer.fields().names()
    return [dict(zip(names, map(plain, row.attributes()))) for row in layer.getFeatures()]


def points_of(layer):
    points = [feature.geometry().asPoint() for feature in layer.getFeatures()]
    return np.array([(point.x(), point.y()) for point in points])


def made_permanent(layer, path):
    """Save a temporary layer and point it at the file, as QGIS's Make Permanent does."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    context = layer.transformContext()
    error, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), context, options
    )
    assert not error, message
    layer.setDataSource(str(path), layer.name(), "ogr", QgsDataProvider.ProviderOptions())
    return layer
