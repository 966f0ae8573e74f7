"""Takes an input to the track reader by the fastest way that honours the user's view of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProcessingFeatureSourceDefinition

from ....core.messages import tr
from ....core.progress import Progress
from ....core.reading.formats.files import is_read_directly
from ....core.reading.formats.shapefiles import check_attributes
from ....core.reading.pipeline import Imported, import_path, import_tables
from ....core.reading.table import Options
from ....core.reading.times.day_order import ORDERS
from ..job import Job
from ..projector import QgisProjector, crs_text
from .geopackage_table import geopackage_table, is_as_saved
from .layer_table import feature_table, layer_tables
from .opening import input_layer, loose_path, open_source
from .text_layer import file_behind, text_layer_table


def import_file(job: Job, path: Path, options: Options, progress: Progress) -> Imported:
    projector = QgisProjector(job.context.transformContext())
    return import_path(path, options, projector, layer_tables, progress)


def import_input(
    job: Job, keep: str, progress: Progress, keep_present: Sequence[str] = ()
) -> Imported:
    """Read INPUT, with the column `keep` if one is named, and those of `keep_present` it has."""
    options = replace(reading_options(job), keep=keep, keep_present=tuple(keep_present))
    options, value = replace(options, period=job.text("PERIOD")), job.parameters.get("INPUT")
    selected_only, limit, expression = False, -1, ""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        selected_only, limit = value.selectedFeaturesOnly, value.featureLimit
        expression = getattr(value, "filterExpression", "")
    is_whole = not (selected_only or expression or limit >= 0)

    if (loose := loose_path(job, "INPUT")) is not None and is_read_directly(loose):
        return import_file(job, loose, options, progress)

    layer, table = input_layer(job, "INPUT"), None
    if layer is not None and layer.storageType() == "ESRI Shapefile" and not layer.fields().count():
        check_attributes(Path(layer.source().partition("|")[0]))
    filters = [layer.subsetString() if layer is not None else "", expression]
    options = replace(options, scope=_scope(filters, selected_only, limit))
    if layer is not None and not expression:
        path, sheet = file_behind(layer)
        if path is not None and is_whole and not layer.subsetString() and is_as_saved(layer):
            if not layer.isSpatial() or layer.storageType() == "GPX":
                return import_file(job, path, replace(options, sheet=sheet), progress)
            table = text_layer_table(layer, path, options, progress.part(0, 0))
        selected = layer.selectedFeatureIds() if selected_only else None
        table = table or geopackage_table(layer, layer.name(), selected, limit)
    if table is None:
        source = open_source(job, "INPUT")
        table = feature_table(source, source.sourceName())
    return import_tables([table], options, QgisProjector(job.context.transformContext()), progress)


def _scope(filters: Sequence[str], selected_only: bool, limit: int) -> tuple[tuple[str, str], ...]:
    """What narrows the user's view of a layer, for `Audit.scope`."""
    sentence = tr("Only fixes that pass the layer's filter were used: {filter}.")
    texts = (" ".join(text.split()) for text in filters if text)
    scope = {text: sentence.format(filter=text) for text in texts}
    if selected_only:
        scope[tr("selected fixes")] = tr("Only the fixes selected in the layer were used.")
    if limit >= 0:
        sentence = tr("Only the first {count:,} rows of the layer were used.")
        scope[tr("first {count:,} rows").format(count=limit)] = sentence.format(count=limit)
    return tuple(scope.items())


def reading_options(job: Job) -> Options:
    crs = crs_text(job.algorithm.parameterAsCrs(job.parameters, "TRACK_CRS", job.context))
    return Options(
        id_field=job.text("ID_FIELD"),
        time_field=job.text("TIME_FIELD"),
        # A CRS that QGIS does not know is passed on as typed, to be refused by name.
        track_crs=crs or job.text("TRACK_CRS"),
        date_order=("", *ORDERS)[job.choice("DATE_ORDER")],
        time_zone=job.text("TIME_ZONE").strip(),
        encoding=job.text("ENCODING").strip(),
        keep_doubtful=job.flag("KEEP_DOUBTFUL"),
    )
