"""Explain barriers: the share of length that gets its true cause, or one from an unrelated map."""

from __future__ import annotations

import json
from collections import Counter
from typing import Any

import geopandas
import numpy as np
from scipy import ndimage

import trackbarriers as tb
from trackbarriers.core.api.parts.inputs import read_shapes
from trackbarriers.core.api.parts.raster_source import open_raster
from trackbarriers.core.detect import find_barriers
from trackbarriers.core.geometry.paths import resample
from trackbarriers.core.geometry.rasters import RasterSource
from trackbarriers.core.geometry.segments import Segments
from trackbarriers.core.geometry.shapes import Shapes, line_shapes
from trackbarriers.core.planning.causes.explaining import explain_barriers
from trackbarriers.core.progress import SILENT
from trackbarriers.core.results import Lines
from trackbarriers.core.simulation import Barrier, simulate
from trackbarriers.core.steps import make_steps

from .harness import SHARED, chosen_count, qgis_process, run_parts, scratch
from .landscapes import rectangle

# The animals' square, the ground mapped around it and the rasters' cell, in metres.
SIDE, BORDER, CELL = 10_000.0, 6000.0, 30.0
AXIS = np.arange(-BORDER, SIDE + BORDER, CELL) + CELL / 2
# Along five lines from south to north, in this order from the west.
CAUSES = ("motorway", "river", "slope", "cover edge", "unexplained")


def in_memory(values: np.ndarray, west: float, north: float, cell: float) -> RasterSource:
    """`values` as (rows, columns) from the top left, in the CRS of `line_shapes`."""

    def read(window: tuple[int, int, int, int], shape: tuple[int, int]) -> np.ndarray:
        columns, rows = (
            (first + (np.arange(count) + 0.5) * span / count).astype(int)
            for first, span, count in zip(window[:2], window[2:], shape)
        )
        return values[np.ix_(rows, columns)].astype(float)

    return RasterSource(
        (west, cell, 0, north, 0, -cell), len(values), values.shape[1], "", read, {}
    )


def smooth_field(rng: np.random.Generator, metres: float, dimensions: int = 2) -> np.ndarray:
    field = ndimage.gaussian_filter(rng.normal(size=[len(AXIS)] * dimensions), metres / CELL)
    return field / field.std()


def tracks_and_paths(rng: np.random.Generator) -> list[np.ndarray]:
    """Winding lines every way, about 2 km to each square km."""
    turning = rng.uniform(0, 7, (330, 1)) + rng.normal(0, 0.12, (330, 30)).cumsum(axis=1)
    moves = 100 * np.stack([np.cos(turning), np.sin(turning)], axis=-1)
    return list(rng.uniform(-BORDER, SIDE + BORDER, (330, 1, 2)) + moves.cumsum(axis=1))


def landscape(rng: np.random.Generator) -> tuple[list[np.ndarray], dict[str, Any]]:
    """Where animals turn, 0 to 150 m short of each cause, and the inputs that hold the causes.

    Each input has clutter too: tracks, hills with slopes of up to about 20 degrees, and a mosaic.
    """
    xs = [SIDE * (n + 0.6) / 5.2 + 200 * smooth_field(rng, 900, 1) for n in range(5)]
    turns = [np.column_stack([x + rng.uniform(-150, 150), AXIS])[::3] for x in xs]
    mapped = [np.column_stack([x, AXIS])[::3] for x in xs[:2]] + tracks_and_paths(rng)
    blank = [None] * (len(mapped) - 2)
    roads = line_shapes(
        mapped,
        highway=["motorway", None] + ["track"] * len(blank),
        waterway=[None, "river", *blank],
    )
    east_of = [AXIS - x[:, None] for x in xs]
    heights = 60 * smooth_field(rng, 400) + 40 * np.tanh(east_of[2] / 50)
    mosaic = np.argmax([smooth_field(rng, 250) for _ in range(3)], axis=0)
    cover = mosaic + 3 * (east_of[3] > 0)
    dem, land_cover = (in_memory(v[::-1], -BORDER, SIDE + BORDER, CELL) for v in (heights, cover))
    return turns, {"known": [("map", roads)], "dem": dem, "land_cover": land_cover}


def named(lines: Lines) -> float:
    return np.average(lines.fields["cause"] != "unexplained", weights=lines.fields["length_m"])


