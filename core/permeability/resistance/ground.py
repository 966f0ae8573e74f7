"""The values of the user's own raster, as resistances that every tool takes."""

from __future__ import annotations

import numpy as np

from ...messages import InputError, significant, tr
from ...progress import Progress
from ...reading.values.placeholders import HUGE, find_placeholders, listed_numbers

_SAMPLE = 1_000_000
# People do give a barrier a resistance of 255, 999 or 9999, but hardly one of this or more.
_NO_RESISTANCE = 32767


def ground_resistance(base: np.ndarray, progress: Progress) -> np.ndarray:
    """A copy in which every cell is above 0, or NaN for no data. The log says what was changed."""
    values = np.array(base, np.float32)
    _blank_placeholders(values, progress)
    if not np.any(values > 0) or np.any(values < 0):
        raise InputError(
            tr(
                "BASE must hold resistances above 0, but it is empty or has negative values. If "
                "one of them stands for no data, set it as the raster's no-data value."
            )
        )
    zeros = values == 0
    if zeros.any():
        values[zeros] = least = values.min(initial=1, where=values > 0)
        progress.warn(
            tr(
                "Cells of BASE with a resistance of 0: {count:,}. They were given {least}, since "
                "Circuitscape and Omniscape refuse a raster with zeros, and no line would resist "
                "there. If 0 stands for no data, set it as the raster's no-data value."
            ).format(count=zeros.sum(), least=significant(least, 3))
        )
    return values


def _blank_placeholders(values: np.ndarray, progress: Progress) -> None:
    """A raster that has lost its no-data tag still holds the number that the tag named."""
    cells = values.ravel()
    ends = [np.fmin.reduce(cells), np.fmax.reduce(cells)]
    apart, _ = find_placeholders(np.append(cells[:: len(cells) // _SAMPLE | 1], ends))
    is_possible = (apart > 0) & (apart < _NO_RESISTANCE)
    if not is_possible.all():
        missing = np.isin(values, apart[~is_possible]) | (np.abs(values) >= HUGE)
        values[missing] = np.nan
        progress.warn(
            tr(
                "In BASE, {values} was taken as a placeholder for no data. Cells: {count:,}."
            ).format(values=listed_numbers(apart[~is_possible]), count=missing.sum())
        )
    if is_possible.any():
        progress.warn(
            tr(
                "In BASE, {values} was used as a resistance. If it is a placeholder for no data, "
                "set it as the raster's no-data value."
            ).format(values=listed_numbers(apart[is_possible]))
        )
