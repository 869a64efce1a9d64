"""The terrain model as a GeoTIFF."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from pyproj import CRS

from ...model.frame import Frame
from ...model.terrain import Terrain

TERRAIN_ENDINGS = (".tif", ".tiff")

# Tags and keys of the GeoTIFF standard
_PIXEL_SCALE, _TIE_POINT, _KEY_DIRECTORY, _ASCII_VALUES = 33550, 33922, 34735, 34737
_MODEL_TYPE, _RASTER_TYPE, _PROJECTED_CRS, _PROJECTED_CITATION = 1024, 1025, 3072, 3073
_PROJECTED, _PIXEL_IS_AREA, _USER_DEFINED = 1, 1, 32767


def write_terrain(path: Path, terrain: Terrain, frame: Frame) -> None:
    """Write straight to `path`, in the scan's coordinates and units, with a pixel centred on each node."""
    import tifffile

    elevations = (terrain.z.T[::-1].astype(np.float64) + frame.origin_m[2]) / frame.z_unit_m
    corner = np.array(terrain.first_node) + terrain.cell_m * np.array([-0.5, terrain.z.shape[1] - 0.5])
    west, north = frame.to_scan(corner).tolist()
    cell = terrain.cell_m / frame.xy_unit_m
    tags = [
        (_PIXEL_SCALE, "d", 3, (cell, cell, 0.0), True),
        (_TIE_POINT, "d", 6, (0.0, 0.0, 0.0, west, north, 0.0), True),
        *(_crs_tags(CRS.from_user_input(frame.crs)) if frame.crs else ()),
    ]
    tifffile.imwrite(path, elevations.astype(np.float32), photometric="minisblack", metadata=None, extratags=tags)


def _crs_tags(crs: CRS) -> list[tuple]:
    """The EPSG code if there is one; otherwise the whole definition, in the form that GDAL and ArcGIS read."""
    code, tags = crs.to_epsg(), []
    if code is not None and code < _USER_DEFINED:
        model, last_key = _PROJECTED, (_PROJECTED_CRS, 0, 1, code)
    else:
        text = f"ESRI PE String = {crs.to_wkt('WKT1_ESRI')}|".encode("ascii", "replace").decode("ascii")
        model, last_key = _USER_DEFINED, (_PROJECTED_CITATION, _ASCII_VALUES, len(text), 0)
        tags.append((_ASCII_VALUES, "s", 0, text, True))
    keys = (1, 1, 0, 3, _MODEL_TYPE, 0, 1, model, _RASTER_TYPE, 0, 1, _PIXEL_IS_AREA, *last_key)
    return [(_KEY_DIRECTORY, "H", len(keys), keys, True), *tags]
