"""Checks that a shapefile is whole: GDAL reads what there is of a cut one, without a word."""

from __future__ import annotations

import struct
from pathlib import Path

from ...messages import InputError, tr


def check_shapefile(path: Path) -> None:
    """Any other kind of file passes."""
    if path.suffix.lower() != ".shp" or not path.is_file():
        return
    for suffix in (".shp", ".shx", ".dbf"):
        spellings = (path.with_suffix(suffix), path.with_suffix(suffix.upper()))
        part = next(filter(Path.is_file, spellings), None)
        if part is None and suffix == ".shx":
            raise InputError(
                tr(
                    "The shapefile cannot be opened without {file}. Keep its .shp, .shx, .dbf and "
                    ".prj files together in one folder."
                ).format(file=spellings[0].name)
            )
        if part is not None and part.stat().st_size < _declared_size(part):
            raise InputError(
                tr("{file} is cut short (truncated). Download or copy the shapefile again.").format(
                    file=part.name
                )
            )


def check_attributes(path: Path) -> None:
    """Lines can do without a .dbf, but fixes cannot."""
    spellings = (path.with_suffix(".dbf"), path.with_suffix(".DBF"))
    if path.suffix.lower() == ".shp" and not any(map(Path.is_file, spellings)):
        raise InputError(
            tr(
                "The shapefile lacks {file}, which holds the animals and the times. Keep its .shp, "
                ".shx, .dbf and .prj files together in one folder."
            ).format(file=spellings[0].name)
        )


def _declared_size(part: Path) -> int:
    with part.open("rb") as file:
        head = file.read(28).ljust(28, b"\xff")
    if part.suffix.lower() == ".dbf":
        rows, header_size, row_size = struct.unpack_from("<IHH", head, 4)
        return int(header_size + rows * row_size)
    return 2 * int.from_bytes(head[24:], "big")
