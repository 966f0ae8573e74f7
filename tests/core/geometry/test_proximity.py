"""Ruling out what is far from the lines must not change any answer."""

import numpy as np
import pytest

from trackbarriers.core.geometry.paths import resample
from trackbarriers.core.geometry.proximity import Proximity
from trackbarriers.core.geometry.segments import Segments


@pytest.mark.parametrize("seed", range(8))
def test_the_answers_are_those_of_the_plain_index(seed):
    rng = np.random.default_rng(seed)
    scale, spacing = 10 ** rng.uniform(0.5, 2.5, 2)
    paths = [resample(path, spacing) for path in rng.uniform(0, 1000, (3, 3, 2))]
    start = rng.uniform(-500, 1500, (20_000, 2))
    end = start + scale * rng.standard_t(3, start.shape)
    quick = Proximity(paths, scale)
    plain = Segments(paths, quick.segments.cell)
    found, expected = quick.crossings(start, end), plain.crossings(start, end)
    assert len(expected.step) > 20
    assert all(map(np.array_equal, found, expected))
    assert np.array_equal(quick.distance(start, scale), plain.nearest(start, scale).distance)


def test_with_no_lines_nothing_is_near():
    points, none = np.ones((500, 2)), Proximity([np.empty((0, 2))], 10)
    assert not len(none.crossings(points, -points).step)
    assert np.isinf(none.distance(points, 1e6)).all()
