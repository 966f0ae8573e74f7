"""Columns as people type them: thousands, placeholders for missing values, and spellings."""

import datetime

import numpy as np
import pytest
from made_tracks import listening
from track_files import PLAIN, assert_fixes, save, study, table, zipped

from trackbarriers import import_tracks
from trackbarriers.core.messages import InputError
from trackbarriers.core.progress import SILENT
from trackbarriers.core.reading import import_source, read_tracks
from trackbarriers.core.reading.table import Options
from trackbarriers.core.reading.values.placeholders import without_blank_dates
from trackbarriers.core.reading.values.quantities import read_quantities
from trackbarriers.core.reading.values.spellings import one_spelling

SNOW = [0, 12, 20, 35, 35, 60, 150]


def read(cells):
    progress, log = listening()
    return read_quantities("n", cells, progress).values.tolist(), " ".join(log)


@pytest.mark.parametrize(
    ("cells", "values", "says"),
    [
        ("850;12,500", [850, 12500], "thousands"),
        ("850;12,345", [850, 12345], "thousands"),
        ("850;12.500", [850, 12500], "thousands"),
        ("1,200;12,500", [1200, 12500], "thousands"),
        ("3;1,234,567;1,001", [3, 1234567, 1001], "thousands"),
        ("1,25,000;3", [125000, 3], "thousands"),
        ("0.5;1,250.25;2,001", [0.5, 1250.25, 2001], "thousands"),
        ("0,5;1.250,25;2.001", [0.5, 1250.25, 2001], "thousands"),
        ("850;12 500;3\u00a0000,5;1'200", [850, 12500, 3000.5, 1200], ""),
        ("850;12,500;0,125", [850, 12.5, 0.125], ""),
        ("850;12,500;3,25", [850, 12.5, 3.25], ""),
        ("1,5;2.5", [1.5, 2.5], ""),
        ("0;1.250;12.500", [0, 1.25, 12.5], ""),
        ("2;1.125;3.375", [2, 1.125, 3.375], ""),
        ("1,234;2,345", [1.234, 2.345], "decimal mark"),
        ("TRUE;false", [1, 0], ""),
    ],
)
def test_the_whole_column_settles_what_a_mark_means(cells, values, says):
    got, log = read(cells.split(";"))
    assert got == values
    assert says in log and bool(says) == bool(log)


@pytest.mark.parametrize("cells", ["2;3;1,250", "850;12.345"])
def test_a_mark_that_could_mean_either_is_refused(cells):
    with pytest.raises(InputError, match="decimal mark or a mark for thousands"):
        read(cells.split(";"))


@pytest.mark.parametrize(
    "code",
    [
        *(999, 9999, 99999, 999.9, 8888, -99, -999, -9999, 32767, -32768, 65535, 2147483647),
        *(
            "-9,999",
            "99,999",
            1e20,
            -3.4e38,
            float(np.float32(3.4e38)),
            9.96921e36,
            -1.797e308,
            "inf",
        ),
    ],
)
def test_a_placeholder_is_a_blank(code):
    values, log = read([*SNOW, code, None, code])
    assert values[:-3] == SNOW and np.isnan(values[-3:]).all()
    assert "placeholder for a missing value. Cells: 2." in log


@pytest.mark.parametrize(
    ("cells", "is_named"),
    [
        ([*SNOW, 99], False),
        (list(range(100)), False),
        ([*SNOW, 5000], False),
        ([0, 255], True),
        ([*range(100, 8000, 100), 9999], True),
        ([*range(100, 20_000, 100), *[9999] * 50], True),
    ],
)
def test_a_number_that_could_be_real_is_kept(cells, is_named):
    values, log = read(cells)
    assert values == cells and ("placeholder" in log) == is_named


def test_a_very_high_permeability_is_named_but_kept():
    progress, log = listening()
    values, _ = read_quantities("perm", [0.5, 2, 9999, -9999], progress, unbounded=True)
    np.testing.assert_equal(values, [0.5, 2, 9999, np.nan])
    assert "9999 was used as a number" in log[1]


def test_a_formula_that_failed_is_a_blank():
    values, words = read_quantities("n", ["3", "#DIV/0!", "#VERDI!"], SILENT)
    assert np.isnan(values).tolist() == [False, True, True] and not words


