"""From steps to significant lines: seed, grow, fit, cut at gaps, join and test."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..geometry.paths import (
    directions,
    dot,
    is_closed,
    norm,
    path_length,
    points_at,
    resample,
    subpath,
    unit,
)
from ..progress import Progress
from .evidence import Profile, profile
from .fitting import FINE, ROUGH, polish
from .growing import Allowed, Taken, grow
from .index import StepIndex
from .joining import Piece, join_ends, join_sides
from .links import STRAIGHT, heading
from .seeds import WEAKEST, find_seeds

# In step scales. Anything shorter is easily walked around, and easily faked by one favoured spot.
SHORTEST_PIECE, SHORTEST_LINE = 2.0, 2.5
# Log odds: what a piece needs to be kept for joining, and what each further piece of a line costs.
_PIECE_ODDS, _JOIN_COST = 6.0, 5.0
# What a piece needs when it hangs on the end of a line at an angle.
_HOOK_ODDS = 11.0
# How many independent lines the search can start in one occupied index cell.
_TRIALS_PER_CELL = 50
# A turn of more than about 65 degrees within two step scales is a corner.
_CORNER = 0.42


class Trace(NamedTuple):
    path: np.ndarray
    ratio: float
    sides: int
    p_value: float


def search_cost(index: StepIndex, share: float) -> float:
    """The log of the number of lines tried in a study of which this search is a `share`."""
    cells = max(np.minimum(index.counts / 10, 1).sum(), 1)
    return float(np.log(_TRIALS_PER_CELL * cells / share))


def trace(
    index: StepIndex,
    false_alarm: float,
    share: float,
    progress: Progress,
    allowed: Allowed | None = None,
) -> list[Trace]:
    """The lines whose p-value, which allows for the whole search, is at most `false_alarm`.

    `allowed` says, for an array of places, where lines may run.
    """
    pieces = _pieces(index, progress.part(0, 0.9), allowed)
    joined = join_ends(index, pieces, progress.part(0.9, 0.93))
    hooks = {id(part) for line in joined for part in _hooks(line, index.scale)}
    if hooks:
        pieces = [piece for piece in pieces if id(piece.parts[0]) not in hooks]
        joined = join_ends(index, pieces, progress.part(0.93, 0.95))
    kept, p_values = [], []
    for piece in joined:
        odds = sum(part.evidence() - _JOIN_COST for part in piece.parts) + _JOIN_COST
        # The floor keeps the value above zero, also in a shapefile or a spreadsheet.
        p_value = float(np.exp(np.clip(search_cost(index, share) - odds, np.log(1e-12), 0)))
        if p_value <= false_alarm and path_length(piece.path) >= SHORTEST_LINE * index.scale:
            kept.append(piece)
            p_values.append(p_value)
    return [
        Trace(piece.path, piece.ratio(), piece.sides(), p_value)
        for piece, p_value in zip(join_sides(index, kept, progress.part(0.95, 1)), p_values)
    ]


def _hooks(line: Piece, scale: float) -> Iterator[Profile]:
    """The weak pieces that turn off at the ends of a line, and would borrow its p-value."""
    if len(line.parts) == 1 or is_closed(line.path):
        return
    for part, inner in (line.parts[:2], line.parts[:-3:-1]):
        gaps = norm(inner.path[[0, -1]] - part.path.mean(axis=0))
        onward = heading(inner.path[:: -1 if gaps[0] < gaps[1] else 1], scale)
        turned = abs(dot(onward, unit(part.path[-1] - part.path[0]))) < STRAIGHT
        if turned and part.evidence() < _HOOK_ODDS:
            yield part


def _pieces(index: StepIndex, progress: Progress, allowed: Allowed | None) -> list[Piece]:
    seeds = find_seeds(index, progress.part(0, 0.3))
    untried = np.ones(len(seeds.xy), bool) if allowed is None else allowed(seeds.xy)
    found: list[Profile] = []
    taken = Taken([], index.scale)
    while untried.any():
        best = int(untried.argmax())
        untried[best] = False
        done = 1 - 0.7 * untried.mean()
        here = progress.part(done, done)
        seed = seeds.xy[best] + np.outer([-0.5, 0.5], seeds.heading[best]) * index.scale
        path = grow(index, seed, _working_ratio(seeds.ratio[best]), taken, allowed, here)
        new = _supported(index, path, seeds.ratio[best], taken, here)
        if new:
            found += new
            taken = Taken([part.path for part in found], index.scale)
            # A barrier makes seeds at every angle beside it.
            untried[untried] = ~taken.near(seeds.xy[untried])
        else:
            explored = Taken([path], index.scale)
            untried[untried] = ~explored.covers(seeds.xy[untried], seeds.heading[untried])
    return [Piece(part.path, (part,)) for part in found]


def _supported(
    index: StepIndex, path: np.ndarray, ratio: float, taken: Taken, progress: Progress
) -> list[Profile]:
    """Fit a roughly grown path to the steps, and return the parts of it that hold."""
    if path_length(path) < SHORTEST_PIECE * index.scale:
        return []
    parts = []
    for leg in _legs(polish(index, path, ratio, ROUGH, progress), index.scale):
        rough = profile(index, leg, progress)
        if rough.notch < -0.5 or rough.is_trail() or not rough.stretches(_working_ratio(ratio)):
            continue
        fine = profile(index, polish(index, leg, rough.ratio(), FINE, progress), progress)
        length = path_length(fine.path)
        stations = points_at(fine.path, (np.arange(len(fine.seen)) + 0.5) * length / len(fine.seen))
        blocked = taken.covers(stations, directions(stations))
        for start, end in fine.stretches(_working_ratio(fine.usual_ratio()), blocked):
            if (end - start) * fine.length >= SHORTEST_PIECE:
                part = profile(index, subpath(fine.path, start * length, end * length), progress)
                shaped = part.is_sharp(index.gps_error / index.scale) and not part.is_trail()
                if shaped and part.ratio() <= WEAKEST and part.evidence() >= _PIECE_ODDS:
                    parts.append(part)
    return parts


def _legs(path: np.ndarray, scale: float) -> list[np.ndarray]:
    """A path with its sharp bends cut out. Joining redraws them as corners or junctions."""
    dense = resample(path, scale / 4)
    tangent = directions(dense)
    sharpness = np.ones(len(dense))
    if len(dense) > 8:
        sharpness[4:-4] = dot(tangent[:-8], tangent[8:])
    smooth = np.concatenate([[False], sharpness > _CORNER, [False]])
    bounds = np.flatnonzero(smooth[1:] != smooth[:-1]).reshape(-1, 2)
    return [dense[start:end] for start, end in bounds if end - start > 4 * SHORTEST_PIECE]


def _working_ratio(ratio: float) -> float:
    return float(np.clip(ratio, 0.1, 0.5))
