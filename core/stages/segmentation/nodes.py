"""The voxels that are shared out among the trees."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.blocks import looked_up
from ...model.settings import Settings
from ...model.sketch import Sketch
from ...model.voxel_grid import VoxelGrid

# Above this, eight voxels make one node: the canopy holds most of them, and next to no regeneration.
CANOPY_M = 8.0


@dataclass(frozen=True, eq=False)
class Nodes:
    xyz: np.ndarray  # float32 (n, 3), the middle of what each node holds
    height: np.ndarray
    mass: np.ndarray  # the summed fill of the marks in a voxel; in the canopy, the mean of that
    voxels: np.ndarray  # how many occupied voxels the node stands for
    size_m: np.ndarray
    of_mark: np.ndarray  # -1 for marks that belong to no tree

    @classmethod
    def of(cls, sketch: Sketch, wanted: np.ndarray, settings: Settings) -> Nodes:
        xyz, height = sketch.xyz.compress(wanted, axis=0), sketch.height[wanted]
        if settings.flatten:
            xyz[:, 2] = height
        # The form stage draws the understory's borders anew, and only asks to whose stem a bough's path leads.
        coarse = settings.sort_forms and settings.labelling != "spectral" and not settings.smooth_labels
        grid = VoxelGrid.of(xyz, settings.voxel_m * (2 if coarse else 1))
        voxels = np.column_stack([grid.mean(xyz), grid.mean(height), grid.mean(sketch.fill[wanted]) * grid.counts])
        high = (voxels[:, 3] > CANOPY_M) & (not coarse)
        low, canopy = voxels[~high], VoxelGrid.of(voxels[high, :3], 2 * settings.voxel_m)
        nodes = np.concatenate([low, canopy.mean(voxels[high])]).astype(np.float32)

        of_voxel = np.cumsum(~high, dtype=np.int32) - 1
        of_voxel[high] = len(low) + canopy.of_point
        of_mark = np.full(len(sketch.xyz), -1, np.int32)
        of_mark[wanted] = looked_up(of_voxel, grid.of_point)
        size_m = np.repeat(np.array([grid.size_m, canopy.size_m], np.float32), [len(low), len(canopy)])
        counts = np.append(np.ones(len(low)), canopy.counts).astype(np.float32)
        return cls(nodes[:, :3].copy(), nodes[:, 3].copy(), nodes[:, 4].copy(), counts, size_m, of_mark)

    def __len__(self) -> int:
        return len(self.xyz)
