"""How many points each cubic metre holds: enough to tell the scan from its strays, and to know its density."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from .store import Piece

# Points belong together across gaps of this size: shadows on the ground, and the air under a canopy.
GAP_ACROSS_M, GAP_UP_M = 3, 50
# A cube weighs its points up to this many, so that a heap of invalid returns at 0, 0, 0 stays light.
FULL_CUBE = 100
# A group is strays if it is light beside the heaviest one and lighter than a few trees.
STRAY_SHARE, NEVER_STRAY = 0.05, 1000 * FULL_CUBE
_COUNTED_DIRECTLY = 2**21  # cubes in a piece's box


@dataclass(frozen=True, eq=False)
class Census:
    cubes: np.ndarray  # int64 (n, 3): lower corners in metres of the scan's coordinates, each once
    counts: np.ndarray

    @classmethod
    def of(cls, piece: Piece) -> Census:
        shape = (piece.high - piece.origin) // 1000 + 1
        x, y, z = metres = piece.points.mm // 1000
        if np.prod(shape, dtype=float) >= 2**62:
            return cls(*_summed(metres.T + piece.origin // 1000, np.ones(len(x), np.int64)))
        if np.prod(shape) <= _COUNTED_DIRECTLY:
            counts = np.bincount((x.astype(np.int32) * int(shape[1]) + y) * int(shape[2]) + z)
            codes = np.flatnonzero(counts)
            counts = counts[codes]
        else:
            codes, counts = np.unique((x.astype(np.int64) * shape[1] + y) * shape[2] + z, return_counts=True)
        columns, levels = np.divmod(codes, shape[2])
        return cls(np.column_stack([*np.divmod(columns, shape[1]), levels]) + piece.origin // 1000, counts)

    @classmethod
    def joined(cls, parts: list[Census]) -> Census:
        cubes = np.concatenate([np.zeros((0, 3), np.int64), *(part.cubes for part in parts)])
        return cls(*_summed(cubes, np.concatenate([np.zeros(0, np.int64), *(part.counts for part in parts)])))

    def where(self, keep: np.ndarray) -> Census:
        return Census(self.cubes[keep], self.counts[keep])

    def columns(self) -> tuple[np.ndarray, np.ndarray]:
        """The occupied square metres (n, 2), and the points above each."""
        return _summed(self.cubes[:, :2], self.counts)

    def density(self) -> float:
        """Points per occupied square metre."""
        return float(self.columns()[1].mean())

    def box_mm(self) -> tuple[np.ndarray, np.ndarray]:
        return self.cubes.min(axis=0) * 1000, self.cubes.max(axis=0) * 1000 + 999

    def without_strays_across(self) -> Census:
        body = self.cubes[self._heavy(self._groups_across()), :2]
        return self.where(((self.cubes[:, :2] >= body.min(axis=0)) & (self.cubes[:, :2] <= body.max(axis=0))).all(1))

    def without_strays_up(self) -> Census:
        z = self.cubes[:, 2]
        levels = np.unique(z)
        body = z[self._heavy(np.searchsorted(levels[1:][np.diff(levels) > GAP_UP_M], z, side="right"))]
        return self.where((z >= body.min()) & (z <= body.max()))

    def beyond_doubt(self) -> Census:
        """The part that no points still to come can turn into strays."""
        groups = self._groups_across()
        return self.where((self._weights(groups) >= NEVER_STRAY)[groups])

    def _groups_across(self) -> np.ndarray:
        # The cubes are sorted, so those of one column follow each other.
        starts = _starts(self.cubes[:, :2])
        columns = self.cubes[starts, :2]
        blocks, block_of = np.unique((columns // GAP_ACROSS_M) @ [2**32, 1], return_inverse=True)
        places = np.empty((len(blocks), 2))
        places[block_of] = columns // GAP_ACROSS_M
        pairs = cKDTree(places).query_pairs(1.5, output_type="ndarray")
        touching = coo_matrix((np.ones(len(pairs), bool), pairs.T), (len(blocks), len(blocks)))
        return connected_components(touching, directed=False)[1][block_of][np.cumsum(starts) - 1]

    def _weights(self, groups: np.ndarray) -> np.ndarray:
        return np.bincount(groups, np.minimum(self.counts, FULL_CUBE))

    def _heavy(self, groups: np.ndarray) -> np.ndarray:
        weights = self._weights(groups)
        return (weights >= min(STRAY_SHARE * weights.max(), NEVER_STRAY))[groups]


def _summed(rows: np.ndarray, counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each row once, in order, with the sum of its counts."""
    order = np.lexsort(rows.T[::-1])
    rows = rows[order]
    starts = np.flatnonzero(_starts(rows))
    return rows[starts], np.add.reduceat(counts[order], starts)


def _starts(rows: np.ndarray) -> np.ndarray:
    starts = np.ones(len(rows), bool)
    starts[1:] = (rows[1:] != rows[:-1]).any(axis=1)
    return starts
