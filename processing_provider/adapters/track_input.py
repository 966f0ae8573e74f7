"""The parameters that name a set of tracks, and reading them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
)

from ...core.messages import tr
from ...core.progress import Progress
from .geometry_input import open_source, plain

if TYPE_CHECKING:
    import numpy as np

    from ...core.tracks import Tracks
    from ..base import Algorithm
    from .job import Job

TRACK_MODULES = ("core.reading",)


def add_track_parameters(algorithm: Algorithm, optional: bool = False) -> None:
    types = [QgsProcessing.SourceType.TypeVector]
    algorithm.add(QgsProcessingParameterFeatureSource("INPUT", tr("Tracks"), types, None, optional))
    for name, label in (("ID_FIELD", tr("Animal column")), ("TIME_FIELD", tr("Time column"))):
        algorithm.add(QgsProcessingParameterField(name, label, None, "INPUT", optional=True))
    algorithm.add(QgsProcessingParameterCrs("TRACK_CRS", tr("CRS of a table"), optional=True))


def load_tracks(job: Job, progress: Progress) -> Tracks:
    return load_tracks_with(job, progress, "")[0]


def load_tracks_with(job: Job, progress: Progress, column: str) -> tuple[Tracks, np.ndarray]:
    """The tracks, and for each fix its value in `column` as text, with None for a blank."""
    import numpy as np
    import pandas as pd

    from ...core.reading import tracks_from_frame
    from .projector import QgisProjector, crs_text

    def cell(value: Any) -> Any:
        return value.toString("yyyy-MM-ddTHH:mm:ss.zzz") if hasattr(value, "toString") else value

    crs = crs_text(job.algorithm.parameterAsCrs(job.parameters, "TRACK_CRS", job.context))
    if str(job.parameters["INPUT"]).endswith(".csv"):
        frame = pd.read_csv(job.parameters["INPUT"])
    else:
        source = open_source(job, "INPUT")
        features = list(source.getFeatures())
        rows = [[cell(plain(value)) for value in feature.attributes()] for feature in features]
        frame = pd.DataFrame(rows, columns=source.fields().names())
        frame["x"] = [feature.geometry().asPoint().x() for feature in features]
        frame["y"] = [feature.geometry().asPoint().y() for feature in features]
        crs = crs_text(source.sourceCrs())
    tracks = tracks_from_frame(
        frame,
        id_field=job.text("ID_FIELD"),
        time_field=job.text("TIME_FIELD"),
        track_crs=crs,
        progress=progress,
        projector=QgisProjector(job.context.transformContext()),
    )
    values = frame[column].astype(str).to_numpy()[tracks.row] if column else np.empty(0)
    return tracks, values
