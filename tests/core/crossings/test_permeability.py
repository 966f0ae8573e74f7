"""The permeability core against known rates, exact counts and its own symmetries."""

import json
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from benchmarks import known_rates, open_ground
from benchmarks.landscapes import Landscape, circle, rectangle
from benchmarks.simulator import crossed_density
from benchmarks.straight_barrier import beside_barrier, collared
from trackbarriers.core.crossings.survey.model import crossing_odds
from trackbarriers.core.crossings.survey.movement import StepScales
from trackbarriers.core.crossings.verdict import BARRIER, NO_EFFECT, UNKNOWN
from trackbarriers.core.messages import Cancelled, InputError
from trackbarriers.core.permeability import (
    guess_gps_error,
    measure_permeability,
    permeability_of_folds,
)
from trackbarriers.core.progress import Progress
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.simulation import Barrier
from trackbarriers.core.steps import make_steps

# It runs north along x = 0, so its left is the west.
LINE = np.array([[0, -6e4], [0, 6e4]])
NUMBERS = ("perm", "perm_lo", "perm_hi", "perm_lr", "perm_rl", "n_obs", "n_exp", "animals")


def walked(lr=1.0, rl=None, pace=1.0, animals=100, fixes=500, seed=0):
    pace = np.broadcast_to(pace, (fixes, animals))
    return beside_barrier(np.random.default_rng(seed), lr, lr if rl is None else rl, pace)


def steps_of(xy, **faults):
    return make_steps(collared(np.random.default_rng(1), xy, **faults))


def row(fields, index=0):
    return {name: values[index] for name, values in fields.items()}


def measure(steps, paths=(LINE,), **settings):
    return row(measure_permeability(steps, paths, **settings).lines.fields)


def numbers(result):
    return [result[name] for name in NUMBERS]


def log_of(steps, paths, **settings):
    lines = []
    progress = Progress(log=lambda text, _: lines.append(text))
    measure_permeability(steps, paths, progress=progress, **settings)
    return "\n".join(lines)


@pytest.fixture(scope="module")
def steps():
    """Beside a barrier of rate 1."""
    return steps_of(walked())


def test_the_odds_are_those_of_the_transition_density():
    x, z, rate = np.array([20.0, 100, 300]), np.array([150.0, 400, 700]), 0.002
    scales = StepScales(np.arange(3), np.full(3, 300.0), np.ones(3))
    direct, bounced = crossing_odds(x, z, scales, np.array([1 / rate]))
    # The reverse ends x + z from the barrier, on the side where it began.
    staying = stats.norm.pdf([z, z + 2 * x], 0, 300).sum(axis=0)
    staying -= crossed_density(x, x + z, rate, rate, 300)
    odds = crossed_density(x, z - x, rate, rate, 300) / staying
    assert (direct / (1 - bounced)).ravel() == pytest.approx(odds, rel=1e-5)


def test_a_known_rate_is_found_and_the_plain_numbers_agree(steps):
    found = measure(steps)
    assert found["effect"] == BARRIER
    assert 0.75 < found["perm_lo"] < 1 < found["perm_hi"] < 1.3
    assert found["equiv_m"] == pytest.approx(1000 / found["perm"])
    assert found["ratio"] == pytest.approx(found["n_obs"] / found["n_exp"])
    assert found["n_all"] == np.sum(steps.start[:, 0] * steps.end[:, 0] < 0)


def test_each_direction_has_its_own_rate_and_redrawing_the_line_swaps_them():
    steps = steps_of(walked(0.4, 1.6, animals=200))
    found, turned = measure(steps), measure(steps, [LINE[::-1]])
    assert [found["perm_lr"], found["perm_rl"]] == pytest.approx([0.4, 1.6], rel=0.2)
    assert found["lr_hi"] < found["perm"] < found["rl_lo"]
    assert [turned["perm_rl"], turned["perm_lr"]] == pytest.approx(
        [found["perm_lr"], found["perm_rl"]]
    )


