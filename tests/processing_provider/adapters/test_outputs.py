"""What reaches each kind of output."""

import csv
import json
import sqlite3
import time
import zipfile
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    NULL,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate
from writer import CRS, ORIGIN, Writer, everything, feature_counts, some_points, write

from trackbarriers.core.results import Lines, Points, Raster
from trackbarriers.processing_provider.adapters.writing import sinks
from trackbarriers.processing_provider.adapters.writing.columns import Copied

pytestmark = pytest.mark.usefixtures("qgis_processing")

NAMES = ["=1+1", "O'Brien <b>Åse</b>", "007"]
TIMES = np.array(["2021-03-28T01:30:00.250", "NaT", "1969-12-31T23:00"], "datetime64[ms]")
LOCAL_CRS = "+proj=laea +lat_0=78 +lon_0=15 +datum=WGS84 +units=m +no_defs"


def fixes(job):
    fields = {
        "animal": np.array(NAMES, object),
        "time": TIMES,
        "perm": np.array([0.25, np.nan, -3]),
        "big": np.array([2**40, None, 1]),
        "sides": np.ma.masked_array([1, 2, 3], [False, False, True]),
    }
    job.write("POINTS", some_points(**fields), CRS)


def opened(result):
    return QgsVectorLayer(result) if isinstance(result, str) else result


def column(layer, name):
    return [None if feature[name] == NULL else feature[name] for feature in layer.getFeatures()]


@pytest.fixture(params=["America/Denver", "Asia/Kolkata"])
def time_zone(request):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", request.param)
        time.tzset()
        yield
    time.tzset()


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb", "sqlite", None])
def test_values_nulls_and_places_survive(tmp_path, suffix):
    target = tmp_path / f"Åse's fixes é.{suffix}" if suffix else "TEMPORARY_OUTPUT"
    layer = opened(write(fixes, POINTS=target)["POINTS"])
    features = sorted(layer.getFeatures(), key=lambda feature: feature.geometry().asPoint().x())
    rows = [[f[name] for name in ("animal", "perm", "big", "sides")] for f in features]
    assert rows == [[NAMES[0], 0.25, 2**40, 1], [NAMES[1], NULL, NULL, 2], ["007", -3, 1, NULL]]
    assert [list(f.geometry().asPoint()) for f in features] == some_points().xy.tolist()
    assert layer.crs().authid() == CRS


def test_times_are_utc_in_any_time_zone(tmp_path, time_zone):
    path = tmp_path / "fixes.gpkg"
    for _ in ("a new file", "one that exists"):
        write(fixes, POINTS=path)
        with closing(sqlite3.connect(path)) as database:
            stored = [text for (text,) in database.execute("SELECT time FROM fixes")]
        assert stored == ["2021-03-28T01:30:00.250Z", None, "1969-12-31T23:00:00.000Z"]
    in_memory = column(write(fixes, POINTS="memory:")["POINTS"], "time")
    assert in_memory[0].toMSecsSinceEpoch() == TIMES[0].astype(int)
    in_shapefile = column(opened(write(fixes, POINTS=tmp_path / "fixes.shp")["POINTS"]), "time")
    assert in_shapefile == stored


def test_csv_has_coordinates_and_no_formula(tmp_path):
    texts = ["=1+1", "@SUM(A1)", "-2+3", "-2.5", "-", "a=b", None]
    points = some_points(7, **{"=name": np.array(texts)})
    write(lambda job: job.write("POINTS", points, CRS), POINTS=tmp_path / "a.csv")
    rows = list(csv.reader((tmp_path / "a.csv").read_text().splitlines()))
    assert rows[0] == ["'=name", "X", "Y"]
    assert [row[0] for row in rows[1:]] == ["'=1+1", "'@SUM(A1)", "'-2+3", "-2.5", "-", "a=b", ""]
    assert list(map(float, rows[1][1:])) == points.xy[0].tolist()


