"""Periods and splits, against pandas' calendar and known times of sunrise."""

import numpy as np
import pandas as pd
import pytest

from trackbarriers.core.messages import InputError
from trackbarriers.core.movement.periods import read_period
from trackbarriers.core.movement.splits import find_groups
from trackbarriers.core.progress import SILENT
from trackbarriers.core.reading import tracks_from_frame
from trackbarriers.core.steps import make_steps


def fixes(start="2019-10-01", end="2021-03-31", hours=6, place=(10.0, 60.0)):
    time = pd.date_range(start, end, freq=pd.Timedelta(hours=hours))
    walk = np.random.default_rng(0).normal(0, 1e-3, (len(time), 2)).cumsum(axis=0) + place
    return pd.DataFrame({"id": "a", "time": time, "lon": walk[:, 0], "lat": walk[:, 1]})


def groups(frame, split, seasons="", **columns):
    tracks = tracks_from_frame(frame)
    return find_groups(tracks, columns, "".join(columns), split, seasons, SILENT).labels


@pytest.mark.parametrize(
    ("period", "query"),
    [
        ("12-01/02-28", "time.dt.month in (12, 1, 2)"),
        (" 12–1 / 2–29 ;", "time.dt.month in (12, 1, 2)"),
        ("02-29/02-29", "'2020-02-29' <= time < '2020-03-01'"),
        ("02-29/03-31", "time.dt.month == 3 or '2020-02-29' <= time < '2020-03-01'"),
        ("01-01/01-31;07-01/07-31", "time.dt.month in (1, 7)"),
        ("2019-12-24/2020-01-06", "'2019-12-24' <= time < '2020-01-07'"),
        ("01-01/01-31;2020-06-01/2021-06-01", "'2021-01-01' <= time < '2021-02-01'"),
        ("always", "lon > 0"),
    ],
)
def test_a_period_keeps_its_fixes_and_counts_the_rest(period, query):
    frame = fixes()
    tracks, wanted = tracks_from_frame(frame, period=period), frame.query(query, engine="python")
    assert tracks.row.tolist() == wanted.index.tolist()
    assert sum(tracks.audit.left_out.values()) == len(frame) - len(wanted)
    assert make_steps(tracks).fix.size == np.sum(np.diff(wanted.index) == 1)
    assert read_period(str(read_period(period))) == read_period(period)


def test_dates_and_the_sun_follow_a_local_clock():
    frame = fixes("2020-06-01", "2020-06-30", 1, (-105.0, 39.7))
    read = {"time_zone": "America/Denver"}
    day = tracks_from_frame(frame, period="2020-06-10/2020-06-10", **read)
    assert frame.time[day.row].dt.day.tolist() == [10] * 24
    # In June the sun is up in Denver from about 05:30 to 20:30.
    night = tracks_from_frame(frame, period="night", **read)
    assert set(frame.time[night.row].dt.hour) == {21, 22, 23, 0, 1, 2, 3, 4, 5}
    assert make_steps(night).duration.max() == 3600


def test_no_step_bridges_a_night_that_falls_between_two_fixes():
    # At 65 N in mid June the sun is down from about 23:00 to 01:00.
    frame = fixes("2020-06-10 02:00", "2020-06-20", 4, (0.0, 65.0))
    tracks = tracks_from_frame(frame, period="day")
    assert len(tracks) == len(frame)
    assert set(make_steps(tracks).time % 86400 / 3600) == {2, 6, 10, 14, 18}


def test_polar_night_is_all_night():
    frame = fixes("2020-12-01", "2021-01-10", 2, (15.6, 78.2))
    assert len(make_steps(tracks_from_frame(frame, period="night"))) == len(frame) - 1
    with pytest.raises(InputError, match=r"holds no fixes.*Near the poles"):
        tracks_from_frame(frame, period="day")


def test_an_animal_with_no_fix_in_the_period_is_not_counted():
    frame = pd.concat([fixes(end="2019-11-01"), fixes().assign(id="b")])
    assert tracks_from_frame(frame, period="12-01/02-28").names == ("b",)


@pytest.mark.parametrize(
    ("period", "hours", "message"),
    [
        ("winter", 6, "'winter' in PERIOD cannot be read.*12-01/02-28"),
        ("01-12/28-02", 6, "month comes before the day"),
        ("2021-02-29/2021-03-05", 6, "no such date"),
        ("2020-05-01/04-30", 6, "cannot be read"),
        ("2020-05-01/2019-04-30", 6, "ends before it starts"),
        ("2010-01-01/2010-12-31", 6, "holds no fixes.*2019-10-01/2021-03-31"),
        ("02-29/02-29", 24, "holds no steps"),
        ("night", 24, "24 hours apart.*12-01/02-28"),
    ],
)
def test_a_period_that_cannot_be_used_is_refused(period, hours, message):
    with pytest.raises(InputError, match=message):
        tracks_from_frame(fixes(hours=hours), period=period)


@pytest.mark.parametrize(("latitude", "months"), [(60, {12, 1, 2}), (-35, {6, 7, 8})])
def test_winter_follows_the_hemisphere(latitude, months):
    frame = fixes(place=(20, latitude))
    assert np.array_equal(groups(frame, "season") == "winter", frame.time.dt.month.isin(months))


def test_months_years_and_own_seasons_combine_with_a_column():
    frame = fixes()
    assert groups(frame, 3).tolist() == frame.time.dt.strftime("%m").tolist()
    assert groups(frame, "year").tolist() == frame.time.dt.strftime("%Y").tolist()
    sex = np.array(["F", None], object)[frame.index % 2]
    found = groups(frame, None, "rut=10-01/10-31", sex=sex)
    wanted = np.where(frame.time.dt.month == 10, "F, rut", "F, other")
    assert found[::2].tolist() == wanted[::2].tolist() and set(found[1::2]) == {None}


@pytest.mark.parametrize(
    ("split", "seasons", "message"),
    [
        ("week", "", "day, season, month, year"),
        (2, "12-01/03-31", "a name and its first and last day"),
        (2, "a=01-01/03-01;b=03-01/04-01", "'a' and 'b' both hold 2020-03-01"),
        (2, "a=13-01/03-01", "in SEASONS cannot be read"),
        (3, "a=01-01/03-01", "only with SPLIT=2"),
    ],
)
def test_a_split_that_cannot_be_used_is_refused(split, seasons, message):
    with pytest.raises(InputError, match=message):
        groups(fixes(), split, seasons)
