"""Taking from small trees the outlying foliage that only a leap through the air connects to them.

Such foliage mostly belongs to a tree whose stem is hidden or outside the scan. Which neighbour it falls to hangs on
the single shortest leap, so a millimetre can move square metres into or out of the regeneration.
"""

from __future__ import annotations

import numpy as np

from ...model.voxel_grid import connected, members
from .links import Links
from .nodes import Nodes
from .paths import respread

# A link of more than so many voxels is a leap.
LEAP_VOXELS = 1.5
# Foliage is outlying beyond so many times the radius that holds half the crown's mass, and this margin.
MEDIAN_RADII, MARGIN_M = 2.0, 0.3
_BARRED = 1e3  # a toll that no path outweighs


def shed_strays(
    nodes: Nodes, links: Links, costs: np.ndarray, labels: np.ndarray, prior: np.ndarray, small: np.ndarray
) -> np.ndarray:
    """New labels. What is shed goes to a large tree that it is linked to, or else to none."""
    outlying = np.zeros(len(labels), bool)
    for own in members(np.where(small[labels], labels, -1)):
        if prior[own].any():
            outlying[own] = _outlying(nodes, own, prior[own] > 0)
    among = np.flatnonzero(outlying[links.first] | outlying[links.second])
    first, second = links.first[among], links.second[among]
    step_m = LEAP_VOXELS * np.maximum(nodes.size_m[first], nodes.size_m[second])
    joined = (labels[first] == labels[second]) & (links.across2[among] + links.up2[among] < step_m**2)
    piece = connected(links.count, first[joined], second[joined])
    stray = (np.bincount(piece, ~outlying) == 0)[piece]
    if not stray.any():
        return labels
    adopted = respread(links, costs, labels * ~stray, np.where(small, _BARRED, 0))
    return np.where(stray & small[adopted], 0, adopted)


def _outlying(nodes: Nodes, own: np.ndarray, on_stem: np.ndarray) -> np.ndarray:
    xyz = nodes.xyz[own]
    stem = xyz[on_stem][np.argsort(xyz[on_stem, 2], kind="stable")]
    radial = np.hypot(*(xyz[:, k] - np.interp(xyz[:, 2], stem[:, 2], stem[:, k]) for k in (0, 1)))
    # Mass is squared, so that a haze of foreign twigs weighs little against the crown proper.
    outward = np.argsort(radial, kind="stable")
    mass = np.cumsum((nodes.mass[own] ** 2 * nodes.voxels[own] * ~on_stem)[outward])
    return (radial > MEDIAN_RADII * radial[outward[np.searchsorted(mass, mass[-1] / 2)]] + MARGIN_M) & ~on_stem
