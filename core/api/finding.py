"""Find barriers, in Python."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import pandas as pd

from .. import detect
from ..lines import FALSE_ALARM
from ..lines.doubts import from_one_animal, unconfirmed
from ..messages import tr
from ..progress import Progress
from ..report import report_html
from ..results import Detection
from ..steps import make_steps
from ..tracks import Tracks
from .parts.call import Call, calling
from .parts.frames import to_geodataframe
from .parts.inputs import read_fixes
from .parts.rasters import RasterLayer, sparse_layer
from .parts.results import Reported, Study, draw_classes
from .parts.signatures import Fixes, Reading, documented

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, repr=False, eq=False)
class Detected(Study):
    """The result of any detector. `settings` holds the values used, to repeat the run."""

    points: Any
    settings: dict[str, float]
    detection: Detection

    def _overview(self) -> pd.DataFrame:
        names = [
            "line",
            "kind",
            "when",
            "basis",
            "length_m",
            "animals",
            "n_visits",
            "effect",
            "p_value",
        ]
        return self.lines[names].set_index("line")

    def _draw(self, ax: Any) -> None:
        super()._draw(ax)
        kind, alone = self.lines["kind"], from_one_animal(self.lines)
        sure = ~unconfirmed(self.lines) & ~alone
        classes = {
            tr("Impermeable barrier"): (sure & (kind == "impermeable"), "#e8301c", 2.5),
            tr("Semipermeable"): (sure & (kind == "semipermeable"), "#ff8a1f", 2.5),
            tr("Doubtful: not confirmed by crossings"): (~sure & ~alone, "#ff9a8e", 1.2),
            tr("Doubtful: from one animal"): (alone, "#a874f0", 1.2),
        }
        draw_classes(ax, self.lines, classes)


@dataclass(frozen=True, repr=False, eq=False)
class Barriers(Detected, Reported):
    """The result of `find_barriers`. `leads` were seen but could be chance; the best is first."""

    leads: Any
    coverage: RasterLayer | None
    probability: RasterLayer | None

    def _draw(self, ax: Any) -> None:
        super()._draw(ax)
        label = tr("A lead: worth a look, not a barrier")
        if len(self.leads):
            self.leads.plot(ax=ax, color="#00aaaa", alpha=0.35, linewidth=7, label=label, zorder=2)


def detected(call: Call, tracks: Tracks, found: Detection) -> dict[str, Any]:
    """The attributes of a `Detected`."""
    return {
        "summary": found.summary,
        "log": call.log,
        "lines": to_geodataframe(found.lines, tracks.crs),
        "points": to_geodataframe(found.points, tracks.crs),
        "tracks": tracks,
        "settings": {name.lower(): value for name, value in found.settings.items()},
        "detection": found,
    }


@documented
def find_barriers(
    fixes: Fixes,
    *,
    false_alarm: float = FALSE_ALARM,
    scale: float | None = None,
    gps_error: float | None = None,
    progress: Progress | bool | None = None,
    **reading: Unpack[Reading],
) -> Barriers:
    """Find the lines that animals come up to and turn back from. No setting needs changing.

    The result's `lines` has a row for each barrier, and `leads` one for each line that could be
    chance. Where `coverage` is low, the lack of a line says nothing.

    false_alarm  the largest chance that a study with no barrier yields any line
    scale        the step scale in metres; raise it to look for broader features only
    gps_error    the standard deviation of a fix along one axis, in metres

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> found = tb.find_barriers(fixes)
    >>> list(found.lines["kind"])
    ['impermeable', 'semipermeable']
    >>> tb.compare(found.lines, roads, tolerance=100).recall > 0.9
    True
    """
    with calling(tr("Find barriers"), progress) as call:
        tracks = read_fixes(fixes, reading, call.progress.part(0, 0.2)).tracks
        steps = make_steps(tracks, call.progress.part(0.2, 0.22))
        work = call.progress.part(0.22, 1)
        found = detect.find_barriers(steps, false_alarm, scale, gps_error, work, tracks=tracks)
    return Barriers(
        **detected(call, tracks, found),
        html=lambda: report_html(tracks, steps, found),
        leads=to_geodataframe(found.leads, tracks.crs) if found.leads is not None else None,
        coverage=sparse_layer(found.raster, tracks.crs),
        probability=sparse_layer(found.probability, tracks.crs),
    )
