"""The plugin's entries in the Plugins menu, and its toolbar."""

from __future__ import annotations

import html
from functools import partial
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..core.messages import InputError, tr
from ..processing_provider.adapters.models import model_files, read_model
from ..processing_provider.adapters.resources import ICON
from ..processing_provider.groups import groups
from . import actions
from .manual import open_manual

# From QGIS's theme. Any other tool has the plugin's own icon.
_ICONS = {
    "importtracks": "/mActionAddDelimitedTextLayer.svg",
    "explain": "/mActionIdentify.svg",
    "compare": "/algorithms/mAlgorithmLineIntersections.svg",
    "permeability": "/mActionMeasure.svg",
    "crossingplaces": "/mActionCapturePoint.svg",
    "barrierchange": "/mIconFieldDate.svg",
    "encounters": "/algorithms/mAlgorithmSumLengthLines.svg",
    "workplan": "/mActionNewReport.svg",
    "resistance": "/mIconRaster.svg",
    "barriermap": "/mActionNewLayout.svg",
    "planstudy": "/mActionCalculateField.svg",
    "simulate": "/algorithms/mAlgorithmRandomPointsWithinPolygon.svg",
}


class Menu:
    def __init__(self, iface: Any, provider: QgsProcessingProvider) -> None:
        self.iface = iface
        self.menu = QMenu(tr("Track Barriers"), iface.mainWindow())
        self.menu.setIcon(QIcon(ICON))
        iface.pluginMenu().addMenu(self.menu)
        self.toolbar = iface.addToolBar(tr("Track Barriers"))
        self.toolbar.setObjectName("TrackBarriersToolbar")

        theme, tools = QgsApplication.getThemeIcon, {}
        names = [name for group in groups() if group.in_menu for name in group.algorithms]
        for algorithm in filter(None, map(provider.algorithm, names)):
            name, text = algorithm.name(), f"{algorithm.displayName()}…"
            icon = theme(_ICONS[name]) if name in _ICONS else QIcon(ICON)
            tools[name] = self._add(
                self.menu, icon, text, partial(actions.open_tool, algorithm=name)
            )
        self.toolbar.addAction(tools["findbarriers"])
        self.menu.addSeparator()
        for icon, text, act in (
            (theme("/mActionAddXyzLayer.svg"), tr("Add a satellite basemap"), actions.add_basemap),
            (theme("/mActionStart.svg"), tr("Load the demo"), actions.load_demo),
        ):
            self.toolbar.addAction(self._add(self.menu, icon, text, act))
        models = self.menu.addMenu(tr("Open a model in the designer"))
        for path in model_files():
            act = partial(actions.open_model, path=path)
            self._add(models, theme("/processingModel.svg"), tr(read_model(path).name()), act)
        self.menu.addSeparator()
        self._add(self.menu, theme("/mActionHelpContents.svg"), tr("Manual"), open_manual)

    def remove(self) -> None:
        self.iface.pluginMenu().removeAction(self.menu.menuAction())
        self.iface.mainWindow().removeToolBar(self.toolbar)
        self.menu.deleteLater()
        self.toolbar.deleteLater()

    def _add(self, menu: QMenu, icon: QIcon, text: str, act: Callable[[Any], None]) -> Any:
        action = menu.addAction(icon, text)
        action.triggered.connect(lambda: self._run(act))
        return action

    def _run(self, act: Callable[[Any], None]) -> None:
        try:
            act(self.iface)
        except (InputError, QgsProcessingException) as error:
            self.iface.messageBar().pushCritical(tr("Track Barriers"), html.escape(str(error)))
