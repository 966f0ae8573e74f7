"""Barriers that come from Find barriers, and so already hold results."""

from __future__ import annotations

from collections.abc import Iterable

from ..geometry.shapes import AnyShapes, Shapes
from ..messages import tr
from ..progress import Progress
from .rates.solving import RATES

# A layer with all of these fields holds found lines. They describe the line, and are kept.
_MARKS = ("line", "kind", "sides", "basis")
_RESULTS = (
    *("effect", "n_obs", "n_exp", "p_value"),
    *(name for names in RATES for name in names),
    *("equiv_m", "ratio", "ratio_lo", "ratio_hi", "p_adjusted", "exp_from", "animals", "joint"),
    *("more_mo", "n_all", "traffic", "stride_h", "avoid_m", "avoid_lo", "avoid_hi", "lost_ha"),
    *("scale_m", "n_visits", "fixes_used"),
)


def found_texts(barriers: Shapes) -> list[str]:
    """The warning that lines come from Find barriers, if they do."""
    text = tr(
        "These lines come from Find barriers. If these same fixes placed them, they were drawn "
        "where crossings are missing, and look tighter and surer here than they are. Quote the "
        "verdict of Find barriers, which rests on held-out steps."
    )
    return [text] if _were_found(barriers) else []


def known_offset(barriers: Shapes) -> float | None:
    """How far the lines are out of place: 0 for those fitted to tracks, and None if unknown."""
    return 0.0 if _were_found(barriers) else None


def without_old_results(barriers: AnyShapes, new: Iterable[str], progress: Progress) -> AnyShapes:
    """Found lines less their results, which the `new` fields replace. Others stay as they are."""
    if not _were_found(barriers):
        return barriers
    stale = {*_RESULTS, *new}
    old = [name for name in barriers.columns if name.lower() in stale]
    progress.info(
        tr("Fields of Find barriers that the new results replace: {count}.").format(count=len(old))
    )
    return barriers.without(old)


def _were_found(barriers: Shapes) -> bool:
    return all(map(barriers.has, _MARKS))
