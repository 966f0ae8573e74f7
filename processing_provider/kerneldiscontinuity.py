"""The paper's Algorithm 1."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterBoolean

from ..core.messages import tr
from .adapters import paper_settings
from .adapters.job import Job
from .adapters.parameters import barrier_outputs, length, raster_output
from .adapters.reading.track_input import TRACK_MODULES, add_track_parameters, load_tracks
from .base import Algorithm


class KernelDiscontinuity(Algorithm):
    ID = "kerneldiscontinuity"
    MODULES = (*TRACK_MODULES, "core.paper")

    def displayName(self) -> str:
        return tr("Kernel discontinuity (Algorithm 1)")

    def shortHelpString(self) -> str:
        return tr(
            "Algorithm 1 of Van Werde and Sanders (2024). It divides the map into square cells, "
            "and marks a cell when the steps that start in it end in other places than the steps "
            "from a cell nearby, as they do on the two sides of a barrier.\n"
            "It needs hundreds of thousands of fixes at one interval. With fewer, use Find "
            "barriers. Settings left blank are chosen from the data and printed in the log.\n"
            "The points are the centres of the marked cells, and form a band about four cells "
            "wide; Refine barriers narrows it. Lines are drawn only where the crossings bear the "
            "points out.\n"
            "The distance field holds each cell's largest distance to a neighbour, so you can try "
            "other thresholds by restyling it. It takes far longer than the points."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_track_parameters(self)
        text = tr("The paper's ε. Smaller cells place a barrier better, but each has fewer steps.")
        self.add(length("CELL_SIZE", tr("Cell size (blank: from the data)"), help=text))
        self.add(paper_settings.threshold())
        for setting in paper_settings.expert_settings():
            self.add(setting, advanced=True)
        empty = QgsProcessingParameterBoolean("EMPTY_CELLS", tr("Report empty cells too"), False)
        empty.setHelp(tr("Also mark the empty cells beside a visited one, as the paper does."))
        self.add(empty, advanced=True)
        for output in barrier_outputs():
            self.add(output)
        self.add(raster_output("FIELD", tr("Distance field")))

    def compute(self, job: Job) -> None:
        from ..core.paper import kernel_discontinuity
        from ..core.steps import make_steps

        tracks = load_tracks(job, job.progress.part(0, 0.3))
        found = kernel_discontinuity(
            make_steps(tracks, job.progress.part(0.3, 0.32)),
            job.number("CELL_SIZE"),
            job.number("THRESHOLD"),
            job.number("TRUNCATION"),
            job.flag("EMPTY_CELLS"),
            min_steps=job.number("MIN_STEPS"),
            field=job.given("FIELD"),
            lines=job.given("LINES"),
            progress=job.progress.part(0.32, 1),
        )
        job.progress.info(found.summary)
        job.write("POINTS", found.points, tracks.crs, "points")
        job.write("LINES", found.lines, tracks.crs, "lines")
        if found.raster is not None:
            job.write("FIELD", found.raster, tracks.crs, "field")
