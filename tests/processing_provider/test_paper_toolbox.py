"""The paper's three algorithms, as QGIS runs them."""

import numpy as np
import pytest
from drawn_layers import drawn
from osgeo import gdal
from paddock import CORNER, distance_to_barriers, write_paddock
from qgis.core import QgsProcessingException

TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture(scope="module")
def paddock(tmp_path_factory, qgis_app):
    return write_paddock(tmp_path_factory.mktemp("paddock"), fixes=3500)


@pytest.fixture
def detect(run, paddock):
    return lambda name, **settings: run(
        name, INPUT=paddock.fixes, TRACK_CRS="EPSG:32633", POINTS=TEMPORARY, **settings
    )


def vertices(layer):
    places = [(v.x(), v.y()) for f in layer.getFeatures() for v in f.geometry().vertices()]
    return np.reshape(places, (-1, 2))


def test_kernel_discontinuity_gives_points_and_lines_on_default_settings(detect):
    results = detect("kerneldiscontinuity", LINES=TEMPORARY)
    assert "CELL_SIZE=" in results["log"]
    assert results["POINTS"].crs().authid() == "EPSG:32633"
    assert np.median(distance_to_barriers(vertices(results["POINTS"]))) < 130
    assert np.median(distance_to_barriers(vertices(results["LINES"]))) < 30
    assert sum(line["length_m"] for line in results["LINES"].getFeatures()) > 10_000


def test_the_field_at_the_threshold_is_the_points(detect, tmp_path):
    path = str(tmp_path / "field.tif")
    settings = {"CELL_SIZE": 250, "THRESHOLD": 770, "EMPTY_CELLS": True, "MIN_STEPS": 1}
    points = detect("kerneldiscontinuity", FIELD=path, **settings)["POINTS"]
    raster = gdal.Open(path)
    west, size, _, north, _, _ = raster.GetGeoTransform()
    values = np.frombuffer(raster.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float64))
    row, column = np.divmod(np.flatnonzero(values >= 770), raster.RasterXSize)
    centres = np.column_stack([west + (column + 0.5) * size, north - (row + 0.5) * size])
    assert sorted(centres.tolist()) == sorted(vertices(points).tolist())
    assert min(point["steps"] for point in points.getFeatures()) == 0


@pytest.mark.parametrize("kind", ["LineString", "MultiPoint"])
def test_refine_barriers_moves_a_sketch_onto_the_fence(detect, kind):
    sketch = np.linspace(CORNER + np.array([1600, 0]), CORNER + np.array([1580, 3000]), 60)
    layer = drawn(kind, [(f"{kind}({', '.join(f'{x} {y}' for x, y in sketch)})",)])
    results = detect("refinebarriers", BARRIERS=layer, INITIAL_ERROR=110)
    x, y = (vertices(results["POINTS"]) - CORNER).T
    assert np.median(abs(x - 1500)) < 45
    assert np.ptp(y) > 1200


def test_refine_barriers_explains_an_empty_start(detect):
    results = detect("refinebarriers", BARRIERS=drawn("Point", []), LINES=TEMPORARY)
    assert results["POINTS"].featureCount() == results["LINES"].featureCount() == 0
    assert "nothing to refine" in results["log"]


def test_high_frequency_finds_the_fence_with_a_smaller_step_scale(detect):
    results = detect("highfrequency", STEP_SCALE=75, CELL_SIZE=75)
    xy = vertices(results["POINTS"])
    assert np.quantile(distance_to_barriers(xy), 0.95) <= 225
    assert np.sum(np.hypot(*(xy - CORNER - 1500).T) < 500) > 10
    assert all(point["leaps"] < point["visits"] / 10 for point in results["POINTS"].getFeatures())


def test_a_refusal_reaches_the_user_as_a_message(detect):
    with pytest.raises(QgsProcessingException, match="out of all proportion"):
        detect("highfrequency", CELL_SIZE=0.01)
