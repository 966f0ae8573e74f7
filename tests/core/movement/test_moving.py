"""Moved and planted tracks keep what they should, and have the truth that they claim."""

import numpy as np
import pytest

from benchmarks import open_ground
from trackbarriers.core.geometry.paths import norm
from trackbarriers.core.movement.moving import moved_tracks, random_moves
from trackbarriers.core.movement.planting import arrived_across, planted
from trackbarriers.core.progress import SILENT
from trackbarriers.core.steps import make_steps, travel_scale

LINE = np.array([[0, -1e6], [0, 1e6]])


def wanderers(animals=400, fixes=100):
    moves = np.random.default_rng(0).normal(size=(fixes, animals, 2))
    return open_ground.as_tracks(moves.cumsum(axis=0))


def test_a_move_keeps_every_step_and_move_0_keeps_its_place_too():
    tracks = open_ground.migration(np.random.default_rng(0))
    steps = make_steps(tracks)
    moves = random_moves(steps, travel_scale(steps), SILENT)
    same, moved = (moved_tracks(tracks, steps, moves, move)[1] for move in (0, 1))
    assert len(moves.centre) > 3
    assert np.allclose(same.start, steps.start) and np.allclose(same.end, steps.end)
    assert np.allclose(moved.lengths(), steps.lengths())
    assert np.array_equal(moved.time, steps.time)
    assert 1 < np.median(norm(moved.start - steps.start)) / travel_scale(steps) < 20


def test_a_herd_stays_together():
    alone = wanderers(1, 3000).xy[:, None] / open_ground.SCALE
    tracks = open_ground.as_tracks(np.concatenate([alone, alone + 0.01], axis=1))
    steps = make_steps(tracks)
    moves = random_moves(steps, travel_scale(steps), SILENT)
    one, other = np.split(moved_tracks(tracks, steps, moves, 5)[1].start, 2)
    assert np.median(norm(one - other)) == pytest.approx(0.01 * np.sqrt(2) * open_ground.SCALE)


@pytest.mark.parametrize("blocked", [0, 0.7, 1])
def test_a_planted_line_stops_its_share_of_the_crossings(blocked):
    tracks = wanderers()
    after = planted(tracks, LINE, blocked, np.random.default_rng(1), keep_back=50)
    made = arrived_across(after, LINE).sum() / arrived_across(tracks, LINE).sum()
    assert made == pytest.approx(1 - blocked, abs=0.03)
    assert np.allclose(np.abs(after.xy), np.abs(tracks.xy) + np.array([50, 0]))
