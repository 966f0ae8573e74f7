"""Tells apart animals that share a name: in two studies, or in files with a logger's default id."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geometry.projection import Ground
from ...messages import tr
from ...progress import Progress
from ...tracks import Tracks
from ..columns import grouping
from ..fixes import Names


def part_namesakes(
    tracks: Tracks, origin: Names, is_study: bool, ground: Ground, progress: Progress
) -> Tracks:
    """Sorted tracks with new animals, and then no longer sorted. `origin` is given by source row.

    Fixes from several files are one animal's unless it would be in two places at once. Those from
    several studies are one animal's only if they also make an unbroken track.
    """
    origins = origin.codes[tracks.row]
    changes = (origins[1:] != origins[:-1]) & (tracks.animal[1:] == tracks.animal[:-1])
    marks, shared = np.full(len(tracks), -1, np.int32), []
    for code in np.unique(tracks.animal[1:][changes]):
        progress(0)
        own = slice(tracks.animal.searchsorted(code), tracks.animal.searchsorted(code, "right"))
        rows = np.flatnonzero(origins[own] >= 0)
        size = grouping.WIDE_WINDOW if is_study else grouping.WINDOW
        sample = grouping.Sample(tracks.xy[own], tracks.time[own], rows, ground, size)
        one, several = sample.as_one(), origins[own][sample.rows]
        takes_turns = sample.changes(one, several) > 2 * len(np.unique(several))
        if (takes_turns and sample.fit(one).mixes(sample.fit(several), is_expected=True)) or (
            is_study and sample.changes_at_breaks(one, several)
        ):
            marks[own] = origins[own]
            shared.append(tracks.names[code])
    if not shared:
        return tracks
    if is_study:
        message = tr(
            "Names that occur in several studies or species, such as '{name}': {count:,}. They "
            "were taken for different animals, and have the study after them."
        )
    else:
        message = tr(
            "Names that several files give to fixes in different places at the same time, such "
            "as '{name}': {count:,}. Each file was taken for another animal."
        )
    tracks.audit.warnings.append(message.format(name=shared[0], count=len(shared)))
    parted = Names(tracks.animal, list(tracks.names)).qualified(Names(marks, origin.names))
    names, codes = np.unique(np.array(parted.names, object), return_inverse=True)
    return replace(tracks, animal=codes.astype(np.int32)[parted.codes], names=tuple(names))
