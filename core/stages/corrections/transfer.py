"""The labels of a map's few points, handed on to all the points of its scan."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ...model.nearest import nearest_in
from ...model.stage_cloud import StageCloud
from ...model.stem import Stem

# A map keeps a point at least every 40 cm of a crown.
REACH_M = 0.7
# Below the floor nothing has a label. There a stem keeps what lies this near to its bark, and clear of the soil.
BARK_M, SOIL_M = 0.08, 0.05
_SAME_POINT_M = 0.003


class Transfer:
    def __init__(self, stage: StageCloud, stems: Sequence[Stem]) -> None:
        """For the things of `stems` alone. All other points get 0."""
        self._cloud, self._floor_m = stage.cloud, stage.settings.floor_m
        raised = stage.cloud.height >= self._floor_m
        xyz, labels = stage.cloud.xyz[raised], np.asarray(stage.tree_id)[raised]
        own = np.isin(labels, [stem.tree_id for stem in stems])
        self._labels = np.append(labels * own, 0)
        self._index, self._met = cKDTree(xyz, balanced_tree=False), np.zeros(len(xyz) + 1, bool)
        self._stems = sorted(stems, key=lambda stem: stem.tree_id)
        self.box = np.array([xyz[own].min(axis=0) - REACH_M, xyz[own].max(axis=0) + REACH_M], float)[:, :2]

    @property
    def met_share(self) -> float:
        """How many of the things' own points have come by so far. The right scan has them all."""
        return float(self._met[self._labels > 0].mean())

    def labels(self, xyz: np.ndarray) -> np.ndarray:
        height = xyz[:, 2] - self._cloud.terrain.at(xyz)
        within = ((xyz[:, :2] >= self.box[0]) & (xyz[:, :2] <= self.box[1])).all(axis=1)
        among = np.flatnonzero(within & (height > SOIL_M))
        sunk_m = (self._floor_m - height[among]).clip(0)
        lifted = xyz[among] + np.outer(sunk_m, [0, 0, 1])
        apart_m, nearest = nearest_in(self._index, lifted, distance_upper_bound=REACH_M)
        self._met[nearest[apart_m < _SAME_POINT_M]] = True
        found = self._labels[nearest]
        low = np.flatnonzero((sunk_m > 0) & (found > 0))
        found[low] *= (apart_m[low] < BARK_M) & self._at_foot(lifted[low], found[low])
        labels = np.zeros(len(xyz), np.int32)
        labels[among] = found
        return labels

    def _at_foot(self, xyz: np.ndarray, labels: np.ndarray) -> np.ndarray:
        """Herbs lie under low branches as bark lies under bark, but not so near the stem."""
        feet = np.array([_foot(stem) for stem in self._stems])
        x, y, radius_m = feet[np.searchsorted([stem.tree_id for stem in self._stems], labels)].T
        return np.hypot(xyz[:, 0] - x, xyz[:, 1] - y) < 1.3 * radius_m + BARK_M


def _foot(stem: Stem) -> tuple[float, float, float]:
    lowest = stem.sections[0] if stem.sections else None
    return (lowest.x, lowest.y, lowest.diameter_cm / 200) if lowest else (stem.x, stem.y, (stem.dbh_cm or 0) / 200)
