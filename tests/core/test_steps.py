"""Steps, strides and the weights of animals that travel together."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.open_ground import SCALE, as_tracks
from trackbarriers.core.messages import InputError
from trackbarriers.core.movement.herds import independence
from trackbarriers.core.movement.strides import steadied, strides, thinned
from trackbarriers.core.progress import SILENT
from trackbarriers.core.steps import make_steps, travel_scale


def brownian(fixes, animals, seed=0):
    return np.random.default_rng(seed).normal(size=(fixes, animals, 2)).cumsum(axis=0)


def test_a_gap_breaks_a_track_and_two_missed_fixes_do_not():
    keep = np.ones(200, bool)
    keep[[20, 21]] = keep[60:70] = False
    steps = make_steps(as_tracks(brownian(100, 2), 3600, keep))
    assert len(steps) == keep.sum() - 2 - 1
    assert steps.duration.max() == 3 * 3600
    assert (~steps.follows()).sum() == 3


def test_a_change_of_schedule_is_no_gap():
    keep = (np.arange(1000) < 200) | (np.arange(1000) % 12 == 0)
    assert len(make_steps(as_tracks(brownian(1000, 1), 600, keep))) == keep.sum() - 1


@pytest.mark.parametrize("fixes", [2, 3, 5, 11, 12, 22, 300])
def test_a_gap_is_a_pause_far_above_the_median_around_it(fixes):
    for seed in range(20):
        pause = np.ceil(np.random.default_rng(seed).lognormal(5, 1.5, fixes - 1))
        tracks = replace(as_tracks(brownian(fixes, 1)), time=np.append(0, pause.cumsum()))
        padded = np.pad(pause, 10, "reflect")
        kept = [at for at in range(fixes - 1) if pause[at] <= 3.5 * np.median(padded[at : at + 21])]
        assert make_steps(tracks).fix.tolist() == kept


@pytest.mark.parametrize("fixes", [2, 3, 9, 12, 23])
def test_a_short_track_keeps_all_its_steps(fixes):
    assert len(make_steps(as_tracks(brownian(fixes, 1)))) == fixes - 1


def test_one_fix_per_animal_is_refused():
    with pytest.raises(InputError, match="ID_FIELD"):
        make_steps(as_tracks(brownian(1, 80)))


def test_both_scales_give_the_deviation_of_gaussian_steps():
    steps = make_steps(as_tracks(brownian(5000, 4)))
    assert steps.scale() == pytest.approx(SCALE, rel=0.02)
    assert travel_scale(steps) == pytest.approx(SCALE, rel=0.02)


def test_rests_hardly_move_the_travel_scale():
    rng = np.random.default_rng(1)
    pace = np.where(rng.random((20_000, 1, 1)) < 0.7, 0.01, 1)
    steps = make_steps(as_tracks((pace * rng.normal(size=(20_000, 1, 2))).cumsum(axis=0)))
    assert steps.scale() < SCALE / 20
    assert travel_scale(steps) == pytest.approx(SCALE, rel=0.05)


def test_a_stride_ends_outside_its_circle_on_its_own_track():
    tracks = as_tracks(brownian(300, 3))
    long, count = strides(make_steps(tracks), 2 * SCALE, SILENT)
    assert len(long) > 800
    assert long.lengths().min() >= 2 * SCALE
    assert np.array_equal(long.end, tracks.xy[long.fix + count])
    assert np.array_equal(long.animal, tracks.animal[long.fix + count])
    early = long.fix[(count > 1) & (count <= 4)]
    assert np.hypot(*(tracks.xy[early + 1] - tracks.xy[early]).T).max() < 2 * SCALE


def test_thinning_keeps_every_fourth_fix():
    tracks = as_tracks(brownian(101, 2), 60)
    steps = thinned(make_steps(tracks), 240)
    kept = tracks.xy.reshape(2, 101, 2)[:, ::4]
    assert np.array_equal(steps.start, kept[:, :-1].reshape(-1, 2))
    assert np.array_equal(steps.end, kept[:, 1:].reshape(-1, 2))


def test_steadying_removes_a_run_of_bad_fixes_and_keeps_a_straight_walk():
    xy = np.zeros((60, 2, 2))
    xy[..., 0] = np.arange(60)[:, None]
    xy[30:32, 0, 1] = 50
    before = make_steps(as_tracks(xy, 60))
    after = steadied(before, 60, SCALE, SILENT)
    assert not after.start[:, 1].any() and not after.end[:, 1].any()
    assert np.array_equal(after.end[59:], before.end[59:])


def test_eight_animals_that_move_as_one_count_once():
    steps = make_steps(as_tracks(np.repeat(brownian(1000, 1), 8, axis=1)))
    assert independence(steps, SCALE).mean() == pytest.approx(1 / 8, rel=0.1)


def test_strangers_on_the_same_ground_keep_their_weight():
    steps = make_steps(as_tracks(np.random.default_rng(2).normal(size=(1000, 8, 2)) * 0.7))
    assert independence(steps, SCALE).mean() > 0.95
