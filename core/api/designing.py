"""Plan a study, in Python."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

import pandas as pd

from ..messages import tr
from ..planning.design import findings, forecasting
from ..planning.design.grid import BLOCKED, COLLARS, MONTHS
from ..progress import Progress
from ..report.design import design_html
from .parts.call import calling
from .parts.frames import to_dataframe, to_geodataframe
from .parts.inputs import read_barriers, read_fixes
from .parts.results import Reported, draw_classes

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False, eq=False)
class StudyPlan(Reported):
    """The result of `plan_study`.

    table   a row for each design
    lines   the stretches; `settled` is how often the largest design gave each a verdict
    tracks  some of the simulated animals
    """

    table: pd.DataFrame

    @property
    def output(self) -> pd.DataFrame:
        """The `table`, by its name in the toolbox."""
        return self.table

    def _overview(self) -> pd.DataFrame:
        return self.table[["collars", "months", "hours", "p_confirm", "p_find", "settled"]]

    def _draw(self, ax: Axes) -> None:
        super()._draw(ax)
        settled = self.lines["settled"] >= findings.USUALLY
        classes = {
            tr("Usually gets a verdict"): (settled, "#4393c3", 2.5),
            tr("Seldom or never"): (~settled, "#d7191c", 1.5),
        }
        draw_classes(ax, self.lines, classes)


def plan_study(
    pilot: str | os.PathLike[str] | pd.DataFrame | None = None,
    barriers: str | os.PathLike[str] | GeoDataFrame | None = None,
    *,
    blocked: float = BLOCKED,
    collars: str | int | Iterable[int] = COLLARS,
    months: str | float | Iterable[float] = MONTHS,
    hours: str | float | Iterable[float] | None = None,
    daily_distance: float | None = None,
    range_size: float | None = None,
    segment_length: float | None = None,
    replicates: int | None = None,
    seed: int = 1,
    period: str = "",
    id_field: str = "",
    time_field: str = "",
    x_field: str = "",
    y_field: str = "",
    track_crs: str | int = "",
    date_order: str | int = "",
    time_zone: str = "",
    encoding: str = "",
    sheet: str = "",
    keep_doubtful: bool = False,
    progress: Progress | bool | None = None,
) -> StudyPlan:
    """Say how many collars, for how long and at what fix rate, it would take to show a barrier.

    `.table` has a row for each mix of `collars`, `months` and `hours`, with these results, each
    followed by its Monte Carlo standard error. `.report(path)` writes the curves and the map.

    p_confirm  the chance that Measure permeability calls the lines a barrier
    p_find     the chance that Find barriers draws some of it, given no map
    ci_width   the width to expect of the 95% interval for crossings seen over expected
    settled    the share of stretches that get a verdict

    pilot           a few tracks of this or a like population; five animals or more are best
    barriers        where the barrier is planted; by default along a line across typical ground
    blocked         the share of crossings that it stops. Choose the weakest barrier that you need
                    to show. 1 is a wall, and 0 gives the chances of a false alarm
    collars, months, hours   the values to compare, as a list or as "5;10;20". By default the hours
                    between fixes are the pilot's, but at least one, and two and four times that
    daily_distance  with no pilot: the metres that an animal walks in a day, as hourly fixes show
    range_size      with no pilot: the km² that hold 95% of one animal's fixes
    segment_length  of the stretches, in metres; by default five to ten step scales
    replicates      full runs of every design, in place of a curve fitted to fewer. It is slower
    seed            the same seed gives the same table

    The other settings say how to read the pilot, as in `import_tracks`.

    >>> plan = plan_study(daily_distance=5000, range_size=10, blocked=1,
    ...                   collars=[1, 10], months=0.5, hours=1, replicates=2)
    >>> plan.table["collars"].tolist(), float(plan.table["p_confirm"].iloc[-1])
    ([1, 10], 1.0)
    """
    reading = {
        "period": period,
        "id_field": id_field,
        "time_field": time_field,
        "x_field": x_field,
        "y_field": y_field,
        "track_crs": track_crs,
        "date_order": date_order,
        "time_zone": time_zone,
        "encoding": encoding,
        "sheet": sheet,
        "keep_doubtful": keep_doubtful,
    }
    with calling(tr("Plan a study"), progress) as call:
        tracks, work = None, call.progress.part(0.05, 1)
        if pilot is not None:
            tracks = read_fixes(pilot, reading, call.progress.part(0, 0.05)).tracks
        forecast = forecasting.plan_study(
            tracks,
            None if barriers is None else partial(read_barriers, barriers, progress=work.still()),
            blocked=blocked,
            collars=collars,
            months=months,
            hours=hours,
            daily_distance=daily_distance,
            range_size=range_size,
            segment_length=segment_length,
            replicates=replicates,
            seed=seed,
            progress=work,
        )
        start = len(call.log)
        findings.log_findings(forecast, call.progress)
    return StudyPlan(
        summary=call.since(start),
        log=call.log,
        lines=to_geodataframe(forecast.stretches, forecast.sample.crs),
        tracks=forecast.sample,
        html=partial(design_html, forecast),
        table=to_dataframe(forecast.table),
    )
