"""Given parameters, each algorithm returns the set of a literal reading of the paper."""

import functools
import math

import numpy as np
import paper_reference as paper
import pytest
from shapely.geometry import LineString, Point

from trackbarriers.core.paper import (
    distance,
    high_frequency,
    kernel_discontinuity,
    refine_barriers,
    solver,
)
from trackbarriers.core.paper.bounds import Samples
from trackbarriers.core.paper.sinkhorn import tight_bounds
from trackbarriers.core.progress import SILENT
from trackbarriers.core.results import Lines, Points


@pytest.fixture(params=["POT", "scipy"])
def each_solver(request, monkeypatch):
    if request.param == "scipy":
        monkeypatch.setattr(solver, "POT", None)
    elif solver.POT is None:
        pytest.skip("POT is not installed")


def awkward_steps(seed, count, extent):
    """Uneven steps about a wall. Some seeds put them on a lattice, or far from the origin."""
    rng = np.random.default_rng(seed)
    start = rng.random((count, 2)) ** [1, 1.3] * extent
    end = start + rng.standard_t(4, (count, 2))
    wall = extent[0] / 2
    end[:, 0] = wall + np.sign(start[:, 0] - wall) * abs(end[:, 0] - wall)
    if seed % 2:
        start, end = np.round(start * 2) / 2, np.round(end)
    origin = [(0, 0), (-3, -2), (500_000, 8_700_000)][seed % 3]
    return paper.steps_of(start + origin, end + origin)


def as_set(found):
    assert len(np.unique(found.points.xy, axis=0)) == len(found.points)
    return set(map(tuple, found.points.xy))


