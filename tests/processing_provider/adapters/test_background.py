"""Runs on a worker thread, as the dialog makes them, in a QGIS of their own."""

import subprocess
import sys

# Some versions of pyproj crash QGIS on the second such run that uses them, so none may load it.
TWELVE_RUNS = """
import sys
from qgis.core import *
from qgis.PyQt.QtCore import QEventLoop

application = QgsApplication([], False, sys.argv[1])
application.initQgis()
import trackbarriers

plugin = trackbarriers.classFactory(None)
plugin.initProcessing()

def in_background(name, **settings):
    algorithm = application.processingRegistry().algorithmById("trackbarriers:" + name)
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    loop, results = QEventLoop(), {}
    task = QgsProcessingAlgRunnerTask(algorithm, settings, context, feedback)
    task.executed.connect(lambda succeeded, outputs: (results.update(outputs), loop.quit()))
    application.taskManager().addTask(task)
    loop.exec()
    assert results, feedback.textLog()
    print(name, flush=True)
    return results

for seed in range(3):
    fixes = in_background(
        "simulate", DOMAIN=sys.argv[2], ANIMALS=10, FIXES=300, STEP_SCALE=250, SEED=seed,
        OUTPUT=sys.argv[1] + "/fixes.gpkg",
    )["OUTPUT"]
    lines = in_background("findbarriers", INPUT=fixes, LINES=sys.argv[1] + "/a.gpkg")["LINES"]
    in_background("permeability", INPUT=fixes, BARRIERS=sys.argv[2], OUTPUT="TEMPORARY_OUTPUT")
    assert in_background("compare", FOUND=lines, REFERENCE=sys.argv[2])["RECALL"] > 0.5
assert "pyproj" not in sys.modules
plugin.unload()
application.exitQgis()
"""
ISLAND_IN_DEGREES = (
    '{"type": "Polygon", "coordinates": [[[15, 60], [15.05, 60], [15.05, 60.025], [15, 60.025],'
    " [15, 60]]]}"
)


def test_twelve_runs_in_a_row_survive_and_never_load_pyproj(tmp_path):
    island = tmp_path / "island.geojson"
    island.write_text(ISLAND_IN_DEGREES)
    command = [sys.executable, "-c", TWELVE_RUNS, tmp_path, island]
    done = subprocess.run(command, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    assert len(done.stdout.split()) == 12
