"""Plan field work: a plan's true gain against the best possible and BaBA's index, and speed."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from scipy.special import ndtri

from trackbarriers.core.encounters.classify import classify_encounters
from trackbarriers.core.geometry.paths import dot, norm, unit
from trackbarriers.core.geometry.shapes import Shapes, line_shapes
from trackbarriers.core.movement.planting import arrived_across, planted
from trackbarriers.core.planning.work.planning import ACT, work_plan
from trackbarriers.core.simulation import Barrier, simulate
from trackbarriers.core.simulation.walk import passing_chance
from trackbarriers.core.steps import make_steps
from trackbarriers.core.tracks import Tracks

from .harness import SHARED, chosen_count, qgis_process, run_parts, scratch
from .landscapes import rectangle
from .places import real_lines

# A range of three by three paddocks, whose sides are the stretches. Rates are per km.
SIDE, SCALE, ACTIVITY = 2000.0, 200.0, 0.4
YEAR = 365.25 * 86_400
RATES = (0.05, 0.3, 1.0, 3.0, 10.0, 30.0)


class Study(NamedTuple):
    """For each stretch its path, its cost and the crossings that it truly prevents, in any unit."""

    tracks: Tracks
    paths: list[np.ndarray]
    cost: np.ndarray
    gain: np.ndarray


def stopped_share(rate: float) -> float:
    """Of the crossings that open ground would have, by the closed form for a straight barrier."""
    scale = SCALE * np.exp(ACTIVITY * ndtri((np.arange(40) + 0.5) / 40))[:, None]
    z = np.linspace(0.01, 6, 300)
    flow = scale * z * np.exp(-(z**2) / 2)
    rates = np.full(flow.shape, rate / 1000)
    passing = passing_chance(z * scale, rates, rates, scale + 0 * z)
    return 1 - float(np.sum(flow * passing) / flow.sum())


def fence_network(seed: int, animals: tuple[int, ...] = (10, 20, 30), fixes: int = 1000) -> Study:
    """A range of paddocks for each number of `animals`, so that traffic differs too."""
    rng, ranges, paths, gains = np.random.default_rng(seed), [], [], []
    sides = [SIDE * np.array([[x, y], [x, y + 1]]) for x in (1, 2) for y in range(3)]
    sides += [side[:, ::-1] for side in sides]
    for number, count in enumerate(animals):
        origin, rates = np.array([500_000 + number * 4 * SIDE, 6e6]), rng.choice(RATES, len(sides))
        fences = [Barrier(side + origin, rate, rate) for side, rate in zip(sides, rates)]
        walk: dict[str, Any] = {"step_scale": SCALE, "activity": ACTIVITY, "gps_error": 10}
        area = [rectangle(3 * SIDE, 3 * SIDE) + origin]
        ranges.append(
            simulate(area, fences, animals=count, fixes=fixes, seed=9 * seed + number, **walk)
        )
        paths += [fence.path for fence in fences]
        gains += [count * stopped_share(rate) for rate in rates]
    total = sum(animals)
    tracks = replace(
        ranges[0],
        xy=np.vstack([own.xy for own in ranges]),
        time=np.concatenate([own.time for own in ranges]),
        animal=np.repeat(np.arange(total), fixes),
        names=tuple(map(str, range(total))),
        row=np.arange(total * fixes),
    )
    return Study(tracks, paths, rng.integers(5, 16, len(paths)), np.array(gains))


def best_possible(study: Study, budget: int) -> float:
    """The knapsack problem, solved exactly."""
    best = np.zeros(budget + 1)
    for cost, gain in zip(study.cost, study.gain):
        best[cost:] = np.maximum(best[cost:], best[: max(len(best) - cost, 0)] + gain)
    return float(best[-1])


def ranking_of(study: Study) -> Shapes:
    fields = classify_encounters(study.tracks, study.paths).lines.fields
    columns = {name: values.tolist() for name, values in fields.items()}
    return replace(line_shapes(study.paths, **columns, cost=study.cost.tolist()), crs="EPSG:32633")


def true_gains(study: Study, ranked: Shapes, budget: int) -> tuple[float, float, float, float]:
    """Of the plan, of BaBA's index from the top down, of that index for its cost, and the best."""
    plan = work_plan(ranked, budget=budget, cost_field="cost")
    gains = [study.gain[plan.feature[plan.lines.fields["tier"] == ACT]].sum()]
    index = np.nan_to_num(np.array(ranked.column("baba_index"), float), nan=-1)
    for value in (index, index / study.cost):
        left, total = budget, 0.0
        for stretch in np.argsort(-value, kind="stable"):
            if study.cost[stretch] <= left:
                left, total = left - study.cost[stretch], total + study.gain[stretch]
        gains.append(total)
    return gains[0], gains[1], gains[2], best_possible(study, budget)


