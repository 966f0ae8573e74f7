"""The number or name by which a feature is known in every layer that is made from it."""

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


def feature_names(shapes: Shapes, name_field: str) -> list[str]:
    """For each feature its `name_field`, by default any field `name`, or "" where it has none."""
    if not name_field and not shapes.has("name"):
        return [""] * shapes.count
    return [as_text(value) for value in shapes.column(name_field or "name")]


def as_text(value: object) -> str:
    """A field's value as a person would write it.

    >>> as_text(12.0), as_text(None), as_text(" Gate ")
    ('12', '', 'Gate')
    """
    whole = isinstance(value, float) and value.is_integer()
    return "" if value is None else f"{value:.0f}" if whole else str(value).strip()
