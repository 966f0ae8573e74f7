"""Which rows are left out, who the animal is, and what is kept beside the tracks."""

from datetime import timedelta

import numpy as np
import pandas as pd
import pytest
from track_files import PLAIN, START, assert_fixes, degrees, projected, save, study, table

from trackbarriers.core.geometry.projection import Pyproj
from trackbarriers.core.messages import Cancelled, InputError
from trackbarriers.core.progress import SILENT, Progress
from trackbarriers.core.reading import read_tracks, tracks_from_frame
from trackbarriers.core.reading.columns import grouping
from trackbarriers.core.reading.pipeline import import_path
from trackbarriers.core.reading.table import Options

ROWS = study()


def with_columns(folder, headings, values):
    """The study with further columns, whose `values` are given for its first rows."""
    blank = "," * headings.count(",")
    rows = [{**row, "more": more} for row, more in zip(ROWS, [*values, *[blank] * len(ROWS)])]
    return save(folder, table(rows, f"{PLAIN[0]},{headings}", PLAIN[1] + ",{more}"))


def kept_columns(path):
    return import_path(path, Options(keep_all=True), Pyproj(), None, SILENT).points().fields


def test_failed_fixes_are_counted_by_reason(tmp_path):
    places = [",", "NA,NA", "N/A,N/A", "0,0", "0.000,0.000", "10.5,", "no fix,", "nan,inf"]
    places += ["200,200", "10.5,91", "-999,-999", "0,90", "10.5.1,61.2"]
    failed = "".join(f"A1,2021-04-{day:02},{place}\n" for day, place in enumerate(places, 1))
    tracks = read_tracks(save(tmp_path, table(ROWS) + failed))
    assert_fixes(tracks, ROWS)
    assert tracks.audit.left_out == {
        "failed fixes": 8,
        "coordinates out of range": 4,
        "unreadable coordinates": 1,
    }


def test_most_fixes_may_have_failed(tmp_path):
    text = table(ROWS) + "A1,2021-04-01,200,200\n" * 500
    assert_fixes(read_tracks(save(tmp_path, text)), ROWS)


def test_a_failed_fix_may_repeat_the_last_position(tmp_path):
    path = with_columns(tmp_path, "Fix Status", ["No Fix", "GPS timeout", "3D Fix"])
    assert_fixes(read_tracks(path), ROWS[2:])


@pytest.mark.parametrize(
    "headings, marked, unmarked",
    [
        ("visible,manually-marked-outlier", ["false,", "FALSE,false"], ["true,", "true,true"]),
        ("algorithm.marked.outlier,manually.marked.valid", ["TRUE,", "TRUE,NA"], ["TRUE,TRUE"]),
        ("import_marked_outlier,manually_marked_outlier", ["true,", ",true"], ["false,false"]),
        ("Outlier", ["1", "yes"], ["0", "no"]),
    ],
)
def test_marked_outliers(tmp_path, headings, marked, unmarked):
    tracks = read_tracks(with_columns(tmp_path, headings, marked + unmarked))
    assert_fixes(tracks, ROWS[2:])
    assert tracks.audit.left_out == {"marked as outliers": 2}


def test_of_two_fixes_at_one_time_the_one_on_the_track_is_kept(tmp_path):
    twin = {**ROWS[9], "lon": ROWS[9]["lon"] + 0.05}
    for rows in ([twin, ROWS[3], *ROWS], [*ROWS, ROWS[3], twin]):
        tracks = read_tracks(save(tmp_path, table(rows)))
        assert_fixes(tracks, ROWS)
        assert tracks.audit.left_out == {"duplicates": 2}


def test_animals_that_cannot_be_told_apart_are_refused(tmp_path):
    with pytest.raises(InputError, match="ID_FIELD"):
        read_tracks(save(tmp_path, table(ROWS, "time,lon,lat", "{t},{lon},{lat}")))


