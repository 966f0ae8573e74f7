"""Whether one name is one animal.

Two animals may share a name, in two studies or in files with a logger's default id. One animal may
have two spellings.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geometry.projection import Ground
from ...messages import tr
from ...progress import Progress
from ...tracks import Tracks
from ..columns import grouping
from ..fixes import Names
from ..values.spellings import alike, listed_spellings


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
        several = origins[own][sample.rows]
        if _is_in_two_places(sample, several) or (
            is_study and sample.changes_at_breaks(sample.as_one(), several)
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


def join_spellings(tracks: Tracks, ground: Ground, progress: Progress) -> Tracks:
    """Tracks in any order, with Anna and ANNA as one animal unless it would be in two places."""
    target, joined, apart = np.arange(len(tracks.names)), [], []
    counts = np.bincount(tracks.animal, minlength=len(target))
    for codes in alike(tracks.names, counts):
        progress(0)
        codes = [code for code in codes if counts[code]]
        if len(codes) < 2:
            continue
        rows = np.flatnonzero(np.isin(tracks.animal, codes))
        sample = grouping.Sample(tracks.xy, tracks.time, rows, ground, grouping.WINDOW)
        if _is_in_two_places(sample, tracks.animal[sample.rows]):
            apart.append(codes)
        else:
            joined.append(codes)
            target[codes] = codes[0]
    messages = (
        tr(
            "Spellings that differ only in capitals or spaces were taken for one animal: "
            "{spellings}. If they are several, give them other names."
        ),
        tr(
            "Spellings that differ only in capitals or spaces were kept as different animals, "
            "since they are in different places at the same time: {spellings}."
        ),
    )
    for sets, message in zip((joined, apart), messages):
        if sets:
            spellings = listed_spellings(tracks.names, sets)
            tracks.audit.warnings.append(message.format(spellings=spellings))
    if not joined:
        return tracks
    kept, place = np.unique(target, return_inverse=True)
    names = tuple(tracks.names[code] for code in kept)
    return replace(tracks, animal=place.astype(np.int32)[tracks.animal], names=names)


def _is_in_two_places(sample: grouping.Sample, several: np.ndarray) -> bool:
    """Whether the fixes take turns between `several` groups, which each make a better track."""
    one = sample.as_one()
    takes_turns = sample.changes(one, several) > 2 * len(np.unique(several))
    return takes_turns and sample.fit(one).mixes(sample.fit(several), is_expected=True)
