"""What a classification hands back, and its encounters as points and paths."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..crossings.survey.meetings import Survey
from ..results import Lines, Points
from ..steps import Steps
from ..tracks import Tracks
from .barriers import Barriers
from .events import CLASSES, REASONS, UNKNOWN, Events
from .rows import Rows
from .settings import HOUR, Settings
from .waiting import OpenGround, Waits


@dataclass(frozen=True)
class Classified:
    """The layers are `encounters`, `paths` and `lines`.

    lines     the ranking: fields for each row, and the paths; path i belongs to row `owners[i]`
    feature   for each row, the feature that it describes, or the first of those pooled in it
    pooled    for each group, the permeability of all lines together, and the animal-years
    settings  as given or as chosen from the data. `repeating` are those that repeat the run: they
              leave the reach blank if it was chosen for each line
    reach     for each path of the barriers, in metres
    ids       for each feature its label, if any were given
    survey    the steps that met the lines, for further models; None if no animal moved
    """

    lines: Lines
    owners: np.ndarray
    feature: np.ndarray
    pooled: dict[str, np.ndarray]
    settings: Settings
    repeating: Settings
    reach: np.ndarray
    ids: Sequence[object] | None
    events: Events
    waits: Waits
    open_ground: OpenGround
    cautions: list[str]
    rows: Rows
    barriers: Barriers
    tracks: Tracks
    steps: Steps
    survey: Survey | None

    @property
    def met(self) -> np.ndarray:
        """For each encounter, the feature that it met."""
        return self.barriers.feature[self.events.path]

    @property
    def hours(self) -> np.ndarray:
        return (np.rint(self.events.end) - np.rint(self.events.start)) / HOUR

    @cached_property
    def encounters(self) -> Points:
        """A point at each first fix, or where a leap crosses the line."""
        events, tracks, rows = self.events, self.tracks, self.rows
        start, end = (np.rint(time).astype(np.int64) for time in (events.start, events.end))
        reasons = np.array([None] * UNKNOWN + list(REASONS), object)
        fields = {
            "animal": np.array(tracks.names, object)[tracks.animal[events.first]],
            **({"grp": rows.labels[rows.group[events.first]]} if rows.grouped else {}),
            "class": np.array(CLASSES, object)[events.kind],
            "reason": reasons[events.outcome],
            "t_start": start.astype("datetime64[s]"),
            "t_end": end.astype("datetime64[s]"),
            "hours": self.hours,
            "crossings": events.crossings,
            "straight": events.straight,
            "base_mean": events.mean,
            "base_sd": events.sd,
            "leap": events.leap.astype(int),
            "stretch": rows.stretches.row_at(events.path, events.along) + 1,
        }
        return Points(events.xy, fields)

    @cached_property
    def paths(self) -> Lines:
        """The path on which each encounter was judged, with the same fields."""
        xy, spans = self.tracks.xy, zip(self.events.entry.tolist(), self.events.exit.tolist())
        paths = [xy[first : last + 1] if last > first else xy[[first] * 2] for first, last in spans]
        return Lines(paths, self.encounters.fields)

    def ranked(self, group: int = 0) -> np.ndarray:
        """The rows of a group that have a rank, from the first down."""
        own = np.arange(len(self.rows))[self.rows.of_groups()[group]]
        rank = np.ma.filled(self.lines.fields["rank"], 0)
        own = own[rank[own] > 0]
        return own[np.argsort(rank[own])]
