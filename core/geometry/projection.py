"""Chooses the working CRS: one whose units are true metres where the data lies."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..messages import InputError, tr
from ..progress import SILENT, Progress

WGS84 = "EPSG:4326"
# A CRS is true to scale when lengths are off by less than this. UTM passes to 650 km from its
# meridian; Web Mercator fails everywhere, since it is 0.67% off even at the equator.
SCALE_TOLERANCE = 0.005
# This share of the points may be strays, which have no say in the choice.
STRAY_SHARE = 0.002
SAMPLE_SIZE = 5000
BLOCK = 200_000
EQUATORIAL_RADIUS, ECCENTRICITY_SQUARED = 6378137.0, 0.00669437999014


class Projector(Protocol):
    """Coordinate transforms: by QGIS inside it, and by pyproj outside."""

    def transform(self, xy: np.ndarray, source: str, target: str) -> np.ndarray:
        """Points as (east, north). Those that cannot be transformed are not finite."""

    def unit(self, crs: str) -> str:
        """One of "degree", "metre" and "other"."""


class Pyproj:
    """The projector for use outside QGIS. Inside it, some versions of pyproj crash."""

    def transform(self, xy: np.ndarray, source: str, target: str) -> np.ndarray:
        import pyproj

        try:
            transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
        except pyproj.exceptions.ProjError:
            return np.full(xy.shape, np.nan)
        return np.column_stack(transformer.transform(xy[:, 0].tolist(), xy[:, 1].tolist()))

    def unit(self, crs: str) -> str:
        import pyproj

        try:
            system = pyproj.CRS(crs)
        except pyproj.exceptions.CRSError:
            raise unknown_crs(crs) from None
        if system.is_geographic:
            return "degree"
        return "metre" if system.axis_info[0].unit_conversion_factor == 1 else "other"


@dataclass(frozen=True)
class Ground:
    """Measures between positions anywhere on Earth, before a working CRS can be chosen.

    `unit` is the metres in one unit of a projected CRS.
    """

    in_degrees: bool = False
    unit: float = 1.0

    @classmethod
    def of(cls, xy: np.ndarray, crs: str, projector: Projector) -> Ground:
        kind = projector.unit(crs)
        if kind != "other":
            return cls(kind == "degree")
        middle = np.median(xy[:: len(xy) // SAMPLE_SIZE + 1], axis=0)
        ends = cls(True).points(projector.transform(middle + np.eye(2, k=-1), crs, WGS84))
        unit = float(distances(ends[:1], ends[1:])[0])
        return cls(False, unit if unit > 0 else 1.0)

    def points(self, xy: np.ndarray) -> np.ndarray:
        """Points whose `distances` are metres. Degrees become three axes through the Earth."""
        if not self.in_degrees:
            return np.multiply(xy, self.unit, order="F")
        longitude, latitude = np.radians(xy.T, order="C")
        ring = np.cos(latitude)
        axes = [ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)]
        return (np.array(axes) * EQUATORIAL_RADIUS).T


def distances(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """From each of the `first` points to its `second`, in any number of dimensions."""
    apart = first - second
    return np.sqrt(np.einsum("ij,ij->i", apart, apart))


def unknown_crs(crs: str) -> InputError:
    return InputError(
        tr(
            "'{crs}' is not a known coordinate reference system. Give a code such as EPSG:32633."
        ).format(crs=crs)
    )


def reproject(
    xy: np.ndarray, source: str, target: str, projector: Projector, progress: Progress = SILENT
) -> np.ndarray:
    """The points in `target`. Those that have no place in it are not finite."""
    if source == target:
        return xy
    moved = np.empty(xy.shape)
    for rows in progress.batches(len(xy), BLOCK):
        moved[rows] = projector.transform(xy[rows], source, target)
    return moved


def working_crs(xy: np.ndarray, crs: str, projector: Projector, progress: Progress = SILENT) -> str:
    """`crs` itself if it is metric and true to scale at `xy`, else a local CRS that is."""
    sample = xy[:: max(1, len(xy) // SAMPLE_SIZE)]
    degrees = reproject(sample, crs, WGS84, projector)
    degrees = degrees[np.isfinite(degrees).all(axis=1)]
    is_metric = projector.unit(crs) == "metre"
    if not len(degrees):
        if is_metric and np.abs(np.median(sample, axis=0)).max() < 1e6:
            return crs  # A site grid, which is not tied to the Earth.
        raise InputError(
            tr(
                "The coordinates, such as {x:.10g}, {y:.10g}, are nowhere on Earth in {crs}. "
                "Check the layer's CRS, or TRACK_CRS for a table."
            ).format(x=xy[0, 0], y=xy[0, 1], crs=crs_label(crs))
        )
    errors = {}
    for candidate in ([crs] if is_metric else []) + list(_local_systems(degrees)):
        errors[candidate] = scale_error(degrees, candidate, projector)
        if errors[candidate] < SCALE_TOLERANCE:
            return candidate
    best = min(errors, key=errors.__getitem__)
    progress.warn(
        tr(
            "The data is spread so widely that no map is true to scale everywhere: lengths are "
            "off by up to {error:.1%}. For exact lengths, study each region on its own."
        ).format(error=errors[best])
    )
    return best


def crs_label(crs: str) -> str:
    """A CRS short enough for the log: WKT is cut to its name or, if it has none, its method.

    >>> crs_label('PROJCRS["unknown",CONVERSION["unknown",METHOD["Oblique Stereographic"]]]')
    'a custom CRS (Oblique Stereographic)'
    """
    name = crs.split('"')[1] if '"' in crs else crs
    if name.lower() not in ("unknown", "unnamed", "") or not crs:
        return name
    method = re.search(r'(?:METHOD|PROJECTION)\["([^"]*)', crs)
    return tr("a custom CRS") + (f" ({method[1].replace('_', ' ')})" if method else "")


def scale_error(degrees: np.ndarray, crs: str, projector: Projector) -> float:
    """The largest relative error of a short length, in any direction, at all points but strays."""
    nudge = 1e-4
    here = np.column_stack([degrees[:, 0], np.clip(degrees[:, 1], -89.99, 89.99)])
    probes = np.concatenate([here, here + np.array([nudge, 0]), here + np.array([0, nudge])])
    origin, east, north = np.split(projector.transform(probes, WGS84, crs), 3)
    latitude = np.radians(here[:, 1:])
    bulge = 1 - ECCENTRICITY_SQUARED * np.sin(latitude) ** 2
    arc = np.radians(nudge) * EQUATORIAL_RADIUS / np.sqrt(bulge)
    with np.errstate(invalid="ignore"):
        along_parallel = (east - origin) / (arc * np.cos(latitude))
        along_meridian = (north - origin) / (arc * (1 - ECCENTRICITY_SQUARED) / bulge)
    jacobian = np.stack([along_parallel, along_meridian], axis=1)
    jacobian[~np.isfinite(jacobian)] = 1e6
    errors = np.abs(np.linalg.svd(jacobian, compute_uv=False) - 1).max(axis=1)
    return float(np.sort(errors)[-1 - _strays(len(errors))])


def _strays(count: int) -> int:
    return max(int(STRAY_SHARE * count), 1) if count >= 5 else 0


def _local_systems(degrees: np.ndarray) -> Iterator[str]:
    """Conformal systems for the data, the most familiar first: UTM, a disc, then a long strip."""
    longitude, latitude = np.radians(degrees).T
    points = np.column_stack(
        [np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude)]
    )
    points = np.column_stack([points, np.sin(latitude)])
    nearest_first = np.argsort(-points @ np.median(points, axis=0), kind="stable")
    points = points[nearest_first[: len(points) - _strays(len(points))]]

    east, north = _degrees(points.mean(axis=0))
    if -80 <= north <= 84:
        yield f"EPSG:{(32601 if north >= 0 else 32701) + int((east + 180) // 6) % 60}"

    one_end = points[-1]
    other_end = points[np.argmin(points @ one_end)]
    middle = one_end + other_end
    east, north = _degrees(middle)
    rest = "+x_0=0 +y_0=0 +datum=WGS84 +units=m +no_defs"
    yield f"+proj=sterea +lat_0={north:.2f} +lon_0={east:.2f} +k=1 {rest}"

    eastward = np.cross([0, 0, 1], middle)
    northward = np.cross(middle, eastward) / max(float(np.linalg.norm(middle)), 1e-12)
    axis = other_end - one_end
    azimuth = (np.degrees(np.arctan2(axis @ eastward, axis @ northward)) + 90) % 180 - 90
    azimuth = np.copysign(np.clip(abs(azimuth), 0.1, 89.9), azimuth)  # PROJ refuses 0 and 90.
    yield (
        f"+proj=omerc +lat_0={north:.2f} +lonc={east:.2f} "
        f"+alpha={azimuth:.2f} +gamma={azimuth:.2f} +k=1 {rest}"
    )


def _degrees(direction: np.ndarray) -> tuple[float, float]:
    x, y, z = direction
    return float(np.degrees(np.arctan2(y, x))), float(np.degrees(np.arctan2(z, np.hypot(x, y))))
