"""The table of leads: what was seen but could not be confirmed, and what would settle it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..geometry.paths import path_length
from ..lines.drawing import Drawing, Line
from ..lines.gaps import profile
from ..lines.witnesses import witnesses
from ..messages import tr
from ..progress import Progress
from ..results import Lines
from .calibration import strength_for
from .choosing import MOST_LEADS

# The fields of a lead after its number, in order, with their types.
_FIELDS: dict[str, Any] = {
    "basis": object,
    "length_m": float,
    "n_obs": int,
    "n_exp": float,
    "p_value": float,
    "animals": int,
    "n_visits": int,
    "settle": object,
}


def leads_of(
    drawings: Sequence[Drawing], ground: int, false_alarm: float, progress: Progress
) -> Lines:
    """The best leads of all areas, the best first."""
    found = [(line, drawing) for drawing in drawings for line in drawing.lines]
    found = sorted(found, key=lambda pair: (pair[0].p_value, -path_length(pair[0].path)))
    found, needed = found[:MOST_LEADS], strength_for(false_alarm, ground)
    rows = [
        _row(line, drawing, needed / strength_for(line.p_value, ground), progress.still())
        for line, drawing in found
    ]
    fields = {name: np.array([row[name] for row in rows], kind) for name, kind in _FIELDS.items()}
    return Lines([line.path for line, _ in found], {"lead": np.arange(len(rows)) + 1, **fields})


def _row(line: Line, drawing: Drawing, shortfall: float, progress: Progress) -> dict[str, Any]:
    counts = profile(drawing.index, line.path, progress)
    animals, visits = witnesses(drawing.area.sample, drawing.index.scale, line.path, progress)
    return {
        "basis": "edge" if line.sides == 1 else "missing crossings",
        "length_m": path_length(line.path),
        "n_obs": round(counts.seen.sum()),
        "n_exp": counts.expected.sum(),
        "p_value": line.p_value,
        "animals": animals,
        "n_visits": visits,
        "settle": _what_would_settle(animals, max(int(np.ceil(shortfall)), 2)),
    }


def _what_would_settle(animals: int, times: int) -> str:
    """Evidence grows about in step with the visits, and a mapped line needs no search."""
    mapped = tr("If a map shows a road, fence or shore here, run Measure permeability on that.")
    if animals <= 1:
        return mapped + " " + tr("Otherwise track more animals here, as it may be only a habit.")
    more = tr("Otherwise it needs roughly {times} times as many visits.").format(times=times)
    return mapped + " " + more
