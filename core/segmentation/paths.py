"""Labelling by shortest paths: each voxel goes to the stem it is best connected to."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree

from ..progress import Progress
from ..threads import THREADS
from .nodes import Nodes

NEIGHBOURS = 10
LONGEST_LINK_M = 1.0


def neighbour_graph(nodes: Nodes, progress: Progress) -> sparse.csr_matrix:
    """Links to each node's nearest neighbours. Their cost is distance squared, so many short steps beat one leap."""
    tree = cKDTree(nodes.xyz, balanced_tree=False)
    found = [
        tree.query(block, NEIGHBOURS + 1, distance_upper_bound=LONGEST_LINK_M, workers=THREADS)
        for block in progress.over(np.array_split(nodes.xyz, len(nodes) // 200_000 + 1))
    ]
    distance, other = (np.concatenate(part)[:, 1:] for part in zip(*found))
    linked = np.isfinite(distance)
    starts = np.append(0, np.cumsum(linked.sum(1)))
    return sparse.csr_matrix((distance[linked] ** 2 + 1e-9, other[linked], starts), shape=(len(nodes),) * 2)


def label_by_paths(graph: sparse.csr_matrix, prior: np.ndarray) -> np.ndarray:
    """Each node's tree, from the trees of the `prior` nodes (0: none); 0 where no path leads."""
    sources = np.flatnonzero(prior)
    source = dijkstra(graph, directed=False, indices=sources, min_only=True, return_predecessors=True)[2]
    return np.where(source >= 0, prior[np.maximum(source, 0)], 0)
