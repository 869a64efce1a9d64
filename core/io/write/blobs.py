"""Geometries as a GeoPackage stores them: a short header, then WKB."""

from __future__ import annotations

import math
import sqlite3
import struct
from functools import lru_cache

from shapely import wkb
from shapely.geometry.base import BaseGeometry

from ..geopackage.features import to_wkb

_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
_LITTLE_ENDIAN, _HAS_XY_ENVELOPE, _EMPTY = 0x01, 0x02, 0x10
_POINT, _POINT_Z = 1, 1001


def to_blob(geometry: BaseGeometry | None, layer_type: str | None, srs_id: int) -> bytes | None:
    body = to_wkb(geometry, layer_type)
    if geometry is None or body is None:
        return None
    if layer_type == "Point Z":  # the standard numbers this type otherwise than shapely does
        body = struct.pack("<BI3d", 1, _POINT_Z, geometry.x, geometry.y, geometry.z)
    west, south, east, north = geometry.bounds
    return struct.pack("<2sBBi4d", b"GP", 0, _LITTLE_ENDIAN | _HAS_XY_ENVELOPE, srs_id, west, east, south, north) + body


def from_blob(blob: bytes | None) -> BaseGeometry | None:
    return None if blob is None or blob[3] & _EMPTY else wkb.loads(_body(blob))


def position(blob: bytes | None) -> tuple[float, float] | None:
    """A point's x and y; for any other geometry, the middle of its bounds."""
    if blob is None or blob[3] & _EMPTY:
        return None
    west, east, south, north = _envelope(blob)
    return ((west + east) / 2, (south + north) / 2) if math.isfinite(west + east + south + north) else None


def add_index_functions(database: sqlite3.Connection) -> None:
    """The functions that the triggers of a spatial index call, and that GDAL would otherwise supply."""
    database.create_function("ST_IsEmpty", 1, lambda blob: blob and int(position(blob) is None))
    for k, name in enumerate(("ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY")):
        database.create_function(name, 1, lambda blob, k=k: blob and _envelope(blob)[k])


def _body(blob: bytes) -> bytes:
    return blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :]


@lru_cache(1)
def _envelope(blob: bytes) -> tuple[float, ...]:
    """West, east, south and north."""
    if blob[3] >> 1 & 7:
        return struct.unpack_from("<4d" if blob[3] & _LITTLE_ENDIAN else ">4d", blob, 8)
    body = _body(blob)
    kind, x, y = struct.unpack_from("<I2d" if body[0] else ">I2d", body, 1)
    west, south, east, north = (x, y, x, y) if (kind & 0xFFFF) % 1000 == _POINT else wkb.loads(body).bounds
    return west, east, south, north