@pytest.mark.parametrize("name", ["memory:", "a.gpkg", "a.csv"])
def test_copied_attributes_keep_their_types_and_rows_their_parts(tmp_path, name):
    source = QgsVectorLayer(
        "LineString?field=fid:long&field=built:date&field=Perm:string&field=geom:double",
        "",
        "memory",
    )
    rows = [[7, QDate(1990, 5, 17), "old", 1.5], [8, NULL, NULL, NULL]]
    lines = Lines([ORIGIN + np.eye(2) * size for size in (1, 2, 3)], {"perm": np.arange(3.0)})
    copied, owners = Copied(source.fields(), rows, [0, 0, 1]), np.array([0, 2, 2])

    def work(job):
        job.write("LINES", lines, CRS, copied=copied, owners=owners)

    layer = opened(write(work, LINES=name if ":" in name else tmp_path / name)["LINES"])
    lengths = [max(feature.geometry().length(), 0) for feature in layer.getFeatures()]
    assert lengths == pytest.approx(np.sqrt(2) * np.array([1, 0, 5]))
    if name != "a.csv":
        assert column(layer, "src_fid") == [7, 7, 8]
        assert column(layer, "built") == [QDate(1990, 5, 17)] * 2 + [None]
        assert column(layer, "src_geom") == [1.5, 1.5, None]
        assert column(layer, "Perm_2") == ["old", "old", None]
        assert column(layer, "perm") == [0, 1, 2]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_empty_results_give_empty_layers(tmp_path, suffix):
    def work(job):
        job.write("POINTS", Points(np.empty((0, 2)), {"kind": np.array([], str)}), CRS, "points")
        job.write("LINES", Lines([], {"kind": np.array([], object)}), CRS, "lines")

    results = write(work, POINTS=tmp_path / f"a.{suffix}", LINES=tmp_path / f"b.{suffix}")
    layers = [opened(result) for result in results.values()]
    assert [(layer.isValid(), layer.featureCount()) for layer in layers] == [(True, 0)] * 2


def test_a_crs_with_no_code_is_kept_or_becomes_degrees(tmp_path):
    def work(job):
        job.write("POINTS", Points(np.zeros((1, 2))), LOCAL_CRS)

    for name in ("a.gpkg", "a.gpkg", "a.shp"):
        crs = opened(write(work, POINTS=tmp_path / name)["POINTS"]).crs()
        assert "+proj=laea +lat_0=78 +lon_0=15" in crs.toProj()
    write(work, POINTS=tmp_path / "a.geojson")
    (feature,) = json.loads((tmp_path / "a.geojson").read_text())["features"]
    assert feature["geometry"]["coordinates"] == pytest.approx([15, 78])


def test_outputs_share_a_geopackage_and_leave_its_other_layers(tmp_path):
    path = tmp_path / "study.gpkg"
    write(fixes, POINTS=f"ogr:dbname='{path}' table=\"my fixes\" (geom)")
    for count in (4, 2):
        results = write(lambda job, count=count: everything(job, count), POINTS=path, LINES=path)
        assert results["LINES"] == f"{path}|layername=lines"
        assert feature_counts(path) == {"my fixes": 3, "points": count, "lines": 1}
    assert write(LINES=path)["LINES"] == f"{path}|layername=study"
    near_first = QgsFeatureRequest(QgsRectangle(*(ORIGIN - 1), *(ORIGIN + 1)))
    assert len(list(opened(results["POINTS"]).getFeatures(near_first))) == 1
    assert opened(results["LINES"]).renderer().type() == "RuleRenderer"


@pytest.mark.parametrize("name", ["memory:", "a.gpkg", "a.csv", "a.xlsx"])
def test_a_table_has_no_geometry(tmp_path, name):
    def work(job):
        job.write_table("LINES", {"group": np.array(NAMES[1:]), "perm": np.array([0.5, 2])})

    for _ in ("a new file", "one that exists"):
        layer = opened(write(work, LINES=name if ":" in name else tmp_path / name)["LINES"])
        assert not layer.isSpatial()
        assert [field for field in layer.fields().names() if field != "fid"] == ["group", "perm"]
        assert column(layer, "group") == NAMES[1:]


def test_a_spreadsheet_holds_no_formula(tmp_path):
    write(fixes, POINTS=tmp_path / "a.xlsx")
    with zipfile.ZipFile(tmp_path / "a.xlsx") as book:
        assert b"<t>=1+1</t>" in book.read("xl/sharedStrings.xml")
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")


