"""Tells which of the plugin's results a layer is, and so how the map should show it."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...core.messages import tr
from ..adapters.reading.geometry_input import LayerShapes

RANKING = "ranking"
# For each input, the fields that mark a style. The first to fit is taken, since a result keeps the
# fields of the lines that it was made from.
_MARKS = {
    "LINES": {
        "encounter_paths": {"class", "t_start", "straight"},
        RANKING: {"rank", "top_rank", "prevented", "effect", "encounters"},
        "causes": {"cause", "detail", "review", "cause_p"},
        "comparison": {"status", "known", "dist_m"},
        "lines": {"kind"},
        "permeability": {"effect"},
    },
    "POINTS": {
        "places": {"status", "structure", "n_obs", "error_m"},
        "encounters": {"class", "t_start", "straight"},
        "comparison_points": {"status", "known", "dist_m"},
    },
}


def style_for(name: str, shapes: LayerShapes) -> str:
    """The style of the input `name`."""
    fields = set(shapes.fields.names())
    fitting = (style for style, marks in _MARKS.get(name, {}).items() if marks <= fields)
    return next(fitting, name.lower())


def subject(name: str, shapes: LayerShapes) -> list[np.ndarray]:
    """The paths that the map must hold: of a ranking, only the stretches that animals met."""
    if style_for(name, shapes) != RANKING:
        return shapes.paths
    met = [any(values) for values in zip(shapes.column("rank"), shapes.column("encounters"))]
    return [path for path, row in zip(shapes.paths, shapes.feature) if met[row]] or shapes.paths


def ranking_notes(shapes: LayerShapes) -> list[str]:
    """What must be said beneath a map of ranks."""
    if not any(shapes.column("rank")):
        return [tr("No stretch is ranked as a barrier.")]
    notes = [tr("Numbers rank the stretches by crossings prevented per km and animal-year.")]
    tops = shapes.column("top_rank")
    groups = shapes.column("grp") if "grp" in shapes.fields.names() else [None] * len(tops)
    if max(Counter(group for group, top in zip(groups, tops) if top).values(), default=0) > 1:
        notes.append(tr("The data cannot tell the top ranks apart."))
    return notes
