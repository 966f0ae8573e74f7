"""Plan field work: the stretches that a budget should open, as a layer, a GPX and sheets."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFileDestination

from ..core.messages import tr
from .adapters.barrier_settings import field_of, report_output, write_report
from .adapters.job import Job
from .adapters.parameters import LINE, POINT, layer_output, length, number, source
from .adapters.projector import QgisProjector
from .adapters.reading.geometry_input import load_barriers, load_shapes
from .adapters.writing.own_fields import only_fields
from .base import Algorithm


class WorkPlan(Algorithm):
    ID = "workplan"
    MODULES = ("core.report.work",)

    def displayName(self) -> str:
        return tr("Plan field work")

    def shortHelpString(self) -> str:
        return tr(
            "Chooses the stretches that give back most crossings for your budget. Choose the "
            "ranked barriers from Classify encounters, a budget, and a cost per km or a field of "
            "costs. With no budget, it lists the best ten.\n"
            "The 'tier' act is what the budget buys. Inspect is what is promising but unsure, and "
            "most worth a look. The 'gain' is the crossings expected back per animal and year. It "
            "allows for luck, for neighbours that serve the same animals, and for parallel fences "
            "that must both be opened.\n"
            "Print the report for a sheet on each site, and put the GPX file on a GPS or a phone."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        text = tr("From Classify encounters. Cut into stretches, they give the most useful plan.")
        self.add(source("BARRIERS", tr("Ranked barriers"), LINE, help=text))
        text = tr("In the same money as the costs.")
        self.add(number("BUDGET", tr("Budget (blank: list the best ten)"), help=text))
        text = tr("For stretches with no cost of their own. With 1, the budget is in km.")
        self.add(number("COST_PER_KM", tr("Cost per km"), help=text))
        text = tr("The cost of opening the whole stretch.")
        self.add(field_of("BARRIERS", "COST_FIELD", tr("Field with each stretch's cost"), text))
        text = tr("From the same run as the ranking. They show on the maps of the sheets.")
        self.add(source("ENCOUNTERS", tr("Encounters"), POINT, optional=True, help=text))
        for parameter in _advanced():
            self.add(parameter, advanced=True)
        self.add(layer_output("OUTPUT", tr("Work plan"), LINE, optional=True))
        label = tr("Waypoints and tracks for a GPS")
        self.add(
            QgsProcessingParameterFileDestination("GPX", label, "GPX (*.gpx)", None, True, True)
        )
        self.add(report_output())

    def compute(self, job: Job) -> None:
        from ..core.planning.work.planning import work_plan
        from ..core.report.work import plan_gpx, plan_html

        ranked = load_barriers(job, "", job.progress.part(0, 0.4), overlaps="within rows")
        met = None
        if job.given("ENCOUNTERS"):
            met = load_shapes(job, "ENCOUNTERS", ranked.crs, job.progress.part(0.4, 0.5))
        plan = work_plan(
            ranked,
            budget=job.number("BUDGET"),
            cost_field=job.text("COST_FIELD"),
            cost_per_km=job.number("COST_PER_KM"),
            encounters=met,
            name_field=job.text("NAME_FIELD"),
            inspect=int(job.number("INSPECT") or 0),
            pair_distance=job.number("PAIR_DISTANCE"),
            detour=job.number("DETOUR"),
            projector=QgisProjector(job.context.transformContext()),
            progress=job.progress.part(0.5, 0.8),
        )
        kept = only_fields(ranked.copied(plan.feature), plan.ranking.own_fields())
        job.write("OUTPUT", plan.lines, ranked.crs, "plan", copied=kept, owners=plan.owners)
        job.write_file("GPX", lambda path: Path(path).write_text(plan_gpx(plan), encoding="utf-8"))
        if job.given("REPORT"):
            page = plan_html(plan, job.progress.part(0.8, 1))
            write_report(job, lambda: page)


def _advanced() -> list[QgsProcessingParameterDefinition]:
    return [
        field_of(
            "BARRIERS",
            "NAME_FIELD",
            tr("Name column (blank: 'name')"),
            tr("The field that names a site in the report and on the GPS."),
        ),
        number(
            "INSPECT",
            tr("Most stretches to inspect"),
            5,
            integer=True,
            help=tr("They are listed beside those that the budget buys."),
        ),
        length(
            "PAIR_DISTANCE",
            tr("Farthest parallel line (blank: from the ranking)"),
            help=tr("Parallel lines this close must both be opened, as along a road."),
        ),
        length(
            "DETOUR",
            tr("Usual walk to an opening (blank: from the ranking)"),
            help=tr("Raise it to spread the sites out. With 0, neighbours count in full."),
        ),
    ]
