"""All four detectors on default settings: accuracy on the two rings against the number of fixes."""

from __future__ import annotations

import numpy as np

from trackbarriers.core.detect import find_barriers
from trackbarriers.core.lines.comparison import Comparison
from trackbarriers.core.steps import make_steps

from .paper_charts import STYLES, chart, plain_ticks
from .paper_studies import ring_tracks, run_paper, score

THOUSANDS = (5, 10, 20, 50, 100, 200, 500, 1000)


def f1(result: Comparison, barrier: str) -> float:
    """The harmonic mean of the precision and one barrier's recall."""
    precision, recall = result.precision or 0.0, result.recall_of[barrier]
    return 2 * precision * recall / (precision + recall) if recall else 0.0


def measure() -> dict[str, list[tuple[float, ...]]]:
    """For each detector and size: F1 of the lines for each ring, and the error of the points."""
    rows: dict[str, list[tuple[float, ...]]] = {name: [] for name in STYLES}
    print("fixes | detector | F1 wall | F1 ring | median error of points, of lines (m)")
    for thousands in THOUSANDS:
        steps = make_steps(ring_tracks(1000 * thousands))
        for name, found in {"Find barriers": find_barriers(steps), **run_paper(steps)}.items():
            lines = score(found.lines)
            errors = [result.median_error or np.nan for result in (score(found.points), lines)]
            row = (f1(lines, "wall"), f1(lines, "ring"), *errors)
            rows[name].append(row)
            text = "{:.2f} | {:.2f} | {:.0f}, {:.0f}".format(*row)
            print(f"{1000 * thousands:,} | {name} | {text}", flush=True)
    return rows


def main() -> None:
    rows = measure()
    with chart("paper-detectors", 3) as (wall, ring, error):
        for number, (name, values) in enumerate(rows.items()):
            # Marks shrink from one detector to the next, so that equal scores all show.
            style = {**STYLES[name], "ms": 8 - 1.3 * number, "lw": 1.2, "label": name}
            for panel, column in zip((wall, ring, error), np.transpose(values)):
                panel.semilogx(THOUSANDS, column, **style)
        wall.set(title="The outer wall", ylabel="F1 of lines at 200 m")
        ring.set(title="The permeable ring", ylabel="F1 of lines at 200 m")
        error.set(title="Placement", ylabel="Median error of points (m)", yscale="log")
        plain_ticks(error, y=[1, 3, 10, 30, 100, 300])
        for panel in (wall, ring, error):
            panel.set(xlabel="Thousands of fixes")
            plain_ticks(panel, THOUSANDS)
        wall.legend(fontsize=8, frameon=False, loc="lower right")


if __name__ == "__main__":
    main()
