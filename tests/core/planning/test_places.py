from dataclasses import replace

import numpy as np
import pytest

from benchmarks.landscapes import circle, rectangle
from benchmarks.places import FENCE, SCALE, holed, places_in
from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.messages import InputError
from trackbarriers.core.planning.places.finding import crossing_places
from trackbarriers.core.simulation import Barrier, simulate
from trackbarriers.core.steps import make_steps


@pytest.fixture(scope="module")
def two_holes():
    return make_steps(holed({2500: 200, 7000: 200}, 0, seed=1))


def walk(*barriers, **settings):
    settings = {"animals": 12, "fixes": 1500, "gps_error": 10, "activity": 0.3, **settings}
    return simulate([rectangle(6000, 10_000)], barriers, step_scale=SCALE, **settings)


def listed(**structures):
    points = [np.array([xy], float) for xy in structures.values()]
    return replace(line_shapes(points, name=list(structures)), kind="point")


def test_each_hole_is_one_place_however_the_fence_is_drawn(two_holes):
    whole = crossing_places(two_holes, line_shapes([FENCE])).points
    assert sorted(whole.xy[:, 1]) == pytest.approx([2500, 7000], abs=150)
    assert (whole.fields["n_obs"] > 2 * whole.fields["n_exp"]).all()
    assert ((whole.fields["width_m"] > 50) & (whole.fields["width_m"] < 600)).all()
    assert whole.fields["p_value"].max() < 0.01 and whole.fields["animals"].min() > 3

    parts = [(2400, 0), (2600, 5000), (7000, 5000), (7000, 10_000)]
    cut = line_shapes([np.array([[3000.0, a], [3000, b]]) for a, b in parts])
    assert sorted(crossing_places(two_holes, cut).points.xy[:, 1]) == pytest.approx(
        sorted(whole.xy[:, 1]), abs=20
    )


def test_structures_are_told_apart_and_the_other_place_is_on_no_list(two_holes):
    structures = listed(shut=(3000, 4800), gate=(3020, 2520), barn=(500, 500))
    result = crossing_places(two_holes, line_shapes([FENCE]), structures)
    fields = result.points.fields
    assert dict(zip(fields["structure"], fields["status"])) == {
        "gate": "used",
        None: "unlisted",
        "shut": "no more than chance",
        "barn": "off the barrier",
    }
    assert result.structure[2:].tolist() == [0, 2]
    assert fields["n_obs"][2] == 0 and fields["n_exp"][2] > 3 and fields["p_value"][2] == 1


def test_two_structures_at_one_hole_are_not_told_apart(two_holes):
    structures = listed(a=(3000, 2450), b=(3000, 2550))
    status = crossing_places(two_holes, line_shapes([FENCE]), structures).points.fields["status"]
    assert sorted(status) == ["one of several", "one of several", "unlisted"]


def test_a_gate_where_a_ring_starts_is_one_place():
    ring = circle(2000, (3000, 5000))
    found = places_in(walk(Barrier(ring[4:-4]), animals=20), ring)
    assert found.xy == pytest.approx(ring[:1], abs=150)


def test_the_ends_of_a_wall_are_no_places():
    wall = np.array([[3000.0, 3000], [3000, 7000]])
    assert not places_in(walk(Barrier(wall)), wall)


def test_a_bend_that_the_map_lacks_is_no_place():
    wall = np.array(
        [[3000.0, 0], [3000, 4500], [3100, 4700], [3100, 5300], [3000, 5500], [3000, 1e4]]
    )
    assert not places_in(walk(Barrier(wall)))


def test_a_herd_that_crosses_an_even_fence_together_makes_no_place():
    leader = walk(Barrier(FENCE, 0.1, 0.1), animals=1, fixes=3000)
    animal = np.repeat(np.arange(8), len(leader))
    xy = np.tile(leader.xy, (8, 1)) + np.random.default_rng(0).normal(0, 10, (len(animal), 2))
    names, row, time = tuple("abcdefgh"), np.arange(len(animal)), np.tile(leader.time, 8)
    assert not places_in(replace(leader, xy=xy, time=time, animal=animal, names=names, row=row))


def test_a_busy_part_of_an_even_fence_is_no_place():
    fence, settings = [Barrier(FENCE, 1, 1)], {"step_scale": SCALE, "animals": 6, "fixes": 1500}
    spread = simulate([rectangle(6000, 10_000)], fence, **settings)
    crowded = simulate([np.add(rectangle(3000, 1200), [1500, 4000])], fence, **settings)
    both = {name: np.r_[getattr(spread, name), getattr(crowded, name)] for name in ("xy", "time")}
    animal = np.r_[spread.animal, crowded.animal + 6]
    names, row = tuple("abcdefghijkl"), np.arange(len(animal))
    assert not places_in(replace(spread, **both, animal=animal, names=names, row=row))


def test_bad_input_is_named(two_holes):
    for paths, settings, message in (
        ([FENCE + 1e6], {}, "No barrier lies near the tracks"),
        ([], {}, "no lines"),
        ([FENCE], {"false_alarm": 0}, "FALSE_ALARM"),
        ([FENCE], {"structures": listed(a=(0, 0)), "name_field": "id"}, "no field 'id'"),
    ):
        with pytest.raises(InputError, match=message):
            crossing_places(two_holes, line_shapes(paths), **settings)
