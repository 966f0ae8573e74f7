"""The verdict, avoidance, offsets and the stride, on tracks whose truth was planted."""

from dataclasses import replace

import numpy as np
import pytest
from made_tracks import listening

from benchmarks import open_ground
from trackbarriers.core.crossings import measure_permeability
from trackbarriers.core.crossings.judging import Judge
from trackbarriers.core.crossings.null.passages import Passages
from trackbarriers.core.crossings.null.shortfall import Shortfall
from trackbarriers.core.crossings.rates.solving import rate_of_ratio
from trackbarriers.core.crossings.stretches import Stretches
from trackbarriers.core.crossings.survey.meetings import Survey
from trackbarriers.core.crossings.tables import Table
from trackbarriers.core.crossings.verdict import BARRIER, NO_EFFECT, POSSIBLE, UNKNOWN, verdicts
from trackbarriers.core.encounters.classify import classify_encounters
from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.movement.moving import moved_tracks
from trackbarriers.core.movement.planting import placebo_line, planted
from trackbarriers.core.permeability import barrier_change
from trackbarriers.core.progress import SILENT
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.steps import make_steps

SCALE = open_ground.SCALE
LINE = np.array([[0, -3e4], [0, 3e4]])


def ranging(animals=12, fixes=800, seed=0):
    """Home ranges of about five step scales, which overlap about the origin."""
    rng = np.random.default_rng(seed)
    homes = rng.normal(0, 3, (animals, 2))
    return open_ground.as_tracks(
        open_ground.walk(rng, homes, fixes, lambda xy, _: 0.02 * (homes - xy))
    )


def with_line(blocked, keep_back=0.0, **study):
    return planted(ranging(**study), LINE, blocked, np.random.default_rng(1), keep_back)


def pooled(tracks, line=LINE, **settings):
    progress, log = listening()
    result = measure_permeability(make_steps(tracks), [line], progress=progress, **settings)
    row = {name: values[0] for name, values in result.pooled.items()}
    return {**row, "log": " ".join(log), "result": result}


@pytest.fixture(scope="module")
def kept_back():
    return with_line(0.9, 2 * SCALE)


@pytest.mark.parametrize("move", [0, 3])
def test_the_fast_count_of_crossings_is_the_exact_one(move):
    tracks, turn = ranging(fixes=400), np.linspace(0, 2 * np.pi, 200)
    paths = [1500 * np.column_stack([np.cos(turn), np.sin(turn)]), LINE + np.array([2500, 0])]
    steps, lines = make_steps(tracks), Stretches(paths, np.arange(2), None, 1, SILENT)
    group = np.zeros(len(steps), int)
    survey = Survey(steps, group, paths, 0, 0, SILENT)
    judge = Judge(survey, steps, lines, group, 1, SILENT)
    passages = Passages(judge.sites, steps, judge.moves.first(5), 0, group, 1, SILENT)
    fast = passages.traffic(judge.sites.summing(Table(lines, np.arange(2), 1))).crossed
    moved = moved_tracks(tracks, steps, judge.moves, move)[1]
    met = survey.network.crossings(moved.start, moved.end)
    exact = np.bincount(survey.network.segments.path[met.segment])
    assert fast[move].toarray()[0] == pytest.approx(exact, rel=0.06)


def test_placebo_lines_get_even_p_values_and_are_seldom_called_anything():
    rng, rows = np.random.default_rng(2), []
    for seed in range(8):
        tracks = ranging(6, 500, seed)
        rows += [pooled(tracks, placebo_line(tracks, 20 * SCALE, SCALE, rng)) for _ in range(5)]
    chance = np.array([row["p_value"] for row in rows])
    assert 0.25 < np.mean(chance < 0.5) < 0.75 and len(np.unique(chance)) > 25
    assert sum(row["effect"] == BARRIER for row in rows) <= 3
    assert sum(row["avoid_lo"] > 0 for row in rows) <= 3


