"""The verdict, avoidance and rates on real tracks: mapped barriers, placebo and planted lines.

Name some of the parts (`mapped placebo simulated weak kept_back misplaced thinning shuffled`) to
run only those. The studies that were kept out of every choice are summed apart from the rest.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, Callable

import geopandas
import numpy as np

from trackbarriers.core.crossings import measure_permeability
from trackbarriers.core.crossings.verdict import BARRIER
from trackbarriers.core.geometry.paths import unit
from trackbarriers.core.geometry.segments import Segments
from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.movement.planting import arrived_across, placebo_line, planted
from trackbarriers.core.permeability import barrier_change
from trackbarriers.core.steps import make_steps, travel_scale
from trackbarriers.core.tracks import Tracks

from . import open_ground
from .harness import SHARED, run_parts
from .real_studies import KEPT_OUT, generator, real_tracks
from .rearranged import DAY
from .studies import paths_of

Row = dict[str, Any]
# Long studies are cut to about this many fixes for the cases that are run by the hundred.
_FIXES = 20_000
_OTHER_MAPS = {
    "setesdal_reindeer": "setesdal_roads",
    "wyoming_pronghorn": "wyoming_fences",
    "wyoming_muledeer": "wyoming_fences",
}


def pooled(tracks: Tracks, paths: Sequence[np.ndarray]) -> Row:
    result = measure_permeability(make_steps(tracks), paths)
    row = {name: values[0] for name, values in result.pooled.items()}
    return {**row, "offset": result.survey.offset, "scale": result.survey.scale}


@cache
def maps(study: str) -> dict[str, list[np.ndarray]]:
    """The mapped lines of a study by their kind, in the CRS of its tracks."""
    path = SHARED / f"field/{study}/barriers.gpkg"
    if study in _OTHER_MAPS:
        path = SHARED / f"real/{_OTHER_MAPS[study]}.gpkg"
    if not path.exists():
        return {}
    frame = geopandas.read_file(path).to_crs(real_tracks()[study].crs)
    if study in _OTHER_MAPS:
        return {path.stem.split("_")[1]: paths_of(frame)}
    return {str(kind): paths_of(own) for kind, own in frame.groupby("name")}


def shortened(tracks: Tracks) -> Tracks:
    """The first part of each animal's track."""
    elapsed = np.arange(len(tracks)) - np.searchsorted(tracks.animal, tracks.animal)
    return tracks.take(elapsed < np.bincount(tracks.animal)[tracks.animal] * _FIXES / len(tracks))


def free_lines(
    study: str, tracks: Tracks, lengths: Sequence[float], rng: np.random.Generator
) -> Iterator[np.ndarray]:
    """Placebo lines, of `lengths` in step scales, that keep a step from the mapped barriers."""
    scale = travel_scale(make_steps(tracks))
    mapped = Segments([path for paths in maps(study).values() for path in paths], scale)
    for _ in range(3000):
        line = placebo_line(tracks, rng.choice(lengths) * scale, scale, rng)
        if np.isinf(mapped.nearest(np.linspace(line[0], line[1], 60), scale).distance).all():
            yield line


def tabulate(
    title: str, cases: Callable[[str, Tracks], Iterator[Sequence[float]]], count: int
) -> None:
    """The mean of each column over `count` cases of each study, and over all of them."""
    print(f"study | cases | {title}")
    rows: dict[bool, list[Sequence[float]]] = {False: [], True: []}

    def show(name: str, own: Sequence[Sequence[float]]) -> None:
        print(name, len(own), *_shares(own), sep=" | ", flush=True)

    for study, tracks in real_tracks().items():
        own = [case for _, case in zip(range(count), cases(study, shortened(tracks)))]
        rows[study in KEPT_OUT] += own
        show(study, own)
    show("studies kept out", rows[True])
    show("the others", rows[False])


def mapped() -> None:
    print("study | lines | effect | p | seen | expected | perm | stride (h) | avoid_m | offset")
    for study, tracks in real_tracks().items():
        for kind, paths in maps(study).items():
            print(
                f"{study} | {kind} |",
                "{effect} | {p_value:.2g} | {n_obs} | {n_exp:.0f}, by {exp_from} | {perm:.2g} "
                "({perm_lo:.2g} to {perm_hi:.2g}) | {stride_h:.2g} | {avoid_m:.0f} "
                "({avoid_lo:.0f} to {avoid_hi:.0f}) | {offset:g}".format(**pooled(tracks, paths)),
                flush=True,
            )


def _false_calls(row: Row) -> list[float]:
    calls = row["effect"] == BARRIER, row["avoid_lo"] > 0, row["avoid_hi"] < 0
    return [*calls, row["p_value"] <= 0.5, row["offset"] > 0]


_FALSE_CALLS = "barrier | avoided | drawn in | p under 0.5 | offset"


def placebo(count: int = 40) -> None:
    def cases(study: str, tracks: Tracks) -> Iterator[list[float]]:
        for line in free_lines(study, tracks, (10, 20, 40), generator("placebo", study)):
            yield _false_calls(pooled(tracks, [line]))

    tabulate(_FALSE_CALLS, cases, count)


def simulated(count: int = 4) -> None:
    """Placebo lines in simulated studies with no barrier: herds, migrants, dens and the like."""
    print(f"kind | {_FALSE_CALLS}")
    everything = []
    for kind in open_ground.KINDS:
        rng, own = generator("simulated", kind.__name__), []
        for _ in range(count):
            tracks = shortened(kind(rng))
            for _, line in zip(range(6), free_lines("", tracks, (10, 40, 200), rng)):
                own.append(_false_calls(pooled(tracks, [line])))
        everything += own
        print(kind.__name__, *_shares(own), sep=" | ", flush=True)
    print(
        f"all {len(everything)}",
        *_shares(everything),
        sep=" | ",
    )


