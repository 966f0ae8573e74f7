"""Every run here has BASEMAP=0: the only tiles are those of a server on loopback."""

import contextlib
import shutil

import numpy as np
import pytest
from osgeo import gdal
from paddock import write_paddock
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDatumTransform,
    QgsFeature,
    QgsGeometry,
    QgsLayoutItemMap,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QImage
from tile_server import BLUE, GREEN, TileServer

from trackbarriers.core.progress import SILENT
from trackbarriers.processing_provider.cartography import tiles
from trackbarriers.processing_provider.cartography.basemaps import custom

RED = (232, 48, 28)
AWKWARD = "O'Brien <b>x</b> [% 1+1 %]"


@pytest.fixture
def server():
    with contextlib.closing(TileServer()) as server:
        yield server


@pytest.fixture
def project():
    project = QgsProject()
    yield project
    sip.delete(project)


def wall(longitude=15.0, latitude=60.0):
    """A temporary layer whose wall runs north-west to south-east through a point."""
    fields = "field=kind:string&field=n_obs:int&field=n_exp:double"
    layer = QgsVectorLayer(f"LineString?crs=EPSG:4326&{fields}", "wall", "memory")
    feature, east = QgsFeature(layer.fields()), 0.03 / np.cos(np.radians(latitude))
    ends = [((longitude + s * east + 180) % 360 - 180, latitude - s * 0.03) for s in (-1, 1)]
    feature.setGeometry(QgsGeometry.fromWkt("LineString({} {}, {} {})".format(*ends[0], *ends[1])))
    feature.setAttributes(["impermeable", 0, 40.0])
    layer.dataProvider().addFeature(feature)
    return layer


@pytest.fixture
def draw(run, tmp_path):
    def draw(**parameters):
        output = str(tmp_path / "kart på vei.png")
        defaults = {"LINES": wall(), "DPI": 100, "OUTPUT": output}
        return run("barriermap", **{**defaults, **parameters}, BASEMAP=0)

    return draw


