"""Plan a study: its forecasts against real studies and full runs, its false alarms and its speed.

Name the parts to run only some: `python -m benchmarks.study_design subsets curves`.
"""

from __future__ import annotations

import numpy as np

from trackbarriers.core.crossings import measure_permeability
from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.movement.planting import placebo_line, planted
from trackbarriers.core.movement.resampling import MONTH
from trackbarriers.core.planning.design.forecasting import plan_study
from trackbarriers.core.planning.design.scene import pilot_donors, set_scene
from trackbarriers.core.planning.design.trials import Trials
from trackbarriers.core.progress import SILENT
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.steps import make_steps, travel_scale
from trackbarriers.core.tracks import Tracks

from .field import tables
from .harness import SHARED, qgis_process, run_parts, scratch

# The months and the numbers of collars. The last two studies had no part in any choice of method.
DESIGNS = {
    "famenne_wild_boar": (2, (5, 12)),
    "hertogenwald_wild_boar": (2, (5, 8)),
    "setesdal_reindeer": (6, (5, 8)),
    "starkey_cattle": (1, (5, 10, 25)),
    "fogo_caribou": (3, (5, 8)),
}
PILOT, RUNS = 4, 25


def study(name: str) -> tuple[Tracks, np.ndarray]:
    """The tracks, and the animals that were followed for the months of the study's designs."""
    tracks = next(read_tracks(path, track_crs=crs) for own, path, crs in tables() if own == name)
    spans = [np.ptp(tracks.time[tracks.animal == one]) for one in range(len(tracks.names))]
    return tracks, np.flatnonzero(np.array(spans) >= DESIGNS[name][0] * MONTH)


def pilot_of(tracks: Tracks, animals: np.ndarray, rng: np.random.Generator) -> Tracks:
    return tracks.take(np.isin(tracks.animal, rng.choice(animals, PILOT, replace=False)))


def trials_of(pilot: Tracks, line: np.ndarray | None, blocked: float) -> Trials:
    read = None if line is None else lambda _: line_shapes([line])
    scene = set_scene(pilot_donors(pilot, 3600, SILENT), True, read, SILENT)
    return Trials(scene, blocked, 0, SILENT)


def subset(tracks: Tracks, animals: np.ndarray, months: float, rng: np.random.Generator) -> Tracks:
    """A spell of so many months from each of the animals."""
    kept = np.zeros(len(tracks), bool)
    for animal in animals:
        own = tracks.animal == animal
        time = tracks.time[own]
        start = rng.choice(time[time <= time[-1] - months * MONTH])
        kept[own] = (time >= start) & (time < start + months * MONTH)
    return tracks.take(kept)


def subsets() -> None:
    """A pilot's `p_confirm`, against real animals with the same line of 30 step scales planted."""
    print("study | blocked | forecast | subsets of the study")
    for name, (months, collars) in DESIGNS.items():
        tracks, animals = study(name)
        scale = travel_scale(make_steps(tracks))
        errors: dict[float, list[float]] = {0.8: [], 0.5: []}
        for seed, blocked in enumerate((0.8, 0.5, 0.8, 0.5), 100):
            rng = np.random.default_rng(seed)
            line = placebo_line(tracks, 30 * scale, scale, rng)
            trials = trials_of(pilot_of(tracks, animals, rng), line, blocked)
            forecast, real = np.zeros((2, len(collars)))
            for index in np.arange(len(collars)).repeat(RUNS):
                design = np.array([collars[index], months, 0.1])
                forecast[index] += trials.measure(design, rng, SILENT).confirmed / RUNS
                some = subset(tracks, rng.choice(animals, collars[index], False), months, rng)
                steps = make_steps(planted(some, line, blocked, rng))
                real[index] += trials.judge(steps, SILENT).confirmed / RUNS
            errors[blocked] += np.abs(forecast - real).tolist()
            print(f"{name} | {blocked} | {forecast.round(2)} | {real.round(2)}", flush=True)
        for blocked, own in errors.items():
            close = sum(error < 0.201 for error in own)
            print(f"  {blocked}: {close} of {len(own)} within 0.2; mean error {np.mean(own):.2f}")