@pytest.mark.parametrize(
    "kind",
    [
        "intervals of 1/4 to 4 times",
        "heavy tails (1.0)",
        "GPS error of 30 m, given",
        "3 fixes in 10 missed",
        "mapped 40 m out of place",
        "100 m wide, crossed at a dash",
        "100 m wide, lingering between the banks",
        "3 km long, with free ends",
        "a junction, and a fence 900 m off",
        "meanders",
    ],
)
def test_difficulties_do_not_bias_the_rate(kind):
    shares, held = [], 0
    for study in known_rates.KINDS[kind](np.random.default_rng(0), 5):
        steps = make_steps(study.tracks)
        found = measure(steps, study.paths, gps_error=study.gps_error, width=study.width)
        shares.append(found["perm"] / study.rate_lr)
        held += found["perm_lo"] < study.rate_lr < found["perm_hi"]
    assert np.mean(shares) == pytest.approx(1, abs=0.2)
    assert held >= 4


def test_a_wall_has_an_upper_limit_though_gps_error_fakes_crossings():
    found = measure(steps_of(walked(0), gps_error=15))
    assert found["n_all"] > 50
    assert found["perm"] == found["perm_lo"] == 0 < found["perm_hi"] < 0.03
    assert np.isnan(found["equiv_m"])


def test_walking_round_a_wall_does_not_make_it_permeable():
    wall = np.array([[1500.0, 3000], [4500, 3000]])
    landscape = Landscape([rectangle(6000, 6000)], [Barrier(wall)], 300)
    found = measure(make_steps(landscape.simulate(animals=500, fixes=300, activity=0.6)), [wall])
    assert found["n_all"] > 300
    assert found["perm_lo"] == 0
    assert found["perm_hi"] < 0.05


def test_open_ground_has_only_a_lower_limit(steps):
    found = measure(steps, [LINE + np.array([1200, 0]), LINE])
    assert found["effect"] == NO_EFFECT
    assert found["perm_lo"] > 5
    assert np.isnan([found["perm"], found["perm_hi"], found["equiv_m"]]).all()


@pytest.mark.parametrize("kind", [open_ground.home_ranges, open_ground.corridor, open_ground.herds])
def test_the_fringe_of_a_range_is_no_barrier(kind):
    tracks = kind(np.random.default_rng(2))
    steps = make_steps(tracks)
    for x in np.quantile(tracks.xy[:, 0], [0.002, 0.02, 0.5, 0.98, 0.998]):
        assert measure(steps, [LINE + np.array([x, 0])])["effect"] != BARRIER


@pytest.mark.parametrize("east", [3500, 1e6])
def test_a_line_that_no_animal_came_near_gets_no_numbers(steps, east):
    far = [LINE + np.array([east, 0])]
    found = measure(steps, far, width=50)
    assert (found["effect"], found["n_obs"], found["animals"]) == (UNKNOWN, 0, 0)
    assert np.isnan([found[name] for name in (*NUMBERS[:5], "ratio", "p_value")]).all()
    assert "No step could be used" in log_of(steps, far)


def test_a_herd_counts_as_one_animal():
    xy = walked(animals=12, fixes=1500)
    alone, herd = (measure(steps_of(xy.repeat(n, axis=1), gps_error=3)) for n in (1, 6))
    assert herd["n_obs"] > 5 * alone["n_obs"]
    widths = [np.log(found["perm_hi"] / found["perm_lo"]) for found in (alone, herd)]
    assert widths[1] == pytest.approx(widths[0], rel=0.3)


def test_unlike_animals_widen_the_interval():
    size = {"animals": 12, "fixes": 1500}
    alike, unlike = (measure(steps_of(walked(r, **size))) for r in (1, np.tile([0.1, 3], 6)))
    widths = [np.log(found["perm_hi"] / found["perm_lo"]) for found in (alike, unlike)]
    assert widths[1] > 2 * widths[0]


def test_groups_get_a_row_each_and_blanks_come_last():
    steps = steps_of(walked(np.tile([0.3, 2, 1], 60), animals=180))
    groups = np.array(["male", "female", None], object)[steps.animal % 3]
    result = measure_permeability(steps, [LINE], groups=groups)
    assert result.lines.fields["grp"].tolist() == ["female", "male", None]
    assert result.lines.fields["perm"] == pytest.approx([2, 0.3, 1], rel=0.3)
    assert result.pooled["grp"].tolist() == ["(all)", "female", "male", None]
    assert result.pooled["n_obs"][0] == result.pooled["n_obs"][1:].sum()


