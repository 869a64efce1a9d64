"""The layers of a result that is to be assessed."""

from __future__ import annotations

from ...io.geopackage import file_and_layer, layer_names
from ...io.tables import Source, Table, read_table
from ...model.errors import InputError
from ...model.layers.definition import Layer
from ...model.translation import tr


def has_layer(result: Source, name: str) -> bool:
    if isinstance(result, Layer):
        return False
    return name in map(str.lower, layer_names(file_and_layer(result)[0]))


def result_table(result: Source, name: str) -> Table:
    """The layer called `name` in a GeoPackage. A source that is a single layer is taken as it is."""
    if not isinstance(result, Layer):
        path, named = file_and_layer(result)
        if not named and not has_layer(result, name) and len(layer_names(path)) != 1:
            message = tr("{path} has no layer “{name}”. Give the GeoPackage that “Map regeneration” wrote.")
            raise InputError(message.format(path=path, name=name))
    return read_table(result, name, ["plot_id"])
