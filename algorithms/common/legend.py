"""Loading a GeoPackage's layers into the project: styled, in one group, and in a fixed order."""

from __future__ import annotations

import html
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from qgis import utils
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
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

from ...core.io.styles import look_of
from ...core.model.layers.catalogue import layer_specs
from ...core.model.translation import tr
from .call import Call, crs_text

_RANK, _FILE, _PLOTS = "regenscan/rank", "regenscan/file", "regenscan/plots"

# QGIS owns each post-processor, but forgets its Python half unless Python holds it too.
_waiting: list[_Arranger] = []


def load_when_done(call: Call, path: Path, sources: Mapping[str, str]) -> None:
    """Load `sources`, by layer name, into a group that is named after the file unless that is a temporary one."""
    project = call.context.project()
    if project is None:  # qgis_process
        return
    labels = {"centres": tr("Plot centres"), **{spec.name: tr(spec.label) for spec in reversed(layer_specs())}}
    is_map = "regeneration" in sources
    title = tr("Regeneration map") if is_map else call.algorithm.displayName()
    group = title if Path(QgsProcessingUtils.tempFolder()) in path.parents else path.stem
    _waiting[:] = [arranger for arranger in _waiting if not sip.isdeleted(arranger)]
    for number, (name, source) in enumerate(sources.items()):
        layer = QgsProcessingUtils.mapLayerFromString(source, call.context)
        if layer is None:
            continue
        is_new = project.mapLayer(layer.id()) is None
        if is_new and crs_text(layer.crs()) is None:  # QGIS 3.22 would try to transform it, and show errors
            layer.setCrs(QgsCoordinateReferenceSystem())
        details = QgsProcessingContext.LayerDetails(labels.get(name, name) if is_new else layer.name(), project)
        details.forceName = True
        place = _Place(name, str(path), group, look_of(name).rank, is_map)
        _waiting.append(arranger := _Arranger(place, is_new, () if number else call.warnings))
        details.setPostProcessor(arranger)
        call.context.addLayerToLoadOnCompletion(layer.id(), details)


class _Place(NamedTuple):
    """Where a layer belongs in the legend."""

    name: str
    path: str
    group: str
    rank: int
    in_map: bool  # the group is a whole regeneration map


class _Arranger(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, place: _Place, is_new: bool, warnings: Sequence[str]) -> None:
        super().__init__()
        self._place, self._is_new, self._warnings = place, is_new, warnings

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        place, root = self._place, context.project().layerTreeRoot()
        if self._warnings and utils.iface is not None:
            # Later than QGIS's own "Task complete", which would cover them
            QTimer.singleShot(200, partial(_show_warnings, place.group, self._warnings))
        if self._is_new:
            layer.loadDefaultStyle()  # Processing's loader ignores the styles in the file
            self._move_into_group(layer, root)
        else:  # a second run into the same file: the layer keeps its style and its place
            layer.reload()
            layer.triggerRepaint()
        if place.name == "plots" and place.in_map:
            _show_alone(place.path, layer, root)
        if place.name == "plots" and self._is_new and utils.iface is not None:
            # Later than QGIS's own zoom to the first layer of an empty project
            QTimer.singleShot(200, partial(_zoom, context.project(), layer.id()))

    def _move_into_group(self, layer: QgsVectorLayer, root: QgsLayerTreeGroup) -> None:
        name, path, title, rank, _ = self._place
        group = next((found for found in root.findGroups() if found.customProperty(_FILE) == path), None)
        if group is None:
            group = root.insertGroup(0, title)
            group.setCustomProperty(_FILE, path)
            group.setExpanded(False)  # the legend cannot open an empty group, and would not hear of it again
        loose = root.findLayer(layer.id())
        node = group.insertLayer(sum(int(child.customProperty(_RANK, 0)) <= rank for child in group.children()), layer)
        node.setCustomProperty(_RANK, rank)
        group.setExpanded(True)
        node.setExpanded(look_of(name).expanded)
        node.setItemVisibilityChecked(look_of(name).ticked)
        if loose is not None:
            loose.parent().removeChildNode(loose)


def _show_alone(path: str, plots: QgsVectorLayer, root: QgsLayerTreeGroup) -> None:
    """Untick the other maps of the same plots, whose footprints and labels would show through the one in `path`."""
    place = f"{plots.crs().authid()} {plots.extent().toString(6)}"
    for group in root.findGroups():
        if group.customProperty(_FILE) == path:
            group.setCustomProperty(_PLOTS, place)
            group.setItemVisibilityChecked(True)
        elif group.customProperty(_PLOTS) == place:
            group.setItemVisibilityChecked(False)


def _show_warnings(title: str, warnings: Sequence[str]) -> None:
    """Above the map, until dismissed: in the log they scroll away under the list of results."""
    count = tr("Warnings: {count}. Read them before you use the figures.").format(count=len(warnings))
    utils.iface.messageBar().pushMessage(html.escape(title), count, "\n\n".join(warnings), Qgis.MessageLevel.Warning, 0)


def _zoom(project: QgsProject, layer_id: str) -> None:
    if (layer := project.mapLayer(layer_id)) is not None:
        canvas = utils.iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        extent.scale(1.2)
        canvas.setExtent(extent)
        canvas.refresh()
