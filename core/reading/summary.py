"""Says in the log what was read, what was left out, and when each animal was tracked."""

from __future__ import annotations

import numpy as np

from ..geometry.projection import crs_label
from ..messages import tr
from ..progress import Progress
from ..tracks import Tracks

MOST_ANIMALS, MOST_ANIMALS_IN_FULL = 20, 2000
MOST_WARNINGS = 30


def log_tracks(tracks: Tracks, progress: Progress, in_full: bool = False) -> None:
    audit = tracks.audit
    for role, columns in audit.columns.items():
        progress.info(f"{role}: {columns}")
    progress.info(
        tr("Rows read: {rows:,}. Fixes kept: {fixes:,}. Animals: {animals:,}.").format(
            rows=audit.rows, fixes=len(tracks), animals=len(tracks.names)
        )
    )
    for reason, count in audit.left_out.items():
        progress.info(tr("Left out, {reason}: {count:,}").format(reason=reason, count=count))
    if audit.scope:
        progress.info(audit.scope_text())
    progress.info(tr("Working in metres in {crs}.").format(crs=crs_label(tracks.crs)))

    shown = tracks.names[: MOST_ANIMALS_IN_FULL if in_full else MOST_ANIMALS]
    bounds = np.searchsorted(tracks.animal, np.arange(len(shown) + 1, dtype=tracks.animal.dtype))
    for name, start, end in zip(shown, bounds, bounds[1:]):
        progress(1)
        progress.info(_animal_line(name, tracks.time[start:end], tracks.timed))
    if len(shown) < len(tracks.names):
        progress.info(
            tr("Animals not listed: {count:,}.").format(count=len(tracks.names) - len(shown))
        )
    for warning in audit.warnings[:MOST_WARNINGS]:
        progress.warn(warning)
    if len(audit.warnings) > MOST_WARNINGS:
        progress.warn(
            tr("Further warnings: {count:,}.").format(count=len(audit.warnings) - MOST_WARNINGS)
        )


def interval_text(seconds: float) -> str:
    """A length of time in the unit that suits it, such as "2 h"."""
    if seconds < 120 and round(seconds) != 60:
        return tr("{value:.3g} s").format(value=seconds)
    if seconds < 3570:
        return tr("{value:.3g} min").format(value=round(seconds / 60, 1))
    if seconds < 2 * 86400:
        return tr("{value:.3g} h").format(value=round(seconds / 3600, 1))
    return tr("{value:g} days").format(value=round(seconds / 86400, 1))


def moment_text(seconds: float) -> str:
    return str(np.datetime64(round(float(seconds)), "s")).replace("T", " ")


def _animal_line(name: str, time: np.ndarray, timed: bool) -> str:
    if not timed:
        return tr("{animal}: {fixes:,} fixes").format(animal=name, fixes=len(time))
    first, last = moment_text(time[0]), moment_text(time[-1])
    if len(time) == 1:
        return tr("{animal}: one fix, at {time} UTC").format(animal=name, time=first)
    interval = interval_text(float(np.median(np.diff(time))))
    return tr(
        "{animal}: {fixes:,} fixes from {first} to {last} UTC, usually {interval} apart"
    ).format(animal=name, fixes=len(time), first=first, last=last, interval=interval)
