import geopandas
import numpy as np
import pandas as pd
import pytest
from drawn_layers import drawn, points_of, rows_of
from paddock import write_paddock
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

import trackbarriers as tb
from benchmarks.places import holed
from trackbarriers.processing_provider.adapters.styling.style_files import style_of

TEMPORARY = "TEMPORARY_OUTPUT"
CRS = "EPSG:32633"


def styles_on_map(run, tmp_path, **layers):
    run("barriermap", **layers, BASEMAP=0, PROJECT=str(tmp_path / "map.qgz"))
    project = QgsProject()
    project.read(str(tmp_path / "map.qgz"))
    styles = {style_of(layer) for layer in project.mapLayers().values()}
    project.clear()
    return styles


def test_crossing_places_in_the_toolbox_in_python_and_on_the_map(run, tmp_path):
    tracks, fixes = holed({2500: 200, 7000: 200}, 0, seed=1, animals=12), tmp_path / "fixes.csv"
    x, y = np.add(tracks.xy, [500_000, 6e6]).T
    time = pd.to_datetime(tracks.time, unit="s")
    pd.DataFrame({"id": tracks.animal, "time": time, "x": x, "y": y}).to_csv(fixes, index=False)
    line, gate = "LineString(503000 6000000, 503000 6010000)", "Point(503000 6002500)"
    fence, gates = drawn("LineString", [(line,)]), drawn("Point", [(gate, "<G>")], "kind:string")
    given = {"INPUT": str(fixes), "TRACK_CRS": CRS, "BARRIERS": fence, "STRUCTURES": gates}
    layer = run("crossingplaces", **given, OUTPUT=TEMPORARY)["OUTPUT"]
    rows = rows_of(layer)
    assert {(row["status"], row["structure"], row["kind"]) for row in rows} == {
        ("used", "1", "<G>"),
        ("unlisted", None, None),
    }
    assert sorted(points_of(layer)[:, 1] - 6e6) == pytest.approx([2500, 7000], abs=150)
    assert "places" in styles_on_map(run, tmp_path, POINTS=layer)

    shapes = (geopandas.GeoSeries.from_wkt([text], crs=CRS) for text in (line, gate))
    result = tb.crossing_places(fixes, *shapes, track_crs=CRS)
    for name in ("status", "n_obs", "width_m", "p_value"):
        assert result.points[name].tolist() == [row[name] for row in rows]
    assert "unlisted" in repr(result) and result.plot().get_legend()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_saved_ranking_gives_a_plan_in_order(run, tmp_path, suffix):
    fixes, _, fence = write_paddock(tmp_path)
    ranked, met, plan = (str(tmp_path / f"{name}.{suffix}") for name in ("ranked", "met", "plan"))
    given = {"INPUT": fixes, "TRACK_CRS": CRS, "BARRIERS": fence, "SEGMENT_LENGTH": 1000}
    run("encounters", **given, OUTPUT=ranked, ENCOUNTERS=met)
    files = {"OUTPUT": plan, "GPX": str(tmp_path / "a.gpx"), "REPORT": str(tmp_path / "a.html")}
    run("workplan", BARRIERS=ranked, ENCOUNTERS=met, BUDGET=2000, COST_PER_KM=1000, **files)

    rows = rows_of(QgsVectorLayer(plan))
    assert [row["order"] for row in rows] == list(range(1, len(rows) + 1))
    assert 1000 < sum(row["cost"] for row in rows if row["tier"] == "act") <= 2000
    in_python = tb.work_plan(ranked, budget=2000, cost_per_km=1000).lines
    for name in ("gain", "lon", "lat"):
        assert [row[name] for row in rows] == pytest.approx(in_python[name].tolist(), rel=1e-6)
    for kind in ("waypoints", "tracks"):
        assert QgsVectorLayer(f"{files['GPX']}|layername={kind}").featureCount() == len(rows)
    page = (tmp_path / "a.html").read_text("utf-8")
    assert page.count("How sure it is") == page.count(">Jan<") == len(rows)
    assert "plan" in styles_on_map(run, tmp_path, LINES=plan)


def test_an_unranked_layer_is_refused_and_nothing_is_written(run, tmp_path):
    fence = drawn("LineString", [("LineString(503000 6000000, 503000 6010000)",)])
    with pytest.raises(QgsProcessingException, match="Run Classify encounters"):
        run("workplan", BARRIERS=fence, GPX=str(tmp_path / "a.gpx"))
    assert not any(tmp_path.iterdir())


def test_collar_file_to_work_plan(provider, run, tmp_path):
    fixes, _, fence = write_paddock(tmp_path)
    model = provider.algorithm("collar_to_plan")
    for needed in ("rank:Ranked barriers", "plan:Work plan"):
        assert not model.parameterDefinition(needed).checkValueIsAcceptable(None)
    outputs = {each.name(): TEMPORARY for each in model.destinationParameterDefinitions()}
    given = {"FILE": fixes, "TRACK_CRS": CRS, "BARRIERS": fence, "SEGMENT_LENGTH": 1000}
    results = run("collar_to_plan", **given, BUDGET=1, COST_PER_KM=1, BASEMAP=0, **outputs)
    assert [row["tier"] for row in rows_of(results["plan:Work plan"])].count("act") == 1
    assert results["plan:Waypoints and tracks for a GPS"].endswith(".gpx")
