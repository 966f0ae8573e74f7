"""A small study with a known answer, to try the functions on."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from ..runtime.packages import require
from .simulating import simulate

if TYPE_CHECKING:
    from geopandas import GeoDataFrame


class Example(NamedTuple):
    """The fixes and the map of `example_study`."""

    fixes: GeoDataFrame
    roads: GeoDataFrame


def example_study() -> Example:
    """Ten simulated animals for 50 days in a pen of 4 by 3 km, which a road cuts in two.

    The road's true permeability, in its field `perm`, is 0.5 per km. The pen's wall is on no map.

    >>> import trackbarriers as tb
    >>> fixes, roads = tb.example_study()
    >>> len(fixes), list(roads["name"])
    (6000, ['road'])
    """
    require("geopandas")
    import geopandas
    from shapely.geometry import LineString, box

    x, y, crs = 500_000, 6_600_000, "EPSG:32633"
    pen = geopandas.GeoDataFrame(geometry=[box(x, y, x + 4000, y + 3000)], crs=crs)
    road = LineString([(x + 2000, y - 50), (x + 2000, y + 3050)])
    roads = geopandas.GeoDataFrame({"name": ["road"], "perm": [0.5]}, geometry=[road], crs=crs)
    fixes = simulate(pen, roads, animals=10, fixes=600, step_scale=200, progress=False)
    return Example(fixes, roads)
