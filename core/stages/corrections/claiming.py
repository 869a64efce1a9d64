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
    on_others = _on_stems(xyz, labels[near], things)
    column = (radial_m < SEARCH_M + (stem.dbh_cm or 0) / 200) & ~on_others
    top_m = _top_m(height[column], settings.floor_m)
    if top_m is None:
        return near[:0]
    column &= height <= top_m
    foot = column & (height < height[column].min() + GAP_M)
    on_axis = column & (radial_m < radial_m[foot].min() + AXIS_M)

    crown_m = min(CROWN_M + CROWN_PER_M * top_m, WIDEST_CROWN_M)
    used = np.flatnonzero((radial_m < crown_m + LONGEST_LINK_M) & (height < top_m + LONGEST_LINK_M))
    foreign = on_others | (radial_m > crown_m) | (height > top_m)
    won = _nearer(xyz[used], on_axis[used], foreign[used])
    return near[used[won]]


def _on_stems(xyz: np.ndarray, labels: np.ndarray, things: Iterable[Stem]) -> np.ndarray:
    """Which points lie on the axis of the tree that they belong to."""
    axes = np.zeros((int(labels.max(initial=0)) + 1, 3))
    for thing in things:
        if thing.form == TREE and thing.tree_id < len(axes):
            axes[thing.tree_id] = thing.x, thing.y, AXIS_M + (thing.dbh_cm or 0) / 200
    x, y, radius_m = axes[labels].T
    return np.hypot(xyz[:, 0] - x, xyz[:, 1] - y) < radius_m


def _top_m(heights: np.ndarray, floor_m: float) -> float | None:
    """Where the vegetation that rises from the floor ends; None if there is none."""
    levels = np.concatenate([[floor_m + GAP_M], np.sort(heights), [np.inf]])  # a bare foot is easily hidden
    last = int(np.argmax(np.diff(levels) > np.maximum(GAP_M, GAP_SHARE * levels[:-1])))
    return float(levels[last]) if last else None


def _nearer(xyz: np.ndarray, own: np.ndarray, foreign: np.ndarray) -> np.ndarray:
    """Steps cost their square, so that many short ones beat a leap."""
    apart_m, other = cKDTree(xyz).query(xyz, NEIGHBOURS + 1, distance_upper_bound=LONGEST_LINK_M)
    first, rank = np.nonzero(np.isfinite(apart_m))
    costs = sparse.csr_matrix((apart_m[first, rank] ** 2 + 1e-9, (first, other[first, rank])), shape=(len(xyz),) * 2)
    seeds = np.flatnonzero(own | foreign)
    source = dijkstra(costs, directed=False, indices=seeds, min_only=True, return_predecessors=True)[2]
    return (source >= 0) & own[np.maximum(source, 0)]
