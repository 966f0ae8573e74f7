"""The number by which a line is known in every layer that is made from it."""

from __future__ import annotations

from typing import Any

from .shapes import Shapes


def line_numbers(shapes: Shapes) -> list[Any]:
    """For each path the `line` of its feature, or with no such field, the feature's row from 1."""
    if not shapes.has("line"):
        return (shapes.row[shapes.feature] + 1).tolist()
    values = shapes.column("line")
    own = (values[feature] for feature in shapes.feature)
    return [int(n) if isinstance(n, float) and n.is_integer() else n for n in own]
