"""How closely the points lie, and which of them float alone."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...model.voxel_grid import NEIGHBOURS, VoxelGrid

FINEST_SPACING_M = 0.01
SAMPLE_POINTS = 100_000
# A mixed return has no company; a real twig has at least this many points, itself included, in 27 voxels.
FEWEST_POINTS = 3


def point_spacing(xyz: np.ndarray) -> float:
    """The median distance to the nearest point, in m, from a sample of half-metre columns."""
    if len(xyz) > SAMPLE_POINTS:
        column = np.floor(xyz[:, 0] * 2).astype(np.int64) * 7919 + np.floor(xyz[:, 1] * 2).astype(np.int64)
        xyz = xyz[column % (len(xyz) // SAMPLE_POINTS) == 0]
    if len(xyz) < 2:
        return FINEST_SPACING_M
    distance = cKDTree(xyz, balanced_tree=False).query(xyz[::5], 2)[0][:, 1]
    return max(round(float(np.median(distance)), 4), FINEST_SPACING_M)


def floating(grid: VoxelGrid) -> np.ndarray:
    """Which points have next to no others in and around their voxel."""
    counts = np.append(grid.counts, 0)
    lonely = np.flatnonzero(grid.counts < FEWEST_POINTS)
    company = counts[lonely]
    for step in NEIGHBOURS[np.argsort(np.abs(NEIGHBOURS).sum(1), kind="stable")]:
        company = company + counts[grid.beside(step, lonely)]
        lonely, company = lonely[company < FEWEST_POINTS], company[company < FEWEST_POINTS]
    is_lonely = np.zeros(len(grid), bool)
    is_lonely[lonely] = True
    return is_lonely[grid.of_point]
