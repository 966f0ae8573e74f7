import numpy as np
import pytest

from trackbarriers.core.geometry.paths import is_closed, path_length
from trackbarriers.core.geometry.strokes import strokes


@pytest.mark.parametrize(
    ("paths", "lengths"),
    [
        ([[(0, 0), (100, 0)], [(100, 70), (100, 0)]], [170]),
        ([[(0, 0), (100, 0)], [(100, 0), (100, 70)], [(200, 0), (100, 0)]], [70, 200]),
        ([[(0, 0), (100, 0)], [(115, 0), (200, 0)]], [200]),
        ([[(0, 0), (100, 0)], [(130, 0), (200, 0)]], [70, 100]),
        ([[(0, 0), (100, 0)], [(0, 10), (100, 10)]], [100, 100]),
    ],
    ids=["corner", "junction", "gate", "wide gap", "side by side"],
)
def test_which_lines_are_joined(paths, lengths):
    joined = strokes([np.array(path, float) for path in paths], 1, 20)
    assert sorted(map(path_length, joined)) == lengths


def test_a_paddock_is_closed_over_its_gate():
    [ring] = strokes([np.array([(55.0, 0), (99, 0), (99, 99), (0, 99), (0, 0), (45, 0)])], 1, 20)
    assert is_closed(ring) and path_length(ring) == 4 * 99
