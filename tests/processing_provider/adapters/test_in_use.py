"""Reruns onto files that are loaded or locked."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsRasterLayer, QgsVectorLayer
from writer import CRS, everything, some_points, write

from trackbarriers.core.results import Raster

pytestmark = pytest.mark.usefixtures("qgis_processing", "qgis_new_project")


def load(source, kind=QgsVectorLayer):
    return QgsProject.instance().addMapLayer(kind(str(source), "Last week's"))


@pytest.mark.parametrize("name", ["a.gpkg", "a.gpkg|layername=b", "a.shp", "a.geojson"])
def test_a_loaded_layer_shows_the_rerun(tmp_path, name):
    layer = load(write(POINTS=tmp_path / name)["POINTS"])
    assert (layer.featureCount(), layer.extent().width()) == (3, 4)
    layer.renderer().symbol().setSize(7)
    points = some_points(5, new=np.arange(5))
    write(lambda job: job.write("POINTS", points, "EPSG:32634"), POINTS=tmp_path / name)
    assert (layer.featureCount(), layer.extent().width()) == (5, pytest.approx(8, abs=0.2))
    assert [row["new"] for row in layer.getFeatures()] == [0, 1, 2, 3, 4]
    assert (layer.crs().authid(), layer.name()) == ("EPSG:32634", "Last week's")
    assert layer.renderer().symbol().size() == 7


def test_a_loaded_raster_shows_the_rerun(tmp_path):
    layer = load(write(RASTER=tmp_path / "a.tif")["RASTER"], QgsRasterLayer)
    wider = Raster(10.0, np.array([[5, 7], [9, 7]]), np.array([0.25, 1]))
    write(lambda job: job.write("RASTER", wider, CRS), RASTER=tmp_path / "a.tif")
    assert layer.extent().width() == 50
    assert layer.dataProvider().block(1, layer.extent(), 5, 1).value(0, 0) == 0.25


def test_only_the_layer_that_is_being_edited_is_refused(tmp_path):
    results = write(POINTS=tmp_path / "a.gpkg", LINES=tmp_path / "a.gpkg")
    layer = load(results["POINTS"])
    layer.startEditing()
    with pytest.raises(QgsProcessingException, match="being edited, as the layer “Last week's”"):
        write(pytest.fail, POINTS=results["POINTS"])
    assert write(everything, LINES=results["LINES"])["LINES"] == results["LINES"]
    assert layer.rollBack()


@pytest.mark.parametrize(
    ("output", "name", "held", "kind", "words"),
    [
        ("RASTER", "a.tif", "a.tif", QgsRasterLayer, "loaded as the layer “Last week's”"),
        ("LINES", "a.shp", "a.shp", QgsVectorLayer, "loaded as the layer “Last week's”"),
        ("LINES", "a.shp", "a.dbf", None, "Close it in other programs"),
        ("POINTS", "a.csv", "a.csv", None, "Close it in other programs"),
    ],
)
def test_a_file_that_windows_holds_is_refused_before_the_work(
    tmp_path, monkeypatch, output, name, held, kind, words
):
    path, replace = write(**{output: tmp_path / name})[output], os.replace
    if kind:
        load(path, kind)

    def as_on_windows(source, target):
        if held in (Path(source).name, Path(target).name):
            raise PermissionError(13, "The file is being used by another process")
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_on_windows)
    with pytest.raises(QgsProcessingException, match=words):
        write(pytest.fail, **{output: path})


def test_a_locked_geopackage_is_refused_before_the_work(tmp_path):
    path = write(POINTS=tmp_path / "a.gpkg")["POINTS"]
    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(QgsProcessingException, match="in use"):
            write(pytest.fail, POINTS=path)
