"""Make a resistance raster: measured lines for Circuitscape, Omniscape or least-cost paths."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ..core.messages import tr
from .adapters.barrier_settings import field_of
from .adapters.job import Job
from .adapters.parameters import LINE, POLYGON, length, number, source
from .adapters.projector import QgisProjector
from .adapters.reading.extent_input import load_extent
from .adapters.reading.geometry_input import load_barriers
from .base import Algorithm


class Resistance(Algorithm):
    ID = "resistance"
    MODULES = (
        "processing_provider.adapters.reading.base_raster",
        "processing_provider.adapters.writing.dense_raster",
    )

    def displayName(self) -> str:
        return tr("Make a resistance raster")

    def shortHelpString(self) -> str:
        return tr(
            "Turns the lines from Measure permeability or Find barriers into a raster for "
            "Circuitscape, Omniscape or a least-cost tool. Save it as .tif or .asc.\n"
            "Open ground is 1 and a wall is no-data. Any other line resists as much as its "
            "equivalent of open ground: one of 2 per km, as much as 500 m. Lines do not leak at "
            "any angle or junction, and a gap of three cells stays open.\n"
            "Choose the kind of tool, since the two kinds join cells differently. Lines with no "
            "estimate are left open unless you give them a permeability; the log counts them.\n"
            "With a base raster, the result has its grid and its values, multiplied along the "
            "lines. Leave these lines out of the base, or they count twice."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        text = tr("Lines with a permeability per km, as Measure permeability gives them.")
        self.add(source("BARRIERS", tr("Measured lines"), LINE, POLYGON, help=text))
        text = tr("Choose perm_lo or perm_hi to see how much the uncertainty matters.")
        self.add(
            field_of("BARRIERS", "PERM_FIELD", tr("Field with the permeability"), text, "perm")
        )
        label = tr("Permeability of lines with no estimate (blank: open)")
        text = tr("Per km. The pooled estimate is a fair choice, and 0 makes them walls.")
        self.add(number("DEFAULT_PERM", label, help=text))
        kinds = [tr("Circuitscape or Omniscape"), tr("Least-cost paths")]
        method = QgsProcessingParameterEnum("METHOD", tr("Kind of tool"), kinds, False, 0)
        method.setHelp(tr("Circuit tools average conductances; least-cost tools, resistances."))
        self.add(method)
        text = tr("At most a third of the narrowest gap that must stay open.")
        self.add(length("CELL_SIZE", tr("Cell size (blank: from the extent)"), help=text))
        extent = QgsProcessingParameterExtent(
            "EXTENT", tr("Extent (blank: round the lines)"), optional=True
        )
        extent.setHelp(tr("A current flows round any line that ends inside the extent."))
        self.add(extent)
        base = QgsProcessingParameterRasterLayer("BASE", tr("Base raster"), optional=True)
        base.setHelp(tr("Your own resistance of the ground. It sets the cell size and extent."))
        self.add(base)
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Resistance")))

    def compute(self, job: Job) -> None:
        from ..core.permeability import resistance_raster
        from .adapters.reading.base_raster import load_base
        from .adapters.writing.dense_raster import write_dense_raster

        barriers = load_barriers(job, "", job.progress.part(0, 0.3), overlaps="within rows")
        extent = None
        if job.given("EXTENT"):
            extent = load_extent(job, barriers.crs, barriers.own_crs).ravel().tolist()
        grid, values = resistance_raster(
            barriers,
            barriers.crs,
            perm_field=job.text("PERM_FIELD"),
            default_perm=job.number("DEFAULT_PERM"),
            method=job.choice("METHOD"),
            cell_size=job.number("CELL_SIZE"),
            extent=extent,
            base=load_base(job, "BASE") if job.given("BASE") else None,
            projector=QgisProjector(job.context.transformContext()),
            progress=job.progress.part(0.3, 1),
        )

        def write(path: str) -> None:
            write_dense_raster(path, grid, values, tr("Resistance"), job.progress.still())

        job.write_file("OUTPUT", write, "resistance")
