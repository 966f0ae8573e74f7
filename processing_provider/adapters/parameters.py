"""The kinds of parameter that several algorithms share, and the forms their values take."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDistance,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProperty,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.messages import tr

POINT = QgsProcessing.SourceType.TypeVectorPoint
LINE = QgsProcessing.SourceType.TypeVectorLine
POLYGON = QgsProcessing.SourceType.TypeVectorPolygon


def number(
    name: str,
    label: str,
    default: float | None = None,
    *,
    minimum: float = 0.0,
    maximum: float | None = None,
    integer: bool = False,
    help: str = "",
) -> QgsProcessingParameterNumber:
    """A number. With no default it may be left blank, and `Job.number` then gives None."""
    types = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, types.Integer if integer else types.Double, default, default is None, minimum
    )
    if maximum is not None:
        parameter.setMaximum(maximum)
    parameter.setHelp(help)
    return parameter


def length(
    name: str, label: str, default: float | None = None, *, help: str = ""
) -> QgsProcessingParameterDistance:
    """A length in metres, whatever the CRS of the input; optional when it has no default."""
    parameter = QgsProcessingParameterDistance(name, label, default, "", default is None, 0.0)
    parameter.setDefaultUnit(QgsUnitTypes.DistanceUnit.DistanceMeters)
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    parameter.setHelp(help)
    return parameter


def source(
    name: str, label: str, *kinds: QgsProcessing.SourceType, optional: bool = False, help: str = ""
) -> QgsProcessingParameterFeatureSource:
    """An input layer of the given kinds: POINT, LINE or POLYGON."""
    parameter = QgsProcessingParameterFeatureSource(name, label, list(kinds), None, optional)
    parameter.setHelp(help)
    return parameter


def layer_output(
    name: str,
    label: str,
    kind: QgsProcessing.SourceType,
    *,
    optional: bool = False,
    by_default: bool = True,
) -> QgsProcessingParameterFeatureSink:
    """An output of POINT or LINE features. The dialog makes an optional one if `by_default`."""
    return QgsProcessingParameterFeatureSink(name, label, kind, None, optional, by_default)


def raster_output(
    name: str, label: str, *, by_default: bool = False
) -> QgsProcessingParameterRasterDestination:
    """An optional raster output."""
    return QgsProcessingParameterRasterDestination(name, label, None, True, by_default)


def barrier_outputs() -> list[QgsProcessingParameterFeatureSink]:
    """POINTS and LINES, which every detector gives. Either may be left out."""
    return [
        layer_output("POINTS", tr("Barrier points"), POINT, optional=True),
        layer_output("LINES", tr("Barrier lines"), LINE, optional=True),
    ]


def value_text(value: Any, context: QgsProcessingContext) -> str:
    """A parameter's value as text, without the wrappers of dialogs and models; "" for a blank."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    is_null = value is None or (isinstance(value, QVariant) and value.isNull())
    return "" if is_null else str(value)
