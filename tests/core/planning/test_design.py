"""Plan a study, in the core and in Python."""

import pickle
from dataclasses import replace

import geopandas
import numpy as np
import pytest
from scipy.special import expit
from shapely.geometry import LineString

import trackbarriers as tb
from trackbarriers.core.api import to_geodataframe
from trackbarriers.core.crossings import measure_permeability
from trackbarriers.core.crossings.verdict import BARRIER, UNKNOWN
from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.messages import InputError
from trackbarriers.core.movement.resampling import MONTH
from trackbarriers.core.planning.design import findings, forecasting
from trackbarriers.core.planning.design.forecasting import plan_study
from trackbarriers.core.planning.design.grid import read_grid
from trackbarriers.core.planning.design.scene import pilot_donors, set_scene
from trackbarriers.core.planning.design.stand_in import stand_in
from trackbarriers.core.planning.design.trials import Trials
from trackbarriers.core.progress import SILENT
from trackbarriers.core.report.design import design_html
from trackbarriers.core.simulation import fix_points
from trackbarriers.core.statistics.curves import Curve
from trackbarriers.core.steps import make_steps

# The second half lies far beyond every range.
LINE = np.array([[0.0, -2000], [0, 2000], [0, 14_000]])


@pytest.fixture(scope="module")
def pilot():
    tracks = stand_in(5000, 20)
    return tracks.take((tracks.animal < 2) & (tracks.time < MONTH))


def trials(pilot, blocked):
    scene = set_scene(pilot_donors(pilot, 3600, SILENT), True, None, SILENT)
    return Trials(scene, blocked, 1000, SILENT)


@pytest.fixture(scope="module")
def forecast(pilot):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(forecasting, "SECONDS", 3.0)
        grid = {"collars": "1;8", "months": "0.05;1.2", "hours": "0.25;1;4"}
        return plan_study(pilot, lambda _: line_shapes([LINE]), blocked=0.9, **grid)


def test_the_stand_in_has_the_daily_distance_and_range_that_were_given():
    tracks = stand_in(6000, 12)
    assert 24 * make_steps(tracks).lengths().mean() == pytest.approx(6000, rel=0.05)
    radius = np.quantile(np.hypot(*tracks.xy.T), 0.95)
    assert np.pi * radius**2 / 1e6 == pytest.approx(12, rel=0.1)


def test_a_trial_is_what_the_tool_gives_and_holds_the_planted_ratio(pilot):
    own = trials(pilot, 0.7)
    steps = own.steps(np.array([12, 1, 1]), np.random.default_rng(0), SILENT)
    tool = measure_permeability(steps, own.scene.paths, segment_length=1000)
    pooled, judged = tool.pooled, own.judge(steps, SILENT)
    assert pooled["ratio_lo"] < 0.3 < pooled["ratio_hi"]
    assert judged.confirmed and pooled["effect"] == BARRIER
    assert judged.width == pytest.approx((pooled["ratio_hi"] - pooled["ratio_lo"])[0])
    assert np.array_equal(judged.settled, tool.lines.fields["effect"] != UNKNOWN)


def test_a_wall_is_found_and_open_ground_seldom_confirmed(pilot):
    rng, wall, nothing = np.random.default_rng(0), trials(pilot, 1), trials(pilot, 0)
    assert wall.find(np.array([16, 1, 1]), rng, SILENT)
    assert not nothing.find(np.array([8, 1, 1]), rng, SILENT)
    # At 2.5%, over three alarms in 30 runs has a chance of 0.6%.
    assert (
        sum(nothing.measure(np.array([3, 0.5, 1]), rng, SILENT).confirmed for _ in range(30)) <= 3
    )


def test_a_day_of_one_collar_shows_nothing_and_a_real_study_does(forecast):
    chance = forecast.table["p_confirm"].reshape(2, 2, 3)
    assert chance[0, 0].max() < 0.2 and chance[1, 1].min() > 0.8
    width = forecast.table["ci_width"].reshape(2, 2, 3)
    assert width[0, 0, 1] > 0.8 and width[1, 1, 1] < 0.3


