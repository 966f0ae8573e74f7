"""Find crossing places, in Python."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import pandas as pd

from ..messages import tr
from ..planning.places import finding
from ..planning.places.structures import ONE_OF_SEVERAL, USED
from ..progress import Progress
from ..results import Lines
from ..steps import make_steps
from .parts.call import calling
from .parts.frames import to_geodataframe
from .parts.inputs import read_barriers, read_fixes, read_shapes
from .parts.results import Study, draw_classes
from .parts.signatures import Fixes, Layer, Reading, documented

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from matplotlib.axes import Axes
    from typing_extensions import Unpack


@dataclass(frozen=True, repr=False, eq=False)
class CrossingPlaces(Study):
    """The result of `crossing_places`. `points` holds the places, and `lines` the barriers."""

    points: GeoDataFrame

    @property
    def output(self) -> GeoDataFrame:
        """The `points`, by their name in the toolbox."""
        return self.points

    def _overview(self) -> pd.DataFrame:
        return self.points[["status", "structure", "n_obs", "n_exp", "width_m", "p_value"]]

    def _draw(self, ax: Axes) -> None:
        super()._draw(ax)
        status = self.points["status"]
        found = status.isin([finding.FOUND, finding.UNLISTED])
        used = status.isin([USED, ONE_OF_SEVERAL])
        draw_classes(ax, self.lines, {tr("Barriers"): (self.lines.length > 0, "black", 1.0)})
        pens = {
            tr("Crossing place"): (found, "#ff00c8", 60.0),
            tr("Structure in use"): (used, "#009e73", 60.0),
            tr("Other"): (~found & ~used, "#8a949b", 20.0),
        }
        draw_classes(ax, self.points, pens)


@documented
def crossing_places(
    fixes: Fixes,
    barriers: Layer,
    structures: Layer | None = None,
    *,
    name_field: str = "",
    false_alarm: float = finding.FALSE_ALARM,
    gps_error: float | None = None,
    barrier_width: float = 0.0,
    progress: Progress | bool | None = None,
    **reading: Unpack[Reading],
) -> CrossingPlaces:
    """Find the holes, gates, fords and underpasses where animals get through a barrier.

    It gives a point for each, with its width, counts and p-value, and one for each structure.

    structures     points of known culverts, bridges and gates, to learn whether each is used
    name_field     the field that names the structures; by default `name`
    false_alarm    the largest chance that evenly leaky lines give any place
    gps_error      in metres, along one axis. Raise it for roughly mapped lines
    barrier_width  in metres, for a wide river or road that is drawn as its centre line

    The example's road leaks evenly, so it has no such place:

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> len(tb.crossing_places(fixes, roads).points)
    0
    """
    with calling(tr("Find crossing places"), progress) as call:
        tracks = read_fixes(fixes, reading, call.progress.part(0, 0.2)).tracks
        crs, still = tracks.crs, call.progress.part(0.2, 0.2)
        shapes = read_barriers(barriers, crs, call.progress.part(0.2, 0.25), tracks=tracks)
        listed = None
        if structures is not None:
            listed = read_shapes(structures, "STRUCTURES", crs, still, ("point",))
        steps, start = make_steps(tracks, still), len(call.log)
        result = finding.crossing_places(
            steps,
            shapes,
            listed,
            name_field=name_field,
            false_alarm=false_alarm,
            gps_error=gps_error,
            barrier_width=barrier_width,
            progress=call.progress.part(0.25, 1),
        )
    own = None if listed is None else listed.table.reset_index(drop=True).reindex(result.structure)
    lines, points = (
        to_geodataframe(Lines(shapes.paths), crs),
        to_geodataframe(result.points, crs, own),
    )
    return CrossingPlaces(call.since(start), call.log, lines, tracks, points)
