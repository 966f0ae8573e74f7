"""Which side of each barrier an animal was on during a stay, and so whether it got across."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.cells import expand, key_cells
from ...geometry.paths import dot, norm
from ...geometry.segments import Crossings
from ...progress import Progress
from ...steps import Steps
from ..barriers import Barriers, pair_keys
from .stays import Stays

_BATCH = 20_000
# Lines that a step meets within this many metres are copies, such as the edge of two pastures.
_SAME_PLACE = 0.05


class Passes(NamedTuple):
    """One entry each time a step ends up across a barrier, in order of time.

    fix, time, xy  the fix that the step starts at, and when and where it meets the line
    path, along    that place on the line
    sense          +1 or -1, for the way it crosses the barrier
    heading        the unit vector across the line, the way it goes
    spot           a number shared by the passes of one step over copies of a line
    """

    fix: np.ndarray
    time: np.ndarray
    xy: np.ndarray
    path: np.ndarray
    along: np.ndarray
    sense: np.ndarray
    heading: np.ndarray
    spot: np.ndarray

    def take(self, keep: np.ndarray) -> Passes:
        return Passes(*(column[keep] for column in self))


class Sides(NamedTuple):
    """One entry for each stay and each barrier that one of its steps passes.

    changes    how often the animal surely changed side
    across     whether it went on, and did not just come back
    last_pass  an index into the passes
    """

    stay: np.ndarray
    chain: np.ndarray
    changes: np.ndarray
    across: np.ndarray
    last_pass: np.ndarray


def find_passes(steps: Steps, barriers: Barriers, progress: Progress) -> Passes:
    parts = []
    for some in progress.batches(len(steps), _BATCH):
        met = barriers.network.crossings(steps.start[some], steps.end[some])
        parts.append(met._replace(step=met.step + some.start))
    met = Crossings(*map(np.concatenate, zip(*parts)))
    crossing, path = steps[met.step], barriers.segments.path[met.segment]
    xy, normal = barriers.network.places(met.segment, met.on_segment), barriers.network.normals(met)
    new = np.ones(len(xy), bool)
    new[1:] = (np.diff(met.step) > 0) | (norm(np.diff(xy, axis=0)) > _SAME_PLACE)
    return Passes(
        fix=crossing.fix,
        time=crossing.time + met.on_step * crossing.duration,
        xy=xy,
        path=path,
        along=barriers.segments.along(met.segment, met.on_segment),
        sense=np.where(met.from_left, 1, -1) * barriers.sense[path],
        heading=normal * np.sign(dot(normal, crossing.end - crossing.start))[:, None],
        spot=np.cumsum(new),
    )


def stay_of_passes(
    stays: Stays, passes: Passes, chain: np.ndarray, progress: Progress
) -> np.ndarray:
    """The stay that each pass is part of, or -1. `chain` is the barrier of each pass.

    The step into or out of a stay counts only where it crosses the barrier that the stay is at.
    """
    ends = (passes.fix, passes.fix + 1)
    before, after = (stays.of_fix[end] for end in ends)
    stay = np.where(before == after, before, -1)
    for end in ends:
        stay = np.where((stay < 0) & stays.is_near(end, chain), stays.of_fix[end], stay)
    for end in ends:
        left = np.flatnonzero((stay < 0) & (stays.of_fix[end] >= 0))
        left = left[stays.leads_to(end[left], passes.xy[left], 0, progress)]
        stay[left] = stays.of_fix[end[left]]
    return stay


def follow_sides(stays: Stays, passes: Passes, chain: np.ndarray, stay: np.ndarray) -> Sides:
    """Sides are read only at fixes that are clear of the line, so GPS error crosses nothing."""
    own = np.flatnonzero(stay >= 0)
    keys, pair = np.unique(pair_keys(stay[own], chain[own]), return_inverse=True)
    visit, barrier = key_cells(keys).T
    entry = stays.entry[visit]
    sizes = stays.exit[visit] - entry + 1
    owner, rank = expand(sizes)
    arrival = (np.cumsum(sizes) - sizes - entry)[pair] + passes.fix[own] + 1
    side = np.cumsum(np.bincount(arrival, passes.sense[own], len(owner)))
    clear = ~stays.is_on_line(entry[owner] + rank, barrier[owner])
    owner, side = owner[clear], side[clear]
    change = np.diff(side) * (np.diff(owner) == 0)
    changes = np.bincount(owner[1:], np.abs(change), len(keys)).astype(int)
    net = np.bincount(owner[1:], change, len(keys))

    # In at one side of a paddock and out at another ends on the same side, but is no turning back.
    onward = np.hypot(*(np.bincount(pair, axis, len(keys)) for axis in passes.heading[own].T))
    last_pass = np.zeros(len(keys), int)
    np.maximum.at(last_pass, pair, own)
    return Sides(visit, barrier, changes, (net != 0) | ((changes > 0) & (onward > 1)), last_pass)
