"""Compare barriers: how closely found barriers match known ones."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputNumber, QgsProcessingParameterField

from ..core.geometry.numbering import line_numbers
from ..core.lines import score_labels
from ..core.messages import tr
from .adapters.job import Job
from .adapters.parameters import LINE, POINT, POLYGON, layer_output, length, source
from .adapters.reading.geometry_input import load_barriers
from .base import Algorithm


class Compare(Algorithm):
    ID = "compare"
    MODULES = (
        "core.lines.scoring",
        "core.lines.matching",
    )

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
        for name, label in score_labels().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def compute(self, job: Job) -> None:
        from ..core.lines.matching import compared_stretches
        from ..core.lines.scoring import score_layers
        from ..core.results import Lines

        reference = load_barriers(job, "", job.progress.part(0, 0.2), "REFERENCE", points=True)
        crs = reference.crs if reference.paths else ""
        found = load_barriers(job, crs, job.progress.part(0.2, 0.4), "FOUND", points=True)
        tolerance = job.number("TOLERANCE") or 0
        phase = job.progress.part(0.4, 0.8)
        result, names = score_layers(found, reference, tolerance, job.text("NAME_FIELD"), phase)
        job.results.update({name: getattr(result, name.lower()) for name in score_labels()})
        if job.given("OUTPUT"):
            layer = compared_stretches(
                result, names, job.progress.part(0.8, 1), line_numbers(found)
            )
            style = "comparison" if isinstance(layer, Lines) else "comparison_points"
            job.write("OUTPUT", layer, crs or found.crs, style)
