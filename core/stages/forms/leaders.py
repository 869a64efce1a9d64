"""How far a tree goes on above the network's ceiling. Its segment may be taller, by the crowns that it touches."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from .lattice import CEILING_M
from .reading import Reading

CANOPY_M = 9.0  # taller than any shrub
TOPMOST_M = CEILING_M - 0.5  # a plant that comes this high goes on above the ceiling
# It ends at the first level this thick that has nothing so near its leader, which may lean this much.
LEVEL_M, LEADER_M, LEAN = 0.4, 0.3, 0.15
TIP_M, TIP_VOXELS = 1.0, 9


def tip_of(reading: Reading, voxels: np.ndarray) -> np.ndarray:
    """Where the leader of these voxels passes the ceiling; NaN if they end lower."""
    height = reading.xyh[voxels, 2]
    if height.max(initial=0) <= TOPMOST_M:
        return np.full(2, np.nan)
    # Foreign boughs may outnumber a tree's own top, but little of them looks like a leader.
    upper = voxels[height > CEILING_M - TIP_M]
    surest = upper[np.argsort(-reading.leader[upper], kind="stable")[:TIP_VOXELS]]
    return np.median(reading.axis[surest], axis=0)


def leader_top_m(cloud: Cloud, points: np.ndarray, tip: np.ndarray) -> float:
    """The height to which a leader can be followed from its `tip` through the `points` above the ceiling."""
    rise_m, away_m = (cloud.height[points] - CEILING_M).clip(0), np.hypot(*(cloud.xyz[points, :2] - tip).T)
    levels = (rise_m[away_m < LEADER_M + LEAN * rise_m] / LEVEL_M).astype(int)
    return CEILING_M + LEVEL_M * int(np.argmin(np.append(np.bincount(levels), 0) > 0))
