"""Points grouped in square cells."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

# A low quantile of each cell, never its minimum, is blind to stray points below the ground.
LOW_QUANTILE = 0.12
BLOCK = np.ones((3, 3), bool)


def cells_of(points: np.ndarray, cell_m: float) -> np.ndarray:
    """(n, 2) indices, counted from the south-west cell."""
    axes = [np.floor(points[:, axis] / cell_m).astype(np.int64) for axis in (0, 1)]
    return np.array([axis - axis.min(initial=np.iinfo(np.int32).max) for axis in axes]).T


def cell_numbers(points: np.ndarray, cell_m: float) -> np.ndarray:
    """A number from 0 for each point, shared by those in one cell."""
    i, j = cells_of(points, cell_m).T
    return i * (j.max(initial=0) + 1) + j


def low_of_cells(cell: np.ndarray, above: np.ndarray) -> np.ndarray:
    """The index of the point at the low quantile of `above` in each numbered cell."""
    # Sorting plain numbers is twice as fast as sorting their indices. The point is then found again by its number.
    rank = cell * 1e4 + np.clip(above, -4e3, 4e3)
    count = np.bincount(cell)
    used, ranks = np.flatnonzero(count), np.sort(rank)
    place = (np.cumsum(count) - count + (count * LOW_QUANTILE).astype(int))[used]
    wanted = np.zeros(len(count))
    wanted[used] = ranks[place]
    ties = np.flatnonzero(rank == wanted[cell])
    ties = ties[np.argsort(cell[ties], kind="stable")]
    return ties[np.searchsorted(cell[ties], used) + place - np.searchsorted(ranks, wanted[used])]


def as_raster(points: np.ndarray, cell_m: float) -> np.ndarray:
    """[x, y, 3]: one of the points in each cell, and NaN where there is none."""
    i, j = cells_of(points, cell_m).T
    raster = np.full((i.max() + 1, j.max() + 1, 3), np.nan)
    raster[i, j] = points
    return raster


def flat_cells(raster: np.ndarray, tolerance_m: float) -> np.ndarray:
    """The middles of those 3 × 3 cells whose nine points fit a plane of any slope."""
    whole, scatter = _blocks(raster)
    flat = np.zeros(raster.shape[:2], bool)
    flat[whole] = np.linalg.eigvalsh(scatter)[:, 0] < BLOCK.size * tolerance_m**2
    return flat


def planes(raster: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For the middles of 3 × 3 cells: the points' distance from their plane, and its upward normal. NaN elsewhere."""
    whole, scatter = _blocks(raster)
    rough, normals = np.full(raster.shape[:2], np.nan), np.full(raster.shape, np.nan)
    spread, directions = np.linalg.eigh(scatter)
    rough[whole] = np.sqrt(np.abs(spread[:, 0]) / BLOCK.size)
    normals[whole] = directions[:, :, 0] * np.copysign(1, directions[:, 2:, 0])
    return rough, normals


def _blocks(raster: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Which cells have points in all 3 × 3 around them, and the scatter matrices of these."""
    whole = ndimage.binary_erosion(np.isfinite(raster[..., 2]), BLOCK)
    i, j = np.nonzero(whole)
    di, dj = np.mgrid[-1:2, -1:2].reshape(2, -1)
    blocks = raster[i[:, None] + di, j[:, None] + dj]
    blocks -= blocks.mean(axis=1, keepdims=True)
    return whole, np.swapaxes(blocks, 1, 2) @ blocks


def stretches(cells: np.ndarray, fewest: float) -> np.ndarray:
    """Those of the cells that join up with at least this many."""
    joined = ndimage.label(cells)[0]
    return cells & (np.bincount(joined.ravel()) >= fewest)[joined]
