"""Boulders and crags, which are too abrupt for a smooth surface and would pass for thickets.

Nothing is ever seen under rock, so the lowest points lie on it, and they lie more evenly than on any foliage.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import ndimage

from ...model.terrain import Terrain
from .cells import BLOCK, as_raster, cells_of, flat_cells, stretches
from .columns import COLUMN_MM

COLUMN_M = COLUMN_MM / 1000
RAISED_M = 0.3  # lower rock stays under the floor
FOOT_M = 2.0  # a surface that never comes down to this height hangs in the air
SMOOTH_M = 0.025
SMALLEST_M2 = 0.3


def over_rock(terrain: Terrain, points: np.ndarray) -> Terrain:
    """`terrain` lifted to the top of the rock among the (n, 3) lowest points."""
    raster = as_raster(points, COLUMN_M)
    height = np.zeros(raster.shape[:2])
    height[tuple(cells_of(points, COLUMN_M).T)] = points[:, 2] - terrain.at(points)
    raised = height > RAISED_M
    raster[~ndimage.binary_dilation(raised, BLOCK, 3)] = np.nan
    # The opening leaves out logs, which are too narrow.
    wide = ndimage.binary_opening(flat_cells(raster, SMOOTH_M), BLOCK)
    rock = stretches(ndimage.binary_dilation(wide, BLOCK) & raised, SMALLEST_M2 / COLUMN_M**2)
    tops = raster[ndimage.binary_propagation(rock & (height < FOOT_M), mask=rock)]

    i, j = np.rint((tops[:, :2] - terrain.first_node) / terrain.cell_m).astype(int).T
    lifted = np.full(terrain.z.shape, -np.inf)
    np.maximum.at(lifted, (i, j), tops[:, 2])
    # Steep sides show no surface from above, so a rim is lifted with the top.
    rim = np.where(np.isfinite(lifted), ndimage.maximum_filter(lifted, 3), ndimage.maximum_filter(lifted, 5))
    inner = ndimage.binary_erosion(np.isfinite(lifted), BLOCK)
    return replace(terrain, z=np.maximum(terrain.z, np.where(inner, lifted, rim)).astype(np.float32))
