"""Every algorithm with temporary outputs, as a step of a model, and in the batch dialog."""

import time
from pathlib import Path

import pytest
from drawn_layers import made_permanent
from paddock import write_paddock
from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt import sip

from trackbarriers.processing_provider.adapters.styling.aliases import field_aliases
from trackbarriers.processing_provider.adapters.styling.style_files import style_of
from trackbarriers.processing_provider.provider import algorithm_classes

pytestmark = pytest.mark.parametrize("name", [algorithm.ID for algorithm in algorithm_classes()])


@pytest.fixture(scope="module")
def inputs(tmp_path_factory, provider):
    """Settings for each algorithm. A new algorithm fails here until it is listed."""
    import processing

    fixes, area, fence = write_paddock(tmp_path_factory.mktemp("paddock"), fixes=150)
    tracks = {"INPUT": fixes, "TRACK_CRS": "EPSG:32633"}
    cells = {"CELL_SIZE": 200, "THRESHOLD": 300}
    ranked = str(Path(fixes).with_name("ranked.gpkg"))
    longer = {**tracks, "INPUT": write_paddock(tmp_path_factory.mktemp("longer")).fixes}
    ranking = {"BARRIERS": fence, "SEGMENT_LENGTH": 1000, "OUTPUT": ranked}
    processing.run("trackbarriers:encounters", {**longer, **ranking})
    return {
        "barrierchange": {**tracks, "BARRIERS": fence},
        "barriermap": {**tracks, "LINES": fence, "BASEMAP": 0, "DPI": 50},
        "compare": {"FOUND": fence, "REFERENCE": fence},
        "crossingplaces": {**tracks, "BARRIERS": fence},
        "encounters": {**tracks, "BARRIERS": fence},
        "explain": {"BARRIERS": fence, "KNOWN": [fence]},
        "findbarriers": tracks,
        "highfrequency": {**tracks, "CELL_SIZE": 300},
        "importtracks": {"FILE": fixes, "TRACK_CRS": "EPSG:32633"},
        "kerneldiscontinuity": {**tracks, "CELL_SIZE": 400, "THRESHOLD": 800},
        "permeability": {**tracks, "BARRIERS": fence},
        "planstudy": {**tracks, "COLLARS": "2", "MONTHS": "0.2", "HOURS": "2", "REPLICATES": 2},
        "refinebarriers": {**tracks, **cells, "BARRIERS": fence},
        "resistance": {"BARRIERS": fence, "PERM_FIELD": "fid"},
        "simulate": {"DOMAIN": area, "BARRIERS": fence, "FIXES": 20},
        "workplan": {"BARRIERS": ranked},
    }


def destinations(algorithm):
    return [definition.name() for definition in algorithm.destinationParameterDefinitions()]


def is_finished(output):
    if isinstance(output, QgsMapLayer):
        return output.isValid()
    if output.endswith(".tif"):
        return QgsRasterLayer(output).isValid()
    if output.endswith(".gpkg"):
        return QgsVectorLayer(output).isValid()
    return Path(output).stat().st_size > 1000


def test_temporary_outputs_load_named_and_styled(
    provider, inputs, qgis_new_project, tmp_path, name
):
    import processing

    algorithm = provider.algorithm(name)
    outputs = dict.fromkeys(destinations(algorithm), "TEMPORARY_OUTPUT")
    results = processing.runAndLoadResults(algorithm.id(), {**inputs[name], **outputs})
    assert set(results) == {output.name() for output in algorithm.outputDefinitions()}
    layers = {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}
    for definition in algorithm.destinationParameterDefinitions():
        if definition.type() == "fileDestination":
            assert is_finished(results[definition.name()])
        else:
            layer = layers[definition.description()]
            assert layer.isValid()
            assert style_of(layer) or not any(row.hasGeometry() for row in layer.getFeatures())
            if isinstance(layer, QgsVectorLayer):
                from_the_inputs = {"fid", "src_fid", "id", "timestamp", "x", "y"}
                aliases = field_aliases(f"{name}/{definition.name()}")
                assert set(layer.fields().names()) - from_the_inputs <= set(aliases)
            if layer.providerType() == "memory":
                rows = layer.featureCount()
                saved = made_permanent(layer, tmp_path / f"{definition.name()}.gpkg")
                assert (saved.featureCount(), saved.crs().isValid()) == (rows, saved.isSpatial())
            repeats_the_lines = (name, definition.name()) == ("findbarriers", "POINTS")
            node = QgsProject.instance().layerTreeRoot().findLayer(layer)
            assert node.isVisible() != repeats_the_lines


