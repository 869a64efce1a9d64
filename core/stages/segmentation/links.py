"""Which voxels are neighbours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ...model.progress import Progress
from ...model.threads import in_threads

NEIGHBOURS = 10
LONGEST_LINK_M = 1.0
_BLOCK = 50_000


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

        def nearest(block: np.ndarray) -> np.ndarray:
            return tree.query(block, NEIGHBOURS + 1, distance_upper_bound=LONGEST_LINK_M)[1].astype(np.int32)

        blocks = np.array_split(xyz, len(xyz) // _BLOCK + 1)
        other = np.concatenate(list(in_threads(nearest, progress.part(0.1, 0.8).over(blocks)))).ravel()
        own = np.repeat(np.arange(len(xyz), dtype=np.int32), NEIGHBOURS + 1)
        real = (other < len(xyz)) & (other != own)
        own, other = own[real], other[real]
        ends = (np.minimum(own, other), np.maximum(own, other))
        progress(0.85)
        both_ways = sparse.csr_matrix((np.ones(len(own), bool), ends), shape=(len(xyz),) * 2)
        both_ways.sum_duplicates()  # scipy 1.13.0 does not do so by itself
        pairs = both_ways.tocoo()
        progress(0.95)
        dx2, dy2, dz2 = ((axis[pairs.row] - axis[pairs.col]) ** 2 for axis in np.ascontiguousarray(xyz.T))
        return cls(len(xyz), pairs.row, pairs.col, dx2 + dy2, dz2)

    def matrix(self, values: np.ndarray, among: np.ndarray | slice = slice(None)) -> sparse.csr_matrix:
        """The upper triangle of a matrix with one of `values` for each link, or for each in `among`."""
        starts = np.append(0, np.cumsum(np.bincount(self.first[among], minlength=self.count))).astype(np.int32)
        return sparse.csr_matrix((values, self.second[among], starts), shape=(self.count,) * 2)

    def sums(self, to_first: np.ndarray, to_second: np.ndarray) -> np.ndarray:
        """For each node, the sum of what its links bring it."""
        return np.bincount(self.first, to_first, self.count) + np.bincount(self.second, to_second, self.count)
