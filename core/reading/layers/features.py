"""The features of a layer, whoever read them, as `Shapes` in a working CRS."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...geometry.projection import Projector, reproject, working_crs
from ...geometry.shapes import Part, Shapes
from ...messages import InputError, tr
from ...progress import Progress

LINES = ("line", "polygon")


class Features(NamedTuple):
    """The `parts` of each row in `crs`, and for each field a value for each row."""

    parts: Sequence[Sequence[Part]]
    crs: str
    columns: Mapping[str, Sequence[Any]]


def place(
    name: str,
    features: Features,
    crs: str,
    kinds: Collection[str],
    projector: Projector,
    progress: Progress,
) -> Shapes:
    """The input `name` in `crs`, or in a metric CRS chosen for it.

    Of a layer that mixes kinds of geometry, only the wanted `kinds` are kept. Whatever is left out
    is counted.
    """
    used = _used_kinds(name, features, kinds, progress)
    rows = [row for row, own in enumerate(features.parts) if any(p.kind in used for p in own)]
    kept = [[part for part in features.parts[row] if part.kind in used] for row in rows]
    paths = [np.array(part.vertices, float)[:, :2] for own in kept for part in own]
    if paths:
        paths, crs = _projected(name, paths, features.crs, crs, projector, progress)
    return Shapes(
        kind=next((kind for kind in ("polygon", "point") if kind in used), "line"),
        paths=paths,
        feature=np.repeat(np.arange(len(kept)), np.array([*map(len, kept)], int)),
        hole=np.array([part.hole for own in kept for part in own], bool),
        crs=crs or features.crs,
        columns={
            field: [_one_value(values[row]) for row in rows]
            for field, values in features.columns.items()
        },
        row=np.array(rows, int),
        own_crs=features.crs,
    )


def _used_kinds(
    name: str, features: Features, kinds: Collection[str], progress: Progress
) -> set[str]:
    """Those wanted, or failing that those there are. Points are never used together with lines."""
    counts = Counter(part.kind for own in features.parts for part in own if not part.hole)
    if len(features.parts) and not counts:
        raise InputError(
            tr("{name} has no geometry. Choose a layer of points, lines or polygons.").format(
                name=name
            )
        )
    if empty := sum(not own for own in features.parts):
        progress.warn(
            tr("Features of {name} left out for having no geometry: {count:,}.").format(
                name=name, count=empty
            )
        )
    used = set(counts) & set(kinds) or set(counts)
    used = used - {"point"} or used
    texts = {
        "point": tr("{name} mixes kinds of geometry. Points left out: {count:,}."),
        "line": tr("{name} mixes kinds of geometry. Lines left out: {count:,}."),
        "polygon": tr("{name} mixes kinds of geometry. Polygons left out: {count:,}."),
    }
    for kind in sorted(set(counts) - used):
        progress.warn(texts[kind].format(name=name, count=counts[kind]))
    return used


def _projected(
    name: str,
    paths: list[np.ndarray],
    own_crs: str,
    crs: str,
    projector: Projector,
    progress: Progress,
) -> tuple[list[np.ndarray], str]:
    if not own_crs:
        raise InputError(
            tr(
                "{name} has no coordinate reference system. Set one in the layer's "
                "properties, or with 'Assign projection'."
            ).format(name=name)
        )
    xy = np.concatenate(paths)
    crs = crs or working_crs(xy, own_crs, projector, progress)
    xy = reproject(xy, own_crs, crs, projector, progress)
    if not np.isfinite(xy).all():
        raise InputError(
            tr(
                "Part of {name} cannot be placed on the map of the study area. Check its "
                "CRS, or clip it to the study area."
            ).format(name=name)
        )
    return np.split(xy, np.cumsum([len(path) for path in paths])[:-1]), crs


def _one_value(value: Any) -> Any:
    """A list or a mapping becomes text, so that it can be compared and sorted like any value."""
    value = value.tolist() if isinstance(value, np.ndarray) else value
    if isinstance(value, (list, tuple, dict)):
        return json.dumps(value, ensure_ascii=False, default=str)
    return value
