"""Where each output goes, and the checks that can be made before the work starts."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProviderRegistry,
)

from ....core.messages import InputError, tr
from ..parameters import value_text
from . import formats, raster
from .geopackage import is_geopackage, layer_names
from .in_use import check_unlocked
from .staging import Staging, explained

# A provider's prefix, as in "memory:" or "postgres://", but not a Windows drive.
_PROVIDER = re.compile(r"\w{2,}:")
_INPUT_KINDS = ("source", "vector", "raster", "layer", "file")


@dataclass(frozen=True)
class Destination:
    """With no `path`, QGIS writes the output itself: to memory or to a database."""

    label: str
    text: str
    path: Path | None = None
    layer: str = ""  # its name in a GeoPackage; "" for any other format
    named: bool = False  # whether the layer's name was chosen, not taken from the file's
    is_raster: bool = False


def find_destinations(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Destination]:
    """The outputs that were asked for, by name. Refuses any that cannot be written safely."""
    found, inputs = {}, []
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if definition.isDestination():
            if text := value_text(value, context):
                found[definition.name()] = _destination(definition, value, text, context)
        elif definition.type() in _INPUT_KINDS and (source := _input_file(value, context)):
            inputs.append(source)
        elif definition.type() == "multilayer":
            listed = value if isinstance(value, list) else [value]
            inputs += filter(None, (_input_file(layer, context) for layer in listed))

    paths = [destination.path for destination in found.values()]
    places: dict[tuple[Path, str], Destination] = {}
    for name, destination in found.items():
        target = destination.path
        if target is None:
            continue
        if destination.layer and not destination.named and paths.count(target) > 1:
            found[name] = destination = replace(destination, layer=name.lower(), named=True)
        other = places.setdefault((target, destination.layer.lower()), destination)
        if other is not destination:
            raise InputError(
                tr("“{first}” and “{second}” would both be saved as {path}. Rename one.").format(
                    first=other.label, second=destination.label, path=target
                )
            )
        with explained(target):
            _check_writable(target)
            for path, layer in inputs:
                _check_spares_input(destination, target, path, layer)
            check_unlocked(target, destination.layer, context.project())
    return found


def _destination(
    definition: QgsProcessingParameterDefinition,
    value: Any,
    text: str,
    context: QgsProcessingContext,
) -> Destination:
    label, kind, layer = definition.description(), definition.type(), ""
    if kind == "sink":
        if text == "TEMPORARY_OUTPUT":
            return Destination(label, "memory:")
        if isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping():
            return Destination(label, text)
        if text.startswith("ogr:"):
            uri = QgsDataSourceUri(text[len("ogr:") :])
            file, layer = uri.database() or text[len("ogr:") :], uri.table()
            if not file.lower().endswith(".gpkg"):
                return Destination(label, text)
            text = file
        elif _PROVIDER.match(text):
            return Destination(label, text)
        else:
            text, _, layer = text.partition("|layername=")
    # This chooses the file for a temporary output.
    text = QgsProcessingParameters.parameterAsFileOutput(definition, text, context)
    if not Path(text).suffix:
        text += f".{definition.defaultFileExtension()}"
    path = Path(os.path.realpath(text))
    if kind == "sink" and path.suffix.lower() == ".gpkg":
        return Destination(label, text, path, layer or path.stem, bool(layer))
    driver_for = {"sink": formats.driver_for, "rasterDestination": raster.driver_for}.get(kind)
    if driver_for is not None and (layer or not driver_for(path)):
        raise InputError(
            tr(
                "“{output}” cannot be saved as {name}. Choose a name that ends in .{suffix}."
            ).format(output=label, name=path.name, suffix="gpkg" if kind == "sink" else "tif")
        )
    return Destination(label, text, path, is_raster=kind == "rasterDestination")


def _input_file(value: Any, context: QgsProcessingContext) -> tuple[Path, str] | None:
    """The file or folder behind an input, and the layer in it if one is named."""
    if not isinstance(value, QgsMapLayer):
        text = value_text(value, context)
        value = QgsProcessingUtils.mapLayerFromString(text, context, False) if text else None
    if value is None:
        parts = QgsProviderRegistry.instance().decodeUri("ogr", text)
    else:
        parts = QgsProviderRegistry.instance().decodeUri(value.providerType(), value.source())
    path = parts.get("path")
    return (Path(path), parts.get("layerName") or "") if path and os.path.exists(path) else None


def _check_writable(path: Path) -> None:
    if not path.parent.is_dir():
        raise InputError(
            tr("The folder {folder} does not exist. Create it, or choose another.").format(
                folder=path.parent
            )
        )
    if path.exists() and not path.is_file():
        raise InputError(tr("{path} is not a file. Choose another name.").format(path=path))
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError
    with Staging() as staging:
        staging.path_for(path).touch()


def _check_spares_input(destination: Destination, path: Path, source: Path, layer: str) -> None:
    if not path.exists() or not (source.samefile(path) or source.samefile(path.parent)):
        return
    if destination.named and is_geopackage(source):
        read = [layer] if layer else layer_names(source)[:1]
        if destination.layer.lower() not in [name.lower() for name in read]:
            return
    raise InputError(
        tr("“{output}” would overwrite {path}, which is an input. Choose another name.").format(
            output=destination.label, path=path
        )
    )
