"""Covariates and groups against known effects, and what is said of those that cannot be used."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks import covariates as known
from benchmarks.changing_rates import Design
from benchmarks.straight_barrier import LINE
from trackbarriers.core.crossings.survey.pace import pace_classes
from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.messages import InputError
from trackbarriers.core.movement import sun
from trackbarriers.core.permeability import study_permeability
from trackbarriers.core.progress import Progress
from trackbarriers.core.steps import make_steps


def seconds(text):
    return np.array([np.datetime64(text, "s").astype(float)])


def study(tracks, columns=None, lines=None, **settings):
    """The rows of EFFECTS by term, and the log."""
    log = []
    found = study_permeability(
        replace(tracks, crs=known.CRS),
        lines or line_shapes([LINE]),
        columns,
        progress=Progress(log=lambda text, _: log.append(text)),
        **{"covariates": list(columns or ()), "gps_error": 10, **settings},
    )
    table = found.effects_table()
    rows = {term: {k: v[i] for k, v in table.items()} for i, term in enumerate(table["term"])}
    return rows, "\n".join(log)


@pytest.fixture(scope="module")
def simulated():
    return next(known.night_snow_and_sex(Design(1, 200, 400, 0.09), np.random.default_rng(0)))


@pytest.fixture(scope="module")
def small():
    return next(Design(1, 30, 300, 0.07).simulate(np.random.default_rng(0), 2))


@pytest.mark.parametrize(
    ("when", "place", "height"),
    [
        # Noon at the solstices is 90 degrees, less the latitude, plus or minus the Earth's tilt.
        ("2021-06-21T12:02", (0, 51.5), 90 - 51.5 + 23.44),
        ("2021-12-21T09:58", (30, -25), 90 - 25 + 23.44),
        ("2021-06-20T23:02", (15, 78), 78 + 23.44 - 90),
        # In early November a sundial is 16 minutes ahead.
        ("2021-11-03T05:43:30", (0, 0), 0),
    ],
)
def test_the_height_of_the_sun(when, place, height):
    assert sun.sun_height(seconds(when), np.array([place])) == pytest.approx(height, abs=0.15)


def test_polar_night_and_midnight_sun_last_all_day():
    hours, place = 3600 * np.arange(24), np.array([[15.6, 78.2]])
    assert sun.darkness(seconds("2021-12-15") + hours, 3600, place).min() == 1
    assert sun.darkness(seconds("2021-06-15") + hours, 3600, place).max() == 0
    equator = sun.darkness(seconds("2021-06-15") + hours, 3600, np.array([[-100, 0]]))
    assert equator.mean() == pytest.approx(0.495, abs=0.01)


def test_three_effects_are_found_at_once(simulated):
    rows, log = study(*simulated, covariates="night; snow;sex")
    assert list(rows) == ["night", "snow", "sex=M"]
    for term, truth in (("night", 3), ("snow", 0.975), ("sex=M", 0.5)):
        row = rows[term]
        assert row["ratio_lo"] < truth < row["ratio_hi"]
        assert np.log(row["ratio"]) == pytest.approx(np.log(truth), rel=0.45)
        assert row["p_value"] == pytest.approx(row["p_model"]) and row["p_value"] < 0.01
        assert row["aic_gain"] > 4
    assert "Permeability varies with 'night'" in log


def test_the_ratio_of_a_number_is_per_unit(simulated):
    tracks, columns = simulated
    cm, mm = (study(tracks, {"snow": columns["snow"] * k + 500})[0]["snow"] for k in (1, 10))
    assert [mm["ratio"] ** 10, mm["p_value"]] == pytest.approx(
        [cm["ratio"], cm["p_value"]], rel=1e-3
    )


def test_moving_three_times_as_far_leaves_the_ratio_near_one():
    (found,) = known.switching(Design(1, 1000, 250), np.random.default_rng(0), 1.0, 3)
    assert found["on"].value == pytest.approx(1, abs=0.2)


@pytest.mark.parametrize("habit", [known.commuting, known.habitat])
def test_daily_trips_and_habitat_along_the_line_are_no_effect(habit):
    (found,) = habit(Design(1, 400, 250, 0.057), np.random.default_rng(0))
    (factor,) = found.values()
    assert factor.value == pytest.approx(1, abs=0.25)


def test_steps_are_classed_by_the_speed_that_a_factor_predicts():
    design, level = Design(1, 10, 300), np.arange(300)[:, None] % 3
    steps = make_steps(
        next(design.simulate(np.random.default_rng(0), 50, 0.2 * 3.0 ** (level == 2)))
    )
    level = design.by_fix(level)[0][steps.fix]
    assert pace_classes(steps, [level]).tolist() == np.where(level == 2, 5, 0).tolist()


def test_a_field_of_the_barriers_is_a_covariate():
    found = [each["traffic"] for each in known.traffic(3, np.random.default_rng(0))]
    assert np.exp(np.log(found).mean(axis=0))[0] == pytest.approx(0.5, rel=0.25)


def test_animals_that_move_to_an_easier_line_in_snow_show_no_effect_of_snow():
    design, rng, away = Design(1, 100, 400), np.random.default_rng(0), np.array([1e5, 0])
    easy = np.arange(100) % 2
    (tracks,) = design.simulate(rng, 0.3 * 10.0**easy)
    tracks = replace(tracks, xy=tracks.xy + np.outer(easy[tracks.animal], away))
    (snow,) = design.by_fix(rng.random(design.shape) < 0.2 + 0.6 * easy)
    row = study(tracks, {"snow": snow}, line_shapes([LINE, LINE + away]))[0]["snow"]
    assert row["ratio_lo"] < 1 < row["ratio_hi"] < 1.8


@pytest.mark.parametrize("name", ["time_of_day", "time_of_year"])
def test_a_cycle_is_found_with_its_peak(name):
    design = Design(1, 400, 300, 1 if name == "time_of_year" else 0.035)
    # At 15 E, a sundial is an hour ahead of UTC.
    share = design.time / sun.YEAR if name == "time_of_year" else (design.time + 5400) / sun.DAY
    (tracks,) = design.simulate(np.random.default_rng(0), 2 ** np.sin(2 * np.pi * share))
    rows, _ = study(tracks, covariates=name)
    whole = rows.pop(name)
    assert whole["ratio_lo"] < 4 < whole["ratio_hi"] and whole["p_value"] < 0.001
    peak, trough = ("04-15", "10-15") if name == "time_of_year" else ("06:00", "18:00")
    assert rows[f"{name}={peak}"]["ratio"] == pytest.approx(2, rel=0.3)
    assert rows[f"{name}={trough}"]["ratio"] == pytest.approx(0.5, rel=0.3)


def test_groups_are_tested_and_a_random_split_is_no_difference(simulated):
    tracks, columns = simulated
    rows, _ = study(tracks, columns, covariates=(), group_field="sex")
    assert rows["sex=M"]["ratio_lo"] < 0.5 < rows["sex=M"]["ratio_hi"] < 1
    thirds = {"part": np.array(["a", "b", "c", None], object)[tracks.animal // 2 % 4]}
    rows, log = study(tracks, thirds, covariates=(), group_field="part")
    assert list(rows) == ["part=b", "part=c"] and rows["part=b"]["p_model"] > 0.05
    assert "'part' is empty for 20,000 of 80,000 fixes" in log


def test_one_animal_against_another_is_no_effect_of_sex():
    design = Design(1, 2, 3000)
    (tracks,) = design.simulate(np.random.default_rng(0), np.array([0.7, 3]))
    rows, log = study(tracks, {"sex": np.array(["F", "M"])[tracks.animal]})
    assert rows["sex=M"]["p_value"] > 0.05
    assert "rests on few animals (1 " in log


def test_blanks_are_counted_and_text_is_read_as_numbers(small):
    cells = np.array(["1,5", "2.5", None, "NA", "-999"], object)[np.arange(len(small)) % 5]
    rows, log = study(small, {"depth": cells})
    assert list(rows) == ["depth"]
    assert "'depth' is empty for 5,400 of 9,000 fixes" in log
    assert "-999 was taken as a placeholder" in log
    assert "left out of the effects, for no value of 'depth'" in log


def test_too_few_crossings_leave_the_effects_blank():
    (tracks,) = Design(1, 10, 300).simulate(np.random.default_rng(0), 0)
    rows, log = study(tracks, covariates="night")
    assert np.isnan([rows["night"][name] for name in ("ratio", "ratio_hi", "p_value")]).all()
    assert "too few crossings" in log


@pytest.mark.parametrize(
    ("names", "message"),
    [
        ("snwo", "no column 'snwo'.*fixes have: a, .*barriers have: kind.*night"),
        ("same", "'same' is constant"),
        ("kind", "'kind' is constant"),
        ("far", "'far' is constant"),
        ("none", "'none' is empty"),
        ("a;b;twice", "'twice' is collinear with 'a':"),
        ("a;b;sum", "'sum' is collinear with 'a', 'b'"),
        ("noted", "holds text, such as 'deep'"),
        ("time_of_year", "less than half of the cycle"),
    ],
)
def test_a_covariate_that_cannot_be_used_is_refused(small, names, message):
    a, b = np.random.default_rng(0).random((2, len(small)))
    columns = {"a": a, "b": b, "twice": 2 * a + 1, "sum": a + b, "same": 0 * a, "none": a * np.nan}
    columns["far"] = np.abs(small.xy[:, 0]) > 2300
    columns["noted"] = np.append(a[1:].astype(str), "deep")
    with pytest.raises(InputError, match=message):
        study(small, columns, line_shapes([LINE], kind=["fence"]), covariates=names)


def test_night_needs_times_and_fixes_close_enough(small):
    with pytest.raises(InputError, match="TIME_FIELD"):
        study(replace(small, timed=False), covariates="night")
    with pytest.raises(InputError, match="25 hours apart"):
        study(replace(small, time=small.time * 12), covariates="Night")


def test_a_winter_wall_leaves_the_summer_open_and_no_factor_is_absurd():
    design = Design(1, 10, 2000, 2)
    month = design.time.astype("datetime64[s]").astype("datetime64[M]").astype(int) % 12 + 1
    rate = np.where(np.isin(month, (12, 1, 2)), 0, 1e3)
    rows, _ = study(*design.simulate(np.random.default_rng(0), rate), covariates="time_of_year")
    assert 10 < rows["time_of_year"]["ratio_lo"] < 1000
    for number in range(1, 13):
        row = rows[f"time_of_year={number:02}-15"]
        if number in (12, 1, 2):
            assert 0.001 < row["ratio"] < row["ratio_hi"] < 0.5 and row["share_hi"] < 0.2
        else:
            assert 1 < row["ratio"] < 20 and row["share"] > 0.6 and row["share_hi"] > 0.85


def test_a_number_whose_effect_bends_gets_a_curve():
    """Only middling traffic stops the animals, so a straight line would find no effect."""
    design, rng = Design(1, 10, 1000), np.random.default_rng(0)
    traffic = rng.uniform(0, 90, design.shape)
    (tracks,) = design.simulate(rng, np.where(np.abs(traffic - 45) < 15, 0.05, 20))
    rows, _ = study(tracks, {"traffic": design.by_fix(traffic)[0]})
    assert rows.pop("traffic")["p_model"] < 0.001
    for term, row in rows.items():
        away = abs(float(term.partition("=")[2]) - 45)
        assert (row["share"] < 0.2 or away > 9) and (row["share"] > 0.6 or away < 21)
