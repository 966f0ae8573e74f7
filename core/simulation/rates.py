"""The permeabilities of barriers, from the fields of their layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..messages import InputError, tr
from ..progress import Progress


def feature_rates(
    columns: Sequence[tuple[str, Sequence[Any]]], count: int, default: float, progress: Progress
) -> np.ndarray:
    """Rates (features, 2) from left to right and back, given two, one or no (name, values)."""
    if not columns:
        progress.info(
            tr(
                "No field gives a permeability, so every barrier has RATE={rate:g} per km "
                "(0 is a wall)."
            ).format(rate=default)
        )
        return np.full((count, 2), default)
    both = [columns[0], columns[-1]]
    progress.info(
        tr("Permeability from left to right is read from '{lr}', and back from '{rl}'.").format(
            lr=both[0][0], rl=both[1][0]
        )
    )
    rates = np.column_stack([[_rate(name, value) for value in values] for name, values in both])
    blank = np.isnan(rates)
    if blank.any():
        progress.warn(
            tr(
                "Barriers with a blank permeability: {count:,}. They get RATE={rate:g} per km "
                "(0 is a wall)."
            ).format(count=int(blank.any(axis=1).sum()), rate=default)
        )
    return np.where(blank, default, rates)


def _rate(field: str, value: Any) -> float:
    text = "" if value is None else str(value).strip()
    try:
        return float(text or "nan")
    except ValueError:
        raise InputError(
            tr(
                "The field '{field}' holds '{value}', which is not a number. Choose a field of "
                "permeabilities per km, such as 0.5."
            ).format(field=field, value=text)
        ) from None
