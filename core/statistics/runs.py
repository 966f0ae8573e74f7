"""The runs in a sequence that score best, where a run may drift between neighbouring states."""

from __future__ import annotations

import numpy as np


def best_runs(
    score: np.ndarray, opening: np.ndarray, drift: float
) -> tuple[np.ndarray, np.ndarray]:
    """Viterbi's algorithm on scores of shape (positions, sequences, states).

    Outside a run a position scores 0. Each run costs its sequence's `opening`, and each move to
    the next state costs `drift`. For each position it returns the net score of its run and its
    state, or 0 and -1 outside the runs.

    >>> score = np.array([-1.0, 2, 2, -9, 1]).reshape(5, 1, 1)
    >>> best_runs(score, np.array([3.0]), 1.0)[0].ravel().tolist()
    [0.0, 1.0, 1.0, 0.0, 0.0]
    """
    positions, sequences, states = score.shape
    # How each state was reached: from the state below, the same or the one above, or by opening.
    came = np.empty(score.shape, np.int8)
    best, ends_in = np.zeros((positions + 1, sequences)), np.empty((positions, sequences), int)
    total = np.full((sequences, states + 2), -np.inf)
    for at in range(positions):
        reached, came[at] = total[:, 1:-1].copy(), 0
        opened = (best[at] - opening)[:, None]
        for move, way in ((-1, total[:, :-2] - drift), (1, total[:, 2:] - drift), (2, opened)):
            came[at][way > reached] = move
            np.maximum(reached, way, out=reached)
        total[:, 1:-1] = reached = reached + score[at]
        best[at + 1] = np.maximum(best[at], reached.max(axis=1))
        ends_in[at] = np.where(best[at + 1] > best[at], reached.argmax(axis=1), -1)

    every, state = np.arange(sequences), np.full(sequences, -1)
    path, net = np.empty((positions, sequences), int), np.zeros((positions, sequences))
    opens, closing = np.zeros((positions, sequences), bool), np.zeros(sequences)
    for at in reversed(range(positions)):
        closing = np.where(state < 0, best[at + 1], closing)
        path[at] = state = np.where(state < 0, ends_in[at], state)
        move = came[at, every, state]
        net[at], opens[at] = closing, move == 2
        state = np.where((state < 0) | opens[at], -1, state + move)
    first = np.maximum.accumulate(np.where(opens & (path >= 0), np.arange(positions)[:, None], 0))
    return np.where(path >= 0, net - best[first, every], 0.0), path
