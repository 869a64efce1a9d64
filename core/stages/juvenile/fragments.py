"""Stem fragments, each reduced to a vertical axis: a path of voxels in which every step rises by one level."""

from __future__ import annotations

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.csgraph import dijkstra

from ...model.progress import Progress
from .band import UPWARD, Band

# Shorter paths show no direction, and are mostly twigs.
FEWEST_VOXELS = 3
# A step gains one level and loses this much for a sideways shift of one voxel, so paths keep to upright wood.
SHIFT_COST = 0.6
# It loses up to this much for a voxel with few points, so paths keep to the thicker wood at a fork.
THINNESS_COST = 0.4


def whole_axes(band: Band, kept: np.ndarray) -> list[np.ndarray]:
    """The paper's axes: the shortest path from the lowest to the highest level of each component that has one."""
    component = band.grid.components(kept)
    labels, level = np.arange(component.max() + 1), band.level[kept]
    lowest = kept[level == ndimage.minimum(level, component, labels)[component]]
    is_highest = level == ndimage.maximum(level, component, labels)[component]
    lower, upper = _rising_steps(band, kept)
    length = np.linalg.norm(band.grid.cells[upper] - band.grid.cells[lower], axis=1)
    distance, below = _shortest_paths(band, lower, upper, length, lowest, np.ones(len(lowest)))

    tops, component = kept[is_highest], component[is_highest]
    order = np.lexsort((distance[tops], component))
    tops = tops[order][np.diff(component[order], prepend=-1) > 0]
    free = [True] * len(below) + [False]
    paths = (_descend(top, below, free) for top in tops[np.isfinite(distance[tops])].tolist())
    return [np.array(path) for path in paths if len(path) >= FEWEST_VOXELS]


def separate_axes(band: Band, kept: np.ndarray, progress: Progress) -> list[np.ndarray]:
    """Every stem's axis, also where stems touch: the longest upright path first, then the longest beside it."""
    lower, upper = _rising_steps(band, kept)
    progress(0.15)
    shift = np.hypot(*(band.centres[upper, :2] - band.centres[lower, :2]).T) / band.grid.size_m
    cost = SHIFT_COST * shift**2 + THINNESS_COST / np.sqrt(band.grid.counts[upper])
    progress(0.25)
    # A path may start anywhere, at the price of the levels it has skipped.
    skipped = 1.0 + band.level - band.level.min()
    distance, below = _shortest_paths(band, lower, upper, cost, kept, skipped[kept])
    gain = skipped - distance
    progress(0.5)

    free = [True] * len(below) + [False]
    axes = []
    tops = np.flatnonzero(gain > 1)
    for batch in progress.part(0.5, 1).over(np.array_split(tops[np.argsort(-gain[tops], kind="stable")], 50)):
        for top in batch.tolist():
            if free[top] and len(path := _descend(top, below, free)) >= FEWEST_VOXELS:
                axes.append(np.array(path))
                for voxel in path + band.around[path].ravel().tolist():
                    free[voxel] = False
    return axes


def _rising_steps(band: Band, kept: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    is_kept = np.zeros(len(band.grid) + 1, bool)
    is_kept[kept] = True
    upper = np.concatenate([band.grid.beside(step, kept) for step in UPWARD])
    return np.tile(kept, len(UPWARD))[is_kept[upper]], upper[is_kept[upper]]


def _shortest_paths(
    band: Band, lower: np.ndarray, upper: np.ndarray, cost: np.ndarray, starts: np.ndarray, start_cost: np.ndarray
) -> tuple[np.ndarray, list[int]]:
    """Each voxel's distance from a source that leads to `starts`, and the voxel below it (the source, at a start)."""
    source = len(band.grid)
    steps = np.append(lower, np.full(len(starts), source)).astype(np.int32), np.append(upper, starts).astype(np.int32)
    graph = sparse.csr_matrix((np.append(cost, start_cost), steps), shape=(source + 1, source + 1))
    distance, below = dijkstra(graph, indices=source, return_predecessors=True)
    return distance[:source], below[:source].tolist()


def _descend(voxel: int, below: list[int], free: list[bool]) -> list[int]:
    """The path that ends at `voxel`, from the bottom up, as far as no other has taken it."""
    path = []
    while free[voxel]:
        path.append(voxel)
        voxel = below[voxel]
    return path[::-1]
