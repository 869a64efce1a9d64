"""The anisotropic filter of Brolly, Király and Czimber (2013), section 2.4."""

from __future__ import annotations

import itertools

import numpy as np

from ...model.progress import SILENT, Progress
from ..voxels import VoxelGrid

# In voxels. The cone is as wide as it is high, so a stem may lean by up to 45°.
RADIUS, HEIGHT = 5, 11


def cone_counts(grid: VoxelGrid, progress: Progress = SILENT) -> np.ndarray:
    """The filled voxels, itself included, in the upright double cone whose waist is at each voxel.

    A run of 11 cells in a column is held as the bits of one number, so a column of the cone costs one look-up.
    """
    run = np.ones(len(grid), np.int64)
    for ahead in range(1, HEIGHT):
        run[:-ahead] |= 1 << np.minimum(grid.keys[ahead:] - grid.keys[:-ahead], HEIGHT)
    keys, run = np.append(grid.keys, grid.keys[-1:] + 2**60), np.append(run, 0)
    set_bits = np.array([bin(number).count("1") for number in range(2**HEIGHT)], np.int16)

    counts = np.zeros(len(grid), np.int16)
    steps = range(-RADIUS, RADIUS + 1)
    for x, y in progress.over(list(itertools.product(steps, steps))):
        if in_cone := sum(1 << z + RADIUS for z in steps if x * x + y * y <= z * z):
            bottom = grid.keys + int(np.dot(grid.strides, (x, y, -RADIUS)))
            first = np.searchsorted(keys, bottom)
            counts += set_bits[run[first] << np.minimum(keys[first] - bottom, HEIGHT) & in_cone]
    return counts
