"""Kulldorff's scan along the lines, and what it finds in the same tracks moved at random.

Real animals keep to trails, travel in herds and come back to the same spots, so their crossings
cluster on any line. Moved tracks do all that too. They are thinned to as few crossings as were
seen, by whole spells of time, so that a herd or a visit stays together.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri, xlogy

from ...geometry.cells import cell_keys
from ...geometry.paths import as_complex, as_xy, norm
from ...movement.frame import framed
from ...movement.herds import independence
from ...movement.moving import random_moves
from ...progress import Progress
from ...steps import Steps, usual_interval
from .passages import DOUBT, FLANK, WINDOWS, Course, Passages, Traffic, sum_within

# The tracks are moved this many times, and each move is thinned in this many ways.
MOVES, _THINNINGS = 39, 25
# A move with fewer passages than were seen has each counted up to this many times.
_MOST_REPEATS = 2.0
# A place is one that is used again and again. This many visits to a spot may be an accident.
_BY_ACCIDENT = 2.0
# A spell is this many fix intervals.
_SPELL = 12
# A passage is spread along the line as this many equal parts of a normal curve.
_PARTS = ndtri((np.arange(5) + 0.5) / 5)


class Record(NamedTuple):
    """What some tracks did at the lines. The `weight` of one animal's or herd's visit sums to 1."""

    passages: Passages
    weight: np.ndarray
    spell: np.ndarray
    traffic: Traffic

    def apart_from(self, course: Course, xy: np.ndarray, width: float) -> Record:
        """Without the passages that may have gone through an opening, or the traffic beside it."""
        keep = norm(self.passages.xy - xy) > width / 2 + self.passages.doubt
        away = norm(course.axis.points(self.traffic.place) - xy)
        return self.take(keep, away > width / 2 + DOUBT * course.scale)

    def take(self, keep: np.ndarray, traffic: np.ndarray) -> Record:
        passages, weight, spell = self.passages.take(keep), self.weight[keep], self.spell[keep]
        return Record(passages, weight, spell, self.traffic.take(traffic))


class Recorder:
    """Makes the record of a study's steps, as they are and moved."""

    def __init__(self, steps: Steps, course: Course, progress: Progress) -> None:
        self._steps, self._course = steps, course
        self._alone = independence(framed(steps), course.scale, progress)
        self._spell = ((steps.time - steps.time.min()) / usual_interval(steps) // _SPELL).astype(
            int
        )

    def real(self) -> tuple[Record, int]:
        """Also the number of passages that were left out, as they may have gone round an end."""
        return self._record(self._steps)

    def moved(self, progress: Progress) -> list[Record]:
        steps, records = self._steps, []
        moves = random_moves(steps, self._course.scale, progress.still())
        # A track is torn where it passes from one patch to another.
        stay = np.cumsum(np.diff(moves.patch, prepend=-1) != 0) + steps.animal
        for move in range(1, MOVES + 1):
            progress(move / MOVES)
            start, end = (
                as_xy(moves.moved(as_complex(xy), moves.patch, move))
                for xy in (steps.start, steps.end)
            )
            records.append(self._record(replace(steps, start=start, end=end, animal=stay))[0])
        return records

    def _record(self, steps: Steps) -> tuple[Record, int]:
        course = self._course
        passages, traffic = course.passages(steps), course.traffic(steps)
        through = course.to_free_end(passages.xy) > passages.doubt
        beside = course.to_free_end(course.axis.points(traffic.place)) > DOUBT * course.scale
        passages = passages.take(through)
        spell, animal = self._spell[passages.step], self._steps.animal[passages.step]
        visit = np.unique(cell_keys(np.column_stack([animal, spell])), return_inverse=True)[1]
        keys = cell_keys(np.column_stack([visit, passages.line]))
        _, visit, repeats = np.unique(keys, return_inverse=True, return_counts=True)
        weight = self._alone[passages.step] / repeats[visit]
        return Record(passages, weight, spell, traffic.take(beside)), int(np.sum(~through))


