"""One call of a Python function: its log, and its progress in a terminal or notebook."""

from __future__ import annotations

import logging
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from ...progress import Progress
from ...runtime.packages import REQUIRED, require

_LOGGER = logging.getLogger("trackbarriers")
# In seconds: a shorter call shows no bar.
_PATIENCE = 2.0
_WIDTH = 30


class Call:
    """`log` gathers what the toolbox would print: each text, and whether it is a warning."""

    def __init__(self, title: str, progress: Progress | bool | None) -> None:
        self.log: list[tuple[str, bool]] = []
        self.progress = Progress(self._update, self._note)
        self._own = progress if isinstance(progress, Progress) else None
        watched = "ipykernel" in sys.modules or bool(sys.stderr and sys.stderr.isatty())
        self._wanted = progress is True or (progress is None and watched)
        self._from = time.monotonic() + (0 if progress is True else _PATIENCE)
        self._title, self._shown = title, ""

    def since(self, start: int) -> str:
        """The log from entry `start` on, but for warnings."""
        return "\n".join(text for text, is_warning in self.log[start:] if not is_warning)

    def clear_bar(self) -> None:
        if self._shown:
            self._show("")

    def _update(self, fraction: float) -> None:
        if self._own is not None:
            self._own(fraction)
        elif self._wanted and time.monotonic() >= self._from:
            self._show(f"{self._title} [{'#' * int(fraction * _WIDTH):{_WIDTH}}] {fraction:.0%}")

    def _show(self, bar: str) -> None:
        if bar != self._shown:
            print(
                f"\r{bar:{len(self._shown)}}", end="" if bar else "\r", file=sys.stderr, flush=True
            )
            self._shown = bar

    def _note(self, text: str, is_warning: bool) -> None:
        self.log.append((text, is_warning))
        if self._own is not None:
            (self._own.warn if is_warning else self._own.info)(text)
        elif is_warning:
            self.clear_bar()
            _LOGGER.warning(text)
        else:
            _LOGGER.info(text)


@contextmanager
def calling(title: str, progress: Progress | bool | None) -> Iterator[Call]:
    """`progress` is True or False for a bar, None for one where someone watches, or a callback."""
    require(*REQUIRED, "geopandas")
    call = Call(title, progress)
    try:
        yield call
    finally:
        call.clear_bar()
