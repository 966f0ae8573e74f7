"""The paper's three regimes: measured errors, their slopes, and the paper's rates beside them."""

from __future__ import annotations

import math

import numpy as np
from matplotlib.axes import Axes
from scipy.spatial import cKDTree
from scipy.stats import linregress

from trackbarriers.core.geometry.paths import resample
from trackbarriers.core.lines.comparison import Comparison, compare
from trackbarriers.core.paper import high_frequency, kernel_discontinuity, refine_barriers
from trackbarriers.core.steps import make_steps

from .landscapes import rectangle
from .open_ground import SCALE, as_tracks
from .paper_charts import STYLES, chart, plain_ticks
from .paper_studies import RADIUS, as_paths, ring_tracks, score

# Fixed frequency: the two rings, with this many steps in a cell and in a rectangle.
FIXES = np.array([250, 500, 1000, 2000, 4000]) * 1000
IN_CELL, IN_RECTANGLE = 100, 50
# High frequency: one track in a walled square. Time is the paper's T, in areas of the square.
SIDE = 5000.0
WALL = rectangle(SIDE, SIDE)
SHORT_TRACK, FINEST, THINNINGS = 300, 1_200_000, np.array([1, 2, 4, 8, 16])
COVER_TIMES, COVER_STEP, COVER_TRACKS = np.array([0.5, 1, 2, 3, 4.5, 6, 8, 10]), 0.001, 30


def walled_track(seed: int, fixes: int, scale: float) -> np.ndarray:
    """Exact Brownian motion in the square, by folding a free path into it."""
    rng = np.random.default_rng(seed)
    free = rng.random(2) * SIDE + np.cumsum(rng.normal(0, scale, (fixes, 2)), axis=0)
    return np.abs(free - 2 * SIDE * np.round(free / (2 * SIDE)))


def draw_rate(
    panel: Axes, name: str, x: np.ndarray, scores: list[Comparison], rate: float, label: str
) -> None:
    """Both kinds of error with their slopes, and the paper's rate through the medians."""
    medians = np.array([result.median_error for result in scores])
    largest = np.array([result.hausdorff for result in scores])
    for kind, errors, fill in (("Hausdorff", largest, "none"), ("median", medians, "full")):
        fit = linregress(np.log(x), np.log(errors))
        print(f"{name}, {kind}: {errors.round()} m, slope {fit.slope:.2f} ± {fit.stderr:.2f}")
        text = f"{name}, {kind}: slope {fit.slope:.2f}"
        panel.loglog(x, errors, ls="", fillstyle=fill, label=text, **STYLES[name])
    print(f"{name}, recall: {[round(result.recall or 0, 2) for result in scores]}", flush=True)
    through = np.exp(np.log(medians / x**rate).mean())
    panel.loglog(x, through * x**rate, color=STYLES[name]["color"], lw=1, label=f"paper: {label}")


def fixed_frequency(panel: Axes) -> None:
    """Regions shrink as the paper prescribes: they keep their steps, and epsilon = l^2 / radius."""
    rough, refined = [], []
    for fixes in FIXES:
        steps = make_steps(ring_tracks(fixes))
        density = len(steps) / (math.pi * RADIUS**2)
        first = kernel_discontinuity(steps, math.sqrt(IN_CELL / density), lines=False).points
        length = (5 * IN_RECTANGLE / density * RADIUS) ** (1 / 3)
        sizes = {"cell_size": length**2 / RADIUS, "half_length": length}
        rough.append(score(first))
        refined.append(score(refine_barriers(steps, first, lines=False, **sizes).points))
    draw_rate(panel, "Algorithm 1", FIXES / 1e6, rough, -1 / 2, "$T^{-1/2}$")
    draw_rate(panel, "Algorithm 2", FIXES / 1e6, refined, -2 / 3, "$T^{-2/3}$")
    panel.set(title="Fixed frequency", xlabel="T (million fixes)", ylabel="Error of points (m)")
    plain_ticks(panel, FIXES / 1e6, [1, 3, 10, 30, 100, 300, 1000])


def short_track(panel: Axes) -> None:
    """One track, thinned to longer and longer intervals, on default settings."""
    xy = walled_track(1, FINEST, SIDE * math.sqrt(SHORT_TRACK / FINEST))
    scores = []
    for every in THINNINGS:
        steps = make_steps(as_tracks(xy[::every, None] / SCALE))
        points = high_frequency(steps, lines=False).points
        scores.append(compare(as_paths(points), [WALL], 3 * steps.scale()))
    draw_rate(panel, "Algorithm 3", THINNINGS, scores, 1 / 2, r"$\sqrt{t}$")
    panel.set(title="One short track", xlabel="t (shortest = 1)", ylabel="Error of points (m)")
    plain_ticks(panel, THINNINGS.tolist(), [10, 30, 100, 300, 1000])


def untouched(seed: int) -> list[float]:
    """At each time, how far along the wall one can get from where the track has touched it."""
    scale = COVER_STEP * SIDE
    ends = (COVER_TIMES / COVER_STEP**2).astype(int)
    xy, stations = walled_track(seed, ends[-1], scale), resample(WALL, scale)
    # A fix within one step scale of the wall stands for a touch.
    touches = np.flatnonzero((np.abs(xy - SIDE / 2) > SIDE / 2 - scale).any(axis=1))
    return [cKDTree(xy[touches[touches < end]]).query(stations)[0].max() for end in ends]


def lone_wall(panel: Axes) -> None:
    root = np.sqrt(COVER_TIMES)
    logs = np.log([untouched(seed) for seed in range(COVER_TRACKS)])
    gaps = np.median(logs, axis=0)
    fit, power = linregress(root, gaps), linregress(np.log(COVER_TIMES), gaps)
    print(
        f"Lone wall: {np.exp(gaps).round()} m, slope {fit.slope:.2f} ± {fit.stderr:.2f} against "
        f"sqrt(T / area), R² {fit.rvalue**2:.3f}; a power of T gives R² {power.rvalue**2:.3f}"
    )
    panel.fill_between(root, *np.exp(np.quantile(logs, [0.1, 0.9], axis=0)), color="0.88")
    panel.semilogy(root, np.exp(gaps), "ko", label=f"median, 10 to 90% of {COVER_TRACKS} tracks")
    label = rf"paper: $\exp(-c\sqrt{{T/\mathrm{{area}}}})$, $c$ = {-fit.slope:.2f}"
    panel.semilogy(root, np.exp(fit.intercept + fit.slope * root), "k", lw=1, label=label)
    panel.set(title="A lone wall", xlabel=r"$\sqrt{T/\mathrm{area}}$")
    panel.set(ylabel="Hausdorff distance, touches to wall (m)")
    plain_ticks(panel, y=[10, 30, 100, 300, 1000, 3000])


def main() -> None:
    with chart("paper-regimes", 3) as panels:
        for draw, panel in zip((fixed_frequency, short_track, lone_wall), panels):
            draw(panel)
            panel.legend(fontsize=8, frameon=False, loc="lower left")


if __name__ == "__main__":
    main()
