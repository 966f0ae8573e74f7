"""Simulate tracks, in Python."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..messages import tr
from ..progress import Progress
from ..simulation import fix_points
from ..simulation.layers import simulate_layers
from .parts.call import calling
from .parts.frames import to_geodataframe
from .parts.inputs import read_barriers, read_shapes
from .parts.signatures import Layer, documented

if TYPE_CHECKING:
    from geopandas import GeoDataFrame


@documented
def simulate(
    domain: Layer,
    barriers: Layer | None = None,
    *,
    rate_lr_field: str = "",
    rate_rl_field: str = "",
    rate: float = 0.0,
    animals: int = 20,
    fixes: int = 2000,
    step_scale: float | None = None,
    seed: int = 1,
    interval: float = 2.0,
    gps_error: float = 0.0,
    missed: float = 0.0,
    activity: float = 0.0,
    progress: Progress | bool | None = None,
) -> GeoDataFrame:
    """The fixes of animals that wander at random in some polygons, and turn back at barriers.

    It gives points with the fields `animal` and `time`, in a metric CRS.

    rate_lr_field  the field with each barrier's permeability per km from left to right, and
    rate_rl_field  back. One serves both. By default `perm_lr` and `perm_rl`, or `perm`
    rate           the permeability where no field gives one. 0 is a wall, and 2 resists as much as
                   500 m of open ground
    fixes          scheduled fixes for each of the `animals`
    step_scale     how far animals move from fix to fix: the standard deviation of a step along one
                   axis, in metres. By default 4% of the square root of the area
    seed           the same seed gives the same tracks
    interval       hours between fixes. It only sets the clock, so for the same animal on a slower
                   collar, double `step_scale` for four times the hours
    gps_error      the standard deviation of a fix along one axis, in metres; 10 is usual
    missed         the share of fixes lost at random
    activity       0 gives steps of one scale, and 0.5 to 1 the mix of short and long of real ones

    >>> import geopandas, shapely.geometry, trackbarriers as tb
    >>> square = shapely.geometry.box(500_000, 6_000_000, 505_000, 6_005_000)
    >>> area = geopandas.GeoDataFrame(geometry=[square], crs=32633)
    >>> fixes = tb.simulate(area, animals=3, fixes=100, step_scale=200)
    >>> len(fixes), bool(fixes.within(square).all())
    (300, True)
    """
    with calling(tr("Simulate tracks"), progress) as call:
        area, lines = read_shapes(domain, "DOMAIN", "", call.progress.still(), ["polygon"]), None
        if barriers is not None:
            lines = read_barriers(barriers, area.crs, call.progress.still(), overlaps="within rows")
        tracks = simulate_layers(
            area,
            lines,
            rate_lr_field=rate_lr_field,
            rate_rl_field=rate_rl_field,
            rate=rate,
            animals=animals,
            fixes=fixes,
            step_scale=step_scale,
            seed=seed,
            interval=interval,
            gps_error=gps_error,
            missed=missed,
            activity=activity,
            progress=call.progress,
        )
    return to_geodataframe(fix_points(tracks), tracks.crs)
