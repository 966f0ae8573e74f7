"""Kinds of file, encodings, clutter around the table, and files that must be refused."""

import gzip

import numpy as np
import pytest
from osgeo import gdal
from track_files import PLAIN, assert_fixes, cells, gpx, save, study, table, workbook, zipped

from trackbarriers.core.messages import InputError
from trackbarriers.core.progress import Progress
from trackbarriers.core.reading import limits, read_tracks

ROWS = study(["007", "Åse"])
TEXT = table(ROWS)
HEADER, *LINES = TEXT.splitlines()
SEMICOLONS = TEXT.replace(",", ";")


def lines(*parts):
    return "\n".join(parts) + "\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    path = save(tmp_path, TEXT.replace("\n", line_end), encoding=encoding)
    assert_fixes(read_tracks(path), ROWS)


@pytest.mark.parametrize("name, encoding", [("Łania", "cp1250"), ("Лось", "cp1251")])
def test_other_code_pages_are_recognised_with_a_warning(tmp_path, name, encoding):
    tracks = read_tracks(save(tmp_path, table(study([name])), encoding=encoding))
    assert tracks.names == (name,)
    assert "ENCODING" in tracks.audit.warnings[0]


@pytest.mark.parametrize("spelling", ["Åse".encode("cp1252"), "A\u030ase".encode()])
def test_one_name_in_two_encodings_is_one_animal(tmp_path, spelling):
    content = TEXT.encode().replace("Åse".encode(), spelling, 3)
    assert_fixes(read_tracks(save(tmp_path, content)), ROWS)


@pytest.mark.parametrize("declared", ["", ' encoding="UTF-8"', ' encoding="ISO-8859-1"'])
def test_gpx_in_a_code_page_whatever_it_declares(tmp_path, declared):
    text = gpx(ROWS).replace("?>", f"{declared}?>")
    assert_fixes(read_tracks(save(tmp_path, text, "a.gpx", "cp1252")), ROWS)


def test_a_code_page_can_be_named(tmp_path):
    path = save(tmp_path, table(study(["Άρης"])), encoding="cp1253")
    assert read_tracks(path, encoding="cp1253").names == ("Άρης",)


@pytest.mark.parametrize(
    "text",
    [
        SEMICOLONS,
        SEMICOLONS.replace(".", ","),
        "sep=;\n" + SEMICOLONS,
        TEXT.replace(",", "\t"),
        TEXT.replace(",", "\t").replace(".", ","),
        TEXT.replace(",", "|"),
        TEXT.replace(",", " , "),
        TEXT.replace("\n", ",,\n"),
        TEXT.rstrip("\n"),
        table(ROWS, '"id","time","lon","lat"', '"{id}","{t}","{lon}","{lat}"').replace(".", ","),
        table(ROWS, HEADER + ",note", PLAIN[1] + ',"said ""no"", then\nleft"'),
        table(ROWS, HEADER + ",note", PLAIN[1] + ',a 5" collar'),
        lines("Moose of the east", "Exported: 2021-04-01, by me", "", HEADER, *LINES),
        lines("# latitude, longitude in WGS84", "#" + HEADER, *LINES),
        lines(HEADER, ",UTC,deg,deg", "--,----,---,---", *LINES),
        lines(HEADER, *LINES[:9], "", ",,,", "  ", *LINES[9:], "", ",,,"),
        lines(HEADER, *LINES[:30], HEADER, *LINES[30:]),
        lines(HEADER, *LINES, "", "60 records"),
        lines(HEADER, *LINES[::-1]),
    ],
    ids=range(19),
)
def test_separators_and_clutter(tmp_path, text):
    tracks = read_tracks(save(tmp_path, text))
    assert_fixes(tracks, ROWS)
    assert tracks.audit.rows == len(ROWS) + sum(tracks.audit.left_out.values())


@pytest.mark.parametrize(
    "name, content",
    [
        ("fixes.csv.gz", gzip.compress(TEXT.encode())),
        ("fixes.zip", zipped({"a/fixes.csv": TEXT, "__MACOSX/._fixes.csv": b"\0\5"})),
        ("fixes.zip", zipped({"f.csv.gz": gzip.compress(TEXT.encode()), "README.txt": "Cite us"})),
        ("fixes.zip", zipped({"gps.csv": TEXT, "datapackage.json": '{"name": "moose"}'})),
        ("fixes.gpx", gpx(ROWS)),
        ("fixes.xls", TEXT.replace(",", "\t")),
        ("élg og rådyr.TXT", TEXT),
    ],
    ids=range(7),
)
def test_kinds_of_file(tmp_path, name, content):
    assert_fixes(read_tracks(save(tmp_path, content, name)), ROWS)


