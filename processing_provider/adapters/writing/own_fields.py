"""Copies only some of an input's fields to an output."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import QgsFields

from .columns import Copied


def only_fields(copied: Copied, names: Collection[str]) -> Copied:
    kept = [index for index, name in enumerate(copied.fields.names()) if name in names]
    fields = QgsFields()
    for index in kept:
        fields.append(copied.fields.at(index))
    return Copied(fields, [[row[index] for index in kept] for row in copied.rows], copied.index)
