"""Find barriers on walls that come and go, on constant barriers and on open ground.

Name some of the parts (`simulated planted_lines untouched`) to run only those, and a number for the
studies of each kind.
"""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import replace
from typing import Any
from unittest import mock

import numpy as np

from trackbarriers.core.detect import find_barriers, seasons
from trackbarriers.core.geometry.paths import resample
from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.lines.index import StepIndex
from trackbarriers.core.lines.timing import holding_period
from trackbarriers.core.lines.witnesses import within
from trackbarriers.core.movement.gps_error import guess_gps_error
from trackbarriers.core.movement.herds import independence
from trackbarriers.core.movement.moments import moments_of
from trackbarriers.core.movement.periods import ALWAYS, Period, read_period
from trackbarriers.core.movement.planting import arrived_across, planted
from trackbarriers.core.movement.sun import YEAR
from trackbarriers.core.progress import SILENT
from trackbarriers.core.results import Lines
from trackbarriers.core.steps import make_steps, travel_scale
from trackbarriers.core.tracks import Tracks

from .harness import chosen_count, run_parts
from .open_ground import KINDS, SCALE, as_tracks, walk
from .seasons import SETS, WINTER, busy_lines, during, study

# 1 July 2020, in UTC seconds, and a place in Norway.
_START, _CRS, _ORIGIN = 1_593_561_600.0, "EPSG:32633", np.array([500_000, 6_600_000])
_BUILT = "2021-09-01/2022-06-30"
_DAYS = 21


def two_years(
    rng: np.random.Generator, winter_pace: float = 1.0, away: float = 0.0, animals: int = 8
) -> tuple[Tracks, np.ndarray]:
    """Fixes every four hours in overlapping ranges, and a line 20 step scales long through them."""
    fixes, interval = 4380, 4 * 3600
    cold = read_period(WINTER).holds(_START + interval * np.arange(fixes))
    homes = rng.normal(0, 3, (animals, 2))
    pace = np.where(cold, winter_pace, 1)[:, None, None]
    xy = walk(rng, homes, fixes, lambda at, t: 0.02 * (homes + away * cold[t] - at), 0.2, pace)
    tracks = as_tracks(xy + rng.normal(0, 10 / SCALE, xy.shape), interval)
    tracks = replace(tracks, xy=tracks.xy + _ORIGIN, time=tracks.time + _START, crs=_CRS)
    angle = rng.uniform(0, np.pi)
    return tracks, _ORIGIN + np.outer([-10, 10], [np.cos(angle), np.sin(angle)]) * SCALE


def lines_of(tracks: Tracks) -> Lines:
    return find_barriers(make_steps(tracks), probability=False, leads=False, tracks=tracks).lines


def days_off(found: Period, truth: Period) -> float:
    """The larger error of the two dates. Periods of different kinds are infinitely far apart."""
    if [*map(bool, found)] != [*map(bool, truth)] or found.light != truth.light:
        return np.inf
    apart = np.abs(np.subtract(found.yearly + found.dated, truth.yearly + truth.dated))
    return float(np.max(np.minimum(apart, 366 - apart) if truth.yearly else apart, initial=0))


def scored(
    tracks: Tracks, line: np.ndarray, period: str, blocked: float, rng: np.random.Generator
) -> list[bool]:
    """Whether a line was found along a planted one, 80% of that, as seasonal, and rightly dated.

    The share is of the stretches that five steps would have crossed in the period.
    """
    held, scale = during(tracks, period), travel_scale(make_steps(tracks))
    tried = tracks.xy[arrived_across(tracks, line) & held]
    met = [
        xy[None]
        for xy in resample(line, scale)
        if np.sum(np.hypot(*(tried - xy).T) < 2 * scale) >= 5
    ]
    lines = lines_of(planted(tracks, line, blocked * held, rng))
    along = [(compare([path], [line], scale).precision or 0) > 0.5 for path in lines.paths]
    whens = lines.fields["when"][np.array(along, bool)]
    recall = compare(lines.paths, met or [line], scale).recall or 0
    dated = [days_off(read_period(when), read_period(period)) <= _DAYS for when in whens]
    return [any(along), recall >= 0.8, any(whens != ALWAYS), any(dated) and all(dated)]


