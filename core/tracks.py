"""Clean tracks: the form in which every reader hands over its fixes."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np


@dataclass
class Audit:
    """What a reader recognised and what it left out, as translated text for the log and report."""

    rows: int = 0
    columns: dict[str, str] = field(default_factory=dict)
    left_out: dict[str, int] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Tracks:
    """Fixes sorted by animal, then time, with no two of one animal at the same time.

    xy      (n, 2) metres in `crs` (an authority code such as "EPSG:32633", or a PROJ or WKT string)
    time    UTC seconds since 1970; the position in the table when `timed` is False
    animal  index into `names`, which is sorted
    row     the source row each fix came from, counted from 0
    """

    xy: np.ndarray
    time: np.ndarray
    animal: np.ndarray
    names: tuple[str, ...]
    row: np.ndarray
    crs: str = ""
    timed: bool = True
    audit: Audit = field(default_factory=Audit)

    def __len__(self) -> int:
        return len(self.time)
