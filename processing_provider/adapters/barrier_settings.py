"""The parameters that the tools for given lines have in common, and any tool's report."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ...core.messages import tr
from .job import Job
from .parameters import LINE, POLYGON, length, source


def barriers_input() -> QgsProcessingParameterDefinition:
    text = tr("Lines, or the outlines of polygons, in any CRS. Their fields are kept.")
    return source("BARRIERS", tr("Barriers"), LINE, POLYGON, help=text)


def segment_length() -> QgsProcessingParameterDefinition:
    label = tr("Length of stretches (blank: whole features)")
    text = tr("Cuts lines into stretches, to show where animals cross. Try five or ten steps.")
    return length("SEGMENT_LENGTH", label, help=text)


def gps_error() -> QgsProcessingParameterDefinition:
    text = tr(
        "The standard deviation of a fix along one axis. Raise it if the lines are roughly "
        "mapped. Steps that end within three times this of a line are left out."
    )
    return length("GPS_ERROR", tr("GPS error (blank: from the data)"), help=text)


def barrier_width() -> QgsProcessingParameterDefinition:
    text = tr(
        "For wide rivers or roads drawn as their centre lines. A crossing is then counted from "
        "bank to bank, however long the animal stays between. One width serves the whole layer."
    )
    return length("BARRIER_WIDTH", tr("Width of the barriers"), 0.0, help=text)


def field_of(
    layer: str, name: str, label: str, text: str, default: str | None = None
) -> QgsProcessingParameterDefinition:
    """An optional choice among the fields of the input `layer`."""
    parameter = QgsProcessingParameterField(name, label, default, layer, optional=True)
    parameter.setHelp(text)
    return parameter


def split_settings() -> list[QgsProcessingParameterDefinition]:
    """SPLIT and SEASONS. Both are optional, or a model that was saved without them is refused."""
    choices = [tr("No split"), tr("Day and night"), tr("Season"), tr("Month"), tr("Year")]
    split = QgsProcessingParameterEnum("SPLIT", tr("Split by time"), choices, False, 0, True)
    split.setHelp(
        tr(
            "Gives each line a row for each part, and tests whether the parts differ. With a "
            "column of the fixes too, the two combine, as in females in winter."
        )
    )
    label = tr("Seasons (blank: the four of your hemisphere)")
    seasons = QgsProcessingParameterString("SEASONS", label, optional=True)
    seasons.setHelp(
        tr(
            "Your own seasons, month first, such as winter=12-01/03-31;calving=05-15/06-30. The "
            "rest of the year becomes the group other."
        )
    )
    return [split, seasons]


def splitting(job: Job) -> dict[str, Any]:
    """The values of those two, by their names in the core."""
    split = job.choice("SPLIT") if job.given("SPLIT") else 0
    return {"split": split, "seasons": job.text("SEASONS")}


def report_output() -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), "HTML (*.html)", None, True, True
    )


def measuring(job: Job) -> dict[str, Any]:
    """The values of the three lengths above, by their names in the core."""
    return {
        "segment_length": job.number("SEGMENT_LENGTH"),
        "gps_error": job.number("GPS_ERROR"),
        "barrier_width": job.number("BARRIER_WIDTH") or 0.0,
    }


def write_report(job: Job, html: Callable[[], str]) -> None:
    job.write_file("REPORT", lambda path: Path(path).write_text(html(), encoding="utf-8"))
