"""The science and the file readers. Nothing here imports QGIS or Qt.

Its front door is `api`, whose functions stand at the top of the package. `find_barriers` and
`to_geodataframe` can be imported from here too, and load on first use.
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