def _print(kind: str, rows: list[list[bool]]) -> None:
    print(kind, len(rows), *np.sum(rows, axis=0), sep=" | ", flush=True)


def _kinds() -> Iterator[tuple[str, str, float, dict[str, Any]]]:
    yield "a wall in winter", WINTER, 1, {}
    yield "the same, with two animals", WINTER, 1, {"animals": 2}
    yield "a wall from mid April to mid July", "04-15/07-15", 1, {}
    yield "a wall at night", "night", 1, {}
    yield "a wall built in the second year", _BUILT, 1, {}
    yield "70% stopped always, steps a third as long in winter", ALWAYS, 0.7, {"winter_pace": 1 / 3}
    yield "90% stopped always, away in winter", ALWAYS, 0.9, {"away": 30}


def simulated() -> None:
    print("kind | studies | found | 80% found | called seasonal | right period")
    for kind, period, blocked, habits in _kinds():
        rngs = map(np.random.default_rng, range(chosen_count(10)))
        _print(kind, [scored(*two_years(rng, **habits), period, blocked, rng) for rng in rngs])


def planted_lines() -> None:
    print("kind | lines | found | 80% found | called seasonal | right period")
    kinds = (WINTER, 1.0), ("night", 1.0), (ALWAYS, 0.8)
    for title, names in SETS.items():
        for period, blocked in kinds:
            lines = busy_lines(names, chosen_count(2), period, 20)
            rows = [scored(tracks, line, period, blocked, rng) for tracks, line, rng in lines]
            _print(f"{title}: {blocked:.0%} stopped, {period}", rows)


def constant() -> None:
    """The test of a period alone, on lines whose place is known."""
    print("studies | lines | given a period, with 50% | 80% | 95% stopped always")
    for title, names in SETS.items():
        rows = []
        for tracks, line, rng in busy_lines(names, chosen_count(10), scales=20):
            rows.append(
                [_has_period(planted(tracks, line, b, rng), line) for b in (0.5, 0.8, 0.95)]
            )
        _print(title, rows)


def _has_period(tracks: Tracks, line: np.ndarray) -> bool:
    steps = make_steps(tracks)
    scale, error = travel_scale(steps), guess_gps_error(steps)
    steps = steps[within(steps.start, line, scale, [10 * scale], SILENT)[0]]
    index = StepIndex(steps, independence(steps, scale, SILENT), scale)
    return bool(holding_period(index, moments_of(steps, tracks), line, error))


def _timed(tracks: Tracks) -> tuple[Lines, float]:
    """The lines, and the CPU time over that of a search of the whole time alone."""
    start = time.process_time()
    with mock.patch.object(seasons.Seasons, "added_to", lambda _, choice, *rest: choice):
        lines_of(replace(tracks, crs=""))
    middle = time.process_time()
    return lines_of(tracks), (time.process_time() - middle) / (middle - start)


def untouched() -> None:
    print("study | lines | periods | CPU time over that with no seasons")
    for name in (name for names in SETS.values() for name in names):
        lines, ratio = _timed(study(name))
        periods = [when for when in lines.fields["when"] if when != ALWAYS]
        print(name, len(lines), periods, f"{ratio:.2f}", sep=" | ", flush=True)


def open_ground() -> None:
    """Each is stretched over two years, so that every part is searched."""
    rows = []
    for kind in KINDS:
        for seed in range(chosen_count(3)):
            tracks = kind(np.random.default_rng(seed))
            stretched = _START + tracks.time * 2 * YEAR / np.ptp(tracks.time)
            moved = replace(tracks, xy=tracks.xy + _ORIGIN, time=stretched, crs=_CRS)
            whens = lines_of(moved).fields["when"]
            rows.append([len(whens) > 0, any(whens != ALWAYS)])
    print("kind | studies | with any line | with a seasonal line")
    _print("barrier-free", rows)


if __name__ == "__main__":
    run_parts(simulated, open_ground, on_shared=(planted_lines, constant, untouched))
