"""Whose foliage it is when the user says that a stem is none."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy.spatial import cKDTree

from ...model.cloud import Cloud
from ...model.forms import TREE
from ...model.stem import Stem

TOUCH_M = 0.15
FEWEST_CONTACTS = 3  # fewer are a stray point
# Foliage that ends this far above the vegetation floor has no foot of its own.
CLEAR_OF_FLOOR_M = 0.4
# A tree that was found twice may have lost its top to its double, but no more than this share of its height.
LOST_TOP_SHARE = 0.25
CROWN_PERCENTILE = 90


def touching(cloud: Cloud, labels: np.ndarray, tree_id: int, reach_m: float = TOUCH_M) -> list[int]:
    """The things that come within `reach_m` of this one, the one with the most contacts first."""
    own = cloud.xyz[labels == tree_id]
    if not len(own):
        return []
    reach_m = max(reach_m, 2 * cloud.spacing_m)
    low, high = own.min(axis=0) - reach_m, own.max(axis=0) + reach_m
    near = np.flatnonzero((cloud.xyz[:, 0] >= low[0]) & (cloud.xyz[:, 0] <= high[0]))
    near = near[((cloud.xyz[near] >= low) & (cloud.xyz[near] <= high)).all(axis=1)]
    near = near[(labels[near] != tree_id) & (labels[near] > 0)]
    apart_m = cKDTree(own).query(cloud.xyz[near], distance_upper_bound=reach_m)[0]
    ids, contacts = np.unique(labels[near[np.isfinite(apart_m)]], return_counts=True)
    return [int(ids[k]) for k in np.argsort(-contacts, kind="stable") if contacts[k] >= FEWEST_CONTACTS]


def host_of(cloud: Cloud, labels: np.ndarray, tree_id: int, things: Mapping[int, Stem], floor_m: float) -> int:
    """The tree among `things` on which the points of `tree_id` hang, or 0.

    That tree touches them and is about as tall or taller. And they either end in the air, as a bough does, or lie
    within its crown. A plant that merely stands beside a tree, or under it, is not part of it.
    """
    own = np.flatnonzero(labels == tree_id)
    for host in (things.get(other) for other in touching(cloud, labels, tree_id)):
        if host is None or host.form != TREE:
            continue
        crown, foliage = cloud.xyz[labels == host.tree_id], cloud.xyz[own]
        bottom, top = foliage[:, 2].min(), foliage[:, 2].max()
        if top - crown[:, 2].max() > LOST_TOP_SHARE * cloud.height[own].max():
            continue
        if cloud.height[own].min() > floor_m + CLEAR_OF_FLOOR_M:
            return host.tree_id
        beside = crown[(crown[:, 2] >= bottom - TOUCH_M) & (crown[:, 2] <= top + TOUCH_M)]
        if len(beside) and np.median(_radial_m(foliage, host)) <= np.percentile(
            _radial_m(beside, host), CROWN_PERCENTILE
        ):
            return host.tree_id
    return 0


def _radial_m(points: np.ndarray, stem: Stem) -> np.ndarray:
    return np.hypot(points[:, 0] - stem.x, points[:, 1] - stem.y)
