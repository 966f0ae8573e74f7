"""Streams XML, for GPX files and the parts of a spreadsheet."""

from __future__ import annotations

from collections.abc import Iterator
from typing import IO, Callable

# Entities, which make XML unsafe, are refused below.
from xml.parsers import expat  # nosec B407

from ...messages import InputError, tr
from ...progress import Progress

BLOCK = 1 << 19


def walk(
    file: IO[bytes],
    size: int,
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str, str], None],
    progress: Progress,
) -> Iterator[None]:
    """Call `start(tag, attributes)` and `end(tag, text)`, and pause after each block of the file.

    Tags come without their prefix. The text is what has been met since the latest start.
    """
    text: list[str] = []

    def on_start(tag: str, attributes: dict[str, str]) -> None:
        text.clear()
        start(tag.rpartition(":")[2], attributes)

    def on_end(tag: str) -> None:
        end(tag.rpartition(":")[2], "".join(text))
        text.clear()

    def refuse(*_: object) -> None:
        raise InputError(
            tr("The file declares XML entities, which track files do not, so it was not read.")
        )

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = on_start, on_end
    parser.CharacterDataHandler, parser.EntityDeclHandler = text.append, refuse
    block, done = file.read(BLOCK).lstrip(b" \t\r\n"), 0
    while block:
        done += len(block)
        progress(done / size)
        following = file.read(BLOCK)
        try:
            parser.Parse(block, not following)
        except InputError:
            raise
        except (expat.ExpatError, LookupError, ValueError):
            raise InputError(
                tr(
                    "The file is damaged or cut short: its XML breaks off on line {line}. "
                    "Download or copy it again."
                ).format(line=parser.CurrentLineNumber)
            ) from None
        block = following
        yield


def read_all(
    file: IO[bytes],
    size: int,
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str, str], None],
    progress: Progress,
) -> None:
    """`walk` to the end."""
    for _ in walk(file, size, start, end, progress):
        pass
