"""Approaches: the steps that crossed a line, or would have if they had gone the opposite way."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.paths import dot, norm
from ...geometry.segments import Crossings
from ...messages import InputError, tr
from ...progress import Progress
from ...steps import Steps
from ..network import PARALLEL, TOGETHER, Network
from .model import RESISTANCES, crossing_odds, detour_chance
from .movement import Movement, StepScales

_BATCH = 10_000
# Another line must lie at least this many of the step's own scales beyond either end.
_CLEARANCE = 0.5
# A step more likely than this to have gone round the end of a line says nothing about the line.
_DETOUR = 0.02
# The share of approaches that a fix more than three errors astray turns into crossings.
_ASTRAY = 0.0005
# The shortest way round is sought among this many of the nearest ends.
_TIPS = 4


class Approaches(NamedTuple):
    """One entry per approach and line; a step that meets lines lying together has several.

    step, path, along  the step, and the place where it or its reverse meets the line
    from_left          the side it starts on
    crossed            whether the step itself crossed, and not its reverse
    joint              whether a line beside this one shares the credit
    leak               the chance that it would seem to cross even a wall
    direct, bounced    the tables of `model.crossing_odds`
    """

    step: np.ndarray
    path: np.ndarray
    along: np.ndarray
    from_left: np.ndarray
    crossed: np.ndarray
    joint: np.ndarray
    leak: np.ndarray
    direct: np.ndarray
    bounced: np.ndarray

    def take(self, keep: np.ndarray) -> Approaches:
        return Approaches(*(column[keep] for column in self))


def join_approaches(parts: Sequence[Approaches]) -> Approaches:
    return Approaches(*(np.concatenate(column) for column in zip(*parts)))


def margin_for(error: float, width: float = 0.0) -> float:
    """How close to a line a fix can be and still be on the other side of it."""
    if not (0 <= error < np.inf and 0 <= width < np.inf):
        raise InputError(tr("GPS_ERROR and BARRIER_WIDTH must be 0 or more metres."))
    return 3 * error + width / 2


def find_approaches(
    network: Network,
    movement: Movement,
    steps: Steps,
    margin: float,
    progress: Progress,
    trodden: float = 0.0,
) -> tuple[Approaches, Crossings]:
    """The approaches that can be judged, and every crossing whether it can be judged or not.

    Each rule for leaving a step out treats the step and its reverse alike, so none of them
    shifts the odds between the two. `trodden` is the metres of open ground that were cut out with
    a wide barrier, and so add to its resistance.
    """
    approaches, crossings = [], []
    for first in range(0, max(len(steps), 1), _BATCH):
        progress(first / max(len(steps), 1))
        start, end = steps.start[first : first + _BATCH], steps.end[first : first + _BATCH]
        forward, reverse = network.crossings(start, end), network.crossings(start, 2 * start - end)
        met = Crossings(*(np.concatenate(pair) for pair in zip(forward, reverse)))
        crossed = np.arange(len(met.step)) < len(forward.step)
        one_way = np.setxor1d(forward.step, reverse.step)
        for points in (start, end, 2 * start - end):
            one_way = one_way[network.distance(points[one_way], margin) > margin]
        clear = np.isin(met.step, one_way)
        met = take_crossings(met._replace(step=met.step + first), clear)
        approaches.append(_judge(network, movement, steps, met, crossed[clear], margin, trodden))
        crossings.append(forward._replace(step=forward.step + first))
    return join_approaches(approaches), Crossings(*map(np.concatenate, zip(*crossings)))


def take_crossings(met: Crossings, keep: np.ndarray) -> Crossings:
    return Crossings(*(column[keep] for column in met))


def _judge(
    network: Network,
    movement: Movement,
    steps: Steps,
    met: Crossings,
    crossed: np.ndarray,
    margin: float,
    trodden: float,
) -> Approaches:
    index, first, owner = np.unique(met.step, return_index=True, return_inverse=True)
    start = steps.start[index]
    move = (steps.end[index] - start) * np.where(crossed[first], 1, -1)[:, None]
    normals = network.normals(met)
    normal = normals[first] * np.where(dot(normals[first], move) < 0, -1, 1)[:, None]
    across, share = dot(normal, move), met.on_step[first]
    scales = movement.scales(index, normal)

    beyond = (met.on_step - share[owner]) * across[owner]
    apart = (beyond > max(TOGETHER * network.scale, 2 * margin)) | (
        np.abs(dot(normals, normal[owner])) < PARALLEL
    )
    usable = np.bincount(owner, apart) == 0
    usable &= across <= movement.longest(index, normal)
    outward = normal * (_CLEARANCE * scales.mean(scales.deviation))[:, None]
    usable &= ~network.blocked(start + move, start + move + outward)
    usable &= ~network.blocked(start - move, start - move - outward)
    detour = _round_an_end(network, start, move, share, scales)
    usable &= detour <= _DETOUR

    before, resistances = (share * across)[usable], RESISTANCES * network.scale + trodden
    direct, bounced = crossing_odds(before, across[usable], scales.of(usable), resistances)
    joint = np.bincount(owner, beyond > network.scale / 1000) > 0
    keep = usable[owner]
    met, owner = take_crossings(met, keep), owner[keep]
    odds = (np.cumsum(usable) - 1)[owner]
    path, along = (
        network.segments.path[met.segment],
        network.segments.along(met.segment, met.on_segment),
    )
    return Approaches(
        met.step,
        path,
        along,
        met.from_left,
        crossed[keep],
        joint[owner],
        detour[owner] + _ASTRAY,
        direct[odds],
        bounced[odds],
    )


def _round_an_end(
    network: Network, start: np.ndarray, move: np.ndarray, share: np.ndarray, scales: StepScales
) -> np.ndarray:
    if not network.free_ends.n or not len(start):
        return np.zeros(len(start))
    count = min(_TIPS, network.free_ends.n)
    nearest = network.free_ends.query(start + share[:, None] * move, count)[1]
    tips = network.free_ends.data[nearest.reshape(-1, count).T]
    detour = (norm(tips - start) + norm(start + move - tips)).min(axis=0)
    return detour_chance(norm(move), detour, scales)
