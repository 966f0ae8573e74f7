"""The paper's algorithms at their limits: cancelling, refusals, dens and wide studies."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable
from unittest.mock import patch

import numpy as np

from trackbarriers.core.messages import Cancelled, InputError
from trackbarriers.core.paper import high_frequency, kernel_discontinuity, refine_barriers, solver
from trackbarriers.core.results import Detection, Lines
from trackbarriers.core.steps import Steps, make_steps
from trackbarriers.core.tracks import Tracks

from .harness import CancelWatch, qgis_process, scratch, timed
from .landscapes import two_rings
from .paper_studies import CENTRE, CRS, RINGS, ring_tracks, write_csv

Detector = Callable[..., Detection]
DETECTORS: dict[str, Detector] = {
    "Algorithm 1": kernel_discontinuity,
    "Algorithm 1 with FIELD": partial(kernel_discontinuity, field=True),
    "Algorithm 2": partial(refine_barriers, barriers=Lines(RINGS.paths)),
    "Algorithm 3": high_frequency,
}
# Each run is cancelled after this long, by when it is deep in its longest phase.
PATIENCE = 15.0


def longest_wait(detector: Detector, steps: Steps) -> float:
    watch = CancelWatch(PATIENCE)
    with suppress(Cancelled):
        detector(steps, progress=watch.progress)
    return watch.longest_wait()


def refusal(detector: Detector, steps: Steps) -> str:
    try:
        detector(steps, cell_size=0.01)
    except InputError as error:
        return str(error)
    raise SystemExit("A cell of 1 cm was accepted.")


def cancels_and_refusals() -> None:
    steps = make_steps(ring_tracks(2_000_000))
    for name, detector in DETECTORS.items():
        refused = timed(refusal, detector, steps)
        print(f"{name}: cancel within {longest_wait(detector, steps):.2f} s")
        print(f"  refused in {refused}: {refused.results}")
    with patch.object(solver, "POT", None):
        wait = longest_wait(DETECTORS["Algorithm 1 with FIELD"], steps)
    print(f"Algorithm 1 with FIELD, without POT: cancel within {wait:.2f} s")


def layouts() -> dict[str, Tracks]:
    """The same 100,000 fixes, of two herds that each have a pair of rings."""
    tracks = two_rings(centre=CENTRE, t=0.02).simulate(animals=200, fixes=500)
    second = (tracks.animal % 2)[:, None]
    beside = replace(tracks, xy=tracks.xy + second * [0, 15_000])
    # The reader would drop one fix that far away as a spike, so it is an animal's whole track.
    stray = (tracks.animal == 0)[:, None]
    return {
        "side by side": beside,
        "2,000 km apart": replace(tracks, xy=tracks.xy + second * [150_000, -2_000_000]),
        "one animal 5,000 km away": replace(beside, xy=beside.xy + stray * [150_000, -5_000_000]),
    }


def wide_studies(folder: Path) -> None:
    table, points, field = (folder / name for name in ("herds.csv", "points.gpkg", "field.tif"))
    for name, tracks in layouts().items():
        write_csv(table, tracks)
        run = partial(qgis_process, INPUT=table, TRACK_CRS=CRS)
        first = run("kerneldiscontinuity", POINTS=points, FIELD=field)
        second = run("refinebarriers", BARRIERS=points, POINTS=folder / "refined.gpkg")
        third = run("highfrequency", POINTS=points)
        print(f"{name}: FIELD is {field.stat().st_size / 1e3:.0f} kB")
        print(f"  Algorithm 1 with FIELD {first}; Algorithm 2 {second}; Algorithm 3 {third}")


def den(folder: Path) -> None:
    """A quarter of 200,000 fixes lie in one cell, with a GPS error of 5 m."""
    tracks = RINGS.simulate(animals=200, fixes=1000)
    xy, resting = tracks.xy.copy(), tracks.animal < 50
    xy[resting] = np.random.default_rng(0).normal(np.add(CENTRE, 75), 5, (resting.sum(), 2))
    write_csv(folder / "den.csv", replace(tracks, xy=xy))
    settings = {"TRACK_CRS": CRS, "CELL_SIZE": 150, "THRESHOLD": 700, "POINTS": folder / "den.gpkg"}
    print("den:", qgis_process("kerneldiscontinuity", INPUT=folder / "den.csv", **settings))


def main() -> None:
    cancels_and_refusals()
    with scratch() as folder:
        wide_studies(folder)
        den(folder)


if __name__ == "__main__":
    main()
