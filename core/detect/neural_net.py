"""The network that sees barriers in the rasters: a small U-Net, run in numpy and scipy.

`training/fit.py` holds its twin in torch, and makes `weights.npz`.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from pathlib import Path

import numpy as np
from scipy.linalg.blas import sgemm

# In cells: the network gives the log odds that a barrier passes within each of these distances.
ON, NEAR = 0.9, 2.5
# The number of layers at each resolution on the way down.
DEPTHS = (1, 2, 2, 3)
# The most multiplications in one matrix product. OpenBLAS shares a larger one among threads that
# spin while they wait, and that is several times slower on a busy computer.
_PRODUCT = 2**18

Weights = Mapping[str, np.ndarray]


@cache
def shipped_weights() -> Weights:
    with np.load(Path(__file__).with_name("weights.npz"), allow_pickle=False) as stored:
        return {name: stored[name].astype(np.float32) for name in stored.files}


def forward(picture: np.ndarray, weights: Weights, trim: int = 0) -> np.ndarray:
    """From a picture with the axes (x, y, channel) to the two log odds for each cell.

    Each side of the picture must be a multiple of 8. Between the layers, values keep a rim of zeros
    one cell wide, which saves a copy for each. The answer leaves out `trim` cells on every side, a
    multiple of 4, which saves work; its outer three cells are then rough.
    """

    def layer(name: str, values: np.ndarray) -> np.ndarray:
        return _convolve(values, weights[f"{name}.kernel"], weights[f"{name}.bias"])

    values, skipped = _rimmed(picture), []
    for level, depth in enumerate(DEPTHS):
        if level:
            skipped.append(values)
            values = np.maximum(values[1:-1:2], values[2::2])
            values = _rimmed(np.maximum(values[:, 1:-1:2], values[:, 2::2]))
        for number in range(depth):
            values = _rectified(layer(f"down{level}{number}", values))
    for level in reversed(range(len(skipped))):
        if level == 1 and trim:
            values = _trimmed(values, trim // 4)
            skipped[:2] = _trimmed(skipped[0], trim), _trimmed(skipped[1], trim // 2)
        coarse = layer(f"narrow{level}", values)[1:-1, 1:-1].repeat(2, axis=1)
        values = skipped[level]
        values[1:-1:2, 1:-1] += coarse
        values[2::2, 1:-1] += coarse
        values = _rectified(layer(f"up{level}", values))
    return layer("out", values)[1:-1, 1:-1]


def _trimmed(values: np.ndarray, cells: int) -> np.ndarray:
    return values[cells:-cells, cells:-cells].copy()


def _rimmed(values: np.ndarray) -> np.ndarray:
    across, along, channels = values.shape
    sheet = np.zeros((across + 2, along + 2, channels), np.float32)
    sheet[1:-1, 1:-1] = values
    return sheet


def _rectified(values: np.ndarray) -> np.ndarray:
    values[[0, -1]] = values[:, [0, -1]] = 0
    # A row of zeros is twice as fast as a lone 0.
    return np.maximum(values, values[0].copy(), out=values)


def _convolve(values: np.ndarray, kernel: np.ndarray, bias: np.ndarray) -> np.ndarray:
    """Apply a kernel with the axes (x, y, in, out). The rim of the result means nothing.

    With the picture laid out as one row for each cell, each of the kernel's shifts is a slice of
    those rows, and so one matrix product. The products are scipy's: inside QGIS on Linux, numpy's
    reach the slow ones of the GSL, which QGIS has loaded first.
    """
    size, (across, along, channels) = len(kernel), values.shape
    total = np.tile(bias, along)[None].repeat(across, axis=0).reshape(-1, len(bias))
    rows, skip = values.reshape(-1, channels).T, size // 2 * (along + 1)
    inner = total[skip : len(total) - skip].T
    taps = [(i * along + j, kernel[i, j].T) for i in range(size) for j in range(size)]
    count, cells = inner.shape[1], _PRODUCT // kernel[0, 0].size
    for first in range(0, count, cells):
        last = min(first + cells, count)
        part = inner[:, first:last]
        for shift, tap in taps:
            sgemm(1.0, tap, rows[:, first + shift : last + shift], 1.0, part, overwrite_c=True)
    return total.reshape(across, along, -1)
