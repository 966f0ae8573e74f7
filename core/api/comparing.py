"""Compare with known barriers, in Python."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..geometry.numbering import line_numbers
from ..lines.matching import compared_stretches
from ..lines.scoring import score_layers
from ..messages import tr
from ..progress import Progress
from .parts.call import calling
from .parts.frames import to_geodataframe
from .parts.inputs import read_barriers
from .parts.results import Result, draw_classes
from .parts.signatures import Layer, documented

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False, eq=False)
class Scores(Result):
    """The result of `compare`. `lines` holds the stretches, each with its `status`."""

    lines: GeoDataFrame
    precision: float | None
    recall: float | None
    median_error: float | None
    hausdorff: float | None
    recall_of: dict[str, float]

    def _draw(self, ax: Axes) -> None:
        colours = {"matched": "#1b9e77", "unmapped": "#d95f02", "missed": "#7570b3"}
        status = self.lines["status"]
        draw_classes(
            ax, self.lines, {name: (status == name, hue, 2) for name, hue in colours.items()}
        )


@documented
def compare(
    found: Layer,
    reference: Layer,
    *,
    tolerance: float = 200.0,
    name_field: str = "",
    progress: Progress | bool | None = None,
) -> Scores:
    """Score found barriers against known ones, and say which stretches are on no map.

    The result's `recall` is the share of the `reference` that was found, and `precision` the share
    of what was `found` that is on it. `lines` holds stretches that are matched, unmapped or missed.

    tolerance   lines this many metres apart count as the same. Use about one step scale, or the
                map's own error if that is more
    name_field  `recall_of` has a recall for each value of this field; by default `name`

    >>> import trackbarriers as tb
    >>> roads = tb.example_study().roads
    >>> shifted = roads.set_geometry(roads.translate(50, 0))
    >>> scores = tb.compare(shifted, roads, tolerance=100)
    >>> scores.recall, round(scores.median_error)
    (1.0, 50)
    """
    with calling(tr("Compare with known barriers"), progress) as call:
        known = read_barriers(reference, "", call.progress.part(0, 0.2), "REFERENCE", points=True)
        crs = known.crs if known.paths else ""
        ours = read_barriers(found, crs, call.progress.part(0.2, 0.4), "FOUND", points=True)
        score, names = score_layers(
            ours, known, tolerance, name_field, call.progress.part(0.4, 0.8)
        )
        stretches = compared_stretches(score, names, call.progress.part(0.8, 1), line_numbers(ours))
    numbers = score.precision, score.recall, score.median_error, score.hausdorff, score.recall_of
    return Scores(call.since(0), call.log, to_geodataframe(stretches, crs or ours.crs), *numbers)
