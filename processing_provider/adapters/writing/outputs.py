"""The outputs of one run: queued while it works, then written all together or not at all."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsWkbTypes,
)

from ....core.progress import Progress
from ....core.results import Raster
from ..styling.style_files import read_style
from ..styling.styles import style_output
from . import geopackage
from .destinations import Destination, find_destinations
from .formats import write_vector_file
from .in_use import refresh_loaded
from .raster import write_raster
from .sinks import fill_sink, qgis_fields, temporary_layer
from .staging import Staging, explained
from .table import Table


class Output(NamedTuple):
    """A layer, or a function that writes a file to the path it is given."""

    content: Table | Raster | Callable[[str], object]
    crs: QgsCoordinateReferenceSystem | None = None
    style: str = ""


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self.destinations = find_destinations(algorithm, parameters, context)
        self._queue: dict[str, Output] = {}

    def queue(self, name: str, output: Output) -> None:
        self._queue[name] = output

    def loading_into(self) -> QgsProject | None:
        """The project that will show an output, if any will."""
        values = (self._parameters[name] for name in self.destinations)
        wrapped = (v for v in values if isinstance(v, QgsProcessingOutputLayerDefinition))
        return next(filter(None, (value.destinationProject for value in wrapped)), None)

    def commit(self, progress: Progress) -> dict[str, str]:
        """Write everything, and give each output's value for the results."""
        results = {}
        # A rename can be undone and a commit cannot, so `pending` closes after the renames.
        with Staging() as staging, ExitStack() as pending:
            open_files: dict[Path, Any] = {}
            for index, (name, (content, crs, style)) in enumerate(self._queue.items()):
                part = progress.part(index / len(self._queue), (index + 1) / len(self._queue))
                path, layer = self.destinations[name].path, self.destinations[name].layer
                if path is None:
                    results[name] = pending.enter_context(self._sink(name, content, crs, part))
                    continue
                with explained(path):
                    if isinstance(content, Raster):
                        label = read_style(style).label if style else ""
                        label = label or self.destinations[name].label
                        write_raster(staging.path_for(path), content, crs, label, part)
                    elif not isinstance(content, Table):
                        content(str(staging.path_for(path)))
                    elif not layer:
                        write_vector_file(staging.path_for(path), path.stem, content, crs, part)
                    elif path in open_files or geopackage.is_geopackage(path):
                        if path not in open_files:
                            pending.enter_context(explained(path))
                            open_files[path] = pending.enter_context(geopackage.transaction(path))
                        geopackage.write_layer(open_files[path], layer, content, crs, part)
                    else:
                        geopackage.write_staged(staging.path_for(path), layer, content, crs, part)
            progress(1)
            staging.put_in_place()

        for name, output in self._queue.items():
            destination = self.destinations[name]
            address = results.setdefault(name, _address(destination))
            if destination.is_raster or not callable(output.content):
                self._load_on_completion(name, address, destination.is_raster)
                place = f"{self._algorithm.name()}/{name}"
                style_output(self._context, address, output.style, place)
            if destination.path and destination.layer:
                geopackage.leave_as_one_file(destination.path)
            if destination.path:
                refresh_loaded(destination.path, destination.layer, self._context.project())
        return results

    @contextmanager
    def _sink(
        self, name: str, table: Any, crs: QgsCoordinateReferenceSystem, progress: Progress
    ) -> Iterator[str]:
        """Write a table that goes to no file. A temporary layer is dropped if the block fails."""
        destination = self.destinations[name]
        store = self._context.temporaryLayerStore()
        to_load = self._context.layersToLoadOnCompletion()
        address = ""
        try:
            if destination.text.startswith("memory:"):
                layer = temporary_layer(name, table, crs, progress)
                layer.setName(destination.text[len("memory:") :] or destination.label)
                address = store.addMapLayer(layer).id()
            else:
                geometry = QgsWkbTypes.parseType(table.geometry)
                sink, address = self._algorithm.parameterAsSink(
                    self._parameters, name, self._context, qgis_fields(table.columns), geometry, crs
                )
                fill_sink(sink, table, progress)
                del sink
            yield address
        except BaseException:
            self._context.setLayersToLoadOnCompletion(to_load)
            store.removeMapLayer(address)
            raise

    def _load_on_completion(self, name: str, address: str, is_raster: bool) -> None:
        value = self._parameters[name]
        if (
            isinstance(value, QgsProcessingOutputLayerDefinition)
            and value.destinationProject is not None
            and not self._context.willLoadLayerOnCompletion(address)
        ):
            hints = QgsProcessingUtils.LayerHint
            details = QgsProcessingContext.LayerDetails(
                value.destinationName or self.destinations[name].label,
                value.destinationProject,
                name,
                hints.Raster if is_raster else hints.Vector,
            )
            self._context.addLayerToLoadOnCompletion(address, details)


def _address(destination: Destination) -> str:
    """What opens a written file: its path, and its layer where the path alone would not do."""
    path, layer = destination.path, destination.layer
    if path and layer and (destination.named or geopackage.layer_names(path) != [layer]):
        return f"{destination.text}|layername={layer}"
    return destination.text
