"""Outputs whose files are in use: loaded in the project, or held by another program."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsProviderRegistry
from qgis.PyQt import sip

from ....core.messages import InputError, tr
from ..threads import on_main_thread
from . import geopackage

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf")


def check_unlocked(path: Path, layer: str, project: QgsProject | None) -> None:
    """Try now what the end of the run must do. `layer` is a name in a GeoPackage, or ""."""
    if not path.is_file():
        return
    loaded = _loaded(path, layer, project)
    for other in loaded:
        if other.isEditable():
            raise InputError(
                tr(
                    "{path} is being edited, as the layer “{layer}”. Stop editing it, or choose "
                    "another name. Nothing was changed."
                ).format(path=path, layer=other.name())
            )
    if layer and geopackage.is_geopackage(path):
        with geopackage.transaction(path):
            return
    is_shapefile = path.suffix.lower() == ".shp"
    parts = [path.with_suffix(part) for part in _SHAPEFILE_PARTS] if is_shapefile else [path]
    try:
        # This changes nothing, but Windows refuses it for a file that any program has open.
        for part in filter(Path.is_file, parts):
            os.replace(part, part)
    except PermissionError:
        if not loaded:
            raise
        raise InputError(
            tr(
                "{path} is in use: it is loaded as the layer “{layer}”, and cannot be replaced "
                "meanwhile. Remove that layer from the project, or choose another name. Nothing "
                "was changed."
            ).format(path=path, layer=loaded[0].name())
        ) from None


def refresh_loaded(path: Path, layer: str, project: QgsProject | None) -> None:
    """Have the layers that show a file read it anew: its features, fields, extent and CRS."""

    def refresh() -> None:
        if project is None or sip.isdeleted(project):
            return
        for other in _loaded(path, layer, project):
            other.reload()
            options = QgsDataProvider.ProviderOptions()
            options.transformContext = project.transformContext()
            other.setDataSource(other.source(), other.name(), other.providerType(), options)
            other.triggerRepaint()

    on_main_thread(refresh)


def _loaded(path: Path, layer: str, project: QgsProject | None) -> list[QgsMapLayer]:
    found = []
    for other in project.mapLayers().values() if project else ():
        parts = QgsProviderRegistry.instance().decodeUri(other.providerType(), other.source())
        file = parts.get("path")
        if not (file and os.path.isfile(file) and path.samefile(file)):
            continue
        if layer:
            shown = parts.get("layerName") or next(iter(geopackage.layer_names(path)), "")
            if shown.lower() != layer.lower():
                continue
        found.append(other)
    return found
