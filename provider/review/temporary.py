"""A map that was left as a temporary output: QGIS would delete it on closing, and the answers with it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsDataProvider, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QWidget

from ...algorithms.common.map_group import group_of
from ...algorithms.common.open_edits import file_of
from ...core.jobs.workflow.copying import copy_map
from ...core.model.raster_files import raster_folder
from ...core.model.translation import tr


def is_temporary(path: Path) -> bool:
    return Path(QgsProcessingUtils.tempFolder()) in path.parents


def keep_map(path: Path, target: Path) -> None:
    """Copy it, and let the project's layers show the copy."""
    copy_map(path, target)
    project = QgsProject.instance()
    for layer in project.mapLayers().values():
        file, crs = file_of(layer), layer.crs()
        if file == path:
            source = "|".join([str(target), *layer.source().split("|")[1:]])
        elif file.parent == raster_folder(path):
            source = str(raster_folder(target) / file.name)
        else:
            continue
        layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
        layer.setCrs(crs)
    if (group := group_of(project, target)) is not None:
        group.setName(target.stem)


class TemporaryNotice(QWidget):
    def __init__(self) -> None:
        super().__init__()
        label, self.button = QLabel(tr("QGIS deletes this map on closing.")), QPushButton(tr("Save as") + "…")
        label.setWordWrap(True)
        label.setStyleSheet("color: #d7191c")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(label, 1)
        layout.addWidget(self.button)
