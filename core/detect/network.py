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

Weights = Mapping[str, np.ndarray]


@cache
def shipped_weights() -> Weights:
    with np.load(Path(__file__).with_name("weights.npz"), allow_pickle=False) as stored:
        return {name: stored[name].astype(np.float32) for name in stored.files}


def forward(picture: np.ndarray, weights: Weights) -> np.ndarray:
    """From a picture with the axes (x, y, channel) to the two log odds for each cell.

    Each side of the picture must be a multiple of 8.
    """

    def layer(name: str, values: np.ndarray) -> np.ndarray:
        return _convolve(values, weights[f"{name}.kernel"]) + weights[f"{name}.bias"]

    values, skipped = picture, []
    for level, depth in enumerate(DEPTHS):
        if level:
            skipped.append(values)
            values = np.maximum(values[::2], values[1::2])
            values = np.maximum(values[:, ::2], values[:, 1::2])
        for number in range(depth):
            values = np.maximum(layer(f"down{level}{number}", values), 0)
    for level in reversed(range(len(skipped))):
        values = layer(f"narrow{level}", values).repeat(2, axis=0).repeat(2, axis=1)
        values = np.maximum(layer(f"up{level}", values + skipped[level]), 0)
    return layer("out", values)


def _convolve(values: np.ndarray, kernel: np.ndarray) -> np.ndarray:
    """Apply a kernel with the axes (x, y, in, out), with zeros beyond the edge.

    With the padded picture laid out as one row for each cell, each of the kernel's shifts is a
    slice of those rows, and so one matrix product. The products are scipy's: inside QGIS on Linux,
    numpy's reach the slow ones of the GSL, which QGIS has loaded first.
    """
    size, (across, along, channels) = len(kernel), values.shape
    if size == 1:
        return sgemm(1, kernel[0, 0].T, values.reshape(-1, channels).T).T.reshape(across, along, -1)
    width = along + 2
    padded = np.zeros((across + 3, width, channels), np.float32)
    padded[1:-2, 1:-1] = values
    rows, count = padded.reshape(-1, channels), across * width
    total = np.zeros((kernel.shape[-1], count), np.float32, order="F")
    for i, j in np.ndindex(size, size):
        shifted = rows[i * width + j :][:count]
        total = sgemm(1, kernel[i, j].T, shifted.T, 1, total, overwrite_c=True)
    return total.T.reshape(across, width, -1)[:, :along]