@functools.cache
def case_1(seed):
    steps = awkward_steps(seed, 40 + 12 * seed, (7, 5))
    truncation = [math.inf, 2.5, 4.0, 3.0][seed // 3]
    return steps, truncation, paper.largest_distances(steps, 1.0, truncation)


@pytest.mark.parametrize("seed", range(12))
def test_algorithm_1_and_its_field(seed, each_solver):
    steps, truncation, cells = case_1(seed)
    finite = sorted({value for _, value in cells.values() if 0 < value < math.inf} | {2.0})
    empty = seed % 4 == 0
    # Each threshold is some cell's own distance, so each is a tie.
    for threshold in finite[:: len(finite) // 3 + 1] + finite[-1:]:
        expected = {
            (j + 0.5, k + 0.5)
            for (j, k), (count, value) in cells.items()
            if paper.reaches(value, threshold) and (count or empty)
        }
        found = kernel_discontinuity(steps, 1.0, threshold, truncation, empty, lines=False)
        assert as_set(found) == expected

    field = kernel_discontinuity(steps, 1.0, 2.0, truncation, field=True, lines=False).raster
    assert set(map(tuple, field.cells)) == {cell for cell, (count, _) in cells.items() if count}
    for cell, value in zip(field.cells, field.values):
        true = cells[tuple(cell)][1]
        assert value == pytest.approx(true) if true < math.inf else value > finite[-1]


@pytest.mark.parametrize("truncation", [math.inf, 3.0])
def test_algorithm_1_inside_a_full_range(truncation, each_solver):
    rng = np.random.default_rng(5)
    start = np.repeat(np.indices((12, 7)).reshape(2, -1).T + 0.5, 12, axis=0) * 0.3
    steps = paper.steps_of(start, start + rng.normal(size=start.shape))
    cells = paper.largest_distances(steps, 0.3, truncation)
    inner = [value for count, value in cells.values() if count and value < truncation]
    assert len(inner) == 8 * 3
    for threshold in np.quantile(inner, [0.2, 0.5, 0.8]):
        found = kernel_discontinuity(steps, 0.3, threshold, truncation, lines=False)
        assert as_set(found) == {
            ((j + 0.5) * 0.3, (k + 0.5) * 0.3)
            for (j, k), (count, value) in cells.items()
            if count and paper.reaches(value, threshold)
        }


def gap_to(estimate):
    if isinstance(estimate, Lines):
        line = LineString(estimate.paths[0])
        return lambda place: line.distance(Point(place))
    return lambda place: np.hypot(*(estimate.xy - place).T).min(initial=np.inf)


@functools.cache
def case_2(seed):
    steps = awkward_steps(seed, 600, (4, 5))
    line = steps.start.min(axis=0) + np.array([[1.7, 0.3], [2.4, 2.6], [1.9, 4.7]])
    estimate = Lines([line]) if seed % 2 else Points(np.linspace(line[0], line[2], 9))
    size, length, truncation = 0.5, 1.9, [math.inf, 3.0][seed // 3]
    errors = [[0.3], [1.0], [1.2, 0.6]][seed % 3]
    arguments = (steps, estimate, errors[0], size, length, 2.4, truncation)
    for error in errors:
        expected = paper.algorithm2(steps, gap_to(estimate), error, size, length, 2.4, truncation)
        estimate = Points(np.reshape(sorted(expected), (-1, 2)))
    return arguments, expected


@pytest.mark.parametrize("seed", range(6))
def test_algorithm_2_over_one_round_or_several(seed, each_solver):
    arguments, expected = case_2(seed)
    assert len(expected) > 5
    assert as_set(refine_barriers(*arguments, lines=False)) == expected


@pytest.mark.parametrize("seed", range(12))
def test_algorithm_3(seed):
    steps = awkward_steps(seed, 700, (8, 6))
    settings = [
        (1.0, 1.5, 0.05, 20, 0.5),
        (0.5, 1.0, 0.25, 24, 0.5),
        (0.7, 2.0, 1 / 40, 40, 1.0),
        (2.0, 0.3, 1.0, 1, 1.5),
    ][seed // 3]
    expected = paper.algorithm3(steps, *settings)
    assert expected
    assert as_set(high_frequency(steps, *settings, lines=False)) == expected


@pytest.mark.parametrize("truncation", [math.inf, 1.5, 0.01])
def test_bounds_hold_the_distance(truncation, each_solver):
    rng = np.random.default_rng(1)
    parts = [rng.standard_t(2, (count, 2)) + rng.normal(size=2) for count in (1, 2, 7, 20, 24, 31)]
    parts += [np.round(parts[3]), np.zeros((5, 2)), np.zeros((3, 2)), parts[4] * [1e4, 1]]
    parts = [part + 7e6 for part in parts]
    samples = Samples(np.vstack(parts), np.array([len(part) for part in parts]))
    pairs = np.array(np.triu_indices(len(parts), 1))
    true = np.array([paper.distance(parts[a], parts[b], truncation) for a, b in pairs.T])
    solved = [distance.wasserstein(parts[a], parts[b], truncation).upper for a, b in pairs.T]
    assert solved == pytest.approx(true)

    every = np.arange(len(true))
    low, high = tight_bounds(samples, pairs, every, truncation, lambda i, *_: i < 0, SILENT)
    cheap = samples.ramp_gap(*pairs, truncation) if truncation < 9 else samples.mean_gap(*pairs)
    assert (np.maximum(low, cheap) <= true * (1 + 1e-7)).all()
    assert (np.minimum(high, samples.coupling_cost(*pairs, truncation)) >= true * (1 - 1e-7)).all()
    if truncation > 1:
        assert np.median((high - low)[true > 0] / true[true > 0]) < 0.02


@pytest.mark.parametrize("truncation", [math.inf, 1.5])
def test_crowded_samples_are_solved_in_groups(truncation, each_solver, monkeypatch):
    monkeypatch.setattr(distance, "DIRECT", 500)
    monkeypatch.setattr(distance, "STRIPS", (2, 4))
    rng = np.random.default_rng(2)
    crowd, few = rng.normal(size=(300, 2)), rng.normal(0.4, 1, (12, 2))
    for other in (few, np.round(crowd + 1), rng.normal(0.3, 1, (300, 2))):
        true = paper.distance(crowd, other, truncation)
        assert distance.wasserstein(crowd, other, truncation) == pytest.approx((true, true))

    monkeypatch.setattr(distance, "LARGEST", 2000)
    lower, upper = distance.wasserstein(crowd, other, truncation)
    assert 0 < lower < true < upper
