"""Find barriers in the core, on simulated landscapes whose barriers are known."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from benchmarks import open_ground
from benchmarks.accuracy import landscapes
from benchmarks.harness import ROOT
from benchmarks.landscapes import Landscape, circle, rectangle, two_rings
from trackbarriers import core
from trackbarriers.core.api.simulating import simulate
from trackbarriers.core.detect import find_barriers, tracing
from trackbarriers.core.geometry.paths import is_closed
from trackbarriers.core.geometry.segments import Segments
from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.messages import Cancelled, InputError
from trackbarriers.core.progress import SILENT, Progress
from trackbarriers.core.steps import make_steps
from trackbarriers.core.tracks import Tracks
from trackbarriers.desktop.demo import STUDY

RINGS = two_rings()


@cache
def on_rings():
    tracks = RINGS.simulate(animals=30, fixes=1000, seed=3)
    return tracks, find_barriers(make_steps(tracks))


def lines_on(name):
    landscape = landscapes()[name]
    tracks = landscape.simulate(animals=40, fixes=1250, gps_error=10, activity=0.5, seed=5)
    lines = find_barriers(make_steps(tracks)).lines
    score = compare(lines.paths, landscape.paths, 100)
    assert score.precision > 0.97 and score.recall > 0.97
    return lines


def together(near, far):
    return Tracks(
        np.vstack([near.xy, far.xy]),
        np.append(near.time, far.time),
        np.append(near.animal, far.animal + len(near.names)),
        tuple(f"{number:02}" for number in range(len(near.names) + len(far.names))),
        np.arange(len(near) + len(far)),
    )


def distances(lines, places):
    return Segments(lines.paths, 300).nearest(np.array(places, float)).distance


def test_the_rings_are_two_closed_lines_of_the_right_kinds():
    lines = on_rings()[1].lines
    assert [is_closed(path) for path in lines.paths] == [True, True]
    assert lines.fields["kind"].tolist() == ["impermeable", "semipermeable"]
    assert lines.fields["sides"].tolist() == [1, 2]
    assert lines.fields["length_m"] == pytest.approx(2 * np.pi * np.array([5000, 3500]), rel=0.01)
    assert lines.fields["perm"] == pytest.approx([0, 0.8], abs=0.2)
    assert compare(lines.paths, RINGS.paths, 200).median_error < 15


def test_points_lie_on_their_lines():
    found = on_rings()[1]
    radius = np.where(found.points.fields["line"] == 1, 5000, 3500)
    assert np.abs(np.hypot(*found.points.xy.T) - radius).max() < 100


def test_gaps_stay_open():
    lines = lines_on("gaps of 400 and 800 m")
    assert len(lines) == 4
    ends = np.sort([path[end, 1] for path in lines.paths[1:] for end in (0, -1)])
    assert ends == pytest.approx([0, 2500, 2900, 5700, 6500, 9000], abs=150)


def test_corners_are_sharp_and_a_lake_is_closed():
    lines = lines_on("corners and a lake")
    assert [is_closed(path) for path in lines.paths] == [True, True]
    assert distances(lines, landscapes()["corners and a lake"].domain[0]).max() < 80


def test_a_fence_ends_on_the_river_that_it_meets():
    lines = lines_on("junctions")
    assert sorted(lines.fields["kind"]) == ["impermeable"] * 2 + ["semipermeable"] * 2
    ends = lines.paths[-1][[0, -1]]
    assert Segments(lines.paths[:-1], 300).nearest(ends).distance.max() < 1


def test_fast_fixes_that_are_mostly_gps_error_show_the_fence():
    paddock = Landscape([rectangle(600, 400)], [], 12.0)
    tracks = paddock.simulate(animals=8, fixes=5000, interval=60, gps_error=6, activity=0.5)
    score = compare(find_barriers(make_steps(tracks)).lines.paths, paddock.paths, 25)
    assert score.precision > 0.95 and score.recall > 0.9


@pytest.mark.parametrize("kind", open_ground.KINDS, ids=lambda kind: kind.__name__)
def test_open_ground_gives_no_line(kind):
    # This seed gives the small studies of each kind.
    found = find_barriers(make_steps(kind(np.random.default_rng(3))))
    assert not len(found.lines) and not len(found.points)
    assert found.summary.startswith("No barrier was found")


def test_journeys_between_waterholes_have_no_outline():
    for seed in (1, 2):
        tracks = open_ground.waterholes(np.random.default_rng(seed))
        assert not len(find_barriers(make_steps(tracks)).lines)


def test_a_narrow_circular_trail_is_not_a_barrier():
    rng = np.random.default_rng(0)
    angle = rng.uniform(0, 7, 10) + np.cumsum(rng.normal(0, 0.1, (1500, 10)), axis=0)
    radius = rng.normal(10, 0.02, angle.shape)
    xy = np.stack([radius * np.cos(angle), radius * np.sin(angle)], axis=-1)
    assert not len(find_barriers(make_steps(open_ground.as_tracks(xy))).lines)


@pytest.mark.parametrize(
    ("angle", "size", "shift"), [(0, 1, 654_321.0), (1.0, 1, 0), (2.5, 0.1, 0), (0, 20, -1e6)]
)
def test_lines_move_turn_and_grow_with_the_study(angle, size, shift):
    tracks, found = on_rings()
    turn = size * np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    lines = find_barriers(make_steps(replace(tracks, xy=tracks.xy @ turn + shift))).lines
    score = compare(lines.paths, [path @ turn + shift for path in found.lines.paths], 100 * size)
    assert score.median_error < 5 * size and score.hausdorff < 100 * size
    assert lines.fields["perm"] * size == pytest.approx(found.lines.fields["perm"], rel=0.15)


def test_a_distant_herd_with_tenfold_steps_is_searched_at_its_own_scale():
    near, giant = on_rings()[0], two_rings(50_000, (2e6, 0))
    far = giant.simulate(animals=30, fixes=1000, seed=4)
    found = find_barriers(make_steps(together(near, far)))
    assert len(found.lines) == 4
    assert compare(found.lines.paths[:2], giant.paths, 2000).recall == 1
    assert compare(found.lines.paths[2:], on_rings()[1].lines.paths, 200).hausdorff < 1
    assert len(found.raster.values) < 100_000


def test_turning_and_shifting_leave_even_a_doubtful_line_in_place():
    steps = make_steps(RINGS.simulate(animals=20, fixes=200, seed=2))
    turn = np.array([[np.cos(0.4), np.sin(0.4)], [-np.sin(0.4), np.cos(0.4)]])
    moved = replace(steps, start=steps.start @ turn + 77, end=steps.end @ turn + 77)
    first, second = (find_barriers(each).lines for each in (steps, moved))
    assert len(first) == len(second) > 0
    for path, other in zip(first.paths, second.paths):
        assert other == pytest.approx(path @ turn + 77, abs=0.01)
    for name in ("n_obs", "n_exp", "p_value"):
        assert second.fields[name] == pytest.approx(first.fields[name], rel=1e-3)


def test_the_probability_is_high_on_barriers_and_low_between_them():
    chance = on_rings()[1].probability
    assert np.median(chance.at(np.vstack(RINGS.paths))) > 0.8
    assert chance.at(circle(2000)).mean() < 0.02 and chance.at(circle(4300)).mean() < 0.02
    assert chance.values.min() >= 0 and chance.values.max() <= 1


def test_each_line_says_what_it_rests_on():
    fields = on_rings()[1].lines.fields
    assert fields["basis"].tolist() == ["edge", "missing crossings"]
    assert fields["animals"].tolist() == [30, 30] and (fields["n_visits"] > 300).all()


def test_a_wall_stays_impermeable_despite_wild_fixes_and_one_animal_is_named():
    tracks = Landscape([rectangle(3000, 2000)], [], 150.0).simulate(animals=1, fixes=8000, seed=1)
    rng = np.random.default_rng(0)
    wild = rng.normal(0, 250, tracks.xy.shape) * (rng.random((len(tracks), 1)) < 0.04)
    found = find_barriers(make_steps(replace(tracks, xy=tracks.xy + wild)))
    assert found.lines.fields["kind"].tolist() == ["impermeable"]
    assert "Lines that rest on one animal: 1." in found.summary


def test_a_line_that_no_step_could_judge_is_of_unknown_kind():
    lines = find_barriers(make_steps(on_rings()[0]), gps_error=900).lines
    unjudged = lines.fields["n_exp"] < 3
    assert unjudged.any() and set(lines.fields["kind"][unjudged]) == {"unknown"}


def test_points_give_lines_only_where_they_lie_on_a_barrier():
    steps, half = make_steps(on_rings()[0]), circle(3500)[:200]
    with tracing(steps) as trace:
        lines = trace(np.vstack([half, circle(1500)]), 100, SILENT)
    assert compare(lines.paths, [half], 800).precision > 0.99
    assert compare(lines.paths, [half], 100).recall > 0.95


def test_points_along_whole_barriers_give_the_lines_of_find_barriers():
    tracks, found = on_rings()
    with tracing(make_steps(tracks)) as trace:
        lines = trace(np.vstack([circle(3500), circle(5000)]), 100, SILENT)
    assert len(lines) == 2
    assert np.array_equal(np.vstack(lines.paths), np.vstack(found.lines.paths))
    assert np.array_equal(lines.fields["p_value"], found.lines.fields["p_value"])


def test_coverage_tells_plenty_of_steps_from_few():
    # Some real ways of life hide a wall however many steps there are, so it never reaches 1.
    assert np.median(on_rings()[1].raster.values) > 0.85
    thin = find_barriers(make_steps(RINGS.simulate(animals=40, fixes=10)))
    assert not len(thin.lines)
    assert thin.raster.values.max() < 0.5
    assert "too thin" in thin.summary


def test_a_chosen_scale_is_used():
    found = find_barriers(make_steps(on_rings()[0]), scale=500, gps_error=0)
    assert found.settings == {"FALSE_ALARM": 0.05, "SCALE": 500, "GPS_ERROR": 0}
    assert compare(found.lines.paths, RINGS.paths, 200).precision > 0.95


def test_the_settings_of_a_result_repeat_it_in_every_area():
    fast = Landscape([rectangle(400, 300)], [], 12.0)
    near = fast.simulate(animals=4, fixes=3000, interval=60, gps_error=6, activity=0.5)
    far = two_rings(5000, (2e6, 0)).simulate(animals=10, fixes=1000, seed=4)
    steps = make_steps(together(near, far))
    first = find_barriers(steps, probability=False)
    again = find_barriers(steps, *first.settings.values(), probability=False)
    assert first.lines.fields["scale_m"].max() > 10 * first.settings["SCALE"]
    assert np.array_equal(np.vstack(again.lines.paths), np.vstack(first.lines.paths))
    assert again.settings == first.settings and again.summary == first.summary


def test_the_demos_road_and_river_are_each_one_line_with_its_own_rate():
    files = (ROOT / f"resources/demo/{name}.geojson" for name in ("domain", "barriers"))
    fixes = simulate(*files, **{name.lower(): value for name, value in STUDY.items()})
    lines = core.find_barriers(fixes).lines
    crossed = lines[lines["kind"] == "semipermeable"]
    assert crossed["perm"].tolist() == pytest.approx([0.8, 0.3], abs=0.12)


def test_what_falls_short_of_the_test_is_a_lead_and_no_barrier():
    plot = Landscape([rectangle(9000, 9000)], [], 300.0)
    steps = make_steps(plot.simulate(animals=100, fixes=30, seed=1))
    found = find_barriers(steps, 1e-12 / 2)
    leads = found.leads.fields
    assert not len(found.lines) and "could not be confirmed" in found.summary
    assert compare(found.leads.paths, plot.paths, 300).precision > 0.9
    assert leads["lead"][0] == 1 and (np.diff(leads["p_value"]) >= 0).all()
    assert leads["basis"][0] == "edge" and leads["n_obs"][0] < leads["n_exp"][0] / 3
    assert "times as many visits" in leads["settle"][0]
    assert not len(on_rings()[1].leads)


def test_no_line_on_well_used_ground_is_told_from_too_little_data():
    found = find_barriers(make_steps(open_ground.tight_range(np.random.default_rng(3))))
    assert "enough data" in found.summary and "too thin" not in found.summary


def test_a_stricter_false_alarm_drops_the_weaker_lines():
    plot = Landscape([rectangle(9000, 9000)], [], 300.0)
    steps = make_steps(plot.simulate(animals=100, fixes=30, seed=1))
    p_values = find_barriers(steps, 0.5).lines.fields["p_value"]
    assert p_values.max() > 1e-9
    strict = find_barriers(steps, 1e-9).lines
    assert len(strict) < len(p_values) and (strict.fields["p_value"] <= 1e-9).all()


@pytest.mark.parametrize(
    ("change", "settings", "message"),
    [
        (lambda steps: steps[:20], {}, "Too few fixes"),
        (lambda steps: replace(steps, end=steps.start), {}, "No animal ever moves"),
        (lambda steps: steps, {"scale": 0.01}, r"Leave SCALE blank, or try 3\d\d"),
        (lambda steps: steps, {"false_alarm": 0}, "between 0 and 1"),
        (lambda steps: steps, {"gps_error": -1}, "GPS_ERROR"),
    ],
)
def test_unusable_data_or_settings_are_explained(change, settings, message):
    with pytest.raises(InputError, match=message):
        find_barriers(change(make_steps(on_rings()[0])), **settings)


def test_progress_only_rises_and_can_cancel_at_any_stage():
    steps, shown = make_steps(RINGS.simulate(animals=10, fixes=1000)), []
    find_barriers(steps, progress=Progress(shown.append))
    assert shown == sorted(shown) and shown[-1] > 0.95
    for stop in (0.1, 0.5, 0.9):
        with pytest.raises(Cancelled):
            find_barriers(steps, progress=Progress(lambda done, stop=stop: done > stop))