def curves() -> None:
    """The default grid's curves, against full runs of some of its designs."""
    print("study | design | p_confirm, p_find, ci_width and settled, each as curve ± error / runs")
    for name, blocked in (("famenne_wild_boar", 0.8), ("setesdal_reindeer", 0.6)):
        pilot = pilot_of(*study(name), np.random.default_rng(0))
        forecast = plan_study(pilot, blocked=blocked)
        fitted, (collars, months, hours) = forecast.table, forecast.grid
        for design in ((0, 1, 0), (1, 1, 1), (2, 2, 0), (3, 1, 2)):
            row = np.ravel_multi_index(design, forecast.grid.shape)
            values = collars[design[0]], months[design[1]], hours[design[2]]
            full = plan_study(
                pilot,
                blocked=blocked,
                collars=values[0],
                months=values[1],
                hours=values[2],
                replicates=20,
                seed=2,
            ).table
            names = ("p_confirm", "p_find", "ci_width", "settled")
            errors = ("confirm_se", "find_se", "width_se", "settled_se")
            cells = [
                f"{fitted[one][row]:.2f} ± {fitted[error][row]:.2f} / {full[one][0]:.2f}"
                for one, error in zip(names, errors)
            ]
            print(" | ".join([name, str(np.array(values)), *cells]), flush=True)


def false_alarms() -> None:
    """Simulated studies with nothing planted, half of them long and on a slower schedule."""
    for name, (months, _) in DESIGNS.items():
        rng = np.random.default_rng(0)
        trials = trials_of(pilot_of(*study(name), rng), None, 0)
        designs = np.array([[5, months, 0.1], [5, 4 * months, 4]]).repeat(40, axis=0)
        alarms = sum(trials.measure(design, rng, SILENT).confirmed for design in designs)
        print(f"{name}: {alarms} of {len(designs)}", flush=True)


def enough() -> None:
    """Studies with too little evidence, run again with the ratio seen and the `more_mo` added."""
    for name, (months, _) in DESIGNS.items():
        rng, settled = np.random.default_rng(0), []
        trials = trials_of(study(name)[0], None, 0)
        for blocked in rng.uniform(0, 0.9, 30):
            trials.blocked = blocked
            steps = trials.steps(np.array([3, months / 2, 0.1]), rng, SILENT)
            pooled = measure_permeability(steps, trials.scene.paths).pooled
            if pooled["more_mo"][0] > 0:
                collars = round(3 + 3 * pooled["more_mo"][0] * MONTH / steps.duration.sum())
                trials.blocked = max(1 - pooled["ratio"][0], 0)
                more = trials.measure(np.array([collars, months / 2, 0.1]), rng, SILENT)
                settled.append(more.settled[0])
        print(f"{name}: {sum(settled)} of {len(settled)} got a verdict", flush=True)


def speed() -> None:
    """The default grid, in whole qgis_process runs."""
    real = SHARED / "real"
    fences = {"BARRIERS": real / "wyoming_fences.gpkg", "TRACK_CRS": "EPSG:32612"}
    cases: dict[str, dict[str, object]] = {
        "no pilot": {"DAILY_DISTANCE": 6000, "RANGE_SIZE": 50},
        "buffalo": {"INPUT": real / "kruger_buffalo.csv"},
        "pronghorn and fences": {"INPUT": real / "wyoming_pronghorn.csv", **fences},
    }
    for name, settings in cases.items():
        with scratch() as folder:
            outputs = {"OUTPUT": folder / "designs.csv", "REPORT": folder / "plan.html"}
            print(f"{name}: {qgis_process('planstudy', **settings, **outputs)}", flush=True)


if __name__ == "__main__":
    run_parts(on_shared=(subsets, curves, false_alarms, enough, speed))
