"""What messages call the settings: their labels on the desktop, and their names in a script."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
)

from ...core.messages import tr


class Labels:
    """`of` has the label of each setting, such as TRACK_CRS, and of each choice, such as RULES=1.

    It is empty where no one sees a dialog, as under qgis_process.
    """

    def __init__(self, algorithm: QgsProcessingAlgorithm, feedback: QgsProcessingFeedback) -> None:
        in_dialog = "Dialog" in feedback.metaObject().className()
        self.of: dict[str, str] = {}
        self._advanced: list[str] = []
        if not in_dialog and QgsApplication.platform() != "desktop":
            return
        # Any tool that reads tracks may send the user to a setting of Import tracks.
        importer = QgsApplication.processingRegistry().algorithmById("trackbarriers:importtracks")
        for owner in filter(None, (importer, algorithm)):
            for parameter in owner.parameterDefinitions():
                self.of.update(_labels(parameter, in_dialog))
        for parameter in algorithm.parameterDefinitions():
            if parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced:
                self._advanced.append(_label(parameter))

    def with_directions(self, message: str) -> str:
        """The message, and where to find those of its settings that the dialog folds away."""
        hidden = [label for label in self._advanced if label in message]
        if not hidden:
            return message
        note = tr("Under Advanced parameters: {labels}.").format(labels=", ".join(hidden))
        return f"{message} {note}"


def _labels(parameter: QgsProcessingParameterDefinition, in_dialog: bool) -> Mapping[str, str]:
    """Outside a tool's own dialog, as in the Python console, the name may be needed too."""
    name, label = parameter.name(), _label(parameter)
    labels = {name: label}
    if isinstance(parameter, QgsProcessingParameterEnum):
        for number, choice in enumerate(parameter.options()):
            labels[f"{name}={number}"] = f"{label} = “{choice}”"
    return labels if in_dialog else {key: f"{text} [{key}]" for key, text in labels.items()}


def _label(parameter: QgsProcessingParameterDefinition) -> str:
    """Without any remark in brackets, such as "(blank: degrees)"."""
    return f"“{parameter.description().partition(' (')[0]}”"
