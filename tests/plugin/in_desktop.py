"""Runs inside the QGIS desktop: closes the installer's dialog, runs it, and maps an inventory that has a warning.

Reads the parameters from parameters.json, and writes the message bars that it saw to bars.json.
"""

import json
import os
import traceback
from pathlib import Path

import processing
from qgis import utils
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDialog, QPushButton


def notices():
    return [bar for bar in utils.iface.messageBar().items() if bar.title() == "RegenScan"]


def close_dialogs():
    for window in QApplication.topLevelWidgets():
        if isinstance(window, QDialog) and window.isVisible():
            window.close()


def run_as_from_the_toolbox(name):
    parameters = json.loads(Path("parameters.json").read_text())[name]
    dialog = processing.createAlgorithmDialog(f"regenscan:{name}", parameters)
    loop = QEventLoop()
    dialog.algorithmFinished.connect(lambda *_: QTimer.singleShot(1000, loop.quit))
    dialog.show()
    dialog.runButton().click()
    loop.exec()


def walk():
    try:
        bars = {"at_start": [bar.text() for bar in notices()]}
        if notices():
            QTimer.singleShot(500, close_dialogs)
            notices()[0].findChild(QPushButton).click()
            bars["after_closing"] = [bar.text() for bar in notices()]
            run_as_from_the_toolbox("installdependencies")
            bars["after_installing"] = [bar.text() for bar in notices()]
            QgsSettings().setValue("minTaskLengthForSystemNotification", 0, QgsSettings.Section.App)
            run_as_from_the_toolbox("mapinventory")
            bars["after_mapping"] = [bar.text() for bar in utils.iface.messageBar().items()]
        Path("bars.json").write_text(json.dumps(bars))
    except Exception:  # QGIS would show it in a dialog, and wait for a click
        traceback.print_exc()
        os._exit(1)
    os._exit(0)


QTimer.singleShot(0, walk)
