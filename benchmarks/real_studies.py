"""The real studies in ../shared, and the cases with a known answer that are made from them."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import geopandas
import numpy as np
from scipy.spatial import cKDTree

from trackbarriers.core.geometry.paths import resample
from trackbarriers.core.lines.comparison import compare
from trackbarriers.core.movement.planting import arrived_across, bent, placebo_line, planted
from trackbarriers.core.reading import read_tracks
from trackbarriers.core.steps import make_steps, travel_scale
from trackbarriers.core.tracks import Tracks

from .harness import SHARED
from .rearranged import DAY

# These have no part in any rule, threshold or calibration.
KEPT_OUT = (
    "fogo_caribou",
    "starkey_cattle",
    "wyoming_muledeer",
    "rapa_nui_boobies",
    "turkey_vulture",
)
# The studies in real/ that field/ does not hold too, and the CRS of their tables.
OTHERS = {
    "setesdal_reindeer": "EPSG:25833",
    "wyoming_pronghorn": "EPSG:32612",
    "wyoming_muledeer": "EPSG:32612",
    "cattle": None,
}
# A place was met when fixes of this many animal-days lie within the tolerance.
_VISITS = 5
_FEWEST_CROSSINGS, _TRIES = 60, 200
# In step scales: the length of a planted line, and the depth and the wavelength of its bends.
_LENGTH, _DEPTH, _WAVE = 40, 2, 30


class Planting(NamedTuple):
    """`keep_back` is in step scales. `strays` is the share of fixes thrown two step scales."""

    blocked: float
    is_bent: bool = False
    keep_back: float = 0.0
    strays: float = 0.0


PLANTINGS = {
    "wall": Planting(1),
    "wall, bent": Planting(1, is_bent=True),
    "wall, kept back from": Planting(1, keep_back=0.5),
    "wall, with strays": Planting(1, strays=0.02),
    "stops 85%": Planting(0.85),
    "stops 85%, bent": Planting(0.85, is_bent=True),
    "stops 85%, kept back from": Planting(0.85, keep_back=0.5),
    "stops 70%": Planting(0.7),
}


class Case(NamedTuple):
    """`met` holds places on the barrier to be found, and `mapped` every line that is known."""

    tracks: Tracks
    met: np.ndarray
    mapped: list[np.ndarray]
    tolerance: float


def tables() -> Iterator[tuple[str, Path, str | None]]:
    for folder in sorted(SHARED.glob("field/*")):
        yield folder.name, folder / "tracks.csv", None
    for name, crs in OTHERS.items():
        yield name, SHARED / f"real/{name}.csv", crs


@cache
def real_tracks() -> dict[str, Tracks]:
    return {name: read_tracks(path, track_crs=crs) for name, path, crs in tables()}


def generator(*names: object) -> np.random.Generator:
    """The same random numbers for the same names, whatever else is run."""
    return np.random.default_rng(zlib.crc32(repr(names).encode()))


def thinned(tracks: Tracks, animals: float, months: float, rng: np.random.Generator) -> Tracks:
    """That share of the animals, each for that share of its fixes in one unbroken spell."""
    count, sizes = len(tracks.names), np.bincount(tracks.animal)
    chosen = rng.permutation(count) < np.ceil(animals * count)
    elapsed = np.arange(len(tracks)) - np.searchsorted(tracks.animal, tracks.animal)
    since = elapsed / sizes[tracks.animal] - rng.uniform(0, 1 - months, count)[tracks.animal]
    return tracks.take(chosen[tracks.animal] & (since >= 0) & (since < months))


def met_places(tracks: Tracks, paths: list[np.ndarray], tolerance: float) -> np.ndarray:
    places = np.vstack([resample(path, tolerance / 4) for path in paths])
    day = tracks.animal.astype(np.int64) * 10**6 + tracks.time // DAY
    near = cKDTree(tracks.xy).query_ball_point(places, tolerance)
    return places[[len(np.unique(day[fixes])) >= _VISITS for fixes in near]]


def recall(case: Case, found: Sequence[np.ndarray]) -> float:
    """The share of the met places that lie within the tolerance of a found line."""
    return compare(found, list(case.met[:, None]), case.tolerance).recall or 0.0


def planted_case(tracks: Tracks, planting: Planting, rng: np.random.Generator) -> Case | None:
    """A barrier on a random line that the animals crossed often, if there is such a line."""
    scale = travel_scale(make_steps(tracks))
    lines = (placebo_line(tracks, _LENGTH * scale, scale, rng) for _ in range(_TRIES))
    line = next((at for at in lines if arrived_across(tracks, at).sum() >= _FEWEST_CROSSINGS), None)
    if line is None:
        return None
    # The strip that animals keep out of has no ends, so neither has its line.
    whole = line + (line - line[::-1]) * (1000 if planting.keep_back else 0)
    tracks = planted(tracks, whole, planting.blocked, rng, planting.keep_back * scale)
    depth = _DEPTH * scale * planting.is_bent
    xy, path = (bent(at, line, depth, _WAVE * scale) for at in (tracks.xy, resample(line, scale)))
    tracks = replace(tracks, xy=xy)
    met = met_places(tracks, [path], scale)
    thrown = rng.normal(0, 2 * scale, xy.shape) * (rng.random((len(xy), 1)) < planting.strays)
    return Case(replace(tracks, xy=xy + thrown), met, [path], scale) if len(met) else None


def mapped_case(name: str, tracks: Tracks) -> Case | None:
    """A study of field/ against the barrier that it is known for, or else the one met most."""
    folder = SHARED / "field" / name
    if not (folder / "barriers.gpkg").exists():
        return None
    about = json.loads((folder / "about.json").read_text(encoding="utf-8"))
    tolerance = about["tolerance_m"]
    lines = geopandas.read_file(folder / "barriers.gpkg").to_crs(tracks.crs)
    kinds = {
        kind: [np.array(line.coords)[:, :2] for line in own.geometry.explode(index_parts=False)]
        for kind, own in lines.groupby("name")
    }
    sought = [kinds[about["shown"]]] if about.get("shown") else kinds.values()
    met = max((met_places(tracks, paths, tolerance) for paths in sought), key=len)
    return Case(tracks, met, [path for paths in kinds.values() for path in paths], tolerance)
