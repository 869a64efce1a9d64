"""Which of the lowest points lie on the land, whatever its shape.

Height above a plane cannot tell a ridge from a crown. But one can walk up a ridge, whereas a crown hangs over what
lies around it, and its underside is ragged.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from .cells import BLOCK, as_raster, cell_numbers, cells_of, flat_cells, low_of_cells, stretches

CELL_M = 0.5
STEEPEST = 1.2  # rise per metre: 50°
STEP_M = 0.3  # a root or a stone on such a slope
TALLEST_M = 30.0  # how far down a cell looks for something that it hangs over
SMOOTH_M = 0.05  # bare ground lies this close to a plane through 3 × 3 cells
STRETCH_M2 = 2.0  # foliage does so only here and there, by chance
SMALLEST_M2 = 25.0  # no flat spray of branches is this large
SMOOTH_SHARE = 0.3  # a part with less bare ground may be the underside of a closed canopy


def on_land(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Masks of the (n, 3) lowest points: those on the land or its undergrowth, and among them those on bare ground."""
    i, j = cells_of(points, CELL_M).T
    raster = as_raster(points[low_of_cells(cell_numbers(points, CELL_M), points[:, 2])], CELL_M)
    walkable = ~_hanging(raster[..., 2])
    smooth = stretches(flat_cells(raster, SMOOTH_M), STRETCH_M2 / CELL_M**2)

    # Growing by a cell bridges logs and small shadows.
    parts = ndimage.label(ndimage.binary_dilation(walkable))[0]
    size, bare = (np.bincount(parts[mask], minlength=parts.max() + 1) for mask in (walkable, walkable & smooth))
    kept = bare >= SMOOTH_SHARE * size
    kept[np.argmax(bare + 0.1 * size)] = True  # the main part may be overgrown throughout
    land = walkable & (kept & (size * CELL_M**2 >= SMALLEST_M2))[parts]
    # Bare ground goes on to the brink of a bank or a crag, although it hangs over their foot.
    ground = ndimage.binary_dilation(ndimage.binary_propagation(land & smooth, mask=smooth), BLOCK)
    return (land | ground)[i, j], ground[i, j]


def _hanging(z: np.ndarray) -> np.ndarray:
    """Cells that are empty, or rise more steeply than any slope from some other cell."""
    z = np.where(np.isnan(z), np.inf, z)
    # Only the third lowest of 3 × 3 cells is a footing, or one stray point would undermine all the ground around it.
    cones = np.maximum(z, ndimage.rank_filter(z, 2, size=3, mode="mirror"))
    rise = STEEPEST * CELL_M * np.hypot(*np.mgrid[-1:2, -1:2])
    for _ in range(round(TALLEST_M / STEEPEST / CELL_M)):
        cones = ndimage.grey_erosion(cones, structure=-rise, mode="nearest")
    return ~np.isfinite(z) | (z > cones + STEP_M)
