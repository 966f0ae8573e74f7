"""A whole simulated study: the animals, their activity and what their collars record."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry.paths import path_length
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from ..results import Points
from ..tracks import Audit, Tracks
from .landscape import Barrier, Domain
from .walk import walk

START = 1577836800.0  # 2020-01-01 00:00 UTC
MOST_FIXES = 50_000_000
MOST_ANIMALS = 1_000_000
MOST_ACTIVITY = 3.0
_LAST_TIME = 253402300799.0  # the end of the year 9999
# In a round area, the paper's example has steps of this share of the square root of the area.
_PAPER_STEP = float(np.sqrt(0.005 / np.pi))


def simulate(
    domain_rings: Sequence[np.ndarray],
    barriers: Sequence[Barrier] = (),
    *,
    animals: int = 10,
    fixes: int = 2000,
    step_scale: float | None = None,
    interval: float = 7200.0,
    gps_error: float = 0.0,
    missed: float = 0.0,
    activity: float = 0.0,
    seed: int = 0,
    crs: str = "",
    progress: Progress = SILENT,
) -> Tracks:
    """Simulate independent animals, released evenly over an area that they cannot leave.

    domain_rings  the outlines of the area and of its holes, in metres
    barriers      lines that may be open or closed, and may cross
    fixes         scheduled fixes per animal
    step_scale    standard deviation of a step along one axis, in metres: the paper's sqrt(t).
                  By default 4% of the square root of the area, as in the paper's example
    interval      seconds between fixes; it only sets the clock
    gps_error     standard deviation of the error along one axis, in metres
    missed        the share of fixes lost at random
    activity      standard deviation of the logarithm of each step's scale, about `step_scale`.
                  0 is Brownian motion; 0.5 to 1 gives tails like those of real animals

    >>> square = np.array([[0, 0], [5000, 0], [5000, 5000], [0, 5000]])
    >>> road = Barrier(np.array([[2500, 0], [2500, 5000]]), rate_lr=0.5, rate_rl=0.5)
    >>> len(simulate([square], [road], animals=3, fixes=100))
    300
    """
    domain = Domain(domain_rings)
    _check_size(animals, fixes, interval)
    _check_noise(gps_error, missed, activity, seed)
    _check_barriers(barriers)
    step_scale = _step_scale(domain, step_scale)
    progress.info(
        tr(
            "Simulating with ANIMALS={animals}, FIXES={fixes} each, STEP_SCALE={scale:g} m, "
            "INTERVAL={hours:g} h, GPS_ERROR={error:g} m, MISSED={missed:g}, "
            "ACTIVITY={activity:g} and SEED={seed}."
        ).format(
            animals=animals,
            fixes=fixes,
            scale=step_scale,
            hours=interval / 3600,
            error=gps_error,
            missed=missed,
            activity=activity,
            seed=seed,
        )
    )
    mean_step = step_scale * np.sqrt(np.pi / 2) * np.exp(activity**2 / 2)
    progress.info(
        tr(
            "On open ground, steps average {step:,.0f} m whatever the INTERVAL, which only sets "
            "the clock: here that makes {daily:,.1f} km a day. For longer steps, raise STEP_SCALE."
        ).format(step=mean_step, daily=mean_step * 86.4 / interval)
    )

    # Separate streams, so that changing the collars' faults leaves the true paths as they were.
    moving, erring, failing = map(np.random.default_rng, np.random.SeedSequence(seed).spawn(3))
    origin = domain.rings[0][0]
    walls = [Barrier(ring) for ring in domain.rings]
    local = [Barrier(np.asarray(path, float) - origin, *r) for path, *r in [*walls, *barriers]]
    starts = domain.scatter(animals, moving) - origin
    deviations, longest = np.empty(animals * (fixes - 1)), _longest_step(domain)
    for some in progress.still().batches(len(deviations)):
        drawn = moving.lognormal(np.log(step_scale), activity, some.stop - some.start)
        deviations[some] = np.minimum(drawn, longest)
    xy = walk(local, starts, deviations.reshape(animals, -1), moving, progress).reshape(-1, 2)
    xy += origin
    if gps_error:
        for some in progress.batches(len(xy)):
            xy[some] += erring.normal(0, gps_error, xy[some].shape)
    kept = np.flatnonzero(failing.random(len(xy)) >= missed)
    animal, number = np.divmod(kept, fixes)
    progress(1)
    names = tuple(f"a{index:0{len(str(animals))}}" for index in range(1, animals + 1))
    time, row = START + number * float(interval), np.arange(len(kept))
    return Tracks(xy[kept], time, animal, names, row, crs, audit=Audit(rows=len(kept)))


def fix_points(tracks: Tracks) -> Points:
    """Simulated tracks as a layer, with the fields that Import tracks gives."""
    animal = np.array(tracks.names, object)[tracks.animal]
    time = np.round(tracks.time * 1000).astype(np.int64).astype("datetime64[ms]")
    return Points(tracks.xy, {"animal": animal, "time": time})


def _longest_step(domain: Domain) -> float:
    """Beyond this a step only rattles between the walls, at a cost that has no limit."""
    return 10 * domain.area / sum(map(path_length, domain.rings))


def _step_scale(domain: Domain, given: float | None) -> float:
    longest = _longest_step(domain)
    usual = float(f"{min(_PAPER_STEP * np.sqrt(domain.area), longest / 10):.3g}")
    if given is None:
        return usual
    if not 0 < given <= longest:
        raise InputError(
            tr(
                "The step scale (STEP_SCALE) must be above 0 and, in an area of this size, at "
                "most {longest:,.0f} m. Try {usual:g} m, or leave it blank."
            ).format(longest=np.floor(longest), usual=usual)
        )
    return given


def _check_size(animals: int, fixes: int, interval: float) -> None:
    if not 1 <= animals <= MOST_ANIMALS or fixes < 2:
        raise InputError(
            tr("Simulate 1 to {most:,} animals (ANIMALS), with at least 2 FIXES each.").format(
                most=MOST_ANIMALS
            )
        )
    if animals * fixes > MOST_FIXES:
        raise InputError(
            tr(
                "That would make {total:,} fixes, and the limit is {most:,}. FIXES is the number "
                "for each animal: with {animals:,} animals, use at most {fixes:,}."
            ).format(
                total=animals * fixes, most=MOST_FIXES, animals=animals, fixes=MOST_FIXES // animals
            )
        )
    if not 1 <= interval <= (_LAST_TIME - START) / fixes:
        raise InputError(
            tr(
                "The time between fixes (INTERVAL) must be at least one second and, with this "
                "many fixes, at most {hours:,.1f} hours."
            ).format(hours=np.floor((_LAST_TIME - START) / fixes / 360) / 10)
        )


def _check_noise(gps_error: float, missed: float, activity: float, seed: int) -> None:
    if not 0 <= gps_error < np.inf:
        raise InputError(tr("The GPS error (GPS_ERROR) must be 0 or more metres."))
    if not 0 <= missed < 1:
        raise InputError(
            tr("The share of missed fixes (MISSED) must be at least 0 and below 1, such as 0.1.")
        )
    if not 0 <= activity <= MOST_ACTIVITY:
        raise InputError(
            tr("The variation in activity (ACTIVITY) must be between 0 and {most:g}.").format(
                most=MOST_ACTIVITY
            )
        )
    if seed < 0:
        raise InputError(tr("The random seed (SEED) must be a whole number, 0 or more."))


def _check_barriers(barriers: Sequence[Barrier]) -> None:
    for path, rate_lr, rate_rl in barriers:
        if not (0 <= rate_lr < np.inf and 0 <= rate_rl < np.inf):
            raise InputError(
                tr(
                    "A barrier has the rates {lr:g} and {rl:g}. Rates are per km and must be 0 "
                    "(a wall) or more."
                ).format(lr=rate_lr, rl=rate_rl)
            )
        if not np.isfinite(path).all():
            raise InputError(
                tr("A barrier has coordinates that are not numbers. Check the CRS of its layer.")
            )
