"""The training simulator, against what must hold in any world."""

import shutil

import numpy as np
import pytest

from training.behaviour import LIVES, Habits, habits
from training.chance import Dice
from training.terrain import SIZE, terrain, with_line
from training.tiles import tile
from training.worlds import walk

pytestmark = pytest.mark.skipif(not shutil.which("cc"), reason="the walker needs a C compiler")
HOME = np.full((1, 2), SIZE / 2 + 2.0)
EAST = np.mgrid[:SIZE, :SIZE][0] + 0.5 - SIZE / 2


@pytest.mark.parametrize("life", LIVES)
def test_no_way_of_life_passes_a_wall(life):
    dice = Dice(1)
    ground = with_line(terrain(dice, 0, 0), EAST)
    ground = ground._replace(habitat=0 * ground.habitat)
    track = walk(dice, ground, habits(dice, life)[0], HOME, HOME - [[8, 0], [8, 9]], 3000)
    assert SIZE / 2 <= track[:, 0].min() < SIZE / 2 + 1


def test_a_plain_walk_has_the_variance_of_its_moves():
    dice = Dice(2)
    track = walk(dice, terrain(dice, 0, 0), Habits(moves=4, stride=0.5), HOME, HOME, 20_000)
    assert np.diff(track, axis=0).std(axis=0) == pytest.approx([1, 1], rel=0.03)


def test_ground_beyond_the_rim_is_not_drawn_out_in_stripes():
    """A valley that reached the rim once ran straight on for ever, and looked like two walls."""
    dice = Dice(4)
    ground = terrain(dice, 0, 0)
    habitat = np.zeros_like(ground.habitat)
    habitat[:SIZE, :40] = habitat[:SIZE, 44:] = -30
    home = np.array([[SIZE + 40.0, 42]])
    track = walk(dice, ground._replace(habitat=habitat), Habits(choosiness=1), home, home, 300)
    assert np.ptp(track[:, 1]) > 10


def test_only_the_stretch_that_was_met_is_labelled():
    distance = with_line(terrain(Dice(3), 0, 0), EAST).to_barrier(HOME)
    x, y = np.nonzero(distance < 0.9)
    assert set(x) == {SIZE // 2 - 1, SIZE // 2} and np.abs(y - HOME[0, 1]).max() <= 5


def test_a_seed_gives_the_same_tile_and_another_seed_another():
    assert np.array_equal(tile(5)[0], tile(5)[0]) and not np.array_equal(tile(5)[0], tile(6)[0])
