"""What the three algorithms do alike: print their settings, trace lines and sum up."""

from __future__ import annotations

import math
from contextlib import AbstractContextManager, nullcontext

from ..detect import Tracer, tracing
from ..detect.summary import cautions
from ..geometry.segments import Segments
from ..lines.describing import describe
from ..messages import tr
from ..progress import Progress
from ..results import Detection, Lines, Points, Raster
from ..steps import Steps

_SAMPLE = 50_000


def log_settings(settings: dict[str, float], progress: Progress) -> None:
    """Print the settings so that typing them in repeats the run exactly."""
    finite = [f"{name}={value:.15g}" for name, value in settings.items() if value < math.inf]
    progress.info(
        tr("Settings, with lengths in metres: {settings}").format(settings=" ".join(finite))
    )
    if settings.get("TRUNCATION") == math.inf:
        progress.info(tr("TRUNCATION is infinite: distances are not truncated."))
    if settings.get("MIN_STEPS", 1) > 1:
        progress.info(
            tr(
                "Places with fewer than {steps:.0f} steps (MIN_STEPS) are passed over. The paper "
                "compares them all: set MIN_STEPS to 1 for its exact set."
            ).format(steps=settings["MIN_STEPS"])
        )


def tracer(steps: Steps, lines: bool) -> AbstractContextManager[Tracer | None]:
    """The block in which to search for points, so that the work on their `lines` starts at once."""
    return tracing(steps) if lines else nullcontext()


def conclude(
    points: Points,
    reach: float,
    settings: dict[str, float],
    trace: Tracer | None,
    progress: Progress,
    raster: Raster | None = None,
) -> Detection:
    """The result, with lines that keep within `reach` of the points if there is a `trace`."""
    lines = trace(points.xy, reach, progress) if trace else describe([], progress)
    if not len(points):
        summary = tr(
            "No barrier point was found. That does not show that there is no barrier: Find "
            "barriers (findbarriers) needs fewer fixes, and says where one would have been seen."
        )
    elif not trace:
        summary = tr(
            "Barrier points found: {points:,}. Points also mark resting places and favoured "
            "spots. Ask for LINES to have them tested against the crossings."
        ).format(points=len(points))
    elif not len(lines):
        summary = tr(
            "Barrier points found: {points:,}, but no line: the tracks there look like those "
            "on open ground, or are too few to tell. Do not take these points for barriers. Find "
            "barriers (findbarriers) says where one would have been seen."
        ).format(points=len(points))
    else:
        summary = tr(
            "Barrier points found: {points:,}. Lines: {lines}, {km:.1f} km in all. Of the points, "
            "{share:.0%} lie along a line; the tracks do not bear out any others."
        ).format(
            points=len(points),
            lines=len(lines),
            km=lines.fields["length_m"].sum() / 1000,
            share=_share_along(points, lines, 2 * reach),
        )
        summary = " ".join([summary, *cautions(lines)])
    return Detection(points, lines, settings, summary, raster)


def _share_along(points: Points, lines: Lines, width: float) -> float:
    sample = points.xy[:: len(points) // _SAMPLE + 1]
    return float((Segments(lines.paths, width).nearest(sample, width).segment >= 0).mean())
