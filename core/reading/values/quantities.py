"""A column of the user's own as numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ...messages import tr
from ...progress import Progress
from ..cells import label
from .placeholders import find_placeholders, listed_numbers
from .separators import with_separators

_TRUTHS = {"false": "0", "true": "1"}
# Such as #DIV/0! or #NAME?, in any language.
_FAILED_FORMULA = re.compile(r"#[A-ZÅÄÖØ/0]+[!?]")


class Quantities(NamedTuple):
    """`values` has NaN for a blank. `words` are the different texts that are not numbers."""

    values: np.ndarray
    words: list[str]


def read_quantities(
    name: str, cells: Sequence[Any] | np.ndarray, progress: Progress, unbounded: bool = False
) -> Quantities:
    """The column `name` as numbers, with true as 1, thousands joined and placeholders blank.

    The log is told how the numbers were read, unless there are words among them. In a column
    that is `unbounded`, as one of permeabilities is, 9999 may mean "very high", and is only named.
    """
    code, distinct = pd.factorize(np.array(cells, object))
    texts = [label(str(cell)) or "" for cell in distinct]
    texts = ["" if _FAILED_FORMULA.fullmatch(text) else text for text in texts]
    notes: list[str] = []
    held_back = Progress(log=lambda text, _: notes.append(text))
    values = with_separators(name, [_TRUTHS.get(text.lower(), text) for text in texts], held_back)
    words = [text for text, value in zip(texts, values) if text and np.isnan(value)]
    values = np.append(values, np.nan)[code]
    if words:
        return Quantities(values, words)
    progress(0)
    sure, doubtful = find_placeholders(values)
    if unbounded:
        sure, doubtful = sure[sure < 0], np.append(doubtful, sure[sure > 0])
    missing = np.isin(values, sure)
    if missing.any():
        notes.append(
            tr(
                "In '{name}', {values} was taken as a placeholder for a missing value. Cells: "
                "{count:,}."
            ).format(name=name, values=listed_numbers(sure), count=missing.sum())
        )
    if len(doubtful):
        notes.append(
            tr(
                "In '{name}', {values} was used as a number. If it is a placeholder for a missing "
                "value, make those cells empty."
            ).format(name=name, values=listed_numbers(doubtful))
        )
    for note in notes:
        progress.warn(note)
    return Quantities(np.where(missing, np.nan, values), words)
