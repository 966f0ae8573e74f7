"""The base class of every algorithm."""

from __future__ import annotations

import importlib
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)

from ..core.messages import Cancelled, InputError, tr
from ..core.packages import REQUIRED, require
from .adapters.job import Job
from .groups import group_of


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets `ID` and `MODULES`, and writes its texts, `initAlgorithm` and `compute`.

    The toolbox must list it even where scipy or pandas is missing, so it imports the science
    inside `compute`. `MODULES` names those imports, relative to the plugin, so that they are first
    made on the main thread.
    """

    ID = ""
    MODULES: tuple[str, ...] = ()

    def name(self) -> str:
        return self.ID

    def group(self) -> str:
        return group_of(self.ID).name

    def groupId(self) -> str:
        return group_of(self.ID).id

    def createInstance(self) -> Algorithm:
        return type(self)()

    def add(self, parameter: QgsProcessingParameterDefinition, advanced: bool = False) -> None:
        if advanced:
            flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
            parameter.setFlags(parameter.flags() | flag)
        self.addParameter(parameter)

    def compute(self, job: Job) -> None:
        """Read the inputs from `job`, compute, and hand it the outputs."""
        raise NotImplementedError

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        try:
            require(*REQUIRED)
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        for module in self.MODULES:
            importlib.import_module(f"..{module}", __package__)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        try:
            job = Job(self, parameters, context, feedback)
            self.compute(job)
            return job.commit()
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        except Cancelled:
            raise QgsProcessingException(tr("Cancelled. Nothing was written.")) from None
        except MemoryError:
            raise QgsProcessingException(
                tr(
                    "The computer ran out of memory. Close other programs, or run it on fewer "
                    "animals at a time. Nothing was written."
                )
            ) from None
