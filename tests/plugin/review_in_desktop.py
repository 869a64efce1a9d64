"""Runs inside the QGIS desktop: maps in a batch, and then reviews the map with the keyboard and the mouse.

Reads the parameters of “5. Estimate cover” from parameters.json, and writes what it saw to seen.json.
"""

import json
import os
import sys
import traceback
from pathlib import Path

from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QLabel, QPushButton

Key, Modifier = Qt.Key, Qt.KeyboardModifier
window, canvas, project = utils.iface.mainWindow(), utils.iface.mapCanvas(), QgsProject.instance()
seen = {}


def wait(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def wait_until(done):
    for _ in range(2400):
        if done():
            return
        wait(0.05)
    raise TimeoutError


def press(*keys, modifier=Modifier.NoModifier):
    """To the window, so that Qt routes it as it would a real one: past QGIS's shortcuts, to whatever has the focus."""
    for key in keys:
        QTest.keyClick(window.windowHandle(), key, modifier)


def click(x, y):
    to_canvas = QgsCoordinateTransform(layer("Stems").crs(), project.crs(), project)
    point = to_canvas.transform(QgsPointXY(x, y))
    canvas.setCenter(point)
    pixel = canvas.getCoordinateTransform().transform(point).toQPointF().toPoint()
    QTest.mouseClick(window.windowHandle(), Qt.MouseButton.LeftButton, pos=canvas.viewport().mapTo(window, pixel))


def layer(name):
    return project.mapLayersByName(name)[0]


def column(name, field):
    return {row["tree_id"]: row[field] or None for row in layer(name).getFeatures()}


def run_batch(parameters, load):
    dialog = BatchAlgorithmDialog(QgsApplication.processingRegistry().createAlgorithmById("regenscan:estimatecover"))
    panel = dialog.mainWidget()
    panel.parametersForRow = lambda *_, **__: (parameters, True)  # in place of typing them into its table
    panel.checkLoadLayersOnCompletion.setChecked(load)
    dialog.show()
    dialog.runButton().click()
    wait_until(lambda: Path(parameters["OUTPUT"]).exists() and not dialog.cancelButton().isEnabled())
    dialog.close()
    return len(project.mapLayers())


def review():
    window.findChild(QAction, "regenscan_review").trigger()
    dock = window.findChild(QDockWidget, "RegenScanReview")
    window.activateWindow()
    wait_until(window.isActiveWindow)
    panel, model = dock.panel, dock.panel.opened.review

    def text(name):
        return dock.findChild(QLabel, name).text()

    def answer(name, *keys):
        seen[name] = panel.question.tree_id
        press(*keys)

    def skip_to_a_young_tree():
        while panel.question.tree_class in (None, "mature"):
            press(Key.Key_Right)

    seen["order"] = [question.tree_id for question in model.questions()]
    seen["opened_on"] = panel.question.tree_id
    skip_to_a_young_tree()
    first = panel.question
    seen["title"], seen["cover_before"] = text("title"), text("cover")
    centre = QgsCoordinateTransform(layer("Stems").crs(), project.crs(), project).transform(first.x, first.y)
    seen["zoomed"] = canvas.extent().contains(centre) and canvas.extent().height() < 20
    answer("shrub", Key.Key_S)
    seen["snapping"] = project.snappingConfig().enabled()  # S is QGIS's own key for it
    press(Key.Key_Left)
    seen["after_back"], seen["cover_after"] = text("title"), text("cover")
    seen["live_cover"] = model.cover(first.quadrant)["shrub"]
    press(Key.Key_Right)
    wait_until(lambda: not model.unsaved)
    seen["saved_in_a_pause"] = column("Other things", "form").get(seen["shrub"])

    skip_to_a_young_tree()
    answer("undone", Key.Key_W)
    press(Key.Key_Z, modifier=Modifier.ControlModifier)
    seen["after_undo"] = panel.question.tree_id
    press(Key.Key_Return)
    answer("skipped", Key.Key_Right)
    answer("taped", Key.Key_D, Key.Key_S, Key.Key_Return)
    seen["refusal"] = text("status")
    press(Key.Key_Backspace, Key.Key_1, Key.Key_3, Key.Key_Comma, Key.Key_5, Key.Key_Return)
    seen["answered_after_dbh"] = model.answered

    stems = [row for row in layer("Stems").getFeatures() if row["tree_id"] not in (seen["undone"], seen["taped"])]
    pairs = ((row, model.question(row["tree_id"])) for row in stems if row["class"] != "mature")
    lesser, question = next(pair for pair in pairs if set(pair[1].neighbours[:1]) - {seen["shrub"], seen["taped"]})
    click(question.x, question.y)
    seen["into"], seen["picked"] = question.neighbours[0], question.tree_id
    answer("merged", Key.Key_M)  # the map has the focus now
    other = next(row for row in stems if row["class"] == "established" and row.id() != lesser.id())
    click(*other.geometry().asPoint())
    seen["classed"] = panel.question.tree_id
    QTest.mouseClick(dock.findChild(QPushButton, "unestablished"), Qt.MouseButton.LeftButton)

    gone = next(row for row in stems if row["class"] == "unestablished" and row.id() != lesser.id())
    click(*gone.geometry().asPoint())
    answer("deleted", Key.Key_Delete)
    press(Key.Key_Plus)
    seen["clicked_at"] = list(gone.geometry().asPoint())
    click(*seen["clicked_at"])
    seen["added"] = panel.question.tree_id
    window.grab().save("review.png")
    dock.keep_as(Path("kept.gpkg").absolute())
    seen["files"] = sorted({Path(one.source()).name.split("|")[0] for one in project.mapLayers().values()})
    seen["folders"] = sorted({Path(one.source()).parent.name for one in project.mapLayers().values()})
    click(*other.geometry().asPoint())
    press(Key.Key_3)
    dock.close()
    seen["shown_dbh"] = column("Stems", "dbh_cm").get(seen["taped"])
    seen["tool_left"] = "OnMap" not in type(canvas.mapTool()).__name__


def walk():
    window.setGeometry(0, 0, 1280, 900)
    parameters = json.loads(Path("parameters.json").read_text())
    seen["unticked"] = run_batch({**parameters, "OUTPUT": str(Path("unseen.gpkg").absolute())}, load=False)
    seen["ticked"] = run_batch({**parameters, "OUTPUT": str(Path("map.gpkg").absolute())}, load=True)
    wait(2)
    seen["bars"] = [bar.text() for bar in utils.iface.messageBar().items() if "Warnings" in bar.text()]
    utils.iface.messageBar().clearWidgets()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    seen["menu"] = [
        action.objectName() for action in window.findChildren(QAction) if "regenscan_" in action.objectName()
    ]
    review()
    utils.unloadPlugin("regenscan")
    wait(0.2)
    seen["docks_left"] = sum(dock.isVisible() for dock in window.findChildren(QDockWidget, "RegenScanReview"))
    Path("seen.json").write_text(json.dumps(seen))
    project.clear()  # closes the GeoPackage
    os._exit(0)


def fail(*error):
    """QGIS would show it in a dialog, and wait for a click."""
    traceback.print_exception(*error, file=sys.__stderr__)
    os._exit(1)


sys.excepthook = fail
QTimer.singleShot(0, walk)
