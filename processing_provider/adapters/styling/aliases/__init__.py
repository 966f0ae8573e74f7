"""Readable names for the short field names of the outputs.

Each topic has `aliases()`, which hold for a field of that name in any output. Where a name means
something else in one place, the topic also has `overrides()`: aliases by "algorithm" or by
"algorithm/OUTPUT".
"""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from . import detection, encounters, permeability, tracks

_TOPICS = (tracks, detection, permeability, encounters)


def field_aliases(output: str = "") -> dict[str, str]:
    """The aliases by field name: in general, or for an "algorithm" or an "algorithm/OUTPUT"."""
    aliases = {name: alias for topic in _TOPICS for name, alias in topic.aliases().items()}
    for place in (output.partition("/")[0], output):
        for topic in _TOPICS:
            aliases.update(getattr(topic, "overrides", dict)().get(place, {}))
    return aliases


def set_aliases(layer: QgsVectorLayer, output: str = "") -> None:
    aliases = field_aliases(output)
    for index, name in enumerate(layer.fields().names()):
        if name in aliases:
            layer.setFieldAlias(index, aliases[name])
