"""Clocks that were wrong or were written down badly: what is repaired, left out or warned of."""

import random
from datetime import datetime, timedelta, timezone

import pytest
from dateutil.tz import gettz
from track_files import assert_fixes, save, study, table

from trackbarriers.core.messages import InputError
from trackbarriers.core.reading import read_tracks

MIDNIGHT = datetime(2021, 3, 14)


def read(folder, rows, text, heading="time", **settings):
    """Read the rows with the time that `text` makes of each."""
    rows = [{**row, "text": text(row)} for row in rows]
    path = save(folder, table(rows, f"id,{heading},lon,lat", "{id},{text},{lon},{lat}"))
    return read_tracks(path, **settings)


@pytest.mark.parametrize("heading", ["Time", "HHMM", "GPS time", "HrMin", "Hour"])
@pytest.mark.parametrize(
    "hours, number",
    [
        (1.25, lambda t: t.hour * 100 + t.minute),
        (1.25, lambda t: f"{t:%H%M}"),
        (1.25, lambda t: int(f"{t:%H%M%S}")),
        (1.25, lambda t: t.hour + t.minute / 60),
        (1 / 3, lambda t: f"{t:%H.%M}"),
        (3, lambda t: t.hour),
    ],
    ids=["hhmm", "padded", "hhmmss", "decimal hours", "hh.mm", "hours"],
)
def test_a_time_of_day_as_a_bare_number(tmp_path, heading, hours, number):
    rows = study(start=MIDNIGHT, hours=hours)
    tracks = read(tmp_path, rows, lambda r: f"{r['t']:%F},{number(r['t'])}", f"Date,{heading}")
    assert_fixes(tracks, rows)


def test_a_bad_second_costs_only_its_row(tmp_path):
    rows = study()

    def text(row):
        return f"{row['t']:%Y,%m,%d,%H,%M},{-1 if row['n'] == 5 else 7}"

    tracks = read(tmp_path, rows, text, "year,month,day,hour,min,sec")
    assert_fixes(tracks, rows[:4] + rows[5:])
    assert "line 6" in tracks.audit.warnings[0]


@pytest.mark.parametrize("weeks", [-1024, 1024])
@pytest.mark.parametrize("first", [3, 27])
def test_the_gps_week_rollover_is_undone(tmp_path, weeks, first):
    rows = study(["A"])
    tracks = read(tmp_path, rows, lambda r: r["t"] + timedelta(weeks=weeks * (r["n"] > first)))
    assert_fixes(tracks, rows)
    assert "1024 weeks" in tracks.audit.warnings[0]


@pytest.mark.parametrize(
    "wrong, year",
    [
        (range(5), 1970),
        (range(40), 1980),
        (range(20, 24), 2085),
        (range(3), 2005),
        (range(30, 34), 2020),
        ([59], 2023),
    ],
)
def test_stray_dates_are_left_out(tmp_path, wrong, year):
    rows = study(["A"], 60)
    tracks = read(
        tmp_path, rows, lambda r: r["t"].replace(year=year if r["n"] - 1 in wrong else 2021)
    )
    assert_fixes(tracks, [row for n, row in enumerate(rows) if n not in wrong])
    assert tracks.audit.left_out == {"stray dates": len(wrong)}


@pytest.mark.parametrize("days", [60, 800, 3000])
@pytest.mark.parametrize("order", [sorted, reversed, lambda n: random.Random(0).sample(n, len(n))])
def test_a_few_fixes_after_a_long_gap_stay(tmp_path, days, order):
    rows = study(["A"], 100, start=datetime(2012, 3, 14))
    rows += study(["A"], 4, start=datetime(2012, 3, 14) + timedelta(days), seed=1)
    assert_fixes(read(tmp_path, [rows[n] for n in order(range(104))], lambda r: r["t"]), rows)


def swapped(row):
    return f"{row['t']:%Y-%d-%m %T}" if row["t"].day <= 12 else row["t"]


@pytest.mark.parametrize(
    "start, fixes", [(datetime(2021, 3, 5), 50), (datetime(2020, 5, 20), 1500)]
)
@pytest.mark.parametrize("direction", [1, -1])
def test_day_and_month_swapped_up_to_the_12th_are_put_right(tmp_path, start, fixes, direction):
    rows = study(fixes=fixes, start=start, hours=7)
    tracks = read(tmp_path, rows[::direction], swapped)
    assert_fixes(tracks, rows)
    assert "Day and month were swapped" in tracks.audit.warnings[0]


def test_swapped_dates_that_the_order_cannot_prove_are_warned_of(tmp_path):
    tracks = read(tmp_path, study(start=datetime(2021, 3, 1), hours=7), swapped)
    assert "DATE_ORDER" in tracks.audit.warnings[0]


@pytest.mark.parametrize("hours", [0.5, 3])
@pytest.mark.parametrize("direction", [1, -1])
def test_am_and_pm_are_put_back(tmp_path, hours, direction):
    rows = study(fixes=int(72 / hours), start=MIDNIGHT, hours=hours)
    tracks = read(tmp_path, rows[::direction], lambda r: f"{r['t']:%F %I:%M}")
    assert_fixes(tracks, rows)
    assert "AM and PM" in tracks.audit.warnings[0]


def test_am_and_pm_that_are_not_certain_are_refused_or_warned_of(tmp_path):
    rows = study(["A"], 400, start=MIDNIGHT, hours=1)
    with pytest.raises(InputError, match="12-hour clock"):
        read(
            tmp_path,
            [r for r in rows if r["t"].day % 2 or r["t"].hour < 11],
            lambda r: f"{r['t']:%F %I:%M}",
        )
    rows = sorted(study(["A"], 99, hours=1.1), key=lambda row: f"{row['t']:%F %I:%M}")
    assert "12-hour" in read(tmp_path, rows, lambda r: f"{r['t']:%F %I:%M}").audit.warnings[0]


def test_a_logger_that_runs_only_in_the_morning_is_left_alone(tmp_path):
    rows = [row for row in study(["A"], 200, hours=1) if 6 <= row["t"].hour <= 12]
    tracks = read(tmp_path, rows, lambda r: r["t"])
    assert_fixes(tracks, rows)
    assert not tracks.audit.warnings


@pytest.mark.parametrize("hours", [0.1, 1, 2])
@pytest.mark.parametrize(
    "zone, change",
    [
        ("Europe/Lisbon", datetime(2021, 10, 31, 1)),
        ("America/Denver", datetime(2021, 11, 7, 8)),
        ("Australia/Sydney", datetime(2022, 4, 2, 16)),
    ],
)
def test_a_clock_that_goes_back_in_autumn_asks_for_its_zone(tmp_path, zone, change, hours):
    def local(row):
        return f"{row['t'].replace(tzinfo=timezone.utc).astimezone(gettz(zone)):%F %T}"

    rows = study(["A"], 80, start=change - timedelta(hours=40.5 * hours), hours=hours)
    assert "Set TIME_ZONE" in read(tmp_path, rows, local).audit.warnings[0]
    assert not read(tmp_path, rows, lambda row: row["t"]).audit.warnings


def test_a_row_of_totals_does_not_change_how_numbers_are_read(tmp_path):
    rows = study(start=MIDNIGHT)
    text = table(rows, "id,date,time,lon,lat", "{id},{t:%F},{t.hour}{t:%M},{lon},{lat}")
    assert_fixes(read_tracks(save(tmp_path, text + "Total,,61200,630.1,3672.5\n")), rows)