@pytest.mark.parametrize("window", [100, 50_000])
@pytest.mark.parametrize("headings", ["kind,sex,dop,who,week", "animal,sex,dop,id,week"])
def test_the_animal_column_is_known_by_what_it_does(tmp_path, monkeypatch, headings, window):
    monkeypatch.setattr(grouping, "WINDOW", window)
    rows = []
    for number, name in enumerate("abc"):
        start = START + timedelta(seconds=7 * number)
        rows += study([name], 200, (10.5, 61 + number / 10), start, seed=number)
    for n, row in enumerate(rows):
        row.update(sex="fmf"[n // 200], dop=n * n % 17, week=f"{row['id']}{row['t']:%W}")
    form = "{t},{lon},{lat},elk,{sex},{dop},{id},{week}"
    tracks = read_tracks(save(tmp_path, table(rows, f"time,lon,lat,{headings}", form)))
    assert_fixes(tracks, rows)
    assert "ID_FIELD" in tracks.audit.warnings[0]


def test_a_commuting_animal_is_not_split_by_where_it_is(tmp_path):
    rows = study(["A"], 100, hours=12)
    for row in rows[::2]:
        row.update(lat=row["lat"] + 0.3, id="B")
    tracks = read_tracks(save(tmp_path, table(rows, "period,time,lon,lat")))
    assert_fixes(tracks, rows, None)


@pytest.mark.parametrize("spelling", ["Åse\u00a0B", "Åse B\u200b", '="Åse B"'])
def test_one_name_in_two_spellings_is_one_animal(tmp_path, spelling):
    rows = study(["Åse B"])
    assert_fixes(read_tracks(save(tmp_path, table([{**rows[0], "id": spelling}, *rows[1:]]))), rows)


def test_names_that_have_lost_letters_are_warned_of(tmp_path):
    tracks = read_tracks(save(tmp_path, table(study(["\ufffdse"]))))
    assert "Letters are lost" in tracks.audit.warnings[0]


def test_names_are_kept_as_written(tmp_path):
    names = ["007", "7", "7.0", "1E5", "Åse", "Nan", "<b>x</b>", "=1+1", "O'Brien", "#3", "a b"]
    rows = study(names, fixes=4)
    assert_fixes(read_tracks(save(tmp_path, table(rows))), rows)


def test_ids_that_are_all_missing_make_one_animal(tmp_path):
    tracks = read_tracks(save(tmp_path, table(study(["N/A"])), "collar 12.csv"))
    assert (tracks.names, len(tracks)) == (("collar 12",), 30)


def test_fixes_from_before_a_collar_was_worn_are_left_out(tmp_path):
    rows = [{**row, "id": ""} for row in ROWS[:5]] + ROWS[5:]
    text = table(rows, "animal,tag,time,lon,lat", "{id},{collar},{t},{lon},{lat}")
    tracks = read_tracks(save(tmp_path, text))
    assert_fixes(tracks, ROWS[5:])
    assert tracks.audit.left_out == {"no animal named": 5}


def test_small_coordinates_on_a_local_grid_are_not_taken_for_degrees(tmp_path):
    rows = [{**row, "x": row["n"] % 7 * 11.5, "y": row["n"] % 5 * 17.5} for row in ROWS]
    with pytest.raises(InputError, match="TRACK_CRS"):
        read_tracks(save(tmp_path, table(rows, "id,time,x,y", "{id},{t},{x},{y}")))


def test_degrees_with_a_projected_crs_are_recognised_or_warned_of(tmp_path):
    assert_fixes(read_tracks(save(tmp_path, table(ROWS)), track_crs=32633), ROWS)
    tracks = read_tracks(save(tmp_path, table(ROWS, "id,time,x,y")), track_crs=32633)
    assert "look like degrees" in tracks.audit.warnings[0]


def test_other_columns_keep_their_values(tmp_path):
    headings = "sex,age,mass,ring,visitors,fid,time"
    fields = kept_columns(with_columns(tmp_path, headings, ['f,3,"1,5",012,"1,200",9,noon']))
    assert list(fields) == [
        "animal",
        "time",
        "lon",
        "lat",
        *headings.split(",")[:5],
        "fid_in",
        "time_in",
    ]
    first, second = ([np.ma.asarray(v).tolist()[i] for v in fields.values()][4:] for i in (0, 1))
    assert first == ["f", 3, 1.5, "012", "1,200", 9, "noon"]
    assert second[:2] == [None, None] and np.isnan(second[2])


def test_the_log_tells_what_was_read(tmp_path):
    log = []
    path = save(tmp_path, table(ROWS + ROWS[:2]))
    read_tracks(path, progress=Progress(log=lambda text, _: log.append(text)))
    assert {
        "Position: lon, lat (EPSG:4326)",
        "Time: timestamp",
        "Animal: id",
        "Rows read: 62. Fixes kept: 60. Animals: 2.",
        "Left out, duplicates: 2",
        "B2: 30 fixes from 2021-03-11 20:15:07 to 2021-03-14 06:15:07 UTC, usually 2 h apart",
    } <= set(log)


def test_a_cancel_is_obeyed_whenever_it_comes(tmp_path):
    path, calls = save(tmp_path, table(ROWS[::-1] + ROWS[:2])), []
    read_tracks(path, progress=Progress(calls.append))
    for stop_at in range(0, len(calls), 3):
        answers = iter([False] * stop_at + [True])
        with pytest.raises(Cancelled):
            read_tracks(path, progress=Progress(lambda _, answers=answers: next(answers)))


@pytest.mark.parametrize("zone", [None, "UTC", "Asia/Tokyo"])
def test_a_data_frame_with_its_times_in_the_index(zone):
    times = pd.DatetimeIndex([row["t"] for row in ROWS])
    times = times.tz_localize("UTC").tz_convert(zone) if zone else times
    frame = pd.DataFrame(ROWS, index=times)[["id", "lon", "lat"]].iloc[::-1]
    tracks = tracks_from_frame(frame)
    assert_fixes(tracks, ROWS)
    assert frame.iloc[tracks.row]["lat"].tolist() == degrees(ROWS)[:, 1].tolist()


def test_a_geodataframe_brings_its_crs():
    geopandas = pytest.importorskip("geopandas")
    frame = pd.DataFrame(projected(ROWS, "EPSG:25832"))
    points = geopandas.points_from_xy(frame["x"], frame["y"])
    frame = geopandas.GeoDataFrame(frame[["collar", "t"]], geometry=points)
    with pytest.raises(InputError, match="TRACK_CRS"):
        tracks_from_frame(frame)
    assert_fixes(tracks_from_frame(frame, track_crs=25832), ROWS, "collar")
    assert tracks_from_frame(frame.set_crs(25832)).crs == "EPSG:25832"
    with pytest.raises(InputError, match="must be points"):
        tracks_from_frame(frame.set_geometry(frame.buffer(1)))


@pytest.mark.parametrize("fixes", [1, 2, 3])
def test_the_shortest_tracks(tmp_path, fixes):
    assert_fixes(read_tracks(save(tmp_path, table(ROWS[:fixes]))), ROWS[:fixes])


def test_a_table_whose_every_row_is_left_out_says_why(tmp_path):
    with pytest.raises(InputError, match=r"marked as outliers \(60\)"):
        read_tracks(with_columns(tmp_path, "visible", ["false"] * 60))


def test_doubtful_fixes_have_no_say_in_the_crs(tmp_path):
    rows = [{**row, "lat": -row["lat"]} if 10 < row["n"] < 18 else row for row in ROWS]
    kept = read_tracks(save(tmp_path, table(rows)), keep_doubtful=True)
    assert (len(kept), kept.crs, kept.audit.left_out) == (60, "EPSG:32632", {})
    assert "impossible jumps (7)" in kept.audit.warnings[-1]


def test_columns_that_may_be_absent_are_handed_back_as_text(tmp_path):
    path = with_columns(tmp_path, "Sex", ["f"])
    options = Options(keep="id", keep_present=("sex", "id", "age"))
    found = import_path(path, options, Pyproj(), None, SILENT)
    assert {name: cells[0] for name, cells in found.columns.items()} == {"sex": "f", "id": "A1"}
    assert found.header == ("id", "timestamp", "lon", "lat", "Sex")
