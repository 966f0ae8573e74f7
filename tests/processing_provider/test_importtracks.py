"""Import tracks from end to end: what it writes, and that the machine has no say in it."""

import json
import locale
import os
import sqlite3
import time
from contextlib import closing, contextmanager, suppress
from datetime import datetime

import numpy as np
import pytest
from drawn_layers import points_of, rows_of
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer
from qgis.PyQt.QtCore import QLocale
from track_files import PLAIN, degrees, save, study, table, zipped

from trackbarriers.core.geometry.projection import WGS84, Pyproj
from trackbarriers.processing_provider.adapters.projector import crs_text
from trackbarriers.processing_provider.adapters.reading.layer_table import feature_table

# Oslo's clocks skip the hour after 02:00 on this day.
ROWS = study(["007", "=Åse"], start=datetime(2021, 3, 27, 20, 15, 7), hours=1)
TEXT = table(ROWS, PLAIN[0] + ",sex,mass", PLAIN[1] + ",f,{n}.25")


def assert_written(path, rows=ROWS):
    """Read with SQLite, which knows no time zones."""
    with closing(sqlite3.connect(path)) as database:
        (name,) = database.execute("SELECT table_name FROM gpkg_geometry_columns").fetchone()
        written = database.execute(f'SELECT animal, time FROM "{name}"').fetchall()
    assert written == [(row["id"], f"{row['t']:%Y-%m-%dT%H:%M:%S}.000Z") for row in rows]
    layer = QgsVectorLayer(str(path))
    found = Pyproj().transform(points_of(layer), crs_text(layer.crs()), WGS84)
    np.testing.assert_allclose(found, degrees(rows), rtol=0, atol=1e-7)


@contextmanager
def machine(zone, language):
    before = os.environ.get("TZ"), locale.setlocale(locale.LC_ALL), QLocale()
    os.environ["TZ"] = zone
    time.tzset()
    QLocale.setDefault(QLocale(language))
    with suppress(locale.Error):  # Where it is not installed, Qt's locale still changes.
        locale.setlocale(locale.LC_TIME, f"{language}.UTF-8")
    try:
        yield
    finally:
        os.environ.pop("TZ") if before[0] is None else os.environ.update(TZ=before[0])
        time.tzset()
        locale.setlocale(locale.LC_ALL, before[1])
        QLocale.setDefault(before[2])


def test_the_layer_has_animal_time_and_the_other_columns(run, tmp_path):
    result = run("importtracks", FILE=str(save(tmp_path, TEXT)), OUTPUT="memory:")
    first = rows_of(result["OUTPUT"])[0]
    assert list(first) == ["animal", "time", "lon", "lat", "sex", "mass"]
    assert first["time"].toSecsSinceEpoch() == ROWS[0]["epoch"]
    assert (first["animal"], first["sex"], first["mass"]) == ("007", "f", 1.25)
    assert "=Åse: 30 fixes from 2021-03-27 20:15:07" in result["log"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv", "xlsx"])
@pytest.mark.parametrize(
    "zone, language", [("UTC", "en_US"), ("Europe/Oslo", "nb_NO"), ("America/St_Johns", "ar_EG")]
)
def test_a_round_trip_on_any_machine(run, tmp_path, zone, language, suffix):
    first, second = str(tmp_path / f"først.{suffix}"), tmp_path / "second.gpkg"
    with machine(zone, language):
        run("importtracks", FILE=str(save(tmp_path, TEXT)), OUTPUT=first)
        run("importtracks", FILE=first, OUTPUT=str(second))
    assert_written(second)
    assert rows_of(QgsVectorLayer(str(second)))[2]["mass"] == 3.25


@pytest.mark.parametrize("zone", ["Europe/Oslo", "Asia/Kathmandu"])
@pytest.mark.parametrize("output", ["memory:", "fixes.gpkg"])
def test_times_read_feature_by_feature_do_not_follow_the_machine(run, tmp_path, zone, output):
    with machine(zone, "en_US"):
        output = output if output == "memory:" else str(tmp_path / output)
        layer = run("importtracks", FILE=str(save(tmp_path, TEXT)), OUTPUT=output)["OUTPUT"]
        layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
        column = layer.fields().indexOf("time")
        (chunk,) = feature_table(layer, "fixes").chunks([column], lambda _: None)
    assert [cell[:19] for cell in chunk.cells[column]] == [row["t"].isoformat() for row in ROWS]


@pytest.mark.parametrize("suffix", ["geojson", "gpkg"])
def test_offsets_in_a_gis_file_are_applied(run, tmp_path, suffix):
    features = [
        {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": [row["lon"], row["lat"]]},
            "properties": {"name": row["id"], "time": f"{row['local'].isoformat()}+02:00"},
        }
        for row in ROWS
    ]
    path = save(
        tmp_path, json.dumps({"type": "FeatureCollection", "features": features}), "a.geojson"
    )
    if suffix == "gpkg":
        gdal.VectorTranslate(str(tmp_path / "a.gpkg"), str(path))
    run("importtracks", FILE=str(path.with_suffix(f".{suffix}")), OUTPUT=str(tmp_path / "out.gpkg"))
    assert_written(tmp_path / "out.gpkg")


def test_a_zipped_shapefile_and_a_folder_of_mixed_files(run, tmp_path):
    shapes, folder = tmp_path / "shapes", tmp_path / "collars"
    shapes.mkdir()
    first = str(save(tmp_path, table(ROWS[:30])))
    run("importtracks", FILE=first, OUTPUT=str(shapes / "one.shp"))
    save(folder, zipped({path.name: path.read_bytes() for path in shapes.iterdir()}), "one.zip")
    save(folder, table(ROWS[30:]), "two.csv")
    fence = {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}}
    save(folder, json.dumps(fence), "fence.geojson")
    for parameter in ("FILE", "FOLDER"):
        output = tmp_path / f"{parameter}.gpkg"
        log = run("importtracks", **{parameter: str(folder)}, OUTPUT=str(output))["log"]
        assert_written(output)
        assert "Not read: fence.geojson" in log