def test_a_barrier_that_animals_keep_back_from_is_confirmed_and_costed(kept_back):
    found = pooled(kept_back)
    assert (found["effect"], found["exp_from"]) == (BARRIER, "moved tracks")
    assert found["ratio_lo"] < 0.1 < found["ratio_hi"] < 1
    assert 0 < found["perm_lo"] < found["perm"] < found["perm_hi"]
    assert found["n_obs"] == found["result"].crossings.fields["counted"].sum()
    assert found["avoid_m"] == pytest.approx(2 * SCALE, rel=0.3)
    assert 0 < found["avoid_lo"] <= 2 * SCALE <= found["avoid_hi"]
    beside = kept_back.xy[np.abs(kept_back.xy[:, 0]) < 5 * SCALE, 1]
    assert found["lost_ha"] == pytest.approx(4 * SCALE * np.ptp(beside) / 1e4, rel=0.4)
    assert found["animals"] == 12 and "habitat along the lines" in found["log"]
    profile = found["result"].profile
    assert profile["use"][profile["far_m"] < 1.9 * SCALE].tolist() == [0] * 5
    assert profile["use"][-1] > 0.5


def test_a_strip_that_is_shunned_but_crossed_freely_is_avoided_and_no_barrier():
    found = pooled(with_line(0, 2 * SCALE))
    assert found["effect"] != BARRIER and found["avoid_lo"] > 0


def test_a_wall_that_animals_walk_right_up_to_takes_no_ground():
    found = pooled(with_line(1))
    assert found["effect"] == BARRIER
    assert found["avoid_lo"] < 0 < found["avoid_hi"] and abs(found["avoid_m"]) < 0.2 * SCALE


def test_attraction_is_a_negative_width():
    tracks = ranging()
    x = tracks.xy[:, 0] / SCALE
    found = pooled(
        replace(tracks, xy=np.column_stack([SCALE * (x - 2.5 * np.tanh(x / 3)), tracks.xy[:, 1]]))
    )
    assert found["avoid_m"] < found["avoid_hi"] < 0 and "drawn to the lines" in found["log"]


def test_a_wall_mapped_out_of_place_is_noticed_and_allowed_for():
    found = pooled(with_line(1), LINE + np.array([90, 0]), gps_error=10)
    assert found["effect"] == BARRIER and found["n_obs"] == 0 < found["n_all"]
    assert found["result"].survey.offset == pytest.approx(90, abs=25)
    assert "out of place" in found["log"]
    assert "out of place" not in pooled(with_line(0.8), gps_error=10)["log"]


def test_the_rate_is_taken_where_false_crossings_no_longer_decide_it():
    rng = np.random.default_rng(3)
    fine = open_ground.as_tracks(rng.normal(0, 0.1, (6000, 12, 2)).cumsum(axis=0), interval=600)
    fine = planted(fine, LINE, 0.99, rng)
    # The true error is far above the one that is given.
    fine = replace(fine, xy=fine.xy + rng.normal(0, 12, fine.xy.shape))
    kept = np.arange(0, len(fine), 4)
    coarse = replace(fine, **{n: getattr(fine, n)[kept] for n in ("xy", "time", "animal", "row")})
    full, fourth = pooled(fine, gps_error=3), pooled(coarse, gps_error=3)
    curve = full["result"].curve
    assert curve.perm[0] > 3 * full["perm"] and full["stride_h"] == curve.hours[curve.chosen] > 0.5
    assert 0.5 < fourth["perm"] / full["perm"] < 2
    assert "The rate falls as steps get longer" in full["log"]


def test_the_rate_of_a_ratio_is_that_of_the_model():
    found = pooled(with_line(0.7, animals=40), gps_error=0)
    assert rate_of_ratio(np.array([found["ratio"]]), SCALE) == pytest.approx(found["perm"], rel=0.2)
    assert rate_of_ratio(np.array([0, 1.0]), SCALE).tolist() == [0, np.inf]


