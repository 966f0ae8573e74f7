"""What the paper's algorithms report, on default settings, in studies that have no barrier."""

from __future__ import annotations

from collections import Counter

import numpy as np

from trackbarriers.core.steps import make_steps

from .open_ground import KINDS
from .paper_studies import run_paper

STUDIES_PER_KIND = 2


def main() -> None:
    with_points: Counter[str] = Counter()
    with_lines: Counter[str] = Counter()
    print("kind | steps | points and lines of Algorithms 1, 2 and 3")
    for kind in KINDS:
        for seed in range(STUDIES_PER_KIND):
            steps = make_steps(kind(np.random.default_rng(seed)))
            results = run_paper(steps)
            for name, found in results.items():
                with_points[name] += bool(len(found.points))
                with_lines[name] += bool(len(found.lines))
            counts = (f"{len(found.points)}, {len(found.lines)}" for found in results.values())
            print(kind.__name__, f"{len(steps):,}", *counts, sep=" | ", flush=True)
    for name, count in with_points.items():
        studies = len(KINDS) * STUDIES_PER_KIND
        print(f"{name}: of {studies} studies, {count} gave points and {with_lines[name]} a line")


if __name__ == "__main__":
    main()
