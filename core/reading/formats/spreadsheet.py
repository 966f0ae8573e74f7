"""Excel workbooks (xlsx), read with the standard library alone, as QGIS may lack openpyxl.

GDAL reads a workbook that counts its days from 1904 four years off, and 007 as 7.
"""

from __future__ import annotations

import datetime
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import lru_cache, partial

from ...progress import Progress
from ..limits import MAX_COLUMNS
from ..table import Table
from .markup import read_all, walk
from .sheets import Row, sheet_tables

WORKBOOK = "xl/workbook.xml"
_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)}


def workbook_tables(
    archive: zipfile.ZipFile, name: str, only: str, progress: Progress
) -> list[Table]:
    """The tables on the visible sheets, or on the sheet named `only`."""
    book = _Workbook(archive, progress)
    parts = {title: part for title, part in book.sheets.items() if only in ("", title)}
    return sheet_tables({t: partial(book.rows, part) for t, part in parts.items()}, name, progress)


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, progress: Progress) -> None:
        self._archive, self._progress = archive, progress
        links = self._elements("xl/_rels/workbook.xml.rels")
        parts = {
            link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:]
            for _, link in links
        }
        self.sheets: dict[str, str] = {}
        self._day_zero = datetime.datetime(1899, 12, 30)
        for tag, attributes in self._elements(WORKBOOK):
            if tag == "workbookPr" and attributes.get("date1904") in ("1", "true"):
                self._day_zero = datetime.datetime(1904, 1, 1)
            elif tag == "sheet" and attributes.get("state", "visible") == "visible":
                link = next((v for key, v in attributes.items() if key.endswith(":id")), "")
                if parts.get(link) in archive.namelist():
                    self.sheets[attributes.get("name", "")] = parts[link]
        self._formats = self._cell_formats()
        self._strings = self._shared_strings()

    def rows(self, part: str, progress: Progress) -> Iterator[list[Row]]:
        """The number and the cells of each row, some at a time."""
        rows: list[Row] = []
        cells: list[str] = []
        cell: dict[str, str] = {}
        value, line = "", 0

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal cell, cells, value, line
            if tag == "c":
                cell, value = attributes, ""
            elif tag == "row":
                cells, line = [], int(attributes.get("r", line + 1))

        def end(tag: str, text: str) -> None:
            nonlocal value
            if tag in ("v", "t"):
                value += text
            elif tag == "c" and (value or "r" not in cell):
                column = _column(cell["r"].rstrip("0123456789")) if "r" in cell else len(cells)
                if column < MAX_COLUMNS:
                    cells.extend([""] * (column - len(cells)))
                    cells.append(value and self._text(value, cell))
            elif tag == "row":
                rows.append((line, cells))

        with self._archive.open(part) as file:
            for _ in walk(file, self._archive.getinfo(part).file_size, start, end, progress):
                yield rows[:]
                rows.clear()

    def _text(self, value: str, cell: dict[str, str]) -> str:
        kind = cell.get("t", "n")
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "true" if value == "1" else "false"
        if kind != "n":
            return "" if kind == "e" else value
        style = self._formats.get(cell.get("s", "0"), "")
        if style == "date" and 0 <= float(value) < 200_000:
            moment = self._day_zero + datetime.timedelta(milliseconds=round(float(value) * 864e5))
            text = moment.isoformat(" ", "milliseconds" if moment.microsecond else "seconds")
            return text if float(value) >= 1 else text[11:]
        if len(value) > 16:  # Excel writes 0.1 as 0.10000000000000001.
            value = repr(float(value))
        value = value.removesuffix(".0")
        return value.zfill(len(style)) if style.startswith("0") and value.isdigit() else value

    def _cell_formats(self) -> dict[str, str]:
        """By the number of a style: "date", or the zeros to which it pads a number such as 007."""
        codes, formats, in_cell_styles = {}, [], False
        for tag, attributes in self._elements("xl/styles.xml"):
            identifier = attributes.get("numFmtId", "0")
            if tag == "numFmt":
                code = attributes.get("formatCode", "")
                codes[identifier] = re.sub(r'"[^"]*"|\[[^\]]*\]|\\.', "", code).lower()
            elif tag in ("cellXfs", "cellStyleXfs"):
                in_cell_styles = tag == "cellXfs"
            elif tag == "xf" and in_cell_styles:
                code = codes.get(identifier, "")
                is_built_in = identifier.isdecimal() and int(identifier) in _BUILT_IN_DATES
                is_date = re.search("[ymdhs]", code) if code else is_built_in
                formats.append("date" if is_date else code if re.fullmatch("0{2,20}", code) else "")
        return {str(index): style for index, style in enumerate(formats)}

    def _shared_strings(self) -> list[str]:
        strings: list[str] = []
        pieces: list[str] = []

        def end(tag: str, text: str) -> None:
            if tag == "t":
                pieces.append(text)
            elif tag == "rPh":  # A guide to pronunciation, which is no part of the text.
                pieces.pop()
            elif tag == "si":
                strings.append("".join(pieces))
                pieces.clear()

        if "xl/sharedStrings.xml" in self._archive.namelist():
            size = self._archive.getinfo("xl/sharedStrings.xml").file_size
            with self._archive.open("xl/sharedStrings.xml") as file:
                read_all(file, size, lambda *_: None, end, self._progress)
        return strings

    def _elements(self, part: str) -> list[tuple[str, dict[str, str]]]:
        found: list[tuple[str, dict[str, str]]] = []
        if part in self._archive.namelist():
            size = self._archive.getinfo(part).file_size
            with self._archive.open(part) as file:
                read_all(
                    file, size, lambda *tag: found.append(tag), lambda *_: None, self._progress
                )
        return found


@lru_cache(maxsize=MAX_COLUMNS)
def _column(letters: str) -> int:
    """The position of a column: 0 for A, and 26 for AA."""
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[:-5:-1])) - 1
