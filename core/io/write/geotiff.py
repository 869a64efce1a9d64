"""A grid of values as a GeoTIFF, without GDAL."""

from __future__ import annotations

from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from pyproj import CRS

# Tags and keys of the GeoTIFF standard, and GDAL's tag for cells without data
_PIXEL_SCALE, _TIE_POINT, _KEY_DIRECTORY, _ASCII_VALUES, _NO_DATA = 33550, 33922, 34735, 34737, 42113
_MODEL_TYPE, _RASTER_TYPE, _GEOGRAPHIC_CRS, _PROJECTED_CRS, _PROJECTED_CITATION = 1024, 1025, 2048, 3072, 3073
_PROJECTED, _GEOGRAPHIC, _PIXEL_IS_AREA, _USER_DEFINED = 1, 2, 1, 32767
_STRIP_ROWS = 64


def write_geotiff(
    target: Path | BinaryIO,
    values: np.ndarray,
    west: float,
    north: float,
    cell: float | tuple[float, float],
    crs: str | None,
    nodata: float | None = None,
) -> None:
    """Write straight to `target`. The rows of `values` run from the north; lengths are in the units of `crs`."""
    import tifffile

    width, height = cell if isinstance(cell, tuple) else (cell, cell)
    tags = [
        (_PIXEL_SCALE, "d", 3, (width, height, 0.0), True),
        (_TIE_POINT, "d", 6, (0.0, 0.0, 0.0, west, north, 0.0), True),
        *(_crs_tags(CRS.from_user_input(crs)) if crs else ()),
        *([] if nodata is None else [(_NO_DATA, "s", 0, f"{nodata:g}", True)]),
    ]
    layout: dict[str, Any] = {"compression": "zlib", "rowsperstrip": _STRIP_ROWS, "maxworkers": 1}
    tifffile.imwrite(target, values, photometric="minisblack", metadata=None, extratags=tags, **layout)


def _crs_tags(crs: CRS) -> list[tuple]:
    """The EPSG code if there is one; otherwise the whole definition, in the form that GDAL and ArcGIS read."""
    code, tags = crs.to_epsg(), []
    if code is not None and code < _USER_DEFINED:
        model, key = (_GEOGRAPHIC, _GEOGRAPHIC_CRS) if crs.is_geographic else (_PROJECTED, _PROJECTED_CRS)
        last_key = (key, 0, 1, code)
    else:
        text = f"ESRI PE String = {crs.to_wkt('WKT1_ESRI')}|".encode("ascii", "replace").decode("ascii")
        model, last_key = _USER_DEFINED, (_PROJECTED_CITATION, _ASCII_VALUES, len(text), 0)
        tags.append((_ASCII_VALUES, "s", 0, text, True))
    keys = (1, 1, 0, 3, _MODEL_TYPE, 0, 1, model, _RASTER_TYPE, 0, 1, _PIXEL_IS_AREA, *last_key)
    return [(_KEY_DIRECTORY, "H", len(keys), keys, True), *tags]
