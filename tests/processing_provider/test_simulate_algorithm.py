"""Simulate tracks, through the toolbox."""

import numpy as np
import pytest
from drawn_layers import drawn, points_of, ring_text, rows_of
from qgis.core import QgsProcessingException, QgsProcessingFeedback

from trackbarriers.processing_provider.adapters.resources import RESOURCES

CORNER = np.array([500_000, 6_000_000])


def box(west, south, east, north):
    corners = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    return ring_text(CORNER + corners)


def area(*polygons):
    return drawn("Polygon", [(f"POLYGON({rings})",) for rings in polygons])


def divide(*values, fields=""):
    """A line that runs north through the middle of the square, so that its left is the west."""
    line = ring_text(CORNER + np.array([[500, -10], [500, 1010]]))
    return drawn("LineString", [(f"LINESTRING{line}", *values)], fields)


@pytest.fixture
def simulate(run):
    def simulate(**settings):
        usual = {"ANIMALS": 10, "FIXES": 300, "STEP_SCALE": 150, "OUTPUT": "TEMPORARY_OUTPUT"}
        result = run("simulate", **{"DOMAIN": area(box(0, 0, 1000, 1000)), **usual, **settings})
        return points_of(result["OUTPUT"]) - CORNER, result

    return simulate


def side_changes(xy):
    return np.count_nonzero(np.diff(xy[:, 0].reshape(10, -1) > 500))


def test_only_the_study_area_is_needed_and_degrees_become_metres(run):
    ring = "POLYGON((15 60, 15.2 60, 15.2 60.1, 15 60.1, 15 60))"
    domain = drawn("Polygon", [(ring,)], crs="EPSG:4326")
    result = run("simulate", DOMAIN=domain, OUTPUT="TEMPORARY_OUTPUT")
    layer = result["OUTPUT"]
    assert layer.featureCount() == 40_000
    assert layer.fields().names() == ["animal", "time"]
    assert layer.crs().authid() == "EPSG:32633"
    assert layer.extent().height() == pytest.approx(11_140, rel=0.01)
    assert "STEP_SCALE=" in result["log"]


def test_the_demo_landscape_brings_its_own_rates(run):
    files = {
        name: str(RESOURCES / "demo" / f"{name.lower()}.geojson") for name in ("DOMAIN", "BARRIERS")
    }
    result = run("simulate", **files, ANIMALS=2, FIXES=3, INTERVAL=0.5, OUTPUT="TEMPORARY_OUTPUT")
    rows = rows_of(result["OUTPUT"])
    assert [row["animal"] for row in rows] == ["a1"] * 3 + ["a2"] * 3
    assert rows[0]["time"].secsTo(rows[1]["time"]) == 1800
    assert "perm_lr" in result["log"]


def test_each_direction_has_its_own_field(simulate):
    line = divide(5, "0", fields="east:double west:string")
    xy, _ = simulate(BARRIERS=line, RATE_LR_FIELD="east", RATE_RL_FIELD="west")
    assert (xy[299::300, 0] > 500).all()
    xy, _ = simulate(BARRIERS=line, RATE_LR_FIELD="west", RATE_RL_FIELD="east")
    assert (xy[299::300, 0] < 500).all()


def test_lines_without_a_rate_get_the_setting(simulate):
    assert side_changes(simulate(BARRIERS=divide())[0]) == 0
    xy, result = simulate(BARRIERS=divide(None, fields="perm:double"), RATE=5)
    assert side_changes(xy) > 100
    assert "blank permeability: 1" in result["log"]


@pytest.mark.parametrize("clockwise", [False, True])
def test_the_left_of_a_polygon_is_its_inside(simulate, clockwise):
    ring = box(700, 200, 200, 700) if clockwise else box(200, 200, 700, 700)
    trap = drawn("Polygon", [(f"POLYGON({ring})", 0, 9)], "perm_lr:double perm_rl:double")
    last = simulate(BARRIERS=trap)[0][299::300]
    assert ((last > 200) & (last < 700)).all()


def test_polygons_that_touch_or_overlap_are_one_area_and_holes_stay_empty(simulate):
    holed = f"{box(0, 0, 500, 1000)}, {box(100, 100, 300, 300)}"
    xy, _ = simulate(DOMAIN=area(holed, box(500, 0, 900, 1000), box(700, 0, 1000, 1000)))
    assert side_changes(xy) > 100
    assert np.mean((xy[:, 0] > 700) & (xy[:, 0] < 900)) == pytest.approx(0.21, abs=0.06)
    assert not ((xy > 100) & (xy < 300)).all(axis=1).any()


def test_both_halves_of_a_polygon_that_crosses_itself_are_used(simulate):
    bow = ring_text(CORNER + np.array([[0, 0], [1000, 1000], [1000, 0], [0, 1000], [0, 0]]))
    xy, _ = simulate(DOMAIN=area(bow))
    assert 0 < np.mean(xy[:, 0] > 500) < 1
    assert (np.abs(xy[:, 1] - 500) <= np.abs(xy[:, 0] - 500)).all()


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (lambda: {"DOMAIN": divide()}, "layer of polygons"),
        (lambda: {"DOMAIN": area()}, "is empty"),
        (lambda: {"FIXES": 10**9}, "use at most 5,000,000"),
        (lambda: {"STEP_SCALE": 1e7}, "leave it blank"),
        (lambda: {"BARRIERS": divide("high", fields="perm:string")}, "'high', which is not a"),
        (lambda: {"BARRIERS": divide(-1, fields="perm:double")}, "must be 0"),
        (lambda: {"BARRIERS": divide(), "RATE_LR_FIELD": "rate"}, "no field 'rate'"),
        (lambda: {"BARRIERS": drawn("Point", [("POINT(500000 6000000)",)])}, "holds points"),
    ],
)
def test_bad_input_gets_a_plain_message(simulate, settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        simulate(**settings())


def test_a_cancelled_run_writes_nothing(simulate, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 4 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        simulate(FIXES=500_000, OUTPUT=str(tmp_path / "tracks.gpkg"), feedback=feedback)
    assert not list(tmp_path.iterdir())


def test_the_log_says_why_the_interval_leaves_the_steps_as_they_were(simulate):
    (fast, hourly), (slow, daily) = (simulate(INTERVAL=hours, STEP_SCALE=8) for hours in (1, 24))
    assert np.array_equal(fast, slow)
    steps = np.hypot(*np.diff(fast.reshape(10, -1, 2), axis=1).T)
    assert f"average {steps.mean():.0f} m whatever" in hourly["log"]
    assert "0.2 km a day" in hourly["log"] and "0.0 km a day" in daily["log"]


def test_a_barrier_never_becomes_a_wall_in_silence(simulate):
    assert "every barrier is a wall" in simulate(BARRIERS=divide())[1]["log"]
    assert "They are walls" in simulate(BARRIERS=divide(None, fields="perm:double"))[1]["log"]
    assert "wall" not in simulate(BARRIERS=divide(), RATE=1)[1]["log"]
