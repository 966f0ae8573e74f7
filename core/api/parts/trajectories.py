"""MovingPandas trajectories as one table of fixes. MovingPandas itself is never imported."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import pandas as pd

from ...messages import InputError, tr
from ...progress import Progress

# How MovingPandas names the pieces of a trajectory that it has split.
_PIECE = re.compile(r"(.+?)_\d.*")


def fixes_of(source: Any, id_field: str, progress: Progress) -> tuple[pd.DataFrame, str]:
    """The fixes of a collection or a trajectory, and the column of their animals.

    Unless `id_field` names that column, an animal is a trajectory's `obj_id`, or else its own id.
    """
    trajectories = getattr(source, "trajectories", [source])
    if not trajectories:
        raise InputError(tr("The MovingPandas collection holds no trajectories."))
    frames = [_zoned(trajectory) for trajectory in trajectories]
    if id_field:
        return pd.concat(frames), id_field
    names = [str(each.id if each.obj_id is None else each.obj_id) for each in trajectories]
    if _are_pieces(names, frames):
        progress.warn(
            tr(
                "These trajectories look like pieces of longer ones, and each counts as an animal "
                "of its own, which makes the results too sure. Pass the whole trajectories, or "
                "name a column of the animals in id_field."
            )
        )
    column = trajectories[0].get_traj_id_col()
    return pd.concat(own.assign(**{column: name}) for own, name in zip(frames, names)), column


def _zoned(trajectory: Any) -> pd.DataFrame:
    """MovingPandas keeps local times, and their zone apart. An hour that came twice is lost."""
    frame, zone = trajectory.to_point_gdf(), getattr(trajectory, "df_orig_tz", None)
    if zone is None:
        return frame
    return frame.tz_localize(zone, ambiguous="NaT", nonexistent="NaT").tz_convert("UTC")


def _are_pieces(names: Sequence[str], frames: Sequence[pd.DataFrame]) -> bool:
    """Whether some names differ only by a number, and each of those begins where the last ends."""
    spans = defaultdict(list)
    for name, frame in dict(zip(names, frames)).items():
        if piece := _PIECE.fullmatch(name):
            spans[piece[1]].append((frame.index.min(), frame.index.max()))
    return any(
        len(own) > 1 and all(one[1] <= other[0] for one, other in zip(own, own[1:]))
        for own in map(sorted, spans.values())
    )
