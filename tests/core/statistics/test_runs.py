import itertools

import numpy as np
import pytest

from trackbarriers.core.statistics.runs import best_runs

OPENING, DRIFT = 1.5, 0.4


def worth(score, states):
    """Of a path that is in a state or, at -1, outside the runs."""
    total = 0.0
    for row, before, now in zip(score, (-1, *states), states):
        if now >= 0:
            goes_on = before >= 0 and abs(now - before) <= 1
            total += row[now] - (DRIFT * abs(now - before) if goes_on else OPENING)
    return total


@pytest.mark.parametrize("seed", range(8))
def test_the_runs_are_the_best_of_all_paths(seed):
    score = np.random.default_rng(seed).normal(-0.5, 1.5, (6, 3))
    best = max(worth(score, states) for states in itertools.product(range(-1, 3), repeat=6))
    net, states = (each[:, 0] for each in best_runs(score[:, None], np.array([OPENING]), DRIFT))
    assert worth(score, states) == pytest.approx(best)
    assert np.unique(net).sum() == pytest.approx(best)
    assert ((net > 0) == (states >= 0)).all()
