"""A path to its tables: a file of any kind that can be read, an archive, or a folder."""

from __future__ import annotations

import gzip
import os
import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import IO, Callable

from ...messages import InputError, tr
from ...progress import Progress
from ..limits import MAX_NESTING, check_files, check_size
from ..table import NotTracks, Options, Table
from .delimited import delimited_table
from .gpx import gpx_table
from .kml import kml_table
from .other_tables import has_gdal_driver, old_workbook_tables, parquet_table
from .shapefiles import check_attributes, check_shapefile
from .signatures import refuse_other_formats
from .spreadsheet import WORKBOOK, workbook_tables

LayerOpener = Callable[[Path, str], list[Table]]

LAYER_SUFFIXES = frozenset(
    {".gpkg", ".shp", ".geojson", ".json", ".gml", ".fgb", ".sqlite", ".ods"}
    | {".dbf", ".mif", ".vrt", ".geojsonl", ".db"}
)
SIDECAR_SUFFIXES = frozenset(
    {".dbf", ".shx", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qmd", ".qml", ".csvt"}
    | {".gpkg-wal", ".gpkg-shm", ".vrt"}
)
# Documents and scripts, by their suffix or by the usual names.
_DOCUMENT = re.compile(
    r".*\.(md|markdown|rst|rmd|adoc|rtf|tex|bib|ris|cff|r|py)"
    r"|(.*[\W_])?(read.?me|les.?meg|licen[cs]e|citation|changelog)([\W_].*)?\.txt"
    r"|read.?me|licen[cs]e|citation|changelog",
    re.IGNORECASE,
)
_DATABASE_OR_MAPINFO = (b"SQLite format 3", b"!table")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def is_read_directly(path: Path) -> bool:
    """Whether a path is a table, archive or folder, which is read better here than as a layer."""
    try:
        if path.is_dir():
            return path.suffix.lower() != ".gdb"
        return path.is_file() and path.suffix.lower() not in LAYER_SUFFIXES
    except (OSError, ValueError):  # The source of a layer need not be a possible path.
        return False


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Put the name of the file before any message, and turn the system's errors into messages."""
    try:
        try:
            yield
        except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError):
            raise InputError(
                tr("The file is damaged or cut short (truncated). Download or copy it again.")
            ) from None
        except OSError as error:
            raise InputError(
                tr(
                    "The file could not be read ({reason}). Check the path, and close the file in "
                    "other programs."
                ).format(reason=error.strerror or error)
            ) from None
    except InputError as error:
        if not getattr(error, "is_named", False):
            error.args = (f"{name}: {error}",)
            vars(error)["is_named"] = True
        raise


