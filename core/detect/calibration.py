"""What the detector's scores are worth, as measured on simulations that it was not trained on.

`training/calibrate.py` writes the figures in calibration.json, and says how they are found.
"""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from scipy.special import expit

FIGURES = Path(__file__).with_name("calibration.json")
# A p-value is never less, which keeps it above zero in a shapefile or a spreadsheet.
_LEAST = 1e-12
# A simulated world has one way of life and one landscape. Even a small real study has several.
_FEWEST_WORLDS = 3
# Real animals have habits that simulated ones lack, so the false lines are counted this many times.
_MARGIN = 2.5


@cache
def _figures() -> dict[str, Any]:
    return json.loads(FIGURES.read_text(encoding="utf-8"))


def p_value(strength: float, ground: int) -> float:
    """The chance that a barrier-free study of so much `ground` gives a line this strong."""
    tail = _figures()["false_lines"]
    worlds = _MARGIN * max(ground / tail["ground"], _FEWEST_WORLDS)
    expected = worlds * np.exp(tail["log_count"] - tail["decay"] * np.sqrt(strength))
    return max(float(-np.expm1(-expected)), _LEAST)


def barrier_chance(odds: np.ndarray) -> np.ndarray:
    """The share of the raster cells with these log odds that have a barrier within one cell."""
    curve = _figures()["probability"]
    return np.interp(odds, curve["odds"], curve["chance"])


def wall_chance(traffic: np.ndarray, blur: float) -> np.ndarray:
    """The share of the walls that are found, by their traffic and the GPS error in step scales."""
    curve = _figures()["coverage"]
    odds = curve["slope"] * np.log(np.maximum(traffic, 1e-9) / curve["even"])
    return expit(odds - curve["blur"] * blur)