def test_a_geopackage_is_valid(tmp_path):
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    for _ in ("a new file", "one that exists"):
        write(fixes, POINTS=tmp_path / "a.gpkg")
        assert not validator.check(str(tmp_path / "a.gpkg"), abort_at_first_error=False)


def test_a_large_temporary_layer_is_still_a_layer(monkeypatch):
    monkeypatch.setattr(sinks, "MOST_IN_MEMORY", 2)
    layer = write(fixes, POINTS="TEMPORARY_OUTPUT")["POINTS"]
    assert layer.providerType() == "ogr"
    assert column(layer, "animal") == NAMES


def test_outputs_load_by_name_with_a_style(tmp_path):
    from qgis.core import QgsProcessingFeedback

    context, project = QgsProcessingContext(), QgsProject()
    targets = {"POINTS": "TEMPORARY_OUTPUT", "RASTER": "TEMPORARY_OUTPUT"}
    targets["LINES"] = str(tmp_path / "no extension")
    settings = {k: QgsProcessingOutputLayerDefinition(v, project) for k, v in targets.items()}
    results, succeeded = Writer().create().run(settings, context, QgsProcessingFeedback())
    loaded = context.layersToLoadOnCompletion()
    assert succeeded and results["LINES"].endswith("no extension.gpkg")
    assert {key: details.name for key, details in loaded.items()} == {
        results["POINTS"]: "Barrier points",
        results["LINES"]: "Barrier lines",
        results["RASTER"]: "Raster",
    }
    assert all(details.postProcessor() is not None for details in loaded.values())


def raster_file(path, cells, values, size=10.0):
    raster = Raster(size, np.array(cells, int).reshape(-1, 2), np.array(values, float))
    return write(lambda job: job.write("RASTER", raster, CRS, "field"), RASTER=path)["RASTER"]


def value_at(path, x, y):
    from qgis.core import QgsPointXY

    layer = QgsRasterLayer(path)
    value, known = layer.dataProvider().sample(QgsPointXY(x, y), 1)
    return value if known else None


@pytest.mark.parametrize("suffix", ["tif", "asc"])
def test_raster_cells_land_in_place(tmp_path, suffix):
    path = raster_file(tmp_path / f"é.{suffix}", [[-2, 3], [300, -1], [0, 0]], [1.5, 0, np.nan])
    places = [(-15, 35), (3005, -5), (5, 5), (-15, 25)]
    assert [value_at(path, *place) for place in places] == [1.5, 0, None, None]


def test_a_stray_cell_on_another_continent_costs_little(tmp_path):
    path = raster_file(tmp_path / "a.tif", [[0, 0], [200_000, 150_000]], [1, 2], 50.0)
    assert [value_at(path, 25, 25), value_at(path, 10_000_025, 7_500_025)] == [1, 2]
    assert (tmp_path / "a.tif").stat().st_size < 2e6
    dataset = gdal.Open(path)
    band = dataset.GetRasterBand(1)
    assert band.GetOverview(band.GetOverviewCount() - 1).ComputeRasterMinMax() == (1, 2)


def test_a_gdal_without_options_for_one_thread_writes_overviews(tmp_path, monkeypatch):
    for verb in ("Get", "Set"):
        monkeypatch.delattr(gdal, f"{verb}ThreadLocalConfigOption")
    dataset = gdal.Open(raster_file(tmp_path / "a.tif", [[0, 0], [9000, 9000]], [1, 2]))
    assert dataset.GetRasterBand(1).GetOverview(0).ComputeRasterMinMax() == (1, 2)
    assert gdal.GetConfigOption("SPARSE_OK_OVERVIEW") is None


def test_an_extent_beyond_any_geotiff_gets_larger_cells(tmp_path):
    path = raster_file(tmp_path / "a.tif", [[0, 0], [1, 0], [3 * 10**6] * 2], [3, 1, 2], 1.0)
    assert value_at(path, 1.5, 0.5) == 3


def test_an_empty_raster_opens(tmp_path):
    path = raster_file(tmp_path / "a.tif", [], [])
    assert QgsRasterLayer(path).isValid() and value_at(path, 5, 5) is None
