"""Cutting at junctions, on counts whose answer is plain."""

import numpy as np

from trackbarriers.core.lines.gaps import Profile
from trackbarriers.core.lines.junctions import cut


def counted(corners, *shares):
    """A line of two legs, with 20 crossings expected at each station and these shares made."""
    seen = 20 * np.repeat(shares, 30)
    counts = Profile(seen, np.full(60, 20.0), np.full((60, 2), 30.0), np.full(60, 90.0))
    return np.array(corners, float), counts


def ends(lines):
    return sorted(sorted(path[[0, -1]].round().tolist()) for path, _ in lines)


ROAD_THEN_RIVER = [[-10, 0], [0, 0], [0, 10]]


def test_a_road_and_a_river_that_were_traced_into_each_other_are_sorted_out():
    other = counted([[10, 0], [0, 0], [0, -10]], 0.3, 0.1)
    lines = cut([counted(ROAD_THEN_RIVER, 0.3, 0.1), other], 1)
    assert ends(lines) == [[[-10, 0], [10, 0]], [[0, -10], [0, 10]]]
    assert sorted(round(counts.ratio(), 2) for _, counts in lines) == [0.1, 0.3]


def test_a_line_stays_whole_without_a_junction_or_without_a_change():
    assert len(cut([counted(ROAD_THEN_RIVER, 0.3, 0.1)], 1)) == 1
    side = counted([[0, 0], [10, -10], [20, -20]], 0, 0)
    assert len(cut([counted(ROAD_THEN_RIVER, 0.3, 0.25), side], 1)) == 2
