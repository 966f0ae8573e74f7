"""Whatever a Python function was given, as the arrays that the toolbox reads from layers."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...geometry.projection import Pyproj, reproject
from ...geometry.shapes import Part, Shapes, as_barriers, place
from ...messages import InputError, tr
from ...progress import Progress
from ...reading import import_source, reading_options
from ...reading.formats.frames import crs_text
from ...reading.pipeline import Imported
from .trajectories import fixes_of

_KINDS = {"Point": "point", "LineString": "line", "LinearRing": "line", "Polygon": "polygon"}


@dataclass(frozen=True)
class FrameShapes(Shapes):
    """`table` holds the same fields as `columns`, with their types. `own_crs` is the input's."""

    table: pd.DataFrame
    own_crs: str

    def take(self, features: np.ndarray) -> FrameShapes:
        return replace(super().take(features), table=self.table.iloc[features])


def read_fixes(fixes: Any, reading: dict[str, Any], progress: Progress, **keep: Any) -> Imported:
    """`keep` holds the `Options` that ask for more than the tracks."""
    if hasattr(fixes, "to_point_gdf"):
        fixes, animals = fixes_of(fixes, reading.get("id_field", ""), progress)
        reading = {**reading, "id_field": animals}
    if not isinstance(fixes, (str, os.PathLike, pd.DataFrame)):
        raise InputError(
            tr(
                "The fixes must be a path, a DataFrame, a GeoDataFrame or a MovingPandas "
                "collection, and not a {kind}."
            ).format(kind=type(fixes).__name__)
        )
    return import_source(fixes, replace(reading_options(reading), **keep), progress)


def read_shapes(source: Any, name: str, crs: str, progress: Progress) -> FrameShapes:
    """The input `name` in `crs`, or in a metric CRS chosen for it."""
    frame = _frame(source, name)
    features = [list(_parts(shape)) for shape in frame.geometry]
    own_crs = "" if frame.crs is None else crs_text(frame.crs)
    parts = [[part for _, part in feature] for feature in features]
    placed = place(name, parts, own_crs, crs, Pyproj(), progress)
    table = pd.DataFrame(frame).drop(columns=frame.geometry.name).rename(columns=str)
    table = table.iloc[[row for row, feature in enumerate(features) if feature]]
    columns = {
        field: values.astype(object).where(values.notna(), None).tolist()
        for field, values in table.items()
    }
    kind = next((feature[0][0] for feature in features if feature), "line")
    return FrameShapes(kind, *placed, columns, table, own_crs)


def read_barriers(
    source: Any, crs: str, progress: Progress, *, keep_rejected: bool = False
) -> FrameShapes:
    """Lines, or the outlines of polygons, less the rejected rows unless `keep_rejected`."""
    return as_barriers(read_shapes(source, "BARRIERS", crs, progress), progress, keep_rejected)


def read_extent(extent: Sequence[float], shapes: FrameShapes) -> Sequence[float]:
    """West, south, east and north in the CRS of an input, as a box in its working CRS."""
    if len(extent) != 4:
        raise InputError(tr("EXTENT must be four numbers: west, south, east and north."))
    x, y = np.meshgrid(np.linspace(extent[0], extent[2], 9), np.linspace(extent[1], extent[3], 9))
    xy = reproject(np.column_stack([x.ravel(), y.ravel()]), shapes.own_crs, shapes.crs, Pyproj())
    return [*xy.min(axis=0), *xy.max(axis=0)]


def _frame(source: Any, name: str) -> Any:
    import geopandas

    if isinstance(source, (str, os.PathLike)):
        try:
            return geopandas.read_file(Path(source))
        except (RuntimeError, ValueError, OSError):
            raise InputError(
                tr("The layer given as {name} could not be opened. Check that it exists.").format(
                    name=name
                )
            ) from None
    if isinstance(source, geopandas.GeoSeries):
        return geopandas.GeoDataFrame(geometry=source)
    frame = source if isinstance(source, pd.DataFrame) else getattr(source, "lines", None)
    if not isinstance(frame, geopandas.GeoDataFrame):
        raise InputError(
            tr(
                "{name} must be a path, a GeoDataFrame or a result with lines, not a {kind}."
            ).format(name=name, kind=type(source).__name__)
        )
    return frame


def _parts(shape: Any) -> Iterator[tuple[str, Part]]:
    if shape is None or shape.is_empty:
        return
    if shape.geom_type not in _KINDS:
        for member in shape.geoms:
            yield from _parts(member)
        return
    rings = [shape.exterior, *shape.interiors] if shape.geom_type == "Polygon" else [shape]
    for number, ring in enumerate(rings):
        yield _KINDS[shape.geom_type], (ring.coords, number > 0)
