import numpy as np
import pytest
from scipy.special import expit

from trackbarriers.core.statistics import curves

POINTS = np.stack(np.meshgrid(*[np.linspace(-1.5, 1.5, 5)] * 2), axis=-1).reshape(-1, 2)
TRUTH = expit(0.5 + POINTS @ [2.0, -0.7])
PRIOR = curves.prior_curve(POINTS, np.zeros(2), 1.5)


def test_errors_match_the_distance_from_a_known_curve():
    rng, misses, errors = np.random.default_rng(0), [], []
    for _ in range(40):
        point = rng.integers(len(POINTS), size=200)
        curve = curves.fit_curve(PRIOR, point, rng.random(200) < TRUTH[point])
        misses.append(curve.share - TRUTH)
        errors.append(curve.error)
    assert np.abs(misses).mean() < 0.05
    assert 0.92 < np.mean(np.abs(misses) < 2 * np.array(errors)) < 1


def test_shares_with_little_scatter_are_followed_closely():
    point = np.arange(len(POINTS)).repeat(2)
    outcome = expit(np.log(TRUTH / (1 - TRUTH))[point] + np.tile([-0.05, 0.05], len(POINTS)))
    assert curves.fit_mean_curve(PRIOR, point, outcome).share == pytest.approx(TRUTH, abs=0.015)


def test_runs_go_where_the_outcome_is_in_doubt():
    point = np.arange(len(POINTS)).repeat(10)
    curve = curves.fit_curve(PRIOR, point, np.tile(np.arange(10) + 0.5, 25) < 10 * TRUTH[point])
    assert 0.15 < TRUTH[curve.gain().argmax()] < 0.85
