"""Loading a GeoPackage's layers into the project: styled, in one group, and in a fixed order."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path

from qgis import utils
from qgis.core import (
    QgsLayerTreeGroup,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from ...core.layers.catalogue import layer_specs
from ...core.styles import LAYER_ORDER
from ...core.translation import tr

_RANK, _FILE = "regenscan/rank", "regenscan/file"

# QGIS owns each post-processor, but forgets its Python half unless Python holds it too.
_waiting: list[_Arranger] = []


def load_when_done(context: QgsProcessingContext, path: Path, sources: Mapping[str, str], temporary_name: str) -> None:
    """Load `sources`, by layer name, into a group that is named after the file unless that is a temporary one."""
    labels = {"centres": tr("Plot centres"), **{spec.name: tr(spec.label) for spec in reversed(layer_specs())}}
    group = temporary_name if Path(QgsProcessingUtils.tempFolder()) in path.parents else path.stem
    _waiting[:] = [arranger for arranger in _waiting if not sip.isdeleted(arranger)]
    for name, source in sources.items():
        details = QgsProcessingContext.LayerDetails(labels.get(name, name), context.project())
        details.forceName = True
        _waiting.append(arranger := _Arranger(name, path, group))
        details.setPostProcessor(arranger)
        context.addLayerToLoadOnCompletion(source, details)


class _Arranger(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, name: str, path: Path, group: str) -> None:
        super().__init__()
        self._name, self._path, self._group = name, str(path), group

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        project = layer.project() or context.project()
        if self._refresh_twins(layer, project):
            project.removeMapLayer(layer.id())
            return
        layer.loadDefaultStyle()  # Processing's loader ignores the styles in the file
        self._move_into_group(layer, project.layerTreeRoot())
        if self._name == "plots" and utils.iface is not None:
            # Later than QGIS's own zoom to the first layer of an empty project
            QTimer.singleShot(200, partial(_zoom, project, layer.id()))

    @staticmethod
    def _refresh_twins(layer: QgsVectorLayer, project: QgsProject) -> bool:
        """After a second run into the same file, the layers that are loaded show the new result in their own style."""
        twins = [
            other for other in project.mapLayers().values() if other is not layer and other.source() == layer.source()
        ]
        for twin in twins:
            twin.reload()
            twin.triggerRepaint()
        return bool(twins)

    def _move_into_group(self, layer: QgsVectorLayer, root: QgsLayerTreeGroup) -> None:
        group = next((found for found in root.findGroups() if found.customProperty(_FILE) == self._path), None)
        if group is None:
            group = root.insertGroup(0, self._group)
            group.setCustomProperty(_FILE, self._path)
        rank = LAYER_ORDER.index(self._name) if self._name in LAYER_ORDER else len(LAYER_ORDER)
        loose = root.findLayer(layer.id())
        node = group.insertLayer(sum(int(child.customProperty(_RANK, 0)) <= rank for child in group.children()), layer)
        node.setCustomProperty(_RANK, rank)
        group.setExpanded(True)
        node.setExpanded(self._name in ("stems", "regeneration"))
        if loose is not None:
            loose.parent().removeChildNode(loose)


def _zoom(project: QgsProject, layer_id: str) -> None:
    if (layer := project.mapLayer(layer_id)) is not None:
        canvas = utils.iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        extent.scale(1.2)
        canvas.setExtent(extent)
        canvas.refresh()