def simulated() -> None:
    """Lines are those that Find barriers draws, less the walls of the area."""
    total: Counter[tuple[str, str]] = Counter()
    unrelated = []
    for seed in range(100, 100 + chosen_count(12)):
        rng = np.random.default_rng(seed)
        turns, inputs = landscape(rng)
        barriers = [Barrier(path, 0.1, 0.1) for path in turns]
        tracks = simulate([rectangle(SIDE, SIDE)], barriers, animals=60, fixes=800, step_scale=200)
        found = find_barriers(make_steps(tracks)).lines
        shapes = line_shapes(found.paths, scale_m=found.fields["scale_m"].tolist())
        lines, truth = explain_barriers(shapes, **inputs).lines, Segments(turns, 200)
        for path, cause in zip(lines.paths, lines.fields["cause"]):
            segment = truth.nearest(resample(path, 20), 100).segment
            total.update((CAUSES[n], cause) for n in truth.path[segment[segment >= 0]])
        other = landscape(rng)[1]
        # Turned a quarter, the lines have nothing to do with the other landscape's.
        turned = line_shapes([path[:, ::-1] for path in found.paths], **shapes.columns)
        unrelated.append(named(explain_barriers(turned, **other).lines))
    for cause in CAUSES:
        own = {given: count for (true, given), count in total.items() if true == cause}
        print(cause, {given: f"{count / sum(own.values()):.1%}" for given, count in own.items()})
    right = sum(total[cause, cause] for cause in CAUSES) / sum(total.values())
    print(
        f"true cause {right:.1%}; unrelated {np.mean(unrelated):.1%}, at most {max(unrelated):.0%}"
    )


def real() -> None:
    """Found lines against their own maps, then laid at random on real maps of other places."""
    rng, found = np.random.default_rng(0), []
    for mapped in sorted(SHARED.glob("field/*/barriers.gpkg")):
        lines = tb.find_barriers(mapped.with_name("tracks.csv")).lines
        cover = next(mapped.parent.glob("land_cover.tif"), None)
        result = tb.explain_barriers(lines, mapped, land_cover=cover).lines
        about = json.loads(mapped.with_name("about.json").read_text("utf-8"))
        near = (
            geopandas.read_file(mapped).to_crs(lines.crs).buffer(about["tolerance_m"]).unary_union
        )
        beside = result.intersection(near).length
        known = ~result["cause"].isin(["unexplained", "cover edge"])
        print(
            f"{mapped.parent.name}: {beside.sum() / 1000:.1f} km beside the map, "
            f"{beside[known].sum() / beside.sum():.0%} named after it; km by cause",
            (result.groupby("cause")["length_m"].sum() / 1000).round(1).to_dict(),
        )
        shapes = read_shapes(lines, "BARRIERS", "", SILENT)
        found += [
            (path, shapes.column("scale_m")[n]) for path, n in zip(shapes.paths, shapes.feature)
        ]

    def laid(middles: np.ndarray, crs: str) -> Shapes:
        path, scale = found[rng.integers(len(found))]
        turned = ((path - path.mean(axis=0)) @ [1, 1j]) * np.exp(2j * np.pi * rng.random())
        xy = (
            np.column_stack([turned.real, turned.imag])
            + rng.choice(middles)
            + rng.normal(0, 2000, 2)
        )
        return Shapes("line", [xy], np.zeros(1, int), np.zeros(1, bool), crs, {"scale_m": [scale]})

    for name in ("wyoming_fences", "kruger_rivers", "setesdal_roads"):
        other = read_shapes(SHARED / f"real/{name}.gpkg", "KNOWN", "", SILENT)
        xy = np.vstack(other.paths)
        shares = [named(explain_barriers(laid(xy, ""), [(name, other)]).lines) for _ in range(200)]
        print(f"unrelated {name}: {np.mean(shares):.1%}")
    with open_raster(SHARED / "field/hertogenwald_wild_boar/land_cover.tif", "") as raster:
        xy = np.array([4_044_000, 3_056_000]) + rng.uniform(-7000, 7000, (99, 2))
        results = (explain_barriers(laid(xy, "EPSG:3035"), land_cover=raster) for _ in range(200))
        print(f"unrelated CORINE: {np.mean([named(result.lines) for result in results]):.1%}")


def speed() -> None:
    fences = SHARED / "real/wyoming_fences.gpkg"
    with scratch() as folder:
        run = qgis_process("explain", BARRIERS=fences, KNOWN=fences, OUTPUT=folder / "out.gpkg")
    print(f"3,558 km of fences against themselves: {run}\n{run.log}")


if __name__ == "__main__":
    run_parts(simulated, on_shared=(real, speed))
