"""Barriers as people map them become each barrier once, along its middle."""

import numpy as np
import pytest
from made_tracks import listening, tracks_of
from shapely.affinity import rotate
from shapely.geometry import LineString, MultiLineString, Point, box
from shapely.ops import substring, unary_union

from trackbarriers.core.geometry.shapes import Shapes, line_shapes
from trackbarriers.core.reading.barriers.cleaning import clean_barriers
from trackbarriers.core.simulation import Barrier, simulate

ALONG = np.linspace(0, 4000, 81)
BENDY = LineString(np.column_stack([ALONG, 300 * np.sin(ALONG / 500)]))
SPUR = LineString([BENDY.interpolate(2000), (2300, 1500)])


def xy(line, spacing=None):
    if spacing is None:
        return np.array(line.coords)
    places = np.linspace(0, line.length, round(line.length / spacing) + 1)
    return np.array([line.interpolate(place).coords[0] for place in places])


def beside(line, metres):
    path = xy(line, 25)
    ahead = np.gradient(path, axis=0)
    return path + metres * ahead[:, ::-1] * [-1, 1] / np.hypot(*ahead.T)[:, None]


def logged(line, spacing, error, seed):
    """As a handheld GPS gives it, with an error that drifts."""
    path, random = xy(line, spacing), np.random.default_rng(seed)
    noise = random.normal(0, error / 3, (len(path) + 8, 2))
    return path + sum(noise[lag : lag + len(path)] for lag in range(9))


def polygon_shapes(polygons):
    rings = [
        (np.array(ring.coords), number, ring is not outline)
        for number, polygon in enumerate(polygons)
        for outline in [polygon.exterior]
        for ring in (outline, *polygon.interiors)
    ]
    paths, feature, hole = zip(*rings)
    return Shapes("polygon", list(paths), np.array(feature), np.array(hole), "", {})


def cleaned(shapes, **settings):
    progress, log = listening()
    shapes = line_shapes(shapes) if isinstance(shapes, list) else shapes
    return clean_barriers(shapes, progress, **settings), " ".join(log)


def assert_is(shapes, truth, within, longer=0.03):
    """Every part of each lies near the other, and nothing is there twice."""
    drawn, truth = MultiLineString([path.tolist() for path in shapes.paths]), unary_union(truth)
    assert drawn.difference(truth.buffer(within)).length < 0.005 * truth.length
    assert truth.difference(drawn.buffer(within)).length < 0.005 * truth.length
    assert 0.97 < drawn.length / truth.length < 1 + longer


@pytest.mark.parametrize(("spacing", "error"), [(50, 0), (5, 1), (10, 3), (30, 5), (20, 8)])
@pytest.mark.parametrize("back_to", [0, 0.6])
def test_a_fence_walked_out_and_back_is_one_line(spacing, error, back_to):
    back = substring(BENDY, back_to * BENDY.length, BENDY.length)
    path = np.vstack([logged(BENDY, spacing, error, 1), logged(back, spacing, error, 2)[::-1]])
    shapes, log = cleaned([path])
    assert_is(shapes, [BENDY], 3 * error + 1, 0.15)
    assert "doubles back" in log


def test_a_walk_up_a_side_fence_and_thrice_along_another():
    first, second = substring(BENDY, 0, 2000), substring(BENDY, 2000, BENDY.length)
    legs = [(first, 1), (SPUR, 1), (SPUR, -1), (second, 1), (second, -1), (second, 1)]
    path = np.vstack([logged(leg, 15, 2, seed)[::way] for seed, (leg, way) in enumerate(legs)])
    assert_is(cleaned([path])[0], [BENDY, SPUR], 10)


@pytest.mark.parametrize("apart", [8, 12, 30, 45])
@pytest.mark.parametrize("rows", [1, 2, 8])
def test_carriageways_that_meet_at_their_ends_are_one_road(apart, rows):
    ends = xy(BENDY)[[0, -1]]
    left, right = (
        np.vstack([ends[0], beside(BENDY, side * apart / 2)[2:-2], ends[1]]) for side in (1, -1)
    )
    ring = np.vstack([left, right[-2::-1]])
    cuts = np.linspace(0, len(ring) - 1, rows + 1).astype(int)
    shapes, _ = cleaned([ring[first : last + 1] for first, last in zip(cuts, cuts[1:])])
    assert_is(shapes, [BENDY], apart / 4)
    assert shapes.width == pytest.approx(apart, rel=0.1)


@pytest.mark.parametrize("short_by", [0, 2])
def test_carriageways_that_are_cut_at_crossovers_or_all_but_meet(short_by):
    left, right = beside(BENDY, 10), beside(BENDY, -10)
    left[[0, -1]], right[[0, -1]] = (beside(BENDY, s * short_by)[[0, -1]] for s in (1, -1))
    cuts = [0, 40, 80, 120, len(left) - 1]
    lanes = [
        lane[first : last + 1] for lane in (left, right) for first, last in zip(cuts, cuts[1:])
    ]
    links = [np.array([left[cut], right[cut]]) for cut in cuts[1:-1]]
    assert_is(cleaned(lanes + links)[0], [BENDY, *map(LineString, links)], 5)


def test_two_walks_along_one_fence_are_one_line():
    shapes, _ = cleaned([logged(BENDY, 30, 6, 1), logged(BENDY, 30, 6, 2)[::-1]])
    assert_is(shapes, [BENDY], 20, 0.15)


