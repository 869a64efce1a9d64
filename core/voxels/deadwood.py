"""Logs, stumps and rocks: wide smooth surfaces near the ground, which foliage never forms."""

from __future__ import annotations

import numpy as np

from .grid import NEIGHBOURS, VoxelGrid

LOWEST_M, HIGHEST_M = 0.2, 1.2
PATCH_M = 0.1
FEWEST_POINTS = 8
THICKNESS_M = 0.007  # standard deviation across a patch of bark
BREADTH_M = 0.014  # and along its shorter side, which a twig lacks
FEWEST_PATCHES = 20  # a fifth of a square metre


def solid_points(xyz: np.ndarray, height: np.ndarray) -> np.ndarray:
    """Which points lie on such a surface. The feet of thick stems do too."""
    low = np.flatnonzero((height > LOWEST_M) & (height < HIGHEST_M))
    points = xyz.take(low, axis=0)
    grid = VoxelGrid.of(points, PATCH_M)
    full = np.flatnonzero(grid.counts >= FEWEST_POINTS)
    spread = (points - grid.mean(points).astype(np.float32).take(grid.of_point, axis=0)).T
    covariance = np.zeros((len(full), 3, 3))
    for i, j in zip(*np.tril_indices(3)):
        covariance[:, i, j] = grid.mean(spread[i] * spread[j])[full]
    variance = np.linalg.eigvalsh(covariance)
    smooth = np.zeros(len(grid) + 1, bool)
    smooth[full] = (variance[:, 0] < THICKNESS_M**2) & (variance[:, 1] > BREADTH_M**2)

    # Flat sprays of foliage make single smooth patches; on wood, most of the neighbours are smooth too.
    patches = np.flatnonzero(smooth)
    around = np.array([grid.beside(step, patches) for step in NEIGHBOURS])
    is_full = np.append(grid.counts >= FEWEST_POINTS, False)
    wood = smooth[around].sum(0) > 0.55 * is_full[around].sum(0)
    piece = grid.components(patches[wood])
    large = np.flatnonzero(wood)[np.bincount(piece)[piece] >= FEWEST_PATCHES]
    is_solid = np.zeros(len(grid) + 1, bool)
    is_solid[patches[large]] = is_solid[around[:, large]] = True
    solid = np.zeros(len(xyz), bool)
    solid[low] = is_solid[grid.of_point]
    return solid
