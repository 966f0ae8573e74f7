"""Resistance rasters, judged by solving circuits and finding paths on them."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import ndimage

from benchmarks.resistance import circuit_metres, path_metres
from trackbarriers.core.geometry.projection import Pyproj
from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.messages import InputError
from trackbarriers.core.permeability import resistance_raster
from trackbarriers.core.permeability.resistance import LEAST_COST, Base, Grid
from trackbarriers.core.progress import Progress

BOX = {"cell_size": 10, "extent": (-300, -300, 300, 300)}
ACROSS = np.array([[-400.0, 3], [400, 3]])


def raster(paths, perm, fields=None, **options):
    log = []
    progress = Progress(log=lambda text, _: log.append(text))
    lines = line_shapes(paths, perm=perm, **(fields or {}))
    found = resistance_raster(lines, "EPSG:32633", progress=progress, **{**BOX, **options})
    return found.values, "\n".join(log)


def regions(values):
    return ndimage.label(np.isfinite(values), np.ones((3, 3)))[1]


def ray(degrees, start, end):
    return np.outer([start, end], [np.cos(np.radians(degrees)), np.sin(np.radians(degrees))])


@pytest.mark.parametrize("angle", [0, 11, 26.57, 45, 107])
@pytest.mark.parametrize("equiv_m", [40, 500, 20_000])
def test_in_a_circuit_a_line_resists_like_its_equivalent_ground(angle, equiv_m):
    assert circuit_metres(angle, equiv_m) == pytest.approx(equiv_m, rel=0.05)


@pytest.mark.parametrize("angle", [0, 20, 63])
def test_so_it_does_on_a_least_cost_path(angle):
    assert path_metres(angle, 2000) == pytest.approx(2000, rel=0.05)


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.sampled_from([0, 45, 90]) | st.floats(0, 360), st.sampled_from([0, 5]) | st.floats(0, 10))
def test_walls_leak_at_no_angle_or_junction(angle, shift):
    star = [ray(angle + turn, 0, 900) + shift for turn in (0, 90, 225)]
    for method in (0, 1):
        assert regions(raster(star, [0, 0, 0], method=method)[0]) >= 3


@pytest.mark.parametrize("angle", range(0, 180, 15))
def test_a_gap_of_three_cells_stays_open(angle):
    for shift in (0, 3.3, 5):
        halves = [ray(angle, -900, -15.5) + shift, ray(angle, 15.5, 900) + shift]
        walls, log = raster(halves, [0, 0])
        assert regions(walls) == 1 and "Gaps" not in log
        tight = raster(halves, [0.01, 0.01])[0]
        assert regions(np.where(tight > 1, np.nan, 1)) == 1


def test_a_narrower_gap_is_warned_of():
    log = raster([ray(0, -900, -6), ray(0, 6, 900)], [0, 0])[1]
    assert "may have closed: 1. Cells of 4 m" in log


def test_cutting_or_doubling_a_line_changes_nothing():
    line = ray(33, -500, 500) + 1
    marks = np.linspace(*line, 200)
    whole = raster([line], [2])[0]
    assert raster([*np.stack([marks[:-1], marks[1:]], 1), line], [2] * 200)[0] == pytest.approx(
        whole
    )


def test_lines_with_no_estimate_are_counted_and_can_be_filled_in():
    paths = [ACROSS + np.array([0, y]) for y in (-100, 0, 100)]
    fields = {"effect": ["barrier", "too little evidence", "no measurable effect"]}
    values, log = raster(paths, [2, None, None], fields, method=LEAST_COST)
    assert values[:, 0].sum() == pytest.approx(60 + 50)
    assert "no estimate were left out" in log and "1 of 3" in log and "left open: 1" in log
    values, log = raster(paths, [2, None, None], fields, method=LEAST_COST, default_perm=10)
    assert values[:, 0].sum() == pytest.approx(60 + 50 + 10) and "were given 10 per km" in log


def test_with_no_estimate_at_all_the_ground_is_open_and_the_log_says_so():
    values, log = raster([ACROSS], [None])
    assert (values == 1).all() and "shows no barrier at all" in log


def test_a_base_keeps_its_grid_values_and_holes():
    ground = np.random.default_rng(0).uniform(1, 5, (60, 60))
    ground[:40, 7] = np.nan
    base = Base(Grid((-300, 10, 0, 300, 0, -10), 60, 60, "EPSG:32633"), ground)
    values, log = raster([ACROSS], [2], base=base)
    assert values == pytest.approx(ground * raster([ACROSS], [2])[0], nan_ok=True, rel=1e-5)
    assert "CELL_SIZE and EXTENT were not used" in log


def on_base(ground):
    return raster(
        [ACROSS], [2], base=Base(Grid((-300, 10, 0, 300, 0, -10), 60, 60, "EPSG:32633"), ground)
    )


@pytest.mark.parametrize("fill", [-9999, -99, 32767, 65535, 3.4e38, -3.4e38, 9.97e36, 9999, 255])
def test_a_base_that_lost_its_no_data_tag(fill):
    ground = np.random.default_rng(0).integers(1, 6, (60, 60)).astype(float)
    values, log = on_base(np.where(np.arange(60)[:, None] < 9, fill, ground))
    assert values[9:] == pytest.approx(on_base(ground)[0][9:]) and "placeholder for no data" in log
    np.testing.assert_equal(values[:9], fill if fill in (255, 9999) else np.nan)


def test_zeros_in_a_base_are_raised_so_that_circuit_tools_take_it():
    ground = np.tile([0.0, 5, 50], (60, 20))
    values, log = on_base(ground)
    assert values == pytest.approx(np.maximum(ground, 1) * raster([ACROSS], [2])[0])
    assert "resistance of 0: 1,200. They were given 1," in log


def test_a_base_in_degrees_gets_the_right_metres():
    # At 60 N, a thousandth of a degree is 111.4 m to the north and 55.8 m to the east.
    base = Base(
        Grid((14.95, 0.001, 0, 60.05, 0, -0.001), 100, 100, "EPSG:4326"), np.ones((100, 100))
    )
    degrees = np.array([[14.9, 60.0102], [15.1, 60.0102], [15.0102, 59.9], [15.0102, 60.1]])
    paths = np.split(Pyproj().transform(degrees, "EPSG:4326", "EPSG:32633"), 2)
    values = raster(paths, [1, 1], base=base, method=LEAST_COST)[0]
    extra = [values[:, 0].sum() - 100, values[0].sum() - 100]
    assert extra == pytest.approx([1000 / 111.4, 1000 / 55.8], rel=0.01)


def test_the_default_grid_holds_the_lines():
    grid, values = resistance_raster(line_shapes([ACROSS], perm=[1]), "")
    assert grid.holds(grid.places(ACROSS)).all() and 500 <= grid.columns <= 1300
    assert values.min() == 1 < values.max()


@pytest.mark.parametrize(
    ("perm", "options", "message"),
    [
        (1, {"cell_size": 0.001}, "too many cells"),
        (1, {"cell_size": 5000}, "cannot show lines"),
        (1, {"cell_size": 0}, "cannot show lines"),
        (1, {"extent": (0, 0, 0, 10)}, "no area"),
        (1, {"extent": (1e4, 1e4, 2e4, 2e4)}, "No measured line lies within"),
        (1, {"perm_field": "rate"}, "no field 'rate'.*perm"),
        (-1, {}, "holds '-1'"),
        ("high", {}, "holds 'high'"),
        (
            1,
            {"base": Base(Grid((0, 1, 0, 0, 0, -1), 1, 2, ""), np.array([[1, -1]]))},
            "negative",
        ),
    ],
)
def test_bad_input_is_refused(perm, options, message):
    with pytest.raises(InputError, match=message):
        raster([ACROSS], [perm], **options)
