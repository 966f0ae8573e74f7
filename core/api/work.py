"""Plan field work, in Python."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from ..messages import tr
from ..planning.work import planning
from ..progress import Progress
from ..report.work import plan_gpx, plan_html
from .parts.call import calling
from .parts.frames import to_geodataframe
from .parts.inputs import read_barriers, read_shapes
from .parts.results import Result, draw_classes, replacing
from .parts.signatures import Layer, documented

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False, eq=False)
class WorkPlan(Result):
    """The result of `work_plan`. `lines` holds the sites, in order."""

    lines: GeoDataFrame
    plan: planning.Plan = field(repr=False)

    def report(self, path: str | os.PathLike[str]) -> Path:
        """Write the toolbox's report as one HTML page, to print on A4 or Letter."""
        return _written(Path(path), plan_html(self.plan))

    def gpx(self, path: str | os.PathLike[str]) -> Path:
        """Write a waypoint and a track for each site, for a GPS or a phone."""
        return _written(Path(path), plan_gpx(self.plan))

    def _overview(self) -> pd.DataFrame:
        return self.lines[["order", "tier", "stretch", "length_m", "cost", "gain"]]

    def _draw(self, ax: Axes) -> None:
        acts = self.lines["tier"] == planning.ACT
        pens = {tr("To open"): (acts, "#7020c8", 4.0), tr("To inspect"): (~acts, "#c9a0ff", 2.5)}
        draw_classes(ax, self.lines, pens)


@documented
def work_plan(
    barriers: Layer,
    *,
    budget: float | None = None,
    cost_field: str = "",
    cost_per_km: float | None = None,
    encounters: Layer | None = None,
    name_field: str = "",
    inspect: int = planning.INSPECTED,
    pair_distance: float | None = None,
    detour: float | None = None,
    progress: Progress | bool | None = None,
) -> WorkPlan:
    """Choose the stretches to open for a budget, and the unsure ones that are most worth a look.

    The result's `lines` holds the sites in order, with their `tier` (act or inspect), `cost` and
    `gain` in crossings. `report(path)` and `gpx(path)` write what to take to the field.

    barriers       the result of `classify_encounters`, or its ranked lines
    budget         in the same money as the costs; without it, the best ten are listed
    cost_field     a field with the cost of opening each whole stretch
    cost_per_km    for stretches with no cost of their own; with 1, the budget is in km
    encounters     the points from the same run, for the months; by default those of a result
    name_field     the field that names a site in the report and the GPX; by default `name`
    inspect        the most stretches to list for a look, beside those that a budget buys
    pair_distance  in metres: parallel lines this close must both be opened. Set it to the width
                   of a road's verges if that is more than the default, 1.5 reaches
    detour         in metres: how far animals usually walk to an opening; by default 3 reaches.
                   Raise it to spread the sites out

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> ranked = tb.classify_encounters(fixes, roads, segment_length=800)
    >>> sites = tb.work_plan(ranked, budget=2000, cost_per_km=1000).lines
    >>> int((sites["tier"] == "act").sum())
    2
    """
    if encounters is None and isinstance(barriers, Result):
        encounters = getattr(barriers, "encounters", None)
    with calling(tr("Plan field work"), progress) as call:
        shapes = read_barriers(barriers, "", call.progress.part(0, 0.5), overlaps="within rows")
        if encounters is not None:
            still = call.progress.part(0.5, 0.5)
            encounters = read_shapes(encounters, "ENCOUNTERS", shapes.crs, still, ("point",))
        start = len(call.log)
        plan = planning.work_plan(
            shapes,
            budget=budget,
            cost_field=cost_field,
            cost_per_km=cost_per_km,
            encounters=encounters,
            name_field=name_field,
            inspect=inspect,
            pair_distance=pair_distance,
            detour=detour,
            progress=call.progress.part(0.5, 1),
        )
    own = shapes.table[plan.ranking.own_fields()].iloc[plan.feature]
    lines = to_geodataframe(plan.lines, shapes.crs, own, plan.owners)
    return WorkPlan(call.since(start), call.log, lines, plan)


def _written(path: Path, text: str) -> Path:
    with replacing(path) as passing:
        passing.write_text(text, encoding="utf-8")
    return path
