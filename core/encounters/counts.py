"""The classes counted for each row of the ranking, and BaBA's index."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from ..tracks import Tracks
from .barriers import Barriers, best_of_each, pair_keys
from .events import ALTERED, UNKNOWN, Events, class_counts
from .rows import Rows
from .settings import BABA, Settings

# In the order of `events.CLASSES`.
COUNT_FIELDS = ("n_quick", "n_bounce", "n_average", "n_back", "n_trace", "n_trapped", "n_unknown")


def count_fields(
    tracks: Tracks,
    events: Events,
    barriers: Barriers,
    reach: np.ndarray,
    rows: Rows,
    settings: Settings,
    progress: Progress,
) -> dict[str, np.ndarray]:
    """BaBA credits every feature within reach of the first fix, and we the one place that was met.

    With our rules an unknown encounter says nothing either way, so it has no part in the index.
    """
    if settings.rules == BABA:
        credited, path, along, _ = barriers.within(events.xy, reach, barriers.feature, progress)
        events = events.take(credited)._replace(path=path, along=along)
    row = rows.at(events.path, events.along, events.first)
    counts = class_counts(events.kind, row, len(rows))
    visits = best_of_each(pair_keys(row, tracks.animal[events.first]))
    animals, total = np.bincount(row[visits], minlength=len(rows)), counts.sum(axis=1)

    judged = total if settings.rules == BABA else total - counts[:, UNKNOWN]
    enough = (judged > 0) & (total >= settings.min_encounters)
    raw = counts[:, ALTERED].sum(axis=1) * animals / np.where(enough, judged, np.nan)
    index = np.full(len(rows), np.nan)
    for own in rows.of_groups():
        known = raw[own][enough[own]]
        if len(known) and known.max() > known.min():
            index[own] = (raw[own] - known.min()) / (known.max() - known.min())
    return {
        "encounters": total,
        **dict(zip(COUNT_FIELDS, counts.T)),
        "animals": animals,
        "baba_index": index,
    }
