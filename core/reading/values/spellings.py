"""Names that differ only in capitals or spaces, as F and f do."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...messages import tr
from ...progress import Progress
from ..headings import listed


def alike(names: Sequence[Any], counts: np.ndarray) -> list[list[int]]:
    """The places of each set of spellings of one name, the commonest first."""
    sets = defaultdict(list)
    for place, name in enumerate(names):
        if isinstance(name, str):
            sets[" ".join(name.split()).casefold()].append(place)
    return [
        sorted(own, key=lambda place: (-counts[place], names[place]))
        for _, own in sorted(sets.items())
        if len(own) > 1
    ]


def listed_spellings(names: Sequence[Any], sets: Iterable[list[int]]) -> str:
    return listed([" / ".join(f"'{names[place]}'" for place in own) for own in sets], 10)


def one_spelling(name: str, cells: Sequence[Any] | np.ndarray, progress: Progress) -> np.ndarray:
    """The column `name` with the commonest spelling of each text. The log names those joined.

    >>> one_spelling("sex", ["F", "f", "F", "m", None], Progress()).tolist()
    ['F', 'F', 'F', 'm', None]
    """
    cells = np.asarray(cells, object)
    code, names = pd.factorize(cells)
    sets = alike(names, np.bincount(code[code >= 0]))
    if not sets:
        return cells
    progress.warn(
        tr(
            "In '{name}', spellings that differ only in capitals or spaces were joined: "
            "{spellings}."
        ).format(name=name, spellings=listed_spellings(names, sets))
    )
    for own in sets:
        names[own] = names[own[0]]
    return np.array([*names, None], object)[code]
