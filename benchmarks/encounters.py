"""Classify encounters: the ranking on known rates and open ground, clock jitter, and speed."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from trackbarriers.core.crossings.verdict import BARRIER
from trackbarriers.core.encounters.classify import classify_encounters
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.report.encounters import encounters_html
from trackbarriers.core.simulation import Barrier
from trackbarriers.core.tracks import Tracks

from .harness import SHARED, CancelWatch, qgis_process, run_parts, scratch, timed
from .landscapes import Landscape, rectangle
from .open_ground import KINDS, SCALE, as_tracks

STUDIES = 40
# Per km, for the stretches of one fence from south to north.
RATES = {
    "tight in the middle": (3, 1.5, 0.2, 6),
    "tight at the end": (0.2, 1.5, 3, 1.5),
    "four alike": (0.5, 0.5, 0.5, 0.5),
}
WIDTH, STRETCH = 3000.0, 2000.0


def fenced(rates: tuple[float, ...], seed: int, animals: int = 60) -> tuple[Tracks, list[Any]]:
    """A fence down the middle of a range. Animals spread evenly, so its traffic is equal."""
    ends = [[WIDTH / 2, STRETCH * number] for number in range(len(rates) + 1)]
    fence = [Barrier(np.array(ends[n : n + 2]), rate, rate) for n, rate in enumerate(rates)]
    landscape = Landscape([rectangle(WIDTH, STRETCH * len(rates))], fence, SCALE)
    tracks = landscape.simulate(animals=animals, fixes=400, activity=0.4, gps_error=10, seed=seed)
    return tracks, [stretch.path for stretch in fence]


def known_rates() -> None:
    print(
        "fence | tightest first | tightest could be first | one named | intervals that hold | means"
    )
    for name, rates in RATES.items():
        studies = [
            classify_encounters(*fenced(rates, seed)).lines.fields for seed in range(STUDIES)
        ]
        rank, top, value, low, high = (
            np.array([np.ma.filled(fields[field], 0) for fields in studies])
            for field in ("rank", "top_rank", "prevented", "prev_lo", "prev_hi")
        )
        tightest, usual = np.equal(rates, min(rates)), value.mean(axis=0)
        print(
            f"{name} | {np.sum(rank[:, tightest] == 1)} | {top[:, tightest].mean():.0%} | "
            f"{np.sum(top.sum(axis=1) == 1)} of {STUDIES} | "
            f"{np.mean((low <= usual) & (usual <= high)):.0%} | {usual.round()}"
        )


def random_lines(rng: np.random.Generator, tracks: Tracks, count: int = 8) -> list[np.ndarray]:
    """Lines of twenty steps, each through a fix."""
    angle = rng.uniform(0, np.pi, count)
    half = 10 * SCALE * np.column_stack([np.cos(angle), np.sin(angle)])
    return [np.array([at - way, at + way]) for at, way in zip(rng.choice(tracks.xy, count), half)]


def open_ground(each: int = 5) -> None:
    rng, met, ranked = np.random.default_rng(0), 0, []
    for kind in KINDS:
        for _ in range(each):
            tracks = kind(rng)
            result = classify_encounters(tracks, random_lines(rng, tracks), segment_length=1500)
            met += np.count_nonzero(result.lines.fields["encounters"])
            if len(result.ranked()):
                ranked.append((kind.__name__, np.sum(result.lines.fields["effect"] == BARRIER)))
    print(f"Open ground: {len(KINDS) * each} studies, {met} stretches met; with a rank: {ranked}")


def wyoming() -> None:
    import geopandas

    fences = geopandas.read_file(SHARED / "real/wyoming_fences.gpkg").explode(index_parts=False)
    paths = [np.array(part.coords)[:, :2] for part in fences.geometry]
    for name in ("pronghorn", "muledeer"):
        tracks = read_tracks(SHARED / f"real/wyoming_{name}.csv", track_crs="EPSG:32612")
        for rules in (1, 0):
            run = timed(classify_encounters, tracks, paths, fences.index.values, rules=rules)
            late = np.random.default_rng(0).uniform(-300, 300, len(tracks))
            jittered = classify_encounters(
                replace(tracks, time=tracks.time + late),
                paths,
                fences.index.values,
                rules=rules,
                round_fixes=bool(rules),
            )
            before, after = (
                set(zip(result.events.first, result.events.path, result.events.kind))
                for result in (run.results, jittered)
            )
            print(
                f"{name}, RULES={rules}: {run}; report {timed(encounters_html, run.results)}; "
                f"jitter changes {len(before - after)} of {len(before)} classes"
            )


def whole_pronghorn_run() -> None:
    with scratch() as folder:
        run = qgis_process(
            "encounters",
            INPUT=SHARED / "real/wyoming_pronghorn.csv",
            TRACK_CRS="EPSG:32612",
            BARRIERS=SHARED / "real/wyoming_fences.gpkg",
            SEGMENT_LENGTH=2000,
            **every_output(folder),
        )
    print(f"pronghorn through qgis_process with every output: {run}")


def every_output(folder: Path) -> dict[str, Path]:
    layers = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "ENCOUNTERS", "PATHS")}
    return {**layers, "REPORT": folder / "report.html"}


def large_study() -> tuple[Tracks, list[np.ndarray]]:
    """1,000,000 fixes in a 100 km square, and 5,000 fences of 2 km with a vertex every 100 m."""
    rng = np.random.default_rng(0)
    moves = rng.normal(0, SCALE, (5000, 200, 2)) * rng.lognormal(0, 0.5, (5000, 200, 1))
    xy = np.abs((moves.cumsum(axis=0) + rng.uniform(0, 1e5, (200, 2))) % 2e5 - 1e5)
    along, across = np.linspace(0, 2000, 21), 2000.0 * np.arange(50)
    wiggle = np.sin(np.pi * along / 1000)
    fences = [
        np.column_stack([x + along, y + rng.normal(0, 60) * wiggle])[:, ::turn]
        for turn in (1, -1)
        for x in across
        for y in across
    ]
    origin = np.array([4e5, 6e6])
    return as_tracks((xy + origin) / SCALE), [fence + origin for fence in fences]


def speed() -> None:
    tracks, fences = large_study()
    watch = CancelWatch()
    run = timed(classify_encounters, tracks, fences, progress=watch.progress)
    print(
        f"1,000,000 fixes, 10,000 km: {run} for {len(run.results.events.first):,} encounters; "
        f"longest wait to cancel {watch.longest_wait():.1f} s"
    )
    with scratch() as folder:
        time = np.datetime_as_string(tracks.time.astype(np.int64).astype("datetime64[s]"))
        columns = {"id": tracks.animal, "time": time, "x": tracks.xy[:, 0], "y": tracks.xy[:, 1]}
        pd.DataFrame(columns).round(1).to_csv(folder / "fixes.csv", index=False)
        features = [
            {"type": "Feature", "geometry": {"type": "LineString", "coordinates": fence.tolist()}}
            for fence in fences
        ]
        crs = {"type": "name", "properties": {"name": "EPSG:32633"}}
        layer = {"type": "FeatureCollection", "crs": crs, "features": features}
        (folder / "fences.geojson").write_text(json.dumps(layer), encoding="utf-8")
        files = {"INPUT": folder / "fixes.csv", "BARRIERS": folder / "fences.geojson"}
        files.update(every_output(folder))
        for rules in (0, 1):
            whole = qgis_process("encounters", TRACK_CRS="EPSG:32633", RULES=rules, **files)
            print(f"The same through qgis_process with every output, RULES={rules}: {whole}")


if __name__ == "__main__":
    run_parts(known_rates, open_ground, speed, on_shared=(wyoming, whole_pronghorn_run))
