"""Which found lines to doubt, and why. `resources/styles/lines.qml` draws the same rule."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..crossings.verdict import BARRIER

Fields = Mapping[str, np.ndarray]


def from_one_animal(fields: Fields) -> np.ndarray:
    return fields["animals"] <= 1


def unconfirmed(fields: Fields) -> np.ndarray:
    """The lines that the counts of crossings do not bear out."""
    return (fields["effect"] != BARRIER) | (fields["kind"] == "unknown")
