"""How much is read. Each limit lies well above what real studies bring."""

from __future__ import annotations

from ..messages import InputError, tr

MAX_ROWS = 100_000_000
MAX_BYTES = 20_000_000_000
MAX_FILES = 20_000
MAX_LINE = 1_000_000
MAX_COLUMNS = 2_000
MAX_NESTING = 3
# Track tables shrink up to about 30 times. Small archives are spared the test.
MAX_COMPRESSION, SMALL_ARCHIVE = 200, 50_000_000


def check_rows(rows: int) -> None:
    if rows > MAX_ROWS:
        raise InputError(
            tr("There are more rows than the limit of {limit:,}. Split the study.").format(
                limit=MAX_ROWS
            )
        )


def check_files(files: int) -> None:
    if files > MAX_FILES:
        raise InputError(
            tr(
                "There are more files than the limit of {limit:,}. Choose a folder or archive "
                "that holds only the tracks."
            ).format(limit=MAX_FILES)
        )


def check_size(size: int, packed: int | None = None) -> None:
    """`size` is in bytes, and `packed` is what they take up in their archive."""
    if size > MAX_BYTES:
        raise InputError(
            tr(
                "The data is larger than the limit of {limit:g} GB. Split the study, or export "
                "fewer columns."
            ).format(limit=MAX_BYTES / 1e9)
        )
    if packed is not None and size > max(SMALL_ARCHIVE, MAX_COMPRESSION * packed):
        raise InputError(
            tr(
                "The archive unpacks to more than the limit of {limit} times its size, which "
                "tracks do not. If you trust it, unpack it yourself and choose the files."
            ).format(limit=MAX_COMPRESSION)
        )
