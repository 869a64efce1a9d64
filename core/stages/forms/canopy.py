"""From the voxels of the understory back to all points, those above it included."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...model.blocks import looked_up
from ...model.cloud import Cloud
from ...model.voxel_grid import VoxelGrid, members
from .lattice import CEILING_M
from .leaders import CANOPY_M, TOPMOST_M, leader_top_m, tip_of
from .reading import Reading
from .register import successors_of

BOUGH_REACH_M = 4.0
ORPHAN_CELL_M = 0.2
CROWN_M = 2.0  # above the ceiling, a young tree is no wider than this radius


def with_canopy(
    cloud: Cloud,
    reading: Reading,
    labels: np.ndarray,
    boughs: np.ndarray,
    before: np.ndarray,
    points_before: np.ndarray,
    trunks: list[int],
) -> np.ndarray:
    """Each point's thing, from each voxel's `labels`. `before` and `points_before` are the segments of the stems.

    Boughs without a tree go to the nearest old one. Above the ceiling, a segment stays with the plant that leads up
    to it, as far as that reaches. The rest goes to the nearest tree of the canopy, or belongs to one outside the scan.
    """
    labels = labels.copy()
    lost, homes = np.flatnonzero(boughs & (labels == 0)), np.flatnonzero(np.isin(labels, trunks))
    labels[lost] = _nearest(reading.xyh[homes], labels[homes], reading.xyh[lost])
    tree_id = looked_up(np.append(labels, np.int32(0)), reading.of_point)

    topmost = reading.xyh[:, 2] > TOPMOST_M
    heirs = np.zeros(max([int(points_before.max(initial=0)), *trunks]) + 1, np.int32)
    for number, heir in successors_of(before[topmost], labels[topmost]).items():
        heirs[number] = heir
    tall = np.intersect1d(labels[topmost], before[topmost])
    heirs[tall], heirs[trunks] = tall, trunks
    high = np.flatnonzero((reading.of_point < 0) & (cloud.height > CEILING_M / 2) & (points_before > 0))
    tree_id[high] = heirs[points_before[high]]
    hosting = np.ones(int(labels.max(initial=0)) + len(heirs), bool)
    for number, own in enumerate(members(tree_id[high])):
        if len(own) and number and number not in trunks:
            points, tip = high[own], tip_of(reading, np.flatnonzero(labels == number))
            top_m = leader_top_m(cloud, points, tip)
            if top_m < CANOPY_M:
                beside = np.hypot(*(cloud.xyz[points, :2] - tip).T) > CROWN_M
                tree_id[points[(cloud.height[points] > top_m) | beside]], hosting[number] = 0, False
    orphans = high[tree_id[high] == 0]
    if len(orphans):
        hosts = high[(tree_id[high] > 0) & hosting[tree_id[high]]][::8]
        grid = VoxelGrid.of(cloud.xyz[orphans], ORPHAN_CELL_M)
        tree_id[orphans] = _nearest(cloud.xyz[hosts], tree_id[hosts], grid.mean(cloud.xyz[orphans]))[grid.of_point]
    return tree_id


def _nearest(homes: np.ndarray, labels: np.ndarray, lost: np.ndarray) -> np.ndarray:
    if not len(homes) or not len(lost):
        return np.zeros(len(lost), np.int32)
    tree = cKDTree(homes, balanced_tree=False, compact_nodes=False)
    return np.append(labels, 0)[tree.query(lost, eps=0.3, distance_upper_bound=BOUGH_REACH_M)[1]]
