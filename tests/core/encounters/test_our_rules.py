"""RULES=0 on tracks whose right classes are plain to see."""

from dataclasses import replace

import numpy as np
import pytest
from made_tracks import START, line, listening, tracks_of
from shapely.geometry import LineString

from trackbarriers.core.encounters.classify import classify_encounters
from trackbarriers.core.messages import InputError

FENCE = line((0, -50_000), (0, 50_000))


def classify(*animals, lines=(FENCE,), **settings):
    settings = {"reach": 100, "gps_error": 10, **settings}
    return classify_encounters(tracks_of(*animals), lines, **settings)


def told(*animals, **settings):
    """The class of each encounter, or why it has none."""
    fields = classify(*animals, **settings).encounters.fields
    return [reason or name for name, reason in zip(fields["class"], fields["reason"])]


def among_ordinary_days(stay):
    before, after = np.random.default_rng(1).normal(0, 200, (2, 45, 2)).cumsum(axis=1)
    east = np.array([500, 0])
    return [*np.abs(before) + east, *stay, *np.abs(after) + east]


@pytest.mark.parametrize(
    ("places", "expected"),
    [
        ([(500, 0), (50, 0), (-500, 0)], ["Quick_Cross"]),
        ([(500, 0), (50, 0), (500, 90)], ["Bounce"]),
        ([(500, 0), (0, 0), (500, 90)], ["Bounce"]),
        ([(-500, 0), (0, 0), (-500, 90)], ["Bounce"]),
        ([(500, 0), (0, 0), (-500, 90)], ["Quick_Cross"]),
        ([(500, 0), (-60, 0), (500, 90)], ["Bounce"]),
        ([(500, 0), (-500, 0), (500, 90)], ["Quick_Cross", "Quick_Cross"]),
        ([(900, 0), (500, 0), (50, 0)], ["end of track"]),
        ([(900, 0), (500, 0), (-5, 0)], ["end of track"]),
        ([(900, 0), (500, 0), (-50, 0)], ["Quick_Cross"]),
        ([(500, 0), (95, 0), (108, 0), (92, 0), (500, 0)], ["Bounce"]),
    ],
)
def test_short_encounters(places, expected):
    assert told(places) == expected


def test_a_leap_is_placed_and_timed_where_it_crosses():
    result = classify([(300, 0), (-900, 400), (-1500, 0)])
    fields = result.encounters.fields
    assert result.encounters.xy.tolist() == [[0, 100]]
    assert fields["t_start"].astype(int) - START == [1800]
    assert (fields["leap"], fields["crossings"], fields["hours"]) == (1, 1, 0)
    assert result.paths.paths[0].tolist() == [[300, 0], [-900, 400]]


@pytest.mark.parametrize(
    ("stay", "expected"),
    [
        ([(50, 200 * n) for n in range(6)], "Trace"),
        ([(-8 if n % 2 else 8, 200 * n) for n in range(6)], "Trace"),
        ([(-50 if n == 3 else 50, 400 * n) for n in range(6)], "too many crossings"),
        ([(50, 300 * (n % 2)) for n in range(7)], "Back_n_forth"),
        ([(50, y) for y in (0, 200, 400, 600, 400, 440)], "Average_Movement"),
        ([(50, 300 * (n % 2)) for n in range(20)], "Trapped"),
        ([(50, 0)] * 30, "motionless"),
        (np.random.default_rng(2).normal((5, 0), 10, (300, 2)), "motionless"),
    ],
)
def test_longer_encounters(stay, expected):
    assert told(among_ordinary_days(stay)) == [expected]


def test_the_step_out_of_a_longer_encounter_counts():
    places = among_ordinary_days([(50, 200 * n) for n in range(6)])
    places[51:] = [(-x, y) for x, y in places[51:]]
    assert told(places) == ["too many crossings"]
    assert told(places, max_crossings=1) == ["Trace"]


def test_the_baseline_is_that_of_windows_as_long_as_the_encounter():
    places = np.array(among_ordinary_days([(50, 200 * n) for n in range(6)]))
    for settings, firsts in (({}, range(3, 88)), ({"exclude_buffer": True}, np.r_[3:40, 51:88])):
        windows = [LineString(places[first : first + 6]) for first in firsts]
        values = [LineString(w.coords[::5]).length / w.length for w in windows]
        fields = classify(places, **settings).encounters.fields
        assert fields["base_mean"] == pytest.approx([np.mean(values)])
        assert fields["base_sd"] == pytest.approx([np.std(values, ddof=1)])


