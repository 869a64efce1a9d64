"""The voxels that are shared out among the trees."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..settings import Settings
from ..voxels.grid import VoxelGrid
from ..voxels.sketch import SKETCH_M, Sketch

# Above this, voxels are twice the size: the canopy holds most of them, and next to no regeneration.
CANOPY_M = 8.0


@dataclass(frozen=True, eq=False)
class Nodes:
    xyz: np.ndarray  # float32 (n, 3), the mean of each voxel's marks
    height: np.ndarray
    mass: np.ndarray  # summed fill of the marks, per 10 cm voxel
    of_mark: np.ndarray  # -1 for marks that belong to no tree

    @classmethod
    def of(cls, sketch: Sketch, wanted: np.ndarray, settings: Settings) -> Nodes:
        voxel_m = settings.voxel_m
        of_mark = np.full(len(sketch.xyz), -1, np.int32)
        parts, count = [], 0
        high = sketch.height > CANOPY_M
        for size_m, own in ((voxel_m, np.flatnonzero(wanted & ~high)), (2 * voxel_m, np.flatnonzero(wanted & high))):
            xyz = sketch.xyz.take(own, axis=0)
            if settings.flatten:
                xyz[:, 2] = sketch.height[own]
            grid = VoxelGrid.of(xyz, size_m)
            of_mark[own] = grid.of_point + count
            count += len(grid)
            mass = grid.mean(sketch.fill[own]) * grid.counts * (2 * SKETCH_M / size_m) ** 3
            parts.append((grid.mean(xyz), grid.mean(sketch.height[own]), mass))
        xyz, height, mass = (np.concatenate(part).astype(np.float32) for part in zip(*parts))
        return cls(xyz, height, mass, of_mark)

    def __len__(self) -> int:
        return len(self.xyz)
