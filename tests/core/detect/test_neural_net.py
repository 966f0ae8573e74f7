"""The network and its rasters, against plain loops."""

from pathlib import Path

import numpy as np
import pytest

from trackbarriers.core.detect import neural_net
from trackbarriers.core.detect.rasters import CHANNELS, marks_of, rasterise
from trackbarriers.core.movement.pacing import PacedTracks, paced


def plain_forward(picture, weights):
    def layer(name, values):
        kernel = weights[f"{name}.kernel"].astype(float)
        half = len(kernel) // 2
        padded = np.pad(values, [(half, half), (half, half), (0, 0)])
        result = np.empty((*values.shape[:2], kernel.shape[-1]))
        for x, y in np.ndindex(values.shape[:2]):
            patch = padded[x : x + len(kernel), y : y + len(kernel)]
            result[x, y] = np.einsum("ijc,ijco->o", patch, kernel) + weights[f"{name}.bias"]
        return result

    def level(number, values):
        for depth in range(neural_net.DEPTHS[number]):
            values = layer(f"down{number}{depth}", values).clip(0)
        if number + 1 == len(neural_net.DEPTHS):
            return values
        across, along, channels = values.shape
        pooled = values.reshape(across // 2, 2, along // 2, 2, channels).max(axis=(1, 3))
        coarse = layer(f"narrow{number}", level(number + 1, pooled))
        return layer(f"up{number}", np.kron(coarse, np.ones((2, 2, 1))) + values).clip(0)

    return layer("out", level(0, picture))


def trail(xy, animal=None):
    animal = np.zeros(len(xy), int) if animal is None else np.array(animal)
    joined = np.append(animal[1:] == animal[:-1], False)
    return PacedTracks(np.array(xy, float), joined, animal, np.ones(len(xy)), np.ones(len(xy)))


def counts(trail, shape=(16, 16)):
    return np.expm1(2 * rasterise(marks_of(trail), shape)[..., :12].astype(float)) / 2


def test_the_forward_pass_is_that_of_a_plain_reference():
    picture = np.random.default_rng(0).random((24, 16, CHANNELS)).astype(np.float32)
    weights = neural_net.shipped_weights()
    expected = plain_forward(picture, weights)
    assert neural_net.forward(picture, weights) == pytest.approx(expected, abs=1e-3, rel=1e-4)


def test_a_trimmed_answer_is_the_middle_of_the_whole_one():
    picture = np.random.default_rng(0).random((64, 48, CHANNELS)).astype(np.float32)
    whole, middle = (
        neural_net.forward(picture, neural_net.shipped_weights(), trim) for trim in (0, 12)
    )
    assert middle[3:-3, 3:-3] == pytest.approx(whole[15:-15, 15:-15], abs=1e-4)


def test_the_weights_are_small_plain_arrays():
    path = Path(neural_net.__file__).with_name("weights.npz")
    assert path.stat().st_size < 2e6
    with np.load(path, allow_pickle=False) as stored:
        assert all(np.isfinite(stored[name]).all() for name in stored.files)


def test_a_step_is_drawn_with_its_length_and_direction_and_so_are_its_reverses():
    drawn = counts(trail([[5.0, 8.5], [11.0, 8.5]]))
    along_x, along_y, reversed_x = drawn[..., 4], drawn[..., 5], drawn[..., 8]
    assert (along_x.sum(), along_y.sum(), reversed_x.sum()) == pytest.approx((6, 0, 6), abs=1e-4)
    assert np.argwhere(along_x).tolist() == [[x, 8] for x in range(5, 11)]
    assert np.argwhere(reversed_x).tolist() == [[x, 8] for x in (2, 3, 4, 11, 12, 13)]


def test_a_cell_tells_fixes_from_visits_and_visits_from_animals():
    here, away = [[8.5, 8.5]], [[2.5, 2.5]]
    xy = here * 3 + away * 20 + here * 2 + here * 4
    assert counts(trail(xy, [0] * 25 + [1] * 4))[8, 8, 1:4] == pytest.approx([9, 3, 2], rel=1e-5)


def test_a_picture_does_not_depend_on_where_its_window_lies():
    xy = np.random.default_rng(1).normal(size=(3000, 2)).cumsum(axis=0) * 3 % 64 // 0.125 / 8
    whole = rasterise(marks_of(trail(xy)), (64, 64))
    part = rasterise(marks_of(trail(xy - [16, 24])), (24, 16))
    assert np.abs(part - whole[16:40, 24:40]).mean() < 1e-4


@pytest.mark.parametrize("fixes", [200, 20_000])
def test_a_walk_is_paced_alike_however_often_it_was_logged(fixes):
    seen = paced(trail(np.linspace([0, 0], [100, 0], fixes)), 2.0)
    assert 2 <= np.median(np.diff(seen.xy[:, 0])) < 4.1
    assert seen.dwell.sum() == fixes and not seen.joined[-1]


def test_pacing_never_joins_two_animals():
    seen = paced(trail(np.zeros((10, 2)), [0] * 5 + [1] * 5), 1.0)
    assert (seen.animal.tolist(), seen.dwell.tolist()) == ([0, 1], [5, 5])
    assert not seen.joined.any()
