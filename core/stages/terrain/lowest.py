"""The lowest point of every 10 cm column: all that the search for the ground needs of a scan."""

from __future__ import annotations

import numpy as np

from ...model.progress import Progress
from ...model.scan import Chunk, Scan
from ...model.threads import in_threads

COLUMN_MM = 100
_EMPTY = np.iinfo(np.int64).max


def column_grid(scan: Scan) -> tuple[np.ndarray, np.ndarray]:
    """The index of the scan's south-west column, and its number of columns along x and y."""
    first = np.array(scan.low_mm[:2]) // COLUMN_MM
    return first, np.array(scan.high_mm[:2]) // COLUMN_MM - first + 1


def lowest_points(scan: Scan, progress: Progress) -> np.ndarray:
    """(n, 3) whole millimetres. Only class 2 counts where the chunks mark it; their heights, if any, are taken off."""
    first, shape = column_grid(scan)
    lowest = np.full(int(shape[0] * shape[1]), _EMPTY)

    def ranked(chunk: Chunk) -> tuple[int, np.ndarray, np.ndarray]:
        x, y, z = _candidates(chunk).T
        i, j = x // COLUMN_MM, y // COLUMN_MM
        column = (i - first[0]).astype(np.int64) * shape[1] + (j - first[1])
        # z leads and the place in the column follows, so that ties do not depend on the order of the points.
        rank = z.astype(np.int64) * COLUMN_MM**2 + ((x - i * COLUMN_MM) * COLUMN_MM + (y - j * COLUMN_MM))
        return len(chunk.xyz_mm), column, rank

    done = 0
    for count, column, rank in in_threads(ranked, scan.chunks):
        # Several times faster than np.minimum.at before numpy 1.25: each round leaves few points that are lower still.
        for _ in range(3):
            lower = np.flatnonzero(rank < lowest[column])
            column, rank = column[lower], rank[lower]
            lowest[column] = rank
        np.minimum.at(lowest, column, rank)
        done += count
        progress(done / scan.point_count)

    column = np.flatnonzero(lowest != _EMPTY)
    z, place = np.divmod(lowest[column], COLUMN_MM**2)
    xy = (np.column_stack(np.divmod(column, shape[1])) + first) * COLUMN_MM
    return np.column_stack([xy + np.column_stack(np.divmod(place, COLUMN_MM)), z])


def _candidates(chunk: Chunk) -> np.ndarray:
    if chunk.is_ground is not None:
        return chunk.xyz_mm[chunk.is_ground]
    if chunk.height_m is None:
        return chunk.xyz_mm
    known = np.abs(chunk.height_m) < 1000  # leaves out NaN and no-data values
    feet = chunk.xyz_mm[known]
    feet[:, 2] -= np.rint(chunk.height_m[known] * 1000).astype(np.int32)
    return feet
