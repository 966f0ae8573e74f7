"""Test for a change, against known changes and against what only looks like one."""

import datetime
from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import norm

from benchmarks.barrier_change import AWAY, side_by_side
from benchmarks.changing_rates import Design
from benchmarks.straight_barrier import LINE
from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.messages import Cancelled, InputError
from trackbarriers.core.permeability import barrier_change
from trackbarriers.core.permeability.change.comparing import Change
from trackbarriers.core.permeability.change.dates import read_date
from trackbarriers.core.permeability.change.history import history
from trackbarriers.core.permeability.change.searching import searched
from trackbarriers.core.permeability.change.table import change_fields
from trackbarriers.core.permeability.regression import Estimate
from trackbarriers.core.progress import SILENT, Progress
from trackbarriers.core.statistics.discoveries import adjusted

YEAR = Design(1, 50, 600, 1)
DATE = "2021-06-01"
AFTER = YEAR.time >= read_date(DATE, "")


def simulate(rate, design=YEAR, seed=0, **habits):
    return next(design.simulate(np.random.default_rng(seed), rate, **habits))


def rows(tracks, lines=None, **settings):
    result = barrier_change(tracks, lines or line_shapes([LINE]), gps_error=10, **settings)
    fields = result.lines.fields
    return [dict(zip(fields, values), cautions=result.cautions) for values in zip(*fields.values())]


@pytest.fixture(scope="module")
def fivefold():
    return simulate(np.where(AFTER, 2, 0.4))


def test_a_change_at_a_given_date_is_measured(fivefold):
    (row,) = rows(fivefold, date=DATE)
    assert (row["change"], str(row["date"])[:10]) == ("easier", DATE)
    assert 2.5 < row["ratio_lo"] < 5 < row["ratio_hi"] < 10 and row["p_value"] < 1e-4
    assert [row["perm_pre"], row["perm_post"]] == pytest.approx([0.4, 2], rel=0.3)
    assert row["pre_lo"] < row["perm_pre"] < row["pre_hi"] < row["post_lo"] < row["post_hi"]
    assert row["ratio"] == pytest.approx(row["perm_post"] / row["perm_pre"])
    assert np.isnat(row["date_lo"]) and "turn of the seasons" in row["cautions"][0]


def test_a_fivefold_change_is_dated_within_three_weeks(fivefold):
    (row,) = rows(fivefold)
    assert abs(row["date"] - np.datetime64(DATE)) < np.timedelta64(21, "D")
    assert row["date_lo"] < np.datetime64(DATE) < row["date_hi"]
    assert row["ratio_lo"] < 5 < row["ratio_hi"] and row["p_value"] < 0.001


def test_one_burst_of_crossings_is_no_change():
    """A wall with a gate that stands open for four days, at another time in each study."""
    design, rng, changed = Design(1, 6, 1500, 1), np.random.default_rng(0), 0
    for seed in range(6):
        opened = design.at(rng.uniform(0.02, 0.96))
        gate = (design.time >= opened) & (design.time < opened + 4 * 86400)
        tracks = simulate(np.where(gate, 20, 0.005), design, seed)
        for (row,) in (rows(tracks), rows(tracks, date=DATE)):
            changed += row["change"] in ("easier", "harder")
            assert not (row["date"] < row["date_lo"] or row["date"] > row["date_hi"])
    assert changed <= 1


def test_the_direction_of_a_change_is_that_of_its_ratio(fivefold):
    trials = barrier_change(fivefold, line_shapes([LINE]), date=DATE).trials
    ratios = [Estimate(3.27, 0.9, 12), Estimate(np.nan, 0.8, np.nan), Estimate(0, 0, 1.1)]
    changes = [Change(ratio=ratio, p_value=0.001) for ratio in ratios]
    fields = change_fields(changes, trials, trials.line, np.zeros(3, bool))
    assert fields["change"].tolist() == ["easier", "easier", "harder"]


