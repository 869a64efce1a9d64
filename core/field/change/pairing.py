"""Which tree of the newer survey is which of the older."""

from __future__ import annotations

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

from ...model.layers.regeneration import MATURE, UNESTABLISHED
from ...model.stem import CIRCLE, FIELD, OPENING
from ...stages.regeneration.trees import TRUSTED_QUALITY
from .survey import Row, Survey

# How far apart two scans put one tree: at a visible stem, and where foliage or a user's click must stand for it
STEM_REACH_M, CLUMP_REACH_M = 0.35, 0.55
SIZE_WEIGHT = 0.3  # heights are unsure, so they only decide between neighbours


def pair_trees(old: Survey, new: Survey) -> dict[int, int]:
    """Indices into `trees`, old to new. A pair must be worth having: none is made just to make another possible."""
    if not old.trees or not new.trees:
        return {}
    reach_m = np.maximum.outer(*([_reach_m(tree) for tree in survey.trees] for survey in (old, new)))
    cost = cdist(old.places, new.places) / reach_m
    for i, j in np.argwhere(cost < 1).tolist():
        before, after = old.trees[i], new.trees[j]
        unlike = min(abs(np.log((after.get("height_m") or 1) / (before.get("height_m") or 1))), 1)
        cost[i, j] += (1 - cost[i, j]) * SIZE_WEIGHT * unlike if _can_be(before, after) else 1
    rows, columns = linear_sum_assignment(cost.clip(max=1))
    return {i: j for i, j in zip(rows.tolist(), columns.tolist()) if cost[i, j] < 1}


def measured_dbh(tree: Row) -> float | None:
    """A crew's, or a good ring's. A guess or a poor ring would show growth that is none."""
    is_ring = tree.get("dbh_source") == CIRCLE and (tree.get("dbh_quality") or 0) >= TRUSTED_QUALITY
    return tree.get("dbh_cm") if is_ring or tree.get("dbh_source") == FIELD else None


def _reach_m(tree: Row) -> float:
    return (STEM_REACH_M if tree.get("stem_source") == OPENING else CLUMP_REACH_M) + (tree.get("dbh_cm") or 0) / 400


def _can_be(before: Row, after: Row) -> bool:
    """A seedling at the stump of an old tree is not that tree."""
    thin_cm, thick_cm = sorted(measured_dbh(tree) or 0 for tree in (before, after))
    if {before.get("class"), after.get("class")} == {MATURE, UNESTABLISHED}:
        return False
    return not thin_cm or thick_cm < 2 * thin_cm + 10
