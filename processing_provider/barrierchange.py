"""Test for a change: whether lines became easier or harder to cross, and when."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterDateTime,
    QgsProperty,
)

from ..core.messages import tr
from .adapters import barrier_settings as settings
from .adapters.job import Job
from .adapters.parameters import LINE, layer_output, value_text
from .adapters.reading.geometry_input import dated, load_barriers
from .adapters.reading.track_input import TRACK_MODULES, add_track_parameters, load_tracks
from .base import Algorithm


class _Date(QgsProcessingParameterDateTime):
    """Lets any value through, since the core can say what is wrong with it."""

    def checkValueIsAcceptable(
        self, value: Any, context: QgsProcessingContext | None = None
    ) -> bool:
        return True


class BarrierChange(Algorithm):
    ID = "barrierchange"
    MODULES = (
        *TRACK_MODULES,
        "core.crossings.earlier",
        "core.report.permeability",
    )

    def displayName(self) -> str:
        return tr("Test for a change")

    def shortHelpString(self) -> str:
        return tr(
            "Tests whether lines became easier or harder to cross, as when an overpass opened or a "
            "fence went up. Give one date for all the lines, or a field with each line's own. With "
            "neither, the likeliest date is found for each line.\n"
            "Start with the field 'change'. 'ratio' is the permeability after the date over that "
            "before, so 2 is twice as easy. It is blank when the line was a wall before or has no "
            "effect after; then quote 'ratio_lo'.\n"
            "The best evidence comes with unchanged lines in the same layer: leave their date "
            "blank in the field. 'rel_ratio' then takes out whatever happened to all lines alike, "
            "such as a hard winter.\n"
            "Animals that merely move more are not taken for a change. Where the seasons could "
            "account for the difference, the verdict is “change or season”. A year and a half of "
            "fixes, or unchanged lines, can settle it."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_track_parameters(self)
        self.add(settings.barriers_input())
        label = tr("Date of the change (blank: find it)")
        date = _Date("DATE", label, QgsProcessingParameterDateTime.Type.Date, None, True)
        date.setHelp(tr("The first day of the new state, such as 2021-06-30, in UTC."))
        self.add(date)
        text = tr("A field of the barriers. Lines with a blank are taken as unchanged controls.")
        self.add(
            settings.field_of("BARRIERS", "DATE_FIELD", tr("Field with each line's date"), text)
        )
        self.add(settings.segment_length())
        self.add(settings.gps_error())
        self.add(settings.barrier_width(), advanced=True)

        self.add(layer_output("OUTPUT", tr("Change in permeability"), LINE))
        table = QgsProcessing.SourceType.TypeVector
        self.add(layer_output("POOLED", tr("Pooled change"), table, optional=True))
        self.add(settings.report_output())

    def compute(self, job: Job) -> None:
        from ..core.crossings.earlier import without_old_results
        from ..core.permeability import barrier_change
        from ..core.report.permeability import change_html

        tracks = load_tracks(job, job.progress.part(0, 0.35))
        barriers = load_barriers(job, tracks.crs, job.progress.part(0.35, 0.4), tracks=tracks)
        result = barrier_change(
            tracks,
            barriers,
            date=_date_text(job, "DATE"),
            date_field=job.text("DATE_FIELD"),
            progress=job.progress.part(0.4, 1),
            **settings.measuring(job),
        )
        kept = without_old_results(barriers, result.lines.fields, job.progress).copied(
            result.feature
        )
        job.write("OUTPUT", result.lines, tracks.crs, "change", copied=kept, owners=result.owners)
        job.write_table("POOLED", result.pooled)
        settings.write_report(job, lambda: change_html(result, barriers, job.progress.still()))


def _date_text(job: Job, name: str) -> str:
    """A date parameter as text, in whatever form it was given; "" for a blank."""
    value = job.parameters.get(name)
    if isinstance(value, QgsProperty):
        value = value.value(job.context.expressionContext())[0]
    return value_text(dated(value), job.context)
