import contextlib
import gc
import json
import subprocess
import sys

import pytest
from drawn_layers import drawn
from qgis.core import QgsProject, QgsRectangle, QgsSettings
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer, QUrl
from tile_server import TileServer

from trackbarriers.desktop import actions
from trackbarriers.desktop.manual import Manual
from trackbarriers.processing_provider.adapters.models import model_files
from trackbarriers.processing_provider.adapters.styling.style_files import style_of
from trackbarriers.processing_provider.adapters.styling.styles import apply_style
from trackbarriers.processing_provider.groups import groups
from trackbarriers.processing_provider.provider import algorithm_classes

ALGORITHMS = {algorithm.ID for algorithm in algorithm_classes()}
MODELS = {path.stem for path in model_files()}

# Loads the plugin as desktop QGIS does, twice, in a Python that cannot import some packages.
WITHOUT_PACKAGES = """
import json, os, sys
sys.modules.update(dict.fromkeys(sys.argv[2:]))
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtWidgets import QMainWindow, QToolBar
from qgis import utils

class Window(QMainWindow):
    mainWindow = lambda self: self
    pluginMenu = lambda self: self.plugins

application = QgsApplication([], True, sys.argv[1])
application.initQgis()
registry, window, seen = application.processingRegistry(), Window(), []
window.plugins = window.menuBar().addMenu("Plugins")
utils.iface, utils.available_plugins = window, ["trackbarriers"]
sys.excepthook = utils.showException = lambda *error, **_: sys.__excepthook__(*error[:3])
for _ in range(2):
    assert utils.loadPlugin("trackbarriers") and utils.startPlugin("trackbarriers")
    plugin = utils.plugins["trackbarriers"]
    logs = {}
    for algorithm in plugin.provider.algorithms():
        feedback = QgsProcessingFeedback()
        algorithm.create().prepare({}, QgsProcessingContext(), feedback)
        logs[algorithm.name()] = feedback.textLog()
    buttons = [action.text() for action in plugin.menu.toolbar.actions()]
    entries = [action.text() for action in plugin.menu.menu.actions()]
    assert utils.unloadPlugin("trackbarriers")
    application.sendPostedEvents(None, 52)  # deferred deletion
    left = [*registry.providers(), *window.plugins.actions(), *window.findChildren(QToolBar)]
    seen.append({"logs": logs, "buttons": buttons, "menu": entries, "left": len(left)})
print(json.dumps(seen), flush=True)
os._exit(0)
"""


@pytest.mark.parametrize("absent", [["scipy"], ["pandas", "shapely", "geopandas", "pyproj", "ot"]])
def test_without_packages_it_loads_explains_unloads_and_loads_again(tmp_path, absent):
    command = [sys.executable, "-c", WITHOUT_PACKAGES, str(tmp_path), *absent]
    done = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    first, second = json.loads(done.stdout)
    assert first == second
    assert set(first["logs"]) == ALGORITHMS | MODELS
    for name in ALGORITHMS:
        assert f"apt install python3-{absent[0]}" in first["logs"][name]
        assert "Traceback" not in first["logs"][name]
    assert first["buttons"] == ["Find barriers…", "Add a satellite basemap", "Load the demo"]
    assert first["left"] == 0
    wanted = ["Import tracks…", "Find barriers…", "Measure permeability…", "Make a barrier map…"]
    assert [entry for entry in first["menu"] if entry in wanted] == wanted
    assert first["menu"][-1] == "Manual"


def test_the_toolbox_sorts_every_tool_into_the_order_of_work(provider):
    tools = sorted(map(provider.algorithm, ALGORITHMS), key=lambda tool: tool.group())
    order = list(dict.fromkeys(tool.groupId() for tool in tools))
    assert order == [group.id for group in groups() if ALGORITHMS & set(group.algorithms)]
    assert order[:3] == ["import", "find", "measure"]


def test_the_manual_opens_on_the_tutorial_and_follows_its_links():
    manual = Manual(None)
    manual.show()
    assert manual.text.toPlainText().startswith("Tutorial")
    manual.follow(QUrl("algorithms.md#barriermap"))
    assert manual.text.textCursor().block().text() == "barriermap"
    assert manual.text.verticalScrollBar().value() > 0
    sip.delete(manual)


