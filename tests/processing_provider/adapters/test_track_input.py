"""INPUT as QGIS hands it over: layers of any kind, as the user sees them, and paths to tables."""

import gzip

import pytest
from drawn_layers import drawn
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from track_files import (
    assert_fixes,
    cells,
    gpx,
    projected,
    save,
    study,
    table,
    workbook,
    zipped,
)

from trackbarriers.processing_provider.adapters.reading.track_input import (
    add_track_parameters,
    load_tracks_and_columns,
)
from trackbarriers.processing_provider.base import Algorithm

ROWS = study(["007", "Åse"])
TEXT = table(ROWS)


@pytest.fixture
def load(qgis_processing):
    """The tracks that an algorithm gets, after the checks that QGIS makes before any run."""
    import processing

    def load(source, column="", **settings):
        found = []

        class Reader(Algorithm):
            def displayName(self):
                return "reader"

            def initAlgorithm(self, config=None):
                add_track_parameters(self)

            def compute(self, job):
                read = load_tracks_and_columns(job, job.progress, column)
                found.append((read.tracks, read.columns[column]) if column else read.tracks)

        algorithm, context = Reader().create(), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        parameters = {"INPUT": source, **settings}
        processing.run(algorithm, parameters, feedback=QgsProcessingFeedback(), context=context)
        return found[0]

    yield load
    QgsProject.instance().clear()


def points(rows=ROWS, crs="EPSG:4326"):
    features = [
        (f"POINT({row['x']} {row['y']})", row["id"], f"{row['t']:%Y-%m-%dT%H:%M:%S}Z", row["n"])
        for row in projected(rows, crs)
    ]
    return drawn("Point", features, "id:string time:string n:integer", crs)


def stored(layer, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    context = QgsProject.instance().transformContext()
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)[0]
    return QgsVectorLayer(str(path), path.stem)


@pytest.fixture(params=["memory", "gpkg", "shp", "text points", "csv table"])
def layer(request, tmp_path, qgis_app):
    """The study in the project, with the row number `n`."""
    path = save(tmp_path, table(ROWS, "id,time,n,lon,lat", "{id},{t},{n},{lon},{lat}"), "élg 1.csv")
    if request.param == "text points":
        uri = f"{path.as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326"
        layer = QgsVectorLayer(uri, "text", "delimitedtext")
    elif request.param == "csv table":
        layer = QgsVectorLayer(str(path), "table")
    else:
        layer = points()
        if request.param != "memory":
            layer = stored(layer, tmp_path / f"élg 1.{request.param}")
    return QgsProject.instance().addMapLayer(layer)


def test_a_layer_by_object_and_by_id(load, layer):
    assert_fixes(load(layer), ROWS)
    assert_fixes(load(layer.id()), ROWS)


def test_only_the_selection_is_read(load, layer):
    layer.selectByExpression("to_int(n) % 3 > 0")
    assert_fixes(load(layer), ROWS)
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert_fixes(load(selected), [row for row in ROWS if row["n"] % 3])


def test_a_filter_and_a_limit_are_honoured(load, layer):
    assert layer.setSubsetString("\"id\" = 'Åse'")
    assert_fixes(load(layer), ROWS[30:])
    assert_fixes(load(QgsProcessingFeatureSourceDefinition(layer.id(), False, 7)), ROWS[30:37])


@pytest.mark.parametrize("layer", ["memory", "gpkg", "shp", "csv table"], indirect=True)
@pytest.mark.parametrize(
    "reference", [lambda layer: layer, QgsVectorLayer.source], ids=["layer", "path"]
)
def test_unsaved_edits_are_honoured(load, layer, reference):
    first, second, *_ = layer.getFeatures()
    assert layer.startEditing()
    layer.deleteFeature(first.id())
    layer.changeAttributeValue(second.id(), layer.fields().indexOf("id"), "new")
    assert_fixes(load(reference(layer)), [{**ROWS[1], "id": "new"}, *ROWS[2:]])
    layer.rollBack()


@pytest.mark.parametrize(
    "crs, centre",
    [
        ("EPSG:3857", (16, 78.2)),
        ("EPSG:2263", (-73.9, 40.8)),
        ("EPSG:4326", (180, 71)),
        ("EPSG:3035", (10.5, 52)),
    ],
)
def test_a_layer_in_any_crs(load, tmp_path, crs, centre):
    rows = study(centre=centre)
    tracks = load(stored(points(rows, crs), tmp_path / "fixes.gpkg"))
    assert (tracks.crs == crs) == (crs == "EPSG:3035")
    assert_fixes(tracks, rows)


