"""Measure permeability, through the toolbox."""

import numpy as np
import pandas as pd
import pytest
from drawn_layers import drawn, points_of, ring_text, rows_of
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer

from benchmarks.landscapes import rectangle
from trackbarriers.core.simulation import Barrier, simulate

CORNER = np.array([500_000, 6_650_000])
# It runs anticlockwise, so its left is its inside.
PEN = CORNER + 1000 + rectangle(2000, 2000)
OUT, IN = 0.8, 2.4


@pytest.fixture(scope="module")
def fixes():
    area, pen = CORNER + rectangle(4000, 4000), Barrier(PEN, OUT, IN)
    tracks = simulate([area], [pen], animals=100, fixes=300, step_scale=150)
    return pd.DataFrame(
        {
            "id": np.array(tracks.names)[tracks.animal],
            "timestamp": tracks.time.astype("datetime64[s]"),
            "x": tracks.xy[:, 0].round(1),
            "y": tracks.xy[:, 1].round(1),
            "sex": np.array(["<b>f</b>", "m", ""])[tracks.animal % 3],
        }
    )


@pytest.fixture(scope="module")
def table(fixes, tmp_path_factory):
    path = tmp_path_factory.mktemp("permeability") / "fixes.csv"
    fixes.to_csv(path, index=False)
    return str(path)


def pen(*more):
    return drawn("LineString", [(f"LINESTRING{ring_text(PEN)}", "pen"), *more], "name:string")


@pytest.fixture
def measure(run, table):
    def measure(**settings):
        outputs = dict.fromkeys(["OUTPUT", "CROSSINGS", "POOLED"], "TEMPORARY_OUTPUT")
        usual = {"INPUT": table, "TRACK_CRS": "EPSG:32633", "BARRIERS": pen(), **outputs}
        return run("permeability", **{**usual, **settings})

    return measure


def test_each_feature_keeps_its_fields_and_gets_its_rates(measure):
    far = f"LINESTRING{ring_text(PEN[:2] + 50_000)}"
    result = measure(BARRIERS=pen((far, "far")))
    near, unvisited = rows_of(result["OUTPUT"])
    assert (near["name"], near["effect"], near["length_m"]) == ("pen", "barrier", 8000)
    assert near["lr_lo"] < OUT < near["lr_hi"] < near["rl_lo"] < IN < near["rl_hi"]
    assert (unvisited["name"], unvisited["effect"]) == ("far", "too little evidence")
    assert unvisited["perm"] is unvisited["perm_lo"] is unvisited["ratio"] is None
    assert result["PERM"] == rows_of(result["POOLED"])[0]["perm"] == pytest.approx(near["perm"])
    assert "All lines together: a barrier" in result["log"]


def test_there_is_a_point_for_every_step_that_changes_side(measure, fixes):
    inside = ((fixes[["x", "y"]] > PEN[0]) & (fixes[["x", "y"]] < PEN[2])).all(axis=1).astype(int)
    change = inside.groupby(fixes["id"]).diff()
    changed = fixes[change.abs() == 1]
    layer = measure()["CROSSINGS"]
    rows = rows_of(layer)
    assert [row["animal"] for row in rows] == changed["id"].tolist()
    assert [row["direction"] for row in rows] == change[changed.index].map(
        {1: "rl", -1: "lr"}
    ).tolist()
    before = changed["timestamp"].to_numpy("datetime64[s]").astype(int) - [
        row["time"].toSecsSinceEpoch() for row in rows
    ]
    assert ((before >= 0) & (before <= 7200)).all()
    assert np.abs(points_of(layer) - PEN[0] - 1000).max(axis=1) == pytest.approx(1000)
    assert {row["name"] for row in rows} == {"pen"}


def test_a_clockwise_polygon_in_degrees_is_the_same_barrier(measure, provider):
    import processing

    polygon = drawn("Polygon", [(f"POLYGON({ring_text(PEN[::-1])})",)])
    settings = {"INPUT": polygon, "TARGET_CRS": "EPSG:4326", "OUTPUT": "TEMPORARY_OUTPUT"}
    degrees = processing.run("native:reprojectlayer", settings)["OUTPUT"]
    (line,), (outline,) = (rows_of(measure(BARRIERS=layer)["OUTPUT"]) for layer in (pen(), degrees))
    for name in ("perm_lr", "perm_rl", "n_obs"):
        assert outline[name] == pytest.approx(line[name], rel=0.01)


