import itertools
from xml.etree import ElementTree

import geopandas
import numpy as np
import pandas as pd
import pytest
from shapely.geometry import LineString, Point

import trackbarriers as tb
from benchmarks.work_plan import fence_network, ranking_of, true_gains

GPX = {"": "http://www.topografix.com/GPX/1/1"}


def ranking(*prevented, starts=None, **columns):
    """Confirmed stretches of 1 km that run north, by default far from each other."""
    count = len(prevented)
    starts = np.add(starts or [(5000 * n, 0) for n in range(count)], [500_000, 6_000_000])
    fields = {
        "stretch": range(1, count + 1),
        "rank": pd.Series(prevented).rank(ascending=False, method="first"),
        "effect": "barrier",
        "prevented": prevented,
        "prev_sd": 0.1,
        "reach_m": 100.0,
        **columns,
    }
    lines = [LineString([(x, y), (x, y + 1000)]) for x, y in starts]
    kept = {name: values for name, values in fields.items() if values is not None}
    return geopandas.GeoDataFrame(kept, geometry=lines, crs=32633)


def tier(plan, name="act"):
    return plan.lines["stretch"][plan.lines["tier"] == name].tolist()


@pytest.mark.parametrize("seed", range(5))
def test_the_budget_buys_nearly_the_best_of_all_choices(seed):
    rng = np.random.default_rng(seed)
    gain, price = rng.uniform(1, 20, 9), rng.uniform(1, 10, 9)
    choices = np.array(list(itertools.product([0, 1], repeat=9)))
    lines = tb.work_plan(ranking(*gain, price=price), budget=14, cost_field="price").lines
    acts = lines[lines["tier"] == "act"]
    assert acts["gain"].tolist() == pytest.approx(gain[acts["stretch"] - 1])
    assert acts["cost"].sum() <= 14
    assert acts["gain"].sum() >= 0.97 * (choices @ gain)[choices @ price <= 14].max()
    assert (acts["gain"] / acts["cost"]).is_monotonic_decreasing


def test_one_large_gain_beats_a_bargain_that_would_block_it():
    assert tier(tb.work_plan(ranking(2, 15, p=[1, 10]), budget=10, cost_field="p")) == [2]


def test_with_no_budget_the_best_ten_are_listed_with_their_places_and_own_fields():
    lines = tb.work_plan(ranking(*range(1, 15), owner=list("abcdefghijklmn"))).lines
    assert lines["stretch"].tolist() == list(range(14, 4, -1))
    assert lines["order"].tolist() == list(range(1, 11)) and "".join(lines["owner"]) == "nmlkjihgfe"
    middles = lines.centroid.to_crs(4326)
    assert np.c_[lines["lon"], lines["lat"]] == pytest.approx(np.c_[middles.x, middles.y], abs=1e-6)
    assert lines["cost"].isna().all()


def test_a_neighbour_of_an_opening_gains_less():
    ranked = ranking(10, 9, 8, starts=[(0, 0), (0, 1000), (9000, 0)])
    plan = tb.work_plan(ranked, budget=3, cost_per_km=1)
    assert tier(plan) == [1, 3, 2]
    # The mean of 1 - exp(-d / 300) over 1 km.
    assert plan.lines["gain"][2] == pytest.approx(9 * (1 - 0.3 * (1 - np.exp(-1 / 0.3))), rel=0.04)
    assert tier(tb.work_plan(ranked, budget=2, cost_per_km=1, detour=0)) == [1, 2]


def test_parallel_fences_are_opened_together_for_one_gain():
    ranked = ranking(10, 10, 4, starts=[(0, 0), (60, 0), (9000, 0)])
    assert tier(tb.work_plan(ranked, budget=1, cost_per_km=1)) == [3]
    lines = tb.work_plan(ranked, budget=2, cost_per_km=1, inspect=0).lines
    assert lines["together"].tolist() == ["2", "1"] and lines["gain"].sum() == pytest.approx(10)

    ranked.loc[1, ["rank", "prevented", "effect"]] = [np.nan, np.nan, "too little evidence"]
    assert tier(tb.work_plan(ranked, budget=2, cost_per_km=1)) == [1, 2]
    ranked.loc[1, "effect"] = "no measurable effect"
    assert tier(tb.work_plan(ranked, budget=2, cost_per_km=1)) == [1, 3]


@pytest.mark.parametrize("counts", [True, False])
def test_in_a_ranking_of_raw_estimates_a_lucky_stretch_does_not_win(counts):
    values = np.array([60.0, 30, 10, 8, 12, 5, 9])
    ranked = ranking(
        *values,
        prev_sd=None,
        prev_hi=values * [6.7, *[1.25] * 6],
        effect=["possible barrier", *["barrier"] * 6],
        **({"n_obs": [0, *[10] * 6], "n_exp": [2, *[110] * 6]} if counts else {}),
    )
    plan = tb.work_plan(ranked, budget=1, cost_per_km=1)
    assert (tier(plan), tier(plan, "inspect")) == ([2], [1])


def test_a_simulated_network_gets_most_of_the_best_gain():
    study = fence_network(0, animals=(6, 18), fixes=800)
    plan, _, _, best = true_gains(study, ranking_of(study), 40)
    assert plan > 0.85 * best


