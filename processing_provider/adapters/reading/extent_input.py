"""Reads the parameter EXTENT."""

from __future__ import annotations

import re

import numpy as np

from ....core.geometry.extents import working_extent
from ..job import Job
from ..projector import QgisProjector, crs_text


def load_extent(job: Job, crs: str, unnamed_crs: str) -> np.ndarray:
    """Its two corners in `crs`. Numbers that name no CRS are taken to be in `unnamed_crs`."""
    asked, value = (job.parameters, "EXTENT", job.context), job.parameters["EXTENT"]
    box = job.algorithm.parameterAsExtent(*asked)
    is_bare = isinstance(value, str) and re.fullmatch(r"[-+\d.eE,\s]+", value)
    own_crs = "" if is_bare else crs_text(job.algorithm.parameterAsExtentCrs(*asked))
    sides = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    projector = QgisProjector(job.context.transformContext())
    return working_extent(sides, own_crs or unnamed_crs, crs, projector)
