"""What both bindings do alike to a feature: its geometry and its key."""

from __future__ import annotations

from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ...model.layers.definition import Column

_ROW_COUNTERS = ("fid", "ogc_fid", "objectid", "rowid")


def key_column(name: str | None, columns: tuple[Column, ...]) -> tuple[Column, ...]:
    """The primary key as a column, if someone named it and it may therefore hold their ids."""
    if not name or name.lower() in (*_ROW_COUNTERS, *(column.name.lower() for column in columns)):
        return ()
    return (Column(name, int, name, ""),)


def to_wkb(geometry: BaseGeometry | None, layer_type: str | None) -> bytes | None:
    if geometry is None or layer_type is None or geometry.is_empty:
        return None
    if layer_type == "MultiPolygon" and geometry.geom_type == "Polygon":
        geometry = MultiPolygon([geometry])
    return wkb.dumps(geometry, output_dimension=3)


def hex_wkb(geometry: BaseGeometry) -> str:
    """Not `wkb_hex`: shapely 2.1 asks for four dimensions, which the older GEOS inside QGIS refuses."""
    return wkb.dumps(geometry, hex=True, output_dimension=3)


def from_wkb(data: bytes | None) -> BaseGeometry | None:
    try:
        return None if data is None else wkb.loads(bytes(data))
    except ShapelyError as error:
        raise RuntimeError(str(error)) from error
