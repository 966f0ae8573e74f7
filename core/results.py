"""What the core hands back: plain arrays in the working CRS, in metres."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from .geometry.cells import cell_keys


@dataclass(frozen=True)
class Points:
    """Points with attributes. In `fields`, NaN and None stand for NULL."""

    xy: np.ndarray
    fields: dict[str, np.ndarray] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.xy)


@dataclass(frozen=True)
class Lines:
    """Polylines with attributes. A closed path repeats its first vertex at the end."""

    paths: Sequence[np.ndarray]
    fields: dict[str, np.ndarray] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.paths)


@dataclass(frozen=True)
class Raster:
    """The cells that have a value. Cell (j, k) has its lower left corner at (j, k) * cell_size."""

    cell_size: float
    cells: np.ndarray
    values: np.ndarray

    def at(self, xy: np.ndarray) -> np.ndarray:
        """The value at each position, and 0 where there is none."""
        if not len(self.values):
            return np.zeros(xy.shape[:-1])
        keys, wanted = cell_keys(self.cells), cell_keys(np.floor(xy / self.cell_size))
        order = np.argsort(keys)
        found = order[np.minimum(np.searchsorted(keys[order], wanted), len(keys) - 1)]
        return np.where(keys[found] == wanted, np.nan_to_num(self.values[found]), 0.0)


@dataclass(frozen=True)
class Detection:
    """The result of any detector.

    `settings` holds the value used for each parameter, by its public name, so that a run can be
    repeated. `summary` says in a sentence or two what was found, or why nothing was. `raster` is
    the coverage of Find barriers, or the field of Algorithm 1. `leads` are the lines that Find
    barriers saw but could not confirm.
    """

    points: Points
    lines: Lines
    settings: dict[str, float]
    summary: str
    raster: Raster | None = None
    probability: Raster | None = None
    leads: Lines | None = None


def unused_name(name: str, taken: set[str]) -> str:
    """The name, numbered if `taken` holds it in any letter case. It is added to `taken`."""
    unused, count = name or "field", 1
    while unused.lower() in taken:
        count += 1
        unused = f"{name or 'field'}_{count}"
    taken.add(unused.lower())
    return unused


def for_reading(fields: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
    """The fields with their p-values rounded to four digits, since QGIS shows all that they have.

    >>> for_reading({"p_value": np.array([1.23456789e-7, np.nan])})["p_value"].tolist()
    [1.235e-07, nan]
    """
    if {"animal", "time"} <= set(fields):  # These are fixes, whose other columns are the user's.
        return fields
    fields = dict(fields)
    for name in ("p_value", "p_adjusted", "p_model"):
        if name in fields and fields[name].dtype.kind == "f":
            fields[name] = rounded = fields[name].copy()
            np.asarray(rounded)[:] = [float(f"{value:.4g}") for value in np.asarray(rounded)]
    return fields
