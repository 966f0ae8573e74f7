"""Which CRS a table's coordinates are in, and which of them are no place at all."""

from __future__ import annotations

import re

import numpy as np

from ...geometry.projection import WGS84, Projector, crs_label, reproject
from ...messages import InputError, tr
from ...progress import Progress

# No projection of the Earth has coordinates this large, in metres or in feet.
LARGEST_COORDINATE = 2e8


def source_crs(
    xy: np.ndarray, own_crs: str, track_crs: str, named_degrees: bool, projector: Projector
) -> tuple[str, bool]:
    """The CRS of a sample of points, and whether degrees were assumed with nothing to say so."""
    xy = np.unique(xy, axis=0)  # Failed fixes may all be at one impossible place, such as 200 200.
    like_degrees = np.mean((np.abs(xy[:, 0]) <= 360) & (np.abs(xy[:, 1]) <= 90)) >= 0.3
    for crs in filter(None, (own_crs, track_crs)):
        if projector.unit(crs) == "degree":
            if like_degrees:
                return crs, False
        elif not (named_degrees and like_degrees):
            return crs, False
    if like_degrees:
        return WGS84, not named_degrees
    x, y = xy[len(xy) // 2]
    if abs(x) <= 90 and abs(y) <= 180 and named_degrees:
        message = tr(
            "Longitude {x:.10g}, latitude {y:.10g} is not on Earth. The two columns seem to be "
            "swapped: exchange their headings."
        )
    else:
        message = tr(
            "Coordinates such as {x:.10g}, {y:.10g} are not degrees, and no projected coordinate "
            "reference system is given for them. Set TRACK_CRS to the CRS they were recorded in, "
            "for example EPSG:32633 for UTM zone 33 north."
        )
    raise InputError(message.format(x=x, y=y))


def check_not_degrees(xy: np.ndarray, crs: str, warnings: list[str]) -> None:
    """Degrees with a projected CRS are a speck beside its origin; a small arena is around it."""
    low, high = np.percentile(xy, [5, 95], axis=0)
    if (np.maximum(-low, high) <= [180, 90]).all() and np.abs(low).max() > 3 * (high - low).max():
        warnings.append(
            tr(
                "Coordinates such as {x:.8g}, {y:.8g} look like degrees, but were taken as "
                "lengths in {crs}. If they are degrees, leave TRACK_CRS blank, or set the layer's "
                "CRS to EPSG:4326."
            ).format(x=xy[0, 0], y=xy[0, 1], crs=crs_label(crs))
        )


def at_origin(xy: np.ndarray, in_degrees: bool) -> np.ndarray:
    """Fixes at 0 0, which marks a failure, unless it lies amid the others on a local grid."""
    zero = (xy[:, 0] == 0) & (xy[:, 1] == 0)
    if zero.any() and not in_degrees:
        others = xy[~zero & np.isfinite(xy[:, 0]) & np.isfinite(xy[:, 1])]
        if len(others):
            low, high = np.percentile(others[:: len(others) // 10_000 + 1], [1, 99], axis=0)
            if (np.abs(low + high) / 2 <= (high - low).max()).all():
                zero[:] = False
    return zero


def out_of_range(xy: np.ndarray, in_degrees: bool) -> np.ndarray:
    """Positions that are not on Earth, and the pole and the 999 999 that stand for none."""
    x, y = xy.T
    if in_degrees:  # Some studies count longitude from 0 to 360.
        return ~((np.abs(y) < 90) & (x >= -180) & (x <= 360))
    beyond = (np.abs(x) > LARGEST_COORDINATE) | (np.abs(y) > LARGEST_COORDINATE)
    alike = np.flatnonzero((x == y) & (np.abs(x) >= 999))
    size = np.abs(x[alike])
    beyond[alike] |= 10 ** (np.floor(np.log10(size)) + 1) - size <= 1
    return beyond


def from_utm_zones(
    xy: np.ndarray,
    zone: np.ndarray,
    names: list[str],
    track_crs: str,
    projector: Projector,
    progress: Progress,
) -> tuple[np.ndarray, str]:
    """Points whose UTM zone is given row by row, as codes into `names`, in one CRS.

    `track_crs` supplies the datum or the hemisphere when all rows are in one zone.
    """
    located = np.isfinite(xy).all(axis=1) & xy.any(axis=1)
    codes = np.flatnonzero(np.bincount(zone[located & (zone >= 0)]))
    if not len(codes) or (track_crs and len(codes) == 1):
        return xy, ""
    systems = [_utm(names[code], xy[located & (zone == code), 1], track_crs) for code in codes]
    if not any(systems):
        return xy, ""
    if len(set(systems)) == 1:
        return xy, systems[0]
    degrees = np.full(xy.shape, np.nan)
    for code, system in zip(codes, systems):
        rows = located & (zone == code)
        if system:
            degrees[rows] = reproject(xy[rows], system, WGS84, projector, progress)
    return degrees, WGS84


def _utm(zone: str, northing: np.ndarray, track_crs: str) -> str:
    """The CRS of a zone such as 33N or 12T, or nothing if the text is no UTM zone."""
    match = re.fullmatch(r"(\d\d?)\s*([C-X]|NORTH|SOUTH)?", zone.upper())
    if match is None or not 1 <= int(match[1]) <= 60 or np.median(northing) <= 360:
        return ""
    letter = (match[2] or "")[:1]
    # S is the southern hemisphere to some, and the band from 32 to 40 degrees north to others.
    if not letter or (match[2] == "S" and 3.54e6 < np.median(northing) < 4.44e6):
        if not re.fullmatch(r"EPSG:(32[67]|258|269)\d\d", track_crs):
            raise InputError(
                tr(
                    "UTM zone '{zone}' does not tell the hemisphere. Set TRACK_CRS to "
                    "EPSG:{north} for the northern or EPSG:{south} for the southern."
                ).format(zone=zone, north=32600 + int(match[1]), south=32700 + int(match[1]))
            )
        south = track_crs.startswith("EPSG:327")
    else:
        south = letter < "N" or letter == "S"
    return f"EPSG:{(32700 if south else 32600) + int(match[1])}"
