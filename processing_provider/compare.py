"""Compare barriers: how closely found barriers match known ones."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingOutputNumber, QgsProcessingParameterField

from ..core.messages import tr
from .adapters.job import Job
from .adapters.parameters import LINE, POINT, POLYGON, layer_output, length, source
from .adapters.reading.geometry_input import Shapes, load_shapes
from .base import Algorithm

if TYPE_CHECKING:
    from ..core.lines.comparison import Comparison

MOST_NAMES_LOGGED = 50


def output_labels() -> dict[str, str]:
    """Each output is the field of `Comparison` that has its name."""
    return {
        "HAUSDORFF": tr("Hausdorff distance (m)"),
        "PRECISION": tr("Precision"),
        "RECALL": tr("Recall"),
        "MEDIAN_ERROR": tr("Median error (m)"),
    }


class Compare(Algorithm):
    ID = "compare"
    MODULES = ("core.lines.matching",)

    def displayName(self) -> str:
        return tr("Compare with known barriers")

    def shortHelpString(self) -> str:
        return tr(
            "Measures how well found barriers match a map of rivers, roads or fences, or the "
            "barriers of a simulation. Each layer may hold points, lines or polygons (their "
            "outlines count), in any CRS. The scores are in the log.\n"
            "The layer of stretches shows where the two agree. Its 'status' is matched, unmapped "
            "(found, but on no map) or missed (on the map, but not found).\n"
            "Precision is the share of the found length that lies within the tolerance of a known "
            "barrier. Recall is the share of the known length that lies within the tolerance of "
            "something found. For points, they are shares of the points. 1 is best.\n"
            "The median error is the typical distance from a found barrier to a known one. The "
            "Hausdorff distance, which the paper uses, is the largest distance from either layer "
            "to the other, so one stray or missed piece decides it.\n"
            "Clip the known barriers to where the animals went, or recall will be low. And maps "
            "are incomplete: a found line that is not on the map need not be false."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add(source("FOUND", tr("Found barriers"), POINT, LINE, POLYGON))
        self.add(source("REFERENCE", tr("Known barriers"), POINT, LINE, POLYGON))
        text = tr("Barriers this close together count as the same. Half a usual step suits most.")
        self.add(length("TOLERANCE", tr("Tolerance"), 200, help=text))
        label = tr("Name column (blank: 'name')")
        names = QgsProcessingParameterField("NAME_FIELD", label, None, "REFERENCE", optional=True)
        names.setHelp(tr("The log gives each name among the known barriers a recall of its own."))
        self.add(names)
        lines_or_points = QgsProcessing.SourceType.TypeVectorAnyGeometry
        self.add(layer_output("OUTPUT", tr("Compared stretches"), lines_or_points, optional=True))
        for name, label in output_labels().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def compute(self, job: Job) -> None:
        from ..core.lines.comparison import compare
        from ..core.lines.matching import compared_stretches
        from ..core.results import Lines

        reference = load_shapes(job, "REFERENCE", "", job.progress.part(0, 0.2))
        crs = reference.crs if reference.paths else ""
        found = load_shapes(job, "FOUND", crs, job.progress.part(0.2, 0.4))
        tolerance = job.number("TOLERANCE") or 0
        job.progress.info(tr("Tolerance: {tolerance:g} m.").format(tolerance=tolerance))
        for name, shapes in (("FOUND", found), ("REFERENCE", reference)):
            if not shapes.paths:
                job.progress.warn(
                    tr("{name} is empty, so some results have no value.").format(name=name)
                )
        names = _names(reference, job.text("NAME_FIELD"))
        result = compare(
            found.paths, reference.paths, tolerance, names, job.progress.part(0.4, 0.8)
        )
        _report(job, result)
        if job.given("OUTPUT"):
            layer = compared_stretches(result, names, job.progress.part(0.8, 1))
            style = "comparison" if isinstance(layer, Lines) else "comparison_points"
            job.write("OUTPUT", layer, crs or found.crs, style)


def _names(reference: Shapes, field: str) -> list[str]:
    """A name for each path, or none if the layer has no names."""
    if not reference.paths or (not field and reference.fields.lookupField("name") < 0):
        return []
    values = reference.column(field or "name")
    names = [tr("(no name)") if value is None else str(value) for value in values]
    return [names[feature] for feature in reference.feature]


def _report(job: Job, result: Comparison) -> None:
    for name, label in output_labels().items():
        job.results[name] = value = getattr(result, name.lower())
        decimals = 3 if name in ("PRECISION", "RECALL") else 1
        shown = tr("no value") if value is None else f"{value:.{decimals}f}"
        job.progress.info(f"{label}: {shown}")
    for name, recall in list(result.recall_of.items())[:MOST_NAMES_LOGGED]:
        job.progress.info(tr("Recall of {name}: {recall:.3f}").format(name=name, recall=recall))
    if (more := len(result.recall_of) - MOST_NAMES_LOGGED) > 0:
        job.progress.info(tr("Names not listed: {count:,}.").format(count=more))
