"""Classify encounters, in Python."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any

import pandas as pd

from ..crossings.earlier import found_texts, without_old_results
from ..encounters import classify
from ..encounters.settings import Settings, overlaps_for
from ..messages import tr
from ..movement.splits import columns_for, find_groups
from ..permeability.groups import compare_groups
from ..progress import Progress
from ..report.encounters import encounters_html
from .parts.call import calling
from .parts.frames import to_geodataframe
from .parts.inputs import read_barriers, read_fixes
from .parts.results import Reported, draw_classes


@dataclass(frozen=True, repr=False, eq=False)
class Encounters(Reported):
    """The result of `classify_encounters`. `lines` holds the barriers, ranked."""

    encounters: Any
    paths: Any
    settings: dict[str, float]
    p_groups: float | None

    def _overview(self) -> pd.DataFrame:
        ranked = self.lines[self.lines["rank"] > 0].sort_values("rank")
        return ranked[["rank", "effect", "prevented", "length_m", "perm", "animals"]]

    def _draw(self, ax: Any) -> None:
        super()._draw(ax)
        ranked, kind = self.lines["rank"] > 0, self.encounters["class"]
        pens = {tr("Ranked"): (ranked, "black", 2.5), tr("Not ranked"): (~ranked, "#8a949b", 0.6)}
        draw_classes(ax, self.lines, pens)
        classes = {name: (kind == name, f"C{n}", 8.0) for n, name in enumerate(sorted(set(kind)))}
        draw_classes(ax, self.encounters, classes)


def classify_encounters(
    fixes: Any,
    barriers: Any,
    *,
    group_field: str = "",
    reach_field: str = "",
    barrier_id: str = "",
    split: str | int | None = None,
    seasons: str = "",
    progress: Progress | bool | None = None,
    **settings: Any,
) -> Encounters:
    """Classify each meeting of an animal with a barrier, and rank the stretches to open first.

    group_field  a column of the fixes, such as sex
    split        "day" (against night), "season", "month" or "year". `p_groups` tests them
    seasons      your own, such as "winter=12-01/03-31;calving=05-15/06-30"
    reach_field  of the barriers, with each one's own reach in metres
    barrier_id   of the barriers; features with the same value are ranked as one
    settings     those for reading, and any of `core.encounters.settings.Settings`, such as
                 `reach=110`, `rules=1` for BaBA 2.4, `max_crossings=4` or `segment_length=1000`
    """
    own = {each.name: settings.pop(each.name, None) for each in fields(Settings)}
    with calling(tr("Classify encounters"), progress) as call:
        phase, (keep, present) = call.progress.part(0, 0.25), columns_for(group_field)
        read = read_fixes(fixes, settings, phase, keep=keep, keep_present=present)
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
