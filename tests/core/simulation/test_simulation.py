"""The simulator against answers that are known exactly."""

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import dblquad

from benchmarks.landscapes import circle, rectangle
from benchmarks.open_ground import as_tracks
from benchmarks.simulator import crossed_density, crossing_flux, crossing_share
from benchmarks.straight_barrier import beside_barrier
from trackbarriers.core.geometry.paths import norm
from trackbarriers.core.messages import Cancelled, InputError
from trackbarriers.core.progress import Progress
from trackbarriers.core.simulation import Barrier, simulate

SQUARE = rectangle(1000, 1000)
# It runs north, so its left is the west.
DIVIDE = np.array([[500.0, -10], [500, 1010]])


def walks(domain, barriers=(), animals=200, fixes=50, **settings):
    """Positions (animals, fixes, 2)."""
    tracks = simulate(domain, barriers, animals=animals, fixes=fixes, **settings)
    return tracks.xy.reshape(animals, fixes, 2)


def never_changes(side):
    return 0 < side.mean() < 1 and not np.diff(side, axis=1).any()


def test_steps_on_open_ground_are_independent_gaussians():
    moves = np.diff(walks([rectangle(1e7, 1e7)], step_scale=100), axis=1) / 100
    assert stats.kstest(moves.ravel(), "norm").pvalue > 0.001
    others = [moves[:, 1:, 0], moves[:, 1:, 1], moves[:, :-1, 0], np.roll(moves[:, 1:, 0], 1, 0)]
    assert np.corrcoef([m.ravel() for m in others]) == pytest.approx(np.eye(4), abs=0.04)


def test_a_wall_never_leaks_even_in_a_sharp_corner():
    wedge = np.add([[0.0, 0], [1000, 0], [1000, 80]], [500_000, 8_000_000])
    x, y = (walks([wedge], step_scale=60) - wedge[0]).T
    assert ((y >= 0) & (y <= 0.08 * x) & (x <= 1000)).all()


def test_walls_that_cross_or_meet_at_a_point_keep_every_animal_in_its_sector():
    ends = 500 + 900 * circle(1, sides=14)[:14]
    lines = [np.array([ends[k], ends[k + 7]]) for k in range(4)]
    lines += [np.array([[500, 500], ends[k]]) for k in (4, 5, 6, 11, 12, 13)]
    x, y = (walks([SQUARE], [Barrier(line) for line in lines], step_scale=200) - 500).T
    sector = np.floor(np.arctan2(y, x) / (2 * np.pi) * 14)
    assert len(np.unique(sector)) == 14
    assert (sector == sector[0]).all()


def test_a_closed_wall_holds_and_a_hole_stays_empty():
    pen, lake = rectangle(300, 300) + 100, rectangle(200, 200) + 600
    xy = walks([SQUARE, lake], [Barrier(pen)], step_scale=100, activity=1)
    assert never_changes(((xy > 100) & (xy < 400)).all(axis=2))
    assert not ((xy > 600) & (xy < 800)).all(axis=2).any()
    assert ((xy >= 0) & (xy <= 1000)).all()


def test_animals_go_round_the_end_of_an_open_wall():
    xy = walks([SQUARE], [Barrier(np.array([[500.0, -10], [500, 700]]))], step_scale=40, fixes=200)
    changed = np.diff(xy[..., 0] > 500, axis=1)
    assert changed.sum() > 100
    assert xy[:, 1:, 1][changed].min() > 550


def test_the_density_is_uniform_when_the_rates_are_equal():
    barriers = [Barrier(circle(300, (500, 500), 40), 4, 4), Barrier(DIVIDE, 1, 1)]
    last = walks([SQUARE], barriers, animals=4000, fixes=12, step_scale=150)[:, -1]
    counts = np.histogram2d(*last.T, bins=8, range=[[0, 1000]] * 2)[0]
    assert stats.chisquare(counts.ravel()).pvalue > 0.001
    assert np.mean(norm(last - 500) < 300) == pytest.approx(np.pi * 0.09, abs=0.025)


@pytest.mark.parametrize(("east", "west"), [(8, 2), (3, 6)])
def test_the_density_is_in_the_inverse_ratio_of_the_rates(east, west):
    x = walks([SQUARE], [Barrier(DIVIDE, east, west)], animals=300, fixes=100, step_scale=250)
    assert np.mean(x[:, 30:, 0] > 500) == pytest.approx(east / (east + west), abs=0.025)


@pytest.mark.parametrize("rate", [0.3, 3, 30])
def test_the_flux_is_the_integral_of_the_transition_density(rate):
    area = dblquad(crossed_density, 0, 2400, 0, 2400, args=(rate / 1000, rate / 1000, 300))[0]
    assert crossing_flux(rate, 300) == pytest.approx(area, rel=1e-5)


