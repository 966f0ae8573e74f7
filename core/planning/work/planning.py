"""The tool Plan field work: from a ranking, costs and a budget to a short list of sites."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...crossings.verdict import BARRIER
from ...geometry.numbering import feature_names
from ...geometry.paths import path_length, points_at
from ...geometry.projection import WGS84, Projector, Pyproj, reproject
from ...geometry.shapes import Shapes
from ...messages import InputError, tr
from ...progress import SILENT, Progress
from ...results import Lines
from ...statistics import gamma
from .choosing import Purchase, best_plan, buy_in_turn, worth_a_look
from .costs import stretch_costs
from .openings import find_openings
from .ranking import Ranking, read_ranking
from .visits import Visits, read_visits

ACT, INSPECT = "act", "inspect"
BEST, INSPECTED = 10, 5
# In reaches of the ranking, which are a third of a step scale unless the user chose otherwise.
_BESIDE, _DETOUR = 1.5, 3.0
# The curve of gain runs on to this many budgets, or with no budget to this many stretches.
_CURVE_BUDGETS, _CURVE_STRETCHES = 2.5, 30


class Site(NamedTuple):
    """One row of the plan. `degrees` holds its paths as longitude and latitude."""

    stretch: int
    name: str
    degrees: list[np.ndarray]


@dataclass(frozen=True)
class Plan:
    """The result of `work_plan`.

    lines    fields for each site, and the paths; path i belongs to site `owners[i]`
    feature  for each site, its feature in the ranking
    curve    rows of (spent, gained), the best value first. With no costs, a stretch costs 1
    """

    lines: Lines
    owners: np.ndarray
    feature: np.ndarray
    sites: list[Site]
    ranking: Ranking
    visits: Visits
    curve: np.ndarray
    budget: float | None
    has_costs: bool
    summary: str


def work_plan(
    barriers: Shapes,
    *,
    budget: float | None = None,
    cost_field: str = "",
    cost_per_km: float | None = None,
    encounters: Shapes | None = None,
    name_field: str = "",
    inspect: int = INSPECTED,
    pair_distance: float | None = None,
    detour: float | None = None,
    projector: Projector | None = None,
    progress: Progress = SILENT,
) -> Plan:
    """Choose the stretches of a ranking that give back most crossings, and those to look at.

    With no `budget`, it lists the best ten. Lengths are metres.

    encounters     from the same run as the ranking, in its CRS, for the months and the maps
    inspect        the most unsure stretches to list beside those that the budget buys
    pair_distance  parallel lines this close must both be opened; by default 1.5 reaches
    detour         how far animals usually walk to an opening; by default 3 reaches
    """
    ranking = read_ranking(barriers, progress)
    costs = stretch_costs(ranking, budget, cost_field, cost_per_km, progress)
    visits, names = read_visits(ranking, encounters, progress), feature_names(barriers, name_field)
    beside = _BESIDE * ranking.reach if pair_distance is None else pair_distance
    detour = _DETOUR * ranking.reach if detour is None else detour
    if not (0 <= beside <= 100 * ranking.reach and 0 <= detour < np.inf and inspect >= 0):
        text = tr("PAIR_DISTANCE must be 0 to {most:,.0f} m, and DETOUR and INSPECT 0 or more.")
        raise InputError(text.format(most=100 * ranking.reach))
    progress.info(
        tr(
            "Parallel lines within {beside:,.0f} m must both be opened. Animals are taken to walk "
            "{detour:,.0f} m to an opening."
        ).format(beside=beside, detour=detour)
    )
    openings = find_openings(ranking, beside, detour, progress.part(0, 0.2))
    prices = np.ones(len(ranking)) if costs is None else np.where(np.isnan(costs), np.inf, costs)
    limit, most = (np.inf, BEST) if budget is None else (budget, len(ranking))
    plan = best_plan(openings, prices, limit, most, progress.part(0.2, 0.6))
    longest = _CURVE_STRETCHES if budget is None else most
    further = buy_in_turn(openings, prices, _CURVE_BUDGETS * limit, longest, progress.part(0.6, 1))
    bought = sum(len(each.stretches) for each in plan)
    is_spent = sum(len(each.stretches) for each in further) > bought
    count = BEST - bought if budget is None else int(inspect)
    looks = worth_a_look(ranking, plan, prices, is_spent, count)

    stretches = np.concatenate([*(each.stretches for each in plan), looks]).astype(int)
    own_paths = [ranking.paths[stretch] for stretch in stretches]
    degrees, middles = _in_degrees(own_paths, barriers.crs, projector or Pyproj())
    fields = {
        **_fields(ranking, plan, stretches, costs),
        "lon": middles[:, 0],
        "lat": middles[:, 1],
    }
    feature = ranking.feature[stretches]
    summary = _summary(ranking, fields, budget, prices, progress)
    return Plan(
        Lines([path for own in own_paths for path in own], fields),
        np.repeat(np.arange(len(stretches)), [len(own) for own in own_paths]).astype(int),
        feature,
        [Site(*own) for own in zip(stretches.tolist(), (names[n] for n in feature), degrees)],
        ranking,
        visits,
        np.cumsum([(0, 0), *((each.cost, each.gain) for each in further)], axis=0),
        budget,
        costs is not None,
        summary,
    )


def _fields(
    ranking: Ranking, plan: list[Purchase], stretches: np.ndarray, costs: np.ndarray | None
) -> dict[str, np.ndarray]:
    """Stretches that are opened together share their gain equally."""
    gain = ranking.prevented * ranking.length / 1000
    doubt = ranking.deviation / np.maximum(ranking.prevented, 1e-300)
    tier, together = np.full(len(ranking), INSPECT, object), np.full(len(ranking), None, object)
    for own, _, added in plan:
        doubt[own] = doubt[own[gain[own].argmax()]]
        tier[own], gain[own] = ACT, added / len(own)
        for one in own:
            together[one] = ", ".join(map(str, ranking.number[own[own != one]])) or None
    low, high = gamma.limits(gain[stretches], (gain * doubt)[stretches])
    rank = ranking.rank[stretches]
    return {
        "order": np.arange(len(stretches)) + 1,
        "tier": tier[stretches],
        "cost": np.full(len(stretches), np.nan) if costs is None else costs[stretches],
        "gain": gain[stretches],
        "gain_lo": low,
        "gain_hi": high,
        "together": together[stretches],
        "stretch": ranking.number[stretches],
        "rank": np.ma.masked_array(np.where(np.isinf(rank), 0, rank), np.isinf(rank), int),
        "effect": ranking.effect[stretches],
        "length_m": ranking.length[stretches],
    }


def _in_degrees(
    own_paths: list[list[np.ndarray]], crs: str, projector: Projector
) -> tuple[list[list[np.ndarray]], np.ndarray]:
    """Each site's paths, and the middle of its longest one."""
    if not own_paths:
        return [], np.empty((0, 2))
    longest = (max(own, key=path_length) for own in own_paths)
    middles = np.vstack([points_at(path, np.array([path_length(path) / 2])) for path in longest])
    paths = [middles, *(path for own in own_paths for path in own)]
    degrees = reproject(np.vstack(paths), crs, WGS84, projector).round(6)
    parts = iter(np.split(degrees, np.cumsum([len(path) for path in paths])[:-1]))
    middles = next(parts)
    return [[next(parts) for _ in own] for own in own_paths], middles


