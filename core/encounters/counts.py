"""The classes counted for each row of the ranking, and BaBA's index."""

from __future__ import annotations

import numpy as np

from ..crossings.months import monthly_text
from ..crossings.rates.tally import count_distinct
from ..progress import Progress
from ..tracks import Tracks
from .barriers import Barriers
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
    total, animal = counts.sum(axis=1), tracks.animal[events.first]

    used = (events.kind != UNKNOWN) | (settings.rules == BABA)
    judged = np.bincount(row[used], minlength=len(rows))
    enough = (judged > 0) & (total >= settings.min_encounters)
    altered = counts[:, ALTERED].sum(axis=1) / np.where(enough, judged, np.nan)
    raw = altered * count_distinct(row[used], animal[used], len(rows))
    index = np.full(len(rows), np.nan)
    for own in rows.of_groups():
        known = raw[own][enough[own]]
        if len(known) and np.ptp(known) > 1e-12:
            index[own] = (raw[own] - known.min()) / (known.max() - known.min())
    return {
        "encounters": total,
        **dict(zip(COUNT_FIELDS, counts.T)),
        "animals": count_distinct(row, animal, len(rows)),
        "baba_index": index,
        "months": monthly_text(row, events.start, len(rows)),
    }
