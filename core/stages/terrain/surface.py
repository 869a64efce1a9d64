"""A smooth surface under the lowest points, found from coarse to fine.

Every step works on heights above the surface so far, which makes a steep slope no harder than a plain.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import ndimage

from ...model.progress import Progress
from ...model.terrain import Terrain
from .cells import cell_numbers, cells_of, low_of_cells
from .landform import on_land

NODE_M = 0.25
LEVELS_M = (16.0, 8.0, 4.0, 2.0, 1.0, 0.5)
# How far, in cell widths, a cell's ground may lie above the coarser surface. More lets in logs and thickets.
RISE_PER_CELL = 0.35
# In cells this wide, undergrowth is too low to matter. In smaller ones, only bare ground may rise without limit.
LANDFORM_M = 4.0
# Soil roughness and ranging noise: a point this close to the surface is ground.
ROUGHNESS_M = 0.06


def fit_surface(points: np.ndarray, trusted: bool, progress: Progress) -> Terrain:
    """The ground under (n, 3) lowest points, in metres. `trusted` points are known to be ground, strays aside."""
    first = np.floor(points[:, :2].min(0) / NODE_M) - 1
    shape = (np.ceil(points[:, :2].max(0) / NODE_M) - first + 2).astype(int)
    nodes = (np.moveaxis(np.indices(tuple(shape)), 0, -1) + first) * NODE_M
    plane = _low_plane(points)
    terrain = Terrain(nodes @ plane[:2] + plane[2], (first[0] * NODE_M, first[1] * NODE_M), NODE_M)

    land, bare = on_land(points)
    places, z = terrain.places(points), points[:, 2].copy()
    by_cell = {cell_m: cell_numbers(points, cell_m) for cell_m in LEVELS_M}
    # A second round at each level lets the surface climb ridges and banks that the first cut through.
    for cell_m in progress.over(np.repeat(LEVELS_M, 2).tolist()):
        above = z - terrain.between(places)
        reach = np.inf if trusted else RISE_PER_CELL * cell_m
        sure = land if cell_m >= LANDFORM_M else bare
        near = np.flatnonzero(sure | ((above < reach) & (above > -3 * reach)))
        low = near[low_of_cells(by_cell[cell_m][near], above[near])]
        low = low[sure[low] | _agrees_with_neighbours(points[low], above[low], cell_m)]
        terrain = _bent(terrain, points[low], above[low], np.ones(len(low)), cell_m, 0.8)
    for _ in progress.part(1, 1).over(range(3)):
        above = z - terrain.between(places)
        weight = np.exp(-((above / np.where(above > 0, ROUGHNESS_M, 2 * ROUGHNESS_M)) ** 2))
        terrain = _bent(terrain, points, above, weight, NODE_M, 1.0)
    return terrain


def _low_plane(points: np.ndarray) -> np.ndarray:
    """Slope in x and y, and intercept: quantile regression by reweighting, as many cells may hold crowns alone."""
    low = points[low_of_cells(cell_numbers(points, 1.0), points[:, 2])]
    design = np.column_stack([low[:, :2], np.ones(len(low))])
    weight = np.ones(len(low))
    for round_ in range(60):
        normal = design.T @ (design * weight[:, None]) + np.diag([1e-3, 1e-3, 0])
        plane = np.linalg.solve(normal, design.T @ (weight * low[:, 2]))
        above = low[:, 2] - design @ plane
        weight = np.where(above > 0, 0.05, 0.95) / np.maximum(np.abs(above), 0.05)
        if round_ >= 40:  # by now the plane is under the crowns, and they should stop pulling at it
            weight /= 1 + np.maximum(above, 0) ** 2
    return plane


def _agrees_with_neighbours(points: np.ndarray, above: np.ndarray, cell_m: float) -> np.ndarray:
    """False for pits and spikes: cells far from the median of the eight around them."""
    if not len(points):
        return np.zeros(0, bool)
    i, j = cells_of(points, cell_m).T + 1
    raster = np.zeros((i.max() + 2, j.max() + 2))
    raster[i, j] = above
    return np.abs(above - ndimage.median_filter(raster, 3)[i, j]) < 0.15 * cell_m + ROUGHNESS_M


def _bent(
    terrain: Terrain, points: np.ndarray, above: np.ndarray, weight: np.ndarray, cell_m: float, blur_cells: float
) -> Terrain:
    """`terrain` moved by a local mean of `above`. Far from any point it keeps its shape."""
    step = max(1, round(cell_m / 2 / NODE_M))  # the mean is smooth, so a coarser raster serves
    shape = tuple(-(-size // step) + 1 for size in terrain.z.shape)
    i, j = np.rint((points[:, :2] - terrain.first_node) / (step * NODE_M)).astype(int).T
    sigma = blur_cells * cell_m / (step * NODE_M)

    def blurred(values: np.ndarray) -> np.ndarray:
        sums = np.bincount(i * shape[1] + j, values, shape[0] * shape[1]).reshape(shape).astype(float)
        return ndimage.gaussian_filter(sums, sigma, mode="constant")

    # The constant is about a tenth of one point's weight, and fades the move out where there are none.
    move = blurred(weight * above) / (blurred(weight) + 0.1 / (2 * np.pi * sigma**2))
    for size in terrain.z.shape if step > 1 else ():
        node, part = np.divmod(np.arange(size), step)
        move = (move[node] + (move[node + 1] - move[node]) * (part / step)[:, None]).T
    return replace(terrain, z=terrain.z + move[: terrain.z.shape[0], : terrain.z.shape[1]])