def test_groups_are_one_site_and_rejected_rows_are_none():
    seasons = pd.concat([ranking(10, 2, 30, grp="summer"), ranking(0.5, 12, 30, grp="winter")])
    plan = tb.work_plan(seasons.assign(review=[None, None, "rejected"] * 2))
    assert tier(plan) == [2, 1] and plan.lines["gain"].tolist() == pytest.approx([7, 5.25])
    assert any("rejected: 2 of 6" in text for text, _ in plan.log)


def test_a_ranked_row_with_no_value_is_counted():
    plan = tb.work_plan(ranking(np.nan, 4, rank=[1, 2]))
    assert tier(plan) == [2] and "'prevented' is blank: 1." in repr(plan)


def test_a_stretch_with_no_measurable_effect_is_not_bought_for_its_rank():
    assert tier(tb.work_plan(ranking(9, 4, effect=["no measurable effect", "barrier"]))) == [2]


def test_costs_typed_with_separators_are_read_whole():
    lines = tb.work_plan(ranking(1, 99, price=["850", "12,500"]), cost_field="price").lines
    assert lines["cost"].tolist() == [12_500, 850]


def test_blank_costs_are_named_or_charged_by_the_km():
    ranked = ranking(9, 5, price=[None, 30])
    plan = tb.work_plan(ranked, budget=99, cost_field="price")
    assert tier(plan) == [2] and "no cost in 'price': 1 (1)" in repr(plan)
    both = tb.work_plan(ranked, budget=99, cost_field="price", cost_per_km=20)
    assert both.lines["cost"].tolist() == [20, 30]


@pytest.mark.parametrize(
    ("ranked", "budget", "message"),
    [
        (ranking(5), 0.5, "cheapest ranked stretch costs 1,"),
        (ranking(0, rank=np.nan, effect="too little evidence"), 9, "No stretch is ranked"),
    ],
)
def test_an_empty_plan_says_why(ranked, budget, message, tmp_path):
    plan = tb.work_plan(ranked, budget=budget, cost_per_km=1)
    assert plan.lines.empty and message in repr(plan)
    assert message in plan.report(tmp_path / "a.html").read_text("utf-8")
    assert not len(ElementTree.parse(plan.gpx(tmp_path / "a.gpx")).getroot())


def test_the_users_text_stays_text_and_a_long_line_becomes_a_short_track(tmp_path):
    name = '<b>Å & "x"</b>]]>\x07'
    ranked = ranking(5, 3, name=[name, None], owner="<script>")
    north = np.linspace(0, 3000, 2000)
    ranked.geometry.values[1] = LineString(np.c_[51e4 + 50 * np.sin(north / 40), 6e6 + north])
    plan = tb.work_plan(ranked)
    root = ElementTree.parse(plan.gpx(tmp_path / "a.gpx")).getroot()
    names = ["01 To open: stretch 2", f"02 To open: stretch 1, {name[:-1]} "]
    for kind in ("wpt", "trk"):
        assert [each.text for each in root.findall(f"{kind}/name", GPX)] == names
    assert float(root.find("wpt", GPX).get("lat")) == plan.lines["lat"][0]
    assert 50 < len(root.find("trk/trkseg", GPX)) <= 250
    page = plan.report(tmp_path / "a.html").read_text("utf-8")
    assert "<b>" not in page and "<script>" not in page and "&lt;script&gt;" in page
    assert f"{plan.lines['lat'][1]:.5f}, {plan.lines['lon'][1]:.5f}" in page


def test_months_come_from_the_encounters_or_from_the_ranking():
    times = pd.to_datetime(["2020-03-01", "2021-03-31", "2020-11-05"], utc=True)
    points = [Point(500_050, 6_000_500)] * 3
    met = geopandas.GeoDataFrame({"stretch": 1, "t_start": times}, geometry=points, crs=32633)
    months = [[0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 1, 0]]
    assert tb.work_plan(ranking(5), encounters=met).plan.visits.months.tolist() == months
    stored = ranking(5, months=";".join(map(str, months[0])))
    assert tb.work_plan(stored).plan.visits.months.tolist() == months
    with pytest.raises(tb.InputError, match="does not belong"):
        tb.work_plan(ranking(5, starts=[(9000, 0)]), encounters=met)


@pytest.mark.parametrize(
    ("ranked", "settings", "message"),
    [
        (ranking(5, rank=None), {}, "not ranked"),
        (ranking(5).iloc[:0], {}, "no stretches"),
        (ranking(5, rank="first"), {}, "'rank' of the ranking holds text"),
        (ranking(5), {"budget": 0, "cost_per_km": 1}, "BUDGET must be above zero"),
        (ranking(5), {"budget": 9}, "A budget needs costs"),
        (ranking(5), {"cost_per_km": 0}, "COST_PER_KM must be"),
        (ranking(5), {"cost_field": "p"}, "no field 'p'"),
        (ranking(5, p=np.nan), {"cost_field": "p"}, "No ranked stretch has a cost"),
        (ranking(5, p="ask Ola"), {"cost_field": "p"}, "holds 'ask Ola'"),
        (ranking(5, p=-3), {"cost_field": "p"}, "holds '-3'"),
        (ranking(5), {"detour": -1}, "DETOUR"),
    ],
)
def test_bad_input_is_named(ranked, settings, message):
    with pytest.raises(tb.InputError, match=message):
        tb.work_plan(ranked, **settings)
