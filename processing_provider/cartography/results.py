"""Tells which of the plugin's results a layer is, and so how the map should show it."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...core.messages import tr
from ..adapters.reading.geometry_input import LayerShapes

RANKING = "ranking"
# The metres shown around the sites of a plan and around crossing places.
_LEAST_MARGIN = 500.0
# For each input, the fields that mark a style. The first to fit is taken, since a result keeps the
# fields of the lines that it was made from.
_MARKS = {
    "LINES": {
        "encounter_paths": {"class", "t_start", "straight"},
        "plan": {"order", "tier", "gain", "length_m"},
        RANKING: {"rank", "top_rank", "prevented", "effect", "encounters"},
        "causes": {"cause", "detail", "review", "cause_p"},
        "comparison": {"status", "known", "dist_m"},
        "leads": {"lead", "settle"},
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
    style = style_for(name, shapes)
    if style in ("plan", "places"):
        return [*shapes.paths, _surroundings(shapes)]
    if style != RANKING:
        return shapes.paths
    met = [any(values) for values in zip(shapes.column("rank"), shapes.column("encounters"))]
    return [path for path, row in zip(shapes.paths, shapes.feature) if met[row]] or shapes.paths


def _surroundings(sites: LayerShapes) -> np.ndarray:
    """A diagonal that keeps a few small sites on one map, with enough ground to find them by."""
    xy = np.vstack(sites.paths)
    sizes = [
        size for size in sites.column("length_m" if sites.kind == "line" else "error_m") if size
    ]
    margin = max([_LEAST_MARGIN, *sizes])
    return np.array([xy.min(axis=0) - margin, xy.max(axis=0) + margin])


def scope_notes(shapes: LayerShapes, known: str) -> list[str]:
    """Which fixes the lines rest on, if not on all, unless the map's tracks make it `known`."""
    used = shapes.column("fixes_used") if "fixes_used" in shapes.fields.names() else []
    text = tr("The lines rest on these fixes only: {fixes}.")
    return [text.format(fixes=each) for each in dict.fromkeys(used) if each and each != known]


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
