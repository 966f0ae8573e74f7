"""Algorithm 2, iterated: sharpens an estimate with thin rectangles laid along it."""

from __future__ import annotations

import math

import numpy as np

from ..messages import tr
from ..progress import SILENT, Progress
from ..results import Detection, Lines, Points
from ..steps import Steps
from .algorithm1 import suitable_cell
from .even_steps import EvenSteps
from .limits import require_positive, require_sensible, rounded
from .noise import Regions, choose_rule
from .outcome import conclude, log_settings, tracer
from .refine import Refiner

# The paper takes epsilon = kappa * l^2. This is 1 / kappa, in step scales.
_RADIUS = 18
_ENOUGH_STEPS = 50
# The least l / epsilon at which rectangles are clearly narrower than Algorithm 1's cells.
_STOUTEST = 12
# Work grows as the steps times (l / epsilon)^2, which chosen settings keep below this.
_MOST_WORK = 2e9
_MOST_ROUNDS = 12


def refine_barriers(
    steps: Steps,
    barriers: Points | Lines,
    initial_error: float | None = None,
    cell_size: float | None = None,
    half_length: float | None = None,
    threshold: float | None = None,
    truncation: float | None = None,
    *,
    precision: float | None = None,
    min_steps: float | None = None,
    lines: bool = True,
    progress: Progress = SILENT,
) -> Detection:
    """Apply Algorithm 2 to `barriers`, halving the error bound until it is within `precision`.

    initial_error  the paper's E: how far `barriers` may lie from the truth, in metres. By default
                   one step scale for lines, and 1.5 of Algorithm 1's cells for points
    cell_size      epsilon: the spacing of the grid and the width of a rectangle
    half_length    l: how far each way the estimate must run straight; a rectangle is l / 5 long.
                   Each round shortens an open line by up to this much at each end
    precision      by default the cell size

    The rest are as in `kernel_discontinuity`.
    """
    require_positive(
        INITIAL_ERROR=initial_error,
        CELL_SIZE=cell_size,
        HALF_LENGTH=half_length,
        THRESHOLD=threshold,
        TRUNCATION=truncation,
        PRECISION=precision,
        MIN_STEPS=min_steps,
    )
    study = EvenSteps(steps, progress.part(0, 0.02))
    size, length = _rectangle(study, cell_size, half_length)
    require_sensible("CELL_SIZE", size, study, lambda study: _rectangle(study)[0])
    require_sensible("HALF_LENGTH", length, study, lambda study: _rectangle(study)[1])
    error = initial_error or _usual_error(study, barriers)
    precision = max(precision or size, error / 2**_MOST_ROUNDS)
    study.warn_if_unsuited()
    regions = Regions((length / 5, size), (0, 2 * size), chances=9)
    rule = choose_rule(study, regions, threshold, truncation, min_steps, progress.part(0.02, 0.04))
    settings = {"INITIAL_ERROR": error, "CELL_SIZE": size, "HALF_LENGTH": length}
    settings.update(rule.settings(), PRECISION=precision)
    log_settings(settings, progress)
    if not len(barriers):
        progress.warn(tr("BARRIERS is empty, so there is nothing to refine."))

    with tracer(steps, lines) as trace:
        work = progress.part(0.04, 0.7 if lines else 1)
        refiner = Refiner(study.steps, size, length, rule, work.part(0, 0))
        xy = _iterate(refiner, barriers, error, precision, work)
        rest = progress.part(0.7 if lines else 1, 1)
        return conclude(Points(xy), 1.5 * size, settings, trace, rest)


def _iterate(
    refiner: Refiner, estimate: Points | Lines, error: float, precision: float, progress: Progress
) -> np.ndarray:
    for number in range(_MOST_ROUNDS):
        # Later rounds mostly reuse the verdicts of the first.
        phase = progress.part(1 - 0.15**number, 1 - 0.15 ** (number + 1))
        xy = refiner.apply(estimate, error, phase)
        progress.info(
            tr("Round {number}, from an error of {error:g} m: {points:,} points.").format(
                number=number + 1, error=error, points=len(xy)
            )
        )
        if len(estimate) and not len(xy):
            progress.warn(
                tr(
                    "Nothing of BARRIERS was borne out. It must lie within INITIAL_ERROR of a "
                    "barrier, and run fairly straight for {length:g} m (HALF_LENGTH) each way "
                    "from a point, in every round."
                ).format(length=refiner.half_length)
            )
        estimate, error = Points(xy), error / 2
        if error <= precision or not len(xy):
            break
    return xy


def _rectangle(
    study: EvenSteps, size: float | None = None, length: float | None = None
) -> tuple[float, float]:
    """CELL_SIZE and HALF_LENGTH, such that a rectangle holds enough steps to compare."""
    if size and length:
        return size, length
    product = 5 * min(_ENOUGH_STEPS / study.density, suitable_cell(study) ** 2)
    slimmest = math.sqrt(_MOST_WORK / len(study.steps))
    if size:
        return size, rounded(float(np.clip(product / size, 5 * size, slimmest * size)))
    if length:
        return rounded(max(min(product / length, length / 5), length / slimmest)), length
    length = max((product * _RADIUS * study.scale) ** (1 / 3), math.sqrt(product * _STOUTEST))
    length = min(length, math.sqrt(product * slimmest))
    return rounded(product / length), rounded(length)


def _usual_error(study: EvenSteps, barriers: Points | Lines) -> float:
    study.require_usable()
    return rounded(study.scale if isinstance(barriers, Lines) else 1.5 * suitable_cell(study))
