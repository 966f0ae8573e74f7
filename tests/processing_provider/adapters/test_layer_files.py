"""Barrier files of every kind give the same lines in the toolbox and in Python."""

import json

import pytest
from osgeo import ogr, osr
from qgis.core import QgsProcessingException
from track_files import save, zipped

import trackbarriers as tb

LINES = [[(15, 60), (15, 60.01)], [(15.01, 60), (15.01, 60.02)]]
WKT = ["LINESTRING(" + ", ".join(f"{x} {y}" for x, y in line) + ")" for line in LINES]
GATE = "<Placemark><name>Gate</name><Point><coordinates>15,60</coordinates></Point></Placemark>"


def geopackage(folder, name="map.gpkg", kind=ogr.wkbUnknown, **layers):
    file, crs = (
        ogr.GetDriverByName("GPKG").CreateDataSource(str(folder / name)),
        osr.SpatialReference(),
    )
    crs.ImportFromEPSG(4326)
    for title, shapes in layers.items():
        layer = file.CreateLayer(title, crs, kind)
        for wkt in shapes:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
            layer.CreateFeature(feature)
    return str(folder / name)


def kml():
    folders = "".join(
        f"<Folder><name>Side {n}</name><Placemark><LineString><coordinates>"
        + " ".join(f"{x},{y},0" for x, y in line)
        + "</coordinates></LineString></Placemark></Folder>"
        for n, line in enumerate(LINES)
    )
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{GATE}{folders}</Document></kml>'


def gpx():
    track, route = (
        "".join(f'<{tag} lon="{x}" lat="{y}"/>' for x, y in line)
        for tag, line in zip(("trkpt", "rtept"), LINES)
    )
    return (
        f'<gpx><wpt lon="15" lat="60"/><rte>{route}</rte><trk><trkseg>{track}</trkseg></trk></gpx>'
    )


def geojson():
    shapes = [{"type": "Point", "coordinates": [15, 60]}]
    shapes += [{"type": "LineString", "coordinates": line} for line in LINES]
    rows = [
        {"type": "Feature", "properties": {"name": ["a", "b"], "wires": [3, 4]}, "geometry": own}
        for own in shapes
    ]
    return json.dumps({"type": "FeatureCollection", "features": rows})


CURVES = [f"COMPOUNDCURVE({WKT[0][10:]})", "CIRCULARSTRING(15.01 60, 15.01001 60.01, 15.01 60.02)"]
FILES = {
    "kml": (lambda folder: save(folder, kml(), "a.kml"), 1),
    "kmz": (lambda folder: save(folder, zipped({"doc.kml": kml()}), "a.kmz"), 1),
    "gpx": (lambda folder: save(folder, gpx(), "a.gpx"), 1),
    "a point and lists": (lambda folder: save(folder, geojson(), "a.geojson"), 1),
    "curves": (lambda folder: geopackage(folder, kind=ogr.wkbCurve, roads=CURVES), 0),
    "collections": (
        lambda folder: geopackage(
            folder,
            kind=ogr.wkbGeometryCollection,
            roads=[f"GEOMETRYCOLLECTION({wkt}, POINT(15 60))" for wkt in WKT],
        ),
        2,
    ),
    "lines after points": (lambda folder: geopackage(folder, gates=["POINT(1 2)"], roads=WKT), 0),
    "a layer by name": (
        lambda folder: geopackage(folder, rails=WKT[:1], roads=WKT) + "|layername=roads",
        0,
    ),
}


@pytest.mark.parametrize("kind", FILES)
def test_all_the_lines_are_read_and_the_points_counted(run, tmp_path, kind):
    make, points = FILES[kind]
    given, plain = str(make(tmp_path)), geopackage(tmp_path, "plain.gpkg", roads=WKT)
    results = run("compare", FOUND=given, REFERENCE=plain, TOLERANCE=5, OUTPUT="memory:")
    python = tb.compare(given, plain, tolerance=5)
    scores = [results["RECALL"], results["PRECISION"], python.recall, python.precision]
    assert scores == pytest.approx([1] * 4)
    assert tb.compare(plain, given, tolerance=5).recall == pytest.approx(1)
    for log in (results["log"], str(python.log)):
        assert (f"Points left out: {points}" in log) == bool(points)


def test_two_layers_of_lines_are_listed_and_not_chosen_between(run, tmp_path):
    path, message = geopackage(tmp_path, rails=WKT[:1], roads=WKT), "rails, roads.*layername="
    with pytest.raises(QgsProcessingException, match=message):
        run("compare", FOUND=path, REFERENCE=path)
    with pytest.raises(tb.InputError, match=message):
        tb.compare(path, path)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.kml", kml()[:-60], "a.kml.*(cut short|damaged)"),
        ("a.kmz", zipped({"doc.kml": kml()})[:-30], "a.kmz.*cut short"),
        ("a.kml", "<kml><NetworkLink/></kml>", "Nothing is drawn"),
        ("a.gpx", gpx().replace("60.01", "north"), "not a longitude and a latitude"),
    ],
)
def test_a_broken_file_is_refused_with_its_cause(tmp_path, name, content, message):
    path = str(save(tmp_path, content, name))
    with pytest.raises(tb.InputError, match=message):
        tb.compare(path, path)
