"""Trees whose trunk leaves no doubt."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.ndimage import maximum_filter
from scipy.spatial import cKDTree

from ...model.cloud import Cloud
from ...model.settings import Settings
from ...model.stem import Stem
from ...model.voxel_grid import members
from .kinds import OLD, YOUNG
from .lattice import CEILING_M, LEVELS, VOXEL_M
from .leaders import CANOPY_M, LEAN, leader_top_m, tip_of
from .reading import Reading

# A trunk is judged this far above and below breast height. It may lie this far from its bark.
TRUNK_M, BESIDE_M = 0.5, 0.15
CLOSE_YOUNG = 0.7  # what is this surely young is no bark, however near
# A stem with a ring this good and this thick is a tree, if it is also taller than any person or post.
CLEAR_QUALITY, CLEAR_DBH_CM, CLEAR_HEIGHT_M = 0.6, 10.0, 4.0
# So is one whose segment reaches the canopy, if it fills this share of the levels on its way up.
UNBROKEN = 0.8
# A stem that is this surely young, and has no thicker ring, must also show its leader all the way. If its
# thin ring is clear, so is the stem, and it is followed up as that of any young tree.
SLENDER_FROM, SLENDER_DBH_CM = 0.7, 7.0
# Any other needs this chance of being old and its own axis, and to be that tall, or that thick and as tall as a snag.
OLD_FROM, OFF_AXIS_M, SNAG_M = 0.4, 0.3, 1.6
# The odds of young against old are multiplied by this in the segment of a trunk, and by this in that of another stem.
# The first counts in full only where the network is this unsure of the way to the voxel's stem.
TRUNKS_ODDS, SAPLINGS_ODDS, UNSURE_ERROR_M = 0.02, 1.2, 0.4
# In a coarse scan a dense young conifer hides its thin stem, and passes for boughs. There its segment counts for more.
COARSE_M, COARSE_SAPLINGS_ODDS = 0.04, 6.0


def old_tree_chances(
    cloud: Cloud, reading: Reading, stems: Sequence[Stem], before: np.ndarray, tree_id: np.ndarray, settings: Settings
) -> dict[int, float]:
    """By id, the stems that are trunks, each with its chance of being a tree.

    `before` is each voxel's stem, and `tree_id` each point's.
    """
    segments = members(before - 1, max((stem.tree_id for stem in stems), default=0))
    high = np.flatnonzero(cloud.height > CEILING_M)
    tall = set(np.flatnonzero(np.bincount(tree_id[high[cloud.height[high] > CANOPY_M]])).tolist())
    chances = {}
    for stem in stems:
        own, radius_m = segments[stem.tree_id - 1], (stem.dbh_cm or 0) / 200
        x, y, height = reading.xyh[own].T
        rise_m = np.abs(height - settings.breast_height_m)
        near = np.hypot(x - stem.x, y - stem.y) < radius_m + BESIDE_M + LEAN * rise_m
        trunk = own[near & (rise_m < TRUNK_M)]
        if not len(trunk):
            if stem.tree_id in tall:  # hidden, or on the edge of the scan
                chances[stem.tree_id] = 1.0
            continue
        ringed = (stem.dbh_quality or 0) >= CLEAR_QUALITY and 200 * radius_m >= CLEAR_DBH_CM
        unbroken = len(np.unique(reading.cells[own[near], 2] // 2)) >= UNBROKEN * (LEVELS // 2 - 3)
        off_axis_m = np.median(np.hypot(*(reading.axis[trunk] - (stem.x, stem.y)).T)) - radius_m
        unsure_m = np.percentile(reading.axis_error_m[trunk], 25)  # large on a bough that hangs straight down
        looks_old = reading.chances[trunk, OLD].mean() > OLD_FROM and max(off_axis_m, unsure_m) < OFF_AXIS_M
        in_canopy = stem.tree_id in tall and unbroken
        if in_canopy and reading.chances[trunk, YOUNG].mean() > SLENDER_FROM and 200 * radius_m < SLENDER_DBH_CM:
            tip = tip_of(reading, own[near])
            in_canopy = (stem.dbh_quality or 0) < CLEAR_QUALITY and leader_top_m(cloud, high, tip) >= CANOPY_M
        if (ringed and height.max() > CLEAR_HEIGHT_M) or in_canopy:
            chances[stem.tree_id] = 1.0
        elif looks_old and height.max() > (SNAG_M if 200 * radius_m >= CLEAR_DBH_CM else CLEAR_HEIGHT_M):
            chances[stem.tree_id] = float(reading.chances[own[near]][:, [YOUNG, OLD]].sum(1).mean())
    return chances


def with_bark(reading: Reading, before: np.ndarray, bark: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The voxels on and right beside the `bark` of trunks, and the segments with these given to their trunk."""
    on_bark = np.flatnonzero(bark)
    if not len(on_bark):
        return on_bark, before
    # Only voxels in a column near bark need asking.
    x, y = (reading.cells[:, k] - reading.cells[:, k].min() for k in (0, 1))
    columns = np.zeros((x.max() + 1, y.max() + 1), bool)
    columns[x[on_bark], y[on_bark]] = True
    columns = maximum_filter(columns, 2 * int(BESIDE_M / VOXEL_M) + 1)
    free = np.flatnonzero(((before == 0) | (reading.chances[:, OLD] < 0.5)) & columns[x, y])
    nearest = cKDTree(reading.xyh[on_bark]).query(reading.xyh[free], distance_upper_bound=BESIDE_M)[1]
    before = before.copy()
    beside = free[nearest < len(on_bark)]
    owner = bark[on_bark[nearest[nearest < len(on_bark)]]]
    own = (before[beside] == 0) | ((before[beside] == owner) & (reading.chances[beside, YOUNG] < CLOSE_YOUNG))
    before[beside[own]], before[on_bark] = owner[own], bark[on_bark]
    return np.append(on_bark, beside[own]), before


def with_second_opinion(
    reading: Reading, of_trunk: np.ndarray, segmented: np.ndarray, bark: np.ndarray, spacing_m: float
) -> Reading:
    """Young or old, weighed by whose segment a voxel is in. Paths along a bough see further than the network."""
    chances = reading.chances.copy()
    young, old = chances[:, YOUNG], chances[:, OLD]
    unsure = np.minimum(reading.axis_error_m / UNSURE_ERROR_M, 1)
    favour = COARSE_SAPLINGS_ODDS if spacing_m > COARSE_M else SAPLINGS_ODDS
    odds = np.where(of_trunk, TRUNKS_ODDS**unsure, np.where(segmented, favour, 1)).astype(np.float32)
    tree, share = young + old, odds * young / (odds * young + old + 1e-12)
    chances[:, YOUNG], chances[:, OLD] = tree * share, tree * (1 - share)
    chances[bark] = np.arange(chances.shape[1]) == OLD
    return replace(reading, chances=chances)
