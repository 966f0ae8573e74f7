"""Find barriers: the main job, with no tuning."""

from __future__ import annotations

from typing import Any

from ..core.messages import tr
from .adapters.barrier_settings import report_output, write_report
from .adapters.job import Job
from .adapters.parameters import LINE, barrier_outputs, layer_output, length, number, raster_output
from .adapters.reading.track_input import TRACK_MODULES, add_track_parameters, load_tracks
from .base import Algorithm


class FindBarriers(Algorithm):
    ID = "findbarriers"
    MODULES = (*TRACK_MODULES, "core.detect", "core.report")

    def displayName(self) -> str:
        return tr("Find barriers")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the coasts, cliffs, rivers, roads and fences that animals come up to and turn "
            "back from. Choose your GPS fixes, as a point layer or a collar file, and run it: no "
            "setting needs changing.\n"
            "Each line is impermeable (almost never crossed), semipermeable (crossed, but less "
            "than open ground) or of unknown kind. Its table says what it rests on: 'animals', "
            "'n_visits', and in 'basis' an edge with nobody beyond or missing crossings. It also "
            "gives the permeability per km with a 95% interval, and a p-value for the whole study. "
            "Doubt the thin lines: they rest on one animal, or the crossings do not confirm them.\n"
            "'when' is always, or the period in which a line holds, such as 12-01/02-28 or night. "
            "It is seasonal only if animals crossed there at other times.\n"
            "Leads are a layer of their own: what was seen, but could be chance. They come best "
            "first, and 'settle' says what would settle each.\n"
            "No line does not always mean no barrier. The coverage layer gives the chance that a "
            "wall that stands all the time would have been seen at each place.\n"
            "A line shows where animals turn back, not why. Check it against imagery or on the "
            "ground before acting on it."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_track_parameters(self)
        settings = [
            number(
                "FALSE_ALARM",
                tr("Chance of a false alarm"),
                0.05,
                maximum=1,
                help=tr("The largest chance that a study with no barrier yields any line."),
            ),
            length(
                "SCALE",
                tr("Step scale (blank: from the data)"),
                help=tr(
                    "The standard deviation of a step along one axis, the paper's √t. Set it "
                    "higher to look for broader features only."
                ),
            ),
            length(
                "GPS_ERROR",
                tr("GPS error (blank: from the data)"),
                help=tr(
                    "The standard deviation of a fix along one axis. Steps that end this close to "
                    "a line are not trusted to have crossed it."
                ),
            ),
        ]
        for setting in settings:
            self.add(setting, advanced=True)
        for output in barrier_outputs():
            self.add(output)
        self.add(layer_output("LEADS", tr("Leads"), LINE, optional=True))
        self.add(raster_output("COVERAGE", tr("Coverage"), by_default=True))
        self.add(raster_output("PROBABILITY", tr("Probability of a barrier"), by_default=True))
        self.add(report_output())

    def compute(self, job: Job) -> None:
        from ..core.detect import find_barriers
        from ..core.report import report_html
        from ..core.steps import make_steps

        tracks = load_tracks(job, job.progress.part(0, 0.2))
        steps = make_steps(tracks, job.progress.part(0.2, 0.22))
        found = find_barriers(
            steps,
            job.number("FALSE_ALARM") or 0,
            job.number("SCALE") or None,
            job.number("GPS_ERROR"),
            job.progress.part(0.22, 1),
            job.given("PROBABILITY"),
            job.given("LEADS") or job.given("REPORT"),
            tracks,
        )
        job.progress.info(found.summary)
        job.write("POINTS", found.points, tracks.crs, "points")
        job.write("LINES", found.lines, tracks.crs, "lines")
        if found.leads is not None:
            job.write("LEADS", found.leads, tracks.crs, "leads")
        if found.raster is not None:
            job.write("COVERAGE", found.raster, tracks.crs, "coverage")
        if found.probability is not None:
            job.write("PROBABILITY", found.probability, tracks.crs, "probability")
        write_report(job, lambda: report_html(tracks, steps, found))
