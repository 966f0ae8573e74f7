"""Files that are written under a passing name, then put in place together."""

from __future__ import annotations

import contextlib
import errno
import os
import secrets
from collections.abc import Iterator
from pathlib import Path

from ....core.messages import InputError, tr

# Indexes and journals of a replaced file, which would misdescribe the new one.
_STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm", "-journal")
_STALE_SHAPEFILE_SUFFIXES = (".qix", ".sbn", ".sbx", ".qpj")


@contextlib.contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn a failure to write `path` into a message that says what to do."""
    try:
        yield
    except OSError as error:
        reason = error.strerror or str(error)
        if error.errno == errno.ENOSPC or "disk is full" in reason or "No space" in reason:
            message = tr(
                "Could not write {path}: the disk is full. Free some space, or save the output "
                "elsewhere. Nothing was changed."
            )
        elif isinstance(error, PermissionError) or "is locked" in reason:
            message = tr(
                "Could not write {path}: it is read-only, or in use. Close it in other programs "
                "and remove it from the Layers panel, or choose another name. Nothing was changed."
            )
        else:
            message = tr(
                "Could not write {path} ({reason}). Check that the disk has room, or choose "
                "another name or format. Nothing was changed."
            )
        raise InputError(message.format(path=path, reason=reason)) from error


class Staging:
    """Use it in a `with` block. Unless the block ends well, every folder is left as it was.

    A staged file sits beside its destination, so that moving it is a rename and relative paths
    inside it hold. Companions that a writer adds, such as a shapefile's .dbf, move with it.
    """

    def __init__(self) -> None:
        token = secrets.token_hex(4)
        self._new, self._old = f"unfinished-{token}-", f"replaced-{token}-"
        self._folders: set[Path] = set()
        self._moves: list[tuple[Path, Path]] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, error_type: type | None, *details: object) -> None:
        if error_type is not None:
            for source, target in reversed(self._moves):
                os.replace(target, source)
        for path in self._files(self._new) + self._files(self._old):
            with contextlib.suppress(OSError):
                path.unlink()

    def path_for(self, destination: Path) -> Path:
        self._folders.add(destination.parent)
        return destination.with_name(self._new + destination.name)

    def put_in_place(self) -> None:
        for staged in self._files(self._new):
            final = staged.with_name(staged.name[len(self._new) :])
            replaced = [final, *(final.with_name(final.name + end) for end in _STALE_ENDINGS)]
            if final.suffix.lower() == ".shp":
                replaced += [final.with_suffix(suffix) for suffix in _STALE_SHAPEFILE_SUFFIXES]
            with explained(final):
                for path in replaced:
                    if path.is_file():
                        self._move(path, path.with_name(self._old + path.name))
                self._move(staged, final)

    def _move(self, source: Path, target: Path) -> None:
        os.replace(source, target)
        self._moves.append((source, target))

    def _files(self, prefix: str) -> list[Path]:
        return sorted(path for folder in self._folders for path in folder.glob(prefix + "*"))