@pytest.fixture
def desktop(provider, qgis_iface, qgis_new_project, monkeypatch):
    """pytest-qgis's stand-in for the main window, with what it lacks."""
    monkeypatch.setattr(actions, "isPluginLoaded", lambda name: True)
    for method in ("zoomToActiveLayer", "browserModel"):
        monkeypatch.setattr(qgis_iface, method, lambda: None, raising=False)
    return qgis_iface


def names():
    return [node.name() for node in QgsProject.instance().layerTreeRoot().findLayers()]


def test_the_demo_loads_and_the_basemap_goes_beneath_it_once(desktop):
    actions.load_demo(desktop)
    fixes = desktop.activeLayer()
    assert (fixes.featureCount(), style_of(fixes)) == (40_000, "fixes")
    with contextlib.closing(TileServer()) as server:
        QgsSettings().setValue(actions.BASEMAP_SETTING, server.url)
        for _ in range(2):
            actions.add_basemap(desktop)
        QgsSettings().remove(actions.BASEMAP_SETTING)
        assert names() == ["Demo fixes", "True barriers", "Island", "Basemap"]
        QgsProject.instance().clear()


def in_dialog(algorithm, desktop, use):
    """Open a menu entry's dialog, and return what `use` makes of it."""
    results = []

    def when_open():
        gc.collect()
        dialogs = desktop.mainWindow().findChildren(QgsProcessingAlgorithmDialogBase)
        dialog = next(dialog for dialog in dialogs if dialog.isVisible())
        try:
            results.append(use(dialog))
        finally:
            dialog.reject()

    QTimer.singleShot(0, when_open)
    actions.open_tool(desktop, algorithm)
    return results[0]


def add_layers(**kinds):
    layers = {style: drawn(kind, shapes) for style, (kind, *shapes) in kinds.items()}
    for style, layer in layers.items():
        layer.setName(style)
        apply_style(layer, style)
        QgsProject.instance().addMapLayer(layer)
    return layers


def test_dialogs_open_on_the_fixes_even_when_a_result_is_selected(desktop):
    layers = add_layers(fixes=["Point"], points=["Point"], lines=["LineString"])
    desktop.setActiveLayer(layers["points"])

    def settings(dialog):
        return dialog.createProcessingParameters()

    def holds(value, style):
        return value in (layers[style].id(), layers[style].source())

    assert holds(in_dialog("findbarriers", desktop, settings)["INPUT"], "fixes")
    chosen = in_dialog("barriermap", desktop, settings)
    assert holds(chosen["INPUT"], "fixes")
    assert holds(chosen["LINES"], "lines")


@pytest.mark.parametrize(("west", "centre"), [(0, 500_500), (500_000, 502_500)])
def test_the_map_moves_only_to_a_result_that_is_off_it(desktop, west, centre):
    [lines] = add_layers(lines=["LineString", ("LineString(500000 0, 501000 1000)",)]).values()
    canvas = desktop.mapCanvas()
    canvas.setDestinationCrs(lines.crs())
    canvas.setExtent(QgsRectangle(west, 0, west + 5000, 5000))
    actions.bring_into_view(desktop, lines.id())
    assert canvas.center().x() == pytest.approx(centre)


def test_the_map_dialog_shows_so_little_that_it_needs_no_scrolling(provider):
    parameters = provider.algorithm("barriermap").parameterDefinitions()
    shown = [one.name() for one in parameters if not one.flags() & one.Flag.FlagAdvanced]
    assert shown == ["LINES", "INPUT", "BASEMAP", "TITLE", "OUTPUT", "PROJECT"]


def test_the_map_dialog_runs_and_links_to_its_picture(desktop, tmp_path):
    add_layers(lines=["LineString", ("LineString(500000 6650000, 501000 6651000)",)])
    picture = tmp_path / "på vei.png"

    def click_run(dialog):
        dialog.setParameters({"BASEMAP": 0, "DPI": 50, "OUTPUT": str(picture)})
        assert dialog.createProcessingParameters()["BASEMAP"] == 0
        dialog.runButton().click()
        return dialog.messageBar().currentItem().text()

    assert picture.as_uri() in in_dialog("barriermap", desktop, click_run)
    assert picture.is_file()
