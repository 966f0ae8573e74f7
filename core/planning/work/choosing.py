"""Spends a budget on the jobs that give back most, and picks the unsure stretches to look at."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...crossings.verdict import BARRIER, NO_EFFECT
from ...progress import Progress
from ...statistics import gamma
from .openings import Openings
from .ranking import Ranking

# The best value for money may leave too little for something larger. So a plan of up to this many
# jobs is tried again from other first jobs, and without each of its own. In a longer plan the
# remainder hardly matters.
_SHORT_PLAN, _OTHER_STARTS = 25, 8
# Even a confirmed barrier is unsure if it has this chance both of improving the plan and of not.
_IN_DOUBT = 0.1


class Purchase(NamedTuple):
    """Stretches that are opened together, and what that adds to the purchases before."""

    stretches: np.ndarray
    cost: float
    gain: float


def best_plan(
    openings: Openings, costs: np.ndarray, budget: float, most: int, progress: Progress
) -> list[Purchase]:
    """The best value for money first. A stretch that costs infinity is never bought."""
    plan = buy_in_turn(openings, costs, budget, most, progress)
    if len(plan) > _SHORT_PLAN or np.isinf(budget):
        return plan
    gain, price, _ = _offers(openings, costs, openings.gain, np.ones(len(costs)))
    within = np.flatnonzero((price <= budget) & (gain > 0))
    by_gain, by_value = (np.argsort(-own[within]) for own in (gain, gain / (price + 1e-9)))
    still = progress.still()
    for first in within[np.union1d(by_gain[:_OTHER_STARTS], by_value[:_OTHER_STARTS])]:
        plan = max(plan, buy_in_turn(openings, costs, budget, most, still, first), key=_total)
    for left_out in plan:
        without = np.where(np.isin(np.arange(len(costs)), left_out.stretches), np.inf, costs)
        plan = max(plan, buy_in_turn(openings, without, budget, most, still), key=_total)
    bought = np.isin(np.arange(len(costs)), [n for each in plan for n in each.stretches])
    return buy_in_turn(openings, np.where(bought, costs, np.inf), np.inf, most, still)


def buy_in_turn(
    openings: Openings,
    costs: np.ndarray,
    budget: float,
    most: int,
    progress: Progress,
    first: int = -1,
) -> list[Purchase]:
    """Each time the job that adds most for its cost, up to the budget or `most` stretches."""
    plan: list[Purchase] = []
    closed, left = np.ones(len(costs)), budget * (1 + 1e-12)
    unserved = np.ones(len(openings.gain))
    while True:
        progress(1 - left / budget if np.isfinite(budget) else 0)
        gain, price, size = _offers(openings, costs, openings.gain * unserved, closed)
        room = most - np.sum(closed == 0)
        possible = np.isfinite(price) & (price <= left) & (size > 0) & (size <= room) & (gain > 0)
        if not possible.any():
            return plan
        value = np.where(possible, gain / (price + 1e-9), -1)
        job = first if first >= 0 and not plan else value.argmax()
        stretches = openings.jobs[job].indices
        stretches = stretches[closed[stretches] > 0]
        was_shut = openings.gates @ closed > 0
        closed[stretches], left = 0, left - price[job]
        plan.append(Purchase(stretches, float(price[job]), float(gain[job])))
        opened = np.flatnonzero((was_shut & (openings.gates @ closed == 0))[openings.gate])
        near, share = openings.unserved(opened)
        unserved[near] = np.minimum(unserved[near], share)


def worth_a_look(
    ranking: Ranking, plan: list[Purchase], costs: np.ndarray, is_spent: bool, count: int
) -> np.ndarray:
    """Unsure stretches outside the plan, by how much each may be expected to improve on it.

    Where the budget `is_spent`, a stretch must beat the poorest value for money that was bought.
    """
    km = ranking.length / 1000
    worst = min((each.gain / each.cost for each in plan if each.cost), default=0.0) * is_spent
    bar = worst * np.where(np.isfinite(costs), costs, 0)
    chance, worth = gamma.above(ranking.prevented * km, ranking.deviation * km, bar)
    is_short = (ranking.most("prevented") > 0) & ~(ranking.total("n_obs") >= ranking.total("n_exp"))
    is_unsure = (ranking.effect != BARRIER) | (np.minimum(chance, 1 - chance) >= _IN_DOUBT)
    fits = is_short & is_unsure & (ranking.effect != NO_EFFECT) & (km > 0)
    fits[[n for each in plan for n in each.stretches]] = False
    return np.flatnonzero(fits)[np.argsort(-worth[fits], kind="stable")][:count]


def _total(plan: list[Purchase]) -> float:
    return round(sum(each.gain for each in plan), 9)


def _offers(
    openings: Openings, costs: np.ndarray, gains: np.ndarray, closed: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """What each job would add and cost, and how many stretches it has that are still `closed`."""
    jobs, gates = openings.jobs, openings.gates
    met = (jobs.multiply(closed).tocsr() @ gates.T).tocoo()
    opens = (met.data > 0) & (met.data == (gates @ closed)[met.col])
    at_gate = np.bincount(openings.gate, gains, gates.shape[0])
    gain = np.bincount(met.row[opens], at_gate[met.col[opens]], jobs.shape[0])
    return gain, jobs @ np.where(closed > 0, costs, 0), jobs @ closed
