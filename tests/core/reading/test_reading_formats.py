"""KML, R's tables, Parquet and Excel 97, and sound files that cannot be read."""

import struct
import sys

import pandas as pd
import pytest
from track_files import assert_fixes, save, study, table, zipped

from trackbarriers.core.messages import InputError
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.reading.formats import files, other_tables

ROWS = study(["elk A", "Åse"])
WHEN = "<when>{t:%Y-%m-%dT%H:%M:%S}Z</when>"
POINT = f"<TimeStamp>{WHEN}</TimeStamp><Point><coordinates>{{lon}},{{lat}},0</coordinates></Point>"


def kml(content):
    return f'<kml xmlns:gx="g"><Document><name>Map</name>{content}</Document></kml>'


def each_animal(form):
    return "".join(form(own[0]["id"], own) for own in (ROWS[:30], ROWS[30:]))


def track(name, rows):
    lists = table(rows, "", WHEN) + table(rows, "", "<gx:coord>{lon} {lat} 0</gx:coord>")
    start = f"<Placemark><name>Start</name>{POINT.format(**rows[0])}</Placemark>"
    return f"{start}<Placemark><name>{name}</name><gx:Track>{lists}</gx:Track></Placemark>"


def placemarks(rows, inside):
    return table(rows, "", f"<Placemark>{inside}{POINT}</Placemark>")


@pytest.mark.parametrize(
    "content",
    [
        each_animal(track),
        placemarks(ROWS, "<name>{id}</name>"),
        placemarks(
            ROWS, '<ExtendedData><Data name="animal"><value>{id}</value></Data></ExtendedData>'
        ),
        each_animal(
            lambda name, rows: (
                f"<Folder><name>{name}</name>{placemarks(rows, '<name>{n}</name>')}</Folder>"
            )
        ),
    ],
    ids=["tracks", "names", "data", "folders"],
)
def test_the_animals_of_a_kml_file(tmp_path, content):
    assert_fixes(read_tracks(save(tmp_path, kml(content), "a.kml")), ROWS)


@pytest.mark.parametrize("name", ["{t:%H:%M}", "{t}", "Fix {n}", "Position"])
def test_placemarks_of_one_animal_whatever_they_are_called(tmp_path, name):
    content = zipped({"doc.kml": kml(placemarks(ROWS[30:], f"<name>{name}</name>")), "i.png": "\0"})
    tracks = read_tracks(save(tmp_path, content, "Åse.kmz"))
    assert_fixes(tracks, ROWS[30:])
    assert not tracks.audit.warnings


@pytest.mark.parametrize(
    "header, row",
    [
        ('"","id","time","geometry"', '"{n}","{id}",{t},c({lon}, {lat})'),
        ('"geometry","id","time"', 'c({lon}, {lat}, 12),"{id}",{t}'),
        ('"id" "time" "geometry"', '"{n}" "{id}" {t} c({lon}, {lat})'),
        ('"id" "time" "lon" "lat"', '"{n}" "{id}" {t} {lon} {lat}'),
        ('"id" "time" "lon" "lat"', '"row.{n}" "{id}" {t} {lon} {lat}'),
        ('"event" "id" "time" "lon" "lat"', '{n} "{id}" {t} {lon} {lat}'),
        ('"id" "date" "time" "lon" "lat"', '"{n}" "{id}" {t} {lon} {lat}'),
        ('"id" "time" "lon" "lat" ', '"{n}" "{id}" {t} {lon} {lat} '),
        (";id;time;geometry;", "{n};{id};{t};c({lon}; {lat})"),
        ("id time lon lat", '{n} "{id}" {t} {lon} {lat}'),
        ("id\ttime\tlon\tlat", "{n}\t{id}\t{t}\t{lon}\t{lat}"),
    ],
)
def test_what_r_writes(tmp_path, header, row):
    assert_fixes(read_tracks(save(tmp_path, table(ROWS, header, row))), ROWS)


@pytest.mark.parametrize(
    "prose",
    [
        "Elk, 2020\n\nEach file has the animal, the time, and the place.\nVersion 2, 14 May 2021",
        'Columns: id, time, latitude, longitude\n"As is, 1.5 m, no warranty\nMay 2021, v1',
        "%PDF-1.4\n" + "text " * 2000 + "\0",
    ],
    ids=range(3),
)
def test_a_readme_is_passed_over(tmp_path, prose):
    content = zipped({"README.txt": prose, "elk.csv": table(ROWS)})
    assert_fixes(read_tracks(save(tmp_path, content, "a.zip")), ROWS)


def test_longitudes_to_360_across_greenwich(tmp_path):
    rows = [{**row, "east": row["lon"] % 360} for row in study(centre=(0.004, 52))]
    assert 0 < sum(row["east"] > 180 for row in rows) < 60
    assert_fixes(read_tracks(save(tmp_path, table(rows, row="{id},{t},{east:.6f},{lat}"))), rows)