def where(results, colour):
    """The columns and rows of the pixels of the map that have a colour."""
    image = QImage(results["OUTPUT"]).convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    rgb = pixels.reshape(image.height(), -1, 4)[: image.width() * 17 // 18, :, 2::-1]
    return np.argwhere(np.abs(rgb.astype(int) - colour).max(axis=2) < 12)[:, ::-1]


@pytest.mark.parametrize("place", [(15.0, 60.0), (-71.0, -33.0), (15.0, 78.2), (179.995, -17.0)])
def test_tiles_lie_in_their_true_place_under_the_barrier(draw, server, place):
    server.corner = place
    results = draw(LINES=wall(*place), BASEMAP_URL=server.url)
    red, green, blue = (where(results, colour) for colour in (RED, GREEN, BLUE))
    on_map = red[red[:, 1] <= blue[:, 1].max()]
    column, row = (on_map.min(axis=0) + on_map.max(axis=0)) // 2
    assert abs(green[green[:, 1] == row - 20, 0].min() - column) <= 2
    assert abs(green[green[:, 0] == column + 20, 1].max() - row) <= 2
    assert len(green) + len(blue) > 0.95 * np.prod(np.ptp(np.vstack([blue, green]), axis=0))
    assert all(request.endswith("?key=a&b=c") for request in server.requests)


def test_the_mosaic_needs_no_grid_file_which_the_desktop_would_ask_for(server, tmp_path):
    corners = np.array([[15.0, 60.0], [15.1, 60.1]])
    mosaic, _ = tiles.fetch_mosaic(custom(server.url), corners, tmp_path / "mosaic.png", SILENT)
    ways = QgsDatumTransform.operations(mosaic.crs(), QgsCoordinateReferenceSystem("EPSG:32633"))
    assert [(way.isAvailable, way.grids) for way in ways] == [(True, [])]


def test_a_server_that_ends_at_a_shallow_zoom_is_used_at_that_zoom(draw, server):
    server.answer = lambda z, x, y: server.tile(z, x, y) if z <= 11 else 404
    results = draw(BASEMAP_URL=server.url)
    assert len(where(results, GREEN)) > 300_000
    assert "missing" not in results["log"]


def test_missing_tiles_are_cut_from_coarser_ones_or_counted(draw, server):
    whole = len(where(draw(BASEMAP_URL=server.url), BLUE))
    server.answer = lambda z, x, y: (
        server.tile(z, x, y) if z < 13 or (z == 13 and y <= 2378) else 404
    )
    results = draw(BASEMAP_URL=server.url)
    assert "are missing" not in results["log"]
    assert len(where(results, BLUE)) == pytest.approx(whole, rel=0.02)
    server.answer = lambda z, x, y: server.tile(z, x, y) if z == 13 and y <= 2378 else 404
    assert "tiles are missing" in draw(BASEMAP_URL=server.url)["log"]


@pytest.mark.parametrize("answer", [404, 500, b"<html>Please log in</html>", None, "closed"])
def test_without_tiles_the_map_is_finished_with_a_warning(
    draw, server, project, monkeypatch, tmp_path, answer
):
    monkeypatch.setattr(tiles, "PATIENCE", 0.3)
    server.answer = lambda *tile: answer
    if answer == "closed":
        server.close()
    results = draw(BASEMAP_URL=server.url, PROJECT=str(tmp_path / "map.qgz"))
    assert "basemap could not be fetched" in results["log"]
    assert "key=a" not in results["log"].split("Reason:")[1]
    assert len(where(results, RED)) > 500
    assert len(server.requests) <= tiles.ZOOMS_TRIED
    project.read(results["PROJECT"])
    assert "Basemap" not in project.layoutManager().layouts()[0].itemById("credit").text()


def test_cancelling_while_a_server_hangs_writes_nothing(draw, server, tmp_path):
    feedback = QgsProcessingFeedback()
    server.answer = lambda *tile: feedback.cancel()
    with contextlib.suppress(QgsProcessingException):
        draw(BASEMAP_URL=server.url, feedback=feedback)
    assert "could not be fetched" not in feedback.textLog()
    assert not list(tmp_path.iterdir())


def test_the_project_of_temporary_inputs_opens_after_being_moved(draw, server, project, tmp_path):
    tracks = tmp_path / "tracks.csv"
    rows = [
        f"{AWKWARD},2020-01-01T{hour:02}:00:00Z,{15 + hour / 999},{60 + hour % 3 / 999}"
        for hour in range(24)
    ]
    tracks.write_text("\n".join(["id,timestamp,lon,lat", *rows]))
    results = draw(
        INPUT=str(tracks),
        REFERENCE=wall(15.01),
        BASEMAP_URL=server.url,
        BASEMAP_CREDIT="Test tiles",
        TITLE=AWKWARD,
        PROJECT=str(tmp_path / "map.qgz"),
    )
    tracks.unlink()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["kart på vei.png", "map.qgz"]
    (tmp_path / "elsewhere").mkdir()
    assert project.read(shutil.move(results["PROJECT"], tmp_path / "elsewhere"))
    # QGIS calls the packed layers temporary, but they outlast saving and opening again.
    assert project.write()
    assert project.read()

    lines, _, track, basemap = layers = project.layerTreeRoot().layerOrder()
    assert all(layer.isValid() for layer in layers)
    assert [feature["kind"] for feature in lines.getFeatures()] == ["impermeable"]
    [rule] = lines.renderer().rootRule().children()
    assert rule.label() == "Impermeable barrier"
    assert {feature["animal"] for feature in track.getFeatures()} == {AWKWARD}
    assert basemap.providerType() == "wms"
    layout = project.layoutManager().layoutByName("Barrier map")
    assert layout.itemById("title").currentText() == AWKWARD
    assert "Basemap: Test tiles" in layout.itemById("credit").currentText()
    for item in ("legend", "scale bar", "north arrow"):
        assert layout.itemById(item).linkedMap() == layout.itemById("map")


def test_the_users_raster_overrides_tiles_and_is_packed_when_temporary(
    draw, server, project, tmp_path
):
    path = QgsProcessingUtils.generateTempFilename("photo.tif")
    dataset = gdal.GetDriverByName("GTiff").Create(path, 4, 4, 3)
    dataset.SetGeoTransform((14, 0.5, 0, 61, 0, -0.5))
    dataset.SetProjection(QgsCoordinateReferenceSystem("EPSG:4326").toWkt())
    for band, value in enumerate(GREEN, 1):
        dataset.GetRasterBand(band).Fill(value)
    dataset = None
    results = draw(BASEMAP_LAYER=path, BASEMAP_URL=server.url, PROJECT=str(tmp_path / "map.qgz"))
    assert len(where(results, GREEN)) > 300_000
    assert not server.requests
    project.read(results["PROJECT"])
    raster = project.layerTreeRoot().layerOrder()[-1]
    assert raster.isValid()
    assert raster.source() != path


def test_the_map_says_what_it_leaves_out(draw, project, tmp_path):
    tracks = {"INPUT": write_paddock(tmp_path, fixes=100).fixes, "TRACK_CRS": "EPSG:32633"}
    elsewhere = "600000,601000,6650000,6651000 [EPSG:32633]"
    results = draw(LINES=None, **tracks, EXTENT=elsewhere, PROJECT=str(tmp_path / "map.qgz"))
    assert project.read(results["PROJECT"])
    credit = project.layoutManager().layouts()[0].itemById("credit").text()
    assert "There are no barriers to show. 100% of the fixes lie outside the map." in credit
    assert "WGS 84 / UTM zone 33N (EPSG:32633)" in credit


def test_pdf_is_one_page_as_wide_as_a_journal(draw, tmp_path):
    draw(OUTPUT=str(tmp_path / "map.pdf"))
    content = (tmp_path / "map.pdf").read_bytes()
    assert content.startswith(b"%PDF")
    assert content.count(b"/MediaBox [0 0 510") == 1


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"LINES": None}, "nothing to draw"),
        ({"BASEMAP_URL": "tiles.png"}, "XYZ template"),
        ({"PROJECT": "map.qgs"}, "must end in"),
        ({"OUTPUT": None}, "Choose a file"),
    ],
)
def test_bad_settings_get_a_plain_message(draw, tmp_path, monkeypatch, parameters, words):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(QgsProcessingException, match=words):
        draw(**parameters)
    assert not list(tmp_path.iterdir())


