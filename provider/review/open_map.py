"""A plot under review, kept in step with its file and with the project's layers."""

from __future__ import annotations

import time
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal
from shapely.geometry import GeometryCollection

from ...algorithms.common.map_group import load_map, show_rasters
from ...algorithms.common.open_edits import file_of, open_layers, reload_layers, save_open_edits
from ...core.io.geopackage import layer_names, read_layer
from ...core.jobs.review import Review, reviewable_plots
from ...core.model.errors import RegenScanError

# Saving holds up the keys, so it waits for a pause several times as long as it takes.
_SHORTEST_PAUSE_S, _LONGEST_PAUSE_S, _PAUSE_IN_SAVES = 1.0, 10.0, 3
_SHOWN_LAYERS = ("stems", "quadrants", "plots", "regeneration", "others", "crowns")


def plots_in_project() -> list[tuple[Path, str]]:
    """Each plot of each map that can be reviewed, from the top of the legend."""
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    files = dict.fromkeys(file_of(layer) for layer in layers if isinstance(layer, QgsVectorLayer))
    maps = (path for path in files if path.suffix.lower() == ".gpkg")
    return [(path, plot_id) for path in maps for plot_id in reviewable_plots(path)]


class OpenMap(QObject):
    saved = pyqtSignal(list)  # with the warnings
    failed = pyqtSignal(str)

    def __init__(self, path: Path, plot_id: str | None) -> None:
        super().__init__()
        project = QgsProject.instance()
        save_open_edits(path)
        self.review = Review(path, plot_id)
        self.crs = QgsCoordinateReferenceSystem.fromWkt(self.review.crs or "")
        if not open_layers(path):
            load_map(project, path, [name for name in _SHOWN_LAYERS if name in layer_names(path)])
        reload_layers(path)
        show_rasters(project, path, [self.review.plot_id], self.crs)
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause_s = _SHORTEST_PAUSE_S
        self._pause.timeout.connect(self._save_in_a_pause)
        for name, layer in open_layers(path):
            if name in ("stems", "others"):  # edits in their tables, an update, or a new run
                layer.afterCommitChanges.connect(self.save_soon)
                layer.dataChanged.connect(self.save_soon)

    def bounds(self) -> tuple[float, float, float, float]:
        """Of the plot."""
        rows = read_layer(self.review.path, "plots").rows
        return GeometryCollection([row["geometry"] for row in rows if row["plot_id"] == self.review.plot_id]).bounds

    def save_soon(self, *, at_once: bool = False) -> None:
        self._pause.start(0 if at_once else round(1000 * self._pause_s))

    def put_off(self) -> None:
        """The user is busy."""
        if self._pause.isActive():
            self._pause.start()

    def save(self) -> bool:
        """With the unsaved edits in the map's layers."""
        started = time.monotonic()
        try:
            save_open_edits(self.review.path)
            warnings = self.review.save().warnings
        except RegenScanError as error:
            self._pause.stop()
            self.failed.emit(str(error))
            return False
        reload_layers(self.review.path)
        self._pause.stop()
        pause_s = _PAUSE_IN_SAVES * (time.monotonic() - started)
        self._pause_s = min(max(pause_s, _SHORTEST_PAUSE_S), _LONGEST_PAUSE_S)
        self.saved.emit(list(warnings))
        return True

    def close(self) -> None:
        self._pause.stop()
        self._pause.timeout.disconnect()
        self.deleteLater()

    def _save_in_a_pause(self) -> None:
        """Edits that the user is still making in a table are not ours to save."""
        if any(layer.isModified() for _, layer in open_layers(self.review.path)):
            self.save_soon()
        else:
            self.save()
