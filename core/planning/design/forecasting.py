"""The tool Plan a study: from a pilot and a grid of designs to what each design would show."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from operator import attrgetter
from typing import Callable

import numpy as np

from ...geometry.framing import round_down
from ...messages import InputError, tr
from ...movement.resampling import MONTH
from ...progress import SILENT, Progress
from ...results import Lines
from ...runtime.threads import meanwhile
from ...statistics.curves import Curve, fit_mean_curve, prior_curve
from ...tracks import Tracks
from .grid import BLOCKED, Grid, Numbers, read_grid, usual_hours
from .sampling import Effort, Outcome, Runs
from .scene import BarrierReader, pilot_donors, set_scene
from .stand_in import HOUR, stand_in
from .trials import Measured, Trials

# The seconds of CPU for each of the two tools, unless the designs are so large as to need more.
SECONDS, _FEWEST_RUNS = 17.0, 10
MOST_FIXES, _MOST_SECONDS = 3_000_000, 1800
# The fewest runs of the largest design, which the map of stretches rests on.
_OF_LARGEST = 3
# In step scales: a stretch is at most this long, unless the user says otherwise.
_STRETCH = 10
# The log odds of success are expected to rise about this much with the logarithms of collars,
# months and hours, once a barrier stops the share `_STRONG`. One that stops nothing gives no rise.
_SLOPES, _DOUBT, _STRONG = np.array([1.8, 1.8, -1.2]), (0.15, 1.1), 0.5
# A design goes beyond the pilot if it asks for this many times its months or its fixes.
_BEYOND = 1.1


@dataclass(frozen=True)
class Forecast:
    """The result of `plan_study`.

    table      a row for each of the grid's designs
    curve      that of `p_confirm`
    stretches  with `settled`, the share of the largest design's runs that gave each a verdict
    sample     some of the new animals, in the CRS of the stretches
    runs       the numbers of full runs of Measure permeability and of Find barriers
    fitted     whether the table comes from curves, and not from each design's own runs
    animals    in the pilot, or 0 with no pilot; `months` and `hours` are typical of its tracks
    beside     how many of them came beside the lines
    meetings   how often an animal would cross the lines in a month, were they open ground
    drawn      whether the user gave the lines, and `in_place` whether the pilot lives there
    scope      which of the pilot's fixes were used, if not all
    """

    grid: Grid
    table: dict[str, np.ndarray]
    curve: Curve
    stretches: Lines
    sample: Tracks
    runs: tuple[int, int]
    fitted: bool
    blocked: float
    animals: int
    beside: int
    months: float
    hours: float
    meetings: float
    drawn: bool
    in_place: bool
    settings: str
    scope: str = ""


def plan_study(
    pilot: Tracks | None,
    barriers: BarrierReader | None = None,
    *,
    blocked: float = BLOCKED,
    collars: Numbers | None = None,
    months: Numbers | None = None,
    hours: Numbers | None = None,
    daily_distance: float | None = None,
    range_size: float | None = None,
    segment_length: float | None = None,
    replicates: int | None = None,
    seed: int = 1,
    progress: Progress = SILENT,
) -> Forecast:
    """The settings are those of the Python function of this name."""
    grid = read_grid(collars, months, hours)
    _check(blocked, segment_length, replicates, seed)
    if pilot is not None and (daily_distance or range_size):
        progress.warn(tr("There is a pilot, so DAILY_DISTANCE and RANGE_SIZE are not used."))
    tracks = stand_in(daily_distance, range_size) if pilot is None else pilot
    donors = pilot_donors(tracks, HOUR * grid.hours.min(initial=1), progress.still())
    own_hours = donors.interval / HOUR
    grid = grid if len(grid.hours) else grid._replace(hours=usual_hours(own_hours))
    scene = set_scene(donors, pilot is not None, barriers, progress.still())
    segment_length = segment_length or round_down(_STRETCH * donors.scale)
    trials = Trials(scene, blocked, segment_length, progress.still())
    designs = grid.designs()
    efforts = _efforts(grid, trials, replicates)
    used = {"BLOCKED": [blocked]}
    used.update(zip(("COLLARS", "MONTHS", "HOURS"), (axis.tolist() for axis in grid)))
    used.update(SEGMENT_LENGTH=[segment_length], REPLICATES=[replicates or 0], SEED=[seed])
    if pilot is None:
        used.update(DAILY_DISTANCE=[daily_distance or 0], RANGE_SIZE=[range_size or 0])
    settings = ", ".join(f"{name}={';'.join(map('{:.9g}'.format, used[name]))}" for name in used)
    text = tr("Settings, as given or as chosen from the data: {settings}")
    progress.info(text.format(settings=settings))

    points = np.log(np.maximum(designs, [0, 0, own_hours]))
    strength = min(blocked / _STRONG, 1)
    prior = prior_curve(points, strength * _SLOPES, float(np.interp(strength, (0, 1), _DOUBT)))
    measure, find = _seeded(trials.measure, designs, seed), _seeded(trials.find, designs, seed)
    with meanwhile(partial(Runs, find, bool, prior, efforts[1])) as finding:
        phase = progress.part(0, 0.8)
        measured = Runs(measure, attrgetter("confirmed"), prior, efforts[0], phase)
        found = finding(progress.part(0.8, 1))

    own_months = float(np.average(donors.seconds, weights=donors.seconds)) / MONTH
    table = {
        "collars": designs[:, 0].astype(int),
        "months": designs[:, 1],
        "hours": designs[:, 2],
        **_estimates(measured, found, None if replicates else points),
        "fixes": np.round(trials.fixes(designs)).astype(int),
        "runs": np.bincount(measured.design, minlength=len(designs)),
        "beyond": np.array([None, "months", "hours", "months;hours"], object)[
            (designs[:, 1] > _BEYOND * own_months) * (pilot is not None)
            + 2 * (designs[:, 2] * _BEYOND < own_hours)
        ],
    }
    settled = np.array([one.settled for one in measured.outcomes])
    settled = settled[np.equal(measured.design, grid.largest)].mean(axis=0)
    pieces = trials.stretches.pieces(progress.still())
    return Forecast(
        grid=grid,
        table=table,
        curve=measured.curve,
        stretches=Lines(pieces, {**trials.stretches.fields, "settled": settled}),
        sample=replace(trials.sample, crs=scene.crs),
        runs=(len(measured.design), len(found.design)),
        fitted=not replicates,
        blocked=blocked,
        animals=0 if pilot is None else len(donors.seconds),
        beside=scene.beside,
        months=own_months,
        hours=own_hours,
        meetings=trials.meetings,
        drawn=scene.drawn,
        in_place=scene.in_place,
        settings=settings,
        scope=tracks.audit.scope_text(),
    )


def _seeded(
    trial: Callable[[np.ndarray, np.random.Generator, Progress], Outcome],
    designs: np.ndarray,
    seed: int,
) -> Callable[[int, int, Progress], Outcome]:
    return lambda row, count, progress: trial(
        designs[row], np.random.default_rng([seed, row, count]), progress
    )


def _efforts(grid: Grid, trials: Trials, replicates: int | None) -> list[Effort]:
    """Those of Measure permeability and of Find barriers, unless they are too great."""
    designs = grid.designs()
    costs, made = trials.seconds(designs), trials.made(designs).max()
    if replicates:
        every = np.arange(len(designs)).repeat(replicates)
        efforts = [Effort(every, cost, 0.0) for cost in costs]
    else:
        # Designs of every size are measured, since widths and shares change where chances do not.
        sizes = np.argsort(costs[0])[np.linspace(0, 0.9 * (len(designs) - 1), 6).astype(int)]
        efforts = []
        measured = np.append([grid.largest] * _OF_LARGEST, sizes)
        for cost, first in zip(costs, (measured, measured[:1])):
            more = max(SECONDS - cost[first].sum(), cost.max() / 3, _FEWEST_RUNS * cost.min())
            efforts.append(Effort(first, cost, more))
    seconds = sum(effort.total for effort in efforts)
    if made > MOST_FIXES or seconds > _MOST_SECONDS:
        raise InputError(
            tr(
                "The grid is too large: its {count:,} designs would take about {minutes:,.0f} "
                "minutes, and the largest needs {fixes:,.0f} simulated fixes. The limits are "
                "{limit} minutes and {most:,} fixes. Lower the largest COLLARS or MONTHS, leave "
                "REPLICATES blank, or clip BARRIERS to the study area."
            ).format(
                count=len(designs),
                minutes=seconds / 60,
                fixes=made,
                limit=_MOST_SECONDS // 60,
                most=MOST_FIXES,
            )
        )
    return efforts


def _estimates(
    measured: Runs[Measured], found: Runs[bool], points: np.ndarray | None
) -> dict[str, np.ndarray]:
    """Each result with its standard error: from a curve through the `points`, or else as run."""
    row = np.array(measured.design)
    columns: dict[str, np.ndarray] = {}
    widths = np.array([one.width for one in measured.outcomes])
    settled = np.array([one.settled.mean() for one in measured.outcomes])
    for names, design, outcomes, curve in (
        (("p_confirm", "confirm_se"), row, measured.successes, measured.curve),
        (("p_find", "find_se"), np.array(found.design), found.successes, found.curve),
        (("ci_width", "width_se"), row, widths, None),
        (("settled", "settled_se"), row, settled, None),
    ):
        if points is None:
            runs = np.bincount(design)
            mean = np.bincount(design, outcomes) / runs
            variance = np.bincount(design, (outcomes - mean[design]) ** 2) / (runs - 1)
            if curve is not None:
                # Runs that all agree do not make a chance certain.
                chance = (mean * runs + 0.5) / (runs + 1)
                variance = chance * (1 - chance)
            error = np.sqrt(variance / runs)
        else:
            curve = curve or fit_mean_curve(prior_curve(points, np.zeros(3), 1.0), row, outcomes)
            mean, error = curve.share, curve.error
        columns.update(zip(names, np.round([mean, error], 4)))
    return columns


def _check(blocked: float, segment_length: float | None, replicates: int | None, seed: int) -> None:
    if not 0 <= blocked <= 1:
        raise InputError(
            tr("BLOCKED is a share, from 0 for open ground to 1 for a wall. For 80%, give 0.8.")
        )
    if segment_length is not None and not 0 <= segment_length < np.inf:
        raise InputError(tr("SEGMENT_LENGTH must be a length in metres, or blank."))
    if replicates and not (2 <= replicates <= 10_000 and replicates == int(replicates)):
        raise InputError(tr("REPLICATES must be a whole number from 2 to 10,000, or blank."))
    if seed < 0:
        raise InputError(tr("The random seed (SEED) must be a whole number, 0 or more."))
