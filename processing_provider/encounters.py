"""Classify encounters: what animals do at a barrier, and which stretch to open first."""

from __future__ import annotations

from dataclasses import fields
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
)

from ..core.encounters.settings import Settings, overlaps_for
from ..core.messages import tr
from .adapters.barrier_settings import (
    barriers_input,
    field_of,
    report_output,
    split_settings,
    splitting,
    write_report,
)
from .adapters.job import Job
from .adapters.parameters import LINE, POINT, layer_output, length, number
from .adapters.reading.geometry_input import load_barriers
from .adapters.reading.track_input import (
    TRACK_MODULES,
    add_track_parameters,
    load_tracks_and_columns,
)
from .base import Algorithm


class Encounters(Algorithm):
    ID = "encounters"
    MODULES = (
        *TRACK_MODULES,
        "core.crossings.earlier",
        "core.encounters.classify",
        "core.report.encounters",
    )

    def displayName(self) -> str:
        return tr("Classify encounters")

    def shortHelpString(self) -> str:
        return tr(
            "Shows what your animals do when they meet a fence, road or river, and where a gap or "
            "a crossing would help most. Choose the GPS fixes and a layer of lines or polygons, "
            "then read the report.\n"
            "Each encounter gets a class of Barrier Behaviour Analysis (BaBA; Xu et al. 2021). A "
            "short one is a Quick_Cross or a Bounce. A longer one is Average_Movement, "
            "Back_n_forth or Trace, by how straight it was, and a very long one is Trapped. Where "
            "the class is unknown, 'reason' says why. The points and paths work with the temporal "
            "controller.\n"
            "Barriers are ranked by 'prevented': the crossings expected on open ground less those "
            "seen, per km and animal-year. Every stretch of a confirmed barrier that was met gets "
            "a 'rank'. Where the data cannot tell the top ranks apart, 'top_rank' marks each "
            "stretch that could be first. 'wait_h' is the typical time that animals take to get "
            "across, and 'wait_exp' the same on open ground.\n"
            "Choose BaBA's rules to repeat published work exactly. Ours also take leaps over the "
            "line, uneven clocks, mixed schedules and GPS error.\n"
            "Lines from Find barriers look somewhat too tight on the fixes that they were found in."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add_track_parameters(self)
        self.add(barriers_input())
        text = tr(
            "A fix this close to a barrier is at it (BaBA's d). The report shows how the classes "
            "change with the reach."
        )
        self.add(length("REACH", tr("Reach of a barrier (blank: from the data)"), help=text))
        label = tr("Length of stretches (blank: whole features)")
        text = tr("Cuts lines into stretches, to show where to open them. Try five or ten steps.")
        self.add(length("SEGMENT_LENGTH", label, help=text))
        text = tr("A column of the fixes, such as sex or animal.")
        self.add(field_of("INPUT", "GROUP_FIELD", tr("Count and rank separately by"), text))
        for parameter in split_settings():
            self.add(parameter)
        rules = [tr("Track Barriers"), tr("BaBA 2.4, to repeat published work")]
        self.add(QgsProcessingParameterEnum("RULES", tr("Rules"), rules, False, Settings.rules))
        for parameter in (*_class_settings(), *_other_settings()):
            self.add(parameter, advanced=True)

        self.add(layer_output("OUTPUT", tr("Ranked barriers"), LINE, optional=True))
        self.add(layer_output("ENCOUNTERS", tr("Encounters"), POINT, optional=True))
        self.add(layer_output("PATHS", tr("Paths of the encounters"), LINE, optional=True))
        self.add(report_output())
        label = tr("p-value of a difference between the groups")
        self.addOutput(QgsProcessingOutputNumber("P_GROUPS", label))

    def compute(self, job: Job) -> None:
        from ..core.crossings.earlier import found_texts, known_offset, without_old_results
        from ..core.encounters.classify import classify_encounters
        from ..core.movement.splits import columns_for, find_groups
        from ..core.permeability.groups import compare_groups
        from ..core.report.encounters import encounters_html

        column, reach, name = map(job.text, ("GROUP_FIELD", "REACH_FIELD", "BARRIER_ID"))
        read = load_tracks_and_columns(job, job.progress.part(0, 0.25), *columns_for(column))
        tracks, phase = read.tracks, job.progress.part(0.25, 0.25)
        groups = find_groups(tracks, read.columns, column, progress=phase, **splitting(job))
        overlaps, phase = overlaps_for(job.choice("RULES")), job.progress.part(0.25, 0.3)
        barriers = load_barriers(job, tracks.crs, phase, tracks=tracks, overlaps=overlaps)
        result = classify_encounters(
            tracks,
            barriers.paths,
            barriers.feature,
            reaches=barriers.column(reach) if reach else None,
            widths=barriers.widths,
            width=barriers.width,
            offset=known_offset(barriers),
            cautions=found_texts(barriers),
            ids=barriers.column(name) if name else None,
            groups=groups.labels if groups else None,
            progress=job.progress.part(0.3, 0.85),
            **{field.name: self._setting(job, field.name.upper()) for field in fields(Settings)},
        )
        phase = job.progress.part(0.85, 0.9)
        compared = compare_groups(groups, result.survey, result.rows.barrier, phase)
        compared.log(phase)
        job.results["P_GROUPS"] = compared.p_value()

        kept, crs = (
            without_old_results(barriers, result.lines.fields, job.progress).copied(result.feature),
            tracks.crs,
        )
        job.write("OUTPUT", result.lines, crs, "ranking", copied=kept, owners=result.owners)
        met = kept._replace(index=result.met)
        job.write("ENCOUNTERS", result.encounters, crs, "encounters", copied=met)
        if job.given("PATHS"):
            job.write("PATHS", result.paths, crs, "encounter_paths", copied=met)
        if job.given("REPORT"):
            page = encounters_html(result, job.progress.part(0.9, 1), groups, compared)
            write_report(job, lambda: page)

    def _setting(self, job: Job, name: str) -> float | None:
        readers = {"enum": job.choice, "boolean": job.flag}
        return readers.get(self.parameterDefinition(name).type(), job.number)(name)


def _class_settings() -> list[QgsProcessingParameterDefinition]:
    return [
        number(
            "SHORT_TIME",
            tr("Longest short encounter (hours)"),
            Settings.short_time,
            help=tr("Up to this, an encounter is a Quick_Cross or a Bounce (BaBA's b_time)."),
        ),
        number(
            "TRAPPED_TIME",
            tr("Trapped after (hours)"),
            Settings.trapped_time,
            help=tr("An encounter that lasts longer than this is Trapped (BaBA's p_time)."),
        ),
        number(
            "WINDOW",
            tr("Window of ordinary movement (hours)"),
            Settings.window,
            help=tr(
                "A longer encounter is compared with the animal's movement over half of this to "
                "each side of it (BaBA's w)."
            ),
        ),
        number(
            "TOLERANCE",
            tr("Longest absence within an encounter (hours)"),
            Settings.tolerance,
            help=tr("An animal that is back within this time is still in the same encounter."),
        ),
        number(
            "MAX_CROSSINGS",
            tr("Most crossings in a Trace or Back_n_forth"),
            Settings.max_crossings,
            integer=True,
            help=tr("With more, its class is unknown (BaBA's max_cross)."),
        ),
        number(
            "SD_MULTIPLIER",
            tr("Band of ordinary straightness (standard deviations)"),
            Settings.sd_multiplier,
            help=tr("Within this of the usual straightness, an encounter is Average_Movement."),
        ),
        QgsProcessingParameterBoolean(
            "EXCLUDE_BUFFER", tr("Leave encounters out of ordinary movement"), False
        ),
    ]


def _other_settings() -> list[QgsProcessingParameterDefinition]:
    return [
        field_of(
            "BARRIERS",
            "REACH_FIELD",
            tr("Field with each barrier's reach"),
            tr(
                "In metres, such as more for a motorway than a fence. A blank gets the usual reach."
            ),
        ),
        field_of(
            "BARRIERS",
            "BARRIER_ID",
            tr("Field that names each barrier"),
            tr("Features with the same value are ranked as one barrier, under that name."),
        ),
        number(
            "MIN_ENCOUNTERS",
            tr("Fewest encounters for BaBA's index"),
            Settings.min_encounters,
            integer=True,
            help=tr("A barrier with fewer gets no index (BaBA's min_total_enc)."),
        ),
        length(
            "GPS_ERROR",
            tr("GPS error (blank: from the data)"),
            help=tr(
                "The standard deviation of a fix along one axis. Raise it if the lines are "
                "roughly mapped, so that fixes beside a line do not seem to cross it."
            ),
        ),
        number(
            "INTERVAL",
            tr("BaBA's rules: hours between fixes (blank: from the data)"),
            help=tr("No animal's commonest time between fixes may be longer than this."),
        ),
        QgsProcessingParameterBoolean(
            "ROUND_FIXES", tr("BaBA's rules: round to whole hours to find the interval"), False
        ),
    ]
