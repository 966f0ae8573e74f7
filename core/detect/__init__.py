"""Finds barriers with no tuning: the detector behind Find barriers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..lines import FALSE_ALARM
from ..lines.describing import describe, points_along
from ..lines.scales import FEWEST_STEPS
from ..lines.search import Search, search
from ..messages import InputError, tr
from ..permeability import guess_gps_error
from ..progress import SILENT, Progress
from ..results import Detection, Lines
from ..steps import Steps, travel_scale
from .coverage import WALL, coverage, wall_chances

# A chosen scale must lie within these multiples of the scale of the steps.
_FINEST, _COARSEST = 0.25, 100
_AREAS_LOGGED = 10
# Chance alone keeps the mean weight of the steps above this.
_TOGETHER = 0.9


def find_barriers(
    steps: Steps,
    false_alarm: float = FALSE_ALARM,
    scale: float | None = None,
    gps_error: float | None = None,
    progress: Progress = SILENT,
) -> Detection:
    """Find the lines that steps cross far less often than the same steps reversed.

    `false_alarm` bounds the chance that a study with no barrier yields any line. `scale` is the
    step scale in metres; set it higher to look for broader features. `gps_error` is the standard
    deviation of a fix along one axis. Both are taken from the data when left out.
    """
    own_scale = _checked_scale(steps, false_alarm, scale, gps_error)
    searches = search(steps, false_alarm, progress.part(0, 0.8), scale, gps_error)
    areas = [found for found in searches if found.best]
    areas.sort(key=lambda area: (area.length(), len(area.steps)), reverse=True)
    for area in areas[:_AREAS_LOGGED]:
        progress.info(_area_text(area))
    unsearched = len(steps) - sum(len(area.steps) for area in areas)
    if unsearched:
        progress.info(
            tr("{steps:,} steps lie in outlying areas with too few steps to search.").format(
                steps=unsearched
            )
        )
    lines = describe(searches, progress.part(0.8, 0.97))
    chances = [wall_chances(area, false_alarm, progress.part(0.97, 1)) for area in areas]
    if gps_error is None:
        gps_error = areas[0].index.gps_error if areas else guess_gps_error(steps)
    scale = areas[0].index.scale if areas else own_scale
    settings = {"FALSE_ALARM": false_alarm, "SCALE": scale, "GPS_ERROR": gps_error}
    summary = _summary(lines, chances, scale)
    return Detection(points_along(lines), lines, settings, summary, coverage(areas, chances))


def _checked_scale(
    steps: Steps, false_alarm: float, scale: float | None, gps_error: float | None
) -> float:
    """The scale of the steps, once the data and the settings are known to be usable."""
    if not 0 < false_alarm < 1:
        raise InputError(tr("FALSE_ALARM is a chance, so it must lie between 0 and 1. Try 0.05."))
    if gps_error is not None and not 0 <= gps_error < np.inf:
        raise InputError(
            tr("GPS_ERROR is a distance in metres, 0 or more. Leave it blank, or try 10.")
        )
    if len(steps) < FEWEST_STEPS:
        raise InputError(
            tr(
                "Too few fixes: the tracks hold {steps:,} steps, and no barrier can show in fewer "
                "than {fewest}. Add more animals or a longer period; most studies need thousands."
            ).format(steps=len(steps), fewest=FEWEST_STEPS)
        )
    own = travel_scale(steps)
    if own == 0:
        raise InputError(
            tr("No animal ever moves in these tracks. Check that the coordinate columns are right.")
        )
    if scale is not None and not _FINEST * own <= scale <= _COARSEST * own:
        raise InputError(
            tr(
                "A SCALE of {scale:g} m does not suit these tracks, whose steps have a scale of "
                "{own:.4g} m. Leave SCALE blank, or try {own:.4g}."
            ).format(scale=scale, own=own)
        )
    return own


def _area_text(area: Search) -> str:
    text = tr(
        "Searched an area of {steps:,} steps at a SCALE of {scale:.4g} m, with a GPS_ERROR of "
        "{error:g} m."
    ).format(
        steps=len(area.steps),
        scale=area.index.scale,
        error=area.index.gps_error,
    )
    if area.index.steps is not area.steps:
        text += " " + tr("Consecutive steps were joined into strides of about that length.")
    elif area.index.weight.mean() < _TOGETHER:
        text += " " + tr(
            "Some animals travel together, so the steps count as {share:.0%} as many."
        ).format(share=area.index.weight.mean())
    return text


def _summary(lines: Lines, chances: Sequence[np.ndarray], scale: float) -> str:
    """What was found, and whether the data could have shown more."""
    cells = np.concatenate([np.empty(0), *chances])
    share = float(np.mean(cells >= 0.5)) if len(cells) else 0.0
    values = {"share": share, "wall": float(f"{WALL * scale:.2g}")}
    if len(lines):
        return tr(
            "Barrier lines found: {count}, {km:.1f} km in all. A wall {wall:,.0f} m long would "
            "have been seen on {share:.0%} of the ground the animals used."
        ).format(count=len(lines), km=lines.fields["length_m"].sum() / 1000, **values)
    if share < 0.05:
        return tr(
            "No barrier was found, but the data is too thin to have shown one: a wall "
            "{wall:,.0f} m long would have been seen on only {share:.0%} of the ground the animals "
            "used. More animals or a longer period would help."
        ).format(**values)
    return tr(
        "No barrier was found. The data could have shown one: a wall {wall:,.0f} m long would have "
        "been seen on {share:.0%} of the ground the animals used. The coverage layer shows where."
    ).format(**values)
