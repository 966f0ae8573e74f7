"""The working CRS keeps lengths true wherever the animals are, in QGIS and outside it."""

import numpy as np
import pyproj
import pytest

from trackbarriers.core.geometry.extents import working_extent
from trackbarriers.core.geometry.projection import WGS84, Pyproj, reproject, working_crs
from trackbarriers.core.messages import InputError
from trackbarriers.core.progress import Progress

GEOD = pyproj.Geod(ellps="WGS84")


@pytest.fixture(params=["pyproj", "qgis"])
def projector(request, qgis_app):
    from qgis.core import QgsCoordinateTransformContext

    from trackbarriers.processing_provider.adapters.projector import QgisProjector

    return Pyproj() if request.param == "pyproj" else QgisProjector(QgsCoordinateTransformContext())


def herd(lon, lat, radius=10e3, fixes=500):
    random = np.random.default_rng(0)
    bearing, distance = random.uniform(0, 360, fixes), random.uniform(0, radius, fixes)
    return np.column_stack(GEOD.fwd([lon] * fixes, [lat] * fixes, bearing, distance)[:2])


def length_error(degrees, crs, projector):
    """The worst relative error of steps of 500 m, against their length on the ellipsoid."""
    bearing = np.linspace(0, 3600, len(degrees))
    ends = np.column_stack(GEOD.fwd(*degrees.T, bearing, np.full(len(degrees), 500.0))[:2])
    steps = reproject(ends, WGS84, crs, projector) - reproject(degrees, WGS84, crs, projector)
    return np.abs(np.hypot(*steps.T) / 500 - 1).max()


STUDIES = {
    "Svalbard": [herd(16, 78.2, 150e3)],
    "the 180th meridian": [herd(180, 71.2)],
    "Fiji": [herd(-179.99, -16.8)],
    "the equator": [herd(36, 0)],
    "the North Pole": [herd(0, 90, 300e3)],
    "Antarctica": [herd(166, -82)],
    "two herds 2,000 km apart, east to west": [herd(5, 60), herd(41, 60)],
    "two herds 2,000 km apart, north to south": [herd(25, -5), herd(25, -23)],
    "a small second herd": [herd(5, 45, fixes=20_000), herd(31, 49, fixes=200)],
    "two continents": [herd(-110, 43), herd(31, -24)],
    "a migration": [herd(lon, 50 + lon / 3, fixes=30) for lon in range(20)],
}


@pytest.mark.parametrize("name", STUDIES)
def test_lengths_are_true(projector, name):
    degrees = np.concatenate(STUDIES[name])
    assert length_error(degrees, working_crs(degrees, WGS84, projector), projector) < 0.005


@pytest.mark.parametrize(
    "crs, centre, expected",
    [
        ("EPSG:25833", (8, 59), "EPSG:25833"),
        ("EPSG:27700", (-2, 54), "EPSG:27700"),
        ("EPSG:3857", (16, 78), "EPSG:32633"),
        ("EPSG:3857", (36.5, 1), "EPSG:32637"),
        ("EPSG:2263", (-73.9, 40.8), "EPSG:32618"),
        ("EPSG:32633", (-8, 40), "EPSG:32629"),
        ("EPSG:4258", (10, 60), "EPSG:32632"),
    ],
)
def test_a_crs_is_kept_only_if_it_is_in_true_metres(projector, crs, centre, expected):
    xy = reproject(herd(*centre), WGS84, crs, projector)
    assert working_crs(xy, crs, projector) == expected


@pytest.mark.parametrize("stray", [(-100, 40), (-149, 24), (121, 0), (0, 90)])
@pytest.mark.parametrize("fixes", [20, 20_000])
def test_a_stray_fix_has_no_say(projector, stray, fixes):
    degrees = np.vstack([stray, herd(31.7, -24.5, fixes=fixes)])
    assert working_crs(degrees, WGS84, projector) == "EPSG:32736"
    assert np.isfinite(reproject(degrees, WGS84, "EPSG:32736", projector)[1:]).all()


def test_a_study_too_wide_for_any_map_is_warned_of(projector):
    degrees, log = np.vstack([herd(-110, 43), herd(31, -24), herd(100, 60)]), []
    working_crs(degrees, WGS84, projector, Progress(log=lambda *entry: log.append(entry)))
    assert "lengths are off" in log[0][0]


def test_an_unknown_crs_is_named(projector):
    with pytest.raises(InputError, match="EPSG:99999"):
        projector.unit("EPSG:99999")


@pytest.mark.parametrize(
    ("extent", "crs"),
    [
        ((-180, -90, 180, 90), "EPSG:4326"),
        ((-2e7, -2e7, 2e7, 2e7), "EPSG:3857"),
        ((100, 0, 101, 1), "EPSG:4326"),
        ((0, 0, 1e7, 1e7), "EPSG:32633"),
    ],
)
def test_an_extent_that_no_local_map_reaches_is_refused(extent, crs):
    with pytest.raises(InputError, match="EXTENT is too large, or too far"):
        working_extent(extent, crs, "EPSG:32633", Pyproj())


def test_an_extent_of_a_whole_country_is_taken():
    (west, south), (east, _) = working_extent((0, 0, 30, 70), "EPSG:4326", "EPSG:32633", Pyproj())
    assert (south, (west + east) / 2) == pytest.approx((0, 500_000), abs=1)
