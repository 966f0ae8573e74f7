"""Groups of items that are linked in pairs: cells that touch, or lines that meet."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components


def linked_groups(first: np.ndarray, second: np.ndarray, count: int) -> np.ndarray:
    """A label for each of `count` items, shared by those that the pairs link together."""
    links = coo_matrix((np.ones(len(first)), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1]
