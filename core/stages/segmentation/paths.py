"""Labelling by shortest paths: each voxel goes to the stem it is best connected to."""

from __future__ import annotations

import numpy as np

from .cheapest import spread
from .links import Links
from .nodes import Nodes

# In the canopy a step up or down costs this much less, as tall trees are far higher than wide. Near the ground it
# does not, or seedlings would climb into the branches above them.
UPWARD_DISCOUNT = 0.85
DISCOUNT_FROM_M, FULL_DISCOUNT_M = 1.0, 5.0
# Two plants that touch seldom have equally dense foliage, so a change of density marks a border.
DENSITY_STEP_COST = 6.0


def log_density(nodes: Nodes, links: Links) -> np.ndarray:
    """The logarithm of the mass in and around each node."""
    nearness = np.exp(-(links.across2 + links.up2) / (2 * nodes.size_m**2)[np.maximum(links.first, links.second)])
    around = links.sums(nearness * nodes.mass[links.second], nearness * nodes.mass[links.first])
    return np.log(nodes.mass + around).astype(np.float32)


def link_costs(nodes: Nodes, links: Links, density: np.ndarray | None) -> np.ndarray:
    """Distance squared, so that many short steps beat one leap; weighed by direction and `density`, if given."""
    if density is None:
        return links.across2 + links.up2 + 1e-9
    discount = np.interp(nodes.height, (DISCOUNT_FROM_M, FULL_DISCOUNT_M), (0, UPWARD_DISCOUNT)).astype(np.float32)
    length2 = links.across2 + links.up2 * (1 - discount[links.first])
    return length2 * (1 + DENSITY_STEP_COST * (density[links.first] - density[links.second]) ** 2) + 1e-9


def respread(links: Links, costs: np.ndarray, labels: np.ndarray, toll: np.ndarray | None = None) -> np.ndarray:
    """`spread` for a few unlabelled nodes. `toll` is what each label pays on top to enter them."""
    free = labels == 0
    among = np.flatnonzero(free[links.first] | free[links.second])
    first, second = links.first[among], links.second[among]
    costs = costs[among] if toll is None else costs[among] + toll[labels[first] + labels[second]]
    border = np.zeros_like(labels)
    border[first], border[second] = labels[first], labels[second]
    return np.where(free, spread(links.matrix(costs, among), border), labels)
