"""Impossible spikes go, and the long steps of real movement stay."""

import numpy as np
import pytest

from trackbarriers.core.progress import SILENT
from trackbarriers.core.reading.cleaning.spikes import find_spikes

HOUR = 3600.0


def spikes(xy, time=None, fixes_each=None):
    time = np.arange(len(xy)) * 2 * HOUR if time is None else time
    animal = np.arange(len(xy)) // (fixes_each or len(xy))
    return np.flatnonzero(find_spikes(xy, time, animal, True, SILENT)).tolist()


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