def test_as_a_step_of_a_saved_model(provider, inputs, tmp_path, name):
    import processing

    algorithm = provider.algorithm(name)
    model, step = QgsProcessingModelAlgorithm("m"), QgsProcessingModelChildAlgorithm(algorithm.id())
    step.setChildId("step")
    for definition in algorithm.parameterDefinitions():
        if not definition.isDestination():
            key = definition.name()
            model.addModelParameter(definition.clone(), QgsProcessingModelParameter(key))
            step.addParameterSources(key, [Source.fromModelParameter(key)])
    outputs = {key: QgsProcessingModelOutput(key) for key in destinations(algorithm)}
    for key, output in outputs.items():
        output.setChildId("step")
        output.setChildOutputName(key)
    step.setModelOutputs(outputs)
    model.addChildAlgorithm(step)
    assert model.toFile(str(tmp_path / "m.model3"))

    saved = QgsProcessingModelAlgorithm()
    assert saved.fromFile(str(tmp_path / "m.model3"))
    assert saved.validate() == (True, [])
    wanted = dict.fromkeys(destinations(saved), "TEMPORARY_OUTPUT")
    results = processing.run(saved, {**inputs[name], **wanted}, feedback=QgsProcessingFeedback())
    assert len(wanted) == len(outputs)
    assert all(is_finished(results[key]) for key in wanted)
    numbers = {output.name() for output in algorithm.outputDefinitions()} - set(outputs)
    assert numbers <= set(results["CHILD_RESULTS"]["step"])


def test_two_rows_in_the_batch_dialog(provider, inputs, qgis_new_project, tmp_path, name):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.tools.dataobjects import createContext

    dialog = BatchAlgorithmDialog(provider.algorithm(name).create())
    panel, context, files = dialog.mainWidget(), createContext(), []
    panel.addRow(2 - panel.batchRowCount())
    for row in range(2):
        for key, value in inputs[name].items():
            panel.wrappers[row][panel.parameter_to_column[key]].setParameterValue(value, context)
        # The first row asks for every output, and the second for the first output only.
        wanted = dialog.algorithm().destinationParameterDefinitions()[: 1 if row else None]
        for output in wanted:
            files.append(str(tmp_path / f"{output.name()}{row}.{output.defaultFileExtension()}"))
            column = panel.parameter_to_column[output.name()]
            panel.tblParameters.cellWidget(row + 1, column).setValue(files[-1])
    finished = []
    dialog.createSummaryTable = lambda results, errors: finished.extend([len(results), errors])
    # In QGIS 3.22 and 3.40, listing the results fails on any algorithm's HTML output.
    dialog.loadHTMLResults = dialog.loadHtmlResults = lambda *_: None
    dialog.show()  # A hidden dialog deletes itself while its last row is running.
    dialog.runAlgorithm()
    # Newer QGIS runs the rows in the background, and every version ends its task in the event loop.
    deadline = time.monotonic() + 120
    while not finished or QgsApplication.taskManager().countActiveTasks():
        assert time.monotonic() < deadline
        QgsApplication.processEvents()
        time.sleep(0.01)
    sip.delete(dialog)
    assert finished == [2, []]
    assert all(map(is_finished, files))
