"""The rows of a table while the stages work on them, and the reason for each that is left out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..geometry.projection import Ground
from .attributes import Attribute
from .table import Table


class Ledger:
    """For each row, whether it is `usable` as a fix, and a code into `reasons` that is 0 for none.

    With `keep_doubtful`, a row can be usable and still have a reason.
    """

    def __init__(self, rows: int, keep_doubtful: bool) -> None:
        self.keep_doubtful = keep_doubtful
        self.usable = np.ones(rows, bool)
        self.codes = np.zeros(rows, np.uint8)
        self.reasons: list[str | None] = [None]
        self.doubted = 0

    @classmethod
    def joined(cls, ledgers: Sequence[Ledger]) -> Ledger:
        whole = cls(0, ledgers[0].keep_doubtful)
        whole.usable = np.concatenate([ledger.usable for ledger in ledgers])
        whole.codes = np.concatenate(
            [np.array(list(map(whole._code, own.reasons)), np.uint8)[own.codes] for own in ledgers]
        )
        whole.doubted = sum(ledger.doubted for ledger in ledgers)
        return whole

    def leave_out(self, rows: np.ndarray, reason: str, doubtful: bool = False) -> int:
        """Note a reason for `rows`, a mask or indices, and count those that it is new to.

        A row is `doubtful` if it could serve as a fix, and only our judgement is against it.
        """
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        stays = doubtful and self.keep_doubtful
        rows = rows[self.codes[rows] == 0 if stays else self.usable[rows]]
        self.codes[rows], self.usable[rows] = self._code(reason), stays
        self.doubted += len(rows) * doubtful
        return len(rows)

    def sound(self) -> np.ndarray:
        """The rows that nothing speaks against."""
        return self.codes == 0

    def counts(self, usable: bool) -> Counter[str]:
        """By reason, the doubtful rows that were kept, or else the rows that were left out."""
        counts = np.bincount(self.codes[(self.usable == usable) & (self.codes > 0)]).tolist()
        return Counter({why: count for why, count in zip(self.reasons, counts) if why and count})

    def texts(self, rows: np.ndarray) -> np.ndarray:
        return np.array(self.reasons, object)[self.codes[rows]]

    def _code(self, reason: str | None) -> int:
        if reason not in self.reasons:
            self.reasons.append(reason)
        return self.reasons.index(reason)


@dataclass(frozen=True)
class Names:
    """A text for each row, as a code into `names`, and -1 for a blank."""

    codes: np.ndarray
    names: list[str]

    def qualified(self, other: Names) -> Names:
        """With the `other` text after any name that has several, as in "Luna (Red deer)"."""
        width = len(other.names) + 1
        named = self.codes >= 0
        keys = self.codes[named].astype(np.int64) * width + other.codes[named] + 1
        pairs, places = np.unique(keys, return_inverse=True)
        owners, others = (pairs // width).tolist(), (pairs % width - 1).tolist()
        shared = Counter(owners)
        names = [
            f"{self.names[owner]} ({other.names[code]})"
            if shared[owner] > 1 and code >= 0
            else self.names[owner]
            for owner, code in zip(owners, others)
        ]
        codes = np.full(len(named), -1, np.int32)
        codes[named] = places
        return Names(codes, names)


@dataclass
class Fixes:
    """The rows of one table, in its own order and CRS.

    skipped  the lines that were not rows of data, by reason
    time     None when the table has none
    animal   None when no column names it
    zigzags  whether those animals seemed to be several, before the times were repaired
    studies  the "study" and the "species" of each row, if the table gives them
    columns  for the log, what was read from where
    """

    table: Table
    xy: np.ndarray
    ledger: Ledger
    skipped: Counter[str]
    crs: str = ""
    ground: Ground = field(default_factory=Ground)
    assumed_degrees: bool = False
    time: np.ndarray | None = None
    date_order: str = ""
    animal: Names | None = None
    zigzags: bool = False
    studies: dict[str, Names] = field(default_factory=dict)
    attributes: dict[str, Attribute] = field(default_factory=dict)
    columns: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