def test_a_workbook_with_a_title_and_a_sheet_of_notes(tmp_path):
    content = workbook({"Notes": [["Collared in 2021"]], "GPS": [["Moose"], [], *cells(ROWS)]})
    assert_fixes(read_tracks(save(tmp_path, content, "fixes.xlsx")), ROWS)


def test_a_workbook_with_a_sheet_for_each_animal_and_times_apart(tmp_path):
    rows = [{**row, "date": row["t"].date(), "time": row["t"].time()} for row in ROWS]
    keys = ("date", "time", "lon", "lat")
    content = workbook({"007": cells(rows[:30], keys), "Åse": cells(rows[30:], keys)})
    assert_fixes(read_tracks(save(tmp_path, content, "fixes.xlsx")), ROWS)


@pytest.mark.parametrize("name", ["fixes.gpkg", "fixes.shp", "fixes.geojson"])
def test_gis_files_outside_qgis(tmp_path, name):
    geopandas = pytest.importorskip("geopandas")
    gdal.SetConfigOption("SHAPE_ENCODING", None)  # QGIS sets it whenever it opens a shapefile.
    columns = {"id": [row["id"] for row in ROWS], "time": [str(row["t"]) for row in ROWS]}
    points = geopandas.points_from_xy(*([row[axis] for row in ROWS] for axis in ("lon", "lat")))
    frame = geopandas.GeoDataFrame(columns, geometry=points, crs="EPSG:4326")
    frame.to_file(tmp_path / name, encoding="utf-8")
    assert_fixes(read_tracks(tmp_path / name), ROWS)


def test_a_folder_has_one_file_for_each_collar(tmp_path):
    save(tmp_path, table(ROWS[:30], "time,lon,lat", "{t},{lon},{lat}"), "007.csv")
    save(tmp_path, gpx(ROWS[30:]), "spring/Åse.gpx")
    save(tmp_path, "Collars fitted in March\n", "notes.txt")
    tracks = read_tracks(tmp_path)
    assert_fixes(tracks, ROWS)
    assert any("Not read: notes.txt" in warning for warning in tracks.audit.warnings)


def test_overlapping_downloads_are_one_track(tmp_path):
    save(tmp_path, table(ROWS[:40]), "first.csv")
    save(tmp_path, table(ROWS[25:]), "second.csv")
    tracks = read_tracks(tmp_path)
    assert_fixes(tracks, ROWS)
    assert tracks.audit.left_out == {"duplicates": 15}


def test_files_of_one_export_share_their_date_order(tmp_path):
    form = "{id},{t:%d/%m/%Y %H:%M:%S},{lon},{lat}"
    save(tmp_path, table(ROWS[:5], row=form), "short.csv")
    save(tmp_path, table(ROWS[30:], row=form), "long.csv")
    assert_fixes(read_tracks(tmp_path), ROWS[:5] + ROWS[30:])


def test_a_damaged_file_in_a_folder_is_named_and_not_passed_over(tmp_path):
    save(tmp_path, TEXT, "good.csv")
    save(tmp_path, TEXT[:-15], "bad.csv")
    with pytest.raises(InputError, match=r"bad\.csv.*truncated"):
        read_tracks(tmp_path)


def test_an_archive_cannot_write_outside_its_folder(tmp_path, monkeypatch):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    path = save(tmp_path, zipped({"../../escaped.csv": TEXT}), "fixes.zip")
    assert_fixes(read_tracks(path), ROWS)
    assert sorted(tmp_path.rglob("*")) == [path, scratch]


