"""The one callback that long work takes: progress, cancelling and the log."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from typing import Callable

from .messages import Cancelled


class Progress:
    """Call it with the fraction done; it raises `Cancelled` once the user has asked to stop.

    `update(fraction)` returns True to cancel. `log(text, is_warning)` receives plain text.
    """

    def __init__(
        self,
        update: Callable[[float], bool | None] | None = None,
        log: Callable[[str, bool], None] | None = None,
    ) -> None:
        self._update = update
        self._log = log
        self._start, self._end = 0.0, 1.0
        # Shared by all the parts, so that the bar never moves back.
        self._done = [0.0]

    def __call__(self, fraction: float) -> None:
        self._done[0] = max(self._done[0], self._overall(fraction))
        if self._update is not None and self._update(self._done[0]):
            raise Cancelled

    def batches(self, count: int, size: int = 1_000_000) -> Iterator[slice]:
        """Slices that cover `count` items, with a report of progress before each."""
        for first in range(0, count, size):
            self(first / count)
            yield slice(first, min(first + size, count))

    def still(self) -> Progress:
        """The same callback for work of unknown length: it can cancel, but the bar stays put."""
        return self.part(0, 0)

    def part(self, start: float, end: float) -> Progress:
        """The callback for a phase that covers `start` to `end` of this one."""
        phase = copy.copy(self)
        phase._start, phase._end = self._overall(start), self._overall(end)
        return phase

    def info(self, text: str) -> None:
        if self._log is not None:
            self._log(text, False)

    def warn(self, text: str) -> None:
        if self._log is not None:
            self._log(text, True)

    def _overall(self, fraction: float) -> float:
        return self._start + (self._end - self._start) * min(max(fraction, 0.0), 1.0)


SILENT = Progress()
