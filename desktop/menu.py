"""The plugin's entries in the Plugins menu, and its toolbar."""

from __future__ import annotations

import html
from functools import partial
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..core.messages import InputError, tr
from ..processing_provider.adapters.models import model_files, read_model
from ..processing_provider.adapters.resources import ICON
from . import actions


class Menu:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.menu = QMenu(tr("Track Barriers"), iface.mainWindow())
        self.menu.setIcon(QIcon(ICON))
        iface.pluginMenu().addMenu(self.menu)
        self.toolbar = iface.addToolBar(tr("Track Barriers"))
        self.toolbar.setObjectName("TrackBarriersToolbar")

        theme = QgsApplication.getThemeIcon
        for icon, text, act in (
            (QIcon(ICON), tr("Find barriers…"), actions.find_barriers),
            (theme("/mActionAddXyzLayer.svg"), tr("Add a satellite basemap"), actions.add_basemap),
            (theme("/mActionStart.svg"), tr("Load the demo"), actions.load_demo),
        ):
            self.toolbar.addAction(self._add(self.menu, icon, text, act))
        self.menu.addSeparator()
        self._add(self.menu, theme("/mActionNewLayout.svg"), tr("Make a map…"), actions.make_map)
        models = self.menu.addMenu(tr("Open a model in the designer"))
        for path in model_files():
            act = partial(actions.open_model, path=path)
            self._add(models, theme("/processingModel.svg"), tr(read_model(path).name()), act)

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
