"""Which pieces support each other."""

import numpy as np
import pytest

from trackbarriers.core.detect.grouping import joint_strengths
from trackbarriers.core.geometry.paths import resample
from trackbarriers.core.lines.joining import Ridge


def piece(*corners):
    path = resample(np.array(corners, float), 1)
    return Ridge(path, np.ones(len(path)))


def test_the_sides_of_a_pasture_add_up_across_its_corners():
    sides = [piece([4, 0], [36, 0]), piece([40, 4], [40, 36]), piece([36, 40], [4, 40])]
    together = joint_strengths(sides, [15, 15, 15])
    assert len(set(together)) == 1 and 30 < together[0] < 45


@pytest.mark.parametrize(
    ("other", "strength"),
    [
        (piece([160, 0], [200, 0]), 20),
        (piece([50, 0], [50, 40]), 20),
        (piece([70, 5], [30, 5]), 20),
        (piece([105, 0], [110, 0]), 1),
    ],
    ids=["far away", "into its side", "alongside", "a scrap"],
)
def test_what_is_no_part_of_a_sure_line_gains_nothing_from_it(other, strength):
    both = joint_strengths([piece([0, 0], [100, 0]), other], [500, strength])
    assert both.tolist() == [500, strength]
