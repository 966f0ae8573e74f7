"""Puts fixes in order and drops duplicates, with the same result whatever order they came in."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.projection import Ground, distances
from ...progress import Progress
from ...tracks import Tracks

# Sorting is done in pieces of about this many fixes, so that it can be cancelled between them.
PIECE = 500_000


def sort_order(animal: np.ndarray, time: np.ndarray, progress: Progress) -> np.ndarray | None:
    """The indices that sort fixes by animal, then time; None if they are sorted."""
    if _is_sorted(animal, time):
        return None
    if animal.max() < 2**16:  # Most files have each animal's rows in order, which is quick to use.
        order = np.argsort(animal.astype(np.uint16), kind="stable")
        progress(0)
        if _is_sorted(animal[order], time[order]):
            return order
    # The key never falls as (animal, time) rises, so cutting at its quantiles keeps the order.
    progress(0)
    key = animal + (time - time.min()) / (2 * np.ptp(time) + 1)
    cuts = np.sort(key[:: PIECE // 200])[200::200]
    piece = np.empty(len(key), np.int16)
    for batch in progress.part(0, 0.2).batches(len(key), PIECE):
        piece[batch] = np.searchsorted(cuts, key[batch])
    order = np.argsort(piece, kind="stable")
    for number, rows in enumerate(np.split(order, np.cumsum(np.bincount(piece))[:-1])):
        progress(0.3 + 0.7 * number / (len(cuts) + 1))
        rows[:] = rows[np.lexsort((time[rows], animal[rows]))]
    return order


def _is_sorted(animal: np.ndarray, time: np.ndarray) -> bool:
    is_next = (animal[1:] > animal[:-1]) | ((animal[1:] == animal[:-1]) & (time[1:] >= time[:-1]))
    return bool(is_next.all())


def find_duplicates(
    tracks: Tracks, ground: Ground, attributes: Sequence[np.ndarray], progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Which sorted fixes to drop, and how far each of them lies from the one that is kept.

    Of an animal's fixes at one time, the one nearest to the fixes before and after is kept. Ties
    go by the coordinates and then by the `attributes`, which are indexed by `row`.
    """
    xy, time, animal, row = tracks.xy, tracks.time, tracks.animal, tracks.row
    repeats = np.r_[False, (animal[1:] == animal[:-1]) & (time[1:] == time[:-1])]
    drop, apart = np.zeros(len(time), bool), [np.empty(0)]
    if not repeats.any():
        return drop, apart[0]
    starts = np.flatnonzero(~repeats)
    sizes = np.diff(np.r_[starts, len(time)])
    progress(0)
    # The middle of each time's bounding box does not depend on the order of its fixes.
    middle = np.minimum.reduceat(xy, starts) / 2
    progress(0.1)
    middle += np.maximum.reduceat(xy, starts) / 2
    crowded = np.flatnonzero(sizes > 1)
    for batch in progress.part(0.2, 1).batches(len(crowded), PIECE // 5):
        groups = crowded[batch]
        group = np.repeat(groups, sizes[groups])
        leaders = np.cumsum(sizes[groups]) - sizes[groups]
        fixes = starts[group] + np.arange(len(group)) - np.repeat(leaders, sizes[groups])
        detour, points = np.zeros(len(fixes)), ground.points(xy[fixes])
        for side in (-1, 1):
            beside = np.clip(group + side, 0, len(starts) - 1)
            is_own = (beside != group) & (animal[starts[beside]] == animal[fixes])
            detour += is_own * distances(points, ground.points(middle[beside]))
        ties = [_sortable(values[row[fixes]]) for values in attributes]
        fixes = fixes[np.lexsort((*ties, xy[fixes, 1], xy[fixes, 0], detour, group))]
        kept = np.repeat(fixes[leaders], sizes[groups])
        drop[fixes] = fixes != kept
        apart.append(distances(ground.points(xy[fixes]), ground.points(xy[kept]))[fixes != kept])
    return drop, np.concatenate(apart)


def _sortable(values: np.ndarray) -> np.ndarray:
    """Values in a form that sorts, with blanks last so that the fuller row is kept."""
    if values.dtype != object:
        return np.ma.filled(values.astype(float), np.nan)
    texts = values.tolist()
    rank = {text: place for place, text in enumerate(sorted(set(texts) - {None}))}
    return np.array([rank.get(text, len(rank)) for text in texts])
