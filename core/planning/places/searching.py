"""Takes the best crossing place, sets its passages aside, and looks again."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.paths import norm
from ...progress import Progress
from .locating import Location, locate
from .passages import FLANK, WINDOWS, Course
from .scanning import (
    Record,
    best_by_chance,
    centres_of,
    chance_of,
    own_scores,
    traffic_share,
)

# Passages are counted up to this many step scales beyond the edges of a place.
_COUNTED = 1.0


class Use(NamedTuple):
    """The steps that got through at a place, and how many its share of the traffic would give."""

    steps: np.ndarray
    expected: float
    p_value: float


class Place(NamedTuple):
    location: Location
    use: Use


def search(
    record: Record, moved: Sequence[Record], course: Course, false_alarm: float, progress: Progress
) -> tuple[list[Place], Record]:
    """The places, the clearest first, and the record without them."""
    places: list[Place] = []
    by_chance, is_fresh = best_by_chance(record, moved, course, progress.part(0, 0.5)), True
    while len(centres := centres_of(record, course.scale)):
        progress(0.5)
        found = own_scores(record, centres, course.scale, WINDOWS)
        chance = chance_of(found.max(), by_chance)
        if chance <= false_alarm:
            window, best = np.unravel_index(found.argmax(), found.shape)
            location = locate(record, course, centres[best], WINDOWS[window] * course.scale)
            places.append(Place(location, use_at(record, course, *location[:2], chance)))
            count = len(record.weight)
            for place, width in (location[:2], (centres[best], 0.0)):
                if len(record.weight) == count:
                    record = record.apart_from(course, course.axis.points(np.array([place])), width)
            is_fresh = False
        elif is_fresh:
            break
        else:
            # With fewer passages left, chance gives less.
            by_chance, is_fresh = best_by_chance(record, moved, course, progress.still()), True
    return places, record


def use_at(record: Record, course: Course, place: float, width: float, chance: float) -> Use:
    passages, half, centre = record.passages, width / 2 + _COUNTED * course.scale, np.array([place])
    own = passages.line == course.axis.path_at(centre)
    inside = own & (norm(passages.xy - course.axis.points(centre)) <= half)
    around = inside | (np.abs(passages.place - place) <= FLANK * course.scale)
    share = traffic_share(record.traffic, centre, half, course.scale)[0]
    return Use(passages.step[inside], float(around.sum() * share), chance)
