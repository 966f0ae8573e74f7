"""Parquet and Excel 97 files, by whichever of GDAL and pandas' helpers is installed."""

from __future__ import annotations

import json
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import pandas as pd

from ...messages import InputError, tr
from ...progress import Progress
from ..columns.coordinates import with_points
from ..columns.position_columns import Position
from ..limits import check_rows
from ..table import CHUNK_ROWS, Options, Table
from .encoding import mended
from .frames import frame_table
from .sheets import Row, Sheet, sheet_tables


def has_gdal_driver(name: str) -> bool:
    try:
        from osgeo import ogr
    except ImportError:
        return False
    return ogr.GetDriverByName(name) is not None


def parquet_table(path: Path, name: str) -> Table:
    """A Parquet or GeoParquet file, through pyarrow."""
    try:
        from pyarrow import ArrowException, parquet
    except ImportError:
        raise InputError(
            tr(
                "This is a Parquet file, and nothing here can read one: that takes the Python "
                "package pyarrow, or a QGIS that opens Parquet as a layer. Save the table as CSV "
                "or GeoPackage from the program that made it."
            )
        ) from None
    try:
        with parquet.ParquetFile(path) as file:
            check_rows(file.metadata.num_rows)
            content = file.read()
        frame = content.to_pandas()
    except ArrowException as error:
        raise InputError(
            tr(
                "The Parquet file cannot be read ({reason}). Copy it again, or save it as CSV."
            ).format(reason=error)
        ) from None
    about = json.loads((content.schema.metadata or {}).get(b"geo", "{}"))
    column = about.get("primary_column")
    if column not in frame.columns:
        return frame_table(frame, name)
    crs = about["columns"][column].get("crs", "EPSG:4326")
    return _with_geometry(frame, name, column, crs)


def _with_geometry(frame: pd.DataFrame, name: str, column: str, crs: Any) -> Table:
    """Without geopandas, which would load pyproj into QGIS."""
    from shapely import wkb

    def text(shape: Any) -> str:
        if isinstance(shape, dict):  # GeoArrow's own form of a point.
            return f"POINT ({shape['x']!r} {shape['y']!r})"
        return wkb.loads(shape).wkt if isinstance(shape, bytes) else ""

    if isinstance(crs, dict):
        code = crs.get("id", {})
        crs = f"{code['authority']}:{code['code']}" if code else ""
    table = frame_table(frame.assign(**{column: list(map(text, frame[column]))}), name)
    index = list(table.header).index(column)
    position = Position(index, index)
    return with_points(table, position, "EPSG:4326" if crs == "OGC:CRS84" else crs or "")


def old_workbook_tables(path: Path, name: str, options: Options, progress: Progress) -> list[Table]:
    """The sheets of an .xls file, which have at most 65,536 rows each."""
    if find_spec("xlrd"):
        rows = _by_xlrd(path)
    elif has_gdal_driver("XLS"):
        rows = _by_gdal(path, progress)
    else:
        raise InputError(
            tr(
                "This is an Excel 97 workbook (.xls), and nothing here can read one: that takes "
                "the Python package xlrd, or a GDAL built for it. Save it as .xlsx in Excel."
            )
        )
    sheets = {title: _sheet(own) for title, own in rows.items() if options.sheet in ("", title)}
    return sheet_tables(sheets, name, progress)


def _sheet(rows: list[list[str]]) -> Sheet:
    def batches(progress: Progress) -> Iterator[list[Row]]:
        for batch in progress.batches(len(rows), CHUNK_ROWS):
            yield list(enumerate(rows[batch], batch.start + 1))

    return batches


def _by_xlrd(path: Path) -> dict[str, list[list[str]]]:
    try:
        frames = pd.read_excel(
            path, None, header=None, dtype=object, na_filter=False, engine="xlrd"
        )
    except Exception:  # xlrd raises whatever it happens to run into.
        raise _closed_workbook() from None
    return {str(title): frame.astype(str).to_numpy().tolist() for title, frame in frames.items()}


def _by_gdal(path: Path, progress: Progress) -> dict[str, list[list[str]]]:
    from osgeo import gdal

    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLS"])
    except RuntimeError:
        book = None
    finally:
        gdal.PopErrorHandler()
    if book is None:
        raise _closed_workbook()
    sheets = {}
    for layer in map(book.GetLayer, range(book.GetLayerCount())):
        names = [field.GetName() for field in layer.schema]
        # GDAL takes the first row for headings if it looks like some, and else numbers the columns.
        rows = [] if all(own == f"Field{i + 1}" for i, own in enumerate(names)) else [names]
        for feature in layer:
            progress(0)
            rows.append([mended(feature.GetFieldAsString(i)) for i in range(len(names))])
        sheets[layer.GetName()] = rows
    return sheets


def _closed_workbook() -> InputError:
    return InputError(
        tr(
            "The workbook cannot be opened: it has a password, is incomplete, or is of a kind "
            "that cannot be read here. Open it in Excel, and save it as .xlsx with no password."
        )
    )
