"""The understory as 10 cm voxels over level ground, and the coarser lattices on which the network sees further."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.blocks import spans

VOXEL_M = 0.1
LEVELS = 64  # so that a column of voxels fits the bits of one number
LOWEST_M, CEILING_M = 0.2, LEVELS * VOXEL_M
# A voxel knows only which of its 4 x 4 x 4 parts hold a point, so scans finer than 2.5 cm all look alike.
PARTS = 4
PART_OFFSETS = (np.indices((PARTS,) * 3).reshape(3, -1).T - (PARTS - 1) / 2).astype(np.float32) / PARTS
_STRIDES = np.array([2**32, 2**8, 1], np.int64)


def keys_of(cells: np.ndarray) -> np.ndarray:
    """Numbers that sort cells by x, y and z."""
    x, y, z = cells.T.astype(np.int64)
    return x * _STRIDES[0] + y * _STRIDES[1] + z


@dataclass(frozen=True, eq=False)
class Lattice:
    cells: np.ndarray  # int32 (n, 3), sorted by x, y and z
    filling: np.ndarray  # uint64: a bit for each part that holds a point

    @classmethod
    def of(cls, xyh: np.ndarray) -> tuple[Lattice, np.ndarray]:
        """From x, y and a height under the ceiling. Also returns each point's voxel."""
        keys, bits = np.empty(len(xyh), np.int64), np.empty(len(xyh), np.uint8)
        for span in spans(len(xyh)):
            parts = _parts(xyh[span])
            keys[span] = keys_of(parts >> 2)
            bits[span] = (parts[:, 0] & 3) << 4 | (parts[:, 1] & 3) << 2 | parts[:, 2] & 3
        order = np.argsort(keys, kind="stable")
        keys = keys[order]
        opens = np.append(np.ones(min(len(keys), 1), bool), keys[1:] != keys[:-1])
        del keys
        starts = np.flatnonzero(opens)
        of_point = np.empty(len(xyh), np.int32)
        of_point[order] = np.cumsum(opens, dtype=np.int32) - 1
        filling = np.bitwise_or.reduceat(np.left_shift(1, bits[order], dtype=np.uint64, casting="unsafe"), starts)
        return cls(_parts(xyh.take(order[starts], axis=0)) >> 2, filling), of_point

    def __len__(self) -> int:
        return len(self.cells)

    def middles(self) -> np.ndarray:
        return ((self.cells + 0.5) * VOXEL_M).astype(np.float32)

    def parts(self) -> np.ndarray:
        """(n, 64): 1 for each of `PART_OFFSETS` that holds a point."""
        return np.unpackbits(self.filling.astype("<u8").view(np.uint8), bitorder="little").reshape(-1, PARTS**3)


def _parts(xyh: np.ndarray) -> np.ndarray:
    # Half a millimetre keeps points, which lie on whole millimetres, clear of the edges.
    return np.floor((xyh + np.float32(0.0005)) * np.float32(PARTS / VOXEL_M)).astype(np.int32)


def neighbours(cells: np.ndarray) -> np.ndarray:
    """(n, 27): the cells in and around each of the sorted `cells`; n where one is empty."""
    keys = keys_of(cells)
    padded = np.append(keys, np.iinfo(np.int64).max)
    table = np.empty((27, len(keys)), np.int32)
    for column in range(9):
        wanted = keys + ((column // 3 - 1) * _STRIDES[0] + (column % 3 - 1) * _STRIDES[1] - 1)
        place = np.searchsorted(keys, wanted)
        for step in range(3):
            found = padded[place] == wanted + step
            table[3 * column + step] = np.where(found, place, len(keys))
            place += found
    return np.ascontiguousarray(table.T)


def coarser(cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The sorted cells of twice the size, and for each of `cells` its slot: 8 x its parent + its corner there."""
    _, first, parent = np.unique(keys_of(cells >> 1), return_index=True, return_inverse=True)
    corner = (cells[:, 0] & 1) << 2 | (cells[:, 1] & 1) << 1 | cells[:, 2] & 1
    return cells[first] >> 1, (8 * parent + corner).astype(np.int32)
