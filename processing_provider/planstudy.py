"""Plan a study: how many collars, for how long, and at what fix rate."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterString

from ..core.messages import tr
from ..core.planning.design.grid import BLOCKED, COLLARS, MONTHS
from .adapters import barrier_settings as settings
from .adapters.job import Job
from .adapters.parameters import LINE, POLYGON, layer_output, length, number, source
from .adapters.reading.geometry_input import load_barriers
from .adapters.reading.track_input import TRACK_MODULES, add_track_parameters, load_tracks
from .base import Algorithm


class PlanStudy(Algorithm):
    ID = "planstudy"
    MODULES = (*TRACK_MODULES, "core.report.design")

    def displayName(self) -> str:
        return tr("Plan a study")

    def shortHelpString(self) -> str:
        return tr(
            "Says how many collars, for how many months and at what fix rate, it would take to "
            "show a barrier. Choose a pilot: a few tracks of this or a like population. With no "
            "pilot, give a daily distance and a range size.\n"
            "It makes new animals from the pilot's own movement, plants a barrier along your lines "
            "or across typical ground, and runs the real tools. For each design the table gives "
            "'p_confirm', that the barrier is confirmed where it is mapped, and 'p_find', that it "
            "is found with no map.\n"
            "The report names the smallest design with an 80% chance, maps the stretches that "
            "would stay unsettled, and has a paragraph for a grant proposal. It takes up to a "
            "minute."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_track_parameters(self, optional=True)
        self.parameterDefinition("INPUT").setDescription(tr("Pilot: GPS fixes of a few animals"))
        self.tuck_away("ID_FIELD", "TIME_FIELD")
        label = tr("Barriers (blank: a line across typical ground)")
        text = tr("Lines, or the outlines of polygons, in any CRS.")
        self.add(source("BARRIERS", label, LINE, POLYGON, optional=True, help=text))
        label = tr("Share of crossings that the barrier stops")
        text = tr("The weakest barrier that you need to show. 1 is a wall; 0 gives false alarms.")
        self.add(number("BLOCKED", label, BLOCKED, maximum=1, help=text))
        for name, label, default in (
            ("COLLARS", tr("Numbers of collars"), COLLARS),
            ("MONTHS", tr("Months of tracking"), MONTHS),
            ("HOURS", tr("Hours between fixes (blank: the pilot's, and slower)"), None),
        ):
            values = QgsProcessingParameterString(name, label, default, optional=True)
            values.setHelp(tr("The values to compare, joined by semicolons, such as 2;4;12."))
            self.add(values)
        text = tr("How far an animal walks in a day, as hourly fixes would show it.")
        self.add(length("DAILY_DISTANCE", tr("With no pilot: daily distance"), help=text))
        text = tr("The area that holds 95% of one animal's fixes.")
        self.add(number("RANGE_SIZE", tr("With no pilot: range size (km²)"), help=text))

        label = tr("Length of stretches (blank: five to ten steps)")
        text = tr("The pieces of line that each need a verdict of their own.")
        self.add(length("SEGMENT_LENGTH", label, help=text), advanced=True)
        label = tr("Full runs of each design (blank: fit a curve)")
        text = tr("Slower, but needs no curve. 50 runs give a chance to within about 0.07.")
        self.add(number("REPLICATES", label, integer=True, help=text), advanced=True)
        self.add(number("SEED", tr("Random seed"), 1, integer=True), advanced=True)
        self.add(layer_output("OUTPUT", tr("Designs"), QgsProcessing.SourceType.TypeVector))
        self.add(settings.report_output())

    def compute(self, job: Job) -> None:
        from ..core.planning.design.findings import log_findings
        from ..core.planning.design.forecasting import plan_study
        from ..core.report.design import design_html

        pilot = load_tracks(job, job.progress.part(0, 0.05)) if job.given("INPUT") else None
        work = job.progress.part(0.05, 1)
        read = partial(load_barriers, job, progress=work.still())
        forecast = plan_study(
            pilot,
            read if job.given("BARRIERS") else None,
            blocked=job.number("BLOCKED") or 0.0,
            collars=job.text("COLLARS"),
            months=job.text("MONTHS"),
            hours=job.text("HOURS"),
            daily_distance=job.number("DAILY_DISTANCE"),
            range_size=job.number("RANGE_SIZE"),
            segment_length=job.number("SEGMENT_LENGTH"),
            replicates=int(job.number("REPLICATES") or 0),
            seed=int(job.number("SEED") or 0),
            progress=work,
        )
        log_findings(forecast, job.progress)
        job.write_table("OUTPUT", forecast.table)
        settings.write_report(job, partial(design_html, forecast))
