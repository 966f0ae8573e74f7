"""Follows the ridges of the network's log odds, always at the finest level that is sure of them."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.paths import distances_along, norm, resample
from ..lines.joining import Ridge
from ..progress import Progress
from .views import BarrierOdds

# Log odds of near: a ridge starts above the first, goes on above the second, and is sure above the
# third. It is lost where the log odds of on fall below the fourth.
_START, _GO_ON, _SURE, _LOST = 1.5, 0.0, 5.0, -1.2
# A ridge is followed on for as long as its log odds of near are, on the whole, above this.
_FOLLOW = 1.25
# The log odds by which a level must beat the next finer one.
_COARSER = 0.35
# Near means less in larger cells, so a ridge needs this much more at each level above its first.
_VAGUER = 0.4
# What shows only more levels than this above the first is another ridge, and must pass by itself.
_RANGE = 3
# In cells: the length of a move, and how close to another ridge a ridge ends.
_MOVE, _MEETING = 1.5, 1.8
# A ridge is carried straight on for this many moves, in case it shows again.
_COASTING = 3
_TURNS = np.radians(np.arange(-80, 81, 8))
# The log odds paid for a turn of one radian.
_STIFFNESS = 0.8


class _Claimed:
    """The vertices of the ridges so far."""

    def __init__(self, ridges: list[Ridge]) -> None:
        self._xy = np.vstack([np.empty((0, 2)), *(ridge.path for ridge in ridges)])
        self._cell = np.concatenate([*(ridge.cell for ridge in ridges), [0.0]])
        self._tree = cKDTree(self._xy)

    def meeting(self, xy: np.ndarray, cell: float) -> np.ndarray | None:
        distance, vertex = self._tree.query(xy)
        return self._xy[vertex] if distance < _MEETING * max(cell, self._cell[vertex]) else None


def ridges(sight: BarrierOdds, progress: Progress) -> list[Ridge]:
    """All ridges, the surest first. One that runs into another ends on one of its vertices."""
    starts, levels = _starts(sight)
    untried, tree = np.ones(len(starts), bool), cKDTree(starts)
    found: list[Ridge] = []
    claimed = _Claimed(found)
    for number in range(len(starts)):
        if not untried[number]:
            continue
        progress(1 - untried.mean())
        ridge = _through(sight, starts[number], levels[number], claimed, progress.still())
        reach = 2 * max(ridge.cell.max(), sight.cells[levels[untried].max()])
        for xy, cell, near in zip(*ridge, tree.query_ball_point(ridge.path, reach)):
            close = norm(starts[near] - xy) < 2 * np.maximum(cell, sight.cells[levels[near]])
            untried[np.array(near, int)[close]] = False
        if len(ridge.path) > 3:
            found.append(ridge)
            claimed = _Claimed(found)
    return found


def strength(sight: BarrierOdds, path: np.ndarray) -> float:
    """The log odds above _START, summed cell by cell along a line, at the level with most."""
    places = [resample(path, cell) for cell in sight.cells]
    level = np.repeat(np.arange(len(places)), [len(each) for each in places])
    above = np.maximum(sight.odds(np.vstack(places), level)[:, 1] - _START, 0)
    means = np.bincount(level, above) / np.bincount(level)
    return float(np.max(means * distances_along(path)[-1] / sight.cells))


def _merit(near: np.ndarray, level: np.ndarray) -> np.ndarray:
    return np.minimum(near, _SURE) - _COARSER * level


def _starts(sight: BarrierOdds) -> tuple[np.ndarray, np.ndarray]:
    """Places to start a ridge from and their levels, the best first."""
    rows = [np.empty((0, 5))]
    for level in range(len(sight.cells)):
        xy = sight.likely_cells(level, 0)
        odds = sight.odds(xy, level)
        rows.append(np.column_stack([xy, odds, np.full(len(xy), level)]))
    table = np.vstack(rows)
    table = table[(table[:, 2] > 0) & (table[:, 3] > _START)]
    table = table[np.lexsort((-table[:, 2], -_merit(table[:, 3], table[:, 4])))]
    return table[:, :2], table[:, 4].astype(int)


def _through(
    sight: BarrierOdds, start: np.ndarray, level: int, claimed: _Claimed, progress: Progress
) -> Ridge:
    """The ridge that runs both ways from a place."""
    cell = sight.cells[level]
    angles = sight.angle + np.arange(24) * np.pi / 24
    ways = np.column_stack([np.cos(angles), np.sin(angles)]) * 2 * cell
    angle = angles[
        (sight.odds(start + ways, level) + sight.odds(start - ways, level))[:, 0].argmax()
    ]
    path, cells = [start], [cell]
    for heading in (angle, angle + np.pi):
        _extend(sight, path, cells, heading, level, claimed, progress)
        if len(path) > 1 and path[-1] is path[0]:
            break
        path.reverse()
        cells.reverse()
    return Ridge(np.array(path), np.array(cells))


def _extend(
    sight: BarrierOdds,
    path: list[np.ndarray],
    cells: list[float],
    heading: float,
    level: int,
    claimed: _Claimed,
    progress: Progress,
) -> None:
    """Add vertices until the ridge fades, meets another or closes on itself.

    One that fades is cut back to where its log odds above _FOLLOW add up to most. A long
    weak tail does not count as a meeting either.
    """
    unsure, first, kept, gains = 0, level, len(path), [0.0]
    while unsure <= _COASTING:
        progress(0)
        turn, level, near = _best_move(sight, path[-1], heading, level, first)
        heading, cell = heading + turn, sight.cells[level]
        place = path[-1] + _MOVE * cell * np.array([np.cos(heading), np.sin(heading)])
        unsure = 0 if near > _GO_ON else unsure + 1
        met = claimed.meeting(place, cell)
        met = _own_vertex(path, cells, place, cell) if met is None else met
        if met is not None:
            if sum(gains) < np.cumsum(gains).max() - _COASTING * _START:
                break
            path.append(met)
            cells.append(cell)
            return
        path.append(place)
        cells.append(cell)
        gains.append(max(near, _GO_ON) - _FOLLOW)
    kept += int(np.cumsum(gains).argmax())
    del path[kept:], cells[kept:]


def _best_move(
    sight: BarrierOdds, xy: np.ndarray, heading: float, level: int, first: int
) -> tuple[float, int, float]:
    """The turn and the level of the next move, and the log odds of near there."""
    levels = np.arange(max(level - 2, 0), min(level + 3, first + _RANGE + 1, len(sight.cells)))
    ways = np.column_stack([np.cos(heading + _TURNS), np.sin(heading + _TURNS)])
    odds = sight.odds(xy + _MOVE * sight.cells[levels, None, None] * ways, levels[:, None])
    turn = (odds[..., 0] - _STIFFNESS * _TURNS**2).argmax(axis=1)
    on, near = odds[np.arange(len(levels)), turn].T
    vague = _VAGUER * np.maximum(levels - first, 0)
    merit = np.where((on > _LOST) & (near - vague > _GO_ON), _merit(near, levels), -np.inf)
    best = int(merit.argmax())
    if merit[best] == -np.inf:
        return 0.0, level, -np.inf
    return float(_TURNS[turn[best]]), int(levels[best]), float(near[best] - vague[best])


def _own_vertex(
    path: list[np.ndarray], cells: list[float], xy: np.ndarray, cell: float
) -> np.ndarray | None:
    """The earliest vertex of a ridge to which it has come round again, if any."""
    vertices, reach = np.concatenate(path).reshape(-1, 2), _MEETING * np.maximum(cells, cell)
    along = distances_along(vertices)
    again = np.flatnonzero((norm(vertices - xy) < reach) & (along[-1] - along > 2 * reach))
    return path[again[0]] if len(again) else None
