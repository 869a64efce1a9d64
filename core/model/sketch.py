"""The vegetation at one even level of detail, whatever the scanner's range or the thinning."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .blocks import looked_up
from .box_index import BoxIndex
from .solid import solid_points
from .threads import alongside
from .voxel_grid import VoxelGrid

SKETCH_M = 0.05
LOWEST_M = 0.2  # below this, soil and litter hide everything
# A surface across a 5 cm voxel leaves about six points at 2 cm; more says nothing new.
FULL_COUNT = 6


@dataclass(frozen=True, eq=False)
class Sketch:
    """One mark per occupied 5 cm voxel, at the mean of its points."""

    xyz: np.ndarray  # float32 (n, 3)
    height: np.ndarray
    fill: np.ndarray  # 1 for a voxel crossed by a surface, less for a twig or a stray point
    solid: np.ndarray  # on a log, a stump, a rock or the foot of a thick stem
    least_fill: float  # that of a single point
    of_point: np.ndarray  # each cloud point's mark; -1 for points on the ground
    index: BoxIndex

    @classmethod
    def of(cls, xyz: np.ndarray, height: np.ndarray) -> Sketch:
        with alongside(lambda _: np.flatnonzero(solid_points(xyz, height))) as on_solids:
            raised = height > LOWEST_M
            points = xyz.compress(raised, axis=0)
            grid = VoxelGrid.of(points, SKETCH_M)
            marks = grid.mean(points, np.float32)
            del points
            of_point = np.full(len(xyz), -1, np.int32)
            of_point[raised] = grid.of_point
            mark_height = grid.mean(height[raised], np.float32)
            # In a thinned scan, even the fullest voxels hold fewer.
            full = min(FULL_COUNT, int(np.percentile(np.append(grid.counts[mark_height < 2], 1), 95)))
            fill = np.minimum(grid.counts, full).astype(np.float32) / full
            del grid
            index, solid = BoxIndex(marks), np.zeros(len(marks), bool)
            solid[of_point[on_solids()]] = True
        return cls(marks, mark_height, fill, solid, 1 / full, of_point, index)

    def to_points(self, labels: np.ndarray) -> np.ndarray:
        """Each cloud point's label, from its mark's; 0 on the ground."""
        return looked_up(np.append(labels, 0).astype(np.int32), self.of_point)