def test_a_stray_fix_on_another_continent_changes_nothing_else(load):
    stray = {**ROWS[9], "lon": -79.0, "lat": 0.5}
    tracks = load(points([*ROWS[:9], stray, *ROWS[10:]]))
    assert tracks.crs == "EPSG:32632"
    assert_fixes(tracks, ROWS[:9] + ROWS[10:])


def test_features_without_geometry_are_failed_fixes(load, tmp_path):
    layer = points()
    empty = QgsFeature(layer.fields())
    empty.setGeometry(QgsGeometry())
    layer.dataProvider().addFeature(empty)
    for source in (layer, stored(layer, tmp_path / "fixes.gpkg")):
        assert load(source).audit.left_out == {"failed fixes": 1}


FILES = {
    "preamble.csv": "Collar report\nSerial;12\n\n" + TEXT.replace(",", ";").replace(".", ","),
    "utf16.csv": TEXT.encode("utf-16"),
    "windows.tsv": TEXT.replace(",", "\t").encode("cp1252"),
    "fixes.txt": TEXT,
    "fixes.dat": TEXT,
    "fixes.csv.gz": gzip.compress(TEXT.encode()),
    "fixes.zip": zipped({"a.csv": table(ROWS[:30]), "b.csv": table(ROWS[30:])}),
    "fixes.gpx": gpx(ROWS),
    "fixes.xlsx": None,
}


@pytest.mark.parametrize("name", FILES)
def test_a_path_goes_through_the_same_reader_as_import_tracks(load, tmp_path, name):
    content = FILES[name] or workbook({"Notes": [["Moose"]], "GPS": [["Title"], *cells(ROWS)]})
    assert_fixes(load(str(save(tmp_path, content, name))), ROWS)


def test_a_path_to_a_folder(load, tmp_path):
    save(tmp_path, table(ROWS[:30]), "a.csv")
    save(tmp_path, table(ROWS[30:]), "b.csv")
    assert_fixes(load(str(tmp_path)), ROWS)


def test_a_sheet_that_was_dragged_into_the_project(load, tmp_path):
    content = workbook({"a": cells(ROWS[:30]), "b": [["Title"], [], *cells(ROWS[30:])]})
    layer = QgsVectorLayer(f"{save(tmp_path, content, 'fixes.xlsx')}|layername=b", "b")
    assert_fixes(load(layer), ROWS[30:])


def test_the_points_of_a_gpx_file_that_was_dragged_into_the_project(load, tmp_path):
    path = save(tmp_path, gpx(ROWS), "fixes.gpx")
    assert_fixes(load(QgsVectorLayer(f"{path}|layername=track_points", "points")), ROWS)


def test_settings_reach_the_reader(load, tmp_path):
    rows = projected(ROWS[:5] + ROWS[30:35], "EPSG:25832")
    text = table(rows, "who,when,x,y,sex", "{id},{local:%m/%d/%Y %H:%M:%S},{x},{y},f{n}")
    settings = {"ID_FIELD": "who", "TIME_FIELD": "when", "DATE_ORDER": 2, "TIME_ZONE": "UTC+2"}
    tracks, sex = load(str(save(tmp_path, text)), "sex", TRACK_CRS="EPSG:25832", **settings)
    assert_fixes(tracks, rows)
    assert sex.tolist() == [f"f{row['n']}" for row in rows]


def test_a_layer_with_no_time_is_taken_in_row_order(load):
    tracks = load(drawn("Point", [(f"POINT({500_000 + 9 * i} 7e6)",) for i in (3, 1, 2, 5)]))
    assert (tracks.xy[:, 0] - 500_000).tolist() == [27, 9, 18, 45]
    assert "row order" in tracks.audit.warnings[0]


def test_plain_messages(load, tmp_path):
    no_crs = points(crs="EPSG:32632")
    no_crs.setCrs(QgsCoordinateReferenceSystem())
    for source, message in [
        (points(ROWS[:2]), "too few fixes"),
        (drawn("Point", []), "no fixes"),
        (drawn("LineString", [("LINESTRING(0 0, 9 9)",)]), "must be points"),
        (drawn("None", [("", "a")], "name:string"), "No coordinates"),
        (no_crs, "TRACK_CRS"),
        (str(save(tmp_path, "", "empty.csv")), "is empty"),
        (str(save(tmp_path, bytes(range(256)), "binary.csv")), "is a binary file"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            load(source)
    assert_fixes(load(no_crs, TRACK_CRS="EPSG:32632"), ROWS)
