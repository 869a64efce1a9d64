"""The similarity graph: equation 4 of Heinzel and Ginzler (2019). The paper gives no scales, so these are ours."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...model.nearest import nearest_in
from .links import Links
from .nodes import Nodes

ACROSS_M, UP_M, FROM_STEM_M = 0.15, 0.3, 3.5
# The ellipsoid's half-axes are this many times ACROSS_M and UP_M.
ELLIPSOID = 3.0


def similarities(nodes: Nodes, links: Links, prior: np.ndarray) -> np.ndarray:
    """Each link's weight: e^−X · e^−Z · e^−T in the ellipsoid, 1 within a stem, and 0 between stems."""
    stems = cKDTree(nodes.xyz[prior > 0], balanced_tree=False)
    from_stem = np.minimum(nearest_in(stems, nodes.xyz, eps=0.2)[0], 2 * FROM_STEM_M)
    x_and_z = links.across2 / ACROSS_M**2 + links.up2 / UP_M**2
    t = (np.maximum(from_stem[links.first], from_stem[links.second]) / FROM_STEM_M) ** 2
    weights = np.where(x_and_z <= ELLIPSOID**2, np.exp(-x_and_z - t), 0.0)
    first, second = prior[links.first], prior[links.second]
    return np.where((first > 0) & (second > 0), first == second, weights)