def weak(count: int = 10) -> None:
    """A line that stops 70%, with 10 to 30 crossings expected."""

    def cases(study: str, tracks: Tracks) -> Iterator[list[float]]:
        rng = generator("weak", study)
        for line in free_lines(study, tracks, (10, 20, 40), rng):
            if 10 <= arrived_across(tracks, line).sum() <= 60:
                row = pooled(planted(tracks, line, 0.7, rng), [line])
                if 10 <= row["n_exp"] <= 30:
                    held = not (row["ratio_lo"] > 0.3 or row["ratio_hi"] < 0.3)
                    yield [row["effect"] == BARRIER, held]

    tabulate("confirmed | true ratio in the interval", cases, count)


def spanning_lines(tracks: Tracks, rng: np.random.Generator) -> Iterator[np.ndarray]:
    """Lines right across a study, which its animals crossed 60 times or more."""
    length = 2 * float(np.hypot(*np.ptp(tracks.xy, axis=0)))
    for _ in range(300):
        line = placebo_line(tracks, length, 0, rng)
        if arrived_across(tracks, line).sum() >= 60:
            yield line


def kept_back(count: int = 8) -> None:
    """A line that stops 90%, with the animals two step scales back."""

    def cases(study: str, tracks: Tracks) -> Iterator[list[float]]:
        rng, truth = generator("kept back", study), 2 * travel_scale(make_steps(tracks))
        for line in spanning_lines(tracks, rng):
            row = pooled(planted(tracks, line, 0.9, rng, truth), [line])
            close, held = (
                abs(row["avoid_m"] / truth - 1) <= 0.5,
                row["avoid_lo"] <= truth <= row["avoid_hi"],
            )
            yield [row["effect"] == BARRIER, row["avoid_lo"] > 0, close, held]

    tabulate("confirmed | avoided | avoid_m within half | in the interval", cases, count)


def misplaced(count: int = 4) -> None:
    """A wall that the map has 60 m out of place."""

    def cases(study: str, tracks: Tracks) -> Iterator[list[float]]:
        rng = generator("misplaced", study)
        for line in spanning_lines(tracks, rng):
            aside = 60 * unit(line[1] - line[0])[::-1] * [1, -1]
            row = pooled(planted(tracks, line, 1, rng), [line + aside])
            yield [row["effect"] == BARRIER, row["offset"] > 0]

    tabulate("confirmed | offset noticed", cases, count)


def thinning(count: int = 4) -> None:
    """`perm` from every fourth fix, over that from all: for mapped lines, then planted ones."""

    def change(tracks: Tracks, paths: Sequence[np.ndarray]) -> float:
        fourth = tracks.take(np.arange(0, len(tracks), 4))
        full, thin = (pooled(own, paths)["perm"] for own in (tracks, fourth))
        return 1.0 if full == thin else thin / full if full else np.inf

    for study, tracks in real_tracks().items():
        for kind, paths in maps(study).items():
            print(f"{study} | {kind} | {change(tracks, paths):.2f}", flush=True)

    def cases(study: str, tracks: Tracks) -> Iterator[list[float]]:
        rng = generator("thinning", study)
        for line in spanning_lines(tracks, rng):
            if np.isfinite(factor := change(planted(tracks, line, 0.8, rng), [line])):
                yield [0.5 <= factor <= 2, factor < 0.5]

    tabulate("within a factor of 2 | lower than that", cases, count)


def time_shuffled(tracks: Tracks, days: float, rng: np.random.Generator) -> Tracks:
    """With its blocks of time in another order, and a gap after each, so that nothing changes."""
    block, within = np.divmod(tracks.time - tracks.time.min(), days * DAY)
    place = rng.permutation(int(block.max()) + 1)[block.astype(int)]
    time = tracks.time.min() + place * (days + 2) * DAY + within
    return replace(tracks, time=time).take(np.lexsort((time, tracks.animal)))


def shuffled(count: int = 16) -> None:
    """False changes on the mapped barriers, after blocks of 3, 7 or 14 days were shuffled."""
    print("study | lines | crossings | tests | changed at the middle date | with the date sought")
    everything = []
    for study, tracks in real_tracks().items():
        for kind, paths in maps(study).items():
            rng, own = generator("shuffled", study), []
            lines = replace(line_shapes(paths), feature=np.zeros(len(paths), int))
            for _ in range(count):
                mixed = time_shuffled(tracks, rng.choice([3, 7, 14]), rng)
                middle = np.datetime64(int(np.median(mixed.time)), "s")
                results = [barrier_change(mixed, lines, date=date) for date in (middle, None)]
                crossings = results[0].pooled["n_obs"][0]
                if crossings < 5:
                    break
                own.append([result.overall.p_value < 0.05 for result in results])
            if own:
                everything += own
                print(study, kind, crossings, len(own), *_shares(own), sep=" | ", flush=True)
    print("all", "", "", len(everything), *_shares(everything), sep=" | ")


def _shares(rows: Sequence[Sequence[float]]) -> list[str]:
    return [f"{mean:.1%}" for mean in np.mean(rows, axis=0)] if len(rows) else []


if __name__ == "__main__":
    run_parts(
        simulated, on_shared=(mapped, placebo, weak, kept_back, misplaced, thinning, shuffled)
    )
