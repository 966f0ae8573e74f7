"""The counts from which blank settings are chosen."""

from collections import Counter

import numpy as np
import pytest

from trackbarriers.core.geometry.cells import key_cells
from trackbarriers.core.paper.cells import tally
from trackbarriers.core.progress import SILENT


@pytest.mark.parametrize("spread", [50, 10**6])
def test_a_tally_counts_each_point_once_in_its_own_cell(spread):
    xy = np.random.default_rng(0).integers(-spread, spread, (70_000, 2))
    counted = tally(xy.astype(float), 10.0, SILENT)
    found = zip(map(tuple, key_cells(counted.keys).tolist()), counted.counts.tolist())
    assert list(found) == sorted(Counter((x // 10, y // 10) for x, y in xy.tolist()).items())
