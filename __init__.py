"""Track Barriers: find the barriers that shape animal movement in GPS tracks.

In QGIS it is a plugin. In Python, `import trackbarriers as tb` gives one function for each tool,
such as `tb.find_barriers(fixes)`. They load on first use, so that the plugin can start, and explain
itself, where scipy or pandas is missing.
"""

from __future__ import annotations

import importlib
import sys
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .core.api import (
        barrier_change,
        classify_encounters,
        compare,
        crossing_places,
        example_study,
        explain_barriers,
        find_barriers,
        high_frequency,
        import_tracks,
        kernel_discontinuity,
        measure_permeability,
        plan_study,
        refine_barriers,
        resistance_raster,
        simulate,
        work_plan,
    )
    from .core.messages import InputError

__all__ = [
    "InputError",
    "barrier_change",
    "classify_encounters",
    "compare",
    "crossing_places",
    "example_study",
    "explain_barriers",
    "find_barriers",
    "high_frequency",
    "import_tracks",
    "kernel_discontinuity",
    "measure_permeability",
    "plan_study",
    "refine_barriers",
    "resistance_raster",
    "simulate",
    "work_plan",
]

# When QGIS unloads or upgrades a plugin, it forgets only the modules that an import statement
# named. The rest would be mixed with the new ones.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]


def classFactory(iface: Any) -> Any:
    """Build the plugin. QGIS is imported only here, so `trackbarriers.core` works without it."""
    from .plugin import Plugin

    return Plugin(iface)


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    home = ".core.messages" if name == "InputError" else ".core.api"
    return getattr(importlib.import_module(home, __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
