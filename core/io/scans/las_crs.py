"""The CRS records of a LAS file: WKT, or GeoTIFF's keys."""

from __future__ import annotations

import struct
from collections.abc import Mapping
from dataclasses import replace

from pyproj.database import get_units_map

from .reference import Reference, in_unit, is_length, reference_from

_WKT, _KEYS, _DOUBLES = 2112, 34735, 34736  # record ids
_MODEL, _GEOGRAPHIC, _PROJECTED, _UNIT, _UNIT_SIZE, _VERTICAL, _VERTICAL_UNIT = 1024, 2048, 3072, 3076, 3077, 4096, 4099
_ANGULAR_MODELS = (2, 3)
_USER_DEFINED = 32767


def las_reference(records: Mapping[int, bytes], prefers_wkt: bool) -> Reference:
    """`records` are those of the user LASF_Projection, by id. The header's choice counts, unless it is of no use."""
    wkt = reference_from(records.get(_WKT, b"").split(b"\0")[0].decode("utf-8", "replace"))
    keys = _from_keys(_keys(records.get(_KEYS, b""), records.get(_DOUBLES, b"")))
    both = (wkt, keys) if prefers_wkt else (keys, wkt)
    best = max(both, key=lambda each: (bool(each.crs or each.angular), bool(each.xy_unit_m), each.unreadable))
    return replace(best, z_unit_m=best.z_unit_m or both[0].z_unit_m or both[1].z_unit_m)


def _keys(directory: bytes, doubles: bytes) -> dict[int, float]:
    keys: dict[int, float] = {}
    for key, location, _, value in struct.iter_unpack("<4H", directory[8 : len(directory) // 8 * 8]):
        if location == 0:
            keys[key] = value
        elif location == _DOUBLES and key == _UNIT_SIZE and 8 * value + 8 <= len(doubles):
            keys[key] = struct.unpack_from("<d", doubles, 8 * value)[0]
    return {key: value for key, value in keys.items() if value}


def _from_keys(keys: Mapping[int, float]) -> Reference:
    """A user-defined projection gives its units only. The geographic CRS beside it is its base, not the scan's."""
    if _PROJECTED not in keys and keys.get(_MODEL, 2 if _GEOGRAPHIC in keys else 1) in _ANGULAR_MODELS:
        return Reference(angular=True)
    code = keys.get(_PROJECTED)
    reference = reference_from(f"EPSG:{code}") if code else Reference()
    # Writers often pair the code of a grid in metres with a unit key that says feet, and mean the feet.
    unit_m = keys.get(_UNIT_SIZE) if keys.get(_UNIT) == _USER_DEFINED else _unit_m(keys.get(_UNIT))
    if unit_m and is_length(unit_m):
        reference = in_unit(reference, unit_m)
    vertical = reference_from(f"EPSG:{keys[_VERTICAL]}") if _VERTICAL in keys else Reference()
    z_unit_m = _unit_m(keys.get(_VERTICAL_UNIT)) or vertical.z_unit_m
    return replace(reference, z_unit_m=z_unit_m, vertical_datum=vertical.vertical_datum)


def _unit_m(code: float | None) -> float | None:
    units = get_units_map("EPSG", "linear").values() if code else ()
    return next((unit.conv_factor for unit in units if unit.code == str(code)), None)
