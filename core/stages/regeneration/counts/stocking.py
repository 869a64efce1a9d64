"""Stocking: the young trees that have room to grow, and the gaps that have none."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ....model.layers.regeneration import MATURE, REGENERATION_TYPES
from ....model.settings import Settings
from ..raster import polygons_of
from ..trees import Tree

SMALLEST_GAP_M2 = 1.0  # less is a sliver between circles
_SHADOW_M = 0.25  # a shadow up to twice as wide hides no young tree
_SHORT_M = 1e-6  # trees at exactly the minimum distance are well spaced
_MITRED = 2


def young_trees(trees: Sequence[Tree], settings: Settings) -> list[Tree]:
    """The regeneration that is tall enough. A tree with a DBH is, at the least, of breast height."""
    young = (tree for tree in trees if tree.tree_class in REGENERATION_TYPES)
    return [tree for tree in young if _height_m(tree, settings) >= settings.stocking_height_m]


def well_spaced(trees: Sequence[Tree], spacing_m: float) -> list[Tree]:
    """As many trees as can be found of which no two are closer than `spacing_m`, as a surveyor would choose them.

    The tree that rules out the fewest others is taken first, and of equal ones the tallest. The largest such set
    is too hard to find in general; this one is seldom smaller.
    """
    trees = sorted(trees, key=lambda tree: (-(tree.height_m or 0.0), tree.stem.x, tree.stem.y))
    if not trees:
        return []
    xy = np.array([(tree.stem.x, tree.stem.y) for tree in trees])
    near = [np.array(found) for found in cKDTree(xy).query_ball_point(xy, spacing_m - _SHORT_M)]
    rivals, free = np.array([len(found) for found in near]), np.ones(len(trees), bool)
    chosen = []
    while free.any():
        best = int(np.flatnonzero(free)[np.argmin(rivals[free])])
        chosen.append(trees[best])
        for gone in near[best][free[near[best]]]:
            free[gone] = False
            rivals[near[gone]] -= 1
    return chosen


def gaps(
    trees: Sequence[Tree], outline: BaseGeometry, reached: BaseGeometry, spacing_m: float, settings: Settings
) -> list[Polygon]:
    """Where a planted tree would be well spaced. Trees beyond the outline count, and ground in shadow is no gap."""
    standing = [*young_trees(trees, settings), *(tree for tree in trees if tree.tree_class == MATURE)]
    taken = unary_union([Point(tree.stem.x, tree.stem.y).buffer(spacing_m) for tree in standing])
    nearby = polygons_of(reached.intersection(outline.buffer(2 * _SHADOW_M)))
    seen = nearby.buffer(_SHADOW_M, join_style=_MITRED).buffer(-_SHADOW_M, join_style=_MITRED)
    open_ground = polygons_of(outline.intersection(seen))
    parts = polygons_of(open_ground.difference(taken) if standing else open_ground).geoms
    return sorted((part for part in parts if part.area >= SMALLEST_GAP_M2), key=lambda part: (-part.area, part.bounds))


def _height_m(tree: Tree, settings: Settings) -> float:
    return max(tree.height_m or 0.0, settings.breast_height_m if tree.stem.dbh_cm else 0.0)
