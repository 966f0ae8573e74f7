"""Compare barriers, against answers known from geometry and an independent scorer."""

import runpy

import numpy as np
import pytest
from drawn_layers import drawn, points_of, rows_of
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from scipy.spatial.distance import cdist

from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.messages import Cancelled
from trackbarriers.core.progress import Progress

UTM = "EPSG:32633"


def line(*vertices):
    return np.array(vertices, float)


def layer(*texts, crs=UTM, kind=None, names=()):
    """Shapes given as WKT in metres from a place in Norway, stored in `crs`."""
    result = QgsVectorLayer(f"{kind or texts[0].split('(')[0]}?field=name:string", "", "memory")
    source, target = QgsCoordinateReferenceSystem(UTM), QgsCoordinateReferenceSystem(crs)
    result.setCrs(target)
    for index, text in enumerate(texts):
        shape = QgsGeometry.fromWkt(text)
        shape.translate(500_000, 6_600_000)
        shape.transform(QgsCoordinateTransform(source, target, QgsProject.instance()))
        feature = QgsFeature(result.fields())
        feature.setGeometry(shape)
        feature["name"] = names[index] if names else None
        result.dataProvider().addFeature(feature)
    return result


def figures(results):
    return [results[name] for name in ("HAUSDORFF", "PRECISION", "RECALL", "MEDIAN_ERROR")]


def test_a_line_beside_part_of_another():
    result = compare([line((0, 60), (1000, 60))], [line((0, 0), (4000, 0))], 100)
    assert result.precision == 1
    assert result.recall == pytest.approx(1080 / 4000, abs=1e-3)
    assert result.median_error == pytest.approx(60)
    assert result.hausdorff == pytest.approx(np.hypot(3000, 60))


def test_shares_follow_length_and_not_vertices():
    detailed = np.column_stack([np.linspace(0, 1000, 5000), np.full(5000, 10)])
    result = compare([detailed, line((0, 500), (3000, 500))], [line((0, 0), (3000, 0))], 100)
    assert (result.precision, result.median_error) == pytest.approx((0.25, 500))


@pytest.mark.parametrize("tolerance", [0, 1e-3, 1e7])
def test_the_largest_distance_may_lie_between_vertices_whatever_the_tolerance(tolerance):
    ends = [line((0, 0)), line((1000, 0))]
    result = compare(ends, [line((0, 0), (1000, 0))], tolerance)
    assert result.hausdorff == pytest.approx(500, abs=0.1)


def test_points_match_brute_force():
    found, known = (np.random.default_rng(n).uniform(0, 1000, (n, 2)) for n in (50, 31))
    error, miss = cdist(found, known).min(axis=1), cdist(found, known).min(axis=0)
    result = compare(list(found[:, None]), list(known[:, None]), 80)
    assert result.hausdorff == pytest.approx(max(error.max(), miss.max()))
    assert result.median_error == pytest.approx(np.median(error))
    assert (result.precision, result.recall) == (np.mean(error <= 80), np.mean(miss <= 80))


def test_it_can_be_cancelled():
    with pytest.raises(Cancelled):
        compare([line((0, 0), (9, 9))], [line((0, 1))], 1, progress=Progress(lambda f: f > 0.1))


def test_it_agrees_with_the_independent_scorer(shared, run, tmp_path):
    geopandas = pytest.importorskip("geopandas")
    known = shared / "synthetic" / "valley.geojson"
    truth = geopandas.read_file(known)
    found = geopandas.GeoDataFrame(geometry=truth.geometry[1:].rotate(4).translate(90, 40))
    found.to_file(tmp_path / "found.gpkg")
    expected = runpy.run_path(shared / "score.py")["score"](found, truth, 200)
    results = run("compare", FOUND=str(tmp_path / "found.gpkg"), REFERENCE=str(known))
    assert 0.2 < expected["precision"] < 0.95
    assert results["PRECISION"] == pytest.approx(expected["precision"], abs=0.002)
    assert results["MEDIAN_ERROR"] == pytest.approx(expected["median_error_m"], abs=0.5)
    for name, recall in expected["recall"].items():
        logged = results["log"].split(f"Recall of {name}: ")[1].split()[0]
        assert float(logged) == pytest.approx(recall, abs=0.003)