class Files(ExitStack):
    """Opens tables, and on leaving removes whatever it had to unpack.

    Among several files, those that hold no tracks are `passed_over`.
    """

    def __init__(self, options: Options, open_layers: LayerOpener, progress: Progress) -> None:
        super().__init__()
        self.passed_over: list[NotTracks] = []
        self._options, self._open_layers, self._progress = options, open_layers, progress
        self._files = self._bytes = 0

    def tables(self, path: Path, name: str = "", depth: int = 0) -> list[Table]:
        """A table's name is its path below the one that the user chose, without the suffix."""
        with reading(f"{name}{path.suffix}" if name else path.name or str(path)):
            self._progress(0)
            if path.is_dir():
                return self._folder(path, name, depth)
            size = path.stat().st_size
            if not size or not path.is_file():
                raise NotTracks(tr("The file is empty."))
            self._bytes += size
            check_size(self._bytes)
            tables = self._file(path, name, depth)
        own_name = name or path.stem
        return [replace(t, suffix=path.suffix) if t.name == own_name else t for t in tables]

    def _folder(self, folder: Path, name: str, depth: int) -> list[Table]:
        paths = []
        for parent, folders, files in os.walk(folder):
            self._progress(0)
            folders[:] = [child for child in folders if not _is_hidden(child)]
            self._files += len(files) + len(folders)
            check_files(self._files)
            paths += [Path(parent, file) for file in files if not _is_hidden(file)]
        tables = []
        for path in sorted(paths):
            if path.suffix.lower() not in SIDECAR_SUFFIXES:
                inner = path.relative_to(folder).with_suffix("").as_posix()
                inner = f"{name}/{inner}" if name else inner
                try:
                    with reading(inner + path.suffix):
                        _refuse_documents(path)
                    tables += self.tables(path, inner, depth)
                except NotTracks as error:
                    self.passed_over.append(error)
        return tables

    def _file(self, path: Path, name: str, depth: int) -> list[Table]:
        with path.open("rb") as file:
            head = file.read(4096)
        own_name, suffix = name or path.stem, path.suffix.lower()
        refuse_other_formats(head)
        if head.startswith(_OLD_OFFICE):
            if suffix in (".doc", ".ppt", ".msg"):
                raise _office_document()
            return old_workbook_tables(path, own_name, self._options, self._progress)
        if head.startswith(b"PAR1"):
            if find_spec("pyarrow") or not has_gdal_driver("Parquet"):
                return [parquet_table(path, own_name)]
            return self._open_layers(path, own_name)
        if suffix == ".json" and b'"Feature' not in head:
            raise NotTracks(tr("This JSON file is not GeoJSON. Export the fixes as CSV."))
        if suffix in LAYER_SUFFIXES or head.startswith(_DATABASE_OR_MAPINFO):
            check_shapefile(path)
            check_attributes(path)
            return self._open_layers(path, own_name)
        if head.startswith(b"\x1f\x8b"):
            folder = self._scratch(depth)
            target = folder / _safe_name(path.stem if suffix == ".gz" else path.name)
            with path.open("rb") as packed, gzip.open(packed) as source:
                self._unpack(source, target, packed.tell)  # type: ignore[arg-type]
            return self.tables(target, own_name.removesuffix(target.suffix), depth + 1)
        if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            return self._zip(path, name, depth)
        text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
        if re.match(rb"<(\?xml|!doctype|!--|html|(\w+:)?(gpx|kml))", text):
            if suffix == ".kml" or re.search(rb"<(\w+:)?kml", text):
                return [kml_table(path, own_name, self._options, self._progress)]
            if suffix == ".gpx" or re.search(rb"<(\w+:)?gpx", text):
                return [gpx_table(path, own_name, self._options, self._progress)]
            raise NotTracks(
                tr(
                    "This is a web page or other XML, not a table of fixes. If it was downloaded, "
                    "the site may have sent a login or licence page in place of the data."
                )
            )
        return [delimited_table(path, own_name, self._options, self._progress)]

    def _zip(self, path: Path, name: str, depth: int) -> list[Table]:
        try:
            archive = self.enter_context(zipfile.ZipFile(path))
            members = [member for member in archive.infolist() if not member.is_dir()]
            check_files(len(members))
            check_size(sum(member.file_size for member in members), path.stat().st_size)
            if WORKBOOK in archive.namelist():
                return workbook_tables(
                    archive, name or path.stem, self._options.sheet, self._progress
                )
            if "[Content_Types].xml" in archive.namelist():
                raise _office_document(is_workbook="xl/workbook.bin" in archive.namelist())
            if path.suffix.lower() == ".kmz":  # The rest are icons.
                members = [own for own in members if own.filename.lower().endswith(".kml")]
            folder = self._scratch(depth)
            for member in members:
                parts = [part for part in re.split(r"[/\\]", member.filename) if part.strip(".")]
                target = folder.joinpath(*map(_safe_name, parts or ["_"]))
                while target.exists():
                    target = target.with_name(f"{target.stem}_{target.suffix}")
                with archive.open(member) as source:
                    self._unpack(source, target, lambda: path.stat().st_size)
        except (RuntimeError, NotImplementedError, UnicodeError):
            raise cannot_unpack() from None
        tables = self._folder(folder, name, depth + 1)
        if path.suffix.lower() == ".kmz" and len(tables) == 1:  # Its own name is always doc.kml.
            return [replace(tables[0], name=name or path.stem)]
        return tables

    def _scratch(self, depth: int) -> Path:
        if depth >= MAX_NESTING:
            raise InputError(
                tr("Archives are nested deeper than the limit of {limit}. Unpack them.").format(
                    limit=MAX_NESTING
                )
            )
        folder = tempfile.mkdtemp(prefix="trackbarriers-")
        self.callback(shutil.rmtree, folder, ignore_errors=True)
        return Path(folder)

    def _unpack(self, source: IO[bytes], target: Path, packed_size: Callable[[], int]) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        with target.open("wb") as file:
            while block := source.read(1 << 22):
                self._progress(0)
                file.write(block)
                check_size(file.tell(), packed_size())
                check_size(self._bytes + file.tell())


def cannot_unpack() -> InputError:
    return InputError(
        tr(
            "The archive has a password, or is packed in a way that cannot be read here. "
            "Unpack it yourself and choose the files."
        )
    )


def _office_document(is_workbook: bool = False) -> InputError:
    if is_workbook:
        return InputError(
            tr("This is a binary Excel workbook (.xlsb), which cannot be read. Save it as .xlsx.")
        )
    return NotTracks(tr("This is an office document, not a table of fixes."))


def _refuse_documents(path: Path) -> None:
    """A readme may quote some rows of the data, which must not be read as fixes."""
    if _DOCUMENT.fullmatch(path.name):
        raise NotTracks(tr("This is a document or a script, not a table of fixes."))


def _is_hidden(name: str) -> bool:
    """What systems and spreadsheets leave beside the user's files."""
    return name.startswith((".", "~$")) or name.lower() in ("__macosx", "thumbs.db", "desktop.ini")


def _safe_name(name: str) -> str:
    """A name from an archive that every system accepts, and that cannot lead out of its folder."""
    return re.sub(r'[<>:"|?*\x00-\x1f]', "_", name).rstrip(". ")[-150:] or "_"
