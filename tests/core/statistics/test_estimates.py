"""Nulls, clusters, shrinkage and waits, against closed forms and brute force."""

import numpy as np
import pytest
from scipy import stats

from trackbarriers.core.statistics.clusters import Spread, cluster_spread, widest
from trackbarriers.core.statistics.nulls import best_of, centre_and_spread, upper_tail
from trackbarriers.core.statistics.shrinking import prior_weight, shrunken_rate, shrunken_share
from trackbarriers.core.statistics.survival import median_waits


@pytest.mark.parametrize("draws", [40, 200])
def test_p_values_are_even_under_the_null_also_beyond_the_last_rank(draws):
    rng = np.random.default_rng(0)
    chance = np.array([upper_tail(rng.exponential(size=(draws, 1)))[0, 0] for _ in range(6000)])
    for level in (0.5, 0.025, 0.002):
        assert np.mean(chance <= level) == pytest.approx(level, abs=3.5 * np.sqrt(level / 6000))


def test_choosing_the_best_of_several_scores_keeps_the_level():
    scores = np.random.default_rng(1).normal(size=(3, 50, 4000))
    chance = best_of(np.array([upper_tail(own) for own in scores]))[0]
    assert np.mean(chance <= 0.025) == pytest.approx(0.025, abs=0.008)


def test_a_strong_effect_does_not_widen_its_own_null():
    scores = np.random.default_rng(2).normal(5, 2, (2000, 1))
    scores[0], scores[1::2] = 1e6, np.nan
    assert np.ravel(centre_and_spread(scores)) == pytest.approx([5, 2], abs=0.15)


def test_clusters_of_one_size_give_students_variance_and_freedom():
    sums = np.random.default_rng(3).normal(0, 5, (2, 7))
    residual = (sums - sums.mean(axis=1, keepdims=True)).ravel()
    spread = cluster_spread(np.repeat([0, 1], 7), 3, residual, np.full(14, 4.0))
    assert spread.inflation == pytest.approx([*sums.var(axis=1, ddof=1) / 4, 0])
    assert spread.freedom == pytest.approx([6, 6, 0])


def test_only_the_scatter_beyond_what_is_known_costs_freedom():
    spread = widest(np.array([2.0, 2.0]), Spread(np.array([1.0, 4.0]), np.array([5.0, 5.0])))
    assert spread.inflation.tolist() == [2, 4]
    assert spread.freedom[0] > 1000 and spread.freedom[1] == pytest.approx(10)


def test_shrinking_finds_the_prior_and_beats_the_plain_estimates():
    rng = np.random.default_rng(4)
    truth, prior = rng.beta(2, 6, 3000), np.full(3000, 0.25)
    made = rng.binomial(6, truth)
    weight = prior_weight(made, 6 - made, prior)
    share = shrunken_share(made, 6 - made, prior, weight)
    assert weight == pytest.approx(8, rel=0.45)
    assert np.mean((share.mean - truth) ** 2) == pytest.approx(share.variance.mean(), rel=0.2)
    assert np.mean((share.mean - truth) ** 2) < 0.6 * np.mean((made / 6 - truth) ** 2)

    truth, exposure = rng.gamma(3, 2, 3000), rng.uniform(0.05, 1, 3000)
    count = rng.poisson(truth * exposure)
    best = stats.gamma(count + 3, scale=1 / (exposure + 0.5))
    rate = shrunken_rate(count, exposure)
    assert rate.mean == pytest.approx(best.mean(), rel=0.12)


def test_the_median_wait_allows_for_waits_that_were_cut_short():
    rng = np.random.default_rng(5)
    group = rng.integers(0, 3, 30_000)
    wait, tracked = rng.exponential(np.array([1, 10, 1000])[group]), rng.uniform(0, 20, len(group))
    medians = median_waits(group, np.minimum(wait, tracked), wait <= tracked, 4)
    assert medians[:2] == pytest.approx(np.log(2) * np.array([1, 10]), rel=0.06)
    assert np.isnan(medians[2:]).all()
