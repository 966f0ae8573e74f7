"""Lists the algorithms in the toolbox."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from qgis.core import QgsProcessingProvider

from .base import Algorithm


def algorithm_classes() -> list[type[Algorithm]]:
    """Every algorithm defined in this folder, so that adding one takes one new file."""
    classes = []
    for found in pkgutil.iter_modules([str(Path(__file__).parent)]):
        module = importlib.import_module(f"{__package__}.{found.name}")
        for value in vars(module).values():
            if isinstance(value, type) and value.__module__ == module.__name__:
                if issubclass(value, Algorithm) and value.ID:
                    classes.append(value)
    return classes


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "trackbarriers"

    def name(self) -> str:
        return "Track Barriers"

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
