"""Layers of the project that show a GeoPackage which is about to change, and the unsaved edits in them."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QThread

from ...core.model.errors import InputError
from ...core.model.translation import tr
from .call import Call


def file_of(layer: QgsVectorLayer) -> Path:
    source = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(source.get("path") or layer.name())


def open_layers(path: Path, project: QgsProject | None = None) -> list[tuple[str, QgsVectorLayer]]:
    """Each with the name of its table, in lower case."""
    from ...core.io.write.files import same_file

    found = []
    for layer in (project or QgsProject.instance()).mapLayers().values():
        if isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr":
            source = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
            if same_file(Path(source.get("path") or ""), path):
                found.append((str(source.get("layerName") or "").lower(), layer))
    return found


def save_open_edits(path: Path, project: QgsProject | None = None) -> list[str]:
    """Save the edits of RegenScan's layers in that file, and return those layers' names in the legend."""
    from ...core.io.write.layers import our_layers

    modified = [(name, layer) for name, layer in open_layers(path, project) if layer.isModified()]
    ours = {"", *our_layers(path)} if modified else set()
    saved = []
    for layer in (layer for name, layer in modified if name in ours):
        # A step of a model may be prepared in a thread that must not touch the project's layers.
        if QThread.currentThread() != layer.thread() or not layer.commitChanges():
            raise InputError(tr("The layer “{name}” has unsaved edits. Save them first.").format(name=layer.name()))
        saved.append(layer.name())
    return saved


def save_edits_in(call: Call, path: Path) -> None:
    for name in save_open_edits(path, call.context.project()):
        call.feedback.pushInfo(tr("Your edits in the layer “{name}” were saved.").format(name=name))


def save_edits_in_outputs(call: Call) -> None:
    """Once edits are in the file, the run keeps a copy of it before it replaces their layers."""
    for output in call.algorithm.destinationParameterDefinitions():
        if output.type() == "fileDestination" and call.given(output.name()):
            path = call.output(output.name())
            if path.suffix.lower() == ".gpkg" and path.is_file():
                save_edits_in(call, path)


def reload_layers(path: Path, project: QgsProject | None = None) -> None:
    for _, layer in open_layers(path, project):
        layer.reload()
        layer.triggerRepaint()
