"""Which columns may name the animal, by their headings."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

from ..headings import terms, words

ANIMAL = terms(
    "animal animals individual indiv ind individ individu individuo individuum subject organism "
    "bird dyr djur tier dier elain animale ejemplar osobnik aid uaid"
)
# A column named after a kind of animal holds its names, as in Cow or BearNo.
KIND = terms(
    "cow cattle sheep ewe goat horse dog deer elk moose caribou reindeer pronghorn bison buffalo "
    "boar bear wolf coyote fox lynx cougar lion leopard cheetah elephant zebra turtle tortoise "
    "heifer steer calf bull lamb ram doe buck hind stag mare sow cat puma jaguar tiger hyena "
    "bobcat badger otter wolverine dingo ibex chamois gazelle antelope wildebeest giraffe rhino "
    "camel kangaroo koala hare seal whale shark eagle vulture stork crane goose gull owl penguin"
)
COLLAR = terms(
    "collar tag device logger tracker transmitter unit ptt ctn imei serial platform product "
    "sender halsband collier node esn ear"
)
TRACK = terms("track trip deployment deploy trajectory traj folder")
NAME = terms("name nickname nick navn namn nom nombre alias label friendly")
IDENTIFIER = terms(
    "id ids identifier identifiant ident local number num no nr code key sn unique gps info fid"
)
# Things with an id of their own. Any other, as in moose_id, is taken for the animal.
NOT_THE_ANIMAL = terms(
    "event fix record row object point position pos location loc obs observation study project "
    "sensor type sat satellite species taxon site area burst segment seg step message msg status "
    "mortality group herd pack colony nest habitat zone class user data file feature orig global "
    "season year sex age region cell grid time date schedule activity state occurrence source "
    "pasture paddock field plot farm ranch allotment enclosure pen treatment period session "
    "download upload batch sats satelite satellites"
)
# Animals of the same name are different ones if these differ.
STUDY, SPECIES = terms("study project"), terms("species taxon")
_OF_A_STUDY = terms("name id individual animal canonical scientific")
_NO_COLLAR = ({"unit"}, {"product"}, {"platform"}, {"ear"})
_PLAIN = frozenset({"id", "identifier", "identifiant", "local", "unique"})
MOST_CANDIDATES = 5


class Rank(IntEnum):
    """What a heading says that its column names. From `GUESS` on, the tracks must bear it out."""

    ANIMAL = 0
    PLAIN_ID = 1
    COLLAR = 2
    GUESS = 3
    TRACK = 4


def animal_columns(header: Sequence[str]) -> dict[int, Rank]:
    """The rank of each column that may name the animal, the best first."""
    ranked = []
    for column, heading in enumerate(header):
        found = words(heading)
        subject = frozenset(word for word in found - IDENTIFIER - NAME if not word.isdigit())
        is_name = bool(found & NAME)
        is_of_an_animal = subject & (KIND | ANIMAL) and not subject & NOT_THE_ANIMAL
        if subject and subject <= ANIMAL:
            # A shapefile cuts Movebank's species to "individual", and its animal to "individu_1".
            detail = 0 if "local" in found else 3 if found == subject else 1 + is_name
            ranked.append((Rank.ANIMAL, detail, column))
        elif len(subject) == 1 and subject <= KIND:
            # A bare "cattle" or "wolf" may as well count them.
            ranked.append((Rank.GUESS, 0, column) if found == subject else (Rank.ANIMAL, 2, column))
        elif found and found <= _PLAIN and found != {"local"}:
            ranked.append((Rank.PLAIN_ID, 0, column))
        elif subject and subject <= COLLAR and found not in _NO_COLLAR:
            ranked.append((Rank.COLLAR, -(is_name or "local" in found), column))
        elif subject and subject <= TRACK:
            ranked += [(Rank.TRACK, 0, column)] * (found != {"track"})
        elif is_name and not subject:
            ranked.append((Rank.GUESS, 1, column))
        elif (
            ("id" in found and len(subject) == 1 and not subject & NOT_THE_ANIMAL)
            or (found & {"id", "number", "nr"} and "gps" in found and not subject)
            or (is_of_an_animal and found & (IDENTIFIER | NAME | {"tag"}))
            or subject in ({"uuid"}, {"ring"})
        ):
            ranked.append((Rank.GUESS, 2, column))
    return {column: rank for rank, _, column in sorted(ranked)[:MOST_CANDIDATES]}


def study_columns(header: Sequence[str]) -> dict[str, int]:
    """The first column that names the "study", and the first that names the "species"."""
    columns: dict[str, int] = {}
    for column, found in enumerate(map(words, header)):
        for kind, subject in (("study", STUDY), ("species", SPECIES)):
            if found & subject and found <= subject | _OF_A_STUDY:
                columns.setdefault(kind, column)
    return columns