def centres_of(record: Record, scale: float) -> np.ndarray:
    """The places worth trying: those of the passages, to a quarter of a step scale."""
    place = record.passages.place
    return place[np.unique(np.round(4 * place / scale), return_index=True)[1]]


def traffic_share(traffic: Traffic, centres: np.ndarray, half: float, scale: float) -> np.ndarray:
    """Of the traffic on the flanks of each centre, the share within `half` metres of it."""
    inside, around = traffic.within(centres, half), traffic.within(centres, FLANK * scale)
    return (inside + traffic.least) / (around + traffic.least)


def own_scores(
    record: Record, centres: np.ndarray, scale: float, windows: np.ndarray
) -> np.ndarray:
    """Log likelihood ratios of more passages than on the flanks, as (windows, centres)."""
    ratio, visits = _scan(record, centres, scale, windows, record.weight[:, None])
    return np.where(visits > _BY_ACCIDENT + 1e-6, ratio, 0)[..., 0]


def best_by_chance(
    real: Record,
    moved: Sequence[Record],
    course: Course,
    progress: Progress,
    centres: np.ndarray | None = None,
) -> np.ndarray:
    """The best score in each thinned move: of a search, or of the narrowest window at `centres`."""
    lines = len(course.axis.paths)
    best: list[np.ndarray] = []
    seen = np.bincount(real.passages.line, real.weight, lines)
    # Unlike numpy's newer generators, this one promises the same numbers in every version.
    lots = np.random.RandomState(0)
    for record in moved:
        progress(len(best) / len(moved))
        made = np.bincount(record.passages.line, record.weight, lines) + 1e-9
        # A line that a move happens to miss must be made up for on the others.
        share = np.maximum(seen / made, seen.sum() / made.sum())[record.passages.line]
        spells, spell = np.unique(record.spell, return_inverse=True)
        kept = lots.random_sample((len(spells), _THINNINGS))[spell] < share[:, None]
        # About one passage stands for each visit, as it does at a line that is hard to cross.
        kept &= lots.random_sample(kept.shape) < record.weight[:, None]
        weights = kept * np.clip(share, 1, _MOST_REPEATS)[:, None]
        tried = centres_of(record, course.scale) if centres is None else centres
        windows = WINDOWS if centres is None else WINDOWS[:1]
        ratio = _scan(record, tried, course.scale, windows, weights)[0]
        best.append(ratio.max(axis=(0, 1), initial=0))
    return np.concatenate(best)


def chance_of(score: float, by_chance: np.ndarray) -> float:
    return float((np.sum(by_chance >= score) + 1) / (len(by_chance) + 1))


def _scan(
    record: Record, centres: np.ndarray, scale: float, windows: np.ndarray, weights: np.ndarray
) -> np.ndarray:
    """The ratios, then the weight inside, each as (windows, centres, columns of `weights`)."""
    passages = record.passages
    spread = np.minimum(passages.spread, FLANK * scale / 4)
    parts = (passages.place[:, None] + spread[:, None] * _PARTS).ravel()
    order = np.argsort(parts, kind="stable")
    total = np.cumsum(weights[order // len(_PARTS)], axis=0, dtype=float) / len(_PARTS)
    total = np.vstack([np.zeros(weights.shape[1]), total])
    around, found = sum_within(parts[order], total, centres, FLANK * scale), []
    for half in windows * scale:
        inside = sum_within(parts[order], total, centres, half)
        due = around * traffic_share(record.traffic, centres, half, scale)[:, None] + 1e-12
        rest, rest_due = np.maximum(around - inside, 0), np.maximum(around - due, 1e-12)
        ratio = xlogy(inside, inside / due) + xlogy(rest, rest / rest_due)
        found.append([np.where(inside > due + 1e-6, ratio, 0), inside])
    return np.swapaxes(found, 0, 1)
