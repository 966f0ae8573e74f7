import numpy as np
import pytest
from drawn_layers import drawn, made_permanent, rows_of
from osgeo import gdal, osr
from qgis.core import (
    QgsPalettedRasterRenderer,
    QgsProcessingException,
    QgsRasterLayer,
    QgsVectorLayer,
    edit,
)
from qgis.PyQt.QtGui import QColor

TEMPORARY = "TEMPORARY_OUTPUT"


def northward(east, south=0, north=6000):
    return f"LineString({500_000 + east} {6e6 + south}, {500_000 + east} {6e6 + north})"


def found():
    rows = [(northward(0), 4, 0.5), (northward(3000), 9, 0.1)]
    return drawn("LineString", rows, "line:integer perm:double")


def roads():
    rows = [(northward(-90, -999, 3000), "motorway", "E411")]
    return drawn("LineString", rows, "highway:string ref:string")


def step_raster(path, low, high, west=14.8):
    """In degrees. It steps from `low` to `high` at about the second line."""
    values = np.full((400, 800), low, np.int16)
    values[:, 492:] = high
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 800, 400, 1, gdal.GDT_Int16)
    dataset.SetGeoTransform((west, 0.0005, 0, 54.27, 0, -0.0005))
    dataset.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
    dataset.WriteRaster(0, 0, 800, 400, values.tobytes())
    return dataset


def causes(results):
    return [(row["line"], row["cause"]) for row in rows_of(results["OUTPUT"])]


def test_several_layers_and_a_dem_in_other_systems(run, tmp_path):
    import processing

    river = drawn("LineString", [(northward(50, 3000, 9000), "<Lesse>")], "name:string")
    settings = {"INPUT": river, "TARGET_CRS": "EPSG:4326", "OUTPUT": str(tmp_path / "river.gpkg")}
    river = processing.run("native:reprojectlayer", settings)["OUTPUT"]
    step_raster(tmp_path / "dem.tif", 100, 220)
    dem = str(tmp_path / "dem.tif")
    results = run("explain", BARRIERS=found(), KNOWN=[roads(), river], DEM=dem, OUTPUT=TEMPORARY)
    assert causes(results) == [(4, "motorway E411"), (4, "<Lesse>"), (9, "slope")]
    rows = rows_of(results["OUTPUT"])
    assert rows[2]["detail"].startswith("cliff") and rows[2]["perm"] == 0.1
    with pytest.raises(QgsProcessingException, match="which is an input"):
        run("explain", BARRIERS=found(), KNOWN=[river], OUTPUT=river)


def test_of_a_large_map_the_part_nearby_is_read(run):
    rows = [(northward(40), "near")] + [(northward(50_000 + n), "far") for n in range(5001)]
    results = run(
        "explain",
        BARRIERS=found(),
        KNOWN=[drawn("LineString", rows, "name:string")],
        OUTPUT=TEMPORARY,
    )
    assert causes(results) == [(4, "near"), (9, "unexplained")]


def test_classes_are_named_by_the_legend_or_else_by_the_file(run, tmp_path):
    path = tmp_path / "cover.tif"
    dataset = step_raster(path, 1, 2)
    dataset.GetRasterBand(1).SetCategoryNames(["", "wood", "field"])
    del dataset
    layer = QgsRasterLayer(str(path))
    entry = QgsPalettedRasterRenderer.Class
    classes = [entry(1, QColor("green"), "forest"), entry(2, QColor("yellow"), "farmland")]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
    for cover, names in ((layer, {"forest", "farmland"}), (str(path), {"wood", "field"})):
        row = rows_of(
            run("explain", BARRIERS=found(), LAND_COVER=cover, OUTPUT=TEMPORARY)["OUTPUT"]
        )[1]
        assert row["cause"] == "cover edge"
        assert set(row["detail"].split(",")[0].split(" to ")) == names


def test_a_raster_that_misses_the_lines_is_refused(run, tmp_path):
    step_raster(tmp_path / "dem.tif", 1, 2, west=20)
    with pytest.raises(QgsProcessingException, match="DEM has no data along the lines"):
        run("explain", BARRIERS=found(), DEM=str(tmp_path / "dem.tif"), OUTPUT=TEMPORARY)


@pytest.mark.parametrize("name", ["causes.gpkg", "causes.shp"])
def test_a_review_is_a_drop_down_that_outlives_a_second_run_and_counts_later(run, tmp_path, name):
    path = str(tmp_path / name)
    run("explain", BARRIERS=found(), OUTPUT=path)
    layer = QgsVectorLayer(path)
    review, note = map(layer.fields().lookupField, ("review", "note"))
    widget = layer.editorWidgetSetup(review)
    assert widget.type() == "ValueMap"
    offered = [value for entry in widget.config()["map"] for value in entry.values()]
    assert offered == ["not visited", "confirmed", "rejected"]
    with edit(layer):
        layer.changeAttributeValues(max(layer.allFeatureIds()), {review: "rejected", note: "å 'x'"})
    del layer

    log = run("explain", BARRIERS=found(), KNOWN=[roads()], OUTPUT=path)["log"]
    assert "Reviews kept from before: 1." in log
    assert [(row["line"], row["review"], row["note"]) for row in rows_of(QgsVectorLayer(path))] == [
        (4, "not visited", None),
        (4, "not visited", None),
        (9, "rejected", "å 'x'"),
    ]
    compared = run("compare", FOUND=path, REFERENCE=roads(), OUTPUT=TEMPORARY)
    assert "is rejected: 1 of 3" in compared["log"]
    numbers = {(row["status"], row["line"]) for row in rows_of(compared["OUTPUT"])}
    assert numbers == {("matched", 4), ("unmapped", 4), ("missed", None)}


def test_a_run_on_its_own_result_adds_no_fields(run, tmp_path):
    first = run("explain", BARRIERS=found(), KNOWN=[roads()], OUTPUT=TEMPORARY)["OUTPUT"]
    second = run("explain", BARRIERS=first, KNOWN=[roads()], OUTPUT=TEMPORARY)["OUTPUT"]
    assert rows_of(second) == rows_of(first)
    assert made_permanent(second, tmp_path / "kept.gpkg").featureCount() == 3