def test_barriers_far_apart_get_a_map_each_at_a_true_scale(draw, server, project, tmp_path):
    lines = wall(15.0, 60.0)
    lines.dataProvider().addFeatures(list(wall(35.0, 45.0).getFeatures()))
    server.corner = (25.0, 0.0)
    results = draw(LINES=lines, BASEMAP_URL=server.url, PROJECT=str(tmp_path / "map.qgz"))
    middle = QImage(results["OUTPUT"]).width() / 2
    assert where(results, BLUE)[:, 0].max() < middle < where(results, GREEN)[:, 0].min()
    assert np.histogram(where(results, RED)[:, 0], [0, middle, 2 * middle])[0].min() > 300
    project.read(results["PROJECT"])
    items = project.layoutManager().layouts()[0].items()
    widths = [item.extent().width() for item in items if isinstance(item, QgsLayoutItemMap)]
    assert widths == [pytest.approx(10_000, rel=0.25)] * 2


def test_an_extent_of_any_shape_is_filled_with_tiles(draw, server):
    results = draw(EXTENT="14.99,15.01,59.9,60.1 [EPSG:4326]", BASEMAP_URL=server.url)
    assert np.ptp(where(results, GREEN)[:, 0]) == pytest.approx(164 / 25.4 * 100, abs=4)
