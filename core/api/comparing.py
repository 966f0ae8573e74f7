"""Compare with known barriers, in Python."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..geometry.numbering import line_numbers
from ..lines.matching import compared_stretches
from ..lines.scoring import score_layers
from ..messages import tr
from ..progress import Progress
from .parts.call import calling
from .parts.frames import to_geodataframe
from .parts.inputs import read_barriers
from .parts.results import Result, draw_classes


@dataclass(frozen=True, repr=False, eq=False)
class Scores(Result):
    """The result of `compare`. `lines` holds the stretches, each with its `status`."""

    lines: Any
    precision: float | None
    recall: float | None
    median_error: float | None
    hausdorff: float | None
    recall_of: dict[str, float]

    def _draw(self, ax: Any) -> None:
        colours = {"matched": "#1b9e77", "unmapped": "#d95f02", "missed": "#7570b3"}
        status = self.lines["status"]
        draw_classes(
            ax, self.lines, {name: (status == name, hue, 2) for name, hue in colours.items()}
        )


def compare(
    found: Any,
    reference: Any,
    *,
    tolerance: float = 200.0,
    name_field: str = "",
    progress: Progress | bool | None = None,
) -> Scores:
    """Score found barriers against known ones, which count as the same within `tolerance` metres.

    `recall_of` has a recall for each value of `name_field`, by default the field `name`.
    """
    with calling(tr("Compare with known barriers"), progress) as call:
        known = read_barriers(reference, "", call.progress.part(0, 0.2), "REFERENCE", points=True)
        crs = known.crs if known.paths else ""
        ours = read_barriers(found, crs, call.progress.part(0.2, 0.4), "FOUND", points=True)
        score, names = score_layers(
            ours, known, tolerance, name_field, call.progress.part(0.4, 0.8)
        )
        stretches = compared_stretches(score, names, call.progress.part(0.8, 1), line_numbers(ours))
    numbers = score.precision, score.recall, score.median_error, score.hausdorff, score.recall_of
    return Scores(call.since(0), call.log, to_geodataframe(stretches, crs or ours.crs), *numbers)
