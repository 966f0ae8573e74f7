import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, Point

from trackbarriers.core.geometry.cells import cell_keys, key_cells, key_counts, key_order, key_ranks
from trackbarriers.core.geometry.paths import path_length, subpath
from trackbarriers.core.geometry.segments import Segments


def random_paths(rng):
    return [np.cumsum(rng.normal(size=(12, 2)), axis=0) for _ in range(3)]


@pytest.mark.parametrize("cell", [0.2, 1.0, 30.0])
def test_crossings_match_shapely(cell):
    rng = np.random.default_rng(1)
    segments = Segments(random_paths(rng), cell)
    start = rng.normal(size=(150, 2)) * 3
    end = start + rng.standard_t(2, size=(150, 2))
    pieces = [LineString(pair) for pair in zip(segments.start, segments.end)]
    expected = [
        (step, index)
        for step, chord in enumerate(map(LineString, zip(start, end)))
        for index, piece in enumerate(pieces)
        if chord.intersects(piece)
    ]
    found = segments.crossings(start, end)
    assert sorted(zip(found.step, found.segment)) == expected


def test_a_chord_through_a_vertex_crosses_once():
    segments = Segments([np.array([[-1.0, 0], [0, 0], [1, 0]])], 1.0)
    found = segments.crossings(np.array([[0.0, 1]]), np.array([[0.0, -3]]))
    assert list(found.on_step) == [0.25]
    assert list(found.from_left) == [True]
    assert list(segments.along(found.segment, found.on_segment)) == [1.0]


def test_no_paths_or_no_steps_give_no_crossings():
    some, none = np.ones((2, 2)), np.empty((0, 2))
    assert len(Segments([], 1.0).crossings(some, -some).step) == 0
    assert len(Segments([np.eye(2)], 1.0).crossings(none, none).step) == 0


def test_nearest_matches_shapely():
    rng = np.random.default_rng(2)
    paths = random_paths(rng)
    points = rng.normal(size=(200, 2)) * 3
    expected = np.array([MultiLineString(paths).distance(Point(p)) for p in points])
    found = Segments(paths, 0.2).nearest(points, reach=2.0).distance
    assert found == pytest.approx(np.where(expected <= 2, expected, np.inf), abs=0.01)


def test_subpath_keeps_corners():
    part = subpath(np.array([[0.0, 0], [4, 0], [4, 3]]), 1, 6)
    assert part.tolist() == [[1, 0], [4, 0], [4, 2]]
    assert path_length(part) == 5


def test_cell_keys_round_trip():
    cells = np.array([[-5, 7], [0, -1], [2**30, -(2**30)]])
    assert (key_cells(cell_keys(cells)) == cells).all()


@pytest.mark.parametrize("span", [1, 30, 200, 256, 257, 60_000, 65_536, 70_000, 2**30])
def test_keys_are_ordered_and_counted_however_far_apart(span):
    rng = np.random.default_rng(span)
    cells = np.vstack([[0, 0], [span - 1] * 2, rng.integers(0, span, (500, 2))]) - span // 3
    keys = rng.permutation(np.tile(cell_keys(cells), 3))
    assert np.array_equal(key_order(keys), np.argsort(keys, kind="stable"))
    assert np.array_equal(key_ranks(keys), np.unique(keys, return_inverse=True)[1])
    assert np.array_equal(key_counts(keys), np.unique(keys, return_counts=True))
