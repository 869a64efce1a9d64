"""Logs, stumps and rocks: wide smooth surfaces near the ground, which foliage never forms."""

from __future__ import annotations

import numpy as np

from .voxel_grid import NEIGHBOURS, VoxelGrid

LOWEST_M, HIGHEST_M = 0.2, 1.2
PATCH_M = 0.1
FEWEST_POINTS = 8
THICKNESS_M = 0.007  # standard deviation across a patch of bark
BREADTH_M = 0.014  # and along its shorter side, which a twig lacks
RIM_M = 0.035  # points beside a patch and this near its plane belong to the same wood
FEWEST_PATCHES = 20  # a fifth of a square metre


def solid_points(xyz: np.ndarray, height: np.ndarray) -> np.ndarray:
    """Which points lie on such a surface. The feet of thick stems do too."""
    low = np.flatnonzero((height > LOWEST_M) & (height < HIGHEST_M))
    points = xyz.take(low, axis=0)
    grid = VoxelGrid.of(points, PATCH_M)
    full = np.flatnonzero(grid.counts >= FEWEST_POINTS)
    middles = grid.mean(points).astype(np.float32)
    spread = (points - middles.take(grid.of_point, axis=0)).T
    covariance = np.zeros((len(full), 3, 3))
    for i, j in zip(*np.tril_indices(3)):
        covariance[:, i, j] = grid.mean(spread[i] * spread[j])[full]
    variance, directions = np.linalg.eigh(covariance)
    smooth = np.zeros(len(grid) + 1, bool)
    smooth[full] = (variance[:, 0] < THICKNESS_M**2) & (variance[:, 1] > BREADTH_M**2)

    # Flat sprays of foliage make single smooth patches; on wood, most of the neighbours are smooth too.
    patches = np.flatnonzero(smooth)
    around = np.array([grid.beside(step, patches) for step in NEIGHBOURS])
    is_full = np.append(grid.counts >= FEWEST_POINTS, False)
    wood = smooth[around].sum(0) > 0.55 * is_full[around].sum(0)
    piece = grid.components(patches[wood])
    large = np.flatnonzero(wood)[np.bincount(piece)[piece] >= FEWEST_PATCHES]
    normals = np.zeros((len(grid), 3), np.float32)
    normals[full] = directions[:, :, 0]
    solid = np.zeros(len(xyz), bool)
    solid[low[_on_patches(points, grid, patches[large], around[:, large], middles, normals)]] = True
    return solid


def _on_patches(
    points: np.ndarray,
    grid: VoxelGrid,
    patches: np.ndarray,
    around: np.ndarray,
    middles: np.ndarray,
    normals: np.ndarray,
) -> np.ndarray:
    """Which points lie in the patches or on their rims, where edges and herbs spoil the smoothness."""
    found = np.isin(grid.of_point, patches)
    rim = np.flatnonzero(np.isin(grid.of_point, around) & ~found)
    for beside in around:
        patch_of = np.full(len(grid) + 1, -1, np.int32)
        patch_of[beside] = patches
        patch = patch_of[grid.of_point[rim]]
        own, patch = rim[patch >= 0], patch[patch >= 0]
        found[own] |= np.abs(np.einsum("ij,ij->i", points[own] - middles[patch], normals[patch])) < RIM_M
    return found