def test_two_herds_far_apart_keep_their_own_map_through_a_geopackage(run, tmp_path):
    rows = study(["east"], centre=(41, 60)) + study(["west"], centre=(5, 60))
    first, second = str(tmp_path / "first.gpkg"), str(tmp_path / "second.gpkg")
    run("importtracks", FILE=str(save(tmp_path, table(rows))), OUTPUT=first)
    run("importtracks", FILE=first, OUTPUT=second)
    assert_written(second, rows)
    assert np.array_equal(*(points_of(QgsVectorLayer(path)) for path in (first, second)))


@pytest.mark.parametrize(
    "name, content, message",
    [
        ("a.csv", "", "is empty"),
        ("a.csv", TEXT[:-20], "truncated"),
        ("a.gpkg", TEXT, "cannot be opened"),
        ("a.shp", bytes(200), "cannot be opened"),
        ("a.xlsx", zipped({"xl/workbook.xml": "<workbook><sheets"}), "damaged"),
    ],
    ids=range(5),
)
def test_a_bad_file_leaves_no_output(run, tmp_path, name, content, message):
    path = save(tmp_path, content, name)
    with pytest.raises(QgsProcessingException, match=message):
        run("importtracks", FILE=str(path), OUTPUT=str(tmp_path / "out.gpkg"))
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("part", ["shp", "shx", "dbf"])
def test_a_shapefile_that_is_cut_short_is_refused(run, tmp_path, part):
    shapes, cut = str(tmp_path / "a.shp"), tmp_path / f"a.{part}"
    run("importtracks", FILE=str(save(tmp_path, TEXT)), OUTPUT=shapes)
    cut.write_bytes(cut.read_bytes()[:-200])
    with pytest.raises(QgsProcessingException, match=f"a.{part} is cut short"):
        run("importtracks", FILE=shapes, OUTPUT="memory:")
    if part != "shx":  # Without its whole index, QGIS refuses the layer itself.
        with pytest.raises(QgsProcessingException, match="cut short"):
            run("compare", FOUND=shapes, REFERENCE=shapes)
        with pytest.raises(QgsProcessingException, match="cut short"):
            run("findbarriers", INPUT=shapes)


def test_a_geopackage_that_holds_text_in_a_code_page(run, tmp_path):
    first, second = tmp_path / "first.gpkg", tmp_path / "second.gpkg"
    run("importtracks", FILE=str(save(tmp_path, TEXT)), OUTPUT=str(first))
    dataset = gdal.OpenEx(str(first), gdal.OF_UPDATE)
    name = "=Åse".encode("cp1252").hex()
    dataset.ExecuteSQL(f"UPDATE first SET animal = CAST(x'{name}' AS TEXT) WHERE fid > 45")
    del dataset
    run("importtracks", FILE=str(first), OUTPUT=str(second))
    assert_written(second)


