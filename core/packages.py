"""Checks for the packages that QGIS does not always bring."""

from __future__ import annotations

import importlib

from .messages import InputError, tr

REQUIRED = ("numpy", "scipy", "pandas", "shapely")


def require(*names: str) -> None:
    """Import packages, or say how to get the first one that is missing."""
    for name in names:
        try:
            importlib.import_module(name)
        except ImportError as error:
            package = name.split(".")[0]
            raise InputError(
                tr(
                    "Track Barriers needs the Python package {package}, which is not installed. "
                    "On Windows, run the OSGeo4W Setup and add python3-{package}. On Debian or "
                    "Ubuntu, run: sudo apt install python3-{package}. Elsewhere, run "
                    "'python3 -m pip install {package}' with the Python that QGIS uses. "
                    "Then restart QGIS."
                ).format(package=package)
            ) from error
