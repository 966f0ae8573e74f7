"""The tool Simulate tracks: from layers of a study area and its barriers to tracks."""

from __future__ import annotations

from typing import Any

from ..geometry.polygons import dissolve
from ..geometry.shapes import Shapes
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from ..tracks import Tracks
from .landscape import Barrier
from .rates import feature_rates
from .study import simulate


def simulate_layers(
    domain: Shapes,
    barriers: Shapes | None,
    *,
    rate_lr_field: str = "",
    rate_rl_field: str = "",
    rate: float = 0.0,
    interval: float = 2.0,
    progress: Progress = SILENT,
    **settings: Any,
) -> Tracks:
    """`interval` is in hours, `rate` per km, and the other `settings` are those of `simulate`."""
    if domain.paths and domain.kind != "polygon":
        raise InputError(tr("The study area (DOMAIN) must be a layer of polygons."))
    lines = []
    if barriers is not None:
        usual = (
            names for names in (["perm_lr", "perm_rl"], ["perm"]) if all(map(barriers.has, names))
        )
        names = [name for name in (rate_lr_field, rate_rl_field) if name] or next(usual, [])
        columns = [(name, barriers.column(name)) for name in names]
        rates = feature_rates(columns, barriers.count, rate, progress)[barriers.feature]
        lines = [Barrier(path, *both) for path, both in zip(barriers.paths, rates)]
    rings = dissolve(domain.paths, domain.hole)
    return simulate(
        rings, lines, interval=3600 * interval, crs=domain.crs, progress=progress, **settings
    )
