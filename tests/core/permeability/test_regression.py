"""The regression on approaches, against the exact odds and against closed forms."""

import numpy as np
import pytest
from scipy import optimize, stats
from scipy.special import expit

from benchmarks.straight_barrier import LINE, beside_barrier, collared
from trackbarriers.core.crossings import measure_permeability
from trackbarriers.core.crossings.survey.model import RESISTANCES
from trackbarriers.core.crossings.survey.step_clusters import StepClusters
from trackbarriers.core.permeability.regression import Estimate, Model, Trials, trials_of
from trackbarriers.core.permeability.regression.words import factor_text
from trackbarriers.core.progress import SILENT
from trackbarriers.core.steps import make_steps


def plain_trials(crossed, herd=None):
    """With the odds of crossing 1 / (1 + resistance), and all in one spell."""
    count = len(crossed)
    index, zero = np.arange(count), np.zeros(count, int)
    herd = zero if herd is None else herd
    clusters = StepClusters(herd, np.ones(count), herd, zero)
    table = np.zeros((count, len(RESISTANCES) - 2))
    no, crossed = zero > 0, np.array(crossed, bool)
    return Trials(index, index, zero, crossed, no, no, zero + 1.0, zero + 0.0, table, clusters)


def two_sets(first, second, each=400):
    crossed = np.concatenate([np.arange(each) < first, np.arange(each) < second])
    return Model(plain_trials(crossed), np.repeat([[0.0], [1.0]], each, axis=0), SILENT)


def test_trials_have_the_odds_of_the_approaches_and_give_the_same_rate():
    rng = np.random.default_rng(0)
    steps = make_steps(collared(rng, beside_barrier(rng, 1, 1, np.ones((400, 80)))))
    measured = measure_permeability(steps, [LINE])
    approaches = measured.survey.approaches
    both = trials_of(measured.survey, lambda met: met.path, SILENT)
    trials = both.take(~both.backward)
    exact = (approaches.direct / (1 - approaches.bounced))[np.argsort(approaches.step)]
    for column in (2, 5, 9):
        level = np.full(len(exact), -np.log(RESISTANCES[column]))
        assert np.exp(trials.log_odds(level)[0]) == pytest.approx(exact[:, column], rel=1e-4)
    level = np.full(len(exact), 0.2)
    rise = (trials.log_odds(level + 1e-4)[0] - trials.log_odds(level)[0]) / 1e-4
    assert trials.log_odds(level)[1] == pytest.approx(rise, rel=0.01)

    rate = Model(both, np.empty((len(both.step), 0)), SILENT).estimate(np.ones(1))
    pooled = [measured.pooled[name][0] for name in ("perm", "perm_lo", "perm_hi")]
    assert rate.times(1000 / measured.survey.scale) == pytest.approx(pooled, rel=0.06)


def test_the_ratio_its_limits_and_its_test_are_those_of_two_binomials():
    def deviance(log_ratio):
        def at(level):
            chance = 1 / (2 + np.exp([-level, -level - log_ratio]))
            return -2 * stats.binom.logpmf([20, 50], 400, chance).sum()

        return optimize.minimize_scalar(at, bounds=(-8, 2), method="bounded").fun

    model, ratio = two_sets(20, 50), (400 / 20 - 2) / (400 / 50 - 2)
    found = model.estimate([0, 1])
    assert found.value == pytest.approx(ratio, rel=0.01)
    rises = [deviance(np.log(limit)) - deviance(np.log(ratio)) for limit in found[1:]]
    assert rises == pytest.approx([3.84, 3.84], abs=0.1)
    gain = deviance(0) - deviance(np.log(ratio))
    assert model.test([0, 1]).p_value == pytest.approx(stats.chi2.sf(gain, 1), rel=0.05)


def test_a_wall_or_open_ground_on_one_side_gives_one_limit():
    closed, opened, removed = (
        two_sets(*seen).estimate([0, 1]) for seen in ((40, 0), (0, 40), (40, 205))
    )
    assert closed.value == closed.low == 0 < closed.high < 0.06
    assert opened.low == pytest.approx(1 / closed.high, rel=0.03)
    assert 20 < removed.low < 200
    assert np.isnan([opened.value, opened.high, removed.value, removed.high]).all()


def test_with_unlike_animals_the_test_is_students_on_their_means():
    rng = np.random.default_rng(1)
    herd = np.arange(12).repeat(2000)
    crossed = rng.random(len(herd)) < expit(rng.normal(-3, 0.7, 12))[herd]
    model = Model(plain_trials(crossed, herd), (herd[:, None] >= 6) * 1.0, SILENT)
    student = stats.ttest_ind(*crossed.reshape(2, 6, -1).mean(axis=2)).pvalue
    assert model.test([0, 1]).p_value == pytest.approx(student, rel=0.2)
    assert model.spread([0, 1]).freedom == pytest.approx(10, rel=0.15)


@pytest.mark.parametrize(
    ("numbers", "text"),
    [
        ((2.04, 1.21, 3.33), "2 (1.2 to 3.3)"),
        ((0.99912, 0.99871, 0.99953), "0.99912 (0.99871 to 0.99953)"),
        ((0, 0, 0.051), "0 (0 to 0.051)"),
        ((np.nan, 123, np.nan), "at least 120"),
        ((np.nan, 0, np.nan), "unknown"),
    ],
)
def test_factors_keep_the_digits_that_matter(numbers, text):
    assert factor_text(Estimate(*numbers)) == text
