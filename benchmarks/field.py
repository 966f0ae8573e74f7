"""Find barriers on the real studies in ../shared, in whole qgis_process runs with default settings.

Name the parts to run only some: `python -m benchmarks.field scores steadiness`.
"""

from __future__ import annotations

import json
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

import geopandas
import numpy as np

from trackbarriers.core.detect import find_barriers
from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.steps import Steps, make_steps

from .harness import SHARED, qgis_process, run_parts, scratch
from .real_studies import KEPT_OUT, OTHERS, real_tracks, tables

FIELDS = ["kind", "basis", "effect", "length_m", "animals", "n_visits", "n_obs", "n_exp", "p_value"]


def real_steps() -> dict[str, Steps]:
    return {name: make_steps(tracks) for name, tracks in real_tracks().items()}


def field_score(lines: Path, folder: Path) -> dict[str, Any]:
    command = [sys.executable, "-B", str(SHARED / "score_field.py"), str(lines), str(folder)]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def scores() -> None:
    """Recall is that of the barrier that each study is known for, or else the one met most."""
    mapped = {}
    for name, path, crs in tables():
        with scratch() as folder:
            outputs = {"LINES": "l.gpkg", "COVERAGE": "c.tif", "PROBABILITY": "p.tif"}
            outputs["LEADS"] = "leads.gpkg"
            settings: dict[str, Any] = {key: folder / file for key, file in outputs.items()}
            settings.update(REPORT=folder / "r.html", **({"TRACK_CRS": crs} if crs else {}))
            run = qgis_process("findbarriers", INPUT=path, **settings)
            lines = geopandas.read_file(settings["LINES"])
            score = {} if name in OTHERS else field_score(settings["LINES"], path.parent)
        print(f"\n{name}: {run}, {lines.length.sum() / 1000:.1f} km {score}", flush=True)
        if len(lines):
            print(lines[FIELDS].to_string())
        if "recall" in score:
            about = json.loads(path.with_name("about.json").read_text(encoding="utf-8"))
            kind = about.get("shown") or max(score["met_km"], key=score["met_km"].get)
            mapped[name] = (score["recall"][kind], score["precision"] or 0)
    for group, wanted in (("kept out", [True]), ("steered by", [False]), ("all", [True, False])):
        means = np.mean([row for name, row in mapped.items() if (name in KEPT_OUT) in wanted], 0)
        print("{}: mean recall {:.2f}, mean precision {:.2f}".format(group, *means))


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


if __name__ == "__main__":
    run_parts(on_shared=(scores, steadiness))