@pytest.mark.parametrize("known_crs", [UTM, "EPSG:4326", "EPSG:3857"])
@pytest.mark.parametrize("found_crs", [UTM, "EPSG:4326"])
def test_polygons_count_by_their_outlines_in_any_crs(run, found_crs, known_crs):
    outer, hole = (
        "0 0, 3000 0, 3000 3000, 0 3000, 0 0",
        "1000 1000, 2000 1000, 2000 2000, 1000 2000",
    )
    known = layer(f"Polygon(({outer}), ({hole}, 1000 1000))", crs=known_crs)
    found = layer("LineString(30 30, 2970 30, 2970 2970, 30 2970, 30 30)", crs=found_crs)
    results = run("compare", FOUND=found, REFERENCE=known, TOLERANCE=50)
    assert figures(results) == pytest.approx([970, 1, 0.75, 30], rel=0.005)


def test_points_against_named_lines(run):
    found = layer("MultiPoint(50 10, 50 20)", "MultiPoint(50 -600)")
    known = layer("LineString(0 0, 100 0)", "LineString(0 900, 300 900)", names=["river", None])
    results = run("compare", FOUND=found, REFERENCE=known)
    assert figures(results) == pytest.approx([np.hypot(250, 880), 2 / 3, 0.25, 20], rel=1e-3)
    assert "Recall of river: 1.000" in results["log"]
    assert "Recall of (no name): 0.000" in results["log"]


def test_an_empty_side_leaves_only_what_is_defined(run):
    some, none = layer("LineString(0 0, 100 0)"), layer(kind="LineString", crs="EPSG:4326")
    assert figures(run("compare", FOUND=none, REFERENCE=some)) == [None, None, 0, None]
    assert figures(run("compare", FOUND=some, REFERENCE=none)) == [None, 0, None, None]
    assert figures(run("compare", FOUND=none, REFERENCE=none)) == [None] * 4


def test_a_tolerance_that_is_no_number_is_refused(run):
    some = layer("LineString(0 0, 100 0)")
    with pytest.raises(QgsProcessingException, match="TOLERANCE"):
        run("compare", FOUND=some, REFERENCE=some, TOLERANCE=float("nan"))


def stretches(run, found, kind="LineString", **settings):
    """Compare with a river along y = 0 from x = 0 to 4000, at a tolerance of 100 m."""
    river = drawn("LineString", [("LineString(0 0, 4000 0)", "Sabie")], "name:string")
    layers = {"FOUND": drawn(kind, [(wkt,) for wkt in found]), "REFERENCE": river}
    return run("compare", **layers, TOLERANCE=100, OUTPUT="TEMPORARY_OUTPUT", **settings)


def test_stretches_show_what_matched_what_is_on_no_map_and_what_was_missed(run):
    results = stretches(run, ["LineString(0 0, 1000 0, 1000 900)"])
    rows = rows_of(results["OUTPUT"])
    assert [(row["status"], row["known"]) for row in rows] == [
        ("matched", "Sabie"),
        ("unmapped", None),
        ("missed", "Sabie"),
    ]
    drawn_lengths = [feature.geometry().length() for feature in results["OUTPUT"].getFeatures()]
    for lengths in (drawn_lengths, [row["length_m"] for row in rows]):
        assert lengths == pytest.approx([1100, 800, 2900], abs=1)
    assert [row["dist_m"] for row in rows] == pytest.approx([0, 500, 1550], abs=1)


def test_when_nothing_was_found_every_known_line_is_missed(run):
    rows = rows_of(stretches(run, [])["OUTPUT"])
    assert [(row["status"], round(row["length_m"]), row["dist_m"]) for row in rows] == [
        ("missed", 4000, None)
    ]


def test_found_points_give_a_layer_of_points(run):
    layer = stretches(run, ["Point(0 0)", "Point(0 500)"], "Point")["OUTPUT"]
    assert [row["status"] for row in rows_of(layer)] == ["matched", "unmapped"] + ["missed"] * 39
    assert points_of(layer)[:3].round().tolist() == [[0, 0], [0, 500], [150, 0]]
