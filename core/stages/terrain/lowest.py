"""The lowest point of every 10 cm column: all that the search for the ground needs of a clean scan."""

from __future__ import annotations

import numpy as np

from ...model.blocks import blocks
from ...model.progress import Progress
from ...model.scan import Chunk, Scan
from ...model.threads import in_threads
from .columns import COLUMN_MM, Columns

_EMPTY = np.iinfo(np.int64).max
_HIGHEST = np.iinfo(np.int32).max


def lowest_points(scan: Scan, progress: Progress, floor_mm: np.ndarray | None = None) -> np.ndarray:
    """(n, 3) whole millimetres. Only class 2 counts where the chunks mark it; their heights, if any, are taken off.

    `floor_mm` gives each column an elevation under which its points are passed over.
    """
    columns = Columns.of(scan)
    lowest = np.full(len(columns), _EMPTY)
    # The z of some low point in each column. Threads may overwrite each other's, which only lets more points through.
    ceiling = np.full(len(columns), _HIGHEST, np.int32)

    def ranked(block: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x, y, z = block.T
        column = columns.under(x, y)
        hopeful = z <= ceiling.take(column)
        if floor_mm is not None:
            hopeful &= z >= floor_mm.take(column)
        own = np.flatnonzero(hopeful)
        for stride in (16, 4, 1):
            column_left, z_left = column.take(own), z.take(own)
            ceiling[column_left[::stride]] = z_left[::stride]
            own = own.take(np.flatnonzero(z_left <= ceiling.take(column_left)))
        # z leads and the place in the column follows, so that ties do not depend on the order of the points.
        x, y = (axis - axis // COLUMN_MM * COLUMN_MM for axis in (x.take(own), y.take(own)))
        return column.take(own), z.take(own).astype(np.int64) * COLUMN_MM**2 + (x * COLUMN_MM + y)

    def hopefuls(chunk: Chunk) -> tuple[int, np.ndarray, np.ndarray]:
        column, rank = zip(*map(ranked, blocks(_candidates(chunk))))
        return len(chunk.xyz_mm), np.concatenate(column), np.concatenate(rank)

    done = 0
    for count, column, rank in in_threads(hopefuls, scan.chunks):
        # Several times faster than np.minimum.at before numpy 1.25: each round leaves few points that are lower still.
        for _ in range(3):
            lower = np.flatnonzero(rank < lowest[column])
            column, rank = column[lower], rank[lower]
            lowest[column] = rank
            ceiling[column] = rank // COLUMN_MM**2
        np.minimum.at(lowest, column, rank)
        done += count
        progress(done / scan.point_count)

    column = np.flatnonzero(lowest != _EMPTY)
    z, place = np.divmod(lowest[column], COLUMN_MM**2)
    xy = (np.column_stack(np.divmod(column, columns.shape[1])) + columns.first) * COLUMN_MM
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
