"""The calendar of Classify encounters: when each stretch was met, and when it was crossed."""

from __future__ import annotations

import numpy as np

from ...encounters.result import Classified
from ...messages import tr
from ..calendars import MOST_LINES, Meetings, calendar_table
from ..markup import Markup
from .priorities import stretch_name


def calendar(result: Classified) -> Markup:
    """The ranked stretches come first, then those met most often. All groups are together."""
    events, rows, groups = result.events, result.rows, len(result.rows.labels)
    stretch = rows.stretches.row_at(events.path, events.along)
    counts = np.bincount(stretch, minlength=len(rows.stretches))
    rank = np.ma.filled(result.lines.fields["rank"], 0).reshape(-1, groups)
    order = np.lexsort((-counts, np.where(rank > 0, rank, np.inf).min(axis=1)))
    lines = {
        tr("Stretch {name}").format(name=stretch_name(result, each * groups)): stretch == each
        for each in order[counts[order] > 0][:MOST_LINES]
    }
    if len(lines) > 1:
        lines = {tr("All lines together"): np.ones(len(stretch), bool), **lines}
    met = Meetings(events.start, events.first, events.across)
    meaning = tr("Each encounter counts once, when it starts, and as crossed if it ends across.")
    return calendar_table(result.tracks, result.steps, met, lines, meaning)
