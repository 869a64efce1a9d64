"""Labelling by shortest paths: each voxel goes to the stem it is best connected to."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...model.progress import Progress
from .links import Links
from .nodes import Nodes

# In the canopy a step up or down costs this much less, as tall trees are far higher than wide. Near the ground it
# does not, or seedlings would climb into the branches above them.
UPWARD_DISCOUNT = 0.85
DISCOUNT_FROM_M, FULL_DISCOUNT_M = 1.0, 5.0
# Two plants that touch seldom have equally dense foliage, so a change of density marks a border.
DENSITY_STEP_COST = 6.0
# scipy's search holds the interpreter's lock, so Cancel waits for it: about a second for this many nodes.
# Larger graphs are cut into tiles, with a margin that holds the stem of even a wide crown.
TILE_NODES, SMALLEST_TILE_M, MARGIN_M = 600_000, 25.0, 8.0


def log_density(nodes: Nodes, links: Links) -> np.ndarray:
    """The logarithm of the mass in and around each node."""
    nearness = np.exp(-(links.across2 + links.up2) / (2 * nodes.size_m**2)[links.second])
    around = links.sums(nearness * nodes.mass[links.second], nearness * nodes.mass[links.first])
    return np.log(nodes.mass + around).astype(np.float32)


def link_costs(nodes: Nodes, links: Links, density: np.ndarray | None) -> np.ndarray:
    """Distance squared, so that many short steps beat one leap; weighed by direction and `density`, if given."""
    if density is None:
        return links.across2 + links.up2 + 1e-9
    discount = np.interp(nodes.height, (DISCOUNT_FROM_M, FULL_DISCOUNT_M), (0, UPWARD_DISCOUNT)).astype(np.float32)
    length2 = links.across2 + links.up2 * (1 - discount[links.first])
    return length2 * (1 + DENSITY_STEP_COST * (density[links.first] - density[links.second]) ** 2) + 1e-9


def spread(costs: sparse.csr_matrix, labels: np.ndarray) -> np.ndarray:
    """`labels`, with each 0 replaced by the label that is cheapest to reach. It stays 0 where no path leads."""
    sources = np.flatnonzero(labels)
    if not len(sources):
        return labels
    source = dijkstra(costs, directed=False, indices=sources, min_only=True, return_predecessors=True)[2]
    return np.where(source >= 0, labels[np.maximum(source, 0)], 0)


def spread_by_tile(xyz: np.ndarray, costs: sparse.csr_matrix, labels: np.ndarray, progress: Progress) -> np.ndarray:
    """`spread`, for a graph of any size with its nodes at `xyz`."""
    low, extent = xyz[:, :2].min(0), np.ptp(xyz[:, :2], axis=0) + 1
    counts = np.rint(extent / max(np.sqrt(extent.prod() * TILE_NODES / len(xyz)), SMALLEST_TILE_M)).clip(1).astype(int)
    if counts.prod() == 1:
        return spread(costs, labels)
    size_m = extent / counts
    x, y = ((xyz[:, k] - low[k]) / size_m[k] for k in (0, 1))
    reach_x, reach_y = 0.5 + MARGIN_M / size_m
    spread_labels = np.zeros_like(labels)
    for i, j in progress.over(list(np.ndindex(*counts))):
        near = np.flatnonzero((np.abs(x - i - 0.5) < reach_x) & (np.abs(y - j - 0.5) < reach_y))
        own = (np.floor(x[near]) == i) & (np.floor(y[near]) == j)
        spread_labels[near[own]] = spread(costs[near][:, near], labels[near])[own]
    return spread_labels


def respread(links: Links, costs: np.ndarray, labels: np.ndarray, toll: np.ndarray | None = None) -> np.ndarray:
    """`spread` for a few unlabelled nodes. `toll` is what each label pays on top to enter them."""
    free = labels == 0
    among = np.flatnonzero(free[links.first] | free[links.second])
    first, second = links.first[among], links.second[among]
    costs = costs[among] if toll is None else costs[among] + toll[labels[first] + labels[second]]
    border = np.zeros_like(labels)
    border[first], border[second] = labels[first], labels[second]
    return np.where(free, spread(links.matrix(costs, among), border), labels)
