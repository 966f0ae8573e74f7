import geopandas
import numpy as np
import pytest
import rasterio
from shapely.geometry import LineString, Point

import trackbarriers as tb
from benchmarks.causes import BORDER, CELL, SIDE, in_memory, landscape, named
from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.planning.causes.explaining import explain_barriers
from trackbarriers.core.planning.causes.tags import labels
from trackbarriers.core.reading.formats.legends import legend_beside

ORIGIN = np.array([500_000, 6_000_000])
NORTHWARD = np.array([[0.0, 0], [0, 6000]])


def frame(*paths, **columns):
    lines = [LineString(np.add(path, ORIGIN)) for path in paths]
    return geopandas.GeoDataFrame(columns, geometry=lines, crs=32633)


def rows(lines, *names):
    return list(zip(*(lines.fields[name].tolist() for name in names)))


def test_each_cause_is_told_from_the_clutter_and_none_is_taken_from_another_place():
    rng = np.random.default_rng(1)
    turns, inputs = landscape(rng)
    inner = [path[(path[:, 1] > 0) & (path[:, 1] < SIDE)] for path in turns]
    lines = explain_barriers(line_shapes(inner), **inputs).lines
    truth = np.array(["motorway", "river", "slope", "cover edge", "unexplained"])
    right = lines.fields["cause"] == truth[lines.fields["line"] - 1]
    assert np.average(right, weights=lines.fields["length_m"]) > 0.9
    across = line_shapes([path[:, ::-1] for path in inner])
    assert named(explain_barriers(across, **inputs).lines) < 0.1


def test_a_line_is_cut_where_its_cause_ends_and_keeps_its_number():
    road = line_shapes(
        [np.array([[-90.0, -5000], [-90, 4000]])], highway=["motorway"], ref=["E411"]
    )
    lines = explain_barriers(line_shapes([NORTHWARD], line=[7]), [("roads", road)]).lines
    assert rows(lines, "line", "cause", "detail", "review") == [
        (7, "motorway E411", "motorway E411, 90 m to the west", "not visited"),
        (7, "unexplained", None, "not visited"),
    ]
    assert lines.fields["length_m"] == pytest.approx([4000, 2000], abs=75)


@pytest.mark.parametrize(("east", "cause"), [(130, "unexplained"), (2, "fences")])
def test_in_a_dense_grid_only_a_close_fit_counts(east, cause):
    grid = [np.array([[x, -2e4], [x, 2e4]]) for x in np.arange(-20_000, 20_001, 400)]
    found = line_shapes([np.add(NORTHWARD, [east, 0])])
    lines = explain_barriers(found, [("fences", line_shapes(grid))]).lines
    assert lines.fields["cause"].tolist() == [cause]


@pytest.mark.parametrize("degrees", [35, 60, 90])
def test_a_lone_road_that_only_crosses_is_no_cause(degrees):
    way = 9000 * np.array([np.sin(np.radians(degrees)), np.cos(np.radians(degrees))])
    road = line_shapes([np.add([0, 3000], [-way, way])])
    assert named(explain_barriers(line_shapes([NORTHWARD]), [("road", road)]).lines) == 0


def test_a_motorway_wins_over_the_nearer_path_beside_it_and_a_tunnel_is_no_cause():
    paths = [np.add(NORTHWARD, [east, 0]) for east in (20, 100, 0)]
    roads = line_shapes(paths, highway=["path", "motorway", "trunk"], tunnel=[None, None, "yes"])
    lines = explain_barriers(line_shapes([NORTHWARD]), [("roads", roads)]).lines
    detail = "motorway, 100 m to the east; also path, 20 m to the east"
    assert rows(lines, "cause", "detail") == [("motorway", detail)]


@pytest.mark.parametrize(
    ("fields", "cause", "words"),
    [
        ({"waterway": "river", "name": "Vesdre"}, "Vesdre", "river Vesdre"),
        ({"other_tags": '"railway"=>"rail","ref"=>"L 37"'}, "railway L 37", "railway L 37"),
        ({"barrier": "retaining_wall"}, "retaining wall", "retaining wall"),
        ({"fclass": "primary_link", "ref": "N4"}, "main road N4", "main road N4"),
        ({"name": "other", "Owner": 12.0}, "12", "12"),
        ({"name": None}, "layer", "layer"),
    ],
)
def test_labels(fields, cause, words):
    layer = line_shapes([NORTHWARD], **{name: [value] for name, value in fields.items()})
    assert labels(layer, "layer", "owner")[0][:2] == (cause, words)


@pytest.mark.parametrize("blank", [np.nan, -9999, -3.4e38])
def test_the_rim_of_the_data_is_neither_cliff_nor_edge(blank):
    values = np.full((700, 700), 3.0)
    values[:, : int((BORDER - 100) / CELL)] = blank
    dem, cover = (
        in_memory(v, -BORDER, 15_000, CELL) for v in (values, np.where(values == 3, 3, np.nan))
    )
    assert named(explain_barriers(line_shapes([NORTHWARD]), dem=dem, land_cover=cover).lines) == 0


