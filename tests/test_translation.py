import ast
import re
import string

import pytest
from paddock import write_paddock
from qgis.core import QgsApplication, QgsProcessingException, QgsVectorLayer

from i18n import update
from trackbarriers.core.messages import set_translator, tr
from trackbarriers.processing_provider.adapters.translation import read_catalogue, use_qgis_language


@pytest.fixture
def speak(provider, monkeypatch):
    """Set the language of QGIS, without the restart that its own texts would need."""

    def speak(locale):
        monkeypatch.setattr(QgsApplication.instance(), "translation", lambda: locale)
        use_qgis_language()

    yield speak
    set_translator()


def placeholders(text):
    parts = string.Formatter().parse(text)
    return {(name, spec.replace(",", "")) for _, name, spec, _ in parts if name is not None}


def calls():
    for path in update.source_files():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call):
                name = getattr(node.func, "id", "") or getattr(node.func, "attr", "")
                yield path, name, node


def test_norwegian_is_complete_and_marked_as_machine_translated():
    missing = update.visible_strings().keys() - read_catalogue("nb").keys()
    assert not missing, "run `make i18n`, and see i18n/update.py"
    assert "Machine-translated" in (update.ROOT / "i18n/trackbarriers_nb.ts").read_text("utf-8")


@pytest.mark.parametrize("language", update.languages())
def test_translations_keep_placeholders_and_parameter_names(language):
    names = re.compile(r"\b(?:[A-Z]{2,}_[A-Z]+|SCALE|THRESHOLD|TRUNCATION|BARRIERS)\b")
    for english, translated in read_catalogue(language).items():
        assert placeholders(translated) == placeholders(english), english
        assert set(names.findall(translated)) == set(names.findall(english)), english


def test_messages_reach_tr_as_literals():
    # These translate the texts of styles and models, which are gathered from their own files.
    from_files = {"styles.py", "style_files.py", "models.py", "menu.py"}
    for path, name, call in calls():
        where = f"{path}:{call.lineno}"
        if name == "tr" and path.name not in from_files:
            assert isinstance(call.args[0], ast.Constant), where
        if name in ("InputError", "QgsProcessingException", "info", "warn", "setHelp"):
            parts = [part for arg in call.args for part in getattr(arg, "values", [arg])]
            texts = [str(part.value) for part in parts if isinstance(part, ast.Constant)]
            assert not re.search("[a-z]{3}", " ".join(texts)), where


@pytest.mark.parametrize(
    ("locale", "text"), [("nb", "Finn barrierer"), ("nb_NO", "Finn barrierer"), ("de", None)]
)
def test_the_language_follows_qgis(speak, locale, text):
    speak(locale)
    assert tr("Find barriers") == (text or "Find barriers")


def test_a_run_in_norwegian(speak, run, provider, tmp_path):
    speak("nb")
    assert provider.algorithm("findbarriers").displayName() == "Finn barrierer"
    model = provider.algorithm("collar_to_map").create()
    assert model.parameterDefinition("TITLE").description() == "Tittel"
    fixes, report = write_paddock(tmp_path, fixes=200).fixes, tmp_path / "report.html"
    outputs = {"LINES": str(tmp_path / "lines.gpkg"), "REPORT": str(report)}
    with pytest.raises(QgsProcessingException, match="er ikke grader"):
        run("findbarriers", INPUT=fixes, **outputs)
    log = run("findbarriers", INPUT=fixes, TRACK_CRS="EPSG:32633", **outputs)["log"]
    assert "Posisjoner beholdt: 4000." in log
    assert "Barrierer for forflytning" in report.read_text(encoding="utf-8")
    lines = QgsVectorLayer(outputs["LINES"])
    assert lines.fields().field("n_obs").alias() == "Observerte kryssinger"
    assert lines.renderer().rootRule().children()[0].label() == "Ugjennomtrengelig barriere"


def test_updating_keeps_old_translations_and_lists_new_strings(tmp_path, monkeypatch):
    (tmp_path / "i18n").mkdir()
    (tmp_path / "core").mkdir()
    monkeypatch.setattr(update, "ROOT", tmp_path)
    (tmp_path / "core" / "a.py").write_text('tr("kept"), tr("gone")')
    assert update.update("xx", {"kept": "KEPT", "gone": "GONE"}) == []
    (tmp_path / "core" / "a.py").write_text('tr("kept"), tr("new")')
    assert update.update("xx", {}) == ["new"]
    written = (tmp_path / "i18n" / "trackbarriers_xx.ts").read_text()
    assert ("KEPT" in written, "GONE" in written) == (True, False)
