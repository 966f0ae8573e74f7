"""Turns traced paths into lines and points with their kind, evidence and permeability."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry.paths import path_length, resample
from ..permeability import permeability_of_folds
from ..progress import Progress
from ..results import Lines, Points
from .folds import split
from .search import Search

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
}
# Bad fixes, ends and a line's own error fake up to about this share of the expected crossings.
_LEAK = 0.02


def describe(searches: Sequence[Search], progress: Progress) -> Lines:
    """The lines of all searches, the longest first."""
    found = [search for search in searches if search.traces]
    tables = [
        _table(search, progress.part(number / len(found), (number + 1) / len(found)))
        for number, search in enumerate(found)
    ]
    fields = {
        name: np.concatenate([np.empty(0), *(table[name] for table in tables)]).astype(kind)
        for name, kind in _FIELDS.items()
    }
    paths = [trace.path for search in found for trace in search.traces]
    order = np.argsort(-fields["length_m"], kind="stable")
    fields = {name: values[order] for name, values in fields.items()}
    fields["line"] = np.arange(1, len(paths) + 1)
    return Lines([paths[number] for number in order], fields)


def points_along(lines: Lines) -> Points:
    """Points half a step scale apart on each line."""
    dense = [resample(path, size / 2) for path, size in zip(lines.paths, lines.fields["scale_m"])]
    line = np.repeat(np.arange(len(dense)), [len(path) for path in dense])
    fields = {name: lines.fields[name][line] for name in ("line", "kind", "p_value")}
    return Points(np.vstack([np.empty((0, 2)), *dense]), fields)


def _table(search: Search, progress: Progress) -> dict[str, np.ndarray]:
    traces, gps_error = search.traces, search.index.gps_error
    folds = split(search, progress.part(0, 0.4))
    table = permeability_of_folds(folds.pairs, gps_error, folds.error, progress.part(0.4, 1))
    leak = _LEAK * table["n_exp"]
    crossed = table["n_obs"] > leak + 2 * np.sqrt(leak)
    # With few steps left to judge it, a line is known best by the counts that found it.
    crossed |= (table["n_exp"] < 20) & np.array([trace.ratio > 0.15 for trace in traces])
    return {
        **table,
        "line": np.zeros(len(traces)),
        "kind": np.where(crossed, "semipermeable", "impermeable").astype(object),
        "sides": np.array([trace.sides for trace in traces]),
        "length_m": np.array([path_length(trace.path) for trace in traces]),
        "p_value": np.array([trace.p_value for trace in traces]),
        "scale_m": np.full(len(traces), search.index.scale),
    }
