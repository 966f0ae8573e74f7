"""The designs to compare: each mix of collars, months and hours between fixes."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple, Union

import numpy as np

from ...messages import InputError, named, tr

# A number, several, or several in one text: "5;10;20".
Numbers = Union[str, float, Iterable[float]]

BLOCKED, COLLARS, MONTHS = 0.8, "2;5;10;20;30", "1;3;6;12"
MOST_DESIGNS = 600


class Grid(NamedTuple):
    """The values along each axis, in rising order."""

    collars: np.ndarray
    months: np.ndarray
    hours: np.ndarray

    def designs(self) -> np.ndarray:
        """A row of (collars, months, hours) for each design. Hours change fastest."""
        return np.stack(np.meshgrid(*self, indexing="ij"), axis=-1).reshape(-1, 3)

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(map(len, self))

    @property
    def largest(self) -> int:
        """The row with the most collars and months, and the shortest interval."""
        return int(np.prod(self.shape)) - len(self.hours)


def read_grid(collars: Numbers | None, months: Numbers | None, hours: Numbers | None) -> Grid:
    """Blank `hours` stay empty, since they come from the pilot."""
    grid = Grid(
        _numbers("COLLARS", collars, COLLARS),
        _numbers("MONTHS", months, MONTHS),
        _numbers("HOURS", hours, ""),
    )
    if (grid.collars % 1).any():
        raise InputError(tr("COLLARS must be whole numbers, such as 5;10;20."))
    count = len(grid.collars) * len(grid.months) * (len(grid.hours) or len(usual_hours(1.0)))
    if count > MOST_DESIGNS:
        raise InputError(
            tr(
                "The grid is too large: it has {count:,} designs, and the limit is {most:,}. Give "
                "fewer values for COLLARS, MONTHS and HOURS; three to five of each draw the curves."
            ).format(count=count, most=MOST_DESIGNS)
        )
    return grid


def usual_hours(interval: float) -> np.ndarray:
    """From the pilot's `interval` in hours: that, and two slower schedules."""
    return float(f"{interval:.2g}") * np.array([1, 2, 4])


def _numbers(name: str, given: Numbers | None, default: str) -> np.ndarray:
    text = str(given) if isinstance(given, str) or np.isscalar(given) else ""
    if isinstance(given, Iterable) and not isinstance(given, str):
        text = ";".join(map(str, given))
    words = [word.strip() for word in (text.strip("; ") or default).split(";") if word.strip()]
    # A comma may be a decimal mark or part a list, so it is taken as neither unless a ; settles it.
    number = r"(\d+{0}?\d*|{0}\d+)([eE][-+]?\d)?".format("[.,]" if len(words) > 1 else r"\.")
    for word in words:
        if not re.fullmatch(number, word) or not 0 < float(word.replace(",", ".")) < 1e12:
            raise InputError(
                tr(
                    "{name} holds '{word}'. Give numbers above 0 joined by semicolons, with a "
                    "point for decimals, such as 2;4;12."
                ).format(name=named(name), word=word)
            )
    return np.unique([float(word.replace(",", ".")) for word in words])
