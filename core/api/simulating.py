"""Simulate tracks, in Python."""

from __future__ import annotations

from typing import Any

from ..messages import tr
from ..progress import Progress
from ..simulation import fix_points
from ..simulation.layers import simulate_layers
from .parts.call import calling
from .parts.frames import to_geodataframe
from .parts.inputs import read_barriers, read_shapes


def simulate(
    domain: Any,
    barriers: Any = None,
    *,
    animals: int = 20,
    fixes: int = 2000,
    seed: int = 1,
    progress: Progress | bool | None = None,
    **settings: Any,
) -> Any:
    """A GeoDataFrame of animals that wander at random in some polygons, and turn back at barriers.

    The other `settings` are `step_scale`, `interval` (hours), `gps_error`, `missed`, `activity`,
    `rate` (per km), `rate_lr_field` and `rate_rl_field`.
    """
    with calling(tr("Simulate tracks"), progress) as call:
        area, lines = read_shapes(domain, "DOMAIN", "", call.progress.still(), ["polygon"]), None
        if barriers is not None:
            lines = read_barriers(barriers, area.crs, call.progress.still(), overlaps="within rows")
        settings.update(animals=animals, fixes=fixes, seed=seed)
        tracks = simulate_layers(area, lines, progress=call.progress, **settings)
    return to_geodataframe(fix_points(tracks), tracks.crs)
