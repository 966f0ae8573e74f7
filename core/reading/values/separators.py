"""Whether the commas and points in a column of numbers mark decimals or thousands."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...messages import InputError, tr
from ...progress import Progress
from ..cells import number
from .placeholders import is_code

# Spaces and apostrophes between digits can only group them.
_SPACED = re.compile(r"[-+−]?\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d+)?")
# Digits in threes, or in twos and a last three as in India, and then perhaps decimals.
GROUPED = {
    ",": re.compile(r"[-+−]?[1-9]\d{0,2}(?:,\d\d)*(?:,\d{3})+(?:\.\d*)?"),
    ".": re.compile(r"[-+−]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}
# Among this many decimals with no zeros to fill them out, one would have been shorter.
_MANY = 50


def with_separators(name: str, texts: Sequence[str], progress: Progress) -> np.ndarray:
    """The different `texts` of the column `name` as numbers, with NaN for any that is none.

    >>> with_separators("cars", ["850", "12,500"], Progress()).tolist()
    [850.0, 12500.0]
    >>> with_separators("snow", ["0,5", "12,500"], Progress()).tolist()
    [0.5, 12.5]
    """
    texts = [re.sub(r"[\s'’]", "", text) if _SPACED.fullmatch(text) else text for text in texts]
    values = np.array([number(text) for text in texts], float)
    for mark, grouped in GROUPED.items():
        marked = [n for n, text in enumerate(texts) if mark in text]
        marked = [n for n in marked if np.isfinite(values[n]) or grouped.fullmatch(texts[n])]
        if not marked or not all(grouped.fullmatch(texts[n]) for n in marked):
            continue
        own, as_thousands = [texts[n] for n in marked], values.copy()
        as_thousands[marked] = [number(text.replace(mark, "")) for text in own]
        others = np.delete(values, marked)
        if _marks_thousands(name, mark, own, values[marked], others[np.isfinite(others)], progress):
            progress.warn(
                tr(
                    "In '{name}', '{mark}' was taken to mark thousands, so '{text}' is "
                    "{value:.12g}."
                ).format(name=name, mark=mark, text=own[0], value=as_thousands[marked[0]])
            )
            return as_thousands
    return values


def _marks_thousands(
    name: str,
    mark: str,
    texts: list[str],
    as_decimals: np.ndarray,
    others: np.ndarray,
    progress: Progress,
) -> bool:
    """Each of the `texts` has three digits after its `mark`. `others` are the numbers with none."""
    if np.isnan(as_decimals).any():  # It has the mark twice, or both marks.
        return True
    if is_code(1000 * as_decimals).all():  # As 99,999 for a missing value.
        return mark == ","
    if (others % 1 != 0).any():  # The other mark is the decimal one.
        return mark == ","
    whole, ends_in_zero = np.abs(others[others != 0]), [text[-1] == "0" for text in texts]
    if not len(whole):  # Then the choice changes only the unit.
        if mark == "," and not all(ends_in_zero):
            progress.warn(
                tr(
                    "In '{name}', the comma in '{text}' was taken for a decimal mark. If it marks "
                    "thousands, write the numbers without it."
                ).format(name=name, text=texts[0])
            )
        return mark == "," and all(ends_in_zero)
    # Decimals would lie among the whole numbers, and thousands would carry on where those end.
    small = np.abs(as_decimals)
    off_as_decimals = max(whole.min() / np.median(small), np.median(small) / whole.max())
    by_size = off_as_decimals > 1000 * small.min() / whole.max()
    # Whoever leaves the zeros off 850.000 would leave them off 12.500 too.
    by_form = (any(ends_in_zero) or len(texts) >= _MANY) and 100 <= whole.max() < 1000
    # Programs write a decimal point, so it takes more to think otherwise of one.
    if by_form or (by_size and mark == ","):
        return True
    if mark == "." and not by_size:
        return False
    raise InputError(
        tr(
            "In '{name}', '{text}' could have a decimal mark or a mark for thousands. Write "
            "thousands with no comma or point, or write the decimals with one more zero."
        ).format(name=name, text=texts[0])
    )
