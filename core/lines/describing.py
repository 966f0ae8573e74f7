"""Turns traced paths into lines and points with their kind and evidence."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry import Segments, path_length, resample
from ..progress import Progress
from ..results import Lines, Points
from .search import Search


def describe(searches: Sequence[Search], gps_error: float | None, progress: Progress) -> Lines:
    rows = []
    for search in searches:
        steps = search.index.steps
        for trace in search.traces:
            hits = Segments([trace.path], search.index.scale).crossings(steps.start, steps.end)
            rows.append((trace, len(hits.step), len(np.unique(steps.animal[hits.step]))))
    nothing = np.full(len(rows), np.nan)
    return Lines(
        [row[0].path for row in rows],
        {
            "kind": np.array(
                ["impermeable" if r[0].ratio < 0.12 else "semipermeable" for r in rows], str
            ),
            "sides": np.array([row[0].sides for row in rows], int),
            "length_m": np.array([path_length(row[0].path) for row in rows], float),
            "n_obs": np.array([row[1] for row in rows], int),
            "n_exp": np.array([(row[1] + 0.5) / row[0].ratio for row in rows], float),
            "p_value": np.array([row[0].p_value for row in rows], float),
            "animals": np.array([row[2] for row in rows], int),
            **dict.fromkeys(["perm", "perm_lo", "perm_hi", "perm_lr", "perm_rl"], nothing),
        },
    )


def points_along(searches: Sequence[Search], lines: Lines) -> Points:
    dense = [resample(t.path, s.index.scale / 2) for s in searches for t in s.traces]
    line = np.repeat(np.arange(len(dense)), [len(path) for path in dense])
    return Points(np.vstack([np.empty((0, 2)), *dense]), {"kind": lines.fields["kind"][line]})
