"""Mending fragments, as the paper does at crown tops and at the image border."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...model.voxel_grid import connected, members
from .links import Links
from .nodes import Nodes
from .paths import respread

# An island further than this from any tree belongs to one that stands outside the scan.
ISLAND_REACH_M = 1.5
# A stem can be hidden for this long, and come out again this far aside, and further by its lean.
HIDDEN_M, ASIDE_M, LEAN = 4.0, 0.3, 0.1
CROWN_NODES = 10


def rejoin_fragments(links: Links, costs: np.ndarray, labels: np.ndarray, prior: np.ndarray) -> np.ndarray:
    """Pieces of a tree that do not hang together with its stem go to the tree that they do touch."""
    same = labels[links.first] == labels[links.second]
    piece = connected(links.count, links.first[same], links.second[same])
    rooted = np.bincount(piece, prior > 0) > 0
    return respread(links, costs, labels * rooted[piece])


def rejoin_tops(nodes: Nodes, links: Links, labels: np.ndarray, adopting: np.ndarray) -> np.ndarray:
    """A crown that a shadow has cut off goes to the one of the `adopting` stems that ends right under it."""
    lost = labels == 0
    among = lost[links.first] & lost[links.second]
    piece = connected(links.count, links.first[among], links.second[among])
    large = np.flatnonzero(np.bincount(piece)[piece] >= CROWN_NODES)
    islands = [large[own] for own in members(np.unique(piece[large], return_inverse=True)[1])]
    trees = [own for own in members(np.where(adopting[labels], labels, -1)) if len(own)]
    if not islands or not trees:
        return labels
    tips, labels = np.array([own[nodes.xyz[own, 2].argmax()] for own in trees]), labels.copy()
    for own in sorted(islands, key=lambda own: nodes.xyz[own, 2].min()):
        low = own[nodes.xyz[own, 2] < nodes.xyz[own, 2].min() + HIDDEN_M / 2]
        steps = nodes.xyz[low, None] - nodes.xyz[tips]
        aside_m = np.hypot(steps[..., 0], steps[..., 1]) - LEAN * steps[..., 2]
        aside_m = np.where((steps[..., 2] > 0) & (steps[..., 2] < HIDDEN_M), aside_m, np.inf).min(0)
        if aside_m.min() < ASIDE_M:
            tree = aside_m.argmin()
            labels[own], tips[tree] = labels[tips[tree]], own[nodes.xyz[own, 2].argmax()]
    return labels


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
