"""Writes tables as layers of a GeoPackage, new or existing.

GDAL lays out each empty layer. The rows go in through SQLite itself, which is several times faster
and, unlike GDAL, leaves no trace of a transaction that is rolled back.
"""

from __future__ import annotations

import sqlite3
import struct
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.messages import tr
from ....core.progress import Progress
from ....core.results import unused_name
from .gdal_calls import checked, spatial_reference
from .index_triggers import copy_triggers
from .spatial_index import fill_index
from .sql import Values, insert, insert_columns, quoted, select
from .table import NO_GEOMETRY, Table

_LOCK_WAIT_SECONDS = 1.5
# A new file of more rows gets large pages, which are faster to write.
_LARGE = 100_000
# The tables in which a GeoPackage describes its layers.
_REGISTERS = ("gpkg_contents", "gpkg_geometry_columns", "gpkg_ogr_contents", "gpkg_extensions")
_NOTES = ("gpkg_data_columns", "gpkg_metadata_reference")

_OGR_TYPES = {
    "boolean": ogr.OFTInteger,
    "integer": ogr.OFTInteger,
    "long": ogr.OFTInteger64,
    "real": ogr.OFTReal,
    "binary": ogr.OFTBinary,
    "date": ogr.OFTDate,
    "datetime": ogr.OFTDateTime,
}


def is_geopackage(path: Path) -> bool:
    with suppress(OSError), checked():
        driver = gdal.IdentifyDriver(str(path)) if path.is_file() else None
        return driver is not None and driver.ShortName == "GPKG"
    return False


def layer_names(path: Path) -> list[str]:
    """The vector layers of a GeoPackage, then its plain tables, as GDAL orders them."""
    with _connect(path) as database:
        query = (
            "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes') "
            "AND table_name != 'layer_styles' ORDER BY data_type DESC, rowid"
        )
        return [name for (name,) in database.execute(query)]


def leave_as_one_file(path: Path) -> None:
    """Turn off the write-ahead log, which QGIS leaves on and which fails in a read-only folder."""
    with suppress(OSError), _connect(path) as database:
        database.execute("PRAGMA busy_timeout = 0")
        database.execute("PRAGMA journal_mode = DELETE")


def _create(path: Path) -> None:
    with checked():
        gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)


@contextmanager
def transaction(path: Path) -> Iterator[sqlite3.Connection]:
    """Change a GeoPackage in place, if the block ends well. Programs that have it open are safe."""
    with _connect(path) as database:
        database.execute("BEGIN EXCLUSIVE")
        try:
            with database:
                yield database
        except BaseException:
            # After a failed write, SQLite puts the old pages back only when it next reads.
            with suppress(sqlite3.Error):
                database.execute("PRAGMA schema_version")
            raise


