"""How closely the points lie, and which of them float alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...model.threads import in_threads

FINEST_SPACING_M = 0.01
SAMPLE_POINTS = 100_000
# A mixed return has no company; a real twig has at least this many points, itself included, in 27 voxels.
FEWEST_POINTS = 3
_COLUMNS = ((0, 0), (0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (1, -1), (-1, 1), (-1, -1))  # the nearest first


def point_spacing(xyz: np.ndarray) -> float:
    """The median distance to the nearest point, in m, from a sample of half-metre columns."""
    xyz = some_columns(xyz, len(xyz) // SAMPLE_POINTS)
    if len(xyz) < 2:
        return FINEST_SPACING_M
    distance = cKDTree(xyz, balanced_tree=False).query(xyz[::5], 2)[0][:, 1]
    return max(round(float(np.median(distance)), 4), FINEST_SPACING_M)


def some_columns(xyz: np.ndarray, every: int) -> np.ndarray:
    if every < 2:
        return xyz
    column = np.floor(xyz[:, 0] * 2).astype(np.int64) * 7919 + np.floor(xyz[:, 1] * 2).astype(np.int64)
    return xyz.compress(column // every * every == column, axis=0)


@dataclass(frozen=True, eq=False)
class Occupancy:
    """The voxels of points that are in the order of their voxels."""

    keys: np.ndarray  # int64, rising
    counts: np.ndarray
    strides: tuple[int, ...]  # what one step along x, y and z adds to a key; the last is 1

    def floating(self) -> np.ndarray:
        """The points that have next to no others in and around their voxel."""
        before = np.append(0, np.cumsum(self.counts, dtype=np.int64))
        keys, counts = np.append(self.keys, [np.iinfo(np.int64).max] * 3), np.append(self.counts, np.zeros(3, np.int32))

        def alone(lonely: np.ndarray) -> np.ndarray:
            company = np.zeros(len(lonely), np.int32)
            for east, north in _COLUMNS:
                # The three voxels of a column follow each other, so one search finds them all.
                lowest = keys[lonely] + (east * self.strides[0] + north * self.strides[1] - 1)
                first = np.searchsorted(keys, lowest)
                for step in range(3):
                    company += counts[first + step] * (keys[first + step] <= lowest + 2)
                lonely, company = lonely[company < FEWEST_POINTS], company[company < FEWEST_POINTS]
            return lonely

        few = np.flatnonzero(self.counts < FEWEST_POINTS)
        lonely = np.concatenate(list(in_threads(alone, np.array_split(few, len(few) // 2**16 + 1))))
        return np.sort(np.concatenate([before[lonely[counts[lonely] > k]] + k for k in range(FEWEST_POINTS - 1)]))
