"""Which voxels are neighbours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ...model.blocks import spans
from ...model.progress import Progress
from ...model.threads import in_threads

NEIGHBOURS = 10
LONGEST_LINK_M = 1.0
_BLOCK = 20_000


@dataclass(frozen=True, eq=False)
class Links:
    """Pairs of nodes, each pair once, sorted by `first`."""

    count: int  # of nodes
    first: np.ndarray
    second: np.ndarray
    across2: np.ndarray  # horizontal distance squared, m²
    up2: np.ndarray  # vertical distance squared

    @classmethod
    def of(cls, xyz: np.ndarray, progress: Progress) -> Links:
        """Each node with its nearest neighbours."""
        tree = cKDTree(xyz, balanced_tree=False, compact_nodes=False)
        reach = np.empty(len(xyz) + 1, np.float32)  # each node's longest link; the last stands for no neighbour
        reach[-1] = np.inf

        def nearest(block: slice) -> tuple[slice, np.ndarray, np.ndarray]:
            apart, other = tree.query(xyz[block], NEIGHBOURS + 1, distance_upper_bound=LONGEST_LINK_M)
            reach[block] = apart[:, -1]
            return block, apart.astype(np.float32), other.astype(np.int32)

        def once(found: tuple[slice, np.ndarray, np.ndarray]) -> tuple[np.ndarray, ...]:
            """A pair that both of its nodes have found counts for the earlier one."""
            block, apart, other = found
            own = np.arange(block.start, block.stop, dtype=np.int32)[:, None]
            kept = np.flatnonzero(((other > own) & (other < len(xyz))) | (apart > reach.take(other)))
            first, second = (block.start + kept // (NEIGHBOURS + 1)).astype(np.int32), other.take(kept)
            dx2, dy2, dz2 = ((axis.take(first) - axis.take(second)) ** 2 for axis in axes)
            return first, second, dx2 + dy2, dz2

        axes = np.ascontiguousarray(xyz.T)
        blocks = spans(len(xyz), _BLOCK)
        found = list(in_threads(nearest, progress.part(0.1, 0.9).over(blocks)))
        return cls(len(xyz), *map(np.concatenate, zip(*in_threads(once, found))))

    def matrix(self, values: np.ndarray, among: np.ndarray | slice = slice(None)) -> sparse.csr_matrix:
        """From `first` to `second`, with one of `values` for each link, or for each in `among`."""
        starts = np.append(0, np.cumsum(np.bincount(self.first[among], minlength=self.count))).astype(np.int32)
        return sparse.csr_matrix((values, self.second[among], starts), shape=(self.count,) * 2)

    def sums(self, to_first: np.ndarray, to_second: np.ndarray) -> np.ndarray:
        """For each node, the sum of what its links bring it."""
        return np.bincount(self.first, to_first, self.count) + np.bincount(self.second, to_second, self.count)
