import gc
import os
import sys
from pathlib import Path

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of test data beside the checkout."""
    if not SHARED.is_dir():
        pytest.skip("the test data in ../shared is absent")
    return SHARED


@pytest.fixture(scope="session", autouse=True)
def released_before_qgis_exits(qgis_app):
    """Tracebacks hold QGIS objects, which crash if they outlive the application."""
    from qgis.core import QgsMapLayer
    from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper
    from qgis.PyQt import sip

    yield
    for name in ("last_exc", "last_traceback", "last_type", "last_value"):
        vars(sys).pop(name, None)
    gc.collect()
    # QGIS never lets go of a batch dialog's widget wrappers, which own layers. Newer QGIS also
    # keeps the traceback of an algorithm that failed.
    for kind in (QgsAbstractProcessingParameterWidgetWrapper, QgsMapLayer):
        for kept in [thing for thing in gc.get_objects() if issubclass(type(thing), kind)]:
            if not sip.isdeleted(kept) and sip.ispyowned(kept):
                sip.delete(kept)


@pytest.fixture(scope="session")
def layers_panel(qgis_iface):
    """QGIS 3.44 loads results through this panel, which pytest-qgis's main window lacks."""
    from qgis.core import QgsLayerTreeModel, QgsProject
    from qgis.gui import QgsLayerTreeView
    from qgis.PyQt import sip

    view, model = QgsLayerTreeView(), QgsLayerTreeModel(QgsProject.instance().layerTreeRoot())
    view.setModel(model)
    qgis_iface.layerTreeView = lambda: view
    yield
    sip.delete(view)
    sip.delete(model)


@pytest.fixture(scope="session")
def provider(qgis_processing, layers_panel):
    from trackbarriers import classFactory

    plugin = classFactory(None)
    plugin.initProcessing()
    yield plugin.provider
    plugin.unload()


@pytest.fixture
def run(provider):
    """Run an algorithm by its short id. The results carry the text of the log as "log"."""
    import processing
    from qgis.core import QgsProcessingFeedback

    def run(algorithm, feedback=None, **parameters):
        feedback = feedback or QgsProcessingFeedback()
        results = processing.run(f"trackbarriers:{algorithm}", parameters, feedback=feedback)
        return {**results, "log": feedback.textLog()}

    return run
