"""Plan a study, in Python."""

from __future__ import annotations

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
from .parts.signatures import Fixes, Layer, Reading, documented

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from typing_extensions import Unpack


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


@documented
def plan_study(
    pilot: Fixes | None = None,
    barriers: Layer | None = None,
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
    progress: Progress | bool | None = None,
    **reading: Unpack[Reading],
) -> StudyPlan:
    """Say how many collars, for how long and at what fix rate, it would take to show a barrier.

    `.table` has a row for each mix of `collars`, `months` and `hours`, with these results, each
    followed by its Monte Carlo standard error. `.report(path)` writes the curves and the map.

    p_confirm  the chance that Measure permeability calls the lines a barrier
    p_find     the chance that Find barriers draws some of it, given no map
    ci_width   the width to expect of the 95% interval for crossings seen over expected
    settled    the share of stretches that get a verdict

    pilot           the `fixes` of a few animals of this or a like population; five or more is best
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

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> plan = tb.plan_study(fixes, roads, blocked=1, collars=10, months=1, hours=2, replicates=2)
    >>> plan.table[["collars", "p_confirm"]].to_numpy().tolist()
    [[10.0, 1.0]]
    """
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
