"""Carries what people found in the field from an earlier result over to the new one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.paths import dot, unit
from ...geometry.segments import Segments
from ...geometry.shapes import Shapes
from .transects import Transects

NOT_VISITED = "not visited"
# In reaches: a line that was found anew is still the line that was visited.
_SAME_LINE = 1 / 3
# The sine of the angle beyond which a reviewed stretch only crosses a line.
_CROSSING = 0.7


class Review(NamedTuple):
    """A stretch that someone has judged or written about, with what the tool said of it then."""

    path: np.ndarray
    review: str
    note: str | None
    cause: object
    detail: object


def reviews_in(layer: Shapes) -> list[Review]:
    """One for each path with a `review` other than "not visited", or with a `note` beside it."""
    if not layer.has("review"):
        return []
    columns = [
        layer.column(name) if layer.has(name) else [None] * layer.count
        for name in Review._fields[1:]
    ]
    found = []
    for path, row in zip(layer.paths, layer.feature):
        review, note, *then = (column[row] for column in columns)
        review, note = str(review or "").strip() or NOT_VISITED, str(note) if note else None
        if note or review != NOT_VISITED:
            found.append(Review(path, review, note, *then))
    return found


def review_at(reviews: Sequence[Review], transects: Transects, reach: float) -> np.ndarray:
    """For each transect, the review that runs along the line there, or -1. The nearest wins."""
    segments = Segments([review.path for review in reviews], reach)
    half = transects.left * _SAME_LINE
    met = segments.crossings(transects.xy - half, transects.xy + half)
    along = np.abs(dot(unit(half[met.step]), unit(segments.vector[met.segment]))) < _CROSSING
    step, review = met.step[along], segments.path[met.segment[along]]
    order = np.lexsort((review, np.abs(met.on_step[along] - 0.5).round(4), step))
    best = order[np.unique(step[order], return_index=True)[1]]
    found = np.full(len(half), -1)
    found[step[best]] = review[best]
    return found
