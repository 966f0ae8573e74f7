"""What the log says of the barriers that were redrawn, and in which rows they are."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...geometry.shapes import Shapes
from ...messages import significant, tr

Changed = Mapping[tuple[int, int], float]
_MOST_LISTED = 20


def of_polygons(name: str, shapes: Shapes, changed: Changed) -> str:
    return tr(
        "{name}: narrow polygons were taken for roads or rivers, and became {km} km of "
        "centre lines. Rows: {rows}."
    ).format(name=name, km=_km(changed), rows=_rows(shapes, changed))


def of_doubling(name: str, shapes: Shapes, changed: Changed) -> str:
    return tr(
        "{name}: for {km} km a line doubles back along itself, or along one with the same "
        "ends. The two were counted as one barrier. Rows: {rows}."
    ).format(name=name, km=_km(changed), rows=_rows(shapes, changed))


def of_copies(name: str, shapes: Shapes, changed: Changed) -> str:
    return tr(
        "{name}: {km} km of line is drawn twice or is a shared edge. It was counted once, "
        "with the fields of the row named first. Rows: {rows}."
    ).format(name=name, km=_km(changed), rows=_rows(shapes, changed))


def of_kept(name: str, shapes: Shapes, changed: Changed) -> str:
    return tr(
        "{name}: {km} km of line is drawn twice or doubles back. It was used as drawn, so "
        "crossings there may be miscounted. Rows: {rows}."
    ).format(name=name, km=_km(changed), rows=_rows(shapes, changed))


def of_neighbours(name: str, shapes: Shapes, changed: Changed) -> str:
    return tr(
        "{name}: for {km} km two lines are too close together for the steps to tell apart. "
        "They were kept as two, so a step over both counts twice, and they may get no "
        "permeability. If they are one barrier, such as two carriageways, keep only one of them. "
        "Rows: {rows}."
    ).format(name=name, km=_km(changed), rows=_rows(shapes, changed))


def of_absorbed(name: str, shapes: Shapes, features: Sequence[int]) -> str:
    return tr(
        "{name}: rows that lie wholly along others, and get no result of their own: {count:,} "
        "({rows})."
    ).format(
        name=name, count=len(features), rows=_rows(shapes, {(one, one): 0 for one in features})
    )


def _km(changed: Changed) -> str:
    return significant(sum(changed.values()) / 1000, 2)


def _rows(shapes: Shapes, changed: Changed) -> str:
    """The longest cases, as rows counted from 1, with their names where the layer has any."""
    names = shapes.column("name") if shapes.has("name") else [None] * shapes.count

    def row(feature: int) -> str:
        name = "" if names[feature] in (None, "") else f" '{str(names[feature])[:30]}'"
        return f"{shapes.row[feature] + 1}{name}"

    longest = sorted(changed, key=lambda pair: (-round(changed[pair]), pair))[:_MOST_LISTED]
    texts = [" + ".join(map(row, dict.fromkeys(pair))) for pair in sorted(longest)]
    if len(changed) > len(longest):
        texts.append(tr("and {count:,} more").format(count=len(changed) - len(longest)))
    return ", ".join(texts)
