"""Dates and times in every form, local clocks, and what must be refused."""

from datetime import datetime, timedelta, timezone

import pytest
from dateutil.tz import gettz
from track_files import assert_fixes, save, study, table

from trackbarriers.core.messages import InputError
from trackbarriers.core.reading import read_tracks

FORMS = [
    ("time", "{t:%Y-%m-%dT%H:%M:%S}Z"),
    ("time", "{t:%Y-%m-%d %H:%M:%S}.000000000"),
    ("time", "{t} UTC"),
    ("time", "{local:%Y-%m-%dT%H:%M:%S}+02:00"),
    ("time", "{local}+0200"),
    ("time", "{local} +02"),
    ("time", "{local} EET"),
    ("time", "{t:%Y%m%dT%H%M%S}Z"),
    ("time", "{t:%Y%m%d%H%M%S}"),
    ("time", "{t:%Y/%m/%d %H:%M:%S}+00"),
    ("time", "{t:%d/%m/%Y %H:%M:%S}"),
    ("time", "{t:%d.%m.%y %H:%M:%S}"),
    ("time", "{t.month}/{t.day}/{t.year} {t.hour}:{t:%M:%S}"),
    ("time", "{t:%m/%d/%Y %I:%M:%S %p}"),
    ("time", "{t:%d}-MAR-21 {t:%H:%M:%S}"),
    ("time", "{t:%d}Mar2021:{t:%H:%M:%S}"),
    ("time", '"March {t.day}, 2021 {t:%I:%M:%S %p}"'),
    ("time", "{t.day}. mars 2021 kl. {t:%H:%M:%S}"),
    ("time", "Thu Mar {t:%d %H:%M:%S} GMT 2021"),
    ("time (UTC+2)", "{local}"),
    ("date,time", "{t:%d/%m/%Y,%H:%M:%S}"),
    ("time,date", "{t:%I:%M:%S %p,%m/%d/%Y}"),
    ("date,time", "{t:%Y%m%d,%H%M%S}"),
    ("date,time", "{t:%Y-%m-%d} 00:00:00,{t:%H:%M:%S}"),
    ("date,time", "{t:%Y-%m-%d},1899-12-30 {t:%H:%M:%S}"),
    ("date,time", "{t:%Y-%m-%d},2024-05-06 {t:%H:%M:%S}"),
    ("date,time", "{t},{t:%H:%M:%S}"),
    ("date,time", "{t:%y%m%d,%H%M%S}"),
    ("date,time,half", "{t:%m/%d/%Y,%I:%M:%S,%p}"),
    ("year,month,day,time", "{t:%Y,%b,%d,%H:%M:%S}"),
    ("pvm,klo", "{t:%d.%m.%Y,%H:%M:%S}"),
    ("data,ora", "{t:%d/%m/%Y,%Hh%M:%S}"),
    ("date,wait,time", "{t:%Y-%m-%d},00:00:45,{t:%H:%M:%S}"),
    ("time", "２０２１／{t:%m／%d %H：%M：%S}"),
    ("local time,UTC offset", "{local},+02:00"),
    ("local time,time zone", "{local},2"),
    ("time (EET),time", "{local},{t}"),
    ("date,time", "{whole_days},{day_fraction:.8f}"),
    ("year,month,day,hour,minute,second", "{t:%Y,%m,%d,%H,%M,%S}"),
    ("time", "{serial:.8f}"),
    ("time", "{epoch}"),
    ("time", "{epoch}000"),
    ("time", "{epoch}.0"),
    ("time", "{epoch}000000000"),
    ("local time,UTC time", "{local},{t}"),
    ("upload time,time", "{sent},{t}"),
    ("received (UTC),fix time", "{sent},{t}"),
]


def read(folder, rows, heading, form, **settings):
    text = table(rows, f"id,{heading},lon,lat", f"{{id}},{form},{{lon}},{{lat}}")
    return read_tracks(save(folder, text), **settings)


