"""From the parameters of `barriermap` to its picture and its project."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path

import numpy as np
from qgis.core import QgsMapLayer, QgsProcessingFeatureSourceDefinition, QgsProcessingUtils

from ...core.geometry.framing import map_frames, share_outside
from ...core.geometry.projection import crs_label
from ...core.messages import InputError, named, tr
from ...core.reading.barriers.cleaning import without_rejected
from ...core.steps import make_steps
from ...core.tracks import Tracks
from ..adapters.job import Job
from ..adapters.projector import crs_from_text
from ..adapters.reading.extent_input import load_extent
from ..adapters.reading.geometry_input import LayerShapes, load_shapes
from ..adapters.reading.track_input import load_tracks
from .basemaps import Basemap, custom, presets
from .items import literal
from .layers import raster_copy, shapes_layer, tracks_layer
from .results import RANKING, ranking_notes, scope_notes, style_for, subject
from .sheet import Sheet

SUFFIXES = {"OUTPUT": (".png", ".pdf"), "PROJECT": (".qgz",)}


def make_map(job: Job) -> dict[str, str]:
    """Draw each output that was asked for into a temporary file, and return their paths."""
    drafts = _drafts(job)
    url = job.text("BASEMAP_URL").strip()
    basemap = custom(url) if url else presets()[job.choice("BASEMAP")]
    progress = job.progress
    tracks = load_tracks(job, progress.part(0, 0.4)) if job.given("INPUT") else None
    crs, shapes = _load_layers(job, "" if tracks is None else tracks.crs)
    frames = _frames(job, crs, shapes, tracks)
    labels = {
        "LINES": tr("Barrier lines"),
        "POINTS": tr("Barrier points"),
        "REFERENCE": literal(job.text("REFERENCE_NAME")) or tr("Known features"),
    }
    with closing(Sheet(crs, frames, job.context.transformContext())) as sheet:
        project, copying = sheet.project, progress.part(0.4, 0.4)
        notes = [] if shapes.keys() - {"REFERENCE"} else [tr("There are no barriers to show.")]
        for name, loaded in shapes.items():
            original = _original(job, name)
            style = style_for(name, loaded)
            sheet.add(shapes_layer(project, loaded, labels[name], style, original, copying))
            notes += ranking_notes(loaded) if style == RANKING else []
            notes += scope_notes(loaded, job.fixes_used) if name == "LINES" else []
        if tracks is not None:
            steps = make_steps(tracks, progress.part(0.4, 0.5))
            drawing = progress.part(0.5, 0.6)
            sheet.add(tracks_layer(project, steps, tracks.names, sheet.frames, drawing))
            notes += tracks.audit.scope.values()
            notes += _hidden_fixes(job, share_outside(tracks.xy, sheet.frames))
        basemap_credit = _add_basemap(job, sheet, basemap)
        credits = [
            " ".join(notes),
            job.text("CREDIT"),
            basemap_credit and tr("Basemap: {credit}").format(credit=basemap_credit),
            tr("Made with Track Barriers. Projection: {crs}.").format(crs=_crs_name(crs)),
        ]
        sheet.lay_out(job.text("TITLE"), [credit for credit in credits if credit])
        progress(0.8)
        if "OUTPUT" in drafts:
            sheet.export(drafts["OUTPUT"], job.number("DPI") or 0)
        progress(0.95)
        if "PROJECT" in drafts:
            sheet.save(drafts["PROJECT"])
    return drafts


def _drafts(job: Job) -> dict[str, str]:
    drafts = {}
    for name in filter(job.given, SUFFIXES):
        suffix = Path(job.path(name)).suffix.lower()
        if suffix not in SUFFIXES[name]:
            raise InputError(
                tr("The file name for {name} must end in one of: {suffixes}").format(
                    name=named(name), suffixes=" ".join(SUFFIXES[name])
                )
            )
        drafts[name] = QgsProcessingUtils.generateTempFilename(f"map{suffix}")
    if not drafts:
        raise InputError(tr("Choose a file for the map (OUTPUT), the project (PROJECT) or both."))
    return drafts


def _load_layers(job: Job, crs: str) -> tuple[str, dict[str, LayerShapes]]:
    """The working CRS, and the inputs that are not empty, from the top of the map down."""
    shapes = {}
    for name in filter(job.given, ("LINES", "POINTS", "REFERENCE")):
        loaded = load_shapes(job, name, crs, job.progress.part(0.4, 0.4))
        loaded = without_rejected(loaded, job.progress)
        if loaded.paths:
            _check_kind(name, loaded)
            crs, shapes[name] = loaded.crs, loaded
    return crs, shapes


def _check_kind(name: str, shapes: LayerShapes) -> None:
    if name == "POINTS" and shapes.kind != "point":
        raise InputError(tr("POINTS must be a layer of points. Give lines as LINES."))
    if name != "POINTS" and shapes.kind == "point":
        raise InputError(
            tr("{name} must be a layer of lines. Give points as POINTS.").format(name=named(name))
        )


def _frames(
    job: Job, crs: str, shapes: dict[str, LayerShapes], tracks: Tracks | None
) -> list[np.ndarray]:
    found = [path for name in shapes if name != "REFERENCE" for path in subject(name, shapes[name])]
    if tracks is None and not shapes:
        raise InputError(
            tr("There is nothing to draw. Give tracks, or barriers that are not empty.")
        )
    if not found:
        job.progress.warn(tr("There are no barriers to draw, so the map shows none."))
    if job.given("EXTENT"):
        return [load_extent(job, crs, crs)]
    if tracks is None:
        return map_frames(found or shapes["REFERENCE"].paths, np.empty((0, 2)))
    return map_frames(found, tracks.xy, close=True)


def _hidden_fixes(job: Job, share: float) -> list[str]:
    """A note for the map and the log, if the map leaves out part of the tracks."""
    if share < 0.01:
        return []
    note = tr("{share:.0%} of the fixes lie outside the map.").format(share=share)
    cure = tr("To show other ground, set the area to show (EXTENT) under Advanced.")
    job.progress.info(f"{note} {cure}")
    return [note]


def _crs_name(crs: str) -> str:
    system = crs_from_text(crs)
    return f"{system.description()} ({crs})" if system.authid() == crs else crs_label(crs)


def _original(job: Job, name: str) -> QgsMapLayer | None:
    """The layer behind an input, also when only its selected features were asked for."""
    value = job.parameters[name]
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        return QgsProcessingUtils.mapLayerFromString(value.source.staticValue(), job.context)
    return job.algorithm.parameterAsVectorLayer(job.parameters, name, job.context)


def _add_basemap(job: Job, sheet: Sheet, basemap: Basemap) -> str:
    """Add the user's raster, or else the tiles, and return the credit for what is shown."""
    credit = job.text("BASEMAP_CREDIT")
    if job.given("BASEMAP_LAYER"):
        raster = job.algorithm.parameterAsRasterLayer(job.parameters, "BASEMAP_LAYER", job.context)
        if raster is None or not raster.isValid():
            raise InputError(tr("The raster given as BASEMAP_LAYER could not be opened."))
        sheet.add(raster_copy(sheet.project, raster))
        return credit or "; ".join(raster.metadata().rights()) or raster.name()
    if basemap.url and sheet.add_tiles(basemap, job.progress.part(0.6, 0.8)):
        return basemap.credit if basemap in presets() else credit or basemap.credit
    return ""
