"""Refuses settings that make no sense or would take absurdly long, with a value that would work."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..messages import InputError, named, significant, tr
from .even_steps import EvenSteps

# No study has the fixes to fill cells this many times smaller than a step.
_FINEST = 200
# Grid indices must fit in half a key.
_LARGEST_INDEX = 2**30
_LONGEST = 1e7


def rounded(value: float, digits: int = 2) -> float:
    """A value short enough to print, so that the printed run is the run that was made."""
    return float(f"{value:.{digits}g}")


def require_positive(**settings: float | None) -> None:
    """Takes settings by their public names. Only TRUNCATION may be infinite."""
    for name, value in settings.items():
        if value is not None and not (value > 0 and (value < math.inf or name == "TRUNCATION")):
            raise InputError(
                tr(
                    "{name} must be a number above zero, not {value:g}. Leave it blank to have it "
                    "chosen from the data."
                ).format(name=named(name), value=value)
            )


def require_sensible(
    name: str, length: float, study: EvenSteps, suitable: Callable[[EvenSteps], float]
) -> None:
    """Refuse a length that is tiny beside the steps or the coordinates, or absurdly long."""
    start = study.steps.start
    farthest = max(float(np.max(start)), -float(np.min(start)))
    least = max(study.scale / _FINEST, farthest / _LARGEST_INDEX)
    if not least <= length <= _LONGEST:
        least = rounded(least * 1.06)
        raise InputError(
            tr(
                "A {name} of {length:g} m is out of all proportion to steps of about {scale} "
                "m. Try {suitable:g} m, or leave it blank. The least allowed is {least:g} m."
            ).format(
                name=named(name),
                length=length,
                scale=significant(study.scale, 3),
                suitable=max(suitable(study) if study.usable() else study.scale, least),
                least=least,
            )
        )


def refuse_excess(excess: float, cell_size: float) -> None:
    """Refuse a search `excess` times too large. It shrinks at least as the cell squared."""
    if excess > 1:
        raise InputError(
            tr(
                "With a CELL_SIZE of {cell_size:g} m and this HALF_LENGTH there are too many "
                "places and directions to try: it would take many hours. Use a CELL_SIZE of at "
                "least {least:g} m, or leave both blank."
            ).format(cell_size=cell_size, least=rounded(1.3 * cell_size * math.sqrt(excess)))
        )
