"""Mending fragments, as the paper does at crown tops and at the image border."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...model.voxel_grid import connected
from .links import Links
from .nodes import Nodes
from .paths import respread

# An island further than this from any tree belongs to one that stands outside the scan.
ISLAND_REACH_M = 1.5


def rejoin_fragments(links: Links, costs: np.ndarray, labels: np.ndarray, prior: np.ndarray) -> np.ndarray:
    """Pieces of a tree that do not hang together with its stem go to the tree that they do touch."""
    same = labels[links.first] == labels[links.second]
    piece = connected(links.count, links.first[same], links.second[same])
    rooted = np.bincount(piece, prior > 0) > 0
    return respread(links, costs, labels * rooted[piece])


def adopt_islands(nodes: Nodes, labels: np.ndarray, adopting: np.ndarray) -> np.ndarray:
    """Nodes that no link reaches, such as a half-hidden top, go to the nearest of the `adopting` labels."""
    lost, homes = np.flatnonzero(labels == 0), np.flatnonzero(adopting[labels])
    if not len(lost) or not len(homes):
        return labels
    tree = cKDTree(nodes.xyz[homes], balanced_tree=False, compact_nodes=False)
    nearest = tree.query(nodes.xyz[lost], distance_upper_bound=ISLAND_REACH_M)[1]
    labels = labels.copy()
    labels[lost] = np.append(labels[homes], 0)[nearest]
    return labels
