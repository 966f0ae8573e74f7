"""The manual: the pages in docs/, in a window of their own, with no need for the internet."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QTextCursor, QTextTable
from qgis.PyQt.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QListWidget,
    QTextBrowser,
)

from ..core.messages import tr
from ..processing_provider.adapters.resources import ROOT

FIRST_PAGE = "tutorial.md"
# It is for programmers, who have the repository.
_LEFT_OUT = "contributing.md"
# The plugin ships without the pictures.
_PICTURE = re.compile(r"!\[[^\]]*\]\([^)]*\)")


class Manual(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Track Barriers manual"))
        self.resize(1000, 680)
        pages = [path for path in (ROOT / "docs").glob("*.md") if path.name != _LEFT_OUT]
        pages.sort(key=lambda path: (path.name != FIRST_PAGE, path.name))
        self.pages = {path.name: path.read_text("utf-8") for path in [*pages, ROOT / "README.md"]}

        self.contents, self.text = QListWidget(), QTextBrowser()
        self.contents.addItems([page.splitlines()[0].lstrip("# ") for page in self.pages.values()])
        self.contents.setWordWrap(True)
        self.contents.currentRowChanged.connect(self._show)
        self.text.setOpenLinks(False)
        self.text.document().setDocumentMargin(16)
        self.text.anchorClicked.connect(self.follow)
        layout = QHBoxLayout(self)
        layout.addWidget(self.contents, 1)
        layout.addWidget(self.text, 4)
        self.contents.setCurrentRow(0)

    def follow(self, link: QUrl) -> None:
        if not link.isRelative():
            QDesktopServices.openUrl(link)
            return
        if link.fileName() in self.pages:
            self.contents.setCurrentRow(list(self.pages).index(link.fileName()))
        if link.fragment():
            self._scroll_to(link.fragment())

    def _show(self, row: int) -> None:
        # Qt reads Markdown from 5.14 on.
        show = getattr(self.text, "setMarkdown", self.text.setPlainText)
        show(_PICTURE.sub("", list(self.pages.values())[row]))
        for frame in self.text.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                look = frame.format()
                look.setCellPadding(5)
                look.setCellSpacing(0)
                frame.setFormat(look)

    def _scroll_to(self, anchor: str) -> None:
        """Qt gives headings no anchors."""
        block = self.text.document().begin()
        while block.isValid():
            if block.blockFormat().headingLevel() and anchor == _anchor(block.text()):
                self.text.moveCursor(QTextCursor.MoveOperation.End)
                self.text.setTextCursor(QTextCursor(block))
                return
            block = block.next()


def _anchor(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def open_manual(iface: Any) -> None:
    window = iface.mainWindow().findChild(Manual) or Manual(iface.mainWindow())
    window.show()
    window.raise_()
