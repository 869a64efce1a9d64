"""The terrain model as a GeoTIFF."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...model.frame import Frame
from ...model.terrain import Terrain
from .geotiff import write_geotiff

TERRAIN_ENDINGS = (".tif", ".tiff")


def write_terrain(path: Path, terrain: Terrain, frame: Frame) -> None:
    """Write straight to `path`, in the scan's coordinates and units, with a pixel centred on each node."""
    elevations = (terrain.z.T[::-1].astype(np.float64) + frame.origin_m[2]) / frame.z_unit_m
    corner = np.array(terrain.first_node) + terrain.cell_m * np.array([-0.5, terrain.z.shape[1] - 0.5])
    west, north = frame.to_scan(corner).tolist()
    write_geotiff(path, elevations.astype(np.float32), west, north, terrain.cell_m / frame.xy_unit_m, frame.crs)
