"""Explain barriers: the likely cause of each stretch of a found line."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.messages import tr
from .adapters.job import Job
from .adapters.parameters import LINE, POLYGON, layer_output, length, source
from .adapters.projector import QgisProjector
from .adapters.reading.geometry_input import load_barriers, load_shapes
from .adapters.reading.other_layers import load_layer_list, load_replaced
from .adapters.writing.own_fields import only_fields
from .base import Algorithm


class Explain(Algorithm):
    ID = "explain"
    MODULES = (
        "core.planning.causes.explaining",
        "processing_provider.adapters.reading.raster_source",
    )

    def displayName(self) -> str:
        return tr("Explain barriers")

    def shortHelpString(self) -> str:
        return tr(
            "Cuts found lines into stretches, and gives each its likely 'cause': a road, river or "
            "fence from your maps, a steep slope, or an edge in the land cover. Give any of the "
            "three. OpenStreetMap layers are understood as they come.\n"
            "A cause is named only if it runs along the stretch better than it does along moved "
            "copies of it. It may lie some way off, since animals often stay back. Pink stretches "
            "are unexplained: go and look at those first.\n"
            "In the field, set 'review' to confirmed or rejected and write a 'note', in QGIS or "
            "QField. The other tools leave rejected stretches out. Reviews are kept when you run "
            "again on the result, save over its file, or give it as the earlier result."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        text = tr("Lines from Find barriers, or any others. Their fields are kept.")
        self.add(source("BARRIERS", tr("Found barriers"), LINE, POLYGON, help=text))
        kind = QgsProcessing.SourceType.TypeVectorAnyGeometry
        label = tr("Known rivers, roads or fences")
        known = QgsProcessingParameterMultipleLayers("KNOWN", label, kind, None, True)
        known.setHelp(tr("Any number of layers of lines or polygons, in any CRS."))
        self.add(known)
        for name, label, text in (
            ("DEM", tr("Elevation"), tr("A raster of heights in metres, in any CRS.")),
            ("LAND_COVER", tr("Land cover"), tr("A raster of classes. Its legend names them.")),
        ):
            raster = QgsProcessingParameterRasterLayer(name, label, optional=True)
            raster.setHelp(text)
            self.add(raster)
        label, text = tr("Earlier result with reviews"), tr("Its reviews are carried over.")
        self.add(source("REVIEWED", label, LINE, optional=True, help=text))
        label = tr("Name column (blank: 'name')")
        self.add(QgsProcessingParameterString("NAME_FIELD", label, optional=True), advanced=True)
        label = tr("Farthest cause (blank: from the data)")
        text = tr("How far from a line its cause may lie. Raise it for shy animals or a rough map.")
        self.add(length("REACH", label, help=text), advanced=True)
        self.add(layer_output("OUTPUT", tr("Explained barriers"), LINE))

    def compute(self, job: Job) -> None:
        from ..core.planning.causes.explaining import choose_reach, explain_barriers, surroundings
        from .adapters.reading.raster_source import open_raster

        # A row that was merged into another would lose its review.
        reading = job.progress.part(0, 0.05)
        barriers = load_barriers(job, "", reading, keep_rejected=True, overlaps="keep")
        crs, reach = barriers.crs, choose_reach(barriers, job.number("REACH"))
        frame = surroundings(barriers, reach)
        earlier = load_replaced(job, "OUTPUT", "review", crs)
        if job.given("REVIEWED"):
            earlier.insert(0, load_shapes(job, "REVIEWED", crs, job.progress.still()))
            earlier[0].column("review")
        result = explain_barriers(
            barriers,
            load_layer_list(job, "KNOWN", crs, frame, job.progress.part(0.05, 0.2)),
            name_field=job.text("NAME_FIELD").strip(),
            dem=open_raster(job, "DEM"),
            land_cover=open_raster(job, "LAND_COVER"),
            reach=reach,
            earlier=earlier,
            projector=QgisProjector(job.context.transformContext()),
            progress=job.progress.part(0.2, 1),
        )
        names = [name for name in barriers.columns if name.lower() not in result.replaced]
        kept = only_fields(barriers.copied(result.feature), names)
        job.write("OUTPUT", result.lines, crs, "causes", copied=kept)
