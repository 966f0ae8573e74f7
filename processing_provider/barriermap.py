"""The finished map: barriers and tracks over a basemap, as a picture and as a project."""

from __future__ import annotations

import shutil
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.messages import tr
from .adapters.job import Job
from .adapters.parameters import LINE, POINT, POLYGON, number, source
from .adapters.reading.track_input import TRACK_MODULES, add_track_parameters
from .base import Algorithm
from .cartography.basemaps import DEFAULT_PRESET, presets


class BarrierMap(Algorithm):
    ID = "barriermap"
    MODULES = (*TRACK_MODULES, "processing_provider.cartography.compose")

    def displayName(self) -> str:
        return tr("Make a barrier map")

    def shortHelpString(self) -> str:
        return tr(
            "Draws barriers, and the tracks if you give them, over satellite imagery, with a "
            "legend, scale bar, north arrow and credits. The map is 180 mm wide, the width of a "
            "journal page. Choose a PNG or PDF file for it under Map.\n"
            "To change anything on it, also save the QGIS project, open it, and choose Project > "
            "Layouts > Barrier map. The project holds its own copy of the layers.\n"
            "The basemap is fetched from the internet, which shows its server roughly where your "
            "study is. When it cannot be had, the map is made without it. Under Advanced you can "
            "use another tile server or a raster of your own."
        )

    def flags(self) -> Any:
        # Layouts and projects may only be built on the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        def text(name: str, label: str) -> QgsProcessingParameterString:
            return QgsProcessingParameterString(name, label, optional=True)

        self.add(source("LINES", tr("Barrier lines"), LINE, optional=True))
        self.add(source("POINTS", tr("Barrier points"), POINT, optional=True))
        add_track_parameters(self, optional=True)
        # The basemap, the title and the file must show without scrolling.
        self.tuck_away("POINTS", "ID_FIELD", "TIME_FIELD", "PERIOD", "TRACK_CRS")
        names = [basemap.name for basemap in presets()]
        self.add(QgsProcessingParameterEnum("BASEMAP", tr("Basemap"), names, False, DEFAULT_PRESET))
        self.add(text("TITLE", tr("Title")))
        for parameter in (
            text("CREDIT", tr("Credit for the data")),
            source("REFERENCE", tr("Known rivers, roads or fences"), LINE, POLYGON, optional=True),
            text("REFERENCE_NAME", tr("Their name in the legend")),
            QgsProcessingParameterExtent("EXTENT", tr("Area to show"), optional=True),
            text("BASEMAP_URL", tr("Other basemap: XYZ address")),
            QgsProcessingParameterRasterLayer(
                "BASEMAP_LAYER", tr("Other basemap: your own raster"), optional=True
            ),
            text("BASEMAP_CREDIT", tr("Credit for the other basemap")),
            number("DPI", tr("Dots per inch"), 300, minimum=50, maximum=1200, integer=True),
        ):
            self.add(parameter, advanced=True)
        pictures, projects = "PNG (*.png);;PDF (*.pdf)", "QGIS (*.qgz)"
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Map"), pictures, None, True))
        self.add(
            QgsProcessingParameterFileDestination(
                "PROJECT", tr("Project with an editable layout"), projects, None, True, False
            )
        )

    def compute(self, job: Job) -> None:
        from .cartography.compose import make_map

        for name, draft in make_map(job).items():
            job.write_file(name, partial(shutil.copyfile, draft))
