"""The two ways in: Find barriers, and lines for the points of the paper's algorithms."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ..lines import FALSE_ALARM
from ..lines.describing import describe, points_along
from ..messages import InputError, tr
from ..movement.areas import FEWEST_STEPS, areas
from ..movement.gps_error import guess_gps_error
from ..progress import SILENT, Progress
from ..results import Detection, Lines
from ..runtime.threads import meanwhile
from ..steps import Steps, travel_scale
from ..tracks import Tracks
from . import maps, summary
from .calibration import barrier_chance
from .choosing import Choice, choose
from .leads import leads_of
from .seasons import Seasons
from .sighting import Sighting, ground_of, look

# A chosen scale must lie within these multiples of the scale of the steps.
_FINEST, _COARSEST = 0.25, 100
# The log gives a setting to four digits.
_ROUNDING = 1e-3

# Gives the barrier lines that run through some points, which form a band of about the given width.
Tracer = Callable[[np.ndarray, float, Progress], Lines]


def find_barriers(
    steps: Steps,
    false_alarm: float = FALSE_ALARM,
    scale: float | None = None,
    gps_error: float | None = None,
    progress: Progress = SILENT,
    probability: bool = True,
    leads: bool = True,
    tracks: Tracks | None = None,
) -> Detection:
    """Find the lines that animals come up to and turn back from.

    `false_alarm` bounds the chance that a study with no barrier yields any line. `scale` is the
    step scale in metres; set it higher to look for broader features. `gps_error` is the standard
    deviation of a fix along one axis. Both are taken from the data when left out. `probability`
    and `leads` ask for the results of those names. Lines that hold only in a part of the year
    or of the study are sought too, and those of the night or the day if the `tracks` are given.
    """
    own_scale = _checked_scale(steps, false_alarm, gps_error)
    sightings = _sightings(steps, progress.part(0, 0.5), scale, gps_error)
    seasons = [Seasons(sighting, tracks) for sighting in sightings]
    drawings, doubted = _chosen(sightings, false_alarm, leads, progress.part(0.5, 0.75), seasons)
    summary.log_areas([sighting.area for sighting in sightings], drawings, len(steps), progress)
    lines = describe(drawings, progress.part(0.75, 0.93))
    near_misses = leads_of(doubted, ground_of(sightings), false_alarm, progress) if leads else None

    coverage = [maps.coverage(sighting.area, progress.part(0.93, 0.95)) for sighting in sightings]
    chances = None
    if probability:
        seen = [*sightings, *(each for search in seasons for each in search.sightings)]
        odds = maps.merged([maps.barrier_odds(each, progress.part(0.95, 1)) for each in seen])
        chances = replace(odds, values=barrier_chance(odds.values))
    progress(1)

    main = sightings[0].area if sightings else None
    step_scale = main.scale if main else own_scale
    if gps_error is None:
        gps_error = main.gps_error if main else guess_gps_error(steps)
    settings = {"FALSE_ALARM": false_alarm, "SCALE": scale or step_scale, "GPS_ERROR": gps_error}
    text = summary.verdict(lines, near_misses, coverage, maps.WALL * step_scale)
    covered = maps.merged(coverage)
    return Detection(points_along(lines), lines, settings, text, covered, chances, near_misses)


@contextmanager
def tracing(steps: Steps) -> Iterator[Tracer]:
    """Give a `Tracer`. The network looks at the steps while the caller searches for its points.

    The points say where lines may run. The lines are seen, fitted and judged as by
    `find_barriers`, so points that it would not bear out give no line.
    """

    def trace(xy: np.ndarray, width: float, progress: Progress) -> Lines:
        if not len(xy):
            return describe([], progress)
        sightings = [sighting.along(xy, width) for sighting in seen(progress.part(0, 0.4))]
        drawings = _chosen(sightings, FALSE_ALARM, False, progress.part(0.4, 0.7)).barriers
        return describe(drawings, progress.part(0.7, 1))

    with meanwhile(partial(_sightings, steps)) as seen:
        yield trace


def _sightings(
    steps: Steps, progress: Progress, scale: float | None = None, gps_error: float | None = None
) -> list[Sighting]:
    """What is seen in each area, the largest first.

    A result's settings are those of the largest area. Given again, they stand for what they stood
    for then, each area's own values, so that they repeat the run.
    """
    found = sorted(areas(steps, None, progress.still()), key=lambda area: -len(area.steps))
    if found and scale and np.isclose(scale, found[0].scale, _ROUNDING, 0):
        scale = None
    _check_scale(scale, travel_scale(steps))
    if found and gps_error is not None and not np.isclose(gps_error, found[0].gps_error, _ROUNDING):
        found = [replace(area, gps_error=gps_error) for area in found]
    sightings, done = [], 0.0
    for area in found:
        share = len(area.steps) / len(steps)
        sightings.append(look(area, progress.part(done, done + share), scale))
        done += share
    return sightings


def _chosen(
    sightings: Sequence[Sighting],
    false_alarm: float,
    leads: bool,
    progress: Progress,
    seasons: Sequence[Seasons] = (),
) -> Choice:
    ground, count, whole = ground_of(sightings), len(sightings), Choice([], [])
    for number, sighting in enumerate(sightings):
        part = progress.part(number / count, (number + 1) / count)
        choice = choose(sighting, ground, false_alarm, leads, part.part(0, 0.5))
        if seasons:
            choice = seasons[number].added_to(choice, ground, false_alarm, part.part(0.5, 1))
        whole.barriers.extend(choice.barriers)
        whole.leads.extend(choice.leads)
    return whole


def _checked_scale(steps: Steps, false_alarm: float, gps_error: float | None) -> float:
    """The scale of the steps, once the data and the settings are known to be usable."""
    if not 0 < false_alarm < 1:
        raise InputError(tr("FALSE_ALARM is a chance, so it must lie between 0 and 1. Try 0.05."))
    if gps_error is not None and not 0 <= gps_error < np.inf:
        raise InputError(
            tr("GPS_ERROR is a distance in metres, 0 or more. Leave it blank, or try 10.")
        )
    if len(steps) < FEWEST_STEPS:
        raise InputError(
            tr(
                "Too few fixes: the tracks hold {steps:,} steps, and no barrier can show in fewer "
                "than {fewest}. Add more animals or a longer period; most studies need thousands."
            ).format(steps=len(steps), fewest=FEWEST_STEPS)
        )
    own = travel_scale(steps)
    if own == 0:
        raise InputError(
            tr("No animal ever moves in these tracks. Check that the coordinate columns are right.")
        )
    return own


def _check_scale(scale: float | None, own: float) -> None:
    if scale is not None and not _FINEST * own <= scale <= _COARSEST * own:
        raise InputError(
            tr(
                "A SCALE of {scale:g} m does not suit these tracks, whose steps have a scale of "
                "{own:.4g} m. Leave SCALE blank, or try {own:.4g}."
            ).format(scale=scale, own=own)
        )
