"""Explain barriers, in Python."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from ..messages import tr
from ..planning.causes import explaining
from ..planning.causes.cutting import UNEXPLAINED
from ..progress import Progress
from .parts.call import calling
from .parts.frames import to_geodataframe
from .parts.inputs import read_barriers, read_shapes
from .parts.raster_source import open_raster
from .parts.results import Result, draw_classes
from .parts.signatures import Layer, documented

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False, eq=False)
class Causes(Result):
    """The result of `explain_barriers`. `lines` holds the stretches, each with its `cause`."""

    lines: GeoDataFrame

    def _overview(self) -> pd.DataFrame:
        return self.lines[["line", "cause", "detail", "length_m"]]

    def _draw(self, ax: Axes) -> None:
        cause = self.lines["cause"]
        longest = self.lines.groupby("cause")["length_m"].sum().nlargest(9).index
        pens = {name: (cause == name, f"C{n}", 2.0) for n, name in enumerate(longest)}
        pens[tr("Other")] = (~cause.isin([*longest, UNEXPLAINED]), "#8a949b", 1.0)
        pens[UNEXPLAINED] = (cause == UNEXPLAINED, "#ff00c8", 4.0)
        draw_classes(ax, self.lines, pens)


@documented
def explain_barriers(
    barriers: Layer,
    known: Layer | Sequence[Layer] | Mapping[str, Layer] | None = None,
    *,
    name_field: str = "",
    dem: str | os.PathLike[str] | None = None,
    land_cover: str | os.PathLike[str] | None = None,
    class_names: Mapping[int, str] | None = None,
    reach: float | None = None,
    reviewed: Layer | None = None,
    progress: Progress | bool | None = None,
) -> Causes:
    """Cut found lines into stretches, and give each its likely cause, or call it unexplained.

    The result's `lines` has each stretch's `cause`, and says it in words in `detail`. Those that
    are unexplained are on no map: visit them first.

    known        a layer of roads, rivers, fences or lakes, a list of them, or a dict by name
    name_field   the field that names the known lines; by default `name`
    dem          the path of a raster of heights in metres
    land_cover   the path of a raster of classes
    class_names  such as {23: "forest"}; by default from a .qml or .aux.xml beside the raster
    reach        how far from a line its cause may lie, in metres; by default 1.5 step scales.
                 Raise it for shy animals or a rough map
    reviewed     an earlier result, whose `review` and `note` are carried over

    >>> import trackbarriers as tb
    >>> roads = tb.example_study().roads
    >>> seen = roads[["geometry"]].set_geometry(roads.translate(30, 0))
    >>> set(tb.explain_barriers(seen, roads, reach=200).lines["cause"])
    {'road'}
    """
    with calling(tr("Explain barriers"), progress) as call:
        reading = call.progress.still()
        shapes = read_barriers(barriers, "", reading, keep_rejected=True, overlaps="keep")
        maps = [
            (name, read_shapes(layer, "KNOWN", shapes.crs, reading))
            for name, layer in _named(known)
        ]
        earlier = []
        if reviewed is not None:
            earlier.append(read_shapes(reviewed, "REVIEWED", shapes.crs, reading))
            earlier[0].column("review")
        with open_raster(dem, "DEM") as heights, open_raster(land_cover, "LAND_COVER") as cover:
            if cover is not None and class_names is not None:
                cover = cover._replace(legend=class_names)
            result = explaining.explain_barriers(
                shapes,
                maps,
                name_field=name_field,
                dem=heights,
                land_cover=cover,
                reach=reach,
                earlier=earlier,
                progress=call.progress,
            )
    own = shapes.table[[name for name in shapes.table if name.lower() not in result.replaced]]
    copied = own.reset_index(drop=True).reindex(result.feature)
    return Causes(call.since(0), call.log, to_geodataframe(result.lines, shapes.crs, copied))


def _named(known: Any) -> list[tuple[str, Any]]:
    if isinstance(known, Mapping):
        return [(str(name), layer) for name, layer in known.items()]
    layers = [] if known is None else known if isinstance(known, (list, tuple)) else [known]
    return [
        (Path(layer).stem if isinstance(layer, (str, os.PathLike)) else tr("known line"), layer)
        for layer in layers
    ]
