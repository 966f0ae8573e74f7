"""Algorithm 1: barriers are where the steps from neighbouring cells end in different places."""

from __future__ import annotations

import math

import numpy as np

from ..geometry.cells import key_cells
from ..messages import InputError, significant, tr
from ..progress import SILENT, Progress
from ..results import Detection, Points, Raster
from ..steps import Steps
from .cells import Cells
from .even_steps import EvenSteps
from .kernel import CellPairs
from .limits import require_positive, require_sensible, rounded
from .noise import Regions, choose_rule
from .outcome import conclude, log_settings, tracer
from .pairs import Rule
from .solver import solver_name

# Steps in a cell: so many that none is empty by chance, and so many that more data is better
# spent on making cells smaller.
_FEWEST_STEPS, _ENOUGH_STEPS = 12, 100
# How many standard deviations of the noise a chosen threshold usually allows for.
_DEVIATIONS = 4.2
_MOST_EMPTY_CELLS = 20_000_000
# The sum of the squared counts of crowded cells at which FIELD takes hours.
_MOST_FIELD_WORK = 1e9


def kernel_discontinuity(
    steps: Steps,
    cell_size: float | None = None,
    threshold: float | None = None,
    truncation: float | None = None,
    empty_cells: bool = False,
    *,
    min_steps: float | None = None,
    field: bool = False,
    lines: bool = True,
    progress: Progress = SILENT,
) -> Detection:
    """The centres of the cells whose kernel is `threshold` or more from one of 24 neighbours'.

    cell_size    the paper's epsilon, in metres. By default cells hold up to 100 steps
    threshold    the paper's s, in metres. By default just above what open ground gives by chance
    truncation   the paper's u. Infinite by default, unless the threshold is chosen too and the
                 steps have heavy tails
    empty_cells  also report the empty cells beside visited ones, as the paper does
    min_steps    pass over cells with fewer steps. 1 is the paper's rule, and the default unless
                 the threshold is chosen too and the range has a thin fringe
    field        also give the largest distance of each cell, as the raster; far slower
    lines        trace lines through the points
    """
    require_positive(
        CELL_SIZE=cell_size, THRESHOLD=threshold, TRUNCATION=truncation, MIN_STEPS=min_steps
    )
    with tracer(steps, lines) as trace:
        study = EvenSteps(steps, progress.part(0, 0.02))
        size = cell_size or suitable_cell(study)
        require_sensible("CELL_SIZE", size, study, suitable_cell)
        study.warn_if_unsuited()
        regions = Regions((size, size), (2 * size, 2 * size), chances=6)
        work = progress.part(0.02, 0.05)
        rule = choose_rule(study, regions, threshold, truncation, min_steps, work)
        settings = {"CELL_SIZE": size, **rule.settings(), "EMPTY_CELLS": float(empty_cells)}
        log_settings(settings, progress)

        work = progress.part(0.05, 0.5 if lines else 1)
        points, raster = _search(study, size, rule, empty_cells, field, work)
        rest = progress.part(0.5 if lines else 1, 1)
        return conclude(points, 1.5 * size, settings, trace, rest, raster)


def suitable_cell(study: EvenSteps) -> float:
    """The cell size at which open ground gives the smallest distances, or a smaller one.

    Cells two apart differ by their offset, 2 sqrt(2) epsilon, plus noise of sqrt(2 t / count).
    """
    quietest = math.sqrt(_DEVIATIONS * study.scale / (2 * math.sqrt(study.density)))
    steps = np.clip(quietest**2 * study.density, _FEWEST_STEPS if study.even else 0, _ENOUGH_STEPS)
    return rounded(math.sqrt(steps / study.density))


def _search(
    study: EvenSteps, size: float, rule: Rule, empty_cells: bool, field: bool, progress: Progress
) -> tuple[Points, Raster | None]:
    cells = Cells(study.steps.start, size, True, progress.still())
    comparison = CellPairs(cells, study.steps.end, rule, progress.still())
    if field:
        _require_solvable(comparison, study)
    empty = _empty_cells(comparison, study, progress.still()) if empty_cells else cells.keys[:0]
    flags = comparison.flags(progress.part(0, 0.1 if field else 1))
    progress.info(
        tr(
            "Compared {pairs:,} pairs of cells. Bounds decided all but {solved:,}, which {solver} "
            "solved."
        ).format(pairs=flags.pairs, solved=flags.solved, solver=solver_name())
    )
    raster = _field(comparison, empty, progress.part(0.1, 1)) if field else None

    keys = np.concatenate([flags.keys, empty]) if rule.reachable() else flags.keys
    counts = np.zeros(len(keys), int)
    counts[: len(flags.keys)] = cells.counts[cells.find(flags.keys)]
    return Points((key_cells(keys) + 0.5) * size, {"steps": counts}), raster


def _empty_cells(comparison: CellPairs, study: EvenSteps, progress: Progress) -> np.ndarray:
    if 24 * comparison.exposed.sum() > _MOST_EMPTY_CELLS:
        raise InputError(
            tr(
                "With cells this small, EMPTY_CELLS would add millions of points. Turn it off, or "
                "use a CELL_SIZE of about {size:g} m."
            ).format(size=suitable_cell(study))
        )
    return comparison.empty_neighbours(progress)


def _require_solvable(comparison: CellPairs, study: EvenSteps) -> None:
    """Refuse a FIELD of many crowded cells. A few, such as dens, are no obstacle."""
    counts = np.minimum(comparison.cells.counts, 3000.0)
    if (counts[counts > 4 * _ENOUGH_STEPS] ** 2).sum() > _MOST_FIELD_WORK:
        raise InputError(
            tr(
                "With so many steps in each cell, the exact distances for FIELD would take many "
                "hours. Leave FIELD out, or use a CELL_SIZE of about {size:g} m or less."
            ).format(size=min(suitable_cell(study), rounded(comparison.cells.size / 2)))
        )


def _field(comparison: CellPairs, empty: np.ndarray, progress: Progress) -> Raster:
    lower, upper = comparison.largest(progress)
    loose = np.flatnonzero(lower < upper)
    if len(loose):
        progress.warn(
            tr(
                "{cells:,} cells are too crowded to compare exactly. FIELD gives their least "
                "possible distance, which is at most {gap} m short."
            ).format(cells=len(loose), gap=significant((upper[loose] - lower[loose]).max(), 2))
        )
    rule, cells = comparison.rule, comparison.cells
    values = np.concatenate([lower, np.full(len(empty), rule.truncation)])
    endless = np.isinf(values)
    if endless.any():
        # QGIS draws nothing for an infinite value, and cannot fit a colour ramp to it.
        values[endless] = rounded(1.2 * values[~endless].max(initial=rule.threshold))
        progress.info(
            tr(
                "In FIELD, {value:g} m stands for the infinite distance between a visited cell "
                "and an empty one."
            ).format(value=values[endless][0])
        )
    keys = np.concatenate([cells.keys[comparison.used], empty])
    return Raster(cells.size, key_cells(keys), values)
