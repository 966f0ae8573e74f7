"""Turns traced paths into lines and points with their kind, evidence and permeability."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..crossings import permeability_of_folds
from ..crossings.verdict import hinders
from ..geometry.paths import path_length, resample
from ..progress import Progress
from ..results import Lines, Points
from ..runtime.threads import run_all
from .drawing import Drawing
from .folds import split
from .witnesses import witnesses

# The fields of a line, in order, with their types.
_FIELDS = {
    "line": int,
    "kind": object,
    "sides": int,
    "length_m": float,
    "n_obs": int,
    "n_exp": float,
    "ratio": float,
    "p_value": float,
    "animals": int,
    "effect": object,
    **dict.fromkeys(["perm", "perm_lo", "perm_hi", "perm_lr", "lr_lo", "lr_hi"], float),
    **dict.fromkeys(["perm_rl", "rl_lo", "rl_hi", "equiv_m", "scale_m"], float),
    "n_visits": int,
    "basis": object,
    "n_all": int,
    **dict.fromkeys(["ratio_lo", "ratio_hi"], float),
    "exp_from": object,
    "when": object,
}
# Bad fixes, ends and a line's own error fake up to about this share of the expected crossings.
_LEAK = 0.02


def describe(drawings: Sequence[Drawing], progress: Progress) -> Lines:
    """The lines of all areas, the longest first."""
    found = [drawing for drawing in drawings if drawing.lines]
    tables = [
        _table(drawing, progress.part(number / len(found), (number + 1) / len(found)))
        for number, drawing in enumerate(found)
    ]
    fields = {
        name: np.concatenate([np.empty(0), *(table[name] for table in tables)]).astype(kind)
        for name, kind in _FIELDS.items()
    }
    paths = [line.path for drawing in found for line in drawing.lines]
    order = np.argsort(-fields["length_m"], kind="stable")
    fields = {name: values[order] for name, values in fields.items()}
    fields["line"] = np.arange(1, len(paths) + 1)
    return Lines([paths[number] for number in order], fields)


def points_along(lines: Lines) -> Points:
    """Points half a step scale apart on each line."""
    dense = [resample(path, size / 2) for path, size in zip(lines.paths, lines.fields["scale_m"])]
    line = np.repeat(np.arange(len(dense)), [len(path) for path in dense])
    fields = {name: lines.fields[name][line] for name in ("line", "kind", "p_value", "animals")}
    return Points(np.vstack([np.empty((0, 2)), *dense]), fields)


def _table(drawing: Drawing, progress: Progress) -> dict[str, np.ndarray]:
    area, scale = drawing.area, drawing.index.scale
    paths, ratio, sides, p_value, when = zip(*drawing.lines)
    folds = split(drawing, progress.part(0, 0.3))
    table = permeability_of_folds(folds.pairs, area.gps_error, folds.error, progress.part(0.3, 0.9))
    count = partial(witnesses, area.sample, scale)
    met = np.array(run_all(count, paths, progress.part(0.9, 1)))
    edge = np.equal(sides, 1)
    return {
        **table,
        "line": np.zeros(len(paths)),
        "kind": _kinds(table, np.array(ratio), edge),
        "sides": np.array(sides),
        "length_m": np.array([path_length(path) for path in paths]),
        "p_value": np.array(p_value),
        "when": np.array(when, object),
        "animals": met[:, 0],
        "scale_m": np.full(len(paths), scale),
        "n_visits": met[:, 1],
        "basis": np.where(edge, "edge", "missing crossings").astype(object),
    }


def _kinds(table: dict[str, np.ndarray], ratio: np.ndarray, edge: np.ndarray) -> np.ndarray:
    """An edge is not crossed, whatever bad fixes suggest: nobody uses the ground beyond it.

    A line has no kind unless the verdict says that it hinders the animals.
    """
    seen, expected = table["n_obs"], table["n_exp"]
    leak = _LEAK * expected
    # With few steps left to judge it, a line is known best by the counts that placed it.
    crossed = (seen > leak + 2 * np.sqrt(leak)) | ((expected < 20) & (ratio > 0.15))
    kinds = np.where(crossed & ~edge, "semipermeable", "impermeable").astype(object)
    kinds[~hinders(table["effect"])] = "unknown"
    return kinds
