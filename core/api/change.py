"""Test for a change, in Python."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import pandas as pd

from .. import permeability
from ..crossings.earlier import without_old_results
from ..messages import tr
from ..permeability.change.table import EASIER, HARDER
from ..progress import Progress
from ..report.permeability import change_html
from .parts.call import calling
from .parts.frames import to_dataframe, to_geodataframe
from .parts.inputs import read_barriers, read_fixes
from .parts.results import Reported, draw_classes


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

    def _draw(self, ax: Any) -> None:
        super()._draw(ax)
        easier, harder = (self.lines["change"] == kind for kind in (EASIER, HARDER))
        classes = {
            tr("Easier to cross after"): (easier, "#1b9e77", 2.5),
            tr("Harder to cross after"): (harder, "#e8301c", 2.5),
            tr("No change shown"): (~easier & ~harder, "#8a949b", 1),
        }
        draw_classes(ax, self.lines, classes)


def barrier_change(
    fixes: Any,
    barriers: Any,
    *,
    date: Any = None,
    date_field: str = "",
    segment_length: float | None = None,
    gps_error: float | None = None,
    barrier_width: float = 0.0,
    progress: Progress | bool | None = None,
    **reading: Any,
) -> Changed:
    """Compare each line's permeability after a date with that before it.

    date        a date, or text such as "2021-06-30". With no date at all, each line's is sought
    date_field  of the barriers, with each line's own date; a blank marks an unchanged line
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
