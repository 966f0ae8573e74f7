"""Messages call a setting by its label in a dialog, and by its name in a script."""

import time

import pytest
from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QTextEdit
from track_files import projected, save, study, table

from trackbarriers.core.messages import labelled, tr

pytestmark = pytest.mark.usefixtures("provider", "qgis_new_project")


@pytest.fixture
def dialog_log(qgis_iface, monkeypatch):
    import processing

    monkeypatch.setattr(qgis_iface, "browserModel", lambda: None, raising=False)

    def dialog_log(name, **settings):
        dialog, outcome = processing.createAlgorithmDialog(f"trackbarriers:{name}"), []
        dialog.setParameters(settings)
        dialog.algorithmFinished.connect(lambda *_: outcome.append(True))
        dialog.runButton().click()
        while not outcome or QgsApplication.taskManager().countActiveTasks():
            QgsApplication.processEvents()
            time.sleep(0.01)
        log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
        sip.delete(dialog)
        return log

    return dialog_log


def test_a_dialog_gives_the_label_and_a_script_the_name(dialog_log, run, tmp_path):
    path = save(
        tmp_path, table(projected(study(), "EPSG:32632"), "id,time,x,y", "{id},{t},{x},{y}")
    )
    assert "Set “CRS of x and y” to the CRS" in dialog_log("importtracks", FILE=str(path))
    with pytest.raises(QgsProcessingException, match="Set TRACK_CRS to the CRS"):
        run("importtracks", FILE=str(path), OUTPUT="memory:")


def test_a_folded_setting_gets_directions_and_the_users_text_stays(dialog_log, tmp_path):
    rows = study(names=("ENCODING", "Åse"))
    log = dialog_log("importtracks", FILE=str(save(tmp_path, table(rows), encoding="cp1252")))
    assert "set “Text encoding”. Under Advanced parameters: “Text encoding”." in log
    assert "ENCODING: 30 fixes" in log


def test_a_choice_is_given_in_words():
    with labelled({"RULES": "“Rules”", "RULES=1": "“Rules” = “BaBA”"}):
        assert tr("RULES=1, or RULES=7, for GPS") == "“Rules” = “BaBA”, or “Rules”=7, for GPS"
    assert tr("RULES=1") == "RULES=1"
