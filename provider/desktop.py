"""What the plugin adds to QGIS's window: a menu, the review, and a notice while packages are missing."""

from __future__ import annotations

import sys
from functools import partial
from typing import TYPE_CHECKING, Callable

from qgis import utils
from qgis.core import Qgis, QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

from ..algorithms.common.help_pages import manual_page
from ..algorithms.common.open_edits import file_of
from ..algorithms.packages.isolation import import_isolated
from ..algorithms.packages.required import activate_packages, missing, missing_message
from ..core.model.translation import tr

if TYPE_CHECKING:
    from .review.dock import ReviewDock

_DOCK_PX = 430


class Desktop:
    def __init__(self) -> None:
        registry = QgsApplication.processingRegistry()
        self._menu = utils.iface.pluginMenu().addMenu(registry.providerById("regenscan").icon(), "RegenScan")
        self._add_algorithms("mapregeneration", "mapinventory")
        self._menu.addSeparator()
        self._add("review", tr("Review map"), self._review)
        self._add_algorithms("updatemap", "learnforms", "createreport")
        self._menu.addSeparator()
        self._add_algorithms("createsample", "installdependencies")
        self._add("help", tr("Help"), lambda: QDesktopServices.openUrl(QUrl(manual_page().as_uri())))
        self._dock: ReviewDock | None = None
        self._notice = None
        self._show_notice()
        QgsApplication.taskManager().allTasksFinished.connect(self._hide_outdated_notice)

    def remove(self) -> None:
        QgsApplication.taskManager().allTasksFinished.disconnect(self._hide_outdated_notice)
        self._hide_notice()
        if self._dock is not None:
            utils.iface.removeDockWidget(self._dock)
            self._dock.remove()
        utils.iface.pluginMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()
        # QGIS forgets only modules that an import statement loaded. Those that `core` loads on first use would
        # outlive an update of the plugin, and be mixed with the new ones.
        plugin = __name__.partition(".")[0]
        tracked = getattr(utils, "_plugin_modules", {}).get(plugin, ())
        for name in [name for name in sys.modules if name.startswith(f"{plugin}.") and name not in tracked]:
            del sys.modules[name]

    def _add(self, name: str, label: str, run: Callable[[], object]) -> None:
        action = self._menu.addAction(label)
        action.setObjectName(f"regenscan_{name}")
        action.triggered.connect(lambda: run())

    def _add_algorithms(self, *names: str) -> None:
        for name in names:
            if (algorithm := QgsApplication.processingRegistry().algorithmById(f"regenscan:{name}")) is not None:
                self._add(name, algorithm.displayName() + "…", partial(self._open, name))

    def _review(self) -> None:
        activate_packages()
        if message := missing_message():
            QMessageBox.information(utils.iface.mainWindow(), "RegenScan", message)
            return
        if self._dock is None:
            import_isolated()
            from .review.dock import ReviewDock

            self._dock = ReviewDock(utils.iface.mapCanvas())
            # In front of the toolbox, for it needs the window's whole height
            utils.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._dock, [], True)
            utils.iface.mainWindow().resizeDocks([self._dock], [_DOCK_PX], Qt.Orientation.Horizontal)
        layer = utils.iface.activeLayer()
        self._dock.start(None if layer is None else file_of(layer))

    def _open(self, name: str, _checked: bool = False) -> None:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"regenscan:{name}")
        ready, message = algorithm.canExecute()
        if "processing" not in utils.active_plugins:
            ready, message = False, tr("Switch on the plugin “Processing” in the plugin manager.")
        if not ready:
            self._show_notice()
            QMessageBox.information(utils.iface.mainWindow(), "RegenScan", message)
        else:
            self._hide_notice()
            import processing

            results = processing.execAlgorithmDialog(algorithm.id())
            self._show_notice()  # the installer may have been closed, or have failed
            if name == "createsample" and results:  # the next step, already filled in
                sample = {"INPUT": results["SCAN"], "PLOTS": results["PLOTS"]}
                processing.execAlgorithmDialog("regenscan:mapregeneration", sample)

    def _show_notice(self) -> None:
        self._hide_notice()
        if names := ", ".join(package.name for package in missing()):
            message = tr("Packages are missing: {names}").format(names=names)
            self._notice = notice = utils.iface.messageBar().createMessage("RegenScan", message)
            button = QPushButton(tr("Install missing packages") + "…")
            button.clicked.connect(partial(self._open, "installdependencies"))
            notice.layout().addWidget(button)
            utils.iface.messageBar().pushWidget(notice, Qgis.MessageLevel.Warning, 0)

    def _hide_outdated_notice(self) -> None:
        """The installer can also be run from the toolbox."""
        if self._notice is not None and not missing():
            self._hide_notice()

    def _hide_notice(self) -> None:
        if self._notice is not None and not sip.isdeleted(self._notice):
            utils.iface.messageBar().popWidget(self._notice)
        self._notice = None
