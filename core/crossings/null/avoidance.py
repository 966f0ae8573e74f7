"""How much ground animals give up beside a line: its use, against that by the moved tracks.

For each zone of a ladder, the fixes within it are set against those in a band as wide just outside
it, which levels the profile there. The width given up is the zone's width times the share of its
use that is missing. Beyer et al. (2016), J. Anim. Ecol. 85:43, also part nearness from crossing.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix, diags

from ...geometry.paths import as_complex
from ...movement.moving import Moves
from ...progress import Progress
from ...statistics.nulls import centre_and_spread
from ...steps import Steps
from .shortfall import GROUND_VARIANCE
from .sites import Sites, Summing, Tally, moved_batches

# The outer edges of the bands, in step scales. Each but the first and the last two ends a zone.
_EDGES = np.append(0.25, 0.5 * np.sqrt(2) ** np.arange(11))
_ZONES = _EDGES[1:-2]
# Where nothing stands out, the width is that of the most striking zone up to this: one step scale.
_PLAIN_ZONE = 2
# Attraction is sought no further out than this zone, of two step scales. In wider ones, a range
# that merely lies along the line would pass for it.
_LAST_DRAWING_ZONE = 4
# More fixes and moves than these tell little more.
_FIXES, _MOVES = 50_000, 100
# A zone and its outer band need this many fixes together.
_FEWEST_FIXES = 10
# A line is met in runs of this many sites, or two step scales.
_RUN = 16
# A zone is all but empty if this share of its use is missing.
_EMPTY = 0.8
# Use within a zone is taken to be at most this many times that outside it.
_MOST_DRAWN = 20
# A side with less than this share of a line's fixes has only strays.
_STRAYS = 0.02
_TAIL = 0.025


class Widths(NamedTuple):
    """For each row: metres given up on each side, with 95% limits; the zone; the metres met."""

    width: np.ndarray
    low: np.ndarray
    high: np.ndarray
    zone: np.ndarray
    length: np.ndarray

    def fields(self) -> dict[str, np.ndarray]:
        return {
            "avoid_m": self.width,
            "avoid_lo": self.low,
            "avoid_hi": self.high,
            "lost_ha": self.width * self.length / 10_000,
        }


class Use:
    """The fixes in each band of distance, for each move, section of line and group of steps.

    Distances are from the edge of a barrier of this `width`.
    """

    def __init__(
        self,
        sites: Sites,
        steps: Steps,
        moves: Moves,
        width: float,
        group: np.ndarray,
        groups: int,
        progress: Progress,
    ) -> None:
        # Multiples of the golden ratio spread evenly, and cannot fall in step with a daily cycle.
        some = np.flatnonzero(np.arange(len(steps)) * 0.6180339887498949 % 1 < _FIXES / len(steps))
        self._scale, self._share = sites.scale, len(some) / len(steps)
        places, moves = as_complex(steps.start[some]), moves.first(_MOVES).of(some)
        edges, bands = width / 2 + _EDGES * sites.scale, len(_EDGES)
        columns = len(sites.section_chain) * groups
        tally, real = Tally(moves.draws * bands * 2, columns), [np.zeros((4, 0), int)]
        reach = np.full(len(some), edges[-1])
        for batch in moved_batches(sites, moves, places, reach, progress, coarseness=2):
            site, distance, side, _ = batch.map.beside(batch.moved(places))
            move, fix = near = np.nonzero(distance < edges[-1])
            band, own = np.searchsorted(edges, distance[near]), group[some[batch.steps[fix]]]
            site, side = site[near], side[near]
            row = (batch.moves[move] * bands + band) * 2 + side
            tally.add(row, sites.section[site] * groups + own)
            first = batch.moves[move] == 0
            real.append(np.array([site[first], side[first], own[first], band[first]]))
        self._counts = tally.total()
        site, side, own, band = np.hstack(real)
        self._met = {
            by_group: _lengths_met(sites, site, side, own * by_group, band, groups)
            for by_group in (False, True)
        }

    def widths(self, summing: Summing) -> Widths:
        rows = summing.into_rows.shape[1]
        width, low, high = np.full((3, rows), np.nan)
        result = Widths(width, low, high, np.full(rows, _PLAIN_ZONE), np.zeros(rows))
        met, counts = self._by_row(summing)
        if not len(met):
            return result
        total = np.cumsum(counts, axis=1).swapaxes(0, 1)
        inside, outside = total[1:-2], total[3:] - total[1:-2]
        logs, error, score = map(np.array, zip(*map(_against_null, inside, outside)))
        # Limits that hold for all zones at once allow for choosing among them.
        sure_less, sure_more = (
            _critical(-score[:, 1:]),
            _critical(score[: _LAST_DRAWING_ZONE + 1, 1:]),
        )
        size = _ZONES[:, None] * self._scale
        width, low, high = (
            size * -np.expm1(np.minimum(logs + errors * error, np.log(_MOST_DRAWN)))
            for errors in (0, sure_less, -sure_more)
        )
        drawing = high[: _LAST_DRAWING_ZONE + 1]
        zone = _chosen_zone(width, low, drawing, score[:, 0])
        for _ in _ZONES:
            zone = _further_out(zone, width / size)
        chosen = zone, np.arange(len(met))
        # A zone that surely loses some width shows that at least so much is lost.
        least, most = np.fmax.reduce(low), np.fmin.reduce(drawing)
        low = np.where((width[chosen] > 0) & (least > 0), least, low[chosen])
        high = np.where((width[chosen] < 0) & (most < 0), most, high[chosen])
        result.width[met] = np.clip(width[chosen], low, np.maximum(low, high))
        result.low[met], result.high[met], result.zone[met] = low, np.maximum(low, high), zone
        lengths = self._met[summing.by_group] @ summing.into_chains @ summing.into_rows
        result.length[met] = np.cumsum(lengths[:, met].toarray(), axis=0)[3:][chosen]
        return result

    def profile(self, summing: Summing) -> dict[str, np.ndarray]:
        """The bands of each `row` that was met, out to four times the zone of its width.

        `use` is the fixes seen over those expected, and is 1 just outside that zone. On open
        ground it lies between `open_lo` and `open_hi` 95 times in 100.
        """
        (met, counts), zones = self._by_row(summing), self.widths(summing).zone
        edges, parts = np.append(0, _EDGES) * self._scale, [np.zeros((8, 0))]
        for row, table in zip(met, counts.transpose(2, 0, 1)):
            table = table[:, : zones[row] + 6]
            level = table[:, zones[row] + 2 : zones[row] + 4].sum(axis=1)
            tried = np.flatnonzero(level[1:]) + 1
            if not level[0] or not len(tried):
                continue
            share = np.maximum(table[tried].sum(axis=0), 0.5) / level[tried].sum()
            use = table / share / np.maximum(level, 1)[:, None]
            band = np.arange(table.shape[1])
            limits = np.quantile(use[tried], [_TAIL, 1 - _TAIL], axis=0)
            fixes = table[0] / self._share, share * level[0] / self._share
            parts.append(
                np.array([0 * band + row, edges[band], edges[band + 1], *fixes, use[0], *limits])
            )
        names = ("row", "near_m", "far_m", "n_fixes", "fixes_exp", "use", "open_lo", "open_hi")
        fields = dict(zip(names, np.hstack(parts)))
        return {
            **fields,
            **{name: np.rint(fields[name]).astype(int) for name in ("row", "n_fixes")},
        }

    def _by_row(self, summing: Summing) -> tuple[np.ndarray, np.ndarray]:
        """The rows with real fixes enough, and their counts as (moves, bands, rows).

        Only the sides that the real animals reach count, for the moved tracks too.
        """
        counts = self._counts @ summing.into_chains
        sides = [counts[side::2] for side in (0, 1)]
        real = np.array([own[: len(_EDGES)].toarray().sum(axis=0) for own in sides])
        reached = real > _STRAYS * real.sum(axis=0)
        one, other = (own @ diags(kept.astype(np.float32)) for own, kept in zip(sides, reached))
        counts = (one + other) @ summing.into_rows
        met = np.flatnonzero(counts[: len(_EDGES)].toarray().sum(axis=0) >= _FEWEST_FIXES)
        shape = counts.shape[0] // len(_EDGES), len(_EDGES), len(met)
        return met, counts[:, met].toarray().reshape(shape)


def _against_null(
    inside: np.ndarray, outside: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The real log ratio of use less that of the null, its error, and each move's in errors."""
    known = inside + outside >= _FEWEST_FIXES
    # A band that is all but empty cannot level the profile.
    outside = np.maximum(outside, inside / _MOST_DRAWN)
    logs = np.log((inside + 0.5) / (outside + 0.5))
    error = np.sqrt(1 / (inside + 1) + 1 / (outside + 1) + GROUND_VARIANCE)
    weight = known[1:] / error[1:]
    usual = np.sum(weight * logs[1:], axis=0) / (weight.sum(axis=0) + 1)
    score = np.where(known, (logs - usual) / error, np.nan)
    centre, spread = centre_and_spread(score)
    score = (score - centre) / spread
    return score[0] * spread * error[0], spread * error[0], score


