import numpy as np
import pytest

from trackbarriers.core.statistics.expectations import expected_shares, expected_values


def test_counts_of_gamma_rates_get_the_closed_form():
    rng = np.random.default_rng(0)
    unit = rng.choice([0.5, 2.0, 10.0], 3000)
    counts = rng.poisson(rng.gamma(2, 5, 3000) / unit)
    mean, deviation = expected_values(counts * unit, 0 * unit, unit)
    rate, some = 1 / 5 + 1 / unit, counts > 0
    assert mean[some] == pytest.approx(((2 + counts) / rate)[some], rel=0.2)
    assert deviation[some] == pytest.approx((np.sqrt(2 + counts) / rate)[some], rel=0.2)


def test_the_highest_shares_are_no_longer_too_high():
    rng = np.random.default_rng(1)
    truth, error = rng.random(2000) * (rng.random(2000) < 0.4), rng.uniform(0.1, 0.8, 2000)
    estimate = rng.normal(truth, error)
    mean, top = expected_shares(estimate, error)[0], np.argsort(estimate)[-200:]
    assert estimate[top].mean() > truth[top].mean() + 0.4
    assert mean[top].mean() == pytest.approx(truth[top].mean(), abs=0.06)
