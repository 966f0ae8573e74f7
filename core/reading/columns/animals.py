"""Which column names the animal, and the animal of each row."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..headings import terms, words

ANIMAL = terms(
    "animal animals individual indiv ind individ individu individuo individuum subject organism "
    "bird dyr djur tier dier elain animale ejemplar osobnik aid uaid"
)
# A column named after a kind of animal holds its names, as in Cow or BearNo.
KIND = terms(
    "cow cattle sheep ewe goat horse dog deer elk moose caribou reindeer pronghorn bison buffalo "
    "boar bear wolf coyote fox lynx cougar lion leopard cheetah elephant zebra turtle tortoise"
)
COLLAR = terms(
    "collar tag device logger tracker transmitter unit ptt ctn imei serial platform product "
    "sender halsband collier node esn ear"
)
TRACK = terms("track trip deployment deploy trajectory traj")
NAME = terms("name nickname nick navn namn nom nombre alias label friendly")
IDENTIFIER = terms(
    "id ids identifier identifiant ident local number num no nr code key sn unique gps info fid"
)
# Things with an id of their own. Any other, as in moose_id, is taken for the animal.
NOT_THE_ANIMAL = terms(
    "event fix record row object point position pos location loc obs observation study project "
    "sensor type sat satellite species taxon site area burst segment seg step message msg status "
    "mortality group herd pack colony nest habitat zone class user data file feature orig global "
    "season year sex age region cell grid time date schedule activity state occurrence source"
)
_NO_COLLAR = ({"unit"}, {"product"}, {"platform"}, {"ear"})
_PLAIN = frozenset({"id", "identifier", "identifiant", "local", "unique"})
ANIMAL_RANK, PLAIN_RANK, COLLAR_RANK, WEAK_RANK = range(4)
MOST_CANDIDATES = 4


@dataclass(frozen=True)
class Candidate:
    """A column that may name the animal: a code into `names` for each row, and -1 for a blank."""

    column: int
    rank: int
    codes: np.ndarray
    names: list[str]


def animal_columns(header: Sequence[str]) -> dict[int, int]:
    """The rank of each column that may name the animal, the best first."""
    ranked = []
    for column, heading in enumerate(header):
        found = words(heading)
        subject = frozenset(word for word in found - IDENTIFIER - NAME if not word.isdigit())
        is_name = bool(found & NAME)
        if subject and subject <= ANIMAL:
            # A shapefile cuts Movebank's species to "individual", and its animal to "individu_1".
            detail = 0 if "local" in found else 3 if found == subject else 1 + is_name
            ranked.append((ANIMAL_RANK, detail, column))
        elif found and found <= _PLAIN and found != {"local"}:
            ranked.append((PLAIN_RANK, 0, column))
        elif subject and subject <= COLLAR and found not in _NO_COLLAR:
            ranked.append((COLLAR_RANK, -(is_name or "local" in found), column))
        elif (subject and subject <= TRACK and found != {"track"}) or (is_name and not subject):
            ranked.append((WEAK_RANK, 0, column))
        elif (
            ("id" in found and len(subject) == 1 and not subject & NOT_THE_ANIMAL)
            or (found & {"id", "number", "nr"} and "gps" in found and not subject)
            or subject in ({"uuid"}, {"ring"})
            or (len(subject) == 1 and subject <= KIND and (found != subject or column == 0))
        ):
            ranked.append((WEAK_RANK, 1, column))
    return {column: rank for rank, _, column in sorted(ranked)[:MOST_CANDIDATES]}


def choose_animals(
    candidates: Sequence[Candidate], usable: np.ndarray, time: np.ndarray | None
) -> list[Candidate]:
    """The column that names the animal, then the collar's column if it can fill its blanks."""
    rows = int(usable.sum())
    counts = {c.column: _count(c, usable) for c in candidates}
    filled = [c for c in candidates if counts[c.column]]
    # A column that differs in every row numbers the fixes, unless each animal has only one.
    repeating = [
        c for c in filled if counts[c.column] < rows or c.rank in (ANIMAL_RANK, COLLAR_RANK)
    ]
    if not repeating:
        return [c for c in filled if not _numbers_rows(c, usable, time)][:1]
    collars = [c for c in repeating if c.rank == COLLAR_RANK]
    # Collars that share a default name are still told apart by their numbers.
    collar = [max(collars, key=lambda c: counts[c.column])] if collars else []
    if repeating[0].rank == COLLAR_RANK:
        return collar
    return [repeating[0], *collar] if (repeating[0].codes[usable] < 0).any() else repeating[:1]


def animal_codes(chosen: Sequence[Candidate]) -> tuple[np.ndarray, list[str]]:
    """The animal of each row, or -1.

    A collar that never names an animal stands for one. A collar that names one in other rows was
    not being worn in those that are blank.
    """
    animal, *fallback = chosen
    codes, names = animal.codes, animal.names
    for collar in fallback:
        was_worn = np.zeros(len(collar.names) + 1, bool)
        was_worn[collar.codes[codes >= 0]] = was_worn[-1] = True
        codes = np.where((codes < 0) & ~was_worn[collar.codes], collar.codes + len(names), codes)
        taken = set(names)
        names = names + [f"#{name}" if name in taken else name for name in collar.names]
    return codes, names


def _count(candidate: Candidate, usable: np.ndarray) -> int:
    return int(np.count_nonzero(np.bincount(candidate.codes[usable] + 1)[1:]))


def _numbers_rows(candidate: Candidate, usable: np.ndarray, time: np.ndarray | None) -> bool:
    if candidate.rank == PLAIN_RANK and not all(map(str.isdigit, candidate.names[:1000])):
        return False
    sample = np.arange(2) if time is None else time[usable][:10_000]
    return len(sample) > 1 and len(np.unique(sample)) > 0.9 * len(sample)