@pytest.mark.parametrize("heading, form", FORMS)
def test_a_form_of_time(tmp_path, heading, form):
    rows = study()
    for row in rows:
        row.update(whole_days=int(row["serial"]), day_fraction=row["serial"] % 1)
    assert_fixes(read(tmp_path, rows, heading, form), rows)


def test_fractions_of_a_second_are_kept(tmp_path):
    rows = study(["A"])
    tracks = read(tmp_path, rows, "time", "{t}.125")
    assert tracks.time.tolist() == [row["epoch"] + 0.125 for row in rows]


def test_a_bare_date_is_midnight(tmp_path):
    rows = study(start=datetime(2021, 3, 11))
    for row in rows:
        row["text"] = str(row["t"]).removesuffix(" 00:00:00")
    assert_fixes(read(tmp_path, rows, "time", "{text}"), rows)


def test_noon_and_midnight_on_a_twelve_hour_clock(tmp_path):
    rows = study(start=datetime(2021, 3, 11), hours=12)
    assert_fixes(read(tmp_path, rows, "time", "{t:%m/%d/%Y %I:%M %p}"), rows)


@pytest.mark.parametrize("order, form", [("day", "%d/%m/%Y"), ("month", "%m/%d/%Y")])
def test_an_order_that_nothing_settles_is_asked_for(tmp_path, order, form):
    rows, form = study(start=datetime(2021, 3, 1)), f"{{t:{form} %H:%M:%S}}"
    with pytest.raises(InputError, match=r"line 2.*DATE_ORDER"):
        read(tmp_path, rows, "time", form)
    assert_fixes(read(tmp_path, rows, "time", form, date_order=order), rows)


def test_one_date_at_the_end_of_a_long_file_settles_the_order(tmp_path):
    rows = study(["A"], 30_000, start=datetime(2021, 3, 1), hours=1 / 120)
    rows += study(["B"], 1, start=datetime(2021, 3, 13))
    assert_fixes(read(tmp_path, rows, "time", "{t:%m/%d/%Y %H:%M:%S}"), rows)


def test_another_column_of_the_same_moment_settles_the_order(tmp_path):
    rows = study(start=datetime(2021, 3, 1))
    form = "{t:%d/%m/%Y %H:%M:%S},{t:%Y,%m,%d,%H,%M,%S}"
    assert_fixes(read(tmp_path, rows, "time,year,month,day,hour,min,sec", form), rows)
    with pytest.raises(InputError, match="DATE_ORDER"):
        read(tmp_path, rows, "time,last seen", "{t:%d/%m/%Y %H:%M:%S},{sent}")


def test_a_wrong_date_order_is_not_obeyed(tmp_path):
    with pytest.raises(InputError, match=r"13/03/2021.*DATE_ORDER"):
        read(tmp_path, study(), "time", "{t:%d/%m/%Y %H:%M}", date_order="month")


def test_a_column_with_both_orders_is_refused(tmp_path):
    rows = [{**row, "text": f"{row['t']:%d/%m/%Y %H:%M}"} for row in study()]
    rows[-1]["text"] = "03/14/2021 10:00"
    with pytest.raises(InputError, match="mixes dates"):
        read(tmp_path, rows, "time", "{text}")


@pytest.mark.parametrize(
    "heading, form",
    [("timestamp", "{t:%M:%S}.0"), ("date,time", "{t:%Y-%m-%d,%M:%S}.0"), ("time", "1.61549E+12")],
)
def test_times_that_a_spreadsheet_has_cut_are_refused(tmp_path, heading, form):
    with pytest.raises(InputError, match=r"spreadsheet.*has cut the times"):
        read(tmp_path, study(), heading, form)


def test_dates_that_a_spreadsheet_has_half_converted_are_refused(tmp_path):
    rows = study()
    for row in rows:
        row["text"] = f"{row['t']:%Y-%d-%m}" if row["t"].day <= 12 else f"{row['t']:%d/%m/%Y}"
    with pytest.raises(InputError, match="exchanged their days and months"):
        read(tmp_path, rows, "time", "{text} {t:%H:%M}")


