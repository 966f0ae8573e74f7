"""Reads the input BARRIERS: lines, or the outlines of polygons."""

from __future__ import annotations

from dataclasses import replace

from ....core.geometry.paths import cross
from ....core.messages import InputError, tr
from ....core.progress import Progress
from ..job import Job
from .geometry_input import Shapes, load_shapes


def load_barriers(job: Job, crs: str, progress: Progress) -> Shapes:
    """File formats disagree on which way rings run, so each is turned to have its inside left."""
    shapes = load_shapes(job, "BARRIERS", crs, progress)
    if shapes.kind == "point":
        raise InputError(tr("BARRIERS holds points. Choose a layer of lines or polygons."))
    if shapes.kind != "polygon":
        return shapes
    job.progress.info(
        tr("The barriers are the outlines of polygons. Left is inside, and right is outside.")
    )
    rings = []
    for ring, hole in zip(shapes.paths, shapes.hole):
        clockwise = cross(ring[:-1] - ring[0], ring[1:] - ring[0]).sum() < 0
        rings.append(ring if clockwise == hole else ring[::-1])
    return replace(shapes, paths=rings)
