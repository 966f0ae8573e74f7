"""Find barriers on the real studies in ../shared, in whole qgis_process runs with default settings.

Name the parts to run only some: `python -m benchmarks.field scores steadiness walls`.
"""

from __future__ import annotations

import json
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import geopandas
import numpy as np

from trackbarriers.core.detect import find_barriers
from trackbarriers.core.geometry.paths import resample
from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.steps import Steps, make_steps, travel_scale

from .harness import SHARED, qgis_process, run_parts, scratch
from .rearranged import shuffled, walled

# The studies in real/ that field/ does not hold too, and the CRS of their tables.
OTHERS = {
    "setesdal_reindeer": "EPSG:25833",
    "wyoming_pronghorn": "EPSG:32612",
    "wyoming_muledeer": "EPSG:32612",
    "cattle": None,
}
FIELDS = ["kind", "basis", "effect", "length_m", "animals", "n_visits", "n_obs", "n_exp", "p_value"]


def tables() -> Iterator[tuple[str, Path, str | None]]:
    for folder in sorted(SHARED.glob("field/*")):
        yield folder.name, folder / "tracks.csv", None
    for name, crs in OTHERS.items():
        yield name, SHARED / f"real/{name}.csv", crs


def real_steps() -> dict[str, Steps]:
    return {name: make_steps(read_tracks(path, track_crs=crs)) for name, path, crs in tables()}


def field_score(lines: Path, folder: Path) -> dict[str, Any]:
    command = [sys.executable, "-B", str(SHARED / "score_field.py"), str(lines), str(folder)]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def scores() -> None:
    """Recall is that of the barrier that each study is known for: the kind that was met most."""
    mapped = []
    for name, path, crs in tables():
        with scratch() as folder:
            outputs = {"LINES": "l.gpkg", "COVERAGE": "c.tif", "PROBABILITY": "p.tif"}
            settings: dict[str, Any] = {key: folder / file for key, file in outputs.items()}
            settings.update(REPORT=folder / "r.html", **({"TRACK_CRS": crs} if crs else {}))
            run = qgis_process("findbarriers", INPUT=path, **settings)
            lines = geopandas.read_file(settings["LINES"])
            score = {} if name in OTHERS else field_score(settings["LINES"], path.parent)
        print(f"\n{name}: {run}, {lines.length.sum() / 1000:.1f} km {score}", flush=True)
        if len(lines):
            print(lines[FIELDS].to_string())
        if "recall" in score:
            kind = max(score["met_km"], key=score["met_km"].get)
            mapped.append((score["recall"][kind], score["precision"] or 0))
    print("\nmean recall {:.2f}, mean precision {:.2f}".format(*np.mean(mapped, axis=0)))


def steadiness() -> None:
    """The share of a study's line length that stays within half a step scale of where it was."""
    print("study | turned by 0.01 | turned by 0.35 and shifted | one fix in twenty dropped")
    rng = np.random.default_rng(1)
    for name, steps in real_steps().items():
        first = find_barriers(steps, probability=False).lines
        if not len(first):
            continue
        shares, tolerance = [], first.fields["scale_m"].max() / 2
        for angle, shift, kept in ((0.01, 0, 1), (0.35, 1234.5, 1), (0, 0, 0.95)):
            turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
            moved = replace(steps, start=steps.start @ turn + shift, end=steps.end @ turn + shift)
            again = find_barriers(moved[rng.random(len(steps)) < kept], probability=False).lines
            score = compare(
                [(path - shift) @ turn.T for path in again.paths], first.paths, tolerance
            )
            shares.append(f"{min(score.recall or 0, score.precision or 0):.2f}")
        print(" | ".join([name, *shares]), flush=True)


def walls() -> None:
    """Real behaviour with a known wall: shuffled tracks, mirrored in a straight line."""
    print("study | km of the wall that 20 fixes came near | recall of that | precision")
    for name, steps in real_steps().items():
        rng, scale = np.random.default_rng(1), travel_scale(steps)
        steps, wall = walled(shuffled(steps, rng), rng)
        places = resample(wall, scale)
        met = [xy[None] for xy in places if (np.hypot(*(steps.start - xy).T) < scale).sum() >= 20]
        found = find_barriers(steps, probability=False).lines.paths
        recall, precision = (
            compare(found, met, scale).recall,
            compare(found, [wall], scale).precision,
        )
        print(f"{name} | {len(met) * scale / 1000:.1f} | {recall} | {precision}", flush=True)


if __name__ == "__main__":
    run_parts(on_shared=(scores, steadiness, walls))