def test_what_the_pilot_cannot_show_is_marked_and_not_extrapolated(forecast):
    chance = forecast.table["p_confirm"].reshape(2, 2, 3)
    assert chance[..., 0] == pytest.approx(chance[..., 1], abs=1e-3)
    beyond = ["hours", None, None, "months;hours", "months", "months"]
    assert forecast.table["beyond"].tolist() == 2 * beyond
    html = design_html(forecast)
    for words in ("how animals differ", "finer movement", "other seasons", "grant proposal"):
        assert words in html


def test_stretches_that_no_animal_reaches_stay_unsettled(forecast):
    north = np.array([path[:, 1].mean() for path in forecast.stretches.paths])
    settled = forecast.stretches.fields["settled"]
    assert not settled[north > 8000].any() and settled[np.abs(north) < 1000].min() > 0.5


@pytest.mark.parametrize(
    ("slopes", "words", "doubled"),
    [([2, 1, -0.5], "More collars help more", "88%"), ([0.5, 1, -2], "More fixes help", "62%")],
)
def test_the_findings_read_a_known_curve(forecast, slopes, words, doubled):
    grid = read_grid("1;2;4", "1;2", "1;2;8")
    odds = np.log2(grid.designs()) @ slopes
    table = dict(zip(("collars", "months", "hours"), grid.designs().T), p_confirm=expit(odds))
    known = replace(forecast, grid=grid, table=table, curve=Curve(odds, np.eye(18) / 1000))
    assert findings.what_helps(known).startswith(words)
    assert f"to confirm into {doubled}" in findings.what_helps(known)
    smallest = [2, 1, 2] if slopes[0] == 2 else [2, 2, 1]
    assert grid.designs()[findings.smallest(known)].tolist() == smallest
    unsure = replace(known, curve=Curve(odds, np.eye(18) * 100))
    assert "cannot tell" in findings.what_helps(unsure)


def test_a_pilot_from_elsewhere_is_moved_to_the_lines_and_the_plan_can_be_pickled(pilot, tmp_path):
    fixes = to_geodataframe(fix_points(replace(pilot, names=("a", "b"))), "")
    fixes = fixes.set_geometry(fixes.translate(5e5, 66e5)).set_crs(32633)
    fixes["time"] += np.timedelta64(18_000, "D")
    fence = geopandas.GeoDataFrame(geometry=[LineString([(-109, 42), (-109, 42.04)])], crs=4326)
    settings = {"blocked": 1, "collars": 10, "months": 0.5, "hours": 1, "replicates": 2}
    plan = pickle.loads(pickle.dumps(tb.plan_study(fixes, fence, **settings)))
    assert plan.table["p_confirm"].tolist() == [1] and plan.table["confirm_se"][0] > 0.2
    assert plan.lines.length.sum() == pytest.approx(4443, rel=0.01)
    assert "lives far from BARRIERS" in repr(plan)
    assert "10-collar study" in plan.report(tmp_path / "plan.html").read_text("utf-8")


@pytest.mark.parametrize("given", ["2; 0,5;2;", [2, 0.5], np.array([0.5, 2]), "0.5;2"])
def test_lists_are_read_in_any_form(given):
    assert read_grid(None, given, 3).months.tolist() == [0.5, 2]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"collars": "5,10"}, "holds '5,10'"),
        ({"collars": 2.5}, "whole numbers"),
        ({"months": "0;3"}, "holds '0'"),
        ({"hours": float("nan")}, "holds 'nan'"),
        ({"blocked": 80}, "give 0.8"),
        ({"replicates": 1}, "from 2"),
        ({"collars": range(1, 101)}, "1,200 designs"),
        ({"collars": 1000, "months": 120}, r"its 3 designs .* needs 87,\d{3},\d{3} simulated"),
        ({"replicates": 1000}, "its 60 designs would take about"),
    ],
)
def test_bad_settings_and_huge_grids_are_refused(pilot, settings, message):
    with pytest.raises(InputError, match=message):
        plan_study(pilot, **settings)


def test_a_pilot_that_cannot_serve_is_refused(pilot):
    for tracks, settings, message in (
        (None, {"daily_distance": 5000}, "give both"),
        (None, {"daily_distance": 50_000, "range_size": 0.1}, "is in metres"),
        (pilot.take(np.arange(20)), {}, "too small"),
        (replace(pilot, xy=pilot.xy * 0), {}, "too small"),
        (replace(pilot, timed=False), {}, "no times"),
    ):
        with pytest.raises(InputError, match=message):
            plan_study(tracks, **settings)
