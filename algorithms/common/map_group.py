"""A GeoPackage's group in the legend: its layers in a fixed order, over the rasters of the scan."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ...core.io.styles import look_of
from ...core.io.styles.look import RASTERS, Look
from ...core.io.styles.rasters import raster_label
from ...core.model.layers.catalogue import layer_specs
from ...core.model.raster_files import RASTER_KINDS, raster_folder, raster_path
from ...core.model.translation import tr
from .call import crs_text
from .open_edits import file_of

_RANK, _PLOTS = "regenscan/rank", "regenscan/plots"


def layer_title(name: str) -> str:
    titles = {"centres": tr("Plot centres"), **{spec.name: tr(spec.label) for spec in reversed(layer_specs())}}
    return titles.get(name, name)


def group_of(project: QgsProject, path: Path) -> QgsLayerTreeGroup | None:
    """Found by its layers' file, which QGIS keeps right when the project's folder moves."""
    nodes = (node for node in project.layerTreeRoot().findLayers() if node.customProperty(_RANK) is not None)
    own = (node.parent() for node in nodes if node.layer() is not None and file_of(node.layer()) == path)
    return next((group for group in own if group.parent() is not None), None)


def place_layer(project: QgsProject, layer: QgsMapLayer, look: Look, path: Path, title: str) -> None:
    """Move a layer of the project into the group of `path`, which is made with this title if there is none."""
    root, group = project.layerTreeRoot(), group_of(project, path)
    if group is None:
        group = root.insertGroup(0, title)
        group.setExpanded(False)  # the legend cannot open an empty group, and would not hear of it again
    loose = root.findLayer(layer.id())
    above = sum(int(child.customProperty(_RANK, 0)) <= look.rank for child in group.children())
    node = group.insertLayer(above, layer)
    node.setCustomProperty(_RANK, look.rank)
    group.setExpanded(True)
    node.setExpanded(look.expanded)
    node.setItemVisibilityChecked(look.ticked)
    if loose is not None:
        loose.parent().removeChildNode(loose)


def drop_undefined_crs(layer: QgsMapLayer) -> None:
    """QGIS 3.22 would try to transform a GeoPackage's CRS for plain x and y, and show errors."""
    if crs_text(layer.crs()) is None:
        layer.setCrs(QgsCoordinateReferenceSystem())


def leave_degrees(project: QgsProject) -> None:
    """A new project is in degrees, and stays so if no layer has a CRS. QGIS would measure such a plot in degrees."""
    if not any(layer.isSpatial() and layer.crs().isValid() for layer in project.mapLayers().values()):
        project.setCrs(QgsCoordinateReferenceSystem())
        project.setEllipsoid("NONE")
        project.setDistanceUnits(QgsUnitTypes.DistanceUnit.DistanceMeters)
        project.setAreaUnits(QgsUnitTypes.AreaUnit.AreaSquareMeters)


def show_rasters(project: QgsProject, path: Path, plot_ids: Sequence[str], crs: QgsCoordinateReferenceSystem) -> None:
    """Load or refresh the rasters of these plots of a map, and take away those of its other plots."""
    rasters = (layer for layer in project.mapLayers().values() if isinstance(layer, QgsRasterLayer))
    loaded = {file_of(layer): layer for layer in rasters if file_of(layer).parent == raster_folder(path)}
    for rank, kind in enumerate(RASTER_KINDS, RASTERS):
        for plot_id in plot_ids:
            file = raster_path(path, kind, plot_id)
            if not file.is_file() or not file.stat().st_size:
                continue
            layer = loaded.pop(file, None)
            if layer is not None:  # its extent may have changed
                layer.setDataSource(str(file), layer.name(), "gdal", QgsDataProvider.ProviderOptions())
                layer.setCrs(crs)
                layer.triggerRepaint()
                continue
            options = QgsRasterLayer.LayerOptions()
            options.skipCrsValidation = True
            title = raster_label(kind) if len(plot_ids) == 1 else f"{raster_label(kind)}: {plot_id}"
            layer = QgsRasterLayer(str(file), title, "gdal", options)
            if layer.isValid():
                layer.setCrs(crs)
                project.addMapLayer(layer, False)
                _place_raster(project, layer, Look(kind, rank), path)
    for layer in loaded.values():
        node = project.layerTreeRoot().findLayer(layer.id())
        if node is not None and node.customProperty(_RANK) is not None:
            project.removeMapLayer(layer.id())


def _place_raster(project: QgsProject, layer: QgsRasterLayer, look: Look, path: Path) -> None:
    """A map that the user has dragged in has no group of ours. Its rasters go right under its last layer."""
    own = [node for node in project.layerTreeRoot().findLayers() if node.layer() and file_of(node.layer()) == path]
    if group_of(project, path) is not None or not own:
        place_layer(project, layer, look, path, path.stem)
        return
    siblings = own[-1].parent().children()
    below = siblings.index(own[-1]) + 1 + look.rank - RASTERS
    node = own[-1].parent().insertLayer(min(below, len(siblings)), layer)
    node.setCustomProperty(_RANK, look.rank)
    node.setExpanded(False)


def show_alone(project: QgsProject, path: Path, plots: QgsVectorLayer) -> None:
    """Untick the other maps of the same plots, whose footprints and labels would show through the one in `path`."""
    place, own = f"{plots.crs().authid()} {plots.extent().toString(6)}", group_of(project, path)
    if own is not None:
        own.setCustomProperty(_PLOTS, place)
    for group in project.layerTreeRoot().findGroups():
        if group.customProperty(_PLOTS) == place:
            group.setItemVisibilityChecked(group == own)


def load_map(project: QgsProject, path: Path, names: Sequence[str]) -> None:
    """Add these layers of a file, as an algorithm would."""
    options = QgsVectorLayer.LayerOptions(project.transformContext())
    options.skipCrsValidation = True
    for name in names:
        layer = QgsVectorLayer(f"{path}|layername={name}", layer_title(name), "ogr", options)
        if layer.isValid():
            drop_undefined_crs(layer)
            project.addMapLayer(layer, False)
            place_layer(project, layer, look_of(name), path, path.stem)
    leave_degrees(project)
