"""The permeabilities of barriers, from the fields of their layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..messages import InputError, tr
from ..progress import Progress
from ..reading.values.quantities import read_quantities


def feature_rates(
    columns: Sequence[tuple[str, Sequence[Any]]], count: int, default: float, progress: Progress
) -> np.ndarray:
    """Rates (features, 2) from left to right and back, given two, one or no (name, values)."""
    if not columns:
        if default:
            text = tr("No field gives a permeability, so every barrier has RATE={rate:g} per km.")
            progress.info(text.format(rate=default))
        else:
            progress.warn(
                tr(
                    "No permeability was given, so every barrier is a wall that no animal crosses. "
                    "To let some through, set RATE, or choose a field as RATE_LR_FIELD."
                )
            )
        return np.full((count, 2), default)
    both = [columns[0], columns[-1]]
    progress.info(
        tr("Permeability from left to right is read from '{lr}', and back from '{rl}'.").format(
            lr=both[0][0], rl=both[1][0]
        )
    )
    read = {name: _rates(name, values, progress) for name, values in dict(both).items()}
    rates = np.column_stack([read[name] for name, _ in both])
    blank = np.isnan(rates)
    if blank.any():
        text = tr("Barriers with a blank permeability: {count:,}. They get RATE={rate:g} per km.")
        if not default:
            text = tr(
                "Barriers with a blank permeability: {count:,}. They are walls that no animal "
                "crosses. To let some through, fill in the field, or set RATE."
            )
        progress.warn(text.format(count=int(blank.any(axis=1).sum()), rate=default))
    return np.where(blank, default, rates)


def _rates(field: str, cells: Sequence[Any], progress: Progress) -> np.ndarray:
    rates, words = read_quantities(field, cells, progress, unbounded=True)
    if words:
        raise InputError(
            tr(
                "The field '{field}' holds '{value}', which is not a number. Choose a field of "
                "permeabilities per km, such as 0.5."
            ).format(field=field, value=words[0])
        )
    return rates
