"""Measure permeability: how easily animals cross the lines of a map."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputNumber, QgsProcessingParameterField

from ..core.messages import tr
from .adapters.job import Job
from .adapters.parameters import LINE, POINT, POLYGON, layer_output, length, source
from .adapters.reading.track_input import TRACK_MODULES, add_track_parameters, load_tracks_with
from .base import Algorithm


class Permeability(Algorithm):
    ID = "permeability"
    MODULES = (
        *TRACK_MODULES,
        "core.permeability",
        "processing_provider.adapters.reading.barrier_input",
    )

    def displayName(self) -> str:
        return tr("Measure permeability")

    def shortHelpString(self) -> str:
        return tr(
            "Measures how much each mapped road, fence or river hinders your animals. Choose the "
            "GPS fixes and a layer of lines or polygons.\n"
            "Start with the field 'effect': barrier, no measurable effect, or too little "
            "evidence. 'n_obs' and 'n_exp' are the crossings seen and those expected on open "
            "ground. 'perm' is the permeability per km (the paper's λ), with a 95% interval from "
            "'perm_lo' to 'perm_hi': 0 is a wall, and 2 resists as much as 500 m of open ground "
            "('equiv_m'). 'perm_lr' is from the left of the line as drawn to its right, or out of "
            "a polygon, and 'perm_rl' is back. A number that the data cannot give is left blank.\n"
            "Short lines seldom have enough evidence each. The log and the pooled table give one "
            "estimate for the whole layer.\n"
            "Give all the barriers of the area in one layer, so that a line is not credited with "
            "the effect of its neighbour. For lines from Find barriers, quote that tool's own "
            "figures: measuring them again on the same fixes makes them look too tight."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_track_parameters(self)
        text = tr("Lines, or the outlines of polygons, in any CRS. Their fields are kept.")
        self.add(source("BARRIERS", tr("Barriers"), LINE, POLYGON, help=text))
        label = tr("Length of stretches (blank: whole features)")
        text = tr("Cuts lines into stretches, to show where animals cross. Try five or ten steps.")
        self.add(length("SEGMENT_LENGTH", label, help=text))
        label = tr("Measure separately by")
        group = QgsProcessingParameterField("GROUP_FIELD", label, None, "INPUT", optional=True)
        group.setHelp(tr("A column of the fixes, such as season, sex or animal."))
        self.add(group)
        text = tr(
            "The standard deviation of a fix along one axis. Raise it if the lines are roughly "
            "mapped. Steps that end within three times this of a line are left out."
        )
        self.add(length("GPS_ERROR", tr("GPS error (blank: from the data)"), help=text))
        text = tr(
            "For wide rivers or roads drawn as their centre lines. Fixes on them are left out. "
            "One width serves the whole layer."
        )
        width = length("BARRIER_WIDTH", tr("Width of the barriers"), 0.0, help=text)
        self.add(width, advanced=True)

        self.add(layer_output("OUTPUT", tr("Permeability"), LINE))
        self.add(layer_output("CROSSINGS", tr("Crossings"), POINT, optional=True))
        table = QgsProcessing.SourceType.TypeVector
        self.add(layer_output("POOLED", tr("Pooled over all lines"), table, optional=True))
        for name, label in _pooled_numbers().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def compute(self, job: Job) -> None:
        from ..core.permeability import measure_permeability
        from ..core.steps import make_steps
        from .adapters.reading.barrier_input import load_barriers
        from .adapters.writing.table import Copied

        column = job.text("GROUP_FIELD")
        tracks, groups = load_tracks_with(job, job.progress.part(0, 0.35), column)
        barriers = load_barriers(job, tracks.crs, job.progress.part(0.35, 0.4))
        steps = make_steps(tracks, job.progress.part(0.4, 0.42))
        result = measure_permeability(
            steps,
            barriers.paths,
            barriers.feature,
            names=tracks.names,
            segment_length=job.number("SEGMENT_LENGTH"),
            gps_error=job.number("GPS_ERROR"),
            width=job.number("BARRIER_WIDTH") or 0,
            groups=groups[steps.fix] if column else None,
            progress=job.progress.part(0.42, 1),
        )

        kept = Copied(barriers.fields, barriers.attributes, result.feature)
        crs, owners = tracks.crs, result.owners
        job.write("OUTPUT", result.lines, crs, "permeability", copied=kept, owners=owners)
        crossed = kept._replace(index=result.crossed)
        job.write("CROSSINGS", result.crossings, crs, "crossings", copied=crossed)
        job.write_table("POOLED", result.pooled)
        for name in _pooled_numbers():
            value = result.pooled[name.lower()][0].item()
            job.results[name] = None if math.isnan(value) else value


def _pooled_numbers() -> dict[str, str]:
    """The outputs that repeat fields of the pooled table, for models and scripts."""
    return {
        "PERM": tr("Pooled permeability per km"),
        "PERM_LO": tr("Lower 95% limit of the pooled permeability"),
        "PERM_HI": tr("Upper 95% limit of the pooled permeability"),
        "N_OBS": tr("Crossings seen, on all lines"),
        "N_EXP": tr("Crossings expected, on all lines"),
    }