REFUSED = {
    "empty.csv": (b"", "empty"),
    "blank.csv": ("\n \n", "empty"),
    "headings.csv": (HEADER + "\n", "no rows"),
    "no headings.csv": (lines(*LINES), "row of headings"),
    "no coordinates.csv": (table(ROWS, "id,time", "{id},{t}"), "No coordinates"),
    "all failed.csv": (table(ROWS, row="{id},{t},0,0"), "no fixes"),
    "projected.csv": (table(ROWS, "id,t,x,y", "{id},{t},5800{n},67800{n}"), "TRACK_CRS"),
    "swapped.csv": (table(study(centre=(-110, 43)), "id,time,lat,lon"), "swapped"),
    "commas twice.csv": (TEXT.replace(".", ","), "semicolons"),
    "cut in a time.csv": (TEXT[:-25], "truncated"),
    "cut in a number.csv": (TEXT[:-6], "truncated"),
    "open quote.csv": (lines(HEADER, *LINES[:5], '"' + LINES[5], *LINES[6:]), "line 7"),
    "zeros.csv": (TEXT * 9 + "\0" * 99, "damaged"),
    "two tables.csv": (TEXT + table(ROWS, "id,time,lat,lon"), "columns change on line 62"),
    "lines.csv": ('id,wkt\n1,"LINESTRING (0 1, 2 3)"\n', "must be points"),
    "random.csv": (np.random.default_rng(0).bytes(5000), "binary"),
    "picture.png": (b"\x89PNG\r\n\x1a\n" + bytes(range(256)) * 9, "binary"),
    "login.csv": ("<!DOCTYPE html><html><body>Log in</body></html>", "web page"),
    "cut.gpx": (gpx(ROWS)[:-200], "cut short"),
    "entities.gpx": ('<?xml version="1.0"?><!DOCTYPE g [<!ENTITY a "b">]><gpx/>', "entities"),
    "cut.csv.gz": (gzip.compress(TEXT.encode())[:-30], "cut short"),
    "cut.zip": (zipped({"fixes.csv": TEXT})[:-60], "cut short"),
    "no tracks.zip": (zipped({"a.txt": "one", "b.txt": "two"}), "No tracks"),
    "letter.docx": (zipped({"[Content_Types].xml": "<a/>"}), "office document"),
    "cut.gpkg": (b"SQLite format 3\0" + bytes(500), "cannot be opened"),
    "one line.csv": ("a" * 2_500_000, "limit"),
    "wide.csv": ("lon,lat" + ",a" * 3000 + "\n1.5,2.5\n", "limit"),
    "deep.gz": (gzip.compress(gzip.compress(gzip.compress(gzip.compress(b"a")))), "nested"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_wrong_file_is_refused_by_name_and_cause(tmp_path, name):
    content, cause = REFUSED[name]
    with pytest.raises(InputError) as error:
        read_tracks(save(tmp_path, content, name))
    assert cause in str(error.value).removeprefix(name)
    assert name in str(error.value) or name in ("no tracks.zip", "deep.gz")  # Named by member.


def test_a_missing_file_and_an_empty_folder(tmp_path):
    with pytest.raises(InputError, match="Check the path"):
        read_tracks(tmp_path / "absent.csv")
    with pytest.raises(InputError, match="No tracks"):
        read_tracks(tmp_path)


@pytest.mark.parametrize("name", ["bomb.zip", "bomb.gz"])
def test_an_archive_that_unpacks_absurdly_is_refused(tmp_path, monkeypatch, name):
    monkeypatch.setattr(limits, "SMALL_ARCHIVE", 1_000_000)
    data = bytes(5_000_000)
    content = zipped({"a.csv": data}) if name.endswith("zip") else gzip.compress(data)
    with pytest.raises(InputError, match="200 times its size"):
        read_tracks(save(tmp_path, content, name))


def test_too_many_rows_are_refused_at_the_first_block(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 50_000)
    path, done = save(tmp_path, lines(HEADER, *LINES * 2000)), []
    with pytest.raises(InputError, match="more rows than the limit"):
        read_tracks(path, progress=Progress(done.append))
    assert max(done) == 0


@pytest.mark.parametrize("limit, value", [("MAX_ROWS", 100), ("MAX_BYTES", 4000), ("MAX_FILES", 1)])
def test_limits_apply_to_a_folder_as_a_whole(tmp_path, monkeypatch, limit, value):
    monkeypatch.setattr(limits, limit, value)
    save(tmp_path, TEXT, "first.csv")
    assert_fixes(read_tracks(tmp_path), ROWS)
    save(tmp_path, TEXT, "second.csv")
    with pytest.raises(InputError, match="limit"):
        read_tracks(tmp_path)
