"""PERIOD, SPLIT and a layer's filter in the toolbox, beside a wall that stands in winter."""

import json

import numpy as np
import pandas as pd
import pytest
from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

from benchmarks.changing_rates import Design
from trackbarriers.core.api import classify_encounters

CRS, ORIGIN = "EPSG:32633", np.array([500_000, 6_600_000])


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder, design = tmp_path_factory.mktemp("winter"), Design(1, 6, 1461, 1)
    winter = np.isin(pd.to_datetime(design.time[:, 0], unit="s").month, (12, 1, 2))[:, None]
    (tracks,) = design.simulate(np.random.default_rng(0), np.where(winter, 0, 1e3), hold=0.03)
    frame = pd.DataFrame(tracks.xy + ORIGIN, columns=["x", "y"])
    frame["id"], frame["time"] = tracks.animal, pd.to_datetime(tracks.time.round(), unit="s")
    frame["sex"] = np.array(["F", "M'<b>"])[tracks.animal % 2]
    frame.to_csv(folder / "fixes.csv", index=False)
    line = {"type": "LineString", "coordinates": (ORIGIN + np.outer([-2e4, 2e4], [0, 1])).tolist()}
    features = [{"type": "Feature", "properties": {}, "geometry": line}]
    crs = {"type": "name", "properties": {"name": CRS}}
    layer = {"type": "FeatureCollection", "crs": crs, "features": features}
    (folder / "wall.geojson").write_text(json.dumps(layer))
    paths = {"INPUT": str(folder / "fixes.csv"), "BARRIERS": str(folder / "wall.geojson")}
    return {**paths, "TRACK_CRS": CRS, "OUTPUT": "memory:"}


def drawn(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    shown = set()
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        shown |= {feature["grp"]} if renderer.symbolsForFeature(feature, context) else set()
    renderer.stopRender(context)
    return shown


def map_text(run, folder, **settings):
    run("barriermap", BASEMAP=0, PROJECT=str(folder / "map.qgz"), **settings)
    project = QgsProject()
    project.read(str(folder / "map.qgz"))
    return project.layoutManager().printLayouts()[0].itemById("credit").text()


def test_every_tool_that_reads_tracks_has_a_period(provider):
    for algorithm in provider.algorithms():
        if algorithm.parameterDefinition("KEEP_DOUBTFUL"):
            has_period = algorithm.parameterDefinition("PERIOD") is not None
            assert has_period == (algorithm.name() != "importtracks")


def test_the_log_the_report_and_the_map_name_the_period(run, study, tmp_path):
    found = run("permeability", **study, PERIOD="12-01/02-28", REPORT=str(tmp_path / "r.html"))
    (row,) = found["OUTPUT"].getFeatures()
    assert (row["effect"], row["n_obs"]) == ("barrier", 0)
    said = "from 1 Dec to 29 Feb of each year"
    assert said in found["log"] and said in (tmp_path / "r.html").read_text().split("Methods")[-1]
    assert "fixes only: 12-01/02-29" in map_text(run, tmp_path, LINES=found["OUTPUT"])


@pytest.mark.usefixtures("qgis_new_project")
def test_a_filter_and_a_selection_leave_a_trace(run, study, tmp_path):
    layer = QgsVectorLayer(study["INPUT"], "fixes")
    QgsProject.instance().addMapLayer(layer)
    layer.setSubsetString("sex = 'F'")
    layer.selectAll()
    chosen = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    text = map_text(run, tmp_path, INPUT=chosen, TRACK_CRS=CRS, PERIOD="night")
    assert "sex = 'F'" in text and "selected in the layer" in text and "sunset" in text


def test_seasons_are_compared_and_shown_one_at_a_time(run, study, tmp_path):
    found = run("permeability", **study, SPLIT=2, REPORT=str(tmp_path / "r.html"))
    layer, page = found["OUTPUT"], (tmp_path / "r.html").read_text()
    assert [row["grp"] for row in layer.getFeatures() if row["effect"] == "barrier"] == ["winter"]
    assert found["P_GROUPS"] < 0.001 and drawn(layer) == {"winter"}
    for rule in layer.renderer().rootRule().children():
        rule.setActive(rule.label() == "summer")
    assert drawn(layer) == {"summer"}
    assert page.split("<h2>Groups")[1].split("<h2>")[0].count("<figure>") == 4
    # In the calendar, July has meetings and crossings, and January meetings alone.
    assert page.count("<title>Jul: ") == 2 and page.count("<title>Jan: ") == 1


def test_a_column_and_own_seasons_combine(run, study, tmp_path):
    settings = {"GROUP_FIELD": "sex", "SPLIT": 2, "SEASONS": "ice=12-01/02-28"}
    found = run("encounters", **study, **settings, REPORT=str(tmp_path / "r.html"))
    layer, page = found["OUTPUT"], (tmp_path / "r.html").read_text()
    barriers = {row["grp"] for row in layer.getFeatures() if row["effect"] == "barrier"}
    assert barriers == {"F, ice", "M'<b>, ice"} and found["P_GROUPS"] < 0.01
    for rule in layer.renderer().rootRule().children():
        rule.setActive(True)
    assert len(drawn(layer)) == 4 and "<b>" not in page and "<h2>Calendar" in page


def test_night_as_the_group_field_is_a_split(study):
    found = classify_encounters(
        study["INPUT"], study["BARRIERS"], track_crs=CRS, group_field="night", period="03-01/04-30"
    )
    assert found.lines["grp"].tolist() == ["day", "night"] and found.p_groups > 0.05
