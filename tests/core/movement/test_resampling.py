"""New animals from a pilot's tracks, and barriers planted along lines of any shape."""

import numpy as np
import pytest

from trackbarriers.core.geometry.proximity import Proximity
from trackbarriers.core.movement.planting import arrived_across, planted
from trackbarriers.core.movement.planting_along import Planter
from trackbarriers.core.movement.resampling import MONTH, Donors, recorded
from trackbarriers.core.planning.design.stand_in import stand_in
from trackbarriers.core.progress import SILENT
from trackbarriers.core.steps import make_steps

LINE = np.array([[100.0, -9000], [300, 9000]])


@pytest.fixture(scope="module")
def pilot():
    """Three animals, each with 1,461 hourly fixes: two months."""
    tracks = stand_in(5000, 20)
    return tracks.take((tracks.animal < 3) & (tracks.time < 2 * MONTH))


@pytest.fixture
def rng():
    return np.random.default_rng(1)


@pytest.mark.parametrize("months", [0.5, 7])
def test_new_animals_make_the_pilots_own_steps_for_the_time_asked(pilot, rng, months):
    tracks, first = Donors(pilot, 3600, SILENT).new_animals(5, months * MONTH, rng)
    steps, real = recorded(tracks, first, 3600), np.sort(make_steps(pilot).lengths())
    assert np.bincount(steps.animal, steps.duration) == pytest.approx([months * MONTH] * 5, 0.01)
    nearest = real[np.searchsorted(real, steps.lengths() - 1e-6)]
    assert steps.lengths() == pytest.approx(nearest)
    joined = np.flatnonzero(steps.follows())
    assert len(joined) > 0.95 * len(steps)
    assert np.array_equal(steps.start[joined], steps.end[joined - 1])
    assert (np.diff(steps.time)[np.diff(steps.animal) == 0] > 0).all()


def test_a_slower_collar_sees_fewer_and_longer_steps(pilot, rng):
    animals = Donors(pilot, 3600, SILENT).new_animals(5, MONTH, rng)
    fast, slow = recorded(*animals, 3600), recorded(*animals, 4 * 3600)
    assert len(fast) / len(slow) == pytest.approx(4, rel=0.03)
    assert slow.lengths().mean() > 1.8 * fast.lengths().mean()
    assert Donors(pilot, 3 * 3600, SILENT).interval == 3 * 3600


def test_a_barrier_in_the_pilot_is_gone_from_the_new_animals(pilot, rng):
    walled = planted(pilot, LINE, 1, rng)
    donors = Donors(walled, 3600, SILENT)
    donors.keep_near(Proximity([LINE], donors.scale))
    tracks = donors.new_animals(200, MONTH, rng)[0]
    assert not arrived_across(walled, LINE).any()
    rate = arrived_across(tracks, LINE).mean()
    assert rate == pytest.approx(arrived_across(pilot, LINE).mean(), rel=0.35)


def test_animals_can_be_given_homes_elsewhere(pilot, rng):
    donors = Donors(pilot, 3600, SILENT)
    donors.settle(np.array([[5e5, 6e6]]))
    xy = donors.new_animals(100, MONTH, rng)[0].xy
    assert xy.mean(axis=0) == pytest.approx([5e5, 6e6], abs=500)


def test_a_line_of_many_pieces_is_planted_like_the_straight_one(pilot, rng):
    pieces = np.linspace(*LINE, 40)
    along = Planter([pieces], 200).planted(pilot, 1, rng, SILENT)[0]
    assert along.xy == pytest.approx(planted(pilot, LINE, 1, rng).xy, abs=0.5)
    leaky = Planter([pieces], 200).planted(pilot, 0.7, rng, SILENT)[0]
    made = arrived_across(leaky, LINE).sum() / arrived_across(pilot, LINE).sum()
    assert made == pytest.approx(0.3, abs=0.08)


@pytest.mark.parametrize("blocked", [0.6, 1])
def test_a_network_stops_its_share_and_leaves_animals_on_their_own_ground(pilot, rng, blocked):
    fences = [np.array([[at, -3e4], [at + 900, 3e4]]) for at in np.arange(-29_500, 3e4, 1700)]
    planter = Planter([*fences, *(fence[:, ::-1] for fence in fences)], 200)
    tracks, torn = planter.planted(pilot, blocked, rng, SILENT)
    real, steps = make_steps(pilot), make_steps(tracks)
    steps = steps[~torn[steps.fix]]
    before, after = (len(planter.lines.crossings(s.start, s.end).step) for s in (real, steps))
    assert after / before == pytest.approx(1 - blocked, abs=0.08 * (blocked < 1))
    assert len(steps) > 0.9 * len(real)
    assert np.hypot(*tracks.xy.T).mean() == pytest.approx(np.hypot(*pilot.xy.T).mean(), rel=0.15)
