"""Readable names for the short field names of the outputs."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from . import detection, encounters, permeability, tracks


def field_aliases() -> dict[str, str]:
    topics = (tracks, detection, permeability, encounters)
    return {name: alias for topic in topics for name, alias in topic.aliases().items()}


def set_aliases(layer: QgsVectorLayer) -> None:
    aliases = field_aliases()
    for index, name in enumerate(layer.fields().names()):
        if name in aliases:
            layer.setFieldAlias(index, aliases[name])