def test_each_unknown_has_its_reason():
    assert told([(500, 0), *[(50, 200 * n) for n in range(6)], (500, 0)]) == ["thin baseline"]
    places = [(900, 0), (700, 0), (500, 0), (50, 0), (-500, 0), (-700, 0), (-900, 0)]
    assert told((places, np.array([0, 2, 4, 6, 100, 102, 104]))) == ["gap in track"]
    places[4:] = [(50, 300), (700, 0), (900, 0)]
    assert told((places, np.array([0, 2, 4, 6, 12, 14, 16]))) == ["too few fixes"]


def test_missed_fixes_and_a_motionless_day_nearby_change_nothing():
    places = np.array(among_ordinary_days([(50, 200 * n) for n in range(8)]))
    places[20:32] = places[20]
    kept = np.delete(np.arange(len(places)), 48)
    assert told((places[kept], 2.0 * kept)) == ["Trace"]


def test_each_animal_may_have_its_own_schedule():
    places = among_ordinary_days([(50, 200 * n) for n in range(6)])
    animals = [(places, hours * np.arange(len(places))) for hours in (0.25, 2, 3, 13)]
    assert told(*animals) == ["Bounce", "Trace", "Trace", "Trapped"]


def test_tolerance_bridges_an_absence():
    places = [(500, 0), (50, 0), (400, 0), (400, 90), (50, 90), (500, 0)]
    assert told(places, tolerance=3) == ["Bounce", "Bounce"]
    assert classify(places, tolerance=4).encounters.fields["hours"] == [6]


def test_each_encounter_belongs_to_the_barrier_that_was_met():
    def met(places, gap):
        result = classify(places, lines=[FENCE, FENCE + np.array([gap, 0])])
        assert result.lines.fields["encounters"].sum() == len(result.met)
        return list(zip(result.encounters.fields["class"], result.met))

    assert met([(400, 0), (50, 0), (1500, 0)], 800) == [("Bounce", 0), ("Quick_Cross", 1)]
    assert met([(400, 0), (50, 0), (750, 0), (400, 0)], 800) == [("Bounce", 0), ("Bounce", 1)]
    assert met([(-400, 0), (-50, 0), (500, 0)], 40) == [("Quick_Cross", 0), ("Quick_Cross", 1)]
    assert met([(-400, 0), (-50, 0), (500, 0), (-500, 0)], 0) == [("Quick_Cross", 0)] * 2


@pytest.mark.parametrize("gap", [0, 1])
def test_a_fence_drawn_in_pieces_is_one_fence(gap):
    ends = np.arange(-3000, 3000, 150)
    pieces = [line((0, y + gap), (0, y + 150))[:: (-1) ** n] for n, y in enumerate(ends)]
    assert told(among_ordinary_days([(50, 300 * n) for n in range(6)]), lines=pieces) == ["Trace"]
    assert told([(500, 0), (80, 0), (-150, 2000)], lines=pieces) == ["Quick_Cross"]


def test_passing_through_a_paddock_is_no_bounce():
    paddock = [line((0, 0), (600, 0), (600, 600), (0, 600), (0, 0))]
    assert told([(-400, 300), (50, 300), (550, 300), (990, 300)], lines=paddock) == ["Quick_Cross"]


def test_each_barrier_may_have_its_own_reach():
    lines, places = [FENCE, FENCE + np.array([2000, 0])], [(999, 0), (300, 0), (1700, 0), (999, 0)]
    assert list(classify(places, lines=lines, reaches=[None, "400"]).met) == [1]
    assert list(classify(places, lines=lines, reaches=[350, 50]).met) == [0]


@pytest.fixture(scope="module")
def study():
    rng = np.random.default_rng(3)
    walks = rng.normal(0, 200, (4, 1500, 2)) * rng.lognormal(0, 0.7, (4, 1500, 1))
    kept = np.flatnonzero(rng.random(1500) > 0.05)
    folded = np.abs(walks.cumsum(axis=1) % 8000 - 4000)
    lines = [line((x, -99), (x + 300, 2000), (x, 4099)) for x in (500, 1500, 3000)]
    return tracks_of(*((xy[kept], 2.0 * kept) for xy in folded)), lines


