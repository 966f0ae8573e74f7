"""The paper's Algorithm 3."""

from __future__ import annotations

from typing import Any

from ..core.messages import tr
from .adapters.job import Job
from .adapters.parameters import barrier_outputs, length, number
from .adapters.reading.track_input import TRACK_MODULES, add_track_parameters, load_tracks
from .base import Algorithm


class HighFrequency(Algorithm):
    ID = "highfrequency"
    MODULES = (*TRACK_MODULES, "core.paper")

    def displayName(self) -> str:
        return tr("High frequency (Algorithm 3)")

    def shortHelpString(self) -> str:
        return tr(
            "Algorithm 3 of Van Werde and Sanders (2024). Beside each point of a grid it lays a "
            "strip, in every direction in turn, and marks the point when many steps start in the "
            "strip but almost none leaps to the far side of the point.\n"
            "Even on open ground only 8 steps in 1,000 make that leap, so a strip needs a "
            "thousand or more, and steps must be short beside the bends of a barrier. With fewer "
            "or coarser fixes, use Find barriers. Settings left blank are chosen from the data "
            "and printed in the log.\n"
            "The points form a band about three step scales wide. They also mark places where "
            "animals merely slow down, so trust the lines, which are drawn only where the "
            "crossings bear the points out."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_track_parameters(self)
        threshold = number(
            "THRESHOLD",
            tr("Threshold (blank: from the data)"),
            maximum=1,
            help=tr(
                "The paper's s: a point is marked when less than this share of a strip's steps "
                "leap past it. Keep it well below 0.0081, the share on open ground."
            ),
        )
        settings = [
            length(
                "CELL_SIZE",
                tr("Cell size (blank: from the data)"),
                help=tr("The paper's ε: the spacing of the points that are tried."),
            ),
            length(
                "HALF_LENGTH",
                tr("Half-length (blank: from the data)"),
                help=tr(
                    "The paper's ℓ: half the length of a strip. Longer strips hold more steps, "
                    "but follow bends less well."
                ),
            ),
            threshold,
            number(
                "MIN_VISITS",
                tr("Fewest steps in a strip (blank: from the data)"),
                minimum=1,
                integer=True,
                help=tr("The paper's n₀. Strips with fewer steps could lack leaps by chance."),
            ),
            length(
                "STEP_SCALE",
                tr("Step scale (blank: from the data)"),
                help=tr(
                    "The paper's √t: the standard deviation of a step along one axis. A strip "
                    "lies one to two step scales from its point."
                ),
            ),
        ]
        for setting in settings:
            self.add(setting, advanced=True)
        for output in barrier_outputs():
            self.add(output)

    def compute(self, job: Job) -> None:
        from ..core.paper import high_frequency
        from ..core.steps import make_steps

        tracks = load_tracks(job, job.progress.part(0, 0.2))
        found = high_frequency(
            make_steps(tracks, job.progress.part(0.2, 0.22)),
            job.number("CELL_SIZE"),
            job.number("HALF_LENGTH"),
            job.number("THRESHOLD"),
            job.number("MIN_VISITS"),
            job.number("STEP_SCALE"),
            lines=job.given("LINES"),
            progress=job.progress.part(0.22, 1),
        )
        job.progress.info(found.summary)
        job.write("POINTS", found.points, tracks.crs, "points")
        job.write("LINES", found.lines, tracks.crs, "lines")