@pytest.mark.parametrize("width", [3, 10, 40])
@pytest.mark.parametrize("tiles", [False, True])
def test_a_narrow_polygon_is_a_centre_line_with_a_width(width, tiles):
    loop = Point(-400, 0).buffer(400).exterior
    roads = [BENDY, SPUR, loop]
    polygons = [unary_union([road.buffer(width / 2, cap_style=2) for road in roads])]
    if tiles:
        cuts = [polygons[0] & box(x, -2000, x + 700, 2000) for x in range(-1000, 4000, 700)]
        polygons = [part for cut in cuts for part in getattr(cut, "geoms", [cut])]
    shapes, log = cleaned(polygon_shapes(polygons))
    assert_is(shapes, roads, width / 3)
    assert shapes.width == pytest.approx(width, rel=0.1) and "narrow polygons" in log


@pytest.mark.parametrize(
    "copy",
    [xy(BENDY), xy(BENDY)[::-1], xy(BENDY, 37), xy(BENDY)[20:50], beside(BENDY, 2)[5:-5]],
    ids=["same", "reversed", "other vertices", "a part", "traced again"],
)
def test_a_line_drawn_twice_counts_once_and_the_log_names_the_rows(copy):
    lines = line_shapes([xy(BENDY), xy(SPUR), copy], name=["A", "B", "C"])
    shapes, log = cleaned(lines)
    assert_is(shapes, [BENDY, SPUR], 3)
    assert shapes.column("name") == ["A", "B"] and "1 'A' + 3 'C'" in log


@pytest.mark.parametrize("gap", [0, 0.4, -0.4])
@pytest.mark.parametrize("as_lines", [False, True])
def test_an_edge_that_paddocks_share_is_one_fence(gap, as_lines):
    boxes = [(0, 0, 1000, 2000), (1000, 0, 2000, 700), (1000, 700, 2000, 2000)]
    paddocks = [rotate(box(*own), 20, (0, 0)) for own in boxes]
    drawn = polygon_shapes([paddock.buffer(-gap, join_style=2) for paddock in paddocks])
    shapes, log = cleaned(drawn.paths if as_lines else drawn)
    assert_is(shapes, [rotate(unary_union([box(*own).exterior for own in boxes]), 20, (0, 0))], 2)
    assert "each now a row of its own: 3" in log and shapes.count == 6


ZIGZAG = np.array([(100 * (step % 2), 30 * step) for step in range(40)], float)


@pytest.mark.parametrize(
    "paths",
    [
        [xy(BENDY), xy(SPUR)],
        [xy(BENDY), beside(BENDY, 20)],
        [np.array([[0.0, 0], [3000, 0]]), np.array([[0.0, -150], [3000, 150]])],
        [xy(BENDY)[:40], xy(BENDY)[39:]],
        [ZIGZAG],
        [xy(box(0, 0, 60, 30).exterior)],
        [logged(BENDY, 1, 2, 0)],
    ],
    ids=["junction", "two fences", "crossing", "end to end", "hairpins", "pen", "noisy"],
)
def test_lines_that_are_there_once_are_left_as_drawn(paths):
    shapes, log = cleaned(paths)
    assert len(shapes.paths) == len(paths) and all(map(np.array_equal, shapes.paths, paths))
    assert not log


def test_a_lake_stays_an_outline_with_its_inside_left():
    shapes, _ = cleaned(polygon_shapes([box(0, 0, 900, 300, ccw=False)]))
    assert_is(shapes, [box(0, 0, 900, 300).exterior], 0.01)
    assert shapes.paths[0].tolist() == xy(box(0, 0, 900, 300, ccw=False).exterior)[::-1].tolist()


def test_a_strip_that_animals_live_in_keeps_both_its_fences():
    strip = box(0, 0, 2000, 40)
    tracks = simulate([xy(strip.exterior)], [], animals=3, fixes=200, step_scale=10)
    assert_is(cleaned(polygon_shapes([strip]), tracks=tracks)[0], [strip.exterior], 0.01)


def test_a_wide_river_is_one_barrier_to_animals_that_step_over_it():
    middle = LineString([(0, 2000), (4000, 2000)])
    area = xy(box(0, 0, 4000, 4000).exterior)
    tracks = simulate([area], [Barrier(xy(middle), 2, 2)], animals=5, fixes=300, step_scale=300)
    shapes, _ = cleaned(polygon_shapes([middle.buffer(60, cap_style=2)]), tracks=tracks)
    assert_is(shapes, [middle], 10)
    assert shapes.width == pytest.approx(120, rel=0.05)


def test_lines_side_by_side_that_never_meet_stay_two_with_a_warning():
    area = xy(box(0, 0, 3000, 3000).exterior)
    tracks = simulate([area], [], animals=5, fixes=300, step_scale=300)
    lines = [np.array([[0, y], [3000, y]], float) for y in (500, 2000, 2020, 9000, 9020)]
    shapes, log = cleaned(lines, tracks=tracks)
    assert shapes.count == 5 and "3 km two lines are too close" in log and "Rows: 2 + 3." in log


def test_only_the_part_of_a_map_that_is_near_the_fixes_is_cleaned():
    lines = [xy(BENDY) + shift for shift in (0, 0, 1e5, 1e5)]
    shapes, _ = cleaned(lines, tracks=tracks_of([(0, 0), (100, 0), (100, 100)]))
    assert shapes.row.tolist() == [0, 2, 3]


def test_overlaps_can_be_kept_with_a_warning():
    shapes, log = cleaned([xy(BENDY), xy(BENDY)], overlaps="keep")
    assert shapes.count == 2 and "used as drawn" in log
