"""Covariates in Measure permeability: bias and intervals of known effects, and speed.

Name one of the parts (`known speed`) to run only that, and a number for the studies of each kind.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import geopandas
import numpy as np
import pandas as pd
from shapely.geometry import LineString

from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.movement import sun
from trackbarriers.core.permeability import study_permeability
from trackbarriers.core.permeability.regression import Estimate
from trackbarriers.core.tracks import Tracks

from .barrier_change import holds, report
from .changing_rates import GPS_ERROR, Design
from .harness import chosen_count, qgis_process, run_parts, scratch
from .straight_barrier import LINE

STUDIES = 100
# The simulator's origin is at 60 N, 15 E.
CRS = "+proj=aeqd +lat_0=60 +lon_0=15 +datum=WGS84"
PLACE = np.array([[15.0, 60.0]])
Found = Iterator[dict[str, Estimate]]


def effects(
    tracks: Tracks, columns: dict[str, np.ndarray], *built_in: str, **settings: Any
) -> dict[str, Estimate]:
    settings = {"barriers": line_shapes([LINE]), "covariates": [*columns, *built_in], **settings}
    study = study_permeability(
        replace(tracks, crs=CRS), columns=columns, gps_error=GPS_ERROR, **settings
    )
    return {term.name: term.per_unit() for effect in study.effects for term in effect.terms}


def night_snow_and_sex(
    design: Design, rng: np.random.Generator
) -> Iterator[tuple[Tracks, dict[str, np.ndarray]]]:
    """Night triples permeability and halves speed. Snow and being male both lower permeability."""
    time = design.time[:, 0]
    night = sun.darkness(time, time[1] - time[0], PLACE)[:, None]
    snow = 10 * rng.integers(0, 5, (design.fixes // 50, design.shape[1])).repeat(50, axis=0)
    male = np.arange(design.shape[1]) % 2
    rate = 3**night * 0.975**snow * 0.5**male * design.unlike(rng, 0.4)
    studies = design.simulate(rng, rate, 1.4 * 0.5**night * 0.99**snow)
    sexes = design.by_fix(np.array(["F", "M"], object)[male])
    for tracks, depth, sex in zip(studies, design.by_fix(snow), sexes):
        yield tracks, {"snow": depth, "sex": sex}


def three_at_once(count: int, rng: np.random.Generator) -> Found:
    for tracks, columns in night_snow_and_sex(Design(count, 16, 1100), rng):
        found = effects(tracks, columns, "night")
        yield {**found, "snow": Estimate(*np.power(found["snow"], 40))}


def switching(
    design: Design, rng: np.random.Generator, factor: np.ndarray | float, pace: float = 1.0
) -> Found:
    """A 0/1 column that switches every few steps, with its factors on the rate and on speed."""
    on = np.cumsum(rng.random(design.shape) < 0.1, axis=0) % 2
    studies = design.simulate(rng, 0.7 * factor**on, pace ** (on - 0.5))
    for tracks, column in zip(studies, design.by_fix(on)):
        yield effects(tracks, {"on": column})


def commuting(design: Design, rng: np.random.Generator) -> Found:
    """Every night the animals' homes move five steps east. The barrier stays the same."""
    time = design.time[:, 0]
    night = sun.darkness(time, time[1] - time[0], PLACE)[:, None]
    for tracks in design.simulate(rng, 1, hold=0.15, shift=5 * np.roll(night, 1)):
        yield effects(tracks, {}, "night")


def habitat(design: Design, rng: np.random.Generator) -> Found:
    """A strip of bush runs along the barrier, and has no effect."""
    for tracks in design.simulate(rng, 1):
        yield effects(tracks, {"bush": np.abs(tracks.xy[:, 0]) < 150})


def traffic(count: int, rng: np.random.Generator) -> Found:
    """Twelve roads, each with an animal of its own, that differ beyond their traffic too."""
    design = Design(count, 12, 1500)
    cars, away = np.linspace(0, 2, 12), np.outer(np.arange(12), [1e4, 0])
    roads = line_shapes([LINE + place for place in away], traffic=cars.tolist())
    for tracks in design.simulate(rng, 1.5 * 0.5 ** np.tile(cars, count) * design.unlike(rng, 0.3)):
        apart = replace(tracks, xy=tracks.xy + away[tracks.animal])
        yield effects(apart, {}, "traffic", barriers=roads)


def groups(count: int, rng: np.random.Generator) -> Found:
    design = Design(count, 10, 1500)
    second = np.arange(design.shape[1]) % 2
    studies = design.simulate(rng, 0.6 * 2.0**second * design.unlike(rng, 0.4))
    for tracks, herd in zip(studies, design.by_fix(np.array(["a", "b"], object)[second])):
        yield effects(tracks, {"herd": herd}, covariates=(), group_field="herd")


def known() -> None:
    count = chosen_count(STUDIES)
    rng, many = np.random.default_rng(0), Design(count, 12, 1200)
    kinds: list[tuple[str, Found, dict[str, float]]] = [
        ("three at once", three_at_once(count, rng), {"night": 3, "snow": 0.975**40, "sex=M": 0.5}),
        ("steps triple, the barrier stays", switching(many, rng, 1.0, 3), {"on": 1}),
        ("animals commute, the barrier stays", commuting(many, rng), {"night": 1}),
        ("bush along the barrier", habitat(many, rng), {"bush": 1}),
        ("animals respond differently", switching(many, rng, 2 * many.unlike(rng, 0.5)), {"on": 2}),
        ("two animals", switching(Design(count, 2, 5000), rng, 2.0), {"on": 2}),
        ("a field of 12 lines", traffic(count, rng), {"traffic": 0.5}),
        ("groups of 5 unlike animals", groups(count, rng), {"herd=b": 2}),
    ]
    print("kind | studies | bias | truth held")
    held = []
    for name, studies, truths in kinds:
        found = list(studies)
        for term, truth in truths.items():
            report(f"{name}: {term}", [each[term] for each in found], truth)
            held += [holds(each[term], truth) for each in found]
    print(f"all | {len(held)} | | {np.mean(held):.1%}")


def speed() -> None:
    """One whole run on 100,000 fixes in a CSV."""
    ((tracks, columns),) = night_snow_and_sex(Design(1, 50, 2000, 0.45), np.random.default_rng(0))
    origin = np.array([500_000, 6_650_000])
    x, y = (tracks.xy + origin).T
    time = pd.to_datetime(tracks.time.round(), unit="s")
    with scratch() as folder:
        fixes = pd.DataFrame({"id": tracks.animal, "timestamp": time, "x": x, "y": y, **columns})
        fixes.to_csv(folder / "fixes.csv", index=False)
        line = geopandas.GeoDataFrame(geometry=[LineString(LINE + origin)], crs="EPSG:32633")
        line.to_file(folder / "line.gpkg")
        run = qgis_process(
            "permeability",
            INPUT=folder / "fixes.csv",
            TRACK_CRS="EPSG:32633",
            BARRIERS=folder / "line.gpkg",
            COVARIATES="night;snow;sex",
            OUTPUT=folder / "out.gpkg",
            EFFECTS=folder / "effects.csv",
            REPORT=folder / "report.html",
        )
        print(f"100,000 fixes, three covariates, with the report: {run}")
        print(pd.read_csv(folder / "effects.csv").iloc[:, :5])


if __name__ == "__main__":
    run_parts(known, speed)
