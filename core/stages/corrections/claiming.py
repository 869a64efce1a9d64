"""The points of a tree that the user adds to a finished map."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree

from ...model.cloud import Cloud
from ...model.forms import TREE
from ...model.settings import Settings
from ...model.stem import Stem

SEARCH_M = 0.3  # how far a click may be off
LEAN = 0.12  # and how far a stem may stray from over its foot, per metre of height
AXIS_M = 0.12  # points this near to a stem's place are on it
# A tree ends where its column is empty over this height, or over this share of its height so far.
GAP_M, GAP_SHARE = 0.35, 0.15
# No crown is wider than this radius plus this much per metre of height.
CROWN_M, CROWN_PER_M, WIDEST_CROWN_M = 0.35, 0.3, 6.0
NEIGHBOURS, LONGEST_LINK_M = 10, 0.6


def claimed_points(
    cloud: Cloud, labels: np.ndarray, stem: Stem, things: Iterable[Stem], settings: Settings
) -> np.ndarray:
    """The points that are better connected to `stem` than to any other stem or to the vegetation around it."""
    radial_m = np.hypot(cloud.xyz[:, 0] - stem.x, cloud.xyz[:, 1] - stem.y)
    near = np.flatnonzero((radial_m < WIDEST_CROWN_M + LONGEST_LINK_M) & (cloud.height >= settings.floor_m))
    xyz, height, radial_m = cloud.xyz[near], cloud.height[near], radial_m[near]
    trees, labels = [thing for thing in things if thing.form == TREE], labels[near]
    on_others = _on_stems(xyz, labels, trees)
    reach_m = SEARCH_M + (stem.dbh_cm or 0) / 200
    foot = (radial_m < reach_m) & ~on_others & (height < settings.floor_m + 2 * GAP_M)
    if not foot.any():
        return near[:0]
    # The crown of a tree that has no part in the foot is no way up.
    overhead = np.isin(labels, np.setdiff1d([tree.tree_id for tree in trees], labels[foot]))
    column = (radial_m < reach_m + LEAN * height) & ~on_others & ~overhead
    top_m = _top_m(height[column], float(height[foot].min()))
    on_axis = column & (height <= top_m) & (radial_m < radial_m[foot].min() + AXIS_M)

    crown_m = min(CROWN_M + CROWN_PER_M * top_m, WIDEST_CROWN_M)
    used = np.flatnonzero((radial_m < crown_m + LONGEST_LINK_M) & (height < top_m + LONGEST_LINK_M))
    foreign = on_others | (radial_m > crown_m) | (height > top_m)
    won = _nearer(xyz[used], on_axis[used], foreign[used])
    return near[used[won]]


def _on_stems(xyz: np.ndarray, labels: np.ndarray, trees: Iterable[Stem]) -> np.ndarray:
    """Which points lie on the axis of the tree that they belong to."""
    axes = np.zeros((int(labels.max(initial=0)) + 1, 3))
    for tree in trees:
        if tree.tree_id < len(axes):
            axes[tree.tree_id] = tree.x, tree.y, AXIS_M + (tree.dbh_cm or 0) / 200
    x, y, radius_m = axes[labels].T
    return np.hypot(xyz[:, 0] - x, xyz[:, 1] - y) < radius_m


def _top_m(heights: np.ndarray, foot_m: float) -> float:
    """Where the vegetation that rises from the foot ends."""
    levels = np.append(np.sort(heights[heights >= foot_m]), np.inf)
    return float(levels[np.argmax(np.diff(levels) > np.maximum(GAP_M, GAP_SHARE * levels[:-1]))])


def _nearer(xyz: np.ndarray, own: np.ndarray, foreign: np.ndarray) -> np.ndarray:
    """Steps cost their square, so that many short ones beat a leap."""
    apart_m, other = cKDTree(xyz).query(xyz, NEIGHBOURS + 1, distance_upper_bound=LONGEST_LINK_M)
    first, rank = np.nonzero(np.isfinite(apart_m))
    costs = sparse.csr_matrix((apart_m[first, rank] ** 2 + 1e-9, (first, other[first, rank])), shape=(len(xyz),) * 2)
    seeds = np.flatnonzero(own | foreign)
    source = dijkstra(costs, directed=False, indices=seeds, min_only=True, return_predecessors=True)[2]
    return (source >= 0) & own[np.maximum(source, 0)]
