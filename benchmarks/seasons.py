"""Seasonal and nightly barriers, simulated and planted in real tracks: splits, curves and changes.

Name some of the parts (`splits curves changes`) to run only those, and a number for the lines in
each study.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import numpy as np

from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.messages import InputError
from trackbarriers.core.movement.periods import read_period
from trackbarriers.core.movement.planting import arrived_across, placebo_line, planted
from trackbarriers.core.permeability import barrier_change, study_permeability
from trackbarriers.core.permeability.change.table import EASIER, HARDER
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.steps import make_steps, travel_scale
from trackbarriers.core.tracks import Tracks

from .field import tables
from .harness import chosen_count, run_parts

# Studies that ran for most of a year or more. No rule was chosen on the second set.
CHOSEN_ON = (
    "famenne_wild_boar",
    "hertogenwald_wild_boar",
    "kruger_buffalo",
    "gourma_elephant",
    "setesdal_reindeer",
    "wyoming_pronghorn",
)
HELD_OUT = ("fogo_caribou", "starkey_cattle", "wyoming_muledeer", "turkey_vulture")
SETS = {"rules chosen on": CHOSEN_ON, "held out": HELD_OUT}
WINTER = "12-01/02-28"
_FEWEST_CROSSINGS = 100


@cache
def study(name: str) -> Tracks:
    path, crs = next((path, crs) for each, path, crs in tables() if each == name)
    return read_tracks(path, track_crs=crs)


def during(tracks: Tracks, period: str) -> np.ndarray:
    """For each fix, whether the middle of the step that led to it is in the period."""
    middle = tracks.time - np.clip(np.diff(tracks.time, prepend=0), 0, 12 * 3600) / 2
    return read_period(period).holds(middle, 0.0, tracks.degrees())


def busy_lines(
    names: tuple[str, ...], count: int, period: str = "always", scales: float = 40
) -> Iterator[tuple[Tracks, np.ndarray, np.random.Generator]]:
    """Placebo lines that were crossed often, and a third as often both in and out of the period."""
    for name in names:
        tracks, rng, found = study(name), np.random.default_rng(0), 0
        scale, held = travel_scale(make_steps(tracks)), during(tracks, period)
        for _ in range(50 * count):
            line = placebo_line(tracks, scales * scale, scale, rng)
            crossed = arrived_across(tracks, line)
            fewer = min(crossed[part].sum() for part in (held, ~held) if part.any())
            if found < count and min(crossed.sum(), 3 * fewer) >= _FEWEST_CROSSINGS:
                found += 1
                yield tracks, line, rng


def splits() -> None:
    print("studies | split | lines | differ, with 70% stopped always | with a wall in one part")
    for title, names in SETS.items():
        for split, period in (("day", "night"), ("season", WINTER)):
            rows = []
            for tracks, line, rng in busy_lines(names, chosen_count(4), period):
                both = (planted(tracks, line, b, rng) for b in (0.7, during(tracks, period)))
                found = (study_permeability(t, line_shapes([line]), split=split) for t in both)
                rows.append([(each.compared.p_value() or 1) < 0.05 for each in found])
            print(title, split, len(rows), *np.sum(rows, axis=0), sep=" | ", flush=True)


def curves() -> None:
    print(
        "studies | lines | open months | as barriers | shut months | as barriers | largest factor"
    )
    for title, names in SETS.items():
        lines, largest = 0, 1.0
        opened: list[bool] = []
        shut: list[bool] = []
        for tracks, line, rng in busy_lines(names, chosen_count(4), WINTER):
            walled = planted(tracks, line, during(tracks, WINTER), rng)
            try:
                found = study_permeability(walled, line_shapes([line]), covariates="time_of_year")
            except InputError:  # the line was met in less than half of the year
                continue
            terms, lines = found.effects[0].terms, lines + 1
            largest = np.nanmax([largest, *(term.over_range.low for term in terms)])
            for term in terms[1:]:
                harder = term.over_range.high < 1 or term.share.high < 0.5
                (shut if term.name[-5:-3] in ("12", "01", "02") else opened).append(harder)
        row = lines, len(opened), sum(opened), len(shut), sum(shut), f"{largest:.0f}"
        print(title, *row, sep=" | ", flush=True)


def changes() -> None:
    print("studies | kind | lines | called changed at the middle date | with the date sought")
    for title, names in SETS.items():
        rows: dict[str, list[list[bool]]] = {}
        for tracks, line, rng in busy_lines(names, chosen_count(3)):
            date = np.median(tracks.time[arrived_across(tracks, line)])
            swing = 2 ** np.sin(2 * np.pi * (tracks.time / (365.25 * 86400) + rng.random()))
            kinds = {
                "a fourfold yearly swing": 1 - 0.4 * swing,
                "a wall every winter": during(tracks, WINTER),
                "90% stopped from the date on": 0.9 * (tracks.time > date),
            }
            for kind, blocked in kinds.items():
                walled, lines = planted(tracks, line, blocked, rng), line_shapes([line])
                dates = np.datetime64(int(date), "s"), None
                found = (barrier_change(walled, lines, date=each).pooled for each in dates)
                rows.setdefault(kind, []).append(
                    [f["change"][0] in (EASIER, HARDER) for f in found]
                )
        for kind, own in rows.items():
            print(title, kind, len(own), *np.sum(own, axis=0), sep=" | ", flush=True)


if __name__ == "__main__":
    run_parts(on_shared=(splits, curves, changes))
