"""The paper's Algorithm 2, iterated."""

from __future__ import annotations

from typing import Any

from ..core.messages import tr
from .adapters import paper_settings
from .adapters.job import Job
from .adapters.parameters import LINE, POINT, POLYGON, barrier_outputs, length, source
from .adapters.reading.geometry_input import load_barriers
from .adapters.reading.track_input import TRACK_MODULES, add_track_parameters, load_tracks
from .base import Algorithm


class RefineBarriers(Algorithm):
    ID = "refinebarriers"
    MODULES = (*TRACK_MODULES, "core.paper")

    def displayName(self) -> str:
        return tr("Refine barriers (Algorithm 2)")

    def shortHelpString(self) -> str:
        return tr(
            "Algorithm 2 of Van Werde and Sanders (2024). It sharpens a rough map of barriers: "
            "the points of Kernel discontinuity, the result of Find barriers, or lines that you "
            "drew. Thin rectangles are laid along the rough map, and a point is kept when the "
            "steps from its rectangle end in other places than those from one beside it. This is "
            "repeated, halving the error each time.\n"
            "It needs hundreds of thousands of fixes at one interval. With fewer, use Find "
            "barriers. Settings left blank are chosen from the data and printed in the log.\n"
            "It expects long, smooth barriers: every round trims ends and corners by up to the "
            "half-length, and it finds nothing that is not on the rough map."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_track_parameters(self)
        text = tr("Points, lines or the outlines of polygons, in any CRS.")
        self.add(source("BARRIERS", tr("Rough barriers"), POINT, LINE, POLYGON, help=text))
        text = tr("The paper's ℰ: how far the rough barriers may lie from the true ones.")
        label = tr("Error of the rough barriers (blank: from the data)")
        self.add(length("INITIAL_ERROR", label, help=text))
        text = tr("The paper's ε: the spacing of the points, and the width of a rectangle.")
        self.add(length("CELL_SIZE", tr("Cell size (blank: from the data)"), help=text))
        advanced = [
            length(
                "PRECISION",
                tr("Precision (blank: the cell size)"),
                help=tr("Rounds stop once the error, halved each time, is no more than this."),
            ),
            length(
                "HALF_LENGTH",
                tr("Half-length (blank: from the data)"),
                help=tr(
                    "The paper's ℓ: how far a barrier must run fairly straight each way from a "
                    "point. A rectangle is a fifth as long as this."
                ),
            ),
            paper_settings.threshold(),
            *paper_settings.expert_settings(),
        ]
        for setting in advanced:
            self.add(setting, advanced=True)
        for output in barrier_outputs():
            self.add(output)

    def compute(self, job: Job) -> None:

        from ..core.paper import refine_barriers
        from ..core.steps import make_steps

        tracks = load_tracks(job, job.progress.part(0, 0.15))
        rough = load_barriers(job, tracks.crs, job.progress.part(0.15, 0.17), points=True)
        found = refine_barriers(
            make_steps(tracks, job.progress.part(0.17, 0.18)),
            rough.bare(),
            job.number("INITIAL_ERROR"),
            job.number("CELL_SIZE"),
            job.number("HALF_LENGTH"),
            job.number("THRESHOLD"),
            job.number("TRUNCATION"),
            precision=job.number("PRECISION"),
            min_steps=job.number("MIN_STEPS"),
            lines=job.given("LINES"),
            progress=job.progress.part(0.18, 1),
        )
        job.progress.info(found.summary)
        job.write("POINTS", found.points, tracks.crs, "points")
        job.write("LINES", found.lines, tracks.crs, "lines")
