"""Pieces that are joined end to end, put in order from one junction or free end to the next."""

from __future__ import annotations

import numpy as np


def chains(nodes: np.ndarray) -> list[np.ndarray]:
    """The chains of the pieces whose (start, end) `nodes` are given, one row for each piece.

    A chain runs on through each node where just two ends meet. It is given as the ends at which
    its pieces are entered: 2k for the start of piece k, and 2k + 1 for its end.
    """
    ends = nodes.ravel()
    order = np.argsort(ends, kind="stable")
    one, other = order[np.bincount(ends)[ends[order]] == 2].reshape(-1, 2).T
    partner = np.full(len(ends), -1)
    partner[one], partner[other] = other, one
    onward, visited, found = partner.tolist(), [False] * len(nodes), []
    for end in np.argsort(partner >= 0, kind="stable").tolist():
        entered = []
        while end >= 0 and not visited[end // 2]:
            visited[end // 2] = True
            entered.append(end)
            end = onward[end ^ 1]
        if entered:
            found.append(np.array(entered))
    return found
