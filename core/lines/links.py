"""The ways in which two ends of barrier can meet: in line, round a bend or at a corner."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry.paths import cross, dot, norm, path_length, points_at, subpath, unit
from ..progress import SILENT
from .evidence import LENGTH_COST, profile
from .fitting import ROUGH, polish
from .index import StepIndex

# In step scales: the furthest an end is carried on, and the most that is cut from one.
REACH, CUT = 2.5, 1.5
# Ends that point the same way to within about 35 degrees meet without a corner.
STRAIGHT = 0.82
# In step scales, the longest bridge, and the cosine of the most that it may turn.
BRIDGE, _AIMED = 9.0, 0.5
# Log odds: a link is refused below the first, and a bend must beat a corner by the second.
_REFUSED, _BEND_COST = -4.0, 6.0
# Log odds that a link must earn, beyond the cost of its length, when the ends do not suggest it.
_GUESS_COST = 2.0
# With fewer expected crossings than this at a station, animals did not come up to the link.
_FEW_CROSSINGS = 0.1
# In step scales.
_LONGEST_UNVISITED = 3.2


class Link(NamedTuple):
    """Cut `cuts` off the two ends and run through `middle`. The cheapest links are made first."""

    cost: float
    cuts: tuple[float, float]
    middle: np.ndarray


def link_between(
    index: StepIndex, first: np.ndarray, second: np.ndarray, ratio: float
) -> Link | None:
    """The way, if any, in which the last vertices of two paths can meet."""
    scale = index.scale
    room = min(min(path_length(first), path_length(second)) / 2.5, (CUT + 0.5) * scale)
    gap = float(norm(second[-1] - first[-1]))
    # Two long lines that aim at each other are joined across ground where few animals went.
    aimed = dot(heading(first, scale), -heading(second, scale)) > _AIMED
    bridge = aimed and gap < min(path_length(first), path_length(second)) / 4
    plain = _in_line(first, second, scale) or _corner(first, second, scale)
    options = []
    if plain is not None and max(plain.cuts) <= room:
        # Chords cut corners, so a corner seems to leak even in a wall.
        leaky = max(ratio, 0.5) if plain.cost >= 2 * REACH else ratio
        odds = link_odds(index, _course(first, second, plain), leaky)
        ends = first, second
        if odds is not None and all(_survives(index, *end) for end in zip(ends, plain.cuts)):
            options.append((odds + _BEND_COST, plain))
    bend = _bend(index, first, second, min(room, 0.5 * scale), ratio)
    if bend is not None:
        course = _course(first, second, bend)
        odds = link_odds(index, course, ratio)
        # A bend where no corner would fit is a guess, unless the steps bear it out.
        if odds is not None and (plain is not None or bridge or _borne_out(index, course, odds)):
            options.append((odds, bend))
    return max(options, key=lambda option: option[0])[1] if options else None


def link_odds(index: StepIndex, link: np.ndarray, ratio: float) -> float | None:
    """The log odds that a link is barrier, or None when any part is open or long unvisited.

    Near ends chords slip past, so it may leak more than the lines it joins.
    """
    if path_length(link) < 0.3 * index.scale:
        return 0.0
    counts = profile(index, link)
    odds = counts.odds(float(np.clip(ratio, 0.15, 0.6)))
    odds += counts.unvisited(_FEW_CROSSINGS) * _REFUSED / _LONGEST_UNVISITED
    total = np.cumsum(np.append(0, odds))
    worst = (total - np.maximum.accumulate(total)).min()
    return float(total[-1]) if worst > _REFUSED else None


def heading(path: np.ndarray, scale: float) -> np.ndarray:
    """The direction in which a path leaves its last vertex."""
    back = points_at(path, np.array([max(path_length(path) - 1.5 * scale, 0)]))[0]
    return unit(path[-1] - back)


def carried(path: np.ndarray, cut: float, to: np.ndarray | None = None) -> np.ndarray:
    """The path with `cut` taken off its end, then carried on through some points."""
    if cut > 0:
        path = subpath(path, 0, max(path_length(path) - cut, 0))
    if to is None:
        return path
    to = np.atleast_2d(to)
    return np.vstack([path if norm(path[-1] - to[0]) > 1e-6 else path[:-1], to])


def _borne_out(index: StepIndex, link: np.ndarray, odds: float) -> bool:
    """Whether a link pays for its length, with animals all along it and not only at its ends."""
    counts = profile(index, link)
    visited = counts.unvisited(_FEW_CROSSINGS).sum() < 1
    return bool(visited and odds > _GUESS_COST + LENGTH_COST * counts.length)


def _survives(index: StepIndex, path: np.ndarray, cut: float) -> bool:
    """False for a short piece whose evidence lies in the part that would be cut off."""
    if cut < 0.6 * index.scale or path_length(path) > 3 * REACH * index.scale:
        return True
    return profile(index, carried(path, cut)).evidence() > -_REFUSED


def _course(first: np.ndarray, second: np.ndarray, link: Link) -> np.ndarray:
    stubs = carried(first, link.cuts[0])[-1], carried(second, link.cuts[1])[-1]
    return np.vstack([stubs[0], link.middle, stubs[1]])


def _in_line(first: np.ndarray, second: np.ndarray, scale: float) -> Link | None:
    u, v = heading(first, scale), heading(second, scale)
    axis, between = unit(u - v), second[-1] - first[-1]
    ahead, aside = float(dot(between, axis)), abs(float(cross(axis, between)))
    if dot(u, -v) < STRAIGHT or aside > 0.8 * scale + 0.3 * ahead or ahead > 1.5 * REACH * scale:
        return None
    # Cut back enough to turn a sideways jog into a gentle bend.
    cut = max(0.0, min(2 * aside + 0.2 * scale, scale) - ahead / 2)
    middle = (carried(first, cut)[-1:] + carried(second, cut)[-1:]) / 2
    return Link(abs(ahead) / scale, (cut, cut), middle)


def _corner(first: np.ndarray, second: np.ndarray, scale: float) -> Link | None:
    u, v = heading(first, scale), heading(second, scale)
    if abs(cross(u, v)) < 0.4:
        return None
    between = second[-1] - first[-1]
    reach = np.array([cross(between, v), cross(between, u)]) / cross(u, v)
    if reach.max() > REACH * scale:
        return None
    cuts = (max(0.3 * scale - reach[0], 0), max(0.3 * scale - reach[1], 0))
    return Link(2 * REACH + np.abs(reach).sum() / scale, cuts, first[-1:] + reach[0] * u)


def _bend(
    index: StepIndex, first: np.ndarray, second: np.ndarray, cut: float, ratio: float
) -> Link | None:
    """A cubic curve that leaves each end in its own direction, then fitted to the steps."""
    first, second = carried(first, cut), carried(second, cut)
    u, v = heading(first, index.scale), heading(second, index.scale)
    chord = float(norm(second[-1] - first[-1]))
    way = unit(second[-1] - first[-1])
    if chord < index.scale or min(dot(u, way), -dot(v, way)) < 0.1:
        return None
    # These handles make the curve a circular arc where the ends allow one.
    handle = 2 * chord / (3 * (1 + dot(u - v, way) / 2))
    t = np.linspace(0, 1, 13)[:, None]
    curve = (1 - t) ** 2 * ((1 + 2 * t) * first[-1] + 3 * t * handle * u)
    curve += t**2 * ((3 - 2 * t) * second[-1] + 3 * (1 - t) * handle * v)
    middle = polish(index, curve, ratio, ROUGH._replace(edge=0.5), SILENT)[1:-1]
    turned = bool(dot(u, -v) < STRAIGHT)
    return Link(2 * REACH * turned + chord / index.scale, (cut, cut), middle)
