"""Roads and rivers that are drawn as narrow polygons, as centre lines with a width."""

from __future__ import annotations

from collections import Counter
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import LineString
from shapely.ops import unary_union

from ...geometry.centre_lines import centre_lines
from ...geometry.paths import is_closed, path_length
from ...geometry.polygons import area_of, contains, parts_of, strip_size
from ...geometry.segments import Segments
from ...progress import Progress
from .lines import TOUCHING, Cleaned, Line, rejoined
from .strips import NARROW, Strips

# A strip is this many times as long as it is wide. Beyond `NARROW`, each piece of it must be
# oblong too, or a row of paddocks would pass.
_LONG, _OBLONG = 10, 2
# The share of a polygon that may be something else: a square or a pool, or a loop in its outline.
_STRAY = 0.1


class _Piece(NamedTuple):
    """One polygon, with the numbers of its rings among the lines."""

    area: Any
    rings: list[int]


def as_centre_lines(
    lines: list[Line], widest: float, strips: Strips, progress: Progress
) -> Cleaned:
    """Maps cut a road into many polygons, so those that touch are taken together."""
    pieces = _narrow_pieces(lines, widest, progress.part(0, 0.2))
    bounds = np.array([piece.area.bounds for piece in pieces]).reshape(-1, 4)
    wholes = parts_of(unary_union([p.area.buffer(TOUCHING, join_style=2) for p in pieces]))
    wholes = [whole for whole in wholes if _is_strip(whole, widest)]
    widths = np.array([strip_size(whole)[0] for whole in wholes])
    centres = [
        centre_lines(whole, width, progress.part(0.2 + 0.8 * done / len(wholes), 1))
        for done, (whole, width) in enumerate(zip(wholes, widths))
    ]
    made: list[Line] = []
    gone: set[int] = set()
    for whole, paths, lived_in in zip(wholes, centres, strips.lived_in(centres, widths)):
        progress(1)
        if lived_in or not paths:
            continue
        low, high = np.reshape(whole.bounds, (2, 2))
        near = np.flatnonzero(((bounds[:, :2] >= low) & (bounds[:, 2:] <= high)).all(axis=1))
        spots = np.array([pieces[n].area.representative_point().coords[0] for n in near])
        own = [pieces[n] for n in near[contains(whole, spots)]]
        made += _shared_out(paths, own, lines, strip_size(whole)[0])
        gone.update(ring for piece in own for ring in piece.rings)
    if not made:
        return Cleaned(lines, {})
    changed: Counter[Any] = Counter({(lines[ring].feature,) * 2: 0 for ring in gone})
    for line in made:
        changed[line.feature, line.feature] += path_length(line.xy)  # type: ignore[assignment]
    others = [line for number, line in enumerate(lines) if number not in gone]
    outlines, middles = [lines[ring].xy for ring in gone], [line.xy for line in made]
    return Cleaned([*rejoined(others, outlines, middles, widest), *made], dict(changed))


def _narrow_pieces(lines: list[Line], widest: float, progress: Progress) -> list[_Piece]:
    polygons: list[list[int]] = []
    for number, line in enumerate(lines):
        if line.hole and polygons:
            polygons[-1].append(number)
        elif line.outline and is_closed(line.xy):
            polygons.append([number])
    pieces = []
    for done, rings in enumerate(polygons):
        progress(done / len(polygons))
        area = area_of([lines[ring].xy for ring in rings])
        part = max(parts_of(area), key=lambda part: part.area, default=None)
        if part is not None and part.area >= (1 - _STRAY) * area.area:
            width, length = strip_size(part)
            if width <= NARROW or width <= min(widest, length / _OBLONG):
                pieces.append(_Piece(part, rings))
    return pieces


def _is_strip(polygon: Any, widest: float) -> bool:
    width, length = strip_size(polygon)
    if not 4 * TOUCHING < width <= min(widest + 2 * TOUCHING, length / _LONG):
        return False
    broad = polygon.buffer(-widest, 2).buffer(widest, 2)
    return bool(broad.area <= _STRAY * polygon.area)


def _shared_out(
    paths: list[np.ndarray], pieces: list[_Piece], lines: list[Line], width: float
) -> list[Line]:
    """The centre lines, cut so that each part belongs to the first polygon that holds it."""
    middles = np.vstack([(path[1:] + path[:-1]) / 2 for path in paths])
    order, owner = np.argsort(middles[:, 0]), np.full(len(middles), -1)
    eastings = middles[order, 0]
    for piece in pieces[::-1]:
        area = piece.area.buffer(2 * TOUCHING, 1)
        near = order[slice(*np.searchsorted(eastings, area.bounds[::2]))]
        owner[near[contains(area, middles[near])]] = lines[piece.rings[0]].feature
    held = np.flatnonzero(owner >= 0)
    owner = owner[held[np.minimum(np.searchsorted(held, np.arange(len(owner))), len(held) - 1)]]
    banks = Segments([lines[ring].xy for piece in pieces for ring in piece.rings], width)
    across = 2 * banks.nearest(middles).distance
    made, done = [], 0
    for path in paths:
        own = owner[done : done + len(path) - 1]
        cuts = [0, *(np.flatnonzero(np.diff(own)) + 1), len(own)]
        for first, last in zip(cuts, cuts[1:]):
            xy = np.array(LineString(path[first : last + 1]).simplify(width / 20).coords)
            own_width = float(np.median(across[done + first : done + last]))
            made.append(Line(xy, int(own[first]), width=own_width))
        done += len(own)
    return made
