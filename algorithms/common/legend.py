"""Loading a GeoPackage's layers into the project when an algorithm is done."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from qgis import utils
from qgis.core import (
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
from ...core.io.styles.look import TABLES, Look
from ...core.model.translation import tr
from .call import Call
from .map_group import drop_undefined_crs, layer_title, leave_degrees, place_layer, show_alone, show_rasters

# More would swamp the legend. The review loads those of the plot at hand.
MOST_PLOTS_WITH_RASTERS = 6
_VIEW_IN_PLOTS = 1.3  # leaves room for the quadrants' labels

# QGIS owns each post-processor, but forgets its Python half unless Python holds it too.
_waiting: list[_Arranger] = []


def load_when_done(call: Call, path: Path, sources: Mapping[str, str]) -> None:
    """Load `sources`, by layer name, into a group that is named after the file unless that is a temporary one."""
    project = call.context.project()
    if project is None:  # qgis_process
        return
    is_map = "regeneration" in sources
    title = tr("Regeneration map") if is_map else call.algorithm.displayName()
    group = title if Path(QgsProcessingUtils.tempFolder()) in path.parents else path.stem
    call.shown = (path, group)
    if not call.may_load:
        return
    if "summary" in sources:  # an inventory's warnings and failures are listed there
        sources = {**sources, "runs": f"{path}|layername=runs"}
    _waiting[:] = [arranger for arranger in _waiting if not sip.isdeleted(arranger)]
    for number, (name, source) in enumerate(sources.items()):
        layer = QgsProcessingUtils.mapLayerFromString(source, call.context)
        if layer is None:
            continue
        is_new = project.mapLayer(layer.id()) is None
        if is_new:
            drop_undefined_crs(layer)
        details = QgsProcessingContext.LayerDetails(layer_title(name) if is_new else layer.name(), project)
        details.forceName = True
        look = look_of(name)
        if look.rank == TABLES:  # QGIS loads the layers in no fixed order
            look = replace(look, rank=TABLES + number)
        _waiting.append(arranger := _Arranger(_Place(name, look, path, group, is_map), is_new))
        details.setPostProcessor(arranger)
        call.context.addLayerToLoadOnCompletion(layer.id(), details)


class _Place(NamedTuple):
    """Where a layer belongs in the legend."""

    name: str
    look: Look
    path: Path
    group: str
    in_map: bool  # the group is a whole regeneration map


class _Arranger(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, place: _Place, is_new: bool) -> None:
        super().__init__()
        self._place, self._is_new = place, is_new

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        place, project = self._place, context.project()
        if self._is_new:
            layer.loadDefaultStyle()  # Processing's loader ignores the styles in the file
            place_layer(project, layer, place.look, place.path, place.group)
            if layer.isSpatial():
                leave_degrees(project)
        else:  # a second run into the same file: the layer keeps its style and its place
            layer.reload()
            layer.triggerRepaint()
        if place.name == "plots" and place.in_map:
            show_alone(project, place.path, layer)
            plot_ids = [str(plot["plot_id"]) for plot in islice(layer.getFeatures(), MOST_PLOTS_WITH_RASTERS + 1)]
            show_rasters(project, place.path, plot_ids * (len(plot_ids) <= MOST_PLOTS_WITH_RASTERS), layer.crs())
        if place.name == "plots" and self._is_new and utils.iface is not None:
            # Later than QGIS's own zoom to the first layer of an empty project
            QTimer.singleShot(200, partial(_zoom, project, layer.id()))


def _zoom(project: QgsProject, layer_id: str) -> None:
    if (layer := project.mapLayer(layer_id)) is not None:
        canvas = utils.iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        extent.scale(_VIEW_IN_PLOTS)
        canvas.setExtent(extent)
        canvas.refresh()
