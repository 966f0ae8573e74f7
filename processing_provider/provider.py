"""Lists the algorithms in the toolbox."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.messages import tr
from .adapters.models import ShippedModel, model_files
from .adapters.resources import ICON
from .base import Algorithm


def algorithm_classes() -> list[type[Algorithm]]:
    """Every algorithm defined in this folder, so that adding one takes one new file."""
    files = pkgutil.iter_modules([str(Path(__file__).parent)])
    modules = [importlib.import_module(f"{__package__}.{file.name}") for file in files]
    return [
        value
        for module in modules
        for value in vars(module).values()
        if isinstance(value, type) and value.__module__ == module.__name__
        if issubclass(value, Algorithm) and value.ID
    ]


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "trackbarriers"

    def name(self) -> str:
        return tr("Track Barriers")

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def register(self) -> None:
        QgsApplication.processingRegistry().addProvider(self)
        self.refreshAlgorithms()

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
        # A model looks its steps up in the registry, which lists a provider only after loading.
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            for path in model_files():
                self.addAlgorithm(ShippedModel(path))