def write_layer(
    database: sqlite3.Connection,
    name: str,
    table: Table,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> None:
    """Add a layer within a `transaction`, in place of any that has the same name."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "template.gpkg"
        _create(path)
        with checked():
            _lay_out(path, name, table, crs)
        with _connect(path) as template, _as_os_error():
            _drop_layer(database, name)
            _copy_layout(template, database, name)
            _insert_rows(database, name, table, progress)
            # They come last, since they call functions that only GDAL has.
            copy_triggers(template, database, name)


def write_staged(
    path: Path, name: str, table: Table, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> None:
    """Add a layer to a file that nothing else uses, which is created if need be."""
    is_new = not path.exists()
    if is_new:
        _create(path)
    with _connect(path) as database:
        if is_new and len(table) > _LARGE:
            database.executescript("PRAGMA page_size = 32768; VACUUM")
        # A failure needs no undoing, since the file is then thrown away.
        database.executescript("PRAGMA journal_mode = OFF; BEGIN")
        write_layer(database, name, table, crs, progress)
        database.commit()


@contextmanager
def _as_os_error() -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise OSError(str(error)) from error


@contextmanager
def _connect(path: Path) -> Iterator[sqlite3.Connection]:
    with _as_os_error():
        database = sqlite3.connect(path, timeout=_LOCK_WAIT_SECONDS, isolation_level=None)
        with closing(database):
            database.row_factory = sqlite3.Row
            yield database


def _lay_out(path: Path, name: str, table: Table, crs: QgsCoordinateReferenceSystem) -> None:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
    # A field copied from another GeoPackage may be called fid.
    taken = {column.name.lower() for column in table.columns}
    options = [f"FID={unused_name('fid', taken)}"]
    geometry = getattr(ogr, "wkbNone" if table.geometry == NO_GEOMETRY else f"wkb{table.geometry}")
    layer = dataset.CreateLayer(name, spatial_reference(crs), geometry, options)
    for column in table.columns:
        field = ogr.FieldDefn(column.name, _OGR_TYPES.get(column.kind, ogr.OFTString))
        if column.kind == "boolean":
            field.SetSubType(ogr.OFSTBoolean)
        layer.CreateField(field)


def _drop_layer(database: sqlite3.Connection, name: str) -> None:
    for entry in select(database, "gpkg_contents", table_name=name):
        if entry["data_type"] not in ("features", "attributes"):
            raise OSError(tr("it holds a raster called {name}").format(name=name))
        for table in (*_index_of(database, name), name):
            database.execute(f"DROP TABLE IF EXISTS {quoted(table)}")
        for register in (*_NOTES, *reversed(_REGISTERS)):
            if select(database, register, table_name=name):
                delete = f"DELETE FROM {register} WHERE table_name = ? COLLATE NOCASE"  # nosec B608
                database.execute(delete, [name])


def _copy_layout(template: sqlite3.Connection, database: sqlite3.Connection, name: str) -> None:
    absent = [one for one in _REGISTERS if not select(database, "sqlite_master", name=one)]
    for wanted in (*absent, name, *_index_of(template, name)):
        for entry in select(template, "sqlite_master", name=wanted):
            database.execute(entry["sql"])
    for register in _REGISTERS:
        for row in select(template, register, table_name=name):
            for system in select(template, "gpkg_spatial_ref_sys", srs_id=row.get("srs_id")):
                row["srs_id"] = _register_crs(database, system)
            insert(database, register, row)


def _register_crs(database: sqlite3.Connection, system: dict[str, Any]) -> int:
    """The number by which a GeoPackage knows a CRS, which is added if it is new."""
    known = select(database, "gpkg_spatial_ref_sys")
    coded = system["organization"].upper() != "NONE" or system["srs_id"] <= 0
    keys = ("organization", "organization_coordsys_id") if coded else ("definition",)
    for other in known:
        if all(other[key] == system[key] for key in keys):
            return other["srs_id"]
    # The two files may differ in their optional columns.
    row: dict[str, Any] = {
        key: system.get(key, None if key == "epoch" else "undefined") for key in known[0]
    }
    numbers = [other["srs_id"] for other in known]
    if row["srs_id"] in numbers:
        row["srs_id"] = max(*numbers, 100_000) + 1
    insert(database, "gpkg_spatial_ref_sys", row)
    return row["srs_id"]


def _insert_rows(database: sqlite3.Connection, name: str, table: Table, progress: Progress) -> None:
    geometries = select(database, "gpkg_geometry_columns", table_name=name)
    headers = [struct.pack("<2sBBi", b"GP", 0, 1, column["srs_id"]) for column in geometries]
    # The rows number themselves from 1.
    names = [column["column_name"] for column in geometries] + [c.name for c in table.columns]
    for rows in table.batches(progress.part(0, 0.8)):
        columns: list[Values] = [table.wkb_for_sqlite(rows, header) for header in headers]
        columns += [column.for_sqlite(rows) for column in table.columns]
        insert_columns(database, name, names, columns)
    for index in _index_of(database, name):
        fill_index(database, index, table.boxes(), progress.part(0.8, 1))
    database.execute(
        "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [len(table), name]
    )
    database.execute(
        "UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ? WHERE table_name = ?",
        [*(table.extent() or (None,) * 4), name],
    )


def _index_of(database: sqlite3.Connection, name: str) -> list[str]:
    """The table that holds a layer's spatial index, if it has one."""
    found = select(database, "gpkg_extensions", table_name=name, extension_name="gpkg_rtree_index")
    return [f"rtree_{row['table_name']}_{row['column_name']}" for row in found]
