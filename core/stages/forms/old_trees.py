"""Trees whose trunk leaves no doubt."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...model.settings import Settings
from ...model.stem import Stem
from ...model.voxel_grid import members
from .kinds import OLD, YOUNG
from .reading import Reading

TRUNK_M, BESIDE_M = 0.5, 0.15  # a trunk is judged this far above and below breast height, and this far from its bark
# A stem with a ring this good and this thick is a tree, if it is also taller than any person or post.
CLEAR_QUALITY, CLEAR_DBH_CM, CLEAR_HEIGHT_M = 0.6, 10.0, 4.0
OLD_FROM, SNAG_M = 0.4, 1.6  # else it takes this chance of being old, and this height
# The odds of young against old are multiplied by this in the segment of a trunk, and by this in that of another stem.
# The first counts in full only where the network is this unsure of the way to the voxel's stem.
TRUNKS_ODDS, SAPLINGS_ODDS, UNSURE_ERROR_M = 0.05, 1.5, 0.4


def old_tree_chances(
    reading: Reading, stems: Sequence[Stem], before: np.ndarray, settings: Settings
) -> dict[int, float]:
    """By id, the stems that are trunks, each with its chance of being a tree. `before` is each voxel's stem."""
    segments = members(before - 1, max((stem.tree_id for stem in stems), default=0))
    chances = {}
    for stem in stems:
        own = segments[stem.tree_id - 1]
        x, y, height = reading.xyh[own].T
        rise_m = np.abs(height - settings.breast_height_m)
        near = np.hypot(x - stem.x, y - stem.y) < (stem.dbh_cm or 0) / 200 + BESIDE_M + 0.2 * rise_m
        trunk = own[near & (rise_m < TRUNK_M)]
        if not len(trunk):
            trunk = own[near]
        if not len(trunk):
            continue
        young, old = reading.chances[trunk][:, [YOUNG, OLD]].mean(0)
        ringed = (stem.dbh_quality or 0) >= CLEAR_QUALITY and (stem.dbh_cm or 0) >= CLEAR_DBH_CM
        to_axis_m = np.median(np.hypot(*(reading.axis[trunk] - (stem.x, stem.y)).T))
        if (ringed and height.max() > CLEAR_HEIGHT_M) or (
            old > OLD_FROM and to_axis_m < 0.2 + (stem.dbh_cm or 0) / 200 and height.max() > SNAG_M
        ):
            chances[stem.tree_id] = float(young + old)
    return chances


def with_second_opinion(reading: Reading, of_trunk: np.ndarray, segmented: np.ndarray) -> Reading:
    """Young or old, weighed by whose segment a voxel is in. Paths along a bough see further than the network."""
    chances = reading.chances.copy()
    young, old = chances[:, YOUNG], chances[:, OLD]
    unsure = np.minimum(reading.axis_error_m / UNSURE_ERROR_M, 1)
    odds = np.where(of_trunk, TRUNKS_ODDS**unsure, np.where(segmented, SAPLINGS_ODDS, 1)).astype(np.float32)
    tree, share = young + old, odds * young / (odds * young + old + 1e-12)
    chances[:, YOUNG], chances[:, OLD] = tree * share, tree * (1 - share)
    return replace(reading, chances=chances)