def test_five_minutes_of_jitter_change_under_two_percent_of_the_classes(study):
    tracks, lines = study
    late = np.random.default_rng(4).uniform(-300, 300, len(tracks))
    exact, jittered = (
        classify_encounters(replace(tracks, time=time), lines, reach=250).events
        for time in (tracks.time, tracks.time + late)
    )
    assert len(set(exact.kind)) >= 6
    assert np.array_equal(exact.first, jittered.first)
    assert np.mean(exact.kind != jittered.kind) < 0.02


def test_every_step_over_a_line_is_part_of_an_encounter_with_it(study):
    tracks, lines = study
    result = classify_encounters(tracks, lines, gps_error=0)
    events, steps = result.events, result.steps
    for number, path in enumerate(lines):
        before, after = (x > np.interp(y, *path.T[::-1]) for x, y in (steps.start.T, steps.end.T))
        own = events.take(result.met == number)
        assert own.crossings.sum() == np.sum(before != after) > 100
        fix = steps.fix[before != after, None]
        assert ((own.entry <= fix) & (fix < own.exit)).any(axis=1).all()


def test_the_reach_follows_the_steps(study):
    tracks, lines = study
    reach = classify_encounters(tracks, lines).settings.reach
    larger = classify_encounters(replace(tracks, xy=10 * tracks.xy), [10 * p for p in lines])
    assert 0.1 < reach / np.median(larger.steps.lengths() / 10) < 1
    assert larger.settings.reach == 10 * reach


@pytest.mark.parametrize("rules", [0, 1])
@pytest.mark.parametrize(("x", "message"), [(900, "no fix lies within 100 m"), (3e5, "300 km")])
def test_no_encounter_is_a_success_with_a_message(rules, x, message):
    progress, log = listening()
    result = classify([(x, 0), (x + 99, 0), (x, 99)], rules=rules, progress=progress)
    assert len(result.encounters) == len(result.paths) == 0
    assert list(result.lines.fields["encounters"]) == [0]
    assert any(message in text for text in log)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"reach": 0}, "REACH of zero"),
        ({"reach": np.nan}, "REACH must be a number"),
        ({"reaches": [0]}, "REACH_FIELD holds '0'"),
        ({"reaches": ["wide"]}, "REACH_FIELD holds 'wide'"),
        ({"window": 0}, "WINDOW must be more than 0"),
        ({"trapped_time": 2}, "less than SHORT_TIME"),
        ({"lines": []}, "no barriers"),
        ({"lines": [line((5, 5), (5, 5))]}, "no barriers"),
    ],
)
def test_settings_that_cannot_work_are_refused(settings, message):
    with pytest.raises(InputError, match=message):
        classify([(500, 0), (50, 0), (500, 90)], **settings)


def test_fixes_without_times_are_refused():
    with pytest.raises(InputError, match="no times"):
        classify_encounters(replace(tracks_of([(5, 0), (50, 0)]), timed=False), [FENCE])


def test_fixes_sparser_than_the_short_time_are_warned_of():
    progress, log = listening()
    places = [(500, 0), (50, 0), (50, 300), (500, 0)]
    assert told((places, 12.0 * np.arange(4)), progress=progress) == ["Bounce"]
    assert any("less than the usual fix interval" in text for text in log)


def test_an_unknown_encounter_does_not_lower_the_index():
    lines = [FENCE + np.array([x, 0]) for x in (0, 2000, 4000)]
    places = [(50, 0), (900, 0), (50, 0), (900, 0), (1950, 0), (900, 0), (3950, 0), (4900, 0)]
    fields = classify(places, lines=lines).lines.fields
    assert list(fields["n_unknown"]) == [1, 0, 0]
    assert list(fields["baba_index"]) == [1, 0.5, 0]


def test_a_reach_that_takes_in_a_whole_detailed_map_is_refused():
    detailed = line(*((x, 0) for x in range(100_000)))
    places = np.random.default_rng(0).normal(0, 1000, (6000, 2))
    with pytest.raises(InputError, match="smaller REACH"):
        classify(places, lines=[detailed], reach=1e6)
