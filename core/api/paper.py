"""The three algorithms of Van Werde and Sanders (2024), in Python.

A setting that is left out is chosen from the data. `core.paper` says how, and gives the symbols.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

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
from .parts.signatures import Fixes, Layer, Reading, documented

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from typing_extensions import Unpack


@dataclass(frozen=True, repr=False, eq=False)
class Marked(Detected):
    """The paper's `points`, the `lines` through them, and Algorithm 1's `field` if asked for."""

    field: RasterLayer | None

    def _draw(self, ax: Axes) -> None:
        super()._draw(ax)
        draw_classes(ax, self.points, {tr("Barrier points"): (True, "black", 1)})


@documented
def kernel_discontinuity(
    fixes: Fixes,
    *,
    cell_size: float | None = None,
    threshold: float | None = None,
    truncation: float | None = None,
    min_steps: float | None = None,
    empty_cells: bool = False,
    field: bool = False,
    lines: bool = True,
    progress: Progress | bool | None = None,
    **reading: Unpack[Reading],
) -> Marked:
    """Algorithm 1: mark the cells whose steps end in other places than those of a cell nearby.

    The result has the marked cells as `points`, `lines` through them, and the `settings` used. It
    needs some hundred thousand fixes at one interval; with fewer, use `find_barriers`. Lengths are
    metres.

    cell_size    the paper's ε. A cell should hold about a hundred steps
    threshold    the paper's s: the distance between two cells' step ends that marks a barrier.
                 Raise it if open ground is marked
    truncation   the paper's u: the most that one step counts for. Set it where a few steps are very
                 long
    min_steps    cells with fewer steps are passed over
    empty_cells  also marks the empty cells beside a visited one, as the paper does
    field        also gives `field`, a raster of the distances, to choose a threshold from. It is
                 slow
    lines        also joins the points into lines, where the tracks bear them out

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> marked = tb.kernel_discontinuity(fixes, cell_size=250, threshold=800, lines=False)
    >>> marked.settings["cell_size"], len(marked.points) > 0
    (250, True)
    """
    with calling(tr("Kernel discontinuity (Algorithm 1)"), progress) as call:
        tracks, steps, work = _read(call, fixes, reading)
        settings = cell_size, threshold, truncation, empty_cells
        found = paper.kernel_discontinuity(
            steps, *settings, min_steps=min_steps, field=field, lines=lines, progress=work
        )
    return _marked(call, tracks, found)


@documented
def refine_barriers(
    fixes: Fixes,
    barriers: Layer,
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
    **reading: Unpack[Reading],
) -> Marked:
    """Algorithm 2: sharpen rough points, lines or polygons, or the result of Algorithm 1.

    Each round halves the error. The result has the `points` that are left, `lines` through them,
    and the `settings` used. It finds nothing far from its start. Lengths are metres.

    initial_error  the paper's ℰ: how far the rough barriers may lie from the true ones
    cell_size      the paper's ε: the spacing of the points
    half_length    the paper's ℓ: how far a barrier runs fairly straight each way. Each round trims
                   its ends by up to this much
    threshold      as in `kernel_discontinuity`, for rectangles; so are `truncation` and `min_steps`
    precision      rounds stop once the error is no more than this; by default the cell size
    lines          also joins the points into lines, where the tracks bear them out

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> sharp = tb.refine_barriers(fixes, roads, threshold=100, min_steps=1, lines=False)
    >>> bool(sharp.points.distance(roads.geometry[0]).median() < 500)
    True
    """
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


@documented
def high_frequency(
    fixes: Fixes,
    *,
    cell_size: float | None = None,
    half_length: float | None = None,
    threshold: float | None = None,
    min_visits: float | None = None,
    step_scale: float | None = None,
    lines: bool = True,
    progress: Progress | bool | None = None,
    **reading: Unpack[Reading],
) -> Marked:
    """Algorithm 3: mark the points that many steps start beside, and almost none leaps past.

    The result has those `points`, `lines` through them, and the `settings` used. It suits fixes
    that are very frequent beside the bends of a barrier. Lengths are metres.

    cell_size    the paper's ε: the spacing of the points that are tried
    half_length  the paper's ℓ: half the length of the strip beside a point
    threshold    the paper's s: the share of leaps below which a point is marked. It must be under
                 0.0081, which open ground gives
    min_visits   the paper's n₀: the fewest steps in a strip. With under some hundreds, chance marks
                 points
    step_scale   the paper's √t: the standard deviation of a step along one axis
    lines        also joins the points into lines, where the tracks bear them out

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> marked = tb.high_frequency(fixes, min_visits=100, threshold=0.005, lines=False)
    >>> bool((marked.points["leaps"] <= 0.005 * marked.points["visits"]).all())
    True
    """
    with calling(tr("High frequency (Algorithm 3)"), progress) as call:
        tracks, steps, work = _read(call, fixes, reading)
        settings = cell_size, half_length, threshold, min_visits, step_scale
        found = paper.high_frequency(steps, *settings, lines=lines, progress=work)
    return _marked(call, tracks, found)


def _read(call: Call, fixes: Any, reading: Reading) -> tuple[Tracks, Steps, Progress]:
    tracks = read_fixes(fixes, reading, call.progress.part(0, 0.2)).tracks
    return tracks, make_steps(tracks, call.progress.part(0.2, 0.22)), call.progress.part(0.22, 1)


def _marked(call: Call, tracks: Tracks, found: Detection) -> Marked:
    return Marked(**detected(call, tracks, found), field=sparse_layer(found.raster, tracks.crs))
