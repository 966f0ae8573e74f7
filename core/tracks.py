"""Clean tracks: the form in which every reader hands over its fixes."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from .geometry.projection import WGS84, Projector, Pyproj, reproject
from .progress import SILENT, Progress


@dataclass
class Audit:
    """What a reader recognised and what it left out, as translated text for the log and report.

    `scope` has each choice that narrowed the fixes, such as a period or a layer's filter: in a few
    words, and as a sentence.
    """

    rows: int = 0
    columns: dict[str, str] = field(default_factory=dict)
    left_out: dict[str, int] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    scope: dict[str, str] = field(default_factory=dict)

    def scope_text(self) -> str:
        return " ".join(self.scope.values())


@dataclass(frozen=True)
class Tracks:
    """Fixes sorted by animal, then time, with no two of one animal at the same time.

    xy      (n, 2) metres in `crs` (an authority code such as "EPSG:32633", or a PROJ or WKT string)
    time    UTC seconds since 1970; the position in the table when `timed` is False
    animal  index into `names`, which is sorted
    row     the source row each fix came from, counted from 0
    piece   if only a period was kept, numbers the pieces of track that this left; see `pieces`
    zone    of the clock on which dates are read: a name, or seconds ahead of UTC
    """

    xy: np.ndarray
    time: np.ndarray
    animal: np.ndarray
    names: tuple[str, ...]
    row: np.ndarray
    crs: str = ""
    timed: bool = True
    audit: Audit = field(default_factory=Audit)
    piece: np.ndarray | None = None
    zone: str | float = 0.0
    projector: Projector = field(default_factory=Pyproj)

    def __len__(self) -> int:
        return len(self.time)

    def take(self, fixes: np.ndarray) -> Tracks:
        """Some of the fixes, by index or mask. All animals keep their names and numbers."""
        xy, time, animal, row = (
            each[fixes] for each in (self.xy, self.time, self.animal, self.row)
        )
        piece = None if self.piece is None else self.piece[fixes]
        return replace(self, xy=xy, time=time, animal=animal, row=row, piece=piece)

    def pieces(self) -> np.ndarray:
        """A rising number for each fix. Nothing may be followed from one number to the next."""
        return self.animal if self.piece is None else self.piece

    def degrees(
        self, fixes: np.ndarray | slice = slice(None), progress: Progress = SILENT
    ) -> np.ndarray:
        """The longitude and latitude of some fixes."""
        return reproject(self.xy[fixes], self.crs, WGS84, self.projector, progress)
