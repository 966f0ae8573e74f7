"""Test for a change: false changes, the ratio and its interval, and the dating.

Name some of the parts (`false ratios dates`) to run only those, and a number for the studies of
each kind.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.movement.sun import DAY
from trackbarriers.core.permeability import barrier_change
from trackbarriers.core.permeability.change.comparing import Change
from trackbarriers.core.permeability.regression import Estimate
from trackbarriers.core.tracks import Tracks

from .changing_rates import GPS_ERROR, Design
from .harness import chosen_count, run_parts
from .straight_barrier import LINE

STUDIES = 60
AWAY = np.array([1e5, 0])


def tested(tracks: Tracks, date: float | None) -> Change:
    when = None if date is None else np.datetime64(int(date), "s")
    return barrier_change(tracks, line_shapes([LINE]), date=when, gps_error=GPS_ERROR).changes[0]


def holds(estimate: Estimate, truth: float) -> bool:
    """A missing limit is no limit."""
    return not (truth < estimate.low or truth > estimate.high)


def unchanged(
    count: int, rng: np.random.Generator
) -> Iterator[tuple[str, Design, Iterator[Tracks]]]:
    year = Design(count, 10, 1500, 1)
    years, few = replace(year, years=3), Design(count, 2, 4000, 1)
    yield "nothing changes", year, year.simulate(rng, 1)
    yield "two animals", few, few.simulate(rng, few.unlike(rng, 0.5))
    faster = np.where(year.time >= year.at(0.5), 1.5, 0.5)
    yield "steps triple on the date", year, year.simulate(rng, 1, faster)
    yield "speed follows the seasons", year, year.simulate(rng, 1, 1.7 ** year.season(rng))
    for name, design in (("1 year", year), ("3 years", years)):
        moving = design.simulate(rng, 1, hold=0.03, shift=4 * design.season(rng))
        yield f"ranges move with the seasons, {name}", design, moving
    yield (
        "permeability follows the seasons, 3 years",
        years,
        years.simulate(rng, 2 ** years.season(rng)),
    )
    yield (
        "permeability follows the seasons, 1 year",
        year,
        year.simulate(rng, 2 ** year.season(rng)),
    )
    closed = year.season(rng) > np.sqrt(0.5)
    yield "a wall for three months, 1 year", year, year.simulate(rng, np.where(closed, 0, 3))


def false_changes() -> None:
    count = chosen_count(STUDIES)
    print("kind | studies | false changes at a given date | with the date sought")
    everything = []
    for name, design, studies in unchanged(count, np.random.default_rng(0)):
        p = np.array([[tested(t, d).p_value for d in (design.at(0.5), None)] for t in studies])
        everything.append(p)
        print(name, len(p), *(f"{x:.1%}" for x in np.mean(p < 0.05, 0)), sep=" | ", flush=True)
    p = np.concatenate(everything[:-1])
    print("all but the last", len(p), *(f"{x:.1%}" for x in np.mean(p < 0.05, 0)), sep=" | ")


def side_by_side(one: Tracks, other: Tracks) -> Tracks:
    """One study of both, with the `other` at a line of its own, `AWAY` from the first."""
    names = (*one.names, *(f"b{name}" for name in other.names))
    return Tracks(
        np.vstack([one.xy, other.xy + AWAY]),
        np.concatenate([one.time, other.time]),
        np.concatenate([one.animal, other.animal + len(one.names)]),
        names,
        np.arange(len(one) + len(other)),
    )


def report(name: str, estimates: list[Estimate], truth: float) -> None:
    bias = np.exp(np.nanmean(np.log([estimate.value for estimate in estimates]))) / truth - 1
    held = np.mean([holds(estimate, truth) for estimate in estimates])
    print(f"{name} | {len(estimates)} | {bias:+.1%} | {held:.1%}", flush=True)


def ratios() -> None:
    count = chosen_count(STUDIES)
    print("kind | studies | bias | truth held")
    rng, design = np.random.default_rng(1), Design(count, 10, 1500, 1)
    date = design.at(0.5)
    after = design.time >= date
    studies = design.simulate(rng, 0.4 * 3.0**after * design.unlike(rng, 0.4))
    report("three times easier, unlike animals", [tested(t, date).ratio for t in studies], 3)
    lines = line_shapes([LINE, LINE + AWAY], built=[np.datetime64(int(date), "s"), None])
    pairs = zip(design.simulate(rng, 0.3 * 6.0**after), design.simulate(rng, 0.6 * 2.0**after))
    found = [
        barrier_change(side_by_side(*pair), lines, date_field="built", gps_error=GPS_ERROR).overall
        for pair in pairs
    ]
    report("six times, against twice on a control", [change.relative for change in found], 3)


def dates() -> None:
    count = chosen_count(STUDIES)
    print("years | studies | crossings | found | within 3 weeks | median error | date held")
    rng = np.random.default_rng(2)
    for years, animals in ((1, 10), (1, 20), (2, 20)):
        design = Design(count, animals, 1500 + 500 * (years - 1), years)
        truths = design.at(0) + (design.at(1) - design.at(0)) * rng.uniform(0.25, 0.75, count)
        rate = np.where(design.time >= truths.repeat(design.animals), 2, 0.4)
        rows = []
        for tracks, truth in zip(design.simulate(rng, rate), truths):
            result = barrier_change(tracks, line_shapes([LINE]), gps_error=GPS_ERROR)
            change, crossings = result.overall, result.pooled["n_obs"][0]
            held = change.earliest <= truth <= change.latest
            rows.append((crossings, change.p_value < 0.05, abs(change.date - truth) / DAY, held))
        crossings, found, error, inside = np.transpose(rows)
        print(
            f"{years} | {count} | {crossings.mean():.0f} | {found.mean():.0%} | "
            f"{np.mean(error <= 21):.0%} | {np.median(error):.1f} d | {inside.mean():.0%}",
            flush=True,
        )


if __name__ == "__main__":
    run_parts(false_changes, ratios, dates)
