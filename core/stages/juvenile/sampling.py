"""A dense scan brought down to the sampling of Brolly, Király and Czimber (2013), section 2.2.

Their steps of 0.07° put the beams a few centimetres apart, so a stem filled most of its voxels and a twig few. Their
fragments rely on that: where every twig is seen whole, the stems of a thicket hang together as one.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..voxels import VoxelGrid

# How many others share the usual point's voxel. With this many, stems fall into as many fragments, and show as much
# of their length, as those of the paper's table 3.
COMPANY = 0.7
# The density of a scan changes with the range, so it is judged in a moving square.
CELL_M, CELLS = 1.0, 3
_PRIMES = np.array([0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9], np.uint64)


def coarsely_seen(grid: VoxelGrid, among: np.ndarray) -> np.ndarray:
    """Which of the masked voxels such beams would hit, each by a chance in step with its points."""
    counts = grid.counts * among
    cells = np.floor(grid.cells[:, :2] * (grid.size_m / CELL_M)).astype(np.intp)
    cells -= cells.min(axis=0)
    shape = tuple(cells.max(axis=0) + 1)
    cell = np.ravel_multi_index(tuple(cells.T), shape)

    def around(values: np.ndarray) -> np.ndarray:
        sums = np.bincount(cell, values, shape[0] * shape[1]).reshape(shape)
        return ndimage.uniform_filter(sums, CELLS, mode="constant").ravel()[cell]

    # Unlike the mean count, this falls exactly in step with the share of points that is kept.
    company = around(counts * (counts - 1.0)) / np.maximum(around(counts), 1e-6)
    return among & (_lots(grid.cells) * company < COMPANY * counts)


def _lots(cells: np.ndarray) -> np.ndarray:
    """A number from 0 to 1 for each voxel, as if by chance, but the same in every run and tile."""
    mixed = (cells.astype(np.int64).view(np.uint64) * _PRIMES).sum(axis=1, dtype=np.uint64)
    mixed = (mixed ^ mixed >> np.uint64(31)) * _PRIMES[0]
    return (mixed >> np.uint64(32)) / 2.0**32
