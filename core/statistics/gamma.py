"""A value of 0 or more, known by its mean and standard deviation, as a gamma variable."""

from __future__ import annotations

import numpy as np
from scipy.special import gammaincc, gammaincinv


def limits(mean: np.ndarray, deviation: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The lower and upper 95% limits.

    >>> np.round(limits(np.ones(1), np.ones(1)), 3).ravel().tolist()
    [0.025, 3.689]
    """
    shape, scale = _shape_and_scale(mean, deviation)
    return gammaincinv(shape, 0.025) * scale, gammaincinv(shape, 0.975) * scale


def above(
    mean: np.ndarray, deviation: np.ndarray, bar: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The chance that the value exceeds `bar`, and the expected excess, which is 0 if it does not.

    >>> np.round(above(np.ones(1), np.ones(1), np.ones(1)), 3).ravel().tolist()
    [0.368, 0.368]
    """
    shape, scale = _shape_and_scale(mean, deviation)
    chance = gammaincc(shape, bar / scale)
    return chance, shape * scale * gammaincc(shape + 1, bar / scale) - bar * chance


def _shape_and_scale(mean: np.ndarray, deviation: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    mean = np.maximum(mean, 1e-12)
    shape = np.clip((mean / np.maximum(deviation, 1e-12)) ** 2, 1e-3, 1e6)
    return shape, mean / shape
