"""Writes a table in the vector formats other than GeoPackage."""

from __future__ import annotations

import csv
import re
import secrets
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorFileWriter

from ....core.messages import tr
from ....core.progress import Progress
from .gdal_calls import checked
from .geopackage import write_staged
from .table import NO_GEOMETRY, Table

# What a spreadsheet would run as a formula. A signed number is none.
_FORMULA = re.compile(r"[=@\t\r]|[+-](?![\d.,]*([eE][+-]?\d+)?$)")
_OPTIONS = {
    "ESRI Shapefile": ["-lco", "ENCODING=UTF-8"],
    "GPX": ["-dsco", "GPX_USE_EXTENSIONS=YES", "-t_srs", "EPSG:4326"],
}


def driver_for(path: Path) -> str:
    """GDAL's name for the format of a vector file, or "" if it has none."""
    driver = QgsVectorFileWriter.driverForExtension(path.suffix.lower())
    # LIBKML takes minutes for what KML writes in a second, and cannot be cancelled meanwhile.
    return "KML" if path.suffix.lower() == ".kml" else driver


def write_vector_file(
    path: Path, name: str, table: Table, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> None:
    driver = driver_for(path)
    if driver in ("CSV", "XLSX", "ODS") and table.geometry != NO_GEOMETRY:
        table = table.with_columns(table.columns + table.geometry_columns())
        progress.info(
            tr("The coordinates in the table {name} are in {crs}.").format(
                name=name, crs=crs.authid() or crs.toProj()
            )
        )
    if driver == "CSV":
        _write_csv(path, table, progress)
        return
    if driver == "ESRI Shapefile":
        # It has no field for a date with a time.
        table = table.with_columns(
            [replace(c, kind="text") if c.kind == "datetime" else c for c in table.columns]
        )
    options = ["-f", driver, *_OPTIONS.get(driver, [])]
    if driver == "GeoJSON" and crs.isValid() and not crs.authid().startswith("EPSG:"):
        # It can name a CRS only by its code.
        options += ["-t_srs", "EPSG:4326"]
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "source.gpkg"
        write_staged(source, "source", table, crs, progress.part(0, 0.3))
        # The shapefile driver reports a full disk. Some others ignore it, or crash.
        place = nullcontext(str(path)) if driver == "ESRI Shapefile" else _via_memory(path)
        with place as target, checked(progress.part(0.3, 1)) as callback:
            gdal.VectorTranslate(
                target, str(source), options=options, layerName=name, callback=callback
            )


@contextmanager
def _via_memory(path: Path) -> Iterator[str]:
    """A name in GDAL's memory. What is written there, with its companions, is saved at `path`."""
    folder = f"/vsimem/{secrets.token_hex(8)}"
    try:
        yield f"{folder}/{path.name}"
        for name in gdal.ReadDir(folder):
            with path.with_name(name).open("wb") as file:
                source = gdal.VSIFOpenL(f"{folder}/{name}", "rb")
                try:
                    while block := gdal.VSIFReadL(1, 1 << 24, source):
                        file.write(block)
                finally:
                    gdal.VSIFCloseL(source)
    finally:
        for name in gdal.ReadDir(folder) or []:
            gdal.Unlink(f"{folder}/{name}")


def _write_csv(path: Path, table: Table, progress: Progress) -> None:
    guarded: set[str] = set()

    def as_text(values: list[Any]) -> list[Any]:
        formulas = {text for text in set(values) if text and _FORMULA.match(text)}
        guarded.update(formulas)
        return [f"'{text}" if text in formulas else text for text in values]

    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(as_text([column.name for column in table.columns]))
        for rows in table.batches(progress):
            columns = [
                as_text(column.batch(rows)) if column.kind == "text" else column.batch(rows)
                for column in table.columns
            ]
            writer.writerows(zip(*columns))
    if guarded:
        progress.info(
            tr(
                "In the CSV file, text such as {text} has an apostrophe in front, so that a "
                "spreadsheet does not run it as a formula."
            ).format(text=min(guarded))
        )
