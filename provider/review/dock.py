"""The dock itself: which plot is open, and where the keys go."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Callable

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget, QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer
from qgis.PyQt.QtGui import QCloseEvent, QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QMessageBox,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.common.open_edits import open_layers
from ...core.jobs.review import reviewable_plots
from ...core.model.errors import RegenScanError
from ...core.model.translation import tr
from .card import plain_label
from .on_map import OnMap
from .open_map import OpenMap, plots_in_project
from .panel import Panel
from .temporary import TemporaryNotice, is_temporary, keep_map

_MARGINS_PX = 32  # with room for a scroll bar


class ReviewDock(QgsDockWidget):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(tr("Review"))
        self.setObjectName("RegenScanReview")
        self.panel: Panel | None = None
        self._on_map, self._listed = OnMap(canvas), plots_in_project()
        self._plots, self._notice, browse = QComboBox(), plain_label("notice", 4), QToolButton()
        self._plots.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._plots.activated.connect(lambda number: self.open(*self._listed[number]))
        browse.setText("…")
        browse.setToolTip(tr("Open a regeneration map"))
        browse.clicked.connect(self._browse)
        self._temporary = TemporaryNotice()
        self._temporary.button.clicked.connect(self._ask_where_to_keep)
        self._body, scroll, top = QWidget(), QScrollArea(), QHBoxLayout()
        self._body.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._layout = QVBoxLayout(self._body)
        self._layout.setContentsMargins(6, 4, 6, 4)
        self._layout.addLayout(top)
        self._layout.addWidget(self._temporary)
        self._layout.addWidget(self._notice, 1)
        top.addWidget(self._plots, 1)
        top.addWidget(browse)
        for widget in (self._plots, browse, scroll, self._temporary.button):
            widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setWidget(self._body)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setWidget(scroll)
        for watched in (self._body, canvas):
            watched.installEventFilter(self)
        QgsProject.instance().layersRemoved.connect(self._leave_a_removed_map)

    def start(self, preferred: Path | None = None) -> None:
        """Go on with the open plot, or else open the first of the `preferred` map or of any."""
        self.setUserVisible(True)
        self._list_plots()
        wanted = [entry for entry in self._listed if entry[0] == preferred] or self._listed
        if self.panel is not None and (wanted is self._listed or self.panel.opened.review.path == preferred):
            self._take_keys()
        elif wanted:
            self.open(*wanted[0])
        else:
            self._show_notice(tr("No map in this project can be reviewed. Run “Map regeneration”, or open one with …"))

    def open(self, path: Path, plot_id: str | None = None) -> None:
        if self.leave():
            try:
                opened = OpenMap(path, plot_id)
            except RegenScanError as error:
                self._show_notice(str(error))
            else:
                opened.failed.connect(self._not_saved)
                self._on_map.crs = opened.crs
                self.panel = Panel(opened, self._on_map, self._way_on(path, opened.review.plot_id))
                self._notice.hide()
                self._temporary.setVisible(is_temporary(path))
                self._layout.addWidget(self.panel, 1)
                self.widget().setMinimumWidth(self.panel.keypad.sizeHint().width() + _MARGINS_PX)
                self._take_keys()
        self._list_plots()

    def leave(self) -> bool:
        """Save and close the open plot. False if it cannot be saved, and the user wants to stay."""
        if self.panel is None:
            return True
        if self.panel.opened.review.unsaved and not self.panel.opened.save():
            buttons = QMessageBox.StandardButton
            message = tr("Your last answers could not be saved. Discard them?")
            if QMessageBox.question(self, "RegenScan", message, buttons.Discard | buttons.Cancel) != buttons.Discard:
                return False
        panel, self.panel = self.panel, None
        self._on_map.clicked.disconnect()
        self._on_map.outline(None)
        self._on_map.canvas().unsetMapTool(self._on_map)
        panel.opened.close()
        panel.setParent(None)
        panel.deleteLater()
        self._show_notice(tr("Choose a plot."))
        return True

    def keep_as(self, target: Path) -> None:
        """Go on with a copy of the open map."""
        if self.panel is not None and self.panel.opened.save():
            review = self.panel.opened.review
            try:
                keep_map(review.path, target)
            except RegenScanError as error:
                self.panel.say(str(error), is_error=True)
            else:
                self.open(target, review.plot_id)

    def remove(self) -> None:
        self.leave()
        QgsProject.instance().layersRemoved.disconnect(self._leave_a_removed_map)
        self._on_map.canvas().removeEventFilter(self)
        self._on_map.remove()
        self.deleteLater()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.leave():
            super().closeEvent(event)
        else:
            event.ignore()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Take our keys before QGIS's own shortcuts do: in the dock, and on the map while our tool is in hand."""
        if event.type() not in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress) or self.panel is None:
            return False
        if watched is not self._body and not (self._on_map.isActive() and self.isUserVisible()):
            return False
        taken = self._key(self.panel, event, act=event.type() == QEvent.Type.KeyPress)
        if taken:
            event.accept()
        return taken

    def _key(self, panel: Panel, event: QKeyEvent, act: bool) -> bool:
        panel.opened.put_off()
        action: Callable[[], object]
        if event.key() == Qt.Key.Key_Escape:
            action = panel.cancel
        elif event.matches(QKeySequence.StandardKey.Save):
            action = panel.opened.save
        elif (button := panel.keypad.button_for(event)) is not None:
            action = button.click
        else:
            return False
        # A key that is held down would answer for plants that nobody has seen.
        if act and not event.isAutoRepeat():
            action()
        return True

    def _way_on(self, path: Path, plot_id: str) -> Callable[[], None] | None:
        """What opens the map's next plot, once the key that asks for it has been dealt with."""
        plot_ids = reviewable_plots(path)
        later = plot_ids[plot_ids.index(plot_id) + 1 :]
        return partial(QTimer.singleShot, 0, partial(self.open, path, later[0])) if later else None

    def _take_keys(self) -> None:
        self._on_map.canvas().setMapTool(self._on_map)
        self._body.setFocus()

    def _not_saved(self, message: str) -> None:
        if self.panel is not None and self.panel.opened.review.unsaved:
            self.panel.say(message, is_error=True)
        elif self.panel is not None:  # nothing is lost: the plot was mapped anew, or an edit in a table is refused
            self.open(self.panel.opened.review.path, self.panel.opened.review.plot_id)

    def _leave_a_removed_map(self) -> None:
        if self.panel is not None and not open_layers(self.panel.opened.review.path):
            self.leave()
            self._list_plots()

    def _browse(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a regeneration map"), "", "GeoPackage (*.gpkg)")
        if name:
            self.open(Path(name))

    def _ask_where_to_keep(self) -> None:
        name, _ = QFileDialog.getSaveFileName(self, tr("Save as"), "", "GeoPackage (*.gpkg)")
        if name:
            self.keep_as(Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg"))

    def _list_plots(self) -> None:
        self._listed = plots_in_project()
        self._plots.clear()
        self._plots.addItems(f"{path.stem}: " + tr("Plot {plot}").format(plot=plot) for path, plot in self._listed)
        current = self.panel and (self.panel.opened.review.path, self.panel.opened.review.plot_id)
        self._plots.setCurrentIndex(self._listed.index(current) if current in self._listed else -1)

    def _show_notice(self, text: str) -> None:
        self._notice.setText(text)
        self._notice.show()
        self._temporary.hide()
