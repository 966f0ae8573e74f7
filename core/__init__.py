"""The science and the file readers. Nothing here imports QGIS or Qt.

`find_barriers` and `to_geodataframe` load on first use, so that the plugin can start, and explain
itself, where scipy or pandas is missing.
"""

from __future__ import annotations

import importlib
from typing import Any

from .messages import InputError

__all__ = ["InputError", "find_barriers", "to_geodataframe"]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(".api", __name__), name)
