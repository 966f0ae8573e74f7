"""Track Barriers: find the barriers that shape animal movement in GPS tracks."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Build the plugin. QGIS is imported only here, so `trackbarriers.core` works without it."""
    from .plugin import Plugin

    return Plugin(iface)
