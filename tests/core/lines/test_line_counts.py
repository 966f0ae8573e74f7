"""The counting and fitting under the lines, against brute force and closed forms."""

import itertools

import numpy as np
import pytest
from scipy.stats import binom
from shapely.geometry import LineString

from benchmarks.open_ground import SCALE, as_tracks
from trackbarriers.core.lines.counts import Lattice, log_odds
from trackbarriers.core.lines.fitting import mean_offsets
from trackbarriers.core.lines.gaps import profile
from trackbarriers.core.lines.index import LONGEST, SHORTEST, StepIndex
from trackbarriers.core.steps import make_steps


def scattered(seed, count, wall=False):
    """Independent Gaussian steps from even starts. The wall is the line x = 0."""
    rng = np.random.default_rng(seed)
    start = rng.uniform(-10, 10, (count, 2))
    xy = np.stack([start, start + rng.normal(size=(count, 2))])
    if wall:
        xy[..., 0] = np.abs(xy[..., 0])
    steps = make_steps(as_tracks(xy))
    return StepIndex(steps, np.ones(count), SCALE)


@pytest.mark.parametrize("seed", range(3))
def test_a_lattice_counts_what_shapely_counts(seed):
    rng = np.random.default_rng(seed)
    index, lattice = scattered(seed, 1500), Lattice(0.25, offsets=2, slopes=1, density=np.inf)
    guide = rng.normal(size=(3, 2)).cumsum(axis=0) * SCALE
    counts = lattice.crossings(index, guide)
    lengths = index.steps.lengths() / SCALE
    steps = index.steps[(lengths > SHORTEST) & (lengths < LONGEST)]
    for found, ends in ((counts.seen, steps.end), (counts.mirrored, 2 * steps.start - steps.end)):
        chords = [LineString(pair) for pair in zip(steps.start, ends)]
        for edge, slope, offset in np.ndindex(found.shape):
            way = guide[edge + 1] - guide[edge]
            left = way[::-1] * [-1, 1] / np.hypot(*way) * 0.25 * SCALE
            shifts = np.array([offset - 2, offset - 2 + slope - 1])[:, None] * left
            trial = LineString(guide[edge : edge + 2] + shifts)
            assert found[edge, slope, offset] == sum(map(trial.intersects, chords))


def test_the_odds_are_those_of_a_sign_test():
    ratio = 0.3
    odds = binom.logpmf(4, 24, ratio / (1 + ratio)) - binom.logpmf(4, 24, 0.5)
    assert log_odds(4, 20, ratio) == pytest.approx(odds)


def test_the_offsets_are_the_mean_over_every_path():
    rng = np.random.default_rng(0)
    score, turning = rng.normal(size=(3, 3, 5)), rng.random((3, 3, 3))
    paths, chances = [], []
    for offset, before, *slopes in itertools.product(range(5), *[range(3)] * 4):
        chance, path = 1, [offset]
        for edge, slope in enumerate(slopes):
            inside = 0 <= offset < 5
            chance *= inside and turning[edge, slope, before] * np.exp(score[edge, slope, offset])
            offset, before = offset + slope - 1, slope
            path.append(offset)
        paths.append(path)
        chances.append(chance)
    expected = np.average(paths, axis=0, weights=chances) - 2
    assert mean_offsets(score, turning) == pytest.approx(expected)


LINE = np.array([[0, -6], [0, 6]]) * SCALE


def test_open_ground_is_crossed_at_buffons_rate():
    counts = profile(scattered(3, 40_000), LINE)
    rate = 100 * 12 * np.sqrt(2 / np.pi)
    assert counts.seen.sum() == pytest.approx(rate, rel=0.1)
    assert counts.expected.sum() == pytest.approx(rate, rel=0.1)
    assert counts.stretches() == [] and counts.sides() == 2


def test_a_wall_is_one_sided_and_uncrossed():
    counts = profile(scattered(4, 20_000, wall=True), LINE)
    assert counts.seen.sum() == 0
    assert counts.sides() == 1
    assert counts.stretches() == [(0, 1)]
