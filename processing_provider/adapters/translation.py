"""Loads the translation for the language QGIS is set to, straight from its Qt Linguist source."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtXml import QDomDocument

from ...core.messages import set_translator
from .resources import ROOT


def use_qgis_language() -> None:
    """Translate all later text into QGIS's language. Text with no translation stays English."""
    locale = QgsApplication.instance().translation() or QgsApplication.locale()
    catalogue = read_catalogue(locale) or read_catalogue(locale.split("_")[0])
    set_translator(lambda text: catalogue.get(text, text))


def read_catalogue(language: str) -> dict[str, str]:
    """The finished translations in `i18n/trackbarriers_<language>.ts`, by their English text."""
    path = ROOT / "i18n" / f"trackbarriers_{language}.ts"
    if not path.is_file():
        return {}
    document = QDomDocument()
    document.setContent(path.read_text(encoding="utf-8"))
    messages = document.elementsByTagName("message")
    catalogue = {}
    for message in map(messages.at, range(messages.count())):
        translation = message.firstChildElement("translation")
        if translation.text() and not translation.hasAttribute("type"):
            catalogue[message.firstChildElement("source").text()] = translation.text()
    return catalogue
