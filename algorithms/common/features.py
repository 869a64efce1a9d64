"""Vector layers of QGIS as the rows that `core` takes."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    NULL,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProject,
)

from ...core.model.errors import InputError
from ...core.model.layers.definition import Column, Layer, LayerSpec
from ...core.model.translation import tr
from .algorithm import Algorithm
from .call import Call, crs_text

if TYPE_CHECKING:
    from ...core.model.plot import Plot

Kind = QgsProcessing.SourceType


def add_plots(algorithm: Algorithm, help: str = "", *, optional: bool = True) -> None:
    help = help or tr("Centre points or outlines, in any CRS. Left empty, the plot is the scan's whole extent.")
    kinds = [Kind.TypeVectorPoint, Kind.TypeVectorPolygon]
    algorithm.add(QgsProcessingParameterFeatureSource("PLOTS", tr("Plots"), kinds), help, optional=optional)
    add_field(algorithm, "ID_FIELD", tr("Plot id field"), tr("Left empty, a field such as plot_id or id is used."))
    add_field(algorithm, "SIZE_FIELD", tr("Plot size field"), tr("Each plot's own size, in metres."))
    add_field(algorithm, "ROTATION_FIELD", tr("Plot rotation field"), tr("Each plot's own rotation, in degrees."))


def add_field(algorithm: Algorithm, name: str, label: str, help: str) -> None:
    """A field of the layer PLOTS."""
    field = QgsProcessingParameterField(name, label, parentLayerParameterName="PLOTS")
    algorithm.add(field, help, optional=True, advanced=True)


def add_stems(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterFeatureSource("STEMS", tr("Stems"), [Kind.TypeVectorPoint]),
        tr("The stems of the stage before, with your edits, or a field stem map with tree_id and dbh_cm."),
    )


def plot_fields(call: Call) -> dict[str, Any]:
    """The keywords with which `core` makes plots from rows."""
    return {name.lower(): call.optional("String", name) for name in ("ID_FIELD", "SIZE_FIELD", "ROTATION_FIELD")}


def read_plots(call: Call) -> list[Plot] | None:
    from ...core.io.plots import plots_from_rows

    if not call.given("PLOTS"):
        return None
    layer = read_features(call, "PLOTS")
    return plots_from_rows(layer.rows, layer.crs, layer.spec.name, **plot_fields(call))


def read_features(call: Call, name: str) -> Layer:
    """The features of a parameter, with unsaved edits, and only the selected ones if the user asked for that."""
    source = call.algorithm.parameterAsSource(_naming_layer(call, name), name, call.context)
    if source is None:
        raise unopened(call, name)
    columns = tuple(Column(field.name(), float if field.isNumeric() else str, "", "") for field in source.fields())
    # `core` names the plot whose outline is invalid; QGIS would stop with a feature number, or skip the plot.
    features = source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    rows = [_row(feature) for feature in features]
    return Layer(LayerSpec(source.sourceName(), None, "", "", columns), rows, crs_text(source.sourceCrs()))


def unopened(call: Call, name: str) -> InputError:
    message = tr("{path} cannot be opened as a layer. Check the file's name and format.")
    return InputError(message.format(path=call.parameters.get(name)))


def layer_sources(call: Call) -> list[str]:
    """Where the layers PLOTS and STEMS are stored, so that no output overwrites them."""
    names = [name for name in ("PLOTS", "STEMS") if call.algorithm.parameterDefinition(name) and call.given(name)]
    layers = [call.algorithm.parameterAsVectorLayer(_naming_layer(call, name), name, call.context) for name in names]
    return [layer.source() for layer in layers if layer is not None]


def _naming_layer(call: Call, name: str) -> dict[str, Any]:
    """A bare GeoPackage given for STEMS means its layer `stems`, where QGIS would take the first; likewise PLOTS."""
    from ...core.io.geopackage import layer_names

    value = call.parameters.get(name)
    is_geopackage = isinstance(value, str) and value.lower().endswith(".gpkg") and Path(value).is_file()
    # A dialog, too, sends a loaded layer by its path. That layer may have unsaved edits.
    if not is_geopackage or any(layer.source() == value for layer in QgsProject.instance().mapLayers().values()):
        return call.parameters
    if name.lower() in layer_names(Path(str(value))):
        return {name: f"{value}|layername={name.lower()}"}
    return call.parameters


def _row(feature: QgsFeature) -> dict[str, Any]:
    from shapely import wkb

    row = {name: _plain(value) for name, value in zip(feature.fields().names(), feature.attributes())}
    row["geometry"] = None
    if not feature.geometry().isEmpty():
        shape = feature.geometry().constGet().segmentize()  # shapely knows neither arcs nor measures
        shape.dropMValue()
        row["geometry"] = wkb.loads(bytes(QgsGeometry(shape).asWkb()))
    return row


def _plain(value: Any) -> Any:
    if value is None or value == NULL:
        return None
    return value if isinstance(value, (bool, int, float, str)) else str(value)
