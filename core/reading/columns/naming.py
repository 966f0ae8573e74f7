"""Gives each row its animal. Headings propose columns, and the tracks that they make decide."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...messages import tr
from ...progress import Progress
from ..cells import Labels
from ..fixes import Fixes, Names
from ..headings import words
from . import grouping
from .animals import Rank
from .grouping import MIXED_SHARE, Sample
from .separating import FEWEST_FIXES_EACH, read_names, separating_column

# More groups than this, each with few fixes, may be a count of the rows under any heading.
MANY_GROUPS = 20
_CLOCK = re.compile(r"\d:\d\d")
_WHOLE_WITH_POINT = re.compile(r"\d+\.0")


@dataclass(frozen=True)
class Candidate:
    """A column that may name the animal. It has `groups` different names among the sound rows."""

    column: int
    rank: Rank
    labels: Names
    groups: int

    @classmethod
    def of(cls, column: int, rank: Rank, labels: Labels, sound: np.ndarray) -> Candidate:
        codes, names = labels.result()
        if all(map(_WHOLE_WITH_POINT.fullmatch, names)):  # As pandas writes ids that have gaps.
            names = [name[:-2] for name in names]
        groups = np.count_nonzero(np.bincount(codes[sound] + 1)[1:])
        return cls(column, rank, Names(codes, names), int(groups))


def name_animals(
    fixes: Fixes, candidates: list[Candidate], is_given: bool, progress: Progress
) -> list[int]:
    """Set `fixes.animal`, and return the column that it replaces, if any.

    If the user has named the column, it `is_given`, and is the only candidate.
    """
    candidates = [candidate for candidate in candidates if candidate.groups]
    sample = None if is_given else _sample(fixes, grouping.WINDOW)
    chosen = candidates[0] if candidates and is_given else None
    if sample is not None:
        chosen = _choose(fixes, candidates, sample)
        current = sample.as_one() if chosen is None else chosen.labels.codes[sample.rows]
        to_and_fro = sample.goes_to_and_fro(current)
        impossible = 0 if fixes.time is None else sample.fit(current).impossible
        if fixes.time is not None and (to_and_fro or impossible >= MIXED_SHARE):
            found = separating_column(fixes, sample, current, progress)
            if found is not None:
                return _name_by_tracks(fixes, chosen, *found, progress)
        fixes.zigzags = to_and_fro and (chosen is None or impossible >= MIXED_SHARE)
    if chosen is None:
        fixes.columns[tr("Animal")] = tr("no column, so all fixes are of one animal")
        return []
    collars = [c for c in candidates if c.rank == Rank.COLLAR and chosen.rank != Rank.COLLAR]
    _name(fixes, chosen.labels, [chosen.column], max(collars, key=_groups, default=None))
    return [chosen.column]


def check_zigzags(fixes: Fixes) -> None:
    """Warn of zigzags that no column resolved, unless the repair of the times has done so."""
    if not fixes.zigzags:
        return
    sample = _sample(fixes, grouping.WINDOW)
    groups = sample.as_one() if fixes.animal is None else fixes.animal.codes[sample.rows]
    if sample.goes_to_and_fro(groups):
        fixes.warnings.append(
            tr(
                "The track jumps to and fro, as if it held several animals. If so, name the "
                "column that tells them apart in ID_FIELD: otherwise the results will be wrong."
            )
        )


def _groups(candidate: Candidate) -> int:
    return candidate.groups


def _sample(fixes: Fixes, size: int) -> Sample:
    time = np.arange(len(fixes.xy), dtype=float) if fixes.time is None else fixes.time
    return Sample(fixes.xy, time, np.flatnonzero(fixes.ledger.sound()), fixes.ground, size)


def _choose(fixes: Fixes, candidates: list[Candidate], sample: Sample) -> Candidate | None:
    """The best heading among the columns that make tracks."""
    valid = (c for c in candidates if _makes_tracks(fixes, c, sample))
    best = next(valid, None)
    if best is None:
        return next(filter(_is_snapshot, candidates), None)
    if best.rank != Rank.COLLAR:
        return best
    # Collars that share a default name are still told apart by their numbers.
    others = [c for c in candidates if c.rank == Rank.COLLAR and c.groups > best.groups]
    collar = max((c for c in others if _makes_tracks(fixes, c, sample)), key=_groups, default=best)
    wearers = (c for c in candidates if c.rank == Rank.GUESS and _wears(fixes, c, collar, sample))
    return next(wearers, collar)


def _is_snapshot(candidate: Candidate) -> bool:
    """Whether a short table may list the latest fix of each animal, under a name or a collar."""
    is_count = candidate.rank > Rank.COLLAR or (
        candidate.rank == Rank.PLAIN_ID and all(map(str.isdigit, candidate.labels.names))
    )
    return not is_count and candidate.groups <= 2 * MANY_GROUPS


def _makes_tracks(fixes: Fixes, candidate: Candidate, sample: Sample) -> bool:
    """False for a column that numbers the rows, or that cuts an unbroken track into pieces."""
    if candidate.rank == Rank.ANIMAL or candidate.groups == 1:
        return True
    each = np.count_nonzero(candidate.labels.codes[fixes.ledger.sound()] >= 0) / candidate.groups
    is_many = candidate.groups > MANY_GROUPS
    if each < 1.5:
        return False
    is_trusted = candidate.rank <= Rank.COLLAR and not (is_many and each < 2 * FEWEST_FIXES_EACH)
    if is_trusted or fixes.time is None:
        return True
    if all(map(_CLOCK.search, candidate.labels.names)):
        return False
    own = sample.fit(candidate.labels.codes[sample.rows])
    if sample.fit(sample.as_one()).mixes(own, is_expected=True):
        return True
    wide = _sample(fixes, grouping.WIDE_WINDOW)
    return wide.changes_at_breaks(wide.as_one(), candidate.labels.codes[wide.rows])


def _wears(fixes: Fixes, wearer: Candidate, collar: Candidate, sample: Sample) -> bool:
    """Whether a collar passes from one of these to another, between the tracks of each."""
    if fixes.time is None or wearer.groups < 2:
        return False
    wearers, collars = (c.labels.codes[sample.rows] for c in (wearer, collar))
    if sample.fit(wearers).mixes(sample.fit(wearers * len(collar.labels.names) + collars), True):
        return False
    wide = _sample(fixes, grouping.WIDE_WINDOW)
    wearers, collars = (c.labels.codes[wide.rows] for c in (wearer, collar))
    return wide.changes_at_breaks(collars, wearers)


def _name_by_tracks(
    fixes: Fixes, chosen: Candidate | None, column: int, together: bool, progress: Progress
) -> list[int]:
    labels, columns = (
        read_names(fixes, [column], np.arange(len(fixes.xy)), progress)[column],
        [column],
    )
    if together and chosen is not None:
        labels, columns = chosen.labels.qualified(labels), [chosen.column, column]
    fixes.warnings.append(
        tr(
            "Column '{column}' was taken to name the animals, since without it one animal would "
            "be in several places at once. If another column names them, set ID_FIELD."
        ).format(column=fixes.table.header[column])
    )
    _name(fixes, labels, columns, None)
    return columns if len(columns) == 1 else []


def _name(fixes: Fixes, animal: Names, columns: list[int], collar: Candidate | None) -> None:
    heading = ", ".join(fixes.table.header[column] for column in columns)
    fixes.columns[tr("Animal")] = heading
    reason, blank = tr("no animal named"), (animal.codes < 0) & fixes.ledger.usable
    unnamed = 0
    if collar is not None and blank.any():
        fixes.columns[tr("Animal")] += f", {fixes.table.header[collar.column]}"
        # A collar that never names its animal stands for it, unless it names one in other rows.
        # Movebank names an individual for just as long as the tag is deployed.
        tags = collar.labels
        is_off = np.full(len(tags.names) + 1, "individual" in words(heading))
        is_off[tags.codes[animal.codes >= 0]] = True
        unnamed = fixes.ledger.leave_out(blank & is_off[tags.codes], reason, doubtful=True)
        used = set(animal.names)
        animal = Names(
            np.where(blank & (tags.codes >= 0), tags.codes + len(animal.names), animal.codes),
            animal.names + [f"#{name}" if name in used else name for name in tags.names],
        )
    unnamed += fixes.ledger.leave_out(animal.codes < 0, reason)
    fixes.animal = animal
    if unnamed:
        fixes.warnings.append(
            tr(
                "Fixes with no animal, as from a tag that was not deployed: {count:,}. Their "
                "'{column}' is empty or NA. To use them, fill it in or name another column in "
                "ID_FIELD."
            ).format(column=heading, count=unnamed)
        )
    _check_letters(fixes, animal.names)


def _check_letters(fixes: Fixes, names: list[str]) -> None:
    garbled = next((name for name in names if "\ufffd" in name), None)
    if garbled:
        fixes.warnings.append(
            tr(
                "Letters are lost in names such as '{name}', so two animals may have been taken "
                "for one. Open the file as a layer, and set its encoding under Properties > Source."
            ).format(name=garbled)
        )
    accented = next((name for name in names if not name.isascii()), None)
    if accented and fixes.table.code_page:
        fixes.warnings.append(
            tr(
                "The text is not Unicode and was read as {encoding}. If a name such as '{name}' "
                "looks wrong, set ENCODING."
            ).format(encoding=fixes.table.code_page, name=accented)
        )
