"""Impossible spikes go, and the long steps of real movement stay."""

import numpy as np
import pytest

from trackbarriers.core.geometry.projection import Ground
from trackbarriers.core.progress import SILENT
from trackbarriers.core.reading.cleaning.unreachable import find_unreachable

HOUR = 3600.0


def spikes(xy, time=None, fixes_each=None):
    time = np.arange(len(xy)) * 2 * HOUR if time is None else time
    animal = np.arange(len(xy)) // (fixes_each or len(xy))
    return np.flatnonzero(find_unreachable(xy, time, animal, Ground(), SILENT)).tolist()


def walk(fixes, scale=300.0, seed=0):
    return np.cumsum(np.random.default_rng(seed).normal(0, scale, (fixes, 2)), axis=0)


ACTIVITY = {
    "brownian": lambda random, n: np.ones(n),
    "lognormal": lambda random, n: random.lognormal(0, 1.2, n),
    "student": lambda random, n: random.chisquare(3, n) ** -0.5,
    "cauchy": lambda random, n: random.chisquare(1, n) ** -0.5,
    "bouts": lambda random, n: np.repeat(random.lognormal(0, 1.2, n // 10), 10),
    "mostly resting": lambda random, n: np.where(random.random(n) < 0.97, 0.02, 3),
}


@pytest.mark.parametrize("fixes_each", [50, 5000])
@pytest.mark.parametrize("interval", [60.0, 2 * HOUR])
@pytest.mark.parametrize("kind", ACTIVITY)
def test_real_movement_loses_less_than_one_fix_in_five_thousand(kind, interval, fixes_each):
    random, fixes = np.random.default_rng(1), 20_000
    steps = random.normal(0, 4 * interval**0.5, (fixes, 2)) * ACTIVITY[kind](random, fixes)[:, None]
    steps = np.clip(steps, -28 * interval, 28 * interval)  # No real step outruns a lorry.
    lost = spikes(np.cumsum(steps, axis=0), np.arange(fixes) * interval, fixes_each)
    assert len(lost) <= (0 if kind == "brownian" else fixes / 5000)


@pytest.mark.parametrize("fixes", [30, 3000])
@pytest.mark.parametrize("rows", [[12], [12, 13], [5, 20]])
@pytest.mark.parametrize("distance", [10e3, 5000e3])
def test_a_spike_is_found(fixes, rows, distance):
    xy = walk(fixes)
    xy[rows] += distance
    assert spikes(xy) == rows


def test_a_short_track_loses_only_a_gross_spike():
    xy = walk(10, scale=100)
    xy[4] += 3e3
    assert spikes(xy) == []
    xy[4] += 50e3
    assert spikes(xy) == [4]


def test_many_spikes_do_not_hide_each_other():
    xy, rows = walk(3000), list(range(10, 3000, 50))
    xy[rows] += 30e3
    assert spikes(xy) == rows


def test_a_first_or_last_fix_on_another_continent():
    xy = walk(100)
    xy[[0, -1]] += 6000e3
    assert spikes(xy) == [0, 99]


def test_a_journey_that_does_not_come_back_is_kept():
    xy = walk(500)
    xy[250:] += 150e3
    assert spikes(xy) == []


def test_an_outing_across_gaps_is_kept():
    xy, time = walk(500), np.arange(500) * HOUR
    xy[250] += 20e3
    time[250:] += 200 * HOUR
    time[251:] += 200 * HOUR
    assert spikes(xy, time) == []


def test_daily_trips_from_a_roost_are_kept():
    xy = np.random.default_rng(0).normal(0, 20, (600, 2))
    xy[::6] += 15e3
    assert spikes(xy) == []


@pytest.mark.parametrize("rows", [range(0, 9), range(60, 75), range(143, 150), range(148, 150)])
@pytest.mark.parametrize("interval", [600.0, HOUR, 24 * HOUR])
def test_a_run_of_placeholders_anywhere_in_the_track(rows, interval):
    xy = walk(150) + np.array([500e3, 4700e3])
    xy[rows] = -1
    assert spikes(xy, np.arange(150) * interval) == list(rows)


def test_placeholders_may_outnumber_the_fixes():
    xy, failed = walk(400) + 5000e3, np.random.default_rng(0).random(400) < 0.6
    xy[failed] = 1
    assert spikes(xy) == np.flatnonzero(failed).tolist()


@pytest.mark.parametrize("rows", [range(0, 20), range(50, 95), range(140, 150)])
def test_a_moving_run_on_the_other_side_of_the_world(rows):
    xy = walk(150)
    xy[rows] += 6000e3
    assert spikes(xy) == list(rows)


@pytest.mark.parametrize("rows", [range(40, 52), range(135, 150)])
@pytest.mark.parametrize("axis", [0, 1])
def test_a_lost_minus_sign_within_a_lorrys_reach(rows, axis):
    degrees = walk(150, scale=0.001) - 0.8
    degrees[rows, axis] *= -1
    found = find_unreachable(
        degrees, np.arange(150) * 6 * HOUR, np.zeros(150), Ground(True), SILENT
    )
    assert np.flatnonzero(found).tolist() == list(rows)


@pytest.mark.parametrize("distance", [60e3, 8000e3])
@pytest.mark.parametrize("tests", [6, 300])
@pytest.mark.parametrize("backwards", [False, True])
def test_a_collar_in_a_workshop_weeks_from_its_track(distance, tests, backwards):
    bench = np.random.default_rng(1).normal(distance, 8, (tests, 2))
    xy, time = np.vstack([bench, walk(150)]), np.arange(tests + 150) * HOUR
    time[tests:] += 900 * HOUR
    if backwards:
        assert spikes(xy[::-1], -time[::-1]) == list(range(150, 150 + tests))
    else:
        assert spikes(xy, time) == list(range(tests))


def test_a_factory_and_then_an_office():
    xy = np.vstack([walk(5, 5) + 7000e3, walk(8, 5) + 90e3, walk(200)])
    time = np.arange(213) * HOUR + 900 * HOUR * np.repeat([0, 1, 2], [5, 8, 200])
    assert spikes(xy, time) == list(range(13))


@pytest.mark.parametrize("rows", [range(0, 8), range(100, 160), range(100, 300), range(290, 300)])
@pytest.mark.parametrize("distance, gap", [(30e3, 0), (200e3, 0), (600e3, 6), (4000e3, 1000)])
def test_translocations_and_unseen_migrations_stay(rows, distance, gap):
    xy, away = walk(300), np.isin(np.arange(300), rows)
    xy[away, 0] += distance
    time = np.cumsum(2 + gap * np.r_[0, away[1:] != away[:-1]]) * HOUR
    assert spikes(xy, time) == []


def test_a_migration_in_long_hops_at_the_end_of_the_track_stays():
    xy, time = walk(300), np.arange(300) * HOUR
    xy[292:, 1] -= np.arange(1, 9) * 350e3
    time[292:] += np.arange(1, 9) * 24 * HOUR
    assert spikes(xy, time) == []


def test_a_rest_on_the_track_stays_though_a_lorry_led_there():
    start = walk(50)
    xy = np.vstack([start, walk(300, seed=1) + 120e3, start[0] + walk(40, 2)])
    assert spikes(xy) == []
