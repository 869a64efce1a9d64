"""A sparse voxel grid, whose memory follows the occupied space."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .blocks import spans
from .threads import for_each, in_threads

# So many points are worked on at a time. Their intermediate arrays then stay in the processor's cache.
_RUN = 2**18
_ROW = 256  # the end of a run is sought among rows of so many points, and then within one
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
    runs: tuple[tuple[slice, slice], ...]  # of points, and of the voxels that hold just those

    @classmethod
    def of(cls, xyz: np.ndarray, size_m: float) -> VoxelGrid:
        axes = np.empty((3, len(xyz)), np.int32)

        def place(block: slice) -> None:
            # Half a millimetre keeps points, which lie on whole millimetres, clear of the cell edges.
            axes[:, block] = np.floor((xyz[block, :3] + np.float32(0.0005)) / np.float32(size_m)).T

        for_each(place, spans(len(xyz), _RUN))
        depth, height = (int(axis.max(initial=0)) - int(axis.min(initial=0)) + 2 * MARGIN for axis in axes[1:])
        strides = np.array([depth * height, height, 1], np.int64)
        of_point = np.empty(len(xyz), np.int32)

        def sort(run: slice) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
            x, y, z = axes[:, run]
            keys = x.astype(np.int64) * strides[0] + y.astype(np.int64) * strides[1] + z
            order = np.argsort(keys, kind="stable")
            keys = keys[order]
            opens = np.ones(len(keys), bool)
            opens[1:] = keys[1:] != keys[:-1]
            starts = np.flatnonzero(opens)
            of_point[run][order] = np.cumsum(opens, dtype=np.int32) - 1
            cells = np.column_stack([axis[order[starts]] for axis in (x, y, z)])
            return cells, keys[starts], np.diff(starts, append=len(keys))

        runs = _runs(axes[0])
        parts = list(zip(*in_threads(sort, runs)))
        axes = axes[:, :0].copy()
        edges = np.cumsum([0, *map(len, parts[0])]).tolist()
        for run, first in zip(runs[1:], edges[1:]):
            of_point[run] += first
        cells, keys, counts = (np.concatenate(parts.pop(0)) for _ in range(3))
        return cls(size_m, cells, keys, strides, of_point, counts, tuple(zip(runs, map(slice, edges, edges[1:]))))

    def __len__(self) -> int:
        return len(self.keys)

    def mean(self, values: np.ndarray, kind: type = np.float64) -> np.ndarray:
        """Each voxel's mean of per-point values, (n,) or (n, k)."""
        columns = values[:, None] if values.ndim == 1 else values
        means = np.empty((len(self), columns.shape[1]), kind)

        def average(run: tuple[slice, slice]) -> None:
            points, voxels = run
            own, counts = self.of_point[points].astype(np.intp) - voxels.start, self.counts[voxels]
            for k, column in enumerate(columns[points].T):
                means[voxels, k] = np.bincount(own, column, len(counts)) / counts

        for_each(average, self.runs)
        return means[:, 0] if values.ndim == 1 else means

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


def _runs(x: np.ndarray) -> list[slice]:
    """Stretches of points that share no x with each other. A cloud comes roughly in order, and has many."""
    if len(x) <= _RUN:
        return [slice(0, len(x))]
    rows = x[: len(x) // _ROW * _ROW].reshape(-1, _ROW)
    before = np.maximum.accumulate(rows.max(1))[:-2]
    after = np.minimum.accumulate(np.append(rows.min(1), x[rows.size - 1 :].min())[::-1])[::-1][2:-1]
    edges = [0]
    for row in np.flatnonzero(before < after).tolist():
        if (row + 1) * _ROW >= edges[-1] + _RUN:
            own = np.concatenate([before[row : row + 1], rows[row + 1], after[row : row + 1]])
            cuts = np.flatnonzero(np.maximum.accumulate(own[:-1]) < np.minimum.accumulate(own[:0:-1])[::-1])
            edges += (cuts[:1] + (row + 1) * _ROW).tolist()
    edges.append(len(x))
    return list(map(slice, edges, edges[1:]))


def connected(count: int, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A label from 0 for each of `count` nodes, shared by those that the pairs join."""
    links = sparse.coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1]


def members(labels: np.ndarray, count: int | None = None) -> list[np.ndarray]:
    """The rising indices that bear each label from 0 on. Negative labels are left out."""
    short = len(labels) and labels.min() >= -(2**15) and labels.max() < 2**15  # numpy sorts these by radix
    order = np.argsort(labels.astype(np.int16) if short else labels, kind="stable")
    edges = np.searchsorted(labels[order], np.arange((labels.max(initial=-1) + 1 if count is None else count) + 1))
    return [order[start:end] for start, end in zip(edges, edges[1:])]
