"""Track Barriers: find the barriers that shape animal movement in GPS tracks."""

from __future__ import annotations

import sys
from typing import Any

# When QGIS unloads or upgrades a plugin, it forgets only the modules that an import statement
# named. The rest would be mixed with the new ones.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]


def classFactory(iface: Any) -> Any:
    """Build the plugin. QGIS is imported only here, so `trackbarriers.core` works without it."""
    from .plugin import Plugin

    return Plugin(iface)
