"""The map's own copies of its inputs, packed inside its project so that it opens anywhere."""

from __future__ import annotations

import shutil
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...core.geometry.cells import cell_keys
from ...core.geometry.framing import inside
from ...core.messages import InputError, tr
from ...core.progress import Progress
from ...core.results import Lines, Points
from ...core.steps import Steps
from ..adapters.reading.geometry_input import LayerShapes
from ..adapters.styling.styles import apply_style
from ..adapters.writing.geopackage import write_staged
from ..adapters.writing.table import Table
from .results import RANKING

# More steps than this only make a darker blot and a heavier PDF.
MOST_STEPS = 200_000
# Tracks are drawn in pieces of this many steps, which darken where they overlap.
PIECE = 25
# Tracks are drawn just faint enough to hide this share of the ground that they run over.
HIDDEN = 0.3
FAINTEST = 0.02
# In widths of a map: the width of a track's line, and the side of the cells of that ground.
PEN, CELL = 1 / 1100, 1 / 80


def shapes_layer(
    project: QgsProject,
    shapes: LayerShapes,
    name: str,
    style: str,
    original: QgsMapLayer | None,
    progress: Progress,
) -> QgsVectorLayer:
    """A copy of an input, drawn in the classes of the `original` if it has any, else in `style`."""
    copied = shapes.copied(shapes.feature)
    if shapes.kind == "point":
        table = Table(Points(np.vstack(shapes.paths)), copied)
    elif style == RANKING:
        # A barrier in several parts stays one feature, and so gets one number.
        copied = copied._replace(index=np.arange(len(shapes.attributes)))
        table = Table(Lines(shapes.paths), copied, shapes.feature)
    else:
        table = Table(Lines(shapes.paths), copied)
    layer = _packed(project, name, table, progress)
    apply_style(layer, style)
    # A finished map shows the whole study, whatever the temporal controller is set to.
    layer.temporalProperties().setIsActive(False)
    if isinstance(original, QgsVectorLayer) and original.geometryType() == layer.geometryType():
        renderer = original.renderer()
        if renderer is not None and not isinstance(renderer, QgsSingleSymbolRenderer):
            layer.setRenderer(renderer.clone())
    _drop_unused_rules(layer)
    return layer


def tracks_layer(
    project: QgsProject,
    steps: Steps,
    names: tuple[str, ...],
    frames: list[np.ndarray],
    progress: Progress,
) -> QgsVectorLayer:
    """The tracks in and around the frames, as lines that are broken at gaps."""
    surroundings = [frame + np.outer([-1, 1], frame[1] - frame[0]) for frame in frames]
    near = np.flatnonzero(np.any([inside(steps.start, area) for area in surroundings], axis=0))
    stride = max(-(-len(near) // MOST_STEPS), 1)
    if stride > 1:
        progress.info(
            tr("To keep the map legible, one stretch of track in {stride} is drawn.").format(
                stride=stride
            )
        )
    steps = steps[near[np.arange(len(near)) // PIECE % stride == 0]]
    firsts = np.flatnonzero(~steps.follows() | (np.arange(len(steps)) % PIECE == 0)).tolist()
    paths = [
        np.vstack([steps.start[first:end], steps.end[end - 1]])
        for first, end in zip(firsts, [*firsts[1:], len(steps)])
    ]
    animals = np.array(names, object)[steps.animal[firsts]]
    layer = _packed(project, tr("Tracks"), Table(Lines(paths, {"animal": animals})), progress)
    apply_style(layer, "tracks")
    layer.renderer().symbol().setOpacity(min(_opacity(steps, frame) for frame in frames))
    return layer


def raster_copy(project: QgsProject, raster: QgsRasterLayer) -> QgsRasterLayer:
    """The user's raster with its style. Its file is packed only if it is a temporary one."""
    layer, path = raster.clone(), Path(raster.source())
    if Path(QgsProcessingUtils.tempFolder()) in path.parents and path.is_file():
        packed = shutil.copyfile(path, project.createAttachedFile(f"basemap{path.suffix}"))
        layer.setDataSource(packed, raster.name(), "gdal", layer.dataProvider().ProviderOptions())
    return layer


def _opacity(steps: Steps, frame: np.ndarray) -> float:
    steps, width = steps[inside(steps.start, frame)], np.ptp(frame[:, 0])
    ground = len(np.unique(cell_keys(np.floor(steps.start / (CELL * width))))) * CELL**2
    ink = steps.lengths().sum() / width * PEN
    return float(np.clip(HIDDEN * ground / ink, FAINTEST, 1)) if ink else 1.0


def _packed(project: QgsProject, name: str, table: Table, progress: Progress) -> QgsVectorLayer:
    path = Path(project.createAttachedFile("layer.gpkg"))
    path.unlink()
    try:
        write_staged(path, "map", table, project.crs(), progress)
    except OSError as error:
        raise InputError(
            tr("The map's layers could not be written to the temporary folder: {error}").format(
                error=error
            )
        ) from error
    return QgsVectorLayer(str(path), name, "ogr")


def _drop_unused_rules(layer: QgsVectorLayer) -> None:
    """Keep the legend to the classes that occur."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsRuleBasedRenderer):
        return
    context, used = QgsRenderContext(), set()
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        used |= renderer.legendKeysForFeature(feature, context)
    renderer.stopRender(context)
    # The last come first, so that a group's classes go before the group does.
    for rule in renderer.rootRule().descendants()[::-1]:
        if not rule.children() and (rule.ruleKey() not in used or not rule.parent().active()):
            rule.parent().removeChild(rule)
