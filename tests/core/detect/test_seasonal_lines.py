"""Find barriers on walls that stand for a known part of the time, and on those that never go."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.seasonal_lines import days_off, two_years
from benchmarks.seasons import WINTER, during
from trackbarriers.core.detect import find_barriers
from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.lines.index import StepIndex
from trackbarriers.core.lines.timing import holding_period
from trackbarriers.core.movement.moments import moments_of
from trackbarriers.core.movement.periods import read_period
from trackbarriers.core.movement.planting import planted
from trackbarriers.core.report import report_html
from trackbarriers.core.steps import make_steps, travel_scale

RNG = np.random.default_rng


@pytest.fixture(scope="module")
def study():
    return two_years(RNG(0), animals=5)


def period_of(tracks, line, blocked):
    tracks = planted(tracks, line, blocked, RNG(1))
    steps = make_steps(tracks)
    index = StepIndex(steps, np.ones(len(steps)), travel_scale(steps))
    return holding_period(index, moments_of(steps, tracks), line, 10)


@pytest.mark.parametrize(
    "period",
    [WINTER, "03-01/11-30", "night", "day", "2021-09-01/2022-06-30", "2020-07-01/2021-03-15"],
)
def test_the_period_of_a_line_is_fitted(study, period):
    assert days_off(period_of(*study, during(study[0], period)), read_period(period)) <= 14


def test_one_winter_is_not_said_of_every_year(study):
    tracks = study[0].take(during(study[0], "2020-07-01/2021-06-30"))
    found = period_of(tracks, study[1], during(tracks, WINTER))
    assert days_off(found, read_period("2020-12-01/2021-02-28")) <= 14


@pytest.mark.parametrize(
    ("blocked", "habits"), [(0, {}), (0.7, {"winter_pace": 0.3}), (0.9, {"away": 30}), (1, {})]
)
def test_a_constant_line_has_no_period(blocked, habits):
    assert not period_of(*two_years(RNG(2), animals=4, **habits), blocked)


def test_a_bold_animal_that_came_later_does_not_open_a_wall(study):
    tracks, line = study
    tracks = tracks.take((tracks.animal == 0) == during(tracks, "2022-01-01/2022-12-31"))
    assert not period_of(tracks, line, tracks.animal > 0)


def test_a_winter_wall_is_found_and_counted_in_winter(study):
    tracks, line = study
    tracks = planted(tracks, line, during(tracks, WINTER), RNG(1))
    steps = make_steps(tracks)
    found = find_barriers(steps, tracks=tracks)
    score, fields = compare(found.lines.paths, [line], 300), found.lines.fields
    assert score.recall > 0.8 and score.precision > 0.9
    assert all(days_off(read_period(when), read_period(WINTER)) <= 14 for when in fields["when"])
    assert fields["n_obs"].sum() < 0.2 * fields["n_exp"].sum()
    assert "Holding only from" in found.summary and "of each year" in report_html(
        tracks, steps, found
    )


def test_bad_fixes_of_resting_animals_do_not_open_a_wall_at_night(study):
    tracks, line = study
    rng, dark = RNG(3), during(tracks, "night")
    # Each animal lies still all night, and one fix in twenty is far astray.
    xy = planted(tracks, line, 1, rng).xy[np.maximum.accumulate(np.arange(len(dark)) * ~dark)]
    xy += rng.normal(0, 1, xy.shape) * np.where(rng.random((len(xy), 1)) < 0.05, 300, 10)
    assert not period_of(replace(tracks, xy=xy), line, 0)
