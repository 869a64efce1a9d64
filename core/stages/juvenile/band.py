"""The voxels between the floor and the top of the stem band."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.voxel_grid import NEIGHBOURS, connected
from ..voxels import VoxelGrid

LEVEL = NEIGHBOURS[NEIGHBOURS[:, 2] == 0]
UPWARD = NEIGHBOURS[NEIGHBOURS[:, 2] == 1]


@dataclass(frozen=True, eq=False)
class Band:
    """One entry per filled voxel. A section is a set of voxels that touch within one level: a cut through a stem."""

    grid: VoxelGrid
    centres: np.ndarray  # (n, 3), the mean of the voxel's points
    height: np.ndarray  # above the ground, m
    around: np.ndarray  # (n, 8), the voxels next to it on its level; -1 where empty
    section: np.ndarray
    section_width_m: np.ndarray  # (sections,)

    @classmethod
    def of(cls, xyz: np.ndarray, height: np.ndarray, voxel_m: float) -> Band:
        grid = VoxelGrid.of(xyz, voxel_m)
        around = np.column_stack([grid.beside(step).astype(np.int32) for step in LEVEL])
        own, side = np.nonzero(around[:, :4] >= 0)
        section = connected(len(grid), own, around[own, side])
        of_point = section[grid.of_point]
        order = np.argsort(of_point, kind="stable")
        starts = np.flatnonzero(np.diff(of_point[order], prepend=-1))
        points = xyz[order].astype(np.float64)
        width_m = np.zeros(len(starts))
        for angle in np.radians([0, 45, 90, 135]):
            across = points[:, 0] * np.cos(angle) + points[:, 1] * np.sin(angle)
            width_m = np.maximum(width_m, np.maximum.reduceat(across, starts) - np.minimum.reduceat(across, starts))
        return cls(grid, grid.mean(xyz), grid.mean(height), around, section, width_m)

    @property
    def level(self) -> np.ndarray:
        return self.grid.cells[:, 2]

    def along(self, paths: list[np.ndarray]) -> np.ndarray:
        """Which voxels lie on these paths, or next to them on the same level."""
        marked = np.zeros(len(self.grid) + 1, bool)
        for path in paths:
            marked[path] = marked[self.around[path]] = True
        return marked[:-1]

    def middles(self) -> np.ndarray:
        """For each voxel, the mean of the points in and next to it, at the middle of its level."""
        counts, centres = np.append(self.grid.counts, 0), np.vstack([self.centres, np.zeros(3)])
        weight, total = counts[:-1].copy(), self.centres * counts[:-1, None]
        for beside in self.around.T:
            weight += counts[beside]
            total += centres[beside] * counts[beside, None]
        return np.column_stack([total[:, :2] / weight[:, None], (self.level + 0.5) * self.grid.size_m])
