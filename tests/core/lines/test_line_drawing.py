"""Joining, corners and witnesses, on shapes whose answers are plain."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from benchmarks.landscapes import circle, rectangle
from benchmarks.open_ground import SCALE, as_tracks
from trackbarriers.core.geometry.paths import is_closed, path_length, resample
from trackbarriers.core.lines.corners import fitted_by_legs
from trackbarriers.core.lines.joining import Ridge, apart_from, joined
from trackbarriers.core.lines.witnesses import animals_at, within, witnesses
from trackbarriers.core.progress import SILENT
from trackbarriers.core.steps import make_steps


def ridge(*corners):
    path = resample(np.array(corners, float), 1).round()
    return Ridge(path, np.ones(len(path)))


def ends(ridges):
    return sorted(sorted(each.path[[0, -1]].tolist()) for each in ridges)


def test_a_ridge_that_turned_at_a_junction_is_put_straight():
    lines = joined([ridge([0, 20], [0, 0], [20, 0]), ridge([-20, 0], [0, 0])])
    assert ends(lines) == [[[-20, 0], [20, 0]], [[0, 0], [0, 20]]]


def test_two_ridges_that_end_on_a_third_from_either_side_cross_it():
    lines = joined([ridge([-20, 0], [20, 0]), ridge([0, 20], [0, 0]), ridge([2, -20], [2, 0])])
    assert ends(lines) == [[[-20, 0], [20, 0]], [[0, 20], [2, -20]]]


def test_two_halves_make_a_ring_and_a_spur_goes():
    halves = [ridge([0, 0], [20, 0], [20, 20]), ridge([0, 0], [0, 20], [20, 20])]
    (ring,) = joined([*halves, ridge([20, 0], [23, 0])])
    assert is_closed(ring.path) and path_length(ring.path) == 80


def test_rounded_corners_are_sharpened_and_a_circle_is_left_alone():
    dense = resample(rectangle(100, 60), 1)[:-1]
    rounded = np.mean([np.roll(dense, shift, axis=0) for shift in range(-3, 4)], axis=0)
    sharp = fitted_by_legs(np.vstack([rounded, rounded[:1]]), 8, lambda leg: leg)
    assert is_closed(sharp) and path_length(sharp) == pytest.approx(320, abs=0.01)
    assert np.array_equal(fitted_by_legs(circle(9), 8, lambda leg: leg), circle(9))


def test_a_visit_ends_only_when_the_animal_has_left():
    xy = np.zeros((8, 3, 2))
    xy[..., 0] = np.transpose([[0.5, 2, 0.5, 5, 0.5, 0.5, 5, 5], [2] * 8, [0.5] * 8])
    line = np.array([[0, -5], [0, 5]]) * SCALE
    assert witnesses(make_steps(as_tracks(xy)), SCALE, line, SILENT) == (2, 3)
    assert animals_at(make_steps(as_tracks(xy)), SCALE, line, SILENT) == 2


def test_a_line_rests_on_one_animal_whoever_passed_near_a_part_of_it():
    line, xy = np.array([[0, 0], [0, 20]]) * SCALE, np.zeros((80, 4, 2))
    xy[..., 0] = np.tile([0.5, 4], 40)[:, None]
    xy[:, 0, 1] = np.linspace(0, 20, 80)
    assert witnesses(make_steps(as_tracks(xy)), SCALE, line, SILENT)[0] == 1
    # Four animals that each know a quarter of a coast are four witnesses.
    xy[..., 1] = np.linspace(0, 5, 80)[:, None] + [0, 5, 10, 15]
    assert witnesses(make_steps(as_tracks(xy)), SCALE, line, SILENT)[0] == 4


def test_a_ridge_that_runs_on_from_another_keeps_only_what_is_new():
    (rest,) = apart_from(ridge([10, 1], [50, 1]), [ridge([0, 0], [30, 0])], 3)
    assert ends([rest]) == [[[30, 0], [50, 1]]]


def test_shared_searches_give_the_answer_of_one_for_each_point():
    rng = np.random.default_rng(0)
    path, xy = np.cumsum(rng.normal(0, 300, (8, 2)), axis=0), rng.normal(0, 700, (20_000, 2))
    distance = cdist(xy, resample(path, 25)).min(axis=1)
    assert np.array_equal(within(xy, path, 100, (100, 300), SILENT), distance <= [[100], [300]])
    assert not within(xy + 1e6, path, 100, (100,), SILENT).any()
