"""Whatever a Python function was given, as the arrays that the toolbox reads from layers."""

from __future__ import annotations

import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...geometry.extents import working_extent
from ...geometry.projection import Pyproj
from ...geometry.shapes import Shapes
from ...messages import InputError, tr
from ...progress import Progress
from ...reading import import_source, reading_options
from ...reading.barriers.cleaning import clean_barriers
from ...reading.formats.frames import crs_text
from ...reading.layers.drawings import is_drawing, read_drawing
from ...reading.layers.features import LINES, Features, place
from ...reading.pipeline import Imported
from .layer_files import parts_of, read_layer
from .trajectories import fixes_of


@dataclass(frozen=True)
class FrameShapes(Shapes):
    """`table` holds the same fields as `columns`, with their types."""

    table: pd.DataFrame = field(default_factory=pd.DataFrame)

    def take(self, features: np.ndarray) -> FrameShapes:
        return replace(super().take(features), table=self.table.iloc[features])

    def without(self, names: Collection[str]) -> FrameShapes:
        return replace(super().without(names), table=self.table.drop(columns=list(names)))


def read_fixes(fixes: Any, reading: Mapping[str, Any], progress: Progress, **keep: Any) -> Imported:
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
    return import_source(fixes, replace(reading_options(dict(reading)), **keep), progress)


def read_shapes(
    source: Any, name: str, crs: str, progress: Progress, kinds: Collection[str] = LINES
) -> FrameShapes:
    """The input `name` as drawn, in `crs` or in a metric CRS chosen for it.

    `kinds` are those to keep of a file that holds several kinds of geometry.
    """
    is_path = isinstance(source, (str, os.PathLike))
    if is_path and is_drawing(Path(source)):
        features = read_drawing(Path(source), progress.part(0, 0.9))
        table = pd.DataFrame(features.columns, index=range(len(features.parts)))
    else:
        frame = read_layer(source, name, kinds, progress) if is_path else _frame(source, name)
        table = pd.DataFrame(frame).drop(columns=frame.geometry.name).rename(columns=str)
        features = Features(
            [list(parts_of(shape)) for shape in frame.geometry],
            "" if frame.crs is None else crs_text(frame.crs),
            {
                heading: values.astype(object).where(values.notna(), None).tolist()
                for heading, values in table.items()
            },
        )
    shapes = place(name, features, crs, kinds, Pyproj(), progress.part(0.9, 1))
    return FrameShapes(**vars(shapes), table=table.iloc[shapes.row])


def read_barriers(
    source: Any, crs: str, progress: Progress, name: str = "BARRIERS", **settings: Any
) -> FrameShapes:
    """The input `name` as clean barriers. `settings` are those of `clean_barriers`."""
    shapes = read_shapes(source, name, crs, progress.part(0, 0.5))
    return clean_barriers(shapes, progress.part(0.5, 1), name, **settings)


def read_extent(extent: Sequence[float], shapes: FrameShapes) -> Sequence[float]:
    """West, south, east and north in the CRS of an input, as a box in its working CRS."""
    if len(extent) != 4:
        raise InputError(tr("EXTENT must be four numbers: west, south, east and north."))
    return working_extent(extent, shapes.own_crs, shapes.crs, Pyproj()).ravel().tolist()


def _frame(source: Any, name: str) -> Any:
    import geopandas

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