def _critical(scores: np.ndarray) -> float:
    """The level that the highest of the zones passes in one move of 40."""
    highest = np.fmax.reduce(scores)
    highest = highest[np.isfinite(highest)]
    return float(np.quantile(highest, 1 - _TAIL)) if len(highest) * _TAIL >= 1 else np.inf


def _chosen_zone(
    width: np.ndarray, low: np.ndarray, high: np.ndarray, score: np.ndarray
) -> np.ndarray:
    """One beyond the zone with the surest width, so that it holds all of the effect.

    `high` is for the zones in which attraction is sought.
    """
    last, rows = len(_ZONES) - 1, np.arange(width.shape[1])
    least, most = np.nan_to_num(low, nan=-np.inf), np.nan_to_num(high, nan=np.inf)
    avoided, drawn_in = least.max(axis=0) > 0, most.min(axis=0) < 0
    avoided &= ~drawn_in | (np.fmin.reduce(score) < -np.fmax.reduce(score[: len(high)]))
    zone = np.where(avoided, least.argmax(axis=0), most.argmin(axis=0))
    beyond = np.minimum(zone + 1, np.where(avoided, last, _LAST_DRAWING_ZONE))
    zone = np.where(width[beyond, rows] * width[zone, rows] > 0, beyond, zone)
    plain = np.nan_to_num(np.abs(score[: _PLAIN_ZONE + 1])).argmax(axis=0)
    # An empty strip leaves the inner zones without fixes. Far beyond them, animals never came.
    plain = np.maximum(plain, np.minimum(np.isfinite(width).argmax(axis=0), _LAST_DRAWING_ZONE))
    return np.where(avoided | drawn_in, zone, plain)


def _further_out(zone: np.ndarray, missing: np.ndarray) -> np.ndarray:
    """The next zone, for each row whose own is so empty that the loss may well go on beyond it."""
    rows, beyond = np.arange(len(zone)), np.minimum(zone + 1, len(_ZONES) - 1)
    return np.where((missing[zone, rows] > _EMPTY) & (missing[beyond, rows] > 0), beyond, zone)


def _lengths_met(
    sites: Sites,
    site: np.ndarray,
    side: np.ndarray,
    group: np.ndarray,
    band: np.ndarray,
    groups: int,
) -> csr_matrix:
    """(bands, sections and groups): the metres of line whose nearest fix on a side is in a band."""
    serial = np.arange(len(sites.section))
    run = np.cumsum((serial % _RUN == 0) | (np.diff(sites.section, prepend=-1) != 0)) - 1
    order = np.argsort(band, kind="stable")
    key = (run[site] * 2 + side) * groups + group
    first = order[np.unique(key[order], return_index=True)[1]]
    metres = np.bincount(run, sites.length)[run[site[first]]]
    where = band[first], sites.section[site[first]] * groups + group[first]
    return csr_matrix((metres, where), (len(_EDGES), len(sites.section_chain) * groups))