def test_only_the_surroundings_of_a_huge_raster_are_read():
    windows = []

    def read(window, shape):
        windows.append(window)
        east = -5e6 + 10 * (window[0] + (np.arange(shape[0]) + 0.5) * window[2] / shape[0])
        return np.tile(np.clip(east - 40, -100, 100) * np.tan(np.radians(30)), (shape[1], 1))

    dem = in_memory(np.zeros((1, 1)), -5e6, 5e6, 10)._replace(rows=10**6, columns=10**6, read=read)
    lines = explain_barriers(line_shapes([NORTHWARD]), dem=dem).lines
    [(cause, detail)] = rows(lines, "cause", "detail")
    assert cause == "slope" and detail.startswith("steep slope of 30°")
    assert sum(wide * high for *_, wide, high in windows) * 10**2 < 30_000**2


@pytest.fixture
def cover(tmp_path):
    """In degrees: class 1 to the west of 15.001 east, which is 65 m east of the line."""
    path, values = tmp_path / "cover.tif", np.ones((400, 800), np.uint8)
    values[:, 402:] = 2
    place = {"crs": "EPSG:4326", "transform": rasterio.Affine(0.0005, 0, 14.8, 0, -0.0005, 54.27)}
    with rasterio.open(path, "w", "GTiff", 800, 400, 1, dtype="uint8", **place) as file:
        file.write(values, 1)
    return path


def test_python_names_the_classes_from_the_style_beside_the_raster(cover):
    detail = tb.explain_barriers(frame(NORTHWARD), land_cover=cover).lines["detail"][0]
    assert detail in [f"class 1 to class 2, {metres} m to the east" for metres in (60, 70)]
    entries = '<paletteEntry value="1" label="forest"/><paletteEntry value="2" label="farmland"/>'
    cover.with_suffix(".qml").write_text(f"<qgis>{entries}</qgis>")
    detail = tb.explain_barriers(frame(NORTHWARD), land_cover=cover).lines["detail"][0]
    assert detail.startswith("forest to farmland, ")


@pytest.mark.parametrize(
    "body",
    [
        "<Category/><Category>wood</Category>",
        "<Name>Value</Name><Name>Count</Name><Name>Class</Name><F>1</F><F>50</F><F>wood</F>",
    ],
)
def test_legends_that_gdal_keeps(tmp_path, body):
    (tmp_path / "a.tif.aux.xml").write_text(f"<PAMDataset>{body}</PAMDataset>")
    assert legend_beside(tmp_path / "a.tif") == {1: "wood"}


def test_reviews_outlive_new_maps_new_lines_and_the_loss_of_their_line():
    road = frame([[-50, -999], [-50, 3000]], name=["A1"])
    far = np.add(NORTHWARD, [20_000, 0])
    first = tb.explain_barriers(frame(NORTHWARD, far, perm=[0.1, 0.2]), road).lines
    first["review"], first["note"] = ["not visited", "rejected", "confirmed"], ["later", None, "x"]
    again = tb.explain_barriers(first, road).lines
    assert again.drop(columns="geometry").equals(first.drop(columns="geometry"))

    moved = tb.explain_barriers(frame(np.add(NORTHWARD, [30, 0]), perm=[0.3]), reviewed=first)
    assert moved.lines[["review", "note"]].equals(first[["review", "note"]])
    assert moved.lines["length_m"].tolist() == pytest.approx([3000, 3000, 6000], abs=75)
    assert moved.lines["perm"].isna().tolist() == [False, False, True]
    assert "none of these lines" in repr(moved)


def test_bad_input_is_named(cover):
    found = frame(NORTHWARD)
    gate = geopandas.GeoDataFrame(geometry=[Point(ORIGIN)], crs=32633)
    for barriers, settings, message in (
        (frame(np.add(NORTHWARD, [200_000, 0])), {"dem": cover}, "DEM has no data along the lines"),
        (found, {"land_cover": cover.with_name("none.tif")}, "LAND_COVER could not be read"),
        (found, {"known": gate}, "points"),
        (found, {"known": frame(NORTHWARD, a=[1]), "name_field": "b"}, "no field 'b'"),
        (found, {"reach": 0}, "REACH must be"),
        (found, {"reviewed": found}, "no field 'review'"),
        (frame(), {}, "no lines to explain"),
    ):
        with pytest.raises(tb.InputError, match=message):
            tb.explain_barriers(barriers, **settings)
    heights = in_memory(np.random.default_rng(0).random((99, 99)), -500, 500, 10)
    with pytest.raises(tb.InputError, match="not classes"):
        explain_barriers(line_shapes([NORTHWARD]), land_cover=heights)
