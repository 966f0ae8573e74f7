"""The parameters that name a set of tracks, and the way to read them."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
)

from ....core.messages import InputError, tr
from ....core.progress import Progress

if TYPE_CHECKING:
    from ....core.reading.pipeline import Imported
    from ....core.tracks import Tracks
    from ...base import Algorithm
    from ..job import Job

# What an algorithm that reads tracks adds to its `MODULES`.
TRACK_MODULES = ("processing_provider.adapters.reading.track_source",)
FEWEST_FIXES = 3


class _TrackSource(QgsProcessingParameterFeatureSource):
    """A layer, or any path: the reader takes files and folders that QGIS cannot open."""

    def checkValueIsAcceptable(
        self, value: Any, context: QgsProcessingContext | None = None
    ) -> bool:
        is_path = isinstance(value, str) and os.path.exists(value)
        return is_path or super().checkValueIsAcceptable(value, context)


def add_track_parameters(algorithm: Algorithm, optional: bool = False) -> None:
    """INPUT, PERIOD, and the settings for what cannot be recognised in it."""
    label, kinds = tr("GPS fixes (point layer or table)"), [QgsProcessing.SourceType.TypeVector]
    text = tr("A point layer in any CRS, or a table such as a Movebank or collar CSV.")
    algorithm.add(_with_help(_TrackSource("INPUT", label, kinds, None, optional), text))
    for name, (label, text) in column_settings().items():
        field = QgsProcessingParameterField(name, label, None, "INPUT", optional=True)
        algorithm.add(_with_help(field, text))
    label = tr("Period (blank: all; or such as night or 12-01/02-28)")
    text = tr(
        "Uses only the fixes of a period: night, day, a part of every year such as 12-01/02-28 "
        "(month first), or dates such as 2019-05-01/2020-04-30. Put ; between several: "
        "night;12-01/02-28 is the winter's nights."
    )
    algorithm.add(_with_help(QgsProcessingParameterString("PERIOD", label, optional=True), text))
    add_reading_parameters(algorithm, advanced=True)


def column_settings() -> dict[str, tuple[str, str]]:
    """The label and the help of the settings that name a column."""
    return {
        "ID_FIELD": (
            tr("Animal column (blank: recognise it)"),
            tr("The column that tells the animals apart. The log says which one was used."),
        ),
        "TIME_FIELD": (
            tr("Time column (blank: recognise it)"),
            tr("When each fix was taken. If date and time have a column each, name either."),
        ),
    }


def add_reading_parameters(algorithm: Algorithm, advanced: bool) -> None:
    """TRACK_CRS, DATE_ORDER, TIME_ZONE, ENCODING and KEEP_DOUBTFUL."""
    label = tr("CRS of x and y (blank: degrees)")
    text = tr("The coordinate reference system of projected coordinates, such as a UTM zone.")
    algorithm.add(_with_help(QgsProcessingParameterCrs("TRACK_CRS", label, optional=True), text))

    orders = [
        tr("Recognise it"),
        tr("Day first (31/12/2024)"),
        tr("Month first (12/31/2024)"),
        tr("Year first (24/12/31)"),
    ]
    order = QgsProcessingParameterEnum("DATE_ORDER", tr("Order of dates"), orders, False, 0)
    text = tr("Needed only when every date could be read both ways, like 01/02/2024.")
    algorithm.add(_with_help(order, text), advanced)

    label = tr("Time zone (blank: UTC)")
    text = tr(
        "For times on a local clock: a name such as Europe/Oslo, which follows daylight saving, "
        "or an offset such as UTC+2. Times that state their own zone keep it."
    )
    zone = QgsProcessingParameterString("TIME_ZONE", label, optional=True)
    algorithm.add(_with_help(zone, text), advanced)

    label = tr("Text encoding (blank: recognise it)")
    text = tr("Needed only if letters in names come out wrong: a code page such as cp1250.")
    encoding = QgsProcessingParameterString("ENCODING", label, optional=True)
    algorithm.add(_with_help(encoding, text), advanced=True)

    text = tr(
        "Keeps the fixes that the track cannot have reached, stray dates, positions from other "
        "sensors and tags that were on no animal. Use it if true fixes are being left out."
    )
    # Optional, or else a model that was saved without it would be refused.
    keep = QgsProcessingParameterBoolean("KEEP_DOUBTFUL", tr("Keep doubtful fixes"), False, True)
    algorithm.add(_with_help(keep, text), advanced=True)


def load_tracks(job: Job, progress: Progress) -> Tracks:
    """The tracks in INPUT. The log is told what was recognised and what was left out."""
    return load_tracks_and_columns(job, progress).tracks


def load_tracks_and_columns(
    job: Job, progress: Progress, keep: str = "", keep_present: Sequence[str] = ()
) -> Imported:
    """The tracks with the column `keep`, and those of `keep_present` that there are, as text."""
    from .track_source import import_input

    imported = import_input(job, keep, progress, keep_present)
    if len(imported.tracks) < FEWEST_FIXES:
        raise InputError(
            tr(
                "There are too few fixes to study: {count}. Check any selection or filter on the "
                "layer, and what the log says was left out."
            ).format(count=len(imported.tracks))
        )
    job.fixes_used = "; ".join(imported.tracks.audit.scope)
    job.show_fixes(imported.points, imported.tracks.crs)
    return imported


def _with_help(
    parameter: QgsProcessingParameterDefinition, text: str
) -> QgsProcessingParameterDefinition:
    parameter.setHelp(text)
    return parameter
