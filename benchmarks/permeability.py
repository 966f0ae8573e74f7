"""Measure permeability: bias and intervals, thinning, the shared simulations and speed.

Name some of the parts (`known thinning synthetic speed`) to run only those.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import geopandas
import numpy as np
from shapely.geometry import LineString

from trackbarriers.core.crossings import measure_permeability
from trackbarriers.core.steps import make_steps
from trackbarriers.core.tracks import Tracks

from . import known_rates
from .harness import SHARED, CancelWatch, Run, qgis_process, run_parts, scratch, timed
from .paper_studies import CRS, write_csv
from .straight_barrier import LINE, WALLS, beside_barrier, collared

STUDIES = 25
LIMITS = {
    "perm": ("perm_lo", "perm_hi"),
    "perm_lr": ("lr_lo", "lr_hi"),
    "perm_rl": ("rl_lo", "rl_hi"),
}
Row = dict[str, Any]


def measured(study: known_rates.Study) -> Row:
    steps = make_steps(study.tracks)
    result = measure_permeability(steps, study.paths, gps_error=study.gps_error, width=study.width)
    return {name: values[0] for name, values in result.lines.fields.items()}


def holds(row: Row, name: str, value: float) -> bool:
    """Whether the interval holds a value. A missing limit is no limit."""
    low, high = (row[limit] for limit in LIMITS[name])
    return not (value < low or value > high)


def quoted(row: Row, name: str = "perm") -> str:
    rate, low, high = (
        "-" if np.isnan(row[field]) else f"{row[field]:.3f}" for field in (name, *LIMITS[name])
    )
    return f"{rate} ({low} to {high})"


def known() -> None:
    def report(name: str, scores: np.ndarray) -> None:
        both, each = scores[:, 0], scores[:, 1:].reshape(-1, 2)
        columns = [
            f"{np.nanmean(share) - 1:+.1%} | {np.nanmean(held):.1%}"
            if np.isfinite(held).any()
            else "- | -"
            for share, held in (both.T, each.T)
        ]
        print(name, len(scores), *columns, int(np.isnan(each[:, 0]).sum()), sep=" | ", flush=True)

    def score(study: known_rates.Study) -> list[tuple[float, float]]:
        row, truths = measured(study), (study.rate_lr, study.rate_lr, study.rate_rl)
        pairs = [(row[n] / true, float(holds(row, n, true))) for n, true in zip(LIMITS, truths)]
        # Where the directions differ, the overall rate has no single true value.
        return pairs if study.rate_lr == study.rate_rl else [(np.nan, np.nan), *pairs[1:]]

    print("kind | studies | bias | truth held | bias by direction | held by direction | blank")
    everything = []
    for seed, (name, kind) in enumerate(known_rates.KINDS.items()):
        everything.append(np.array([*map(score, kind(np.random.default_rng(seed), STUDIES))]))
        report(name, everything[-1])
    report("all", np.concatenate(everything))


def thinned(tracks: Tracks, every: int) -> Tracks:
    keep = slice(None, None, every)
    columns = {name: getattr(tracks, name)[keep] for name in ("xy", "time", "animal", "row")}
    return replace(tracks, **columns)


def thinning() -> None:
    kind = known_rates.straight(tails=0.5, gps_error=10)
    studies = list(kind(np.random.default_rng(50), 4 * STUDIES))
    full = [measured(study) for study in studies]
    print("fixes kept | mean change | full estimate in the new interval | new in the full one")
    for every in (2, 4):
        rows = [measured(replace(s, tracks=thinned(s.tracks, every))) for s in studies]
        pairs = list(zip(rows, full))
        change = np.nanmean([thin["perm"] / whole["perm"] for thin, whole in pairs]) - 1
        inside = np.mean([holds(thin, "perm", whole["perm"]) for thin, whole in pairs])
        back = np.mean([np.isfinite(a["perm"]) and holds(b, "perm", a["perm"]) for a, b in pairs])
        print(f"1 in {every} | {change:+.1%} | {inside:.0%} | {back:.0%}", flush=True)


def toolbox(tracks: str, barriers: str, table: str, /, **settings: Any) -> tuple[list[Row], str]:
    """The rows of OUTPUT or POOLED from a whole run on shared files, and what it cost."""
    with scratch() as folder:
        outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "CROSSINGS", "POOLED")}
        inputs = {"INPUT": SHARED / tracks, "BARRIERS": SHARED / barriers}
        run = qgis_process("permeability", **inputs, **settings, **outputs)
        frame = geopandas.read_file(outputs[table])
    numbers = [field for name, limits in LIMITS.items() for field in (name, *limits)]
    return frame.astype(dict.fromkeys(numbers, float)).to_dict("records"), str(run)


def synthetic() -> None:
    print("study | line | truth | perm | perm_lr | perm_rl")
    for study, settings in (("rings", {}), ("oneway", {}), ("valley", {"GPS_ERROR": 15})):
        files = f"synthetic/{study}.csv", f"synthetic/{study}.geojson"
        for row in toolbox(*files, "OUTPUT", TRACK_CRS="EPSG:32633", **settings)[0]:
            truth = f"{row['true_lr']}, {row['true_rl']}"
            print(study, row["name"], truth, *(quoted(row, name) for name in LIMITS), sep=" | ")


def whole_run(tracks: Tracks, paths: list[np.ndarray]) -> Run:
    """From a CSV file to every output, the report included."""
    with scratch() as folder:
        origin, table, lines = np.array([5e5, 6e6]), folder / "fixes.csv", folder / "lines.gpkg"
        write_csv(table, replace(tracks, xy=tracks.xy + origin))
        shapes = [LineString(path + origin) for path in paths]
        geopandas.GeoDataFrame(geometry=shapes, crs=CRS).to_file(lines)
        outputs = {n: folder / f"{n}.gpkg" for n in ("OUTPUT", "CROSSINGS", "POOLED", "PROFILE")}
        inputs = {"INPUT": table, "TRACK_CRS": CRS, "BARRIERS": lines}
        return qgis_process("permeability", **inputs, **outputs, REPORT=folder / "report.html")


def speed() -> None:
    def case(name: str, tracks: Tracks, paths: list[np.ndarray]) -> None:
        steps, watch = make_steps(tracks), CancelWatch()
        run = timed(measure_permeability, steps, paths, progress=watch.progress)
        row = {field: values[0] for field, values in run.results.lines.fields.items()}
        print(f"{name} | {quoted(row)} | {run} | {watch.longest_wait():.1f} s", flush=True)

    rng = np.random.default_rng(0)
    xy = beside_barrier(rng, 1, 1, rng.lognormal(0, 0.5, (1000, 2000)))
    paths, away = [LINE, *WALLS], np.array([2e6, 0])
    print("case | perm (truth 1) | core | longest wait to cancel")
    some = collared(rng, xy[:, :200])
    case("200,000 fixes", some, paths)
    apart = replace(some, xy=some.xy + np.outer(some.animal % 2, away))
    case("the same, half of them 2,000 km away", apart, [*paths, *(p + away for p in paths)])
    case("2,000,000 fixes", collared(rng, xy), paths)
    for animals in (200, 1000):
        tracks = collared(rng, xy[:, :animals])
        print(
            f"{len(tracks):,} fixes through qgis_process | {whole_run(tracks, paths)}", flush=True
        )


if __name__ == "__main__":
    run_parts(known, thinning, speed, on_shared=(synthetic,))
