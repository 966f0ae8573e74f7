"""Find barriers on real tracks with a known answer: planted barriers, thinned studies, coverage.

Name the parts to run only some: `python -m benchmarks.planted barriers fewer coverage`.
"""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from trackbarriers.core.detect import find_barriers
from trackbarriers.core.detect.calibration import wall_chance
from trackbarriers.core.steps import make_steps

from .harness import chosen_count, run_parts
from .real_studies import (
    KEPT_OUT,
    PLANTINGS,
    Case,
    generator,
    mapped_case,
    planted_case,
    real_tracks,
    recall,
    thinned,
)
from .walls import some_of, trial

# The shares of the animals, and of each one's time, that a thinned study keeps.
THINNINGS = ((0.5, 1), (1, 0.33), (0.5, 0.5))
GROUPS = {"kept out": True, "steered by": False}


def _recalls(case: Case) -> tuple[float, float]:
    """By the lines, and by the lines and leads together."""
    found = find_barriers(make_steps(case.tracks), probability=False)
    lines, leads = found.lines.paths, found.leads.paths if found.leads else []
    return recall(case, lines), recall(case, [*lines, *leads])


def _print(title: str, cases: list[tuple[str, Case | None]]) -> None:
    rows = defaultdict(list)
    for name, case in cases:
        if case is not None and len(case.met):
            rows[name in KEPT_OUT].append(_recalls(case))
    cells = (
        "{} cases: {:.2f} ({:.2f})".format(len(rows[out]), *np.mean(rows[out], axis=0))
        for out in GROUPS.values()
    )
    print(" | ".join([title, *cells]), flush=True)


def barriers() -> None:
    """Each line is 40 step scales long, and was crossed 60 times or more before it was planted."""
    print(" | ".join(["mean recall (with leads)", *GROUPS]))
    for kind, planting in PLANTINGS.items():
        cases = [
            (name, planted_case(tracks, planting, generator(name, kind, number)))
            for name, tracks in real_tracks().items()
            for number in range(chosen_count(1))
        ]
        _print(kind, cases)


def fewer() -> None:
    """The mapped studies with fewer animals or months, against what those still met."""
    print(" | ".join(["mean recall (with leads)", *GROUPS]))
    for animals, months in THINNINGS:
        cases = [
            (
                name,
                mapped_case(
                    name, thinned(tracks, animals, months, generator(name, animals, months))
                ),
            )
            for name, tracks in real_tracks().items()
        ]
        _print(f"{animals:.0%} of the animals, {months:.0%} of the time", cases)


def coverage() -> None:
    """Walls in the studies kept out, by the fifth of the range that their coverage is in."""
    print("coverage | walls | mean coverage | share found")
    studies, rows = [tracks for name, tracks in real_tracks().items() if name in KEPT_OUT], []
    for number in range(chosen_count(150)):
        rng = generator("coverage", "kept out", number)
        traffic, blur, found = trial(some_of(studies[number % len(studies)], rng), rng)
        rows.append((float(wall_chance(np.array(traffic), blur)), found))
    table = np.array(rows)
    fifth = np.minimum(table[:, 0] * 5, 4).astype(int)
    for low in np.unique(fifth):
        own = table[fifth == low]
        means = "{:.2f} | {:.2f}".format(*own.mean(axis=0))
        print(f"{low / 5:g} to {(low + 1) / 5:g} | {len(own)} | {means}")


if __name__ == "__main__":
    run_parts(on_shared=(barriers, fewer, coverage))
