"""GIS files outside QGIS, through geopandas and whichever of pyogrio and Fiona it has."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...geometry.shapes import Part
from ...messages import InputError, tr
from ...progress import Progress
from ...reading.formats.frames import layer_names
from ...reading.formats.shapefiles import check_shapefile
from ...reading.headings import listed
from ...reading.layers.choosing import SAMPLE, cannot_open, choose_layer

_KINDS = {"Point": "point", "LineString": "line", "LinearRing": "line", "Polygon": "polygon"}


def read_layer(
    source: str | os.PathLike[str], name: str, kinds: Collection[str], progress: Progress
) -> Any:
    """A GeoDataFrame. As in QGIS, a layer may be named after the path: map.gpkg|layername=roads."""
    import geopandas

    file, _, layer = os.fspath(source).partition("|layername=")
    path = Path(file).expanduser()
    if not os.path.exists(path):
        raise cannot_open(name)
    check_shapefile(path)
    try:
        layers = layer_names(path)
        if layer and layer not in layers:
            raise InputError(
                tr("{file} has no layer '{layer}'. Its layers are: {layers}.").format(
                    file=path.name, layer=layer, layers=listed(layers)
                )
            )
        if not layer and len(layers) > 1:
            held = {own: _kinds_in(_read(path, own, SAMPLE)) for own in layers}
            layer = choose_layer(name, path, held, kinds, progress)
        frame = _read(path, layer or layers[0])
    except InputError:
        raise
    except (RuntimeError, ValueError, OSError, IndexError) as error:
        raise InputError(
            tr("{name} could not be read ({reason}). Check that the file is whole.").format(
                name=name, reason=error
            )
        ) from None
    if isinstance(frame, geopandas.GeoDataFrame):
        return frame
    return geopandas.GeoDataFrame(frame, geometry=[None] * len(frame))


def parts_of(shape: Any) -> Iterator[Part]:
    """The points, lines and rings of any shapely geometry."""
    if shape is None or shape.is_empty:
        return
    if shape.geom_type not in _KINDS:
        for member in shape.geoms:
            yield from parts_of(member)
        return
    rings = [shape.exterior, *shape.interiors] if shape.geom_type == "Polygon" else [shape]
    for number, ring in enumerate(rings):
        yield Part(_KINDS[shape.geom_type], ring.coords, number > 0)


def _kinds_in(frame: Any) -> set[str]:
    return {part.kind for shape in getattr(frame, "geometry", ()) for part in parts_of(shape)}


def _read(path: Path, layer: str, rows: int | None = None) -> Any:
    import geopandas

    try:
        return geopandas.read_file(path, layer=layer, rows=rows)
    except KeyError as error:
        if type(error).__name__ != "UnsupportedGeometryTypeError":
            raise
    # Fiona straightens curves, but refuses a layer that declares them. A view of it does not.
    import fiona

    fiona.supported_drivers.setdefault("OGR_VRT", "r")  # Before 1.9 it is listed by another name.
    with TemporaryDirectory() as folder:
        view = Path(folder, "layer.vrt")
        view.write_text(
            f'<OGRVRTDataSource><OGRVRTLayer name="{escape(layer)}">'
            f"<SrcDataSource>{escape(str(path.resolve()))}</SrcDataSource>"
            "<GeometryType>wkbUnknown</GeometryType></OGRVRTLayer></OGRVRTDataSource>",
            encoding="utf-8",
        )
        return geopandas.read_file(view, rows=rows)
