"""The fields of found lines and points."""

from __future__ import annotations

from .....core.messages import tr


def aliases() -> dict[str, str]:
    return {
        "kind": tr("Kind"),
        "sides": tr("Sides with animals"),
        "when": tr("When it holds"),
        "basis": tr("Rests on"),
        "n_visits": tr("Visits"),
        "line": tr("Line number"),
        "lead": tr("Lead number"),
        "settle": tr("What would settle it"),
        "scale_m": tr("Step scale (m)"),
        "steps": tr("Steps that start in the cell"),
        "visits": tr("Steps that start in the strip"),
        "leaps": tr("Steps that leap past the point"),
    }
