"""Permeability of found lines, each judged on steps that had no part in placing it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from ..movement.moving import random_moves
from ..progress import SILENT, Progress
from ..runtime.threads import run_all
from ..steps import Steps, travel_scale
from .network import Network
from .null.passages import Passages, Traffic, moves_for
from .null.shortfall import shortfall
from .null.sites import Sites
from .rates.fields import judged_fields
from .rates.tally import count_distinct, tally
from .stretches import Stretches
from .survey.approaches import Approaches, find_approaches, join_approaches, margin_for
from .survey.crossings import ends_clear
from .survey.movement import Movement
from .survey.step_clusters import find_clusters
from .tables import Table
from .verdict import BARRIER

# Found lines are few and strong, so fewer moves serve than for the stretches of a map.
_EFFORT = 0.25


class _Fold(NamedTuple):
    """What one fold shows. `crossed` is all the crossings of each line, then the clear ones."""

    approaches: Approaches
    crossed: np.ndarray
    each: Traffic
    whole: Traffic


def permeability_of_folds(
    folds: Sequence[tuple[Sequence[np.ndarray], Steps]],
    gps_error: float,
    position_error: float = 0.0,
    progress: Progress = SILENT,
) -> dict[str, np.ndarray]:
    """The verdict and rates of `measure_permeability` for each barrier, over (paths, steps) folds.

    Path i is the same barrier, drawn in the same direction, in every fold. Both errors are
    standard deviations in metres; `position_error` is that of the lines.
    """
    scale = max(travel_scale(steps) for _, steps in folds) or 1.0
    margin, rows = margin_for(float(np.hypot(gps_error, position_error))), len(folds[0][0])
    columns = ("start", "end", "time", "duration", "animal", "fix")
    joined = Steps(
        **{name: np.concatenate([getattr(own, name) for _, own in folds]) for name in columns},
        timed=folds[0][1].timed,
    )
    first = np.cumsum([0, *(len(own) for _, own in folds)])
    # The folds share the ground, so they move together.
    moves = random_moves(joined, scale, progress.still()).first(moves_for(len(joined), _EFFORT))

    def survey(fold: int, check: Progress) -> _Fold:
        paths, steps = folds[fold]
        network, group = Network(paths, scale, margin, check), np.zeros(len(steps), np.int8)
        movement = Movement(steps, group, network, check)
        approaches, met = find_approaches(network, movement, steps, margin, check)
        line, clear = network.segments.path[met.segment], ends_clear(steps, network, met, margin)
        crossed = [count_distinct(line[own], met.step[own], rows) for own in (slice(None), clear)]
        lines = Stretches(paths, np.arange(rows), None, 1, check)
        sites, own = Sites(network, lines.row_at, check), moves.of(slice(*first[fold : fold + 2]))
        passages = Passages(sites, steps, own, margin, group, 1, check)
        each, whole = (
            passages.traffic(sites.summing(Table(lines, part, 1)))
            for part in (np.arange(rows), np.zeros(rows, int))
        )
        approaches = approaches._replace(step=approaches.step + first[fold])
        return _Fold(approaches, np.array(crossed), each, whole)

    parts = run_all(survey, range(len(folds)), progress.part(0, 0.8))
    approaches = join_approaches([part.approaches for part in parts])
    clusters = find_clusters(joined, approaches.step, scale, progress.part(0.8, 0.9))
    crossed, clear = np.sum([part.crossed for part in parts], axis=0)

    def judged(row: np.ndarray, traffic: list[Traffic], clear: np.ndarray, at_work: bool) -> dict:
        rates = tally(approaches, clusters, row, len(clear), scale, progress.part(0.9, 1))
        test = shortfall(reduce(Traffic.plus, traffic))
        return judged_fields(rates, test, clear, scale, 0 * clear, at_work)

    at_work = False
    if rows > 1:
        whole = judged(0 * approaches.path, [p.whole for p in parts], clear.sum()[None], False)
        at_work = whole["effect"][0] == BARRIER
    return {**judged(approaches.path, [p.each for p in parts], clear, at_work), "n_all": crossed}
