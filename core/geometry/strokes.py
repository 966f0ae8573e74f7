"""Lines joined into strokes: each runs on round corners, through junctions and over short gaps."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from .chains import chains
from .paths import dot, heading, norm, unit

# The cosines of the sharpest turn in a junction or over a gap, and at a corner.
_STRAIGHT, _CORNER = 0.8, -0.9


def strokes(paths: Sequence[np.ndarray], touch: float, gap: float) -> list[np.ndarray]:
    """The paths joined end to end, each with the one that carries it on best.

    Ends within `touch` metres meet. Those within `gap` are joined if they face each other.

    >>> west, east = np.array([[0.0, 0], [5, 0]]), np.array([[9.0, 0], [6, 0]])
    >>> strokes([west, east], 0.1, 2)[0][:, 0].tolist()
    [0.0, 5.0, 6.0, 9.0]
    """
    ends = np.vstack([path[[0, -1]] for path in paths])
    outward = np.array([heading(way, gap / 2) for path in paths for way in (path[::-1], path)])
    one, other = cKDTree(ends).query_pairs(max(gap, touch), output_type="ndarray").T
    across = ends[other] - ends[one]
    meet, onward = norm(across) <= touch, -dot(outward[one], outward[other])
    meetings = np.bincount(np.concatenate([one[meet], other[meet]]), minlength=len(ends))
    corner = (meetings[one] == 1) & (meetings[other] == 1) & (onward > _CORNER)
    facing = np.minimum(dot(unit(across), outward[one]), -dot(unit(across), outward[other]))
    fits = np.where(meet, corner | (onward > _STRAIGHT), facing > _STRAIGHT)
    order = np.lexsort((np.where(meet, -onward, norm(across)), ~meet))

    node, joined = np.arange(len(ends)), np.zeros(len(ends), bool)
    for pair in np.column_stack([one, other])[order[fits[order]]]:
        if not joined[pair].any():
            node[pair], joined[pair] = pair[0], True
    found = []
    for entered in chains(node.reshape(-1, 2)):
        parts = [paths[end // 2][:: -1 if end % 2 else 1] for end in entered]
        found.append(np.vstack([*parts, parts[0][: int(joined[entered[0]])]]))
    return found
