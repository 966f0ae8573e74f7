"""Tells a last row that was cut off from one that merely lacks its line break."""

from __future__ import annotations

import re
from collections.abc import Sequence

# Among this many rows of one width, a narrower number is no accident of dropped zeros.
MANY_ROWS = 100


def is_cut_short(last: Sequence[str], above: Sequence[Sequence[str]]) -> bool:
    """Whether the row `last` is like the start of the rows `above` it, and not like their whole."""
    above = [row for row in above if len(row) > 1]
    if not above or not "".join(last).strip():
        return False
    if len(last) < min(map(len, above[-20:])):
        return _outline(above[-1][0]).startswith(_outline(last[0]))  # Else it is a footnote.
    column = len(last) - 1
    peers = [row[column].strip() for row in above if len(row) == len(last)]
    peers = peers[1:] if peers and not re.search(r"\d", peers[0]) else peers  # The heading.
    if len(peers) < 2 or not all(re.search(r"\d[.,:]\d", peer) for peer in peers):
        return False
    cell, narrowest = last[column].strip(), min(map(len, peers))
    if cell in ("", "0"):
        return len(peers) >= 20 and last[column - 1].strip() != cell  # Else the fix has failed.
    if not any(_digits(peer).startswith(_digits(cell)) for peer in peers):
        return False
    is_fixed_width = narrowest == max(map(len, peers)) and (":" in cell or len(peers) >= MANY_ROWS)
    return len(cell) < narrowest - (0 if is_fixed_width else 2)


def _digits(cell: str) -> str:
    return re.sub(r"\d", "0", cell)


def _outline(cell: str) -> str:
    return re.sub(r"[^\W\d]+", "a", re.sub(r"\d+", "0", cell.strip()))
