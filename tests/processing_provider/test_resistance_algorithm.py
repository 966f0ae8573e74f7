"""Make a resistance raster, through the toolbox."""

import numpy as np
import pytest
from drawn_layers import drawn
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsRasterLayer

EXTENT = "500000,503000,6650000,6652000"


def lines():
    rows = [
        ("LINESTRING(499000 6650520, 504000 6650520)", 2.0),
        ("LINESTRING(499000 6651520, 504000 6651520)", 0.0),
        ("LINESTRING(499000 6651020, 504000 6651020)", None),
    ]
    return drawn("LineString", rows, "perm:double")


def read(path):
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    values = band.ReadAsArray().astype(float)
    values[values == band.GetNoDataValue()] = np.nan
    return values, dataset.GetGeoTransform()


def write_base(path, values, transform, epsg):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Byte)
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(epsg)
    dataset.SetSpatialRef(reference)
    dataset.SetGeoTransform(transform)
    dataset.GetRasterBand(1).SetNoDataValue(255)
    dataset.GetRasterBand(1).WriteArray(values)
    return str(path)


@pytest.mark.parametrize(
    ("name", "extent"), [("r.tif", EXTENT), ("r.asc", f"{EXTENT} [EPSG:32633]")]
)
def test_both_formats_hold_the_lines(run, tmp_path, name, extent):
    path = tmp_path / name
    settings = {"CELL_SIZE": 50, "EXTENT": extent, "METHOD": 1}
    results = run("resistance", BARRIERS=lines(), **settings, OUTPUT=str(path))
    values, transform = read(results["OUTPUT"])
    assert transform == pytest.approx((500_000, 50, 0, 6_652_000, 0, -50))
    expected = np.ones((40, 60))
    expected[9], expected[29] = np.nan, 1 + 500 / 50
    assert values == pytest.approx(expected, nan_ok=True)
    assert "no estimate were left out" in results["log"]
    layer = QgsRasterLayer(str(path))
    assert layer.crs().authid() == "EPSG:32633"
    assert layer.renderer().type() == "singlebandpseudocolor"
    assert not [file for file in tmp_path.iterdir() if "unfinished" in file.name]


def test_a_base_in_another_crs_keeps_its_grid(run, tmp_path):
    ground = np.full((80, 50), 3)
    ground[0, :5] = 255
    # Web Mercator doubles lengths at 60 N, so these cells are 50 m on the ground.
    transform = (1_670_500, 100, 0, 8_401_000, 0, -100)
    base = write_base(tmp_path / "base.tif", ground, transform, 3857)
    results = run("resistance", BARRIERS=lines(), BASE=base, METHOD=1, OUTPUT="TEMPORARY_OUTPUT")
    values, found = read(results["OUTPUT"])
    assert found == pytest.approx(transform) and np.isnan(values[0, :5]).all()
    assert np.nanmax(values) == pytest.approx(3 * 11, rel=0.01) and np.nanmin(values) == 3
    assert np.isnan(values[1:]).any(axis=0).all()
    assert QgsRasterLayer(results["OUTPUT"]).crs().authid() == "EPSG:3857"


@pytest.mark.parametrize(
    ("settings", "name", "message"),
    [
        ({"CELL_SIZE": 0.001}, "r.tif", "too many cells"),
        ({"CELL_SIZE": 1e6}, "r.tif", "cannot show lines"),
        ({"PERM_FIELD": "rate"}, "r.tif", "no field 'rate'"),
        ({}, "r.png", r"\.tif"),
    ],
)
def test_bad_settings_write_nothing(run, tmp_path, settings, name, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("resistance", BARRIERS=lines(), **settings, OUTPUT=str(tmp_path / name))
    assert not list(tmp_path.iterdir())
