"""The three algorithms of Van Werde and Sanders (2024), in Python.

A setting that is left out is chosen from the data. `core.paper` says how, and gives the symbols.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from .. import paper
from ..messages import tr
from ..progress import Progress
from ..results import Detection
from ..steps import Steps, make_steps
from ..tracks import Tracks
from .finding import Detected, detected
from .parts.call import Call, calling
from .parts.inputs import read_barriers, read_fixes
from .parts.rasters import RasterLayer, sparse_layer
from .parts.results import draw_classes


@dataclass(frozen=True, repr=False, eq=False)
class Marked(Detected):
    """The paper's `points`, the `lines` through them, and Algorithm 1's `field` if asked for."""

    field: RasterLayer | None

    def _draw(self, ax: Any) -> None:
        super()._draw(ax)
        draw_classes(ax, self.points, {tr("Barrier points"): (True, "black", 1)})


def kernel_discontinuity(
    fixes: Any,
    *,
    cell_size: float | None = None,
    threshold: float | None = None,
    truncation: float | None = None,
    min_steps: float | None = None,
    empty_cells: bool = False,
    field: bool = False,
    lines: bool = True,
    progress: Progress | bool | None = None,
    **reading: Any,
) -> Marked:
    """Algorithm 1: the cells whose steps end in other places than those of a cell nearby."""
    with calling(tr("Kernel discontinuity (Algorithm 1)"), progress) as call:
        tracks, steps, work = _read(call, fixes, reading)
        settings = cell_size, threshold, truncation, empty_cells
        found = paper.kernel_discontinuity(
            steps, *settings, min_steps=min_steps, field=field, lines=lines, progress=work
        )
    return _marked(call, tracks, found)


def refine_barriers(
    fixes: Any,
    barriers: Any,
    *,
    initial_error: float | None = None,
    cell_size: float | None = None,
    half_length: float | None = None,
    threshold: float | None = None,
    truncation: float | None = None,
    precision: float | None = None,
    min_steps: float | None = None,
    lines: bool = True,
    progress: Progress | bool | None = None,
    **reading: Any,
) -> Marked:
    """Algorithm 2: sharpen rough points, lines or polygons, or the result of Algorithm 1."""
    with calling(tr("Refine barriers (Algorithm 2)"), progress) as call:
        tracks, steps, work = _read(call, fixes, reading)
        barriers = barriers.points if isinstance(barriers, Marked) else barriers
        rough = read_barriers(barriers, tracks.crs, work.still(), points=True).bare()
        settings = initial_error, cell_size, half_length, threshold, truncation
        found = paper.refine_barriers(
            steps,
            rough,
            *settings,
            precision=precision,
            min_steps=min_steps,
            lines=lines,
            progress=work,
        )
    return _marked(call, tracks, found)


def high_frequency(
    fixes: Any,
    *,
    cell_size: float | None = None,
    half_length: float | None = None,
    threshold: float | None = None,
    min_visits: float | None = None,
    step_scale: float | None = None,
    lines: bool = True,
    progress: Progress | bool | None = None,
    **reading: Any,
) -> Marked:
    """Algorithm 3: the points that many steps start beside, and almost none leaps past."""
    with calling(tr("High frequency (Algorithm 3)"), progress) as call:
        tracks, steps, work = _read(call, fixes, reading)
        settings = cell_size, half_length, threshold, min_visits, step_scale
        found = paper.high_frequency(steps, *settings, lines=lines, progress=work)
    return _marked(call, tracks, found)


def _read(call: Call, fixes: Any, reading: dict[str, Any]) -> tuple[Tracks, Steps, Progress]:
    tracks = read_fixes(fixes, reading, call.progress.part(0, 0.2)).tracks
    return tracks, make_steps(tracks, call.progress.part(0.2, 0.22)), call.progress.part(0.22, 1)


def _marked(call: Call, tracks: Tracks, found: Detection) -> Marked:
    return Marked(**detected(call, tracks, found), field=sparse_layer(found.raster, tracks.crs))