@pytest.mark.parametrize("rate", [1, 10])
def test_both_simulators_cross_as_often_as_the_closed_form_says(rate):
    exact = 2 * crossing_flux(rate, 300)
    line = Barrier(np.array([[1200.0, 0], [1200, 1e5]]), rate, rate)
    own = simulate([rectangle(2400, 1e5)], [line], animals=5000, fixes=25, step_scale=300)
    assert crossing_share(own, 1200) == pytest.approx(exact / 2400, rel=0.06)
    other = beside_barrier(np.random.default_rng(0), rate, rate, np.ones((50, 6000)))
    assert crossing_share(as_tracks(other), 0) == pytest.approx(exact / 4800, rel=0.06)


def test_each_step_crosses_with_the_chance_that_its_ends_imply():
    line = Barrier(np.array([[1500.0, 0], [1500, 1e5]]), 4, 1)
    x = walks([rectangle(3000, 1e5)], [line], animals=4000, fixes=20, step_scale=300)[..., 0] - 1500
    start, end = x[:, :-1].ravel(), x[:, 1:].ravel()
    for side, away, back in ((start < 0, 0.004, 0.001), (start > 0, 0.001, 0.004)):
        a, b = np.abs(start[side]), np.abs(end[side])
        either = stats.norm.pdf(a - b, 0, 300) + stats.norm.pdf(a + b, 0, 300)
        chance = crossed_density(a, b, away, back, 300) / either
        crossed = (start * end < 0)[side]
        for some in (a + b < 250, a + b >= 250):
            spread = np.sqrt(np.sum(chance * (1 - chance), where=some))
            assert abs(np.sum(crossed - chance, where=some)) < 3.5 * spread


def test_a_line_drawn_twice_is_one_barrier():
    def crossings(copies):
        xy = walks([SQUARE], [Barrier(DIVIDE, 3, 3)] * copies, animals=600, step_scale=150)
        return np.diff(xy[..., 0] > 500, axis=1).sum()

    assert crossings(2) == pytest.approx(crossings(1), rel=0.12)


def test_animals_are_released_evenly_over_parts_far_apart():
    start = walks([SQUARE, rectangle(3000, 1000) + 2e6], animals=4000, fixes=2)[:, 0]
    assert np.mean(start[:, 0] > 1e6) == pytest.approx(0.75, abs=0.025)


def test_the_seed_decides_everything():
    first, again, other = (walks([SQUARE], animals=5, seed=seed) for seed in (3, 3, 4))
    assert (first == again).all()
    assert (first != other).all()


def test_collar_faults_leave_the_true_paths_as_they_were():
    size = {"animals": 100, "fixes": 100, "interval": 600}
    true = simulate([SQUARE], **size)
    seen = simulate([SQUARE], **size, gps_error=12, missed=0.2)
    kept = (seen.animal * 100 + (seen.time - true.time[0]) / 600).astype(int)
    assert len(seen) == pytest.approx(8000, abs=150)
    assert (seen.xy - true.xy[kept]).std(axis=0) == pytest.approx([12, 12], rel=0.04)


def test_activity_is_the_spread_of_the_log_of_the_step_scale():
    xy = walks([rectangle(1e7, 1e7)], step_scale=100, activity=0.8)
    # The logarithm of a Gaussian step's length has the variance pi^2 / 24.
    assert np.log(norm(np.diff(xy, axis=1))).var() == pytest.approx(0.64 + np.pi**2 / 24, rel=0.05)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"animals": 0}, "ANIMALS"),
        ({"fixes": 1}, "FIXES"),
        ({"animals": 1000, "fixes": 10**6}, "at most 50,000"),
        ({"step_scale": 0}, "STEP_SCALE"),
        ({"step_scale": 1e6}, "at most 2,500 m"),
        ({"interval": 0}, "INTERVAL"),
        ({"interval": 1e12}, "INTERVAL"),
        ({"gps_error": np.nan}, "GPS_ERROR"),
        ({"missed": 1}, "MISSED"),
        ({"activity": 50}, "ACTIVITY"),
        ({"seed": -1}, "SEED"),
        ({"barriers": [Barrier(DIVIDE, np.inf, 1)]}, "Rates are per km"),
        ({"barriers": [Barrier(DIVIDE * np.nan)]}, "not numbers"),
        ({"domain_rings": [np.array([[0, 0], [1, 1], [2, 2]])]}, "is empty"),
    ],
)
def test_bad_settings_are_refused(settings, message):
    with pytest.raises(InputError, match=message):
        simulate(**{"domain_rings": [SQUARE], **settings})


@pytest.mark.parametrize("path", [np.empty((0, 2)), np.array([[5.0, 5]]), np.full((3, 2), 5.0)])
def test_a_barrier_of_no_length_changes_nothing(path):
    assert (walks([SQUARE], [Barrier(path)], fixes=5) == walks([SQUARE], fixes=5)).all()


def test_a_long_run_can_be_cancelled_at_its_start():
    with pytest.raises(Cancelled):
        simulate([SQUARE], animals=1, fixes=10**6, progress=Progress(lambda done: done > 0))
