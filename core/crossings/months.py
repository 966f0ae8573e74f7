"""Counts for the twelve months as one field, so that a layer says when its lines were met."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np


def monthly_text(row: np.ndarray, seconds: np.ndarray, rows: int) -> np.ndarray:
    """For each of `rows`, its events from January to December in UTC, or None if it has none.

    >>> monthly_text(np.array([0, 0]), np.array([0.0, 40 * 86400]), 2).tolist()
    ['1;1;0;0;0;0;0;0;0;0;0;0', None]
    """
    month = seconds.astype(np.int64).astype("datetime64[s]").astype("datetime64[M]")
    counts = np.bincount(row * 12 + month.astype(np.int64) % 12, minlength=12 * rows)
    texts = [
        ";".join(map(str, own)) if any(own) else None for own in counts.reshape(-1, 12).tolist()
    ]
    return np.array(texts, object)


def monthly_counts(texts: Sequence[object]) -> np.ndarray:
    """The reverse of `monthly_text`, as (rows, 12). Any other text gives no counts."""
    counts = np.zeros((len(texts), 12), int)
    for row, text in enumerate(texts):
        if re.fullmatch(r"(\d{1,9};){11}\d{1,9}", str(text)):
            counts[row] = [*map(int, str(text).split(";"))]
    return counts