def test_stretches_show_a_hot_spot():
    tight, easy = np.array([[0.0, 1500], [4000, 1500]]), np.array([[4000.0, 1500], [6000, 1500]])
    barriers = [Barrier(tight, 0.2, 0.2), Barrier(easy, 3, 3)]
    tracks = Landscape([rectangle(6000, 3000)], barriers, 300).simulate(animals=200, fixes=200)
    line = np.array([tight[0], easy[1]])
    result = measure_permeability(make_steps(tracks), [line], segment_length=2100)
    assert result.lines.fields["from_m"] == pytest.approx([0, 2000, 4000])
    assert result.lines.paths[2] == pytest.approx(easy)
    first, beside, last = result.lines.fields["perm"]
    assert [first, last] == pytest.approx([0.2, 3], rel=0.3)
    # Some chords of animals that crossed at the hot spot meet the line just beside it.
    assert 0.15 < beside < 0.5


def test_the_pooled_rate_does_not_depend_on_how_the_map_is_cut_or_doubled(steps):
    marks = np.column_stack([np.zeros(601), np.linspace(-6e4, 6e4, 601)])
    pieces = [marks[k : k + 2][:: (-1) ** k] for k in range(600)]
    whole = measure(steps)
    for paths in (pieces, [LINE, LINE]):
        pooled = row(measure_permeability(steps, paths).pooled)
        for name in ("perm", "n_obs", "n_exp", "n_all"):
            assert pooled[name] == pytest.approx(whole[name], rel=1e-3)


def test_lines_too_close_to_tell_apart_say_so(steps):
    paths = [LINE, LINE + np.array([20, 0])]
    assert measure_permeability(steps, paths).lines.fields["joint"].tolist() == [1, 1]
    assert "too close together" in log_of(steps, paths)


def test_moving_turning_and_rescaling_a_study_carries_the_rate_along(steps):
    turn = 10 * np.array([[0.6, 0.8], [-0.8, 0.6]])
    start, end, line = (xy @ turn + [5e5, 7e6] for xy in (steps.start, steps.end, LINE))
    moved = measure(replace(steps, start=start, end=end), [line], gps_error=100)
    units = [10] * 5 + [1] * 3
    assert np.multiply(numbers(moved), units) == pytest.approx(
        numbers(measure(steps, gps_error=10)), rel=1e-3
    )


def test_the_order_of_lines_and_of_animals_does_not_matter():
    xy, other = walked(animals=30), LINE + np.array([1200, 0])
    first = measure(steps_of(xy), [LINE, other])
    second = row(measure_permeability(steps_of(xy[:, ::-1]), [other, LINE]).lines.fields, 1)
    assert numbers(second) == pytest.approx(numbers(first), rel=1e-3)


def test_distant_herds_with_unlike_steps_are_each_measured_as_if_alone():
    xy, away = walked(), np.array([2e6, 0])
    both = np.concatenate([xy, 10 * xy + away / open_ground.SCALE], axis=1)
    result = measure_permeability(steps_of(both), [LINE, 10 * LINE + away], gps_error=0)
    alone = measure(steps_of(xy), gps_error=0)["perm"]
    assert result.lines.fields["perm"] == pytest.approx([alone, alone / 10], rel=0.05)


def test_a_fast_schedule_is_thinned_until_steps_clear_the_gps_error():
    steps = steps_of(walked(pace=0.15, animals=200, fixes=1500), gps_error=15)
    found = measure(steps, gps_error=15)
    assert found["perm_lo"] < 1 < found["perm_hi"] < 2.5
    assert "were joined into" in log_of(steps[:20_000], [LINE], gps_error=15)


