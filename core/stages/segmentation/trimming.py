"""Taking from small trees the branches of their larger neighbours.

A sapling under an old tree is nearer to that tree's twigs than the old stem is, so any labelling by nearness gives
them to the sapling. Here each small tree lets go of what lies outside the bulk of its own crown. Large trees then
have first claim on it, and what none of them touches goes back.
"""

from __future__ import annotations

import numpy as np

from ...model.progress import Progress
from ...model.voxel_grid import members
from .links import Links
from .nodes import Nodes
from .paths import respread

# A crown ends where a level holds less than this share of its fullest one.
FADED_SHARE, FADED_MIDDLE_SHARE = 0.1, 0.1
# The middle has this radius, and widens above the stem's last known point.
MIDDLE_M, MIDDLE_PER_M = 0.3, 0.06
# Its radius is the one that holds this share of its mass.
BULK_SHARE = 0.9
# Foliage is in question if it is this much sparser than the crown's own (a natural logarithm), or lies this share of
# the radius further out, or has some of both.
SPARSER, FURTHER = 1.2, 0.5
# A tree pays this, over its height in m, to claim what was let go. For a 10 m tree that equals a gap of 30 cm.
TOLL_M3 = 1.0


def trim_crowns(
    nodes: Nodes,
    links: Links,
    costs: np.ndarray,
    density: np.ndarray,
    labels: np.ndarray,
    prior: np.ndarray,
    small: np.ndarray,
    progress: Progress,
) -> np.ndarray:
    """New labels. `small` says, for each label, whether the tree may be regeneration."""
    kept, toll = labels.copy(), np.zeros(len(small), np.float32)
    for label, own in progress.over(list(enumerate(members(np.where(small[labels], labels, -1))))):
        on_stem = prior[own] > 0
        if on_stem.any():
            outside, top_m = _outside_bulk(nodes, own, density[own], on_stem)
            kept[own[outside]] = 0
            toll[label] = TOLL_M3 / top_m
    return respread(links, costs, kept, toll)


def _outside_bulk(nodes: Nodes, own: np.ndarray, density: np.ndarray, on_stem: np.ndarray) -> tuple[np.ndarray, float]:
    """Which of one tree's nodes are in question, and the height of its crown's top."""
    xyz, height = nodes.xyz[own], nodes.height[own]
    step_m = max(0.1, float(height[on_stem].max()) / 15, float(height.max()) / 30)
    level = (height / step_m).astype(int)
    counts = np.bincount(level[on_stem])
    seen = np.flatnonzero(counts)
    axis = [np.interp(level, seen, np.bincount(level[on_stem], xyz[on_stem, k])[seen] / counts[seen]) for k in (0, 1)]
    radial = np.hypot(xyz[:, 0] - axis[0], xyz[:, 1] - axis[1])

    # Mass is squared, so that a haze of foreign twigs weighs little against the crown proper.
    weight = nodes.mass[own] ** 2 * nodes.voxels[own]
    # A conifer's top is narrow, but as dense as the rest: the crown ends only where its middle has faded too.
    middle = radial < MIDDLE_M + MIDDLE_PER_M * np.maximum(height - height[on_stem].max(), 0)
    faded = _faded(level, weight, FADED_SHARE) & _faded(level, weight * middle, FADED_MIDDLE_SHARE)
    faded[: seen[-1] + 1] = False
    top = int(np.argmax(faded))

    weight = weight * ((level < top) & ~on_stem) + 1e-9
    outward = np.argsort(radial, kind="stable")
    radius_m = radial[outward[np.searchsorted(np.cumsum(weight[outward]), BULK_SHARE * weight.sum())]]
    sparser = np.average(density, weights=weight) - density
    foreign = sparser / SPARSER + np.maximum(radial / max(radius_m, 0.1) - 1, 0) / FURTHER > 1
    return ((level >= top) | foreign) & ~on_stem, top * step_m


def _faded(level: np.ndarray, weight: np.ndarray, share: float) -> np.ndarray:
    """For each level and the one past the last: it holds less than `share` of the fullest level below."""
    profile = np.append(np.bincount(level, weight), 0)
    return profile <= share * np.maximum.accumulate(profile)