def test_a_few_unreadable_times_are_counted_and_many_are_refused(tmp_path):
    rows = [{**row, "text": row["t"]} for row in study()]
    rows[5]["text"] = "2021-02-30 10:00:00"
    tracks = read(tmp_path, rows, "time", "{text}")
    assert_fixes(tracks, rows[:5] + rows[6:])
    assert tracks.audit.left_out == {"no readable time": 1}
    assert "line 7" in tracks.audit.warnings[0]
    for row in rows[::2]:
        row["text"] = "12/60/2018 60:60:60"
    with pytest.raises(InputError, match="TIME_FIELD"):
        read(tmp_path, rows, "time", "{text}")


def test_no_time_means_row_order_and_a_warning(tmp_path):
    tracks = read_tracks(save(tmp_path, table(study(), "id,lon,lat", "{id},{lon},{lat}")))
    assert not tracks.timed
    assert tracks.row.tolist() == list(range(60))
    assert "row order" in tracks.audit.warnings[0]


@pytest.mark.parametrize("newest_first", [False, True])
@pytest.mark.parametrize("hours", [0.25, 1, 2])
@pytest.mark.parametrize(
    "zone, change",
    [
        ("Europe/Oslo", datetime(2021, 3, 28, 1)),
        ("Europe/Oslo", datetime(2021, 10, 31, 1)),
        ("america/denver", datetime(2021, 11, 7, 8)),
    ],
)
def test_a_local_clock_across_daylight_saving(tmp_path, zone, change, hours, newest_first):
    rows = study(start=change - timedelta(hours=10 * hours), hours=hours)
    for row in rows:
        row["clock"] = row["t"].replace(tzinfo=timezone.utc).astimezone(gettz(zone.title()))
    rows = rows[::-1] if newest_first else rows
    assert_fixes(read(tmp_path, rows, "time", "{clock:%Y-%m-%d %H:%M}", time_zone=zone), rows)


def test_a_time_that_the_clock_skipped_is_counted(tmp_path):
    rows = study(["A"], start=datetime(2021, 3, 28, 0, 30), hours=1)
    tracks = read(tmp_path, rows, "time", "{t}", time_zone="Europe/Oslo")
    assert list(tracks.audit.left_out.values()) == [1]
    assert "UTC+1" in tracks.audit.warnings[0]


@pytest.mark.parametrize("zone", ["UTC+2", "+02:00", "GMT +2", "Africa/Johannesburg"])
def test_a_fixed_offset(tmp_path, zone):
    assert_fixes(read(tmp_path, study(), "time", "{local}", time_zone=zone), study())


@pytest.mark.parametrize("heading, form", [("time", "{t}Z"), ("UTC", "{t}"), ("time", "{epoch}")])
def test_times_that_state_their_zone_keep_it(tmp_path, heading, form):
    tracks = read(tmp_path, study(), heading, form, time_zone="Asia/Tokyo")
    assert_fixes(tracks, study())
    assert "TIME_ZONE was not used" in tracks.audit.warnings[0]


@pytest.mark.parametrize(
    "heading, form",
    [("local time", "{local}"), ("time_CET", "{local}"), ("date,GmtOffset", "{local},2")],
)
def test_a_clock_that_may_be_local_asks_for_its_zone(tmp_path, heading, form):
    assert "TIME_ZONE" in read(tmp_path, study(), heading, form).audit.warnings[0]
    assert_fixes(read(tmp_path, study(), heading, form, time_zone="UTC+2"), study())


@pytest.mark.parametrize("zone", ["Mars/Olympus", "UTC+25", "../etc", "localtime"])
def test_an_unknown_zone_is_refused(tmp_path, zone):
    with pytest.raises(InputError, match=r"TIME_ZONE.*not known"):
        read(tmp_path, study(), "time", "{t}", time_zone=zone)
