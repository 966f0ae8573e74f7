"""How a text file is encoded, without asking the machine's locale."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from ...messages import InputError, tr
from ...progress import Progress
from ..table import NotTracks

BLOCK = 1 << 22
# For `errors` when opening a file.
STRAY_BYTES = "trackbarriers-stray-bytes"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1e]")


def text_encoding(path: Path, given: str, progress: Progress) -> tuple[str, bool]:
    """The encoding, and whether it is a guess. `given` serves for files that are not Unicode."""
    with path.open("rb") as file:
        head = file.read(4096)
        for mark, encoding in _MARKS:
            if head.startswith(mark):
                return encoding, False
        even, odd = head[::2].count(0), head[1::2].count(0)
        if max(even, odd) > len(head) / 3 and min(even, odd) < len(head) / 50:
            return "utf-16-le" if odd > even else "utf-16-be", False
        if len(_CONTROL.findall(head)) > len(head) / 100:
            raise NotTracks(
                tr(
                    "This is a binary file of a kind that cannot be read. Export the fixes from "
                    "the collar's software as CSV, xlsx or GPX."
                )
            )
        file.seek(0)
        decoder = codecs.getincrementaldecoder("utf-8")()
        while block := file.read(BLOCK):
            progress(0)
            try:
                decoder.decode(block[:4] if block.isascii() else block)
            except UnicodeDecodeError:
                if _is_mostly_utf8(block):
                    break
                return (_known(given), False) if given else (_code_page(block), True)
    return "utf-8-sig", False


def mended(text: str) -> str:
    """Text from a source that should be UTF-8, with its escaped stray bytes made letters."""
    if text.isascii():
        return text
    return text.encode("utf-8", "surrogateescape").decode("utf-8", STRAY_BYTES)


def _is_mostly_utf8(block: bytes) -> bool:
    """Files that were joined, or edited in an old program, have some letters in a code page."""
    text = block.decode("utf-8", "replace")
    return len(re.findall(r"[^\x00-\x7f]", text)) >= 2 * text.count("\ufffd")


def _stray_byte(error: UnicodeError) -> tuple[str, int]:
    """A byte that does not fit the encoding, as a Western letter: names stay distinct."""
    if not isinstance(error, UnicodeDecodeError):
        raise error
    stray = error.object[error.start : error.end]
    return stray.decode("cp1252", "ignore") or stray.decode("latin-1"), error.end


codecs.register_error(STRAY_BYTES, _stray_byte)


def _known(encoding: str) -> str:
    try:
        b"a".decode(encoding, "replace")
    except (LookupError, ValueError):
        raise InputError(
            tr("ENCODING '{name}' is not known. Give a name such as cp1250 or cp1252.").format(
                name=encoding
            )
        ) from None
    return encoding


def _code_page(block: bytes) -> str:
    """The likeliest Windows code page: Western, unless the bytes make no words in it."""
    runs = re.findall(rb"[\xc0-\xff]+", block)
    if sum(len(run) for run in runs if len(run) >= 3) > sum(map(len, runs)) / 2:
        return "cp1251"
    central = rb"[\x8d\x8f\x9d]|[\xa3\xa5\xaf\xb3\xb9\xbe\xbf\x8c\x9f][a-z]"
    return "cp1250" if re.search(central, block) else "cp1252"
