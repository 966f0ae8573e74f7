"""Find crossing places: how closely holes are found, false places on evenly leaky lines, speed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from trackbarriers.core.geometry.paths import cross, dot, norm, unit
from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.movement.planting import arrived_across, placebo_line, planted
from trackbarriers.core.planning.places.finding import crossing_places
from trackbarriers.core.planning.places.structures import USED
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.results import Points
from trackbarriers.core.simulation import Barrier, simulate
from trackbarriers.core.steps import make_steps, travel_scale
from trackbarriers.core.tracks import Tracks

from .field import tables
from .harness import SHARED, chosen_count, qgis_process, run_parts, scratch
from .landscapes import rectangle

# A fence of 10 km across a range, and the step scale that makes the median step 350 m.
FENCE, SCALE = np.array([[3000.0, 0], [3000, 10_000]]), 297.0
_MOST_FIXES = 25_000


def holed(holes: dict[float, float], rate: float, seed: int, animals: int = 20) -> Tracks:
    """`holes` gives each one's width by its northing. The rest of the fence has `rate` per km."""
    edges = [0, *(y + way * holes[y] / 2 for y in sorted(holes) for way in (-1, 1)), 10_000]
    parts = [
        np.array([[3000, south], [3000, north]]) for south, north in np.reshape(edges, (-1, 2))
    ]
    return simulate(
        [rectangle(6000, 10_000)],
        [Barrier(part, rate, rate) for part in parts],
        animals=animals,
        fixes=2000,
        step_scale=SCALE,
        activity=0.4,
        gps_error=10,
        seed=seed,
    )


def places_in(tracks: Tracks, line: np.ndarray = FENCE) -> Points:
    return crossing_places(make_steps(tracks), line_shapes([line])).points


def holes() -> None:
    print("hole (m) | rate | found | within 150 m | median error | within error_m | width | extra")
    for width, rate in ((200, 0), (200, 0.2), (800, 0)):
        rows, extra, count = [], 0, chosen_count(20)
        for seed in range(count):
            northing = np.random.default_rng(seed).uniform(1500, 8500)
            found = places_in(holed({northing: width}, rate, seed))
            extra += max(len(found) - 1, 0)
            if len(found):
                own = (found.fields[name][0] for name in ("error_m", "width_m"))
                rows.append((abs(found.xy[0, 1] - northing), *own))
        error, stated, widths = np.transpose(rows)
        print(
            f"{width} | {rate} | {len(rows)} of {count} | {np.sum(error <= 150)} | "
            f"{np.median(error):.0f} | {np.sum(error <= stated)} | {np.median(widths):.0f} | "
            f"{extra}",
            flush=True,
        )


def even() -> None:
    rates = np.resize([0.02, 0.1, 0.5, 3], chosen_count(60))
    false = sum(bool(places_in(holed({}, rate, 100 + n, 10))) for n, rate in enumerate(rates))
    print(f"Evenly leaky fences with a place: {false} of {len(rates)}")


def real_lines(each: int, seed: int) -> Iterator[tuple[Tracks, np.ndarray, float]]:
    """The first fixes of each real study, a line of 40 step scales among them, and that scale."""
    rng = np.random.default_rng(seed)
    for _, path, crs in tables():
        tracks, some = read_tracks(path, track_crs=crs), slice(_MOST_FIXES)
        arrays = {name: getattr(tracks, name)[some] for name in ("xy", "time", "animal", "row")}
        tracks = replace(tracks, **arrays)
        scale = travel_scale(make_steps(tracks))
        for _ in range(each):
            yield tracks, placebo_line(tracks, 40 * scale, scale, rng), scale


def planted_even() -> None:
    """Each line also has five structures, spread over its middle half."""
    rng = np.random.default_rng(1)
    false: list[tuple[bool, bool]] = []
    for tracks, line, _ in real_lines(chosen_count(15), 11):
        steps = make_steps(planted(tracks, line, (0, 0.5, 0.7, 0.9, 0.97)[len(false) % 5], rng))
        listed = line_shapes(list(np.linspace(line[0], line[1], 9)[2:7, None]))
        fields = crossing_places(steps, line_shapes([line]), listed).points.fields
        is_place = np.ma.filled(fields["width_m"], 0) > 0
        false.append((is_place.any(), (fields["status"] == USED).any()))
    places, used = np.sum(false, axis=0)
    print(f"Of {len(false)} evenly leaky lines in real tracks, a place: {places}; in use: {used}")


def planted_holes() -> None:
    """A line that stops 95%, but for a hole one step scale wide in its middle."""
    rng, rows = np.random.default_rng(2), []
    for tracks, line, scale in real_lines(chosen_count(6), 12):
        way, offset = unit(line[1] - line[0]), tracks.xy - line.mean(axis=0)
        along, aside = dot(offset, way), np.abs(cross(way, offset)) + 1e-9
        met = (along * np.roll(aside, 1) + np.roll(along, 1) * aside) / (aside + np.roll(aside, 1))
        in_hole = np.abs(met) < scale / 2
        tracks = planted(tracks, line, np.where(in_hole, 0, 0.95), rng)
        errors = norm(places_in(tracks, line).xy - line.mean(axis=0)) / scale
        rows.append((np.sum(arrived_across(tracks, line) & in_hole), errors.min(initial=np.inf)))
    used, error = np.transpose(rows)
    for least, most in ((0, 10), (10, 30), (30, np.inf)):
        own = error[(used >= least) & (used < most)]
        print(
            f"{least} to {most} crossings in the hole: a place in {np.isfinite(own).sum()} of "
            f"{len(own)}, within one step scale in {np.sum(own <= 1)}"
        )


def speed() -> None:
    with scratch() as folder:
        run = qgis_process(
            "crossingplaces",
            INPUT=SHARED / "real/wyoming_pronghorn.csv",
            TRACK_CRS="EPSG:32612",
            BARRIERS=SHARED / "real/wyoming_fences.gpkg",
            OUTPUT=folder / "places.gpkg",
        )
    print(f"Pronghorn and 3,558 km of fences: {run}\n{run.log}")


if __name__ == "__main__":
    run_parts(holes, even, on_shared=(planted_even, planted_holes, speed))
