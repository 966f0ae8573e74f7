import numpy as np
import pytest
from made_tracks import listening

from benchmarks import open_ground
from benchmarks.encounters import fenced, random_lines
from trackbarriers.core.crossings import measure_permeability
from trackbarriers.core.encounters.classify import classify_encounters
from trackbarriers.core.encounters.ranking import ranks
from trackbarriers.core.encounters.summary import verdict


@pytest.fixture(scope="module")
def one_tight():
    return fenced((3, 1.5, 0.1, 6), seed=0, animals=100)


@pytest.mark.parametrize("rules", [0, 1])
def test_the_tightest_stretch_ranks_first(one_tight, rules):
    result = classify_encounters(*one_tight, rules=rules)
    assert list(result.ranked()[:2]) == [2, 1]
    assert list(np.ma.filled(result.lines.fields["top_rank"], 0)) == [0, 0, 1, 0]
    assert verdict(result).headline.startswith("Stretch 3 prevents the most")


def test_one_long_fence_is_cut_to_find_its_tightest_stretch(one_tight):
    tracks, paths = one_tight
    result = classify_encounters(tracks, [np.vstack(paths)], segment_length=2000)
    fields = result.lines.fields
    assert fields["from_m"][result.ranked()[0]] == 4000
    met = np.bincount(result.encounters.fields["stretch"])[1:]
    assert list(met) == list(fields["encounters"])


def test_prevented_is_the_model_s_shortfall_per_km_and_animal_year(one_tight):
    result = classify_encounters(*one_tight)
    model = measure_permeability(result.steps, one_tight[1]).lines.fields
    years = 100 * 399 * 2 / 24 / 365.25
    fields = result.lines.fields
    counted = fields["prevented"] * fields["judged"]
    assert counted == pytest.approx((model["n_exp"] - model["n_obs"]) / 2 / years, rel=0.15)
    assert list(fields["effect"]) == list(model["effect"])
    assert (fields["prev_lo"] <= fields["prevented"]).all()
    assert (fields["prevented"] < fields["prev_hi"]).all()


def test_a_wall_prevents_the_crossings_of_open_ground_also_near_its_ends():
    tracks, paths = fenced((0, 0, 0), seed=3, animals=150)
    fields = classify_encounters(tracks, paths).lines.fields
    # On open ground, a km of line is crossed by the steps that start within their own reach of it.
    sideways = 300 * np.exp(0.4**2 / 2) * np.sqrt(2 / np.pi)
    open_ground_rate = sideways * 1000 / (3000 * 6000) * 12 * 365.25
    assert fields["prevented"].mean() == pytest.approx(open_ground_rate, rel=0.1)
    assert fields["judged"][0] < 0.9 * fields["judged"][1]


def test_stretches_that_are_alike_cannot_be_told_apart():
    progress, log = listening()
    result = classify_encounters(*fenced((0.5, 0.5, 0.5), seed=1), progress=progress)
    assert result.lines.fields["top_rank"].sum() > 1
    assert any("cannot tell the top ranks apart" in text for text in log)


@pytest.mark.parametrize("kind", ["wandering", "home_ranges", "herds"])
def test_nothing_is_ranked_on_open_ground(kind):
    rng = np.random.default_rng(5)
    tracks = getattr(open_ground, kind)(rng)
    result = classify_encounters(tracks, random_lines(rng, tracks), segment_length=1500)
    assert result.lines.fields["n_bounce"].sum() > 50
    assert np.ma.count(result.lines.fields["rank"]) == 0
    assert verdict(result).headline == "No stretch is ranked as a barrier."


def test_each_group_has_its_own_ranks_counts_and_effort(one_tight):
    summer, paths = one_tight
    winter, _ = fenced((0.1, 6, 6, 6), seed=2, animals=100)
    late = summer.animal >= 50
    tracks = type(summer)(**{**vars(summer), "xy": np.where(late[:, None], winter.xy, summer.xy)})
    groups = np.where(late, "winter", "summer").astype(object)
    groups[-1] = "a group with no step"
    result = classify_encounters(tracks, paths, groups=groups)
    fields, points = result.lines.fields, result.encounters.fields
    first = {
        fields["grp"][row]: fields["stretch"][row] for row in np.flatnonzero(fields["rank"] == 1)
    }
    assert first == {"summer": 3, "winter": 1}
    assert result.pooled["years"] == pytest.approx(np.array([0, 50, 50]) * 399 * 2 / 24 / 365.25)
    for group, stretch, count in zip(fields["grp"], fields["stretch"], fields["encounters"]):
        assert count == np.sum((points["grp"] == group) & (points["stretch"] == stretch))


def test_every_stretch_of_a_barrier_is_ranked_though_none_has_evidence_enough():
    tracks, paths = fenced((0.3,) * 4, seed=4, animals=8)
    fields = classify_encounters(tracks, [np.vstack(paths)], segment_length=250).lines.fields
    met = fields["encounters"] > 0
    assert np.mean(fields["effect"][met] == "barrier") < 0.5
    assert not np.ma.getmaskarray(fields["rank"])[met].any()
    # All are alike, so the shrunken values must scatter less than the plain shortfalls.
    judged = np.where(fields["judged"] > 0, fields["judged"], np.nan)
    plain = ((fields["n_exp"] - fields["n_obs"]) / judged)[met]
    value = fields["prevented"][met]
    assert value.std() / value.mean() < 0.9 * np.nanstd(plain) / np.nanmean(plain)
    assert (fields["prev_sd"][met] > 0).all()


def test_a_row_could_be_first_unless_some_other_is_surely_higher():
    rng = np.random.default_rng(0)
    for _ in range(200):
        value = rng.uniform(0, 10, 8)
        low, high, ranked = value * rng.random(8), value + 3 * rng.random(8), rng.random(8) < 0.8
        rank, top = ranks(value, low, high, ranked)
        beats = value[:, None] - value > np.hypot((value - low)[:, None], high - value)
        # A row that is not ranked for itself is, if it comes close to the first.
        first = np.argmax(value * ranked)
        ranked = ranked | (value > max(low[first], value[first] / 2))
        assert list(top) == list(ranked & ~beats[ranked].any(axis=0))
        assert list(rank) == list(ranked * (value[ranked, None] >= value).sum(axis=0))
