"""The base class of every algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)

from ..core.messages import Cancelled, InputError, labelled, tr
from ..core.runtime.packages import REQUIRED, require
from ..core.terms import first_uses
from .adapters.job import Job
from .adapters.labels import Labels
from .adapters.reading.geometry_input import LAYER_MODULES
from .adapters.styling.aliases import with_headings
from .adapters.styling.naming import number_repeated_names
from .adapters.suggestions import suggest_layers
from .adapters.threads import on_lasting_thread
from .groups import group_of


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets `ID` and `MODULES`, and writes its texts, `initAlgorithm` and `compute`.

    The toolbox must list it even where scipy or pandas is missing, so it imports the science
    inside `compute`. `MODULES` names those imports, relative to the plugin, so that they are first
    made on the main thread.
    """

    ID = ""
    MODULES: tuple[str, ...] = ()

    def __init_subclass__(cls) -> None:
        """Wherever the help quotes a field, as in 'n_obs', give its heading in the table too.

        A term of art gets a plain sentence before the paragraph, or the settings, that first use
        it.
        """
        super().__init_subclass__()
        written = vars(cls).get("shortHelpString")
        if written is not None:
            cls.shortHelpString = lambda self: with_headings(self._plainly(written(self)), self.ID)

    def _plainly(self, help_text: str) -> str:
        opening, *rest = help_text.split("\n")
        settings = " ".join(own.description() + own.help() for own in self.parameterDefinitions())
        # The first paragraph says what the tool is for, so its terms are explained just after it.
        first, *sentences, last = first_uses([opening, *rest, settings])
        paragraphs = (f"{plain} {text}".strip() for plain, text in zip(sentences, rest))
        return "\n".join(filter(None, [f"{opening} {first}".strip(), *paragraphs, last]))

    def name(self) -> str:
        return self.ID

    def group(self) -> str:
        return group_of(self.ID).name

    def groupId(self) -> str:
        return group_of(self.ID).id

    def createInstance(self) -> Algorithm:
        return type(self)()

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """QGIS asks for this just before it builds the usual dialog, from toolbox or menu."""
        suggest_layers(self)

    def add(self, parameter: QgsProcessingParameterDefinition, advanced: bool = False) -> None:
        parameter.setHelp(with_headings(parameter.help(), self.ID))
        self.addParameter(parameter)
        if advanced:
            self.tuck_away(parameter.name())

    def tuck_away(self, *names: str) -> None:
        """Move parameters under Advanced."""
        for parameter in map(self.parameterDefinition, names):
            flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
            parameter.setFlags(parameter.flags() | flag)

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
            plugin = __name__.rsplit(".", 2)[0]
            modules = (*LAYER_MODULES, *self.MODULES)
            require(*REQUIRED, *(f"{plugin}.{module}" for module in modules))
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        return True

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        number_repeated_names(context)
        return {}

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        labels = Labels(self, feedback)

        def work() -> dict[str, Any]:
            with labelled(labels.of):
                job = Job(self, parameters, context, feedback, labels.with_directions)
                self.compute(job)
                return job.commit()

        try:
            return on_lasting_thread(work, context)
        except InputError as error:
            raise QgsProcessingException(labels.with_directions(str(error))) from None
        except Cancelled:
            raise QgsProcessingException(tr("Cancelled. Nothing was written.")) from None
        except MemoryError:
            raise QgsProcessingException(
                tr(
                    "The computer ran out of memory. Close other programs, or run it on fewer "
                    "animals at a time. Nothing was written."
                )
            ) from None
