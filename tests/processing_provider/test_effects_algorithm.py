"""Covariates and Test for a change, through the toolbox, with their reports."""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from drawn_layers import drawn, rows_of
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from benchmarks.changing_rates import Design
from benchmarks.covariates import PLACE
from trackbarriers.core.movement import sun

ROAD = "LINESTRING(500000 6600000, 500000 6700000)"
FAR = "LINESTRING(560000 6600000, 560000 6700000)"


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    """A road that is three times easier by night, and four times easier from 16 January."""
    design = Design(1, 100, 360, 30 * sun.DAY / sun.YEAR)
    night = sun.darkness(design.time[:, 0], 7200, PLACE)[:, None]
    rate = 0.25 * 3**night * 4 ** (design.time >= design.at(0.5))
    (tracks,) = design.simulate(np.random.default_rng(0), rate)
    x, y = (tracks.xy + np.array([500_000, 6_650_000])).T
    time = tracks.time.round().astype("datetime64[s]")
    fixes = pd.DataFrame({"id": tracks.animal, "timestamp": time, "x": x, "y": y})
    fixes["Snow depth"] = np.where(tracks.animal == 0, np.nan, tracks.animal % 7)
    fixes["sex"] = np.array(["<b>f</b>", "m"])[tracks.animal % 2]
    path = tmp_path_factory.mktemp("effects") / "fixes.csv"
    fixes.to_csv(path, index=False)
    rows = [(ROAD, "<i>E6</i>", QDate(2021, 1, 16)), (FAR, "far", None)]
    roads = drawn("LineString", rows, "name:string built:date")
    return {"INPUT": str(path), "TRACK_CRS": "EPSG:32633", "BARRIERS": roads}


def outputs(*names):
    return dict.fromkeys(["OUTPUT", *names], "TEMPORARY_OUTPUT")


def page_of(results):
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert not re.search(r"<[bi]>|\bnan\b|\binf\b", re.sub(r"base64,[^\"]*", "", page))
    return page


def test_effects_of_columns_the_sun_and_groups(run, study):
    settings = {"COVARIATES": "night;snow_depth", "GROUP_FIELD": "sex"}
    results = run("permeability", **study, **settings, **outputs("EFFECTS", "REPORT"))
    night, snow, sex = rows_of(results["EFFECTS"])
    assert [row["term"] for row in (night, snow, sex)] == ["night", "snow_depth", "sex=m"]
    assert 1 < night["ratio_lo"] < 3 < night["ratio_hi"] and night["p_value"] < 0.01
    assert snow["ratio_lo"] < 1 < snow["ratio_hi"]
    assert results["P_GROUPS"] == pytest.approx(sex["p_model"]) and sex["p_model"] > 0.05
    assert "is empty for 360 of 36,000 fixes" in results["log"]
    page = page_of(results)
    for text in ("Permeability varies with", "&lt;i&gt;E6", "easier to cross", "Van Werde"):
        assert text in page


def test_with_no_covariates_there_are_no_effects_but_a_report(run, study):
    results = run("permeability", **study, **outputs("EFFECTS", "REPORT"))
    assert rows_of(results["EFFECTS"]) == [] and results["P_GROUPS"] is None
    assert "What changes permeability" not in page_of(results)


def test_an_unknown_covariate_is_refused_with_the_choices(run, study):
    with pytest.raises(QgsProcessingException, match=r"'rain'.*Snow depth, sex.*name, built"):
        run("permeability", **study, COVARIATES="rain", **outputs())


@pytest.mark.parametrize(
    "when",
    [
        {"DATE": "2021-01-16"},
        {"DATE": QDate(2021, 1, 16)},
        {"DATE": QDateTime(QDate(2021, 1, 16), QTime(0, 0), Qt.TimeSpec.UTC)},
        {"DATE_FIELD": "built"},
        {},
    ],
)
def test_a_change_at_a_date_given_or_found(run, study, when):
    results = run("barrierchange", **study, **when, **outputs("POOLED", "REPORT"))
    road, far = rows_of(results["OUTPUT"])
    assert (road["name"], road["change"]) == ("<i>E6</i>", "easier")
    assert 1.5 < road["ratio_lo"] < 4 < road["ratio_hi"]
    assert abs(road["date"].date().daysTo(QDate(2021, 1, 16))) <= (0 if when else 2)
    assert not far["ratio"] and not far["p_value"]
    assert rows_of(results["POOLED"])[0]["ratio"] == pytest.approx(road["ratio"])
    page = page_of(results)
    assert "became easier to cross" in page and 'class="fitted"' in page


@pytest.mark.parametrize(("date", "message"), [("2020-01-01", "outside"), ("spring", "2021-06-30")])
def test_a_bad_date_is_refused(run, study, date, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("barrierchange", **study, DATE=date, **outputs())


@pytest.mark.parametrize("tool", ["barrierchange", "permeability"])
def test_lines_that_nobody_met_still_get_a_report(run, study, tool):
    far = {**study, "BARRIERS": drawn("LineString", [(FAR,)])}
    more = {"COVARIATES": "night"} if tool == "permeability" else {}
    results = run(tool, **far, **more, **outputs("REPORT"))
    assert "too few crossings" in results["log"] and "too few crossings" in page_of(results)