def test_a_cancelled_import_leaves_no_output(run, tmp_path):
    path, feedback = save(tmp_path, TEXT), QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("importtracks", feedback, FILE=str(path), OUTPUT=str(tmp_path / "out.gpkg"))
    assert list(tmp_path.iterdir()) == [path]


def flawed(folder):
    """A file with a failed fix, a duplicate, a fix far away, and an empty line at its end."""
    rows = [*ROWS, ROWS[0]]
    rows[3], rows[9] = {**rows[3], "lon": ""}, {**rows[9], "lat": 48.5}
    return str(save(folder, table(rows, PLAIN[0] + ",reason", PLAIN[1] + ",r{n}") + "\n"))


def test_each_row_left_out_is_listed_with_its_reason(run, tmp_path):
    path = str(tmp_path / "left.gpkg")
    run("importtracks", FILE=flawed(tmp_path), OUTPUT="memory:", LEFT_OUT=path)
    rows = rows_of(QgsVectorLayer(path))
    assert [(row["line"], row["reason"]) for row in rows] == [
        (5, "failed fixes"),
        (11, "impossible spikes"),
        (62, "duplicates"),
        (63, "empty rows"),
    ]
    assert [rows[1][key] for key in ("file", "id", "lat", "reason_in")] == [
        "fixes.csv",
        "007",
        "48.5",
        "r10",
    ]


def test_nothing_left_out_is_an_empty_table(run, tmp_path):
    result = run(
        "importtracks", FILE=str(save(tmp_path, TEXT)), OUTPUT="memory:", LEFT_OUT="memory:"
    )
    assert result["LEFT_OUT"].featureCount() == 0
    assert "reason" in result["LEFT_OUT"].fields().names()


def test_doubtful_fixes_can_be_kept_and_are_marked(run, tmp_path):
    outputs = {"OUTPUT": "memory:", "LEFT_OUT": "memory:"}
    result = run("importtracks", FILE=flawed(tmp_path), KEEP_DOUBTFUL=True, **outputs)
    rows = rows_of(result["OUTPUT"])
    assert len(rows) == 59 and result["LEFT_OUT"].featureCount() == 3
    assert [(r["lat"], r["doubt"]) for r in rows if r["doubt"]] == [(48.5, "impossible spikes")]


def test_a_column_called_geometry_does_not_break_geopandas(run, tmp_path):
    geopandas = pytest.importorskip("geopandas")
    path = save(tmp_path, table(ROWS, "id,time,geometry", "{id},{t},POINT ({lon} {lat})"))
    run("importtracks", FILE=str(path), OUTPUT=str(tmp_path / "out.gpkg"))
    frame = geopandas.read_file(tmp_path / "out.gpkg")
    assert set(frame.geom_type) == {"Point"} and frame["geometry_in"][0].startswith("POINT")


def test_a_real_number_names_its_animal_as_a_whole_one(run, tmp_path):
    rows, first = study(["7", "7.5"]), str(tmp_path / "a.gpkg")
    options = ["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat", "AUTODETECT_TYPE=YES"]
    source = gdal.OpenEx(str(save(tmp_path, table(rows))), open_options=options)
    gdal.VectorTranslate(first, source, dstSRS="EPSG:4326", reproject=False)
    assert QgsVectorLayer(first).fields().field("id").typeName() == "Real"
    run("importtracks", FILE=first, OUTPUT=str(tmp_path / "out.gpkg"))
    assert_written(tmp_path / "out.gpkg", rows)


def test_a_shapefile_without_its_dbf_is_refused(run, tmp_path):
    shapes = str(tmp_path / "a.shp")
    run("importtracks", FILE=str(save(tmp_path, TEXT)), OUTPUT=shapes)
    (tmp_path / "a.dbf").unlink()
    with pytest.raises(QgsProcessingException, match=r"lacks a\.dbf"):
        run("importtracks", FILE=shapes, OUTPUT="memory:")
    with pytest.raises(QgsProcessingException, match=r"lacks a\.dbf"):
        run("findbarriers", INPUT=shapes)