def test_a_feature_of_several_parts_is_one_row_and_an_empty_one_is_counted(measure):
    parts = f"MULTILINESTRING({ring_text(PEN[:3])}, {ring_text(PEN[2:])})"
    result = measure(BARRIERS=drawn("MultiLineString", [("", 1), (parts, 2)], "number:integer"))
    (row,) = rows_of(result["OUTPUT"])
    assert (row["number"], row["length_m"]) == (2, 8000)
    assert row["perm"] == pytest.approx(measure()["PERM"], rel=0.02)
    assert "geometry" in result["log"]


def test_stretches_and_groups_multiply_the_rows(measure):
    result = measure(SEGMENT_LENGTH=2000, GROUP_FIELD="sex")
    rows, pooled = rows_of(result["OUTPUT"]), rows_of(result["POOLED"])
    assert [(row["from_m"], row["grp"]) for row in rows] == [
        (start, sex) for start in (0, 2000, 4000, 6000) for sex in ("<b>f</b>", "m", None)
    ]
    lengths = [feature.geometry().length() for feature in result["OUTPUT"].getFeatures()]
    assert lengths == pytest.approx([2000] * 12)
    assert sum(row["n_obs"] for row in rows) == pooled[0]["n_obs"] == result["N_OBS"]
    assert [row["animals"] for row in pooled[1:]] == pytest.approx([34, 33, 33], abs=2)


def test_the_animal_column_can_be_the_group(measure, fixes):
    rows = rows_of(measure(GROUP_FIELD="id")["OUTPUT"])
    assert [row["grp"] for row in rows] == sorted(set(fixes["id"]))
    assert max(row["animals"] for row in rows) == 1


def test_row_order_does_not_matter(measure, fixes, tmp_path):
    fixes.sample(frac=1, random_state=0).to_csv(tmp_path / "shuffled.csv", index=False)
    first = measure(GROUP_FIELD="sex")
    second = measure(GROUP_FIELD="sex", INPUT=str(tmp_path / "shuffled.csv"))
    for name in ("OUTPUT", "CROSSINGS", "POOLED"):
        assert rows_of(first[name]) == rows_of(second[name])


def test_a_shapefile_holds_every_field_and_can_be_measured_again(measure, tmp_path):
    first = measure(OUTPUT=str(tmp_path / "pen.shp"), SEGMENT_LENGTH=4000)
    names = QgsVectorLayer(first["OUTPUT"]).fields().names()
    assert names == measure(SEGMENT_LENGTH=4000)["OUTPUT"].fields().names()
    again = rows_of(measure(BARRIERS=first["OUTPUT"], GPS_ERROR=30)["OUTPUT"])[0]
    assert again["n_obs"] < again["n_obs_2"]


@pytest.mark.parametrize("tool", ["permeability", "encounters"])
def test_found_lines_lose_their_old_results_and_come_with_a_warning(run, table, tool):
    fields = "line:integer kind:string sides:integer basis:string n_obs:integer lr_lo:double"
    row = f"LINESTRING{ring_text(PEN)}", 1, "semipermeable", 2, "missing crossings", -1, -1.0
    found = drawn("LineString", [row], fields)
    result = run(
        tool, INPUT=table, TRACK_CRS="EPSG:32633", BARRIERS=found, OUTPUT="TEMPORARY_OUTPUT"
    )
    (row,) = rows_of(result["OUTPUT"])
    assert row["line"] == 1 and row["n_obs"] > 0 and row.get("lr_lo", 1) > 0
    assert not [name for name in row if name.endswith("_2")]
    assert "these same fixes placed them" in str(result["log"])


def test_the_profile_and_its_chart_come_with_the_result(measure, tmp_path):
    result = measure(PROFILE="TEMPORARY_OUTPUT", REPORT=str(tmp_path / "r.html"), GROUP_FIELD="sex")
    bands = [row for row in rows_of(result["PROFILE"]) if row["grp"] == "(all)"]
    assert [row["near_m"] for row in bands] == [0, *(row["far_m"] for row in bands[:-1])]
    for row in bands:
        assert row["use"] == pytest.approx(row["n_fixes"] / row["fixes_exp"], rel=0.01)
    assert "Use of the ground by distance" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (lambda: {"BARRIERS": drawn("Point", [("POINT(500000 6650000)",)])}, "holds points"),
        (lambda: {"BARRIERS": drawn("LineString", [])}, "no lines"),
        (lambda: {"SEGMENT_LENGTH": 0.01}, "SEGMENT_LENGTH to 1 m"),
        (lambda: {"GROUP_FIELD": "season"}, "season"),
    ],
)
def test_bad_input_gets_a_plain_message(measure, settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        measure(**settings())


def test_a_cancelled_run_writes_nothing(measure, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 50 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        measure(OUTPUT=str(tmp_path / "pen.gpkg"), feedback=feedback)
    assert not list(tmp_path.iterdir())