def test_crossings_have_their_place_time_animal_and_direction():
    track = np.array([[[-1, 0]], [[3, 4]], [[2, 4]], [[-2, 6]]], float)
    result = measure_permeability(steps_of(track), [LINE], names=["Åse"])
    assert result.crossings.xy == pytest.approx(np.array([[0, 300], [0, 1500]]))
    fields = result.crossings.fields
    assert fields["time"].astype(int).tolist() == [1800, 18000]
    assert fields["direction"].tolist() == ["lr", "rl"]
    assert fields["animal"].tolist() == ["Åse", "Åse"]


def test_a_chord_across_a_bend_or_past_an_end_is_no_crossing():
    bend = np.array([[-300.0, -900], [0, 300], [300, -900]])
    track = np.array([[[-2, 0]], [[2, 0]], [[2, -4]], [[-2, -4]]], float)
    for paths in ([bend], [bend[:2], bend[:0:-1]]):
        assert not len(measure_permeability(steps_of(track), paths).crossings)


def test_the_crossings_add_up_to_the_counts(steps):
    result = measure_permeability(steps, [LINE])
    assert len(result.crossings) == result.pooled["n_all"][0]
    assert result.crossings.fields["counted"].sum() == result.pooled["n_obs"][0]


def test_folds_pool_to_the_estimate_from_all_steps(steps):
    odd = steps.time // (40 * 7200) % 2 == 1
    pooled = row(permeability_of_folds([([LINE], steps[odd]), ([LINE], steps[~odd])], 10))
    assert numbers(pooled) == pytest.approx(numbers(measure(steps, gps_error=10)), rel=0.05)


def test_gps_error_is_read_from_resting_animals():
    awake = np.arange(500)[:, None] % 20 < 10
    assert guess_gps_error(steps_of(walked(pace=awake), gps_error=22)) == pytest.approx(
        22, rel=0.15
    )


def test_the_log_gives_no_upper_limit_where_there_is_none():
    steps = steps_of(walked(np.array([1, 30]), animals=2, fixes=6000, seed=3))
    found, log = measure(steps), log_of(steps, [LINE])
    assert found["effect"] == BARRIER
    assert np.isnan(found["perm_hi"])
    assert "to give an upper limit" in log
    assert "only 2" in log


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"paths": []}, "no lines"),
        ({"paths": [np.zeros((2, 2))]}, "no lines"),
        ({"segment_length": 0.01}, "SEGMENT_LENGTH to 1 m or more"),
        ({"segment_length": -5}, "SEGMENT_LENGTH"),
        ({"gps_error": -1}, "GPS_ERROR"),
        ({"width": np.nan}, "BARRIER_WIDTH"),
    ],
)
def test_bad_settings_are_refused(steps, settings, message):
    with pytest.raises(InputError, match=message):
        measure(steps, **settings)


def test_a_group_for_every_fix_is_refused(steps):
    with pytest.raises(InputError, match="GROUP_FIELD"):
        measure(steps, [circle(100)] * 20, groups=steps.fix.astype(str))


def test_animals_that_never_move_are_refused():
    with pytest.raises(InputError, match="No animal ever moves"):
        measure(steps_of(np.ones((10, 2, 2))))


@pytest.mark.parametrize("share", [0.01, 0.3, 0.6, 0.8, 0.93])
def test_every_phase_can_be_cancelled(steps, share):
    with pytest.raises(Cancelled):
        measure(steps, progress=Progress(lambda done: share < done < share + 0.15))


@pytest.mark.parametrize("study", ["rings", "oneway", "valley"])
def test_the_shared_landscapes(shared, study):
    folder = shared / "synthetic"
    steps = make_steps(read_tracks(folder / f"{study}.csv", track_crs="EPSG:32633"))
    features = json.loads((folder / f"{study}.geojson").read_text())["features"]
    paths = [np.array(feature["geometry"]["coordinates"]) for feature in features]
    result = measure_permeability(steps, paths, gps_error=15 if study == "valley" else None)
    for index, feature in enumerate(features):
        truth, found = feature["properties"], row(result.lines.fields, index)
        if truth["true_lr"]:
            rates = [truth["true_lr"], truth["true_rl"]]
            assert [found["perm_lr"], found["perm_rl"]] == pytest.approx(rates, rel=0.25)
        else:
            assert found["perm_lo"] == 0
            assert found["perm_hi"] < 0.05 or truth["name"] == "fence_b"
