"""One run of an algorithm: its settings, its progress and its outputs."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...core.progress import Progress
from ...core.results import Lines, Points, Raster
from .outputs import write_features, write_raster
from .table import Copied, Table


class Job:
    """Outputs are only queued during the run; `commit` writes them once it has succeeded."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self.progress = Progress(self._update, self._log)
        self.results: dict[str, Any] = {}
        self._writers: dict[str, Callable[[], str]] = {}

    def given(self, name: str) -> bool:
        """Whether the user filled in a parameter, or asked for an optional output."""
        return self.parameters.get(name) not in (None, "")

    def number(self, name: str) -> float | None:
        """A number, or None when it was left blank and has no default."""
        if not self.given(name):
            return self.algorithm.parameterDefinition(name).defaultValue()
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def write(
        self,
        name: str,
        result: Points | Lines | Raster,
        crs: str,
        style: str = "",
        *,
        copied: Copied | None = None,
        owners: np.ndarray | None = None,
    ) -> None:
        """Queue a layer for the output `name`. `style` names a file in resources/styles."""
        system = QgsCoordinateReferenceSystem(crs)
        if not system.isValid():
            system = QgsCoordinateReferenceSystem.fromProj(crs)
        if isinstance(result, Raster):
            self._writers[name] = lambda: write_raster(self, name, result, system)
        else:
            table = Table(result, copied, owners)
            self._writers[name] = lambda: write_features(self, name, table, system)

    def write_file(self, name: str, write: Callable[[str], None]) -> None:
        """Queue a file for the output `name`. `write` is given the path to write to."""

        def writer() -> str:
            path = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
            write(path)
            return path

        self._writers[name] = writer

    def commit(self) -> dict[str, Any]:
        for name, writer in self._writers.items():
            if self.given(name):
                self.results[name] = writer()
        return self.results

    def _update(self, fraction: float) -> bool:
        self.feedback.setProgress(100 * fraction)
        return self.feedback.isCanceled()

    def _log(self, text: str, is_warning: bool) -> None:
        (self.feedback.pushWarning if is_warning else self.feedback.pushInfo)(text)
