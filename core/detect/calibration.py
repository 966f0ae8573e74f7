"""What the detector's scores are worth, as measured on tracks that it was not trained on.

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
def figures() -> dict[str, Any]:
    return json.loads(FIGURES.read_text(encoding="utf-8"))


def p_value(strength: np.ndarray, ground: int) -> np.ndarray:
    """The chance that a barrier-free study of so much `ground` gives a line this strong."""
    expected = _false_lines(ground) * np.exp(-figures()["false_lines"]["decay"] * np.sqrt(strength))
    return np.where(strength > 0, np.maximum(-np.expm1(-expected), _LEAST), 1.0)


def strength_for(chance: float, ground: int) -> float:
    """The strength whose `p_value` is that `chance`, and at least 1."""
    root = np.log(_false_lines(ground) / -np.log1p(-chance)) / figures()["false_lines"]["decay"]
    return max(float(root), 1.0) ** 2


def _false_lines(ground: int) -> float:
    """The number of false lines of any strength that the fitted tail stands for."""
    tail = figures()["false_lines"]
    return _MARGIN * max(ground / tail["ground"], _FEWEST_WORLDS) * np.exp(tail["log_count"])


def barrier_chance(odds: np.ndarray) -> np.ndarray:
    """The share of the raster cells with these log odds that have a barrier within one cell."""
    curve = figures()["probability"]
    return np.interp(odds, curve["odds"], curve["chance"])


def wall_chance(traffic: np.ndarray, blur: float) -> np.ndarray:
    """The share of the walls that are found, by their traffic and the GPS error in step scales."""
    curve = figures()["coverage"]
    odds = curve["slope"] * np.log(np.maximum(traffic, 1e-9) / curve["even"])
    return expit(odds - curve["blur"] * blur)
