"""Test for a change, in Python."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from .. import permeability
from ..crossings.earlier import without_old_results
from ..messages import tr
from ..permeability.change.table import EASIER, HARDER, SEASONAL
from ..progress import Progress
from ..report.permeability import change_html
from .parts.call import calling
from .parts.frames import to_dataframe, to_geodataframe
from .parts.inputs import read_barriers, read_fixes
from .parts.results import Reported, draw_classes
from .parts.signatures import Fixes, Layer, Reading, documented

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from typing_extensions import Unpack


@dataclass(frozen=True, repr=False, eq=False)
class Changed(Reported):
    """The result of `barrier_change`. `pooled` is one row for the changed lines together."""

    pooled: pd.DataFrame

    def _overview(self) -> pd.DataFrame:
        names = [
            "change",
            "date",
            "perm_pre",
            "perm_post",
            "ratio",
            "ratio_lo",
            "ratio_hi",
            "p_adjusted",
        ]
        return self.lines.loc[self.lines["p_value"].notna(), names]

    def _draw(self, ax: Axes) -> None:
        super()._draw(ax)
        easier, harder, unsure = (
            self.lines["change"] == kind for kind in (EASIER, HARDER, SEASONAL)
        )
        classes = {
            tr("Easier to cross after"): (easier, "#1b9e77", 2.5),
            tr("Harder to cross after"): (harder, "#e8301c", 2.5),
            tr("A change, or the seasons"): (unsure, "#c9a0ff", 2.0),
            tr("No change shown"): (~easier & ~harder & ~unsure, "#8a949b", 1),
        }
        draw_classes(ax, self.lines, classes)


@documented
def barrier_change(
    fixes: Fixes,
    barriers: Layer,
    *,
    date: str | datetime.date | np.datetime64 | None = None,
    date_field: str = "",
    segment_length: float | None = None,
    gps_error: float | None = None,
    barrier_width: float = 0.0,
    progress: Progress | bool | None = None,
    **reading: Unpack[Reading],
) -> Changed:
    """Test whether each line became easier or harder to cross, at a known date or at any.

    In the result's `lines`, start with `change`. `ratio` is the permeability after the `date` over
    that before it. `pooled` is one row for the changed lines together.

    date            such as "2021-06-30", the day that an overpass opened. With no date at all, each
                    line's is sought, which needs about twice the crossings
    date_field      a field of the barriers with each line's own date. Lines with a blank are
                    unchanged controls, which take out whatever happened to all lines alike
    segment_length  cuts the lines into stretches of at most this many metres. A small structure
                    changes only a short stretch
    gps_error       the standard deviation of a fix along one axis, in metres. By default it is
                    guessed from the fixes; raise it for roughly mapped lines
    barrier_width   of a river or road that is drawn as its centre line, in metres

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> list(tb.barrier_change(fixes, roads, date=fixes["time"].median()).lines["change"])
    ['no clear change']
    """
    with calling(tr("Test for a change"), progress) as call:
        tracks = read_fixes(fixes, reading, call.progress.part(0, 0.35)).tracks
        shapes = read_barriers(barriers, tracks.crs, call.progress.part(0.35, 0.4), tracks=tracks)
        start = len(call.log)
        result = permeability.barrier_change(
            tracks,
            shapes,
            date=date,
            date_field=date_field,
            segment_length=segment_length,
            gps_error=gps_error,
            barrier_width=barrier_width,
            progress=call.progress.part(0.4, 1),
        )
        table = without_old_results(shapes, result.lines.fields, call.progress).table
    return Changed(
        call.since(start),
        call.log,
        to_geodataframe(result.lines, tracks.crs, table.iloc[result.feature], result.owners),
        tracks,
        lambda: change_html(result, shapes),
        to_dataframe(result.pooled),
    )