def test_the_history_follows_the_rate(fivefold):
    result = barrier_change(fivefold, line_shapes([LINE]), date=DATE)
    times, rates = history(result.together, result.overall.date, result.survey.scale, SILENT)
    truth = np.where(times[:, 0] >= result.overall.date, 2, 0.4)
    assert np.mean(~((truth < rates[:, 1]) | (truth > rates[:, 2]))) > 0.8


def test_a_new_wall_and_a_fence_taken_down_get_one_limit_each():
    (built,), (pulled,) = (rows(simulate(np.where(AFTER, r, 1)), date=DATE) for r in (0, 1e3))
    assert (built["change"], built["ratio"], built["perm_post"]) == ("harder", 0, 0)
    assert built["ratio_hi"] < 0.1
    assert pulled["change"] == "easier" and pulled["ratio_lo"] > 5 and np.isnan(pulled["ratio_hi"])


@pytest.mark.parametrize("kind", ["faster", "seasonal speed", "moving ranges", "seasonal rate"])
def test_what_only_looks_like_a_change_is_none(kind):
    rng = np.random.default_rng(1)
    years = replace(YEAR, years=3)
    tracks = {
        "faster": lambda: simulate(1, pace=np.where(AFTER, 1.5, 0.5)),
        "seasonal speed": lambda: simulate(1, pace=1.7 ** YEAR.season(rng)),
        "moving ranges": lambda: simulate(1, hold=0.03, shift=4 * YEAR.season(rng)),
        "seasonal rate": lambda: simulate(2.5 ** years.season(rng), years),
    }[kind]()
    for (row,) in (rows(tracks, date=DATE), rows(tracks)):
        # Eight tests at 5% would often fail by chance. The benchmark measures that rate.
        assert row["p_value"] > 0.05 / 8
        assert (row["p_value"] < 0.05) == (row["ratio_lo"] > 1 or row["ratio_hi"] < 1)


def test_one_animal_replacing_another_is_no_change():
    tracks = simulate(np.array([0.6, 3]), Design(1, 2, 3000, 0.4))
    tracks = replace(tracks, time=tracks.time + tracks.animal * 151 * 86400)
    assert rows(tracks, date=DATE)[0]["p_value"] > 0.05


def test_unchanged_lines_take_out_what_happened_to_all(fivefold):
    both = side_by_side(fivefold, simulate(np.where(AFTER, 2, 0.4), seed=1))
    lines = line_shapes([LINE, LINE + AWAY], built=[datetime.date(2021, 6, 1), None])
    own, control = rows(both, lines, date_field="Built")
    assert own["ratio_lo"] > 2 and 0.4 < own["rel_lo"] < 1 < own["rel_hi"] < 2.5
    assert own["rel_ratio"] == pytest.approx(own["ratio"] / control["ratio"], rel=0.05)
    assert (own["control"], control["control"]) == (0, 1) and np.isnan(control["rel_ratio"])
    assert "no date changed too" in own["cautions"][-1]


def test_each_line_has_its_own_date(fivefold):
    later = simulate(np.where(YEAR.time >= read_date("2021-09-01", ""), 0.3, 1.5), seed=1)
    paths = [LINE, LINE + AWAY, LINE - AWAY, LINE + 3 * AWAY]
    lines = line_shapes(paths, built=[DATE, "1.9.2021", "2010-01-01", ""])
    found = rows(side_by_side(fivefold, later), lines, date_field="built")
    assert [row["change"] for row in found] == [
        "easier",
        "harder",
        "too little evidence",
        "control",
    ]
    assert found[1]["ratio_lo"] < 0.2 < found[1]["ratio_hi"]
    assert "outside the study" in found[0]["cautions"][0]


def test_stretches_show_where_the_change_was(fivefold):
    north = simulate(1, seed=2)
    north = replace(north, xy=north.xy + np.array([0, 2e5]) - AWAY)
    line = line_shapes([np.array([[0, -1e5], [0, 3e5]])])
    found = rows(side_by_side(fivefold, north), line, date=DATE, segment_length=2e5)
    assert [row["change"] for row in found] == ["easier", "no clear change"]


