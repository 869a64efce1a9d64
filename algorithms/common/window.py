"""What an algorithm needs of QGIS's window: the batch dialog's tick box, and one bar for all warnings."""

from __future__ import annotations

import html
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from textwrap import shorten

from qgis import utils
from qgis.core import Qgis
from qgis.gui import QgsMessageViewer, QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QObject, QThread, QTimer, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QApplication, QPushButton, QWidget

from ...core.model.translation import tr

_SUMMARY_LETTERS = 50  # of the first warning; the bar has room for one line


def batch_forbids_loading() -> bool:
    """Whether a batch is running with “Load layers on completion” unticked. QGIS tells that only to sinks."""
    application = QCoreApplication.instance()
    if not isinstance(application, QApplication) or QThread.currentThread() != application.thread():
        return False
    dialogs = (found for found in QApplication.topLevelWidgets() if isinstance(found, QgsProcessingAlgorithmDialogBase))
    running = (dialog.mainWidget() for dialog in dialogs if dialog.cancelButton().isEnabled())
    boxes = (getattr(panel, "checkLoadLayersOnCompletion", None) for panel in running)
    return any(box is not None and not box.isChecked() for box in boxes)


class WarningBar(QObject):
    """Above the map, until dismissed: in the log, warnings scroll away under the list of results."""

    posted = pyqtSignal(object, str, list)  # the arguments of `show`, from any thread

    def __init__(self) -> None:
        super().__init__()
        self.posted.connect(self._show_soon)
        self._bar: QWidget | None = None
        self._by_file: dict[Path, tuple[str, Sequence[str]]] = {}

    @pyqtSlot(object, str, list)
    def _show_soon(self, path: Path, title: str, warnings: list[str]) -> None:
        """Later than QGIS's own "Task complete", which would cover them."""
        QTimer.singleShot(500, partial(self.show, path, title, warnings))

    def show(self, path: Path, title: str, warnings: Sequence[str]) -> None:
        """Add a file's warnings to those still shown, in place of its earlier ones."""
        if not warnings and path not in self._by_file:
            return
        bars = utils.iface.messageBar()
        if self._bar is None or sip.isdeleted(self._bar) or self._bar not in bars.items():
            self._by_file = {}
        else:
            bars.popWidget(self._bar)
        self._by_file = {key: entry for key, entry in {**self._by_file, path: (title, warnings)}.items() if entry[1]}
        self._bar = None
        if not self._by_file:
            return
        titles = [title for title, _ in self._by_file.values()]
        lines = [
            f"{title}: {line}" if len(titles) > 1 else line for title, own in self._by_file.values() for line in own
        ]
        summary = tr("Warnings: {count}. Read them before you use the figures.").format(count=len(lines))
        text = f"{summary} {shorten(lines[0], _SUMMARY_LETTERS, placeholder=' …')}"
        self._bar = bars.createMessage(html.escape(titles[0]) if len(titles) == 1 else "RegenScan", html.escape(text))
        button = QPushButton(tr("Show all"))
        button.clicked.connect(lambda: _list(summary, lines))
        self._bar.layout().addWidget(button)
        bars.pushWidget(self._bar, Qgis.MessageLevel.Warning, 0)


def _list(title: str, lines: Sequence[str]) -> None:
    viewer = QgsMessageViewer(utils.iface.mainWindow())
    viewer.setWindowTitle("RegenScan")
    viewer.setMessageAsPlainText("\n\n".join([title, *lines]))
    viewer.show()


WARNING_BAR = WarningBar()
