"""Regeneration patches, outlined from the density of the understory as Brolly et al. (2013) propose."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..voxels import VoxelGrid

LOWEST_M, HIGHEST_M = 1.0, 4.0
CELL_M = 0.2
# Density is counted in filled voxels, which depend less than points on the distance to the scanner.
DENSITY_VOXEL_M = 0.05
# In a cell and the eight around it: about what half a metre of bare stem fills
FEWEST_VOXELS = 10
# Gaps narrower than twice this belong to the patch.
CLOSING_CELLS = 3


@dataclass(frozen=True, eq=False)
class PatchMap:
    labels: np.ndarray  # [x, y]: patches from 1 on, and 0 between them and all round the edge
    first_cell: np.ndarray
    count: int

    @classmethod
    def of(cls, filled: np.ndarray, stems_xy: np.ndarray) -> PatchMap:
        """From `filled_cells`. Each of the (k, 2) stems lies in a patch, however little of it was seen."""
        cells = np.vstack([filled, np.repeat(_cells(stems_xy), FEWEST_VOXELS, axis=0)])
        if not len(cells):
            return cls(np.zeros((1, 1), int), np.zeros(2, int), 0)
        first = cells.min(axis=0) - CLOSING_CELLS - 2
        shape = tuple(cells.max(axis=0) + CLOSING_CELLS + 3 - first)
        voxels = np.bincount(np.ravel_multi_index((cells - first).T, shape), minlength=shape[0] * shape[1])
        dense = ndimage.convolve(voxels.reshape(shape), np.ones((3, 3), int)) >= FEWEST_VOXELS
        disc = np.hypot(*np.indices((2 * CLOSING_CELLS + 1,) * 2) - CLOSING_CELLS) <= CLOSING_CELLS + 0.2
        labels, count = ndimage.label(ndimage.binary_closing(dense, disc))
        return cls(labels, first, count)

    def at(self, xy: np.ndarray) -> np.ndarray:
        """The patch under each of (n, 2+) points, or 0."""
        return self.labels[self._indices(xy)]

    def areas_m2(self) -> np.ndarray:
        return np.bincount(self.labels.ravel()) * CELL_M**2

    def share_under(self, xy: np.ndarray) -> np.ndarray:
        """For each patch, the share of its cells that hold any of these points."""
        holds = np.zeros(self.labels.shape, bool)
        holds[self._indices(xy)] = True
        return np.bincount(self.labels.ravel(), holds.ravel()) / np.bincount(self.labels.ravel())

    def outlines(self) -> dict[int, BaseGeometry]:
        outlines = {}
        for label, window in enumerate(ndimage.find_objects(self.labels), 1):
            edges = np.argwhere(np.diff(self.labels[window] == label, axis=1, prepend=False, append=False))
            runs = (edges + self.first_cell + [side.start for side in window]).reshape(-1, 4) + [0, 0, 1, 0]
            outlines[label] = unary_union([box(*run) for run in (runs * CELL_M).tolist()]).simplify(0)
        return outlines

    def _indices(self, xy: np.ndarray) -> tuple[np.ndarray, ...]:
        return tuple(np.clip(_cells(xy) - self.first_cell, 0, np.array(self.labels.shape) - 1).T)


def filled_cells(xyz: np.ndarray, height: np.ndarray) -> np.ndarray:
    """(n, 2): the cell under each voxel that these points fill at the heights of a patch."""
    understory = xyz[(height >= LOWEST_M) & (height < HIGHEST_M)]
    return _cells((VoxelGrid.of(understory, DENSITY_VOXEL_M).cells + 0.5) * DENSITY_VOXEL_M)


def _cells(xy: np.ndarray) -> np.ndarray:
    return np.floor(xy[:, :2].astype(np.float64) / CELL_M).astype(int)
