"""Culverts, bridges and gates: which are the places found, and whether the rest are used."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.paths import norm
from ...progress import Progress
from .passages import WINDOWS, Course
from .scanning import Record, best_by_chance, chance_of, own_scores
from .searching import Place, Use, use_at

USED, ONE_OF_SEVERAL = "used", "one of several"
BY_CHANCE, NOT_MET, OFF_THE_LINE = "no more than chance", "too little evidence", "off the barrier"
# With traffic for fewer crossings than this on open ground, nothing can be said.
_FEWEST_CROSSINGS = 3.0


class Structure(NamedTuple):
    """`found` is the index of the place that it is, or -1."""

    status: str
    use: Use | None = None
    found: int = -1


def judge_structures(
    xy: np.ndarray,
    places: Sequence[Place],
    whole: Record,
    rest: Record,
    moved: Sequence[Record],
    course: Course,
    false_alarm: float,
    progress: Progress,
) -> list[Structure]:
    """`rest` is the `whole` record without the passages at the `places`.

    A structure needs less evidence than a place that had to be searched for. Its p-value allows
    for the number of structures.
    """
    judged = [Structure(OFF_THE_LINE)] * len(xy)
    near, on_line, _ = course.nearest(xy, max(course.scale, 2 * course.margin))
    if not len(near):
        return judged
    found = _matched(course, on_line, places)
    by_chance = best_by_chance(rest, moved, course, progress, on_line)
    scores = own_scores(rest, on_line, course.scale, WINDOWS[:1])[0]
    is_met = rest.traffic.open_crossings(on_line, course.scale) >= _FEWEST_CROSSINGS
    for index, place, match, score, met in zip(near, on_line, found, scores, is_met):
        progress(1)
        if match >= 0:
            status = USED if np.sum(found == match) == 1 else ONE_OF_SEVERAL
            judged[index] = Structure(status, places[match].use, int(match))
            continue
        chance = chance_of(score, by_chance)
        expected = use_at(whole, course, place, 0, chance).expected
        status = USED if chance <= false_alarm else BY_CHANCE if met else NOT_MET
        use = use_at(rest, course, place, 0, chance)._replace(expected=expected)
        judged[index] = Structure(status, use)
    return judged


def _matched(course: Course, on_line: np.ndarray, places: Sequence[Place]) -> np.ndarray:
    """For each structure, the nearest place whose opening may hold it, or -1."""
    if not places:
        return np.full(len(on_line), -1)
    place, width, error = np.array([each.location for each in places]).T
    away = norm(course.axis.points(on_line)[:, None] - course.axis.points(place))
    holds = away <= width / 2 + np.maximum(error, course.scale / 4)
    return np.where(holds.any(axis=1), np.where(holds, away, np.inf).argmin(axis=1), -1)