def test_traffic_is_crossings_per_km_and_animal_year():
    tracks = ranging(fixes=300)
    x = tracks.xy[:, 0].reshape(12, 300)
    crossings, years = np.sum(x[:, 1:] * x[:, :-1] < 0), 12 * 299 * 2 / 24 / 365.25
    assert pooled(tracks)["traffic"] == pytest.approx(crossings / 60 / years)


def test_the_more_rows_are_tested_the_stronger_the_evidence_must_be():
    def first_of(others, at_work=False):
        count = others + 1
        p_value, seen = np.array([0.002] + [0.5] * others), np.array([2] + [20] * others)
        test = Shortfall(p_value, np.full(count, 20), seen < 0, seen, np.full(count, 20), seen)
        limits = np.zeros(count), np.full(count, 2)
        return verdicts(test, *limits, np.zeros(count, int), at_work)[0][0]

    assert [first_of(n) for n in (11, 12, 60)] == [BARRIER, POSSIBLE, UNKNOWN]
    assert first_of(60, at_work=True) == POSSIBLE


def test_every_tool_gives_the_same_verdict_in_the_same_words():
    tracks, paths = (
        with_line(0.8),
        [LINE, LINE[:, ::-1] / 20 + [2000, 500], LINE + np.array([4e4, 0])],
    )
    measured = measure_permeability(make_steps(tracks), paths).lines.fields["effect"].tolist()
    assert measured == [BARRIER, NO_EFFECT, UNKNOWN]
    assert classify_encounters(tracks, paths).lines.fields["effect"].tolist() == measured
    assert barrier_change(tracks, line_shapes(paths)).lines.fields["effect"].tolist() == measured


def test_the_order_of_the_lines_changes_nothing():
    steps, paths = make_steps(with_line(0.5, fixes=300)), [LINE, LINE[:, ::-1] + [0, 700]]
    one, other = (measure_permeability(steps, own).lines.fields for own in (paths, paths[::-1]))
    for name in ("p_value", "avoid_m", "lost_ha"):
        assert one[name] == pytest.approx(other[name][::-1], rel=1e-3)


def test_a_wall_that_animals_keep_back_from_still_has_encounters_and_no_end_to_the_wait():
    tracks = with_line(1, 2 * SCALE)
    result = classify_encounters(tracks, [LINE])
    fields = result.lines.fields
    assert fields["reach_m"][0] > 2 * SCALE and fields["n_bounce"][0] > 100
    assert fields["rank"][0] == 1 and fields["altered"][0] > fields["alter_exp"][0]
    assert np.isnan(fields["wait_h"][0]) and np.isfinite(fields["wait_exp"][0])
    again = classify_encounters(tracks, [LINE], **vars(result.repeating))
    assert again.lines.fields["encounters"] == fields["encounters"]


def test_a_leaky_line_makes_animals_wait_and_open_ground_does_not():
    plain, leaky = (classify_encounters(with_line(q), [LINE]).lines.fields for q in (0, 0.85))
    assert plain["wait_h"][0] == pytest.approx(plain["wait_exp"][0], abs=2)
    assert plain["altered"][0] == pytest.approx(plain["alter_exp"][0], abs=0.07)
    assert leaky["wait_h"][0] > 5 * leaky["wait_exp"][0]


def test_setesdal_s_roads_are_a_barrier_that_reindeer_keep_back_from(shared):
    geopandas = pytest.importorskip("geopandas")
    tracks = read_tracks(shared / "real/setesdal_reindeer.csv", track_crs="EPSG:25833")
    roads = geopandas.read_file(shared / "real/setesdal_roads.gpkg").explode(index_parts=False)
    paths = [np.array(part.coords)[:, :2] for part in roads.geometry]
    found = measure_permeability(make_steps(tracks), paths).pooled
    assert found["effect"][0] == BARRIER and found["avoid_lo"][0] > 0
