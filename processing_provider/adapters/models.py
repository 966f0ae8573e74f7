"""The models in resources/models, as the toolbox offers them."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingParameterEnum

from ...core.messages import tr
from .resources import RESOURCES
from .suggestions import suggest_layers


def model_files() -> list[Path]:
    return sorted((RESOURCES / "models").glob("*.model3"))


def read_model(path: Path) -> QgsProcessingModelAlgorithm:
    """A model with no file of its own, so that saving it never writes into the plugin."""
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(path))
    return model


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model whose id is its file name, whatever the language of its dialog."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        self.fromFile(str(path))
        for parameter in self.parameterDefinitions():
            parameter.setDescription(tr(parameter.description()))
            parameter.setHelp(tr(parameter.help()))
            if isinstance(parameter, QgsProcessingParameterEnum):
                parameter.setOptions([tr(option) for option in parameter.options()])

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self.path)

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        suggest_layers(self)

    def name(self) -> str:
        return self.path.stem

    def displayName(self) -> str:
        return tr(super().displayName())

    def group(self) -> str:
        return tr("Ready-made models")

    def groupId(self) -> str:
        return "models"

    def shortHelpString(self) -> str:
        return tr(self.helpContent()["ALG_DESC"])
