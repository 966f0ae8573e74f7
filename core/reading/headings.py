"""Column headings as sets of words, so that every spelling of a heading is the same heading."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from ..messages import InputError, tr

_vocabulary: set[str] = set()


def terms(text: str) -> frozenset[str]:
    """Declare words that mean something in a heading. They are then also found run together."""
    found = frozenset(text.split())
    _vocabulary.update(word for word in found if len(word) > 1)
    words.cache_clear()
    return found


@lru_cache(maxsize=4096)
def words(heading: str) -> frozenset[str]:
    """The words of a heading, in lower case and without accents.

    >>> terms("collar id") == words("CollarID") == words("idcollar") == words(" COLLAR.ID")
    True
    """
    plain = unicodedata.normalize("NFKD", heading[:100].replace("ø", "o").replace("Ø", "O"))
    plain = "".join(letter for letter in plain if not unicodedata.combining(letter))
    found: list[str] = []
    for run in re.findall(r"[^\W\d_]+|\d+", plain):
        humps = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", run).lower().split()
        found += _split(run.lower()) or [word for hump in humps for word in _split(hump) or [hump]]
    return frozenset(found)


def _split(run: str) -> list[str]:
    """A run of letters as known words, of which the first or last may name an axis."""
    for axis, rest in (("", run), (run[0], run[1:]), (run[-1], run[:-1])):
        if axis in ("", "x", "y", "z", "e", "n"):
            ending_at: dict[int, list[str]] = {0: []}
            for end in range(1, len(rest) + 1):
                start = next((s for s in ending_at if rest[s:end] in _vocabulary), None)
                if start is not None:
                    ending_at[end] = [*ending_at[start], rest[start:end]]
            if rest and len(rest) in ending_at:
                return [*ending_at[len(rest)], *axis]
    return []


def find_column(header: Sequence[str], name: str) -> int | None:
    """The column that the user named: as spelled, or else in another case or punctuation."""

    def loosely(text: str) -> str:
        return re.sub(r"[\W_]", "", text).casefold()

    for spelling in (str.strip, loosely):
        spelled = [spelling(heading) for heading in header]
        if spelling(name) and spelling(name) in spelled:
            return spelled.index(spelling(name))
    return None


def named_column(header: Sequence[str], name: str, error: type[InputError] = InputError) -> int:
    column = find_column(header, name)
    if column is None:
        raise error(
            tr("There is no column '{name}'. The columns are: {columns}.").format(
                name=name, columns=listed(header)
            )
        )
    return column


def listed(names: Sequence[str], most: int = 25) -> str:
    """Names for a message, cut short when they are long or many."""
    shown = [name[:40] for name in names if name]
    return ", ".join(shown[:most] + ["…"] * (len(shown) > most))
