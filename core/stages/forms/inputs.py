"""What the network is told about each voxel: the shape within it, its height, and what lies under and over it."""

from __future__ import annotations

import numpy as np

from ...model.blocks import spans
from .lattice import LEVELS, PART_OFFSETS, VOXEL_M, Lattice, keys_of

INPUTS = 32
_ROWS = 8192
_COLUMN_RADII = (0, 1, 3)  # in voxels
_PAIRS = np.triu_indices(3)
_CORNERS = (PART_OFFSETS > 0) @ [4, 2, 1] == np.arange(8)[:, None]
_MOMENTS = np.vstack([_CORNERS, PART_OFFSETS.T, PART_OFFSETS.T[_PAIRS[0]] * PART_OFFSETS.T[_PAIRS[1]]]).astype(
    np.float32
)
_BITS = np.unpackbits(np.arange(2**16, dtype=np.uint16).view(np.uint8)).reshape(-1, 16).sum(1, dtype=np.uint8)


def voxel_inputs(lattice: Lattice) -> np.ndarray:
    """float32 (n, INPUTS), each of about unit size."""
    parts = np.array_split(lattice.parts(), len(lattice) // _ROWS + 1)
    sums = np.hstack([_MOMENTS @ own.T.astype(np.float32) for own in parts])
    count = sums[:8].sum(0)
    mean = sums[8:11] / count
    spread = sums[11:] / count - mean[_PAIRS[0]] * mean[_PAIRS[1]]
    height = ((lattice.cells[:, 2] + 0.5) * VOXEL_M).astype(np.float32)
    rows = [*np.sqrt(sums[:8]) - 0.5, np.log(count) - 1.2, *4 * mean, *25 * spread]
    rows += [np.log(height), height / 2 - 1, 4 * np.exp(-2 * height), np.tanh(3 * (height - 1.3))]
    rows += [np.full_like(height, np.log(_usual_count(lattice.cells, count)) - 1.5)]
    inputs = np.empty((len(lattice), INPUTS), np.float32)
    rows += _column_inputs(lattice.cells)
    for span in spans(len(lattice), _ROWS):
        inputs[span] = np.array([row[span] for row in rows], np.float32).T
    return inputs


def _usual_count(cells: np.ndarray, count: np.ndarray) -> float:
    """How many parts of a low voxel are usually filled, which tells a thinned scan from a thin plant.

    It is a median over squares of 1.6 m, so that one wall or one dense bush changes nothing elsewhere.
    """
    low = np.flatnonzero(cells[:, 2] < 30)
    if not len(low):
        return 4.5
    square = np.unique(keys_of(cells[low] >> 4) >> 8, return_inverse=True)[1]
    sizes = np.bincount(square)
    means = np.bincount(square, count[low]) / sizes
    order = np.argsort(means, kind="stable")
    weights = np.cumsum(np.minimum(sizes, np.median(sizes))[order])
    return float(means[order[np.searchsorted(weights, weights[-1] / 2)]])


def _column_inputs(cells: np.ndarray) -> list[np.ndarray]:
    """For columns of three widths, how many levels are occupied: under the voxel, just over it, and over it at all."""
    x, y = (cells[:, k] - cells[:, k].min() + _COLUMN_RADII[-1] for k in (0, 1))
    level = cells[:, 2].astype(np.uint64)
    columns = np.zeros((x.max() + _COLUMN_RADII[-1] + 1, y.max() + _COLUMN_RADII[-1] + 1), np.uint64)
    starts = np.flatnonzero(np.diff(x, prepend=-1) | np.diff(y, prepend=-1))
    columns[x[starts], y[starts]] = np.bitwise_or.reduceat(np.uint64(1) << level, starts)
    rows = []
    for radius in range(_COLUMN_RADII[-1] + 1):
        if radius in _COLUMN_RADII:
            own = columns[x, y]
            over = own >> level >> np.uint64(1)
            under = _bits(own << (np.uint64(LEVELS - 1) - level)) / np.maximum(cells[:, 2] - 1, 1).astype(np.float32)
            rows += [3 * under - 2, _bits(over & np.uint64(255)) / 3 - 1, np.sqrt(_bits(over)) / 2 - 1]
        for axis in (0, 1):
            columns = columns | np.roll(columns, 1, axis) | np.roll(columns, -1, axis)
    return rows


def _bits(numbers: np.ndarray) -> np.ndarray:
    quarters = _BITS.take(numbers.view(np.uint16)).reshape(-1, 4)
    return (quarters[:, 0] + quarters[:, 1] + quarters[:, 2] + quarters[:, 3]).astype(np.float32)