def test_the_p_value_of_a_search_matches_brownian_bridges():
    walk = np.random.default_rng(0).normal(size=(3000, 1000)).cumsum(axis=1)
    share = np.arange(1, 1001) / 1000
    scores = (walk - share * walk[:, -1:])[:, 50:950] / np.sqrt(1000 * share * (1 - share))[50:950]
    level = np.quantile(np.abs(scores).max(axis=1), 0.95)
    assert 0.05 <= searched(2 * norm.sf(level), 0.05) < 0.08


def test_many_rows_are_held_to_a_false_discovery_rate():
    found = adjusted(np.array([0.04, np.nan, 0.001, 0.03, 0.5]))
    assert found == pytest.approx([0.16 / 3, np.nan, 0.004, 0.16 / 3, 0.5], nan_ok=True)


@pytest.mark.parametrize(
    "value",
    [
        "2021-06-01",
        "2021/6/1",
        "01.06.2021",
        20210601,
        "2021-06-01T02:00+02:00",
        np.datetime64(DATE),
    ],
)
def test_dates_are_read(value):
    assert read_date(value, "DATE") == 1_622_505_600


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"date": "2019-05-01"}, "outside the study, which runs from 2021-01-01 to 2021-12-31"),
        ({"date": "01/06/2021"}, "cannot be read as a date"),
        ({"date": "2021-02-30"}, "cannot be read as a date"),
        ({"date_field": "year"}, "'2021' cannot be read"),
        ({"date_field": "blank"}, "holds no dates"),
        ({"date_field": "old"}, "Every date in 'old' is outside"),
        ({"date_field": "when"}, "no field 'when'"),
    ],
)
def test_bad_dates_are_refused(fivefold, settings, message):
    lines = line_shapes([LINE], year=[2021], blank=[None], old=["1999-01-01"])
    with pytest.raises(InputError, match=message):
        rows(fivefold, lines, **settings)


@pytest.mark.parametrize("date", [DATE, None])
@pytest.mark.parametrize("east", [0, 1e6])
def test_too_few_crossings_are_said_to_be(date, east):
    lines = line_shapes([LINE + np.array([east, 0])])
    (row,) = rows(simulate(0, replace(YEAR, animals=10, fixes=200)), lines, date=date)
    assert row["change"] == "too little evidence" and np.isnan(row["p_value"])
    assert "too few crossings" in row["cautions"][0]


def test_a_change_needs_times_and_can_be_cancelled(fivefold):
    with pytest.raises(InputError, match="TIME_FIELD"):
        rows(replace(fivefold, timed=False))
    with pytest.raises(Cancelled):
        rows(fivefold, progress=Progress(lambda done: done >= 0.5))


def test_a_placeholder_for_a_blank_date_leaves_the_line_a_control(fivefold):
    lines = line_shapes([LINE, LINE + AWAY], built=[DATE, "1899-12-30"])
    changed, control = rows(fivefold, lines, date_field="built")
    assert (changed["control"], control["control"]) == (0, 1)
    assert "taken as blank: 1" in changed["cautions"][0]


@pytest.mark.parametrize("rate", ["swing", "wall"])
def test_the_seasons_of_a_single_year_are_not_called_a_change(rate):
    share = (YEAR.time - YEAR.at(0)) / (YEAR.at(1) - YEAR.at(0))
    rates = {
        "swing": 2 ** np.sin(2 * np.pi * share),
        "wall": np.where((share > 0.1) & (share < 0.35), 0, 3),
    }
    (row,) = rows(simulate(rates[rate]))
    assert row["change"] in ("change or season", "no clear change") and row["p_value"] >= 0.05
    assert not (row["ratio_lo"] > 1 or row["ratio_hi"] < 1)
