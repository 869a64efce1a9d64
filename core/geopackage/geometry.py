"""Geometries on their way to and from GDAL."""

from __future__ import annotations

from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry


def to_wkb(geometry: BaseGeometry | None, layer_type: str | None) -> bytes | None:
    if geometry is None or layer_type is None or geometry.is_empty:
        return None
    if layer_type == "MultiPolygon" and geometry.geom_type == "Polygon":
        geometry = MultiPolygon([geometry])
    return geometry.wkb


def from_wkb(data: bytes | None) -> BaseGeometry | None:
    try:
        return None if data is None else wkb.loads(bytes(data))
    except ShapelyError as error:
        raise RuntimeError(str(error)) from error
