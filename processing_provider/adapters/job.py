"""One run of an algorithm: its settings, its progress and its outputs."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...core.messages import InputError, tr
from ...core.progress import Progress
from ...core.results import Lines, Points, Raster
from .parameters import value_text
from .projector import crs_from_text
from .writing.backdrop import Backdrop
from .writing.outputs import Output, Outputs
from .writing.table import Copied, Table

# The share of the progress bar for the work. The rest is for writing.
_WORK = 0.85


class Job:
    """Outputs are only queued during the run; `commit` writes them once it has succeeded.

    An output that is a number or a text goes into `results`. `with_directions` adds to a warning
    where its settings are found. `fixes_used` says in a few words what narrowed the tracks, and
    becomes a field of the lines, so that a map made later can say it too.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        with_directions: Callable[[str], str] = str,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self._with_directions = with_directions
        self._overall = Progress(self._update, self._log)
        self.progress = self._overall.part(0, _WORK)
        self.results: dict[str, Any] = {}
        self.fixes_used = ""
        self._outputs = Outputs(algorithm, parameters, context)
        self._backdrop: Backdrop | None = None

    def given(self, name: str) -> bool:
        """Whether the user filled in a parameter, or asked for an optional output."""
        return bool(value_text(self.parameters.get(name), self.context))

    def number(self, name: str) -> float | None:
        """A number, or None when it was left blank and has no default."""
        definition = self.algorithm.parameterDefinition(name)
        if not self.given(name):
            return definition.defaultValue()
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        # QGIS checks neither NaN nor the value of an expression.
        if not (math.isfinite(value) and definition.minimum() <= value <= definition.maximum()):
            raise InputError(
                tr("“{setting}” ({name}) cannot be {value:g}. Choose another value.").format(
                    setting=definition.description(), name=name, value=value
                )
            )
        return value

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def path(self, name: str) -> str:
        """Where an output that was asked for will be saved. Only `commit` may write there."""
        return self._outputs.destinations[name].text

    def existing(self, name: str) -> str:
        """What opens the file or layer that an output will replace, or "" if there is no file."""
        place = self._outputs.destinations.get(name)
        if place is None or place.path is None or not place.path.is_file():
            return ""
        return f"{place.path}|layername={place.layer}" if place.layer else str(place.path)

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
        if self.given(name):
            if self.fixes_used and isinstance(result, Lines) and result.fields:
                rows = len(next(iter(result.fields.values())))
                used = np.full(rows, self.fixes_used, object)
                result = replace(result, fields={**result.fields, "fixes_used": used})
            content = result if isinstance(result, Raster) else Table(result, copied, owners)
            self._outputs.queue(name, Output(content, crs_from_text(crs), style))

    def write_table(self, name: str, fields: dict[str, np.ndarray]) -> None:
        """Queue rows that have no geometry for the output `name`."""
        if self.given(name):
            self._outputs.queue(name, Output(Table.without_geometry(fields), crs_from_text("")))

    def write_file(self, name: str, write: Callable[[str], object], style: str = "") -> None:
        """Queue a file for the output `name`. `write` is given a passing name to write to.

        The file of a raster output is loaded like any layer, in `style`.
        """
        if self.given(name):
            self._outputs.queue(name, Output(write, style=style))

    def show_fixes(self, fixes: Callable[[], Points], crs: str) -> None:
        """Load the fixes of INPUT too, if results will be loaded into a map that lacks them."""
        project = self._outputs.loading_into()
        if project is not None:
            self._backdrop = Backdrop(self.context, project)
            source = value_text(self.parameters.get("INPUT"), self.context)
            if name := self._backdrop.unmapped_name(source):
                self._backdrop.make(name, fixes(), crs, self.progress.still())

    def commit(self) -> dict[str, Any]:
        written = self._outputs.commit(self._overall.part(_WORK, 1))
        if self._backdrop is not None:
            self._backdrop.load()
        return {**self.results, **written}

    def _update(self, fraction: float) -> bool:
        self.feedback.setProgress(100 * fraction)
        return self.feedback.isCanceled()

    def _log(self, text: str, is_warning: bool) -> None:
        if is_warning:
            self.feedback.pushWarning(self._with_directions(text))
        else:
            self.feedback.pushInfo(text)