def test_dates_that_programs_write_for_none_are_blank():
    blanks = ["1899-12-30", "30.12.1899", "12/30/1899 00:00", "1970-01-01T01:00:00", "19000101"]
    blanks += ["0000-00-00", "00/01/1900", 0, datetime.date(9999, 12, 31), "1969-12-31 19:00"]
    real = ["2021-01-01", "1970-01-02", "1.1.2001", None, "", "soon"]
    cells, (warning,) = without_blank_dates("built", blanks + real)
    assert cells == [None] * 10 + real and "blank: 10" in warning
    assert without_blank_dates("built", real) == (real, [])


def test_spellings_are_joined_under_the_commonest():
    progress, log = listening()
    cells = ["f", "F", "F", "m", "M", None, "Red  deer", "red deer", "red deer", 7]
    joined = one_spelling("kind", cells, progress).tolist()
    assert joined == ["F", "F", "F", "M", "M", None, *["red deer"] * 3, 7]
    assert "'F' / 'f', 'M' / 'm', 'red deer' / 'Red  deer'" in log[0]


def test_an_import_keeps_every_digit_of_a_column_that_is_called_p_value(tmp_path):
    text = table(study(), f"{PLAIN[0]},p_value", f"{PLAIN[1]},0.123456789")
    assert set(import_tracks(save(tmp_path, text))["p_value"]) == {0.123456789}


def test_a_column_for_groups_has_one_spelling_and_an_import_loses_nothing(tmp_path):
    rows = [
        {**row, "sex": "FFf"[row["n"] % 3], "cars": ("850", "12.500")[row["n"] % 2]}
        for row in study()
    ]
    path = save(
        tmp_path, table(rows, "id,time,lon,lat,sex,cars", "{id},{t},{lon},{lat},{sex},{cars}")
    )
    grouped = import_source(path, Options(keep="sex"), SILENT)
    whole = import_source(path, Options(keep_all=True), SILENT)
    assert set(grouped.columns["sex"]) == {"F"} and set(whole.columns["sex"]) == {"F", "f"}
    assert set(whole.columns["cars"]) == {"850", "12.500"}


@pytest.mark.parametrize("retyped", [slice(7, 8), slice(20, 30), slice(0, 30, 3)])
def test_a_name_in_capitals_is_the_same_animal(tmp_path, retyped):
    rows = study(names=("Anna", "Bo"))
    typed = [{**row, "id": "ANNA"} if row in rows[retyped] else row for row in rows]
    tracks = read_tracks(save(tmp_path, table(typed)))
    assert_fixes(tracks, rows)
    assert "one animal: 'Anna' / 'ANNA'" in tracks.audit.warnings[0]


def test_two_animals_at_once_stay_two_whatever_their_capitals(tmp_path):
    rows = study(names=("a1",)) + study(names=("A1",), centre=(10.6, 61.2), seed=1)
    tracks = read_tracks(save(tmp_path, table(rows)))
    assert_fixes(tracks, rows)
    assert "different animals" in tracks.audit.warnings[0]


@pytest.mark.parametrize(
    ("number", "name"), [(673, "radio"), (3886361, "geolocator"), ("1239574236.0", "acoustic")]
)
def test_movebanks_numbers_name_the_sensor(tmp_path, number, name):
    text = table(study(), "id,timestamp,lon,lat,sensor_type_id", f"{PLAIN[1]},{number}")
    (warning,) = read_tracks(save(tmp_path, text)).audit.warnings
    assert "not from GPS" in warning and name in warning


@pytest.mark.parametrize(
    ("name", "quotes"), [("README.md", 9), ("data_readme.txt", 9), ("load.R", 9), ("notes.txt", 1)]
)
def test_a_readme_is_passed_over_though_it_quotes_the_data(tmp_path, name, quotes):
    rows = study()
    prose = "\nThat is an example, no more.\nWe thank A, B, and C.\nPlease cite us\n3 herds, in all"
    text = "# Deer\n\n" + table(study(names=("Z9",), fixes=quotes)) + prose
    tracks = read_tracks(save(tmp_path, zipped({"a.csv": table(rows), name: text}), "a.zip"))
    assert_fixes(tracks, rows)
    assert f"Not read: {name}" in tracks.audit.warnings[0]
