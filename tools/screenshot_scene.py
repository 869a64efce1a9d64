"""Runs inside the QGIS desktop: maps the sample plot, reviews it, saves two pictures of the window, and quits."""

import os
import traceback
from pathlib import Path

import processing
from qgis import utils
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QToolBar, QTreeView

_TOOLBARS = ("mFileToolBar", "mMapNavToolBar", "mAttributesToolBar")
_DOCKS = ("Layers", "ProcessingToolbox")


def _wait(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def _arrange_window() -> None:
    window = utils.iface.mainWindow()
    for toolbar in window.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
        toolbar.setVisible(toolbar.objectName() in _TOOLBARS)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() in _DOCKS)
    window.setGeometry(0, 0, 1280, 860)
    docks = [window.findChild(QDockWidget, name) for name in _DOCKS]
    window.resizeDocks(docks, [260, 320], Qt.Orientation.Horizontal)
    tree = docks[1].findChild(QTreeView)
    rows = (tree.model().index(row, 0) for row in range(tree.model().rowCount()))
    ours = next(row for row in rows if row.data() == "RegenScan")
    tree.expandRecursively(ours)
    _wait(1)
    tree.scrollTo(ours, QTreeView.ScrollHint.PositionAtTop)


def _save(name: str) -> None:
    _wait(2)
    utils.iface.messageBar().clearWidgets()
    _wait(1)
    utils.iface.mapCanvas().waitWhileRendering()
    _wait(1)
    utils.iface.mainWindow().grab().save(name)


def _shoot() -> None:
    try:
        _arrange_window()
        sample = processing.run("regenscan:createsample", {"OUTPUT": str(Path("sample").absolute())})
        values = {"INPUT": sample["SCAN"], "PLOTS": sample["PLOTS"], "OUTPUT": str(Path("Sample plot.gpkg").absolute())}
        processing.runAndLoadResults("regenscan:mapregeneration", values)
        _save("sample-plot.png")
        window = utils.iface.mainWindow()
        window.findChild(QDockWidget, "ProcessingToolbox").hide()
        window.findChild(QAction, "regenscan_review").trigger()
        _save("review.png")
    except Exception:  # QGIS would show it in a dialog, and wait for a click
        traceback.print_exc()
        os._exit(1)
    os._exit(0)  # without the question whether to save the project


QTimer.singleShot(0, _shoot)