def networks() -> None:
    print("fixes | budget | plan (least) | BaBA's index | index for its cost | plan beats index")
    for fixes, budget in ((1000, 40), (1000, 100), (250, 40)):
        studies = (fence_network(seed, fixes=fixes) for seed in range(chosen_count(12)))
        gains = np.array([true_gains(study, ranking_of(study), budget) for study in studies])
        plan, index, priced = (gains[:, :3] / gains[:, 3:]).T
        print(
            f"{60 * fixes} | {budget} | {plan.mean():.0%} ({plan.min():.0%}) | {index.mean():.0%} "
            f"| {priced.mean():.0%} | {np.sum(plan > index)} of {len(plan)}",
            flush=True,
        )


def planted_fences() -> None:
    """A line of eight stretches in real tracks. Each stops its own share, and two can be bought."""
    rng, shares, bought = np.random.default_rng(3), [], []
    for tracks, line, _ in real_lines(chosen_count(4), 13):
        ends, blocked = np.linspace(line[0], line[1], 9), rng.choice([0, 0.3, 0.7, 0.95], 8)
        middles = (tracks.xy + np.roll(tracks.xy, 1, axis=0)) / 2 - line[0]
        along = dot(middles, unit(line[1] - line[0])) / norm(line[1] - line[0])
        stretch = np.clip(8 * along, 0, 7).astype(int)
        gain = blocked * np.bincount(stretch, arrived_across(tracks, line), 8)
        if gain.sum() >= 30:
            paths = [ends[n : n + 2] for n in range(8)]
            study = Study(
                planted(tracks, line, blocked[stretch], rng), paths, np.ones(8, int), gain
            )
            ranked = ranking_of(study)
            *gains, best = true_gains(study, ranked, 2)
            sites = work_plan(ranked, budget=2, cost_field="cost", detour=0)
            truth = gain[sites.feature] / (make_steps(tracks).duration.sum() / YEAR)
            own = sites.lines.fields
            held = (own["gain_lo"] <= truth) & (truth <= own["gain_hi"])
            bought += [*np.column_stack([own["gain"], truth, held])[own["tier"] == ACT]]
            shares.append(np.array(gains) / best)
    plan, index, _ = np.transpose(shares)
    print(
        f"{len(plan)} lines that stop 30 crossings or more: plan {plan.mean():.0%}, BaBA's index "
        f"{index.mean():.0%}. Something is bought on {np.sum(plan > 0)}: there the plan gains "
        f"{plan[plan > 0].mean():.0%}, and the index {index[plan > 0].mean():.0%}"
    )
    stated, truth, held = np.transpose(bought)
    print(
        f"The interval holds the true gain for {held.sum():.0f} of {len(held)} stretches bought. "
        f"The true gain is {np.median(truth / stated):.2f} times that stated, in the median"
    )


def speed() -> None:
    with scratch() as folder:
        ranked, met = folder / "ranked.gpkg", folder / "met.gpkg"
        qgis_process(
            "encounters",
            INPUT=SHARED / "real/wyoming_pronghorn.csv",
            TRACK_CRS="EPSG:32612",
            BARRIERS=SHARED / "real/wyoming_fences.gpkg",
            SEGMENT_LENGTH=2000,
            OUTPUT=ranked,
            ENCOUNTERS=met,
        )
        files = {"OUTPUT": folder / "p.gpkg", "GPX": folder / "p.gpx", "REPORT": folder / "p.html"}
        run = qgis_process(
            "workplan", BARRIERS=ranked, ENCOUNTERS=met, BUDGET=20, COST_PER_KM=1, **files
        )
    print(f"Wyoming's fences in stretches of 2 km, with every output: {run}\n{run.log}")


if __name__ == "__main__":
    run_parts(networks, on_shared=(planted_fences, speed))
