"""A whole session: real dialogs, whose Run buttons start background tasks."""

import time

import numpy as np
import pytest
from drawn_layers import drawn, made_permanent
from paddock import CORNER, FENCE, OUTLINE, STEP_SCALE, write_paddock
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QThreadPool
from qgis.PyQt.QtWidgets import QTextEdit

from trackbarriers.core.simulation import Barrier, simulate
from trackbarriers.processing_provider.adapters.styling.style_files import style_of

pytestmark = pytest.mark.usefixtures("provider", "qgis_new_project")

# No other test goes here, so that a background run is the first to build the CRS of this zone.
PLACE, ZONE = np.array([-69.0, -45.0]), "EPSG:32719"


def degrees(xy):
    return PLACE + (xy - CORNER) / [78_847, 111_132]


@pytest.fixture
def collars(tmp_path):
    tracks = simulate(
        [OUTLINE], [Barrier(FENCE, 1, 1)], animals=20, fixes=400, step_scale=STEP_SCALE
    )
    times = np.datetime_as_string(tracks.time.astype("datetime64[s]"))
    rows = zip(tracks.animal, times, *degrees(tracks.xy).round(7).T)
    lines = ["id,timestamp,longitude,latitude", *(",".join(map(str, row)) for row in rows)]
    (tmp_path / "collars.csv").write_text("\n".join(lines))
    return str(tmp_path / "collars.csv")


@pytest.fixture
def click_run(qgis_iface, monkeypatch):
    """Open a tool as the toolbox does, change some settings, run it, and give all its settings."""
    import processing

    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)

    def click_run(name, **settings):
        dialog, outcome = processing.createAlgorithmDialog(f"trackbarriers:{name}"), []
        dialog.setParameters(settings)
        chosen = dialog.createProcessingParameters()
        if name == "barriermap":
            assert chosen["BASEMAP"] == 0
        dialog.algorithmFinished.connect(lambda succeeded, _: outcome.append(succeeded))
        dialog.show()
        dialog.runButton().click()
        deadline = time.monotonic() + 300
        while not outcome or QgsApplication.taskManager().countActiveTasks():
            assert time.monotonic() < deadline
            QgsApplication.processEvents()
            time.sleep(0.01)
        assert outcome == [True], dialog.findChild(QTextEdit, "txtLog").toPlainText()
        sip.delete(dialog)
        # This ends the idle workers, as half a minute's wait would.
        for pool in (
            QThreadPool.globalInstance(),
            *QgsApplication.taskManager().findChildren(QThreadPool),
        ):
            pool.waitForDone()
        return chosen

    return click_run


def layers():
    return {
        node.name(): node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()
    }


def is_layer(value, *names):
    return any(value in (layers()[name].id(), layers()[name].source()) for name in names)


def state(layer):
    rows = len(list(layer.getFeatures())) if isinstance(layer, QgsVectorLayer) else layer.width()
    crs = layer.crs().toWkt() and layer.crs().authid()
    return rows, crs, style_of(layer), layer.renderer() and layer.renderer().type()


def test_from_a_collar_file_to_a_project_that_opens_again(click_run, collars, qgis_iface, tmp_path):
    project, coverage = QgsProject.instance(), str(tmp_path / "coverage.tif")
    click_run("findbarriers", INPUT=collars, COVERAGE=coverage)
    fixes = "Fixes of collars.csv"
    names = list(layers())
    assert names.index("Barrier lines") < names.index(fixes) < len(names) - 1
    assert state(layers()[fixes])[:3] == (8000, ZONE, "fixes")
    assert state(layers()["Barrier lines"])[1] == ZONE

    (west, south), (east, north) = degrees(FENCE)
    fence = drawn("LineString", [(f"LineString({west} {south}, {east} {north})",)], crs="EPSG:4326")
    fence.setName("fence")
    project.addMapLayer(made_permanent(fence, tmp_path / "fence.gpkg"))
    qgis_iface.setActiveLayer(layers()["Barrier lines"])
    chosen = click_run("permeability", SEGMENT_LENGTH=1000)
    assert is_layer(chosen["INPUT"], fixes) and is_layer(chosen["BARRIERS"], "fence")
    assert layers()["Permeability"].featureCount() == 3
    assert layers()["Crossings"].featureCount() > 20

    click_run("permeability", INPUT=collars, OUTPUT=str(tmp_path / "whole.gpkg"))
    assert len(project.mapLayersByName(fixes)) == 1
    click_run("permeability", SEGMENT_LENGTH=500, OUTPUT=str(tmp_path / "whole.gpkg"))
    showing = [layer for layer in project.mapLayers().values() if "whole.gpkg" in layer.source()]
    assert {layer.featureCount() for layer in showing} == {6}
    click_run("importtracks", FILE=collars)

    before = {key: state(layer) for key, layer in project.mapLayers().items()}
    for number, layer in enumerate(project.mapLayers().values()):
        if layer.providerType() == "memory":
            made_permanent(layer, tmp_path / f"kept {number}.gpkg")
    picture = tmp_path / "map.png"
    chosen = click_run("barriermap", BASEMAP=0, DPI=50, OUTPUT=str(picture))
    assert (
        chosen["LINES"]
        and is_layer(chosen["INPUT"], "Tracks", fixes)
        and picture.stat().st_size > 10_000
    )

    assert project.write(str(tmp_path / "study.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "study.qgz"))
    assert {key: state(layer) for key, layer in project.mapLayers().items()} == before
    for layer in project.mapLayers().values():
        if style_of(layer):
            assert type(layer)(layer.source()).crs().authid() == ZONE
    assert layers()["Permeability"].fields().field("n_obs").alias() == "Crossings seen"


def test_a_model_in_the_background_loads_the_fixes_once_and_keeps_its_crs(click_run, tmp_path):
    fixes = write_paddock(tmp_path, fixes=200).fixes
    click_run("kernel_then_refine", INPUT=fixes, TRACK_CRS="EPSG:32721")
    states = [state(layer) for layer in QgsProject.instance().mapLayers().values()]
    assert [style for _, _, style, _ in states].count("fixes") == 1
    assert {crs for _, crs, _, _ in states} == {"EPSG:32721"} and len(states) > 1
