"""Which columns hold the position."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..headings import terms, words

LONGITUDE = terms(
    "longitude long lon lng longitud longitudine lengdegrad lange laenge langengrad laengengrad "
    "lengtegraad долгота longtitude"
)
LATITUDE = terms(
    "latitude lat latitud latitudine breddegrad breite breitengrad breedtegraad широта lattitude"
)
EASTING = terms("x e east easting eastings ost rechtswert este")
NORTHING = terms("y n north northing northings nord hochwert norte")
WEST, SOUTH = frozenset({"w", "west"}), frozenset({"s", "south"})
GEOMETRY = terms("wkt geometry geom shape")
OF_THE_FIX = terms(
    "gps gnss location loc position pos point coord coords coordinate coordinates decimal dd "
    "deg degrees wgs utm proj projected m metres meters"
)
# Places other than the animal's, and numbers that are not places.
NOT_THE_FIX = terms(
    "deploy deployment capture release home colony nest centre center iridium gateway station "
    "error err sd se var variance accuracy min minutes sec seconds max delta diff previous prev "
    "next ecef acc accel acceleration act activity mag gyro tilt axis speed velocity vel"
)
HEMISPHERE = terms("hemisphere hem dir direction ref")
ZONE = terms("zone sone")
_POINT = re.compile(r"\s*(srid=\d+;)?\s*(multi)?point\b", re.IGNORECASE)


@dataclass(frozen=True)
class Position:
    """Two columns of coordinates, or one of well-known text when `x` and `y` are the same.

    `east_west`, `north_south` and `zone` are further columns that complete them.
    """

    x: int
    y: int
    in_degrees: bool = False
    east_west: int | None = None
    north_south: int | None = None
    zone: int | None = None
    all_west: bool = False
    all_south: bool = False

    def columns(self) -> list[int]:
        columns = (self.x, self.y, self.east_west, self.north_south, self.zone)
        return list(dict.fromkeys(column for column in columns if column is not None))


def position_columns(
    header: Sequence[str],
    sample: Mapping[int, Sequence[str]] | None = None,
    projected_first: bool = False,
) -> list[Position]:
    """Every way to read a position, the best first. `sample` holds some filled cells by column."""
    headings = [words(heading) for heading in header]
    sample = sample or {}
    degrees = [_degrees(headings, sample, *pair) for pair in _pairs(headings, LONGITUDE, LATITUDE)]
    zones = [i for i, found in enumerate(headings) if found & ZONE and found <= ZONE | OF_THE_FIX]
    grid = [
        Position(x, y, zone=zones[0] if zones else None)
        for x, y in _pairs(headings, EASTING, NORTHING) + _numbered_pair(headings)
        if not (headings[x] | headings[y]) & (LONGITUDE | LATITUDE)
    ]
    shapes = [
        Position(column, column)
        for column, found in enumerate(headings)
        if (found & GEOMETRY and found <= GEOMETRY | OF_THE_FIX | {"the"})
        or any(map(_POINT.match, sample.get(column, ())[:1]))
    ]
    if projected_first and not zones:
        return grid + degrees + shapes
    return degrees + shapes + grid


def _degrees(
    headings: Sequence[frozenset[str]], sample: Mapping[int, Sequence[str]], x: int, y: int
) -> Position:
    """Unsigned degrees get their side from a column of letters, or from a heading: Lon (W)."""
    return Position(
        x,
        y,
        in_degrees=True,
        east_west=_letters(headings, sample, "ew"),
        north_south=_letters(headings, sample, "ns"),
        all_west=bool(headings[x] & WEST) and not headings[x] & EASTING,
        all_south=bool(headings[y] & SOUTH) and not headings[y] & NORTHING,
    )


def _pairs(
    headings: Sequence[frozenset[str]], across: frozenset[str], up: frozenset[str]
) -> list[tuple[int, int]]:
    """Columns for the two axes whose headings are otherwise alike, or say nothing unusual."""

    def candidates(axis: frozenset[str], other: frozenset[str]) -> dict[int, frozenset[str]]:
        rests = {i: found - axis for i, found in enumerate(headings) if found & axis}
        in_parts = any(rest & {"min", "minutes"} for rest in rests.values())
        return {
            column: rest - WEST - SOUTH - EASTING - NORTHING
            for column, rest in list(rests.items())[:50]
            if not rest & (NOT_THE_FIX | HEMISPHERE | other)
            and not (in_parts and rest & {"deg", "degrees"})
            and headings[column] not in ({"e", "w"}, {"n", "s"})
        }

    ranked = []
    for x, x_rest in candidates(across, up).items():
        for y, y_rest in candidates(up, across).items():
            unusual = (x_rest | y_rest) - OF_THE_FIX
            has_third_axis = bool(unusual) and (x_rest | {"z"}) in headings
            if (x_rest == y_rest and not has_third_axis) or not unusual:
                unusual_words = sum(not word.isdigit() for word in unusual)
                mixed = ("x" in headings[x]) != ("y" in headings[y])
                ranked.append((x_rest != y_rest, mixed, unusual_words, "gps" not in x_rest, x, y))
    return [(x, y) for *_, x, y in sorted(ranked)]


def _numbered_pair(headings: Sequence[frozenset[str]]) -> list[tuple[int, int]]:
    """R's spatial data frames call their axes coords.x1 and coords.x2."""
    first, second = (frozenset({"coords", "x", digit}) for digit in "12")
    if first in headings and second in headings:
        return [(headings.index(first), headings.index(second))]
    return []


def _letters(
    headings: Sequence[frozenset[str]], sample: Mapping[int, Sequence[str]], letters: str
) -> int | None:
    """The column that gives the hemisphere of unsigned degrees, as E and W or as N and S."""
    axis, sides = (
        (LONGITUDE, ("east", "west")) if letters == "ew" else (LATITUDE, ("north", "south"))
    )
    for column, found in enumerate(headings):
        is_named = (
            found - axis in ({letters}, set(letters)) or found & axis or "hemisphere" in found
        )
        cells = {cell.lower() for cell in sample.get(column, ())}
        if is_named and cells and cells <= {*letters, *sides}:
            return column
    return None
