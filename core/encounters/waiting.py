"""How long animals take to get across, and what the same tracks would do on open ground."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..movement.moving import moved_tracks, random_moves
from ..progress import Progress
from ..statistics.survival import median_waits
from ..steps import Steps, travel_scale
from ..tracks import Tracks
from .barriers import Barriers, pair_keys
from .events import ALTERED, UNKNOWN, Events, class_counts
from .rows import Rows
from .rules import find_events
from .sampling import sample_of
from .settings import HOUR, Settings

# Moved copies of the tracks hold about this many fixes in all, and are no more than this many.
_FIXES, _COPIES = 150_000, 8
# With fewer waits or encounters than this on open ground, a row takes the figure of its group.
_FEWEST = 20


class Waits(NamedTuple):
    """Each from an animal's first encounter at a row, until it got across that barrier anywhere.

    A wait that is not `ended` lasted until the animal's last fix, or the end of the period.
    """

    row: np.ndarray
    hours: np.ndarray
    ended: np.ndarray


class OpenGround(NamedTuple):
    """The classes of each row as (rows, classes), and the waits, of the tracks moved at random."""

    counts: np.ndarray
    waits: Waits


def find_waits(tracks: Tracks, events: Events, barriers: Barriers, row: np.ndarray) -> Waits:
    """`row` is that of each encounter. An animal's next wait starts once it has got across."""
    piece = tracks.pieces()[events.first]
    pair = pair_keys(piece, barriers.chain[events.path])
    order = np.argsort(pair, kind="stable")
    events, piece, row, pair = events.take(order), piece[order], row[order], pair[order]
    across = events.across
    closes = across | np.append(pair[1:] != pair[:-1], True)[: len(pair)]
    attempt = np.cumsum(closes) - closes
    first = np.unique(pair_keys(attempt, row), return_index=True)[1]
    last = np.flatnonzero(closes)[attempt[first]]
    final_fix = np.searchsorted(tracks.pieces(), piece[first], "right") - 1
    until = tracks.time[np.where(across[last], events.exit[last], final_fix)]
    return Waits(row[first], (until - tracks.time[events.first[first]]) / HOUR, across[last])


def open_ground(
    tracks: Tracks,
    steps: Steps,
    barriers: Barriers,
    reach: np.ndarray,
    rows: Rows,
    settings: Settings,
    progress: Progress,
) -> OpenGround:
    some, steps = sample_of(tracks, steps)
    kinds, where, waits = [np.zeros(0, int)], [np.zeros(0, int)], [_no_waits()]
    copies = int(np.clip(_FIXES // len(some), 1, _COPIES)) * bool(travel_scale(steps))
    moves = random_moves(steps, travel_scale(steps) or 1.0, progress.still())
    for copy in range(copies):
        moved, moved_steps = moved_tracks(some, steps, moves, copy + 1)
        phase = progress.part(copy / copies, (copy + 1) / copies)
        events = find_events(moved, moved_steps, barriers, reach, settings, phase)
        row = rows.at(events.path, events.along, some.row[moved.row[events.first]])
        kinds.append(events.kind)
        where.append(row)
        waits.append(find_waits(moved, events, barriers, row))
    counts = class_counts(np.concatenate(kinds), np.concatenate(where), len(rows))
    return OpenGround(counts, Waits(*map(np.concatenate, zip(*waits))))


def delay_fields(
    waits: Waits, counts: np.ndarray, usual: OpenGround, rows: Rows
) -> dict[str, np.ndarray]:
    """The median waits and the shares of altered encounters: real, and on open ground.

    `counts` are the classes of each row. A wait is blank unless half of the animals got across.
    """
    groups = len(rows.labels)
    group = rows.per_group(np.arange(groups))
    wait = np.where(
        np.bincount(usual.waits.row, minlength=len(rows)) >= _FEWEST,
        median_waits(*usual.waits, len(rows)),
        group_waits(usual.waits, groups)[group],
    )
    enough = usual.counts[:, :UNKNOWN].sum(axis=1, keepdims=True) >= _FEWEST
    classes = np.where(enough, usual.counts, group_counts(usual.counts, groups)[group])
    met = counts.any(axis=1)
    return {
        "wait_h": median_waits(*waits, len(rows)),
        "wait_exp": np.where(met, wait, np.nan),
        "altered": altered_share(counts),
        "alter_exp": np.where(met, altered_share(classes), np.nan),
    }


def group_waits(waits: Waits, groups: int) -> np.ndarray:
    """The median wait of each group, at all stretches together."""
    return median_waits(waits.row % groups, waits.hours, waits.ended, groups)


def group_counts(counts: np.ndarray, groups: int) -> np.ndarray:
    return counts.reshape(-1, groups, counts.shape[1]).sum(axis=0)


def altered_share(counts: np.ndarray) -> np.ndarray:
    """Of the encounters whose class is known."""
    known = counts[:, :UNKNOWN].sum(axis=1)
    return counts[:, ALTERED].sum(axis=1) / np.where(known > 0, known, np.nan)


def _no_waits() -> Waits:
    return Waits(np.zeros(0, int), np.zeros(0), np.zeros(0, bool))