def _summary(
    ranking: Ranking,
    fields: dict[str, np.ndarray],
    budget: float | None,
    prices: np.ndarray,
    progress: Progress,
) -> str:
    """The plan in a sentence or two, which also go to the log with any cautions."""
    acts, is_ranked = fields["tier"] == ACT, np.isfinite(ranking.rank)
    if acts.any():
        text = tr(
            "Stretches to open: {count:,}, {km:,.1f} km in all. They should give back about "
            "{gain:,.1f} crossings per animal and year."
        ).format(
            count=acts.sum(),
            km=fields["length_m"][acts].sum() / 1000,
            gain=fields["gain"][acts].sum(),
        )
        progress.info(text)
    elif not is_ranked.any():
        text = tr("No stretch is ranked as a barrier, so there is nothing to open yet.")
    else:
        text = tr(
            "Nothing can be opened for this budget. The cheapest ranked stretch costs {cost}, "
            "and more if a line beside it must be opened too."
        ).format(cost=_money(prices[is_ranked].min()))
    if not acts.any():
        progress.warn(text)
    elif budget is not None:
        spent = tr("They cost {cost} of the budget of {budget}.")
        progress.info(spent.format(cost=_money(fields["cost"][acts].sum()), budget=_money(budget)))
    progress.info(tr("Stretches to inspect: {count:,}.").format(count=np.sum(~acts)))
    if unsure := np.sum(acts & (fields["effect"] != BARRIER)):
        caution = tr(
            "Stretches to open that are not confirmed barriers: {count:,}. Look at them on the "
            "ground before you spend on them."
        )
        progress.warn(caution.format(count=unsure))
    return text


def _money(amount: float) -> str:
    return tr("{count:,}").format(count=round(amount)) if amount >= 100 else f"{amount:.3g}"
