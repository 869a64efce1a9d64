"""A sparse voxel grid, whose memory follows the occupied space."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

# Empty cells around the grid, so that a step of up to this many cells never wraps round to another row.
MARGIN = 64

NEIGHBOURS = np.array([step for step in itertools.product((-1, 0, 1), repeat=3) if any(step)])
# One of each opposite pair, which is enough to find every pair of touching voxels
FORWARD = NEIGHBOURS[13:]


@dataclass(frozen=True, eq=False)
class VoxelGrid:
    """The occupied cubes of a lattice anchored at the local origin, sorted by x, y, z."""

    size_m: float
    cells: np.ndarray  # int32 (n, 3)
    keys: np.ndarray  # int64 (n,), rising
    strides: np.ndarray  # what one step along x, y and z adds to a key
    of_point: np.ndarray  # int32: the voxel of each point
    counts: np.ndarray  # points in each voxel

    @classmethod
    def of(cls, xyz: np.ndarray, size_m: float) -> VoxelGrid:
        # Half a millimetre keeps points, which lie on whole millimetres, clear of the cell edges.
        axes = [np.floor((xyz[:, k] + np.float32(0.0005)) / np.float32(size_m)).astype(np.int32) for k in range(3)]
        spans = [int(axis.max(initial=0)) - int(axis.min(initial=0)) + 2 * MARGIN for axis in axes]
        strides = np.array([spans[1] * spans[2], spans[2], 1], np.int64)
        keys = axes[0].astype(np.int64) * strides[0] + axes[1].astype(np.int64) * strides[1] + axes[2]
        order = np.argsort(keys, kind="stable")
        keys = keys[order]
        opens = np.ones(len(keys), bool)
        opens[1:] = keys[1:] != keys[:-1]
        starts = np.flatnonzero(opens)
        of_point = np.empty(len(keys), np.int32)
        of_point[order] = np.cumsum(opens, dtype=np.int32) - 1
        cells = np.column_stack([axis[order[starts]] for axis in axes])
        return cls(size_m, cells, keys[starts], strides, of_point, np.diff(starts, append=len(keys)))

    def __len__(self) -> int:
        return len(self.keys)

    def mean(self, values: np.ndarray) -> np.ndarray:
        """Each voxel's mean of per-point values, (n,) or (n, k)."""
        if values.ndim == 2:
            return np.column_stack([self.mean(column) for column in values.T])
        return np.bincount(self.of_point, values, len(self)) / self.counts

    def beside(self, step: Iterable[int], among: np.ndarray | None = None) -> np.ndarray:
        """For each voxel, or each of `among`, the voxel one `step` (x, y, z) away; -1 where that is empty."""
        wanted = (self.keys if among is None else self.keys[among]) + int(np.dot(self.strides, tuple(step)))
        found = np.minimum(np.searchsorted(self.keys, wanted), len(self) - 1)
        return np.where(self.keys[found] == wanted, found, -1)

    def components(self, among: np.ndarray) -> np.ndarray:
        """A label from 0 for each voxel in `among`, shared by those that touch at a face, edge or corner."""
        place = np.full(len(self) + 1, -1)
        place[among] = np.arange(len(among))
        others = np.concatenate([place[self.beside(step, among)] for step in FORWARD])
        own = np.tile(np.arange(len(among)), len(FORWARD))
        return connected(len(among), own[others >= 0], others[others >= 0])


def connected(count: int, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A label from 0 for each of `count` nodes, shared by those that the pairs join."""
    links = sparse.coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1]


def members(labels: np.ndarray, count: int | None = None) -> list[np.ndarray]:
    """The rising indices that bear each label from 0 on. Negative labels are left out."""
    order = np.argsort(labels, kind="stable")
    edges = np.searchsorted(labels[order], np.arange((labels.max(initial=-1) + 1 if count is None else count) + 1))
    return [order[start:end] for start, end in zip(edges, edges[1:])]