def old_workbook(rows):
    """The least that is an Excel 97 file: one stream of records in a compound file."""

    def record(kind, form, *values, text=b""):
        return (
            struct.pack(f"<HH{form}", kind, struct.calcsize(f"<{form}") + len(text), *values) + text
        )

    def cell(row, column, value):
        if isinstance(value, str):
            return record(
                0x204, "4HB", row, column, 0, len(value), 1, text=value.encode("utf-16-le")
            )
        return record(0x203, "3Hd", row, column, 0, value)

    def book(sheet_at):
        parts = [record(0x809, "4H2I", 0x600, 5, 0, 0, 0, 0), record(0x42, "H", 1200)]
        parts += [
            record(0xE0, "10H", *[0] * 10),
            record(0x85, "IHBB", sheet_at, 0, 3, 0, text=b"GPS"),
        ]
        return b"".join([*parts, record(0xA, "")])

    def entry(name, kind, child, start, size):
        name = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBB3i36xiQ", name, len(name), kind, 1, -1, -1, child, start, size)

    stream = book(len(book(0))) + record(0x809, "4H2I", 0x600, 16, 0, 0, 0, 0)
    stream += record(0x200, "2I3H", 0, len(rows), 0, max(map(len, rows)), 0)
    stream += b"".join(cell(i, j, v) for i, row in enumerate(rows) for j, v in enumerate(row))
    stream = (stream + record(0xA, "")).ljust(512 * 40, b"\0")
    head = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack(
        "<16x5H10x8i109i", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, -2, 0, -2, 0, 0, *[-1] * 108
    )
    chain = struct.pack("<128i", -3, -2, *range(3, 42), -2, *[-1] * 86)
    names = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, len(stream))
    return head + chain + names.ljust(512, b"\0") + stream


@pytest.mark.parametrize("title", [[], [["Elk of the east"]]])
def test_an_excel_97_workbook(tmp_path, title):
    if not other_tables.has_gdal_driver("XLS"):
        pytest.importorskip("xlrd")
    keys = ("id", "serial", "lon", "lat")
    rows = [*title, ["id", "time", "lon", "lat"], *([row[key] for key in keys] for row in ROWS)]
    assert_fixes(read_tracks(save(tmp_path, old_workbook(rows), "a.xls")), ROWS)


@pytest.mark.parametrize("with_geometry", [False, True])
def test_parquet(tmp_path, with_geometry):
    pytest.importorskip("pyarrow")
    frame = pd.DataFrame(ROWS)[["id", "t", "lon", "lat"]]
    if with_geometry:
        geopandas = pytest.importorskip("geopandas")
        points = geopandas.points_from_xy(frame["lon"], frame["lat"], crs=4326)
        frame = geopandas.GeoDataFrame(frame[["id", "t"]], geometry=points).to_crs(25832)
    frame.to_parquet(tmp_path / "a.parquet")
    assert_fixes(read_tracks(tmp_path / "a.parquet"), ROWS)


@pytest.mark.parametrize(
    "name, content, advice",
    [
        ("a.parquet", b"PAR1" + bytes(99), "Parquet file.*pyarrow.*CSV"),
        ("a.xls", old_workbook([["id"]]), "Excel 97.*xlrd.*xlsx"),
        (
            "a.xlsb",
            zipped({"[Content_Types].xml": "", "xl/workbook.bin": ""}),
            "binary Excel.*xlsx",
        ),
        ("a.rds", b"X\n\0\0\0\3" + bytes(99), r"format R .*CSV"),
        ("a.7z", b"7z\xbc\xaf" + bytes(99), "7z archive.*Unpack"),
    ],
    ids=range(5),
)
def test_a_format_that_nothing_reads_is_named_with_advice(
    tmp_path, monkeypatch, name, content, advice
):
    for package in ("pyarrow", "xlrd"):
        monkeypatch.setitem(sys.modules, package, None)
    for module in (files, other_tables):
        monkeypatch.setattr(module, "has_gdal_driver", lambda _: False)
    with pytest.raises(InputError, match=advice) as error:
        read_tracks(save(tmp_path, content, name))
    assert "damaged" not in str(error.value)


@pytest.mark.parametrize(
    "row", ["{id},{t},{lat},{lon}", "{id} {t} {lat} {lon}", "{t},POINT ({lon} {lat})"]
)
def test_rows_without_headings_are_refused(tmp_path, row):
    with pytest.raises(InputError, match="no header row"):
        read_tracks(save(tmp_path, table(ROWS, "", row).lstrip()))


def test_a_readme_is_passed_over_when_the_coordinates_are_named(tmp_path):
    save(tmp_path, "Elk, 2020\nVersion 2, 14 May 2021", "README.txt")
    save(tmp_path, table(ROWS, "id,time,across,up"))
    assert_fixes(read_tracks(tmp_path, x_field="across", y_field="up"), ROWS)
