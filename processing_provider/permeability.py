"""Measure permeability: how easily animals cross the lines of a map."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputNumber, QgsProcessingParameterString

from ..core.messages import tr
from .adapters import barrier_settings as settings
from .adapters.job import Job
from .adapters.parameters import LINE, POINT, layer_output
from .adapters.reading.geometry_input import load_barriers
from .adapters.reading.track_input import (
    TRACK_MODULES,
    add_track_parameters,
    load_tracks_and_columns,
)
from .base import Algorithm


class Permeability(Algorithm):
    ID = "permeability"
    MODULES = (
        *TRACK_MODULES,
        "core.crossings.earlier",
        "core.report.permeability",
    )

    def displayName(self) -> str:
        return tr("Measure permeability")

    def shortHelpString(self) -> str:
        return tr(
            "Measures how much each mapped road, fence or river hinders your animals. Choose the "
            "GPS fixes and a layer of lines or polygons.\n"
            "Start with the field 'effect': barrier, possible barrier, no measurable effect, or "
            "too little evidence. A line is judged against your own tracks, moved at random. "
            "'n_obs' and 'n_exp' are the crossings seen and those expected on open "
            "ground. 'perm' is the permeability per km (the paper's λ), with a 95% interval from "
            "'perm_lo' to 'perm_hi': 0 is a wall, and 2 resists as much as 500 m of open ground "
            "('equiv_m'). 'perm_lr' is from the left of the line as drawn to its right, or out of "
            "a polygon, and 'perm_rl' is back. A number that the data cannot give is left blank.\n"
            "'avoid_m' is the width of ground that animals give up on each side, and is negative "
            "where they are drawn in. 'traffic' is the crossings per km and animal-year, by which "
            "to compare the routes of a road not yet built.\n"
            "Short lines seldom have enough evidence each. The log and the pooled table give one "
            "estimate for the whole layer.\n"
            "To compare day and night, seasons, months or years, choose one under Split by time.\n"
            "To ask what makes the lines easier to cross, name covariates: columns of the fixes, "
            "fields of the barriers, or night, time_of_day and time_of_year. The table of effects "
            "and the report give each one's factor on permeability.\n"
            "Give all the barriers of the area in one layer, so that a line is not credited with "
            "the effect of its neighbour. For lines from Find barriers, quote that tool's own "
            "figures: measuring them again on the same fixes makes them look too tight."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_track_parameters(self)
        self.add(settings.barriers_input())
        self.add(settings.segment_length())
        text = tr("A column of the fixes, such as sex or animal. The groups are compared.")
        self.add(settings.field_of("INPUT", "GROUP_FIELD", tr("Measure separately by"), text))
        for parameter in settings.split_settings():
            self.add(parameter)
        label = tr("Covariates, with ; between them (such as night;snow)")
        covariates = QgsProcessingParameterString("COVARIATES", label, optional=True)
        covariates.setHelp(
            tr(
                "What may make the lines easier or harder to cross: columns of the fixes, fields "
                "of the barriers, or the built-in night, time_of_day and time_of_year."
            )
        )
        self.add(covariates)
        self.add(settings.gps_error())
        self.add(settings.barrier_width(), advanced=True)

        self.add(layer_output("OUTPUT", tr("Permeability"), LINE))
        self.add(layer_output("CROSSINGS", tr("Crossings"), POINT, optional=True))
        table = QgsProcessing.SourceType.TypeVector
        self.add(layer_output("POOLED", tr("Pooled over all lines"), table, optional=True))
        self.add(
            layer_output("EFFECTS", tr("Effects of covariates and groups"), table, optional=True)
        )
        self.add(
            layer_output("PROFILE", tr("Use by distance from the lines"), table, optional=True)
        )
        self.add(settings.report_output())
        for name, label in _pooled_numbers().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def compute(self, job: Job) -> None:
        from ..core.crossings.earlier import without_old_results
        from ..core.movement.splits import columns_for
        from ..core.permeability import covariate_names, study_permeability
        from ..core.report.permeability import permeability_html

        group, listed = job.text("GROUP_FIELD"), job.parameters.get("COVARIATES")
        names = covariate_names(listed if isinstance(listed, list) else job.text("COVARIATES"))
        read = load_tracks_and_columns(job, job.progress.part(0, 0.35), *columns_for(group, names))
        crs = read.tracks.crs
        barriers = load_barriers(job, crs, job.progress.part(0.35, 0.4), tracks=read.tracks)
        study = study_permeability(
            read.tracks,
            barriers,
            read.columns,
            covariates=names,
            group_field=group,
            header=read.header,
            progress=job.progress.part(0.4, 1),
            **settings.measuring(job),
            **settings.splitting(job),
        )

        result = study.measured
        kept = without_old_results(barriers, result.lines.fields, job.progress).copied(
            result.feature
        )
        job.write("OUTPUT", result.lines, crs, "permeability", copied=kept, owners=result.owners)
        crossed = kept._replace(index=result.crossed)
        job.write("CROSSINGS", result.crossings, crs, "crossings", copied=crossed)
        job.write_table("POOLED", result.pooled)
        job.write_table("PROFILE", result.profile)
        job.write_table("EFFECTS", study.effects_table())
        settings.write_report(job, lambda: permeability_html(study, barriers))
        job.results.update(study.numbers())


def _pooled_numbers() -> dict[str, str]:
    """The outputs that are single numbers, for models and scripts."""
    return {
        "PERM": tr("Pooled permeability per km"),
        "PERM_LO": tr("Lower 95% limit of the pooled permeability"),
        "PERM_HI": tr("Upper 95% limit of the pooled permeability"),
        "N_OBS": tr("Crossings seen, on all lines"),
        "N_EXP": tr("Crossings expected, on all lines"),
        "P_GROUPS": tr("p-value of a difference between the groups"),
    }
