"""Classify encounters, in Python."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import TYPE_CHECKING

import pandas as pd

from ..crossings.earlier import found_texts, known_offset, without_old_results
from ..encounters import classify
from ..encounters.settings import OURS, Settings, overlaps_for
from ..messages import tr
from ..movement.splits import columns_for, find_groups
from ..permeability.groups import compare_groups
from ..progress import Progress
from ..report.encounters import encounters_html
from .parts.call import calling
from .parts.frames import to_geodataframe
from .parts.inputs import read_barriers, read_fixes
from .parts.results import Reported, draw_classes
from .parts.signatures import Fixes, Layer, Reading, choice, documented

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from matplotlib.axes import Axes
    from typing_extensions import Unpack


@dataclass(frozen=True, repr=False, eq=False)
class Encounters(Reported):
    """The result of `classify_encounters`. `lines` holds the barriers, ranked."""

    encounters: GeoDataFrame
    paths: GeoDataFrame
    settings: dict[str, float]
    p_groups: float | None

    def _overview(self) -> pd.DataFrame:
        ranked = self.lines[self.lines["rank"] > 0].sort_values("rank")
        return ranked[["rank", "effect", "prevented", "length_m", "perm", "animals"]]

    def _draw(self, ax: Axes) -> None:
        super()._draw(ax)
        ranked, kind = self.lines["rank"] > 0, self.encounters["class"]
        pens = {tr("Ranked"): (ranked, "black", 2.5), tr("Not ranked"): (~ranked, "#8a949b", 0.6)}
        draw_classes(ax, self.lines, pens)
        classes = {name: (kind == name, f"C{n}", 8.0) for n, name in enumerate(sorted(set(kind)))}
        draw_classes(ax, self.encounters, classes)


@documented
def classify_encounters(
    fixes: Fixes,
    barriers: Layer,
    *,
    reach: float | None = None,
    segment_length: float | None = None,
    group_field: str = "",
    split: str | int | None = None,
    seasons: str = "",
    rules: str | int | None = "ours",
    short_time: float = Settings.short_time,
    trapped_time: float = Settings.trapped_time,
    window: float = Settings.window,
    tolerance: float = Settings.tolerance,
    max_crossings: int = Settings.max_crossings,
    sd_multiplier: float = Settings.sd_multiplier,
    exclude_buffer: bool = Settings.exclude_buffer,
    reach_field: str = "",
    barrier_id: str = "",
    min_encounters: int = Settings.min_encounters,
    gps_error: float | None = None,
    interval: float | None = None,
    round_fixes: bool = Settings.round_fixes,
    progress: Progress | bool | None = None,
    **reading: Unpack[Reading],
) -> Encounters:
    """Classify each meeting of an animal with a barrier, and rank the stretches to open first.

    The result's `lines` has each stretch's `rank`, the crossings `prevented` per km and
    animal-year, and `wait_h`, the typical time to get across. Where `top_rank` marks several, the
    data cannot tell them apart. `encounters` has a point for each meeting with its `class`, after
    Xu et al. (2021), and `paths` the tracks that they were judged on. `settings` repeats the run.

    reach           a fix this many metres from a barrier is at it; by default a third of a step
    segment_length  ranks stretches of at most this many metres; five to ten steps is best
    group_field     a column of the fixes, such as sex, whose values are each ranked alone
    split           the same for "day" (against night), "season", "month" or "year"
    seasons         your own, such as "winter=12-01/03-31;calving=05-15/06-30"
    rules           "ours" takes any schedule; "baba" repeats the R package BaBA 2.4 exactly
    short_time      the longest Quick_Cross or Bounce, in hours; a few fix intervals is usual
    trapped_time    an encounter of more hours than this is Trapped
    window          hours of the animal's own movement that a longer encounter is compared with
    tolerance       the longest absence, in hours, that does not end an encounter
    max_crossings   the most that a Trace or Back_n_forth may have; raise it for a rough map
    sd_multiplier   straightness within this many deviations of the usual is Average_Movement
    exclude_buffer  leaves the fixes of all encounters out of the usual straightness
    reach_field     a field of the barriers with each one's own reach in metres
    barrier_id      a field of the barriers; features with the same value are ranked as one
    min_encounters  the fewest that give a barrier BaBA's index
    gps_error       the standard deviation of a fix along one axis, in metres. By default it is
                    guessed from the fixes; raise it for roughly mapped lines
    interval        for "baba": the hours between fixes. `round_fixes` finds it in whole hours

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> ranked = tb.classify_encounters(fixes, roads, segment_length=1600)
    >>> sorted(ranked.lines["rank"])
    [1.0, 2.0]
    >>> ranked.encounters["class"].value_counts().index[0]
    'Bounce'
    """
    rules, given = choice("rules", rules or OURS, ("ours", "baba")), locals()
    own = {each.name: given[each.name] for each in fields(Settings)} | {"rules": rules}
    with calling(tr("Classify encounters"), progress) as call:
        phase, (keep, present) = call.progress.part(0, 0.25), columns_for(group_field)
        read = read_fixes(fixes, reading, phase, keep=keep, keep_present=present)
        crs = read.tracks.crs
        overlaps, phase = overlaps_for(own["rules"]), call.progress.part(0.25, 0.3)
        shapes = read_barriers(barriers, crs, phase, tracks=read.tracks, overlaps=overlaps)
        start = len(call.log)
        phase = call.progress.part(0.3, 0.3)
        groups = find_groups(read.tracks, read.columns, group_field, split, seasons, phase)
        result = classify.classify_encounters(
            read.tracks,
            shapes.paths,
            shapes.feature,
            reaches=shapes.column(reach_field) if reach_field else None,
            widths=shapes.widths,
            width=shapes.width,
            offset=known_offset(shapes),
            cautions=found_texts(shapes),
            ids=shapes.column(barrier_id) if barrier_id else None,
            groups=groups.labels if groups else None,
            progress=call.progress.part(0.3, 0.95),
            **own,
        )
        phase = call.progress.part(0.95, 1)
        compared = compare_groups(groups, result.survey, result.rows.barrier, phase)
        compared.log(phase)
        table = without_old_results(shapes, result.lines.fields, call.progress).table
    met = table.iloc[result.met]
    return Encounters(
        call.since(start),
        call.log,
        to_geodataframe(result.lines, crs, table.iloc[result.feature], result.owners),
        read.tracks,
        lambda: encounters_html(result, groups=groups, compared=compared),
        to_geodataframe(result.encounters, crs, met),
        to_geodataframe(result.paths, crs, met),
        {name.lower(): value for name, value in result.repeating.named().items()},
        compared.p_value(),
    )
