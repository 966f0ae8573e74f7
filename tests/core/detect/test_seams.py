"""The search by counting, without the network, on tracks with a planted line."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.open_ground import SCALE, as_tracks, walk
from trackbarriers.core.detect.seams import Seams
from trackbarriers.core.geometry.paths import resample
from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.lines.index import StepIndex
from trackbarriers.core.movement.planting import bent, planted
from trackbarriers.core.progress import SILENT
from trackbarriers.core.steps import make_steps

LINE = np.array([[-40.0, -13], [40, 13]]) * SCALE


def one_range():
    return as_tracks(walk(np.random.default_rng(0), np.zeros((8, 2)), 800, lambda xy, _: -xy / 80))


def seams_in(tracks, known=()):
    steps = make_steps(tracks)
    return Seams(StepIndex(steps, np.ones(len(steps)), SCALE)).strongest(list(known), 8, SILENT)


@pytest.mark.parametrize("depth", [0, 1.5])
def test_a_leaky_line_is_found_and_followed_round_its_bends(depth):
    tracks = planted(one_range(), LINE, 0.85, np.random.default_rng(1))
    xy, line = (bent(at, LINE, depth * SCALE, 30 * SCALE) for at in (tracks.xy, resample(LINE, 99)))
    best = seams_in(replace(tracks, xy=xy))[0]
    assert compare([best.path], [line], SCALE / 2).precision > 0.85
    assert np.hypot(*(best.path[-1] - best.path[0])) > 15 * SCALE
    assert not seams_in(replace(tracks, xy=xy), [line])


def test_open_ground_and_the_edge_of_a_range_are_no_seams():
    tracks = one_range()
    assert not seams_in(tracks)
    assert not seams_in(replace(tracks, xy=np.abs(tracks.xy)))
