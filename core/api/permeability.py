"""Measure permeability, in Python."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import pandas as pd

from ..crossings.earlier import without_old_results
from ..crossings.verdict import BARRIER, NO_EFFECT, POSSIBLE, UNKNOWN
from ..messages import tr
from ..movement.splits import columns_for
from ..permeability import covariate_names, study_permeability
from ..progress import Progress
from ..report.permeability import permeability_html
from .parts.call import calling
from .parts.frames import to_dataframe, to_geodataframe
from .parts.inputs import read_barriers, read_fixes
from .parts.results import Reported, draw_classes
from .parts.signatures import Fixes, Layer, Reading, documented

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from matplotlib.axes import Axes
    from typing_extensions import Unpack


@dataclass(frozen=True, repr=False, eq=False)
class Measured(Reported):
    """The result of `measure_permeability`. The single numbers are for all lines together."""

    crossings: GeoDataFrame
    pooled: pd.DataFrame
    effects: pd.DataFrame
    perm: float | None
    perm_lo: float | None
    perm_hi: float | None
    n_obs: float | None
    n_exp: float | None
    p_groups: float | None
    profile: pd.DataFrame

    def _overview(self) -> pd.DataFrame:
        names = ["effect", "perm", "perm_lo", "perm_hi", "n_obs", "n_exp", "animals"]
        return self.lines.loc[self.lines["effect"] != UNKNOWN, names]

    def _draw(self, ax: Axes) -> None:
        super()._draw(ax)
        pens = {
            BARRIER: ("#e8301c", 2.5),
            POSSIBLE: ("#e6ab02", 2.0),
            NO_EFFECT: ("#1b9e77", 1.5),
            UNKNOWN: ("#8a949b", 0.6),
        }
        effect = self.lines["effect"]
        draw_classes(ax, self.lines, {name: (effect == name, *pen) for name, pen in pens.items()})


@documented
def measure_permeability(
    fixes: Fixes,
    barriers: Layer,
    *,
    segment_length: float | None = None,
    group_field: str = "",
    covariates: str | Sequence[str] = (),
    gps_error: float | None = None,
    barrier_width: float = 0.0,
    split: str | int | None = None,
    seasons: str = "",
    progress: Progress | bool | None = None,
    **reading: Unpack[Reading],
) -> Measured:
    """Measure how much each road, fence or river hinders the animals, and what it costs them.

    The result's `lines` has a row for each line or stretch: start with `effect`, the verdict.
    `perm` is the permeability per km, where higher is easier and 0 is a wall, and `avoid_m` the
    ground given up on each side. `pooled` has the same for all lines together, `crossings` a point
    for each crossing, `profile` the use of the ground by distance, and `effects` the covariates'
    factors.

    barriers        all the barriers of the area, so that none is credited with its neighbour's
                    effect
    segment_length  cuts the lines into stretches of at most this many metres; five to ten steps is
                    best
    group_field     a column of the fixes, such as sex, with a row for each value
    covariates      columns of the fixes, fields of the barriers, "night", "time_of_day" or
                    "time_of_year": what may make the lines easier or harder to cross
    gps_error       the standard deviation of a fix along one axis, in metres. By default it is
                    guessed from the fixes; raise it for roughly mapped lines
    barrier_width   of a river or road that is drawn as its centre line, in metres
    split           "day" (against night), "season", "month" or "year", with a row for each
    seasons         your own, such as "winter=12-01/03-31;calving=05-15/06-30"

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> measured = tb.measure_permeability(fixes, roads)
    >>> list(measured.lines["effect"])
    ['barrier']
    >>> measured.perm_lo < 0.5 < measured.perm_hi
    True
    """
    with calling(tr("Measure permeability"), progress) as call:
        names = tuple(covariate_names(covariates))
        phase = call.progress.part(0, 0.35)
        keep, present = columns_for(group_field, names)
        read = read_fixes(fixes, reading, phase, keep=keep, keep_present=present)
        crs = read.tracks.crs
        shapes = read_barriers(barriers, crs, call.progress.part(0.35, 0.4), tracks=read.tracks)
        start = len(call.log)
        study = study_permeability(
            read.tracks,
            shapes,
            read.columns,
            covariates=names,
            group_field=group_field,
            split=split,
            seasons=seasons,
            segment_length=segment_length,
            gps_error=gps_error,
            barrier_width=barrier_width,
            header=read.header,
            progress=call.progress.part(0.4, 1),
        )
        result = study.measured
        table = without_old_results(shapes, result.lines.fields, call.progress).table
    return Measured(
        call.since(start),
        call.log,
        to_geodataframe(result.lines, crs, table.iloc[result.feature], result.owners),
        read.tracks,
        lambda: permeability_html(study, shapes),
        to_geodataframe(result.crossings, crs, table.iloc[result.crossed]),
        to_dataframe(result.pooled),
        to_dataframe(study.effects_table()),
        profile=to_dataframe(result.profile),
        **{name.lower(): value for name, value in study.numbers().items()},
    )
