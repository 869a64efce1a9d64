"""From a scan to the cloud that the later stages share."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...model.cloud import Cloud, to_metres
from ...model.progress import SILENT, Progress
from ...model.scan import Scan
from ...model.settings import Settings
from ...model.threads import in_threads
from ...model.translation import tr
from ...model.voxel_grid import VoxelGrid
from ..terrain import find_ground
from .noise import floating, point_spacing
from .thinning import UNDERSTORY_TOP_M, thin

# With points further apart than this, the thinnest trees are missed.
COARSE_SPACING_M = 0.04


def prepare(scan: Scan, settings: Settings, progress: Progress = SILENT) -> tuple[Cloud, list[str]]:
    """Find the ground, thin the scan and remove its noise. Returns the cloud and any warnings."""
    ground = find_ground(scan, settings, progress.part(0, 0.3))
    xyz = to_metres(thin(scan, ground, settings, progress.part(0.3, 0.8)))
    blocks = np.array_split(xyz, len(xyz) // 500_000 + 1)
    height = xyz[:, 2] - np.concatenate(list(in_threads(ground.terrain.at, progress.part(0.8, 0.85).over(blocks))))
    spacing_m = point_spacing(xyz[(height > settings.floor_m) & (height < UNDERSTORY_TOP_M)])

    progress(0.9)
    grid = VoxelGrid.of(xyz, settings.voxel_m * max(1, round(3 * spacing_m / settings.voxel_m)))
    progress(0.93)
    # In the order of their voxels, neighbours lie close in memory and later grids need next to no sorting.
    order = np.argsort(grid.of_point, kind="stable")
    progress(0.96)
    if settings.remove_noise:
        order = order[~(floating(grid) & (height > settings.floor_m))[order]]

    warnings = list(ground.warnings)
    if spacing_m > COARSE_SPACING_M:
        note = tr(
            "The points of {scan} lie about {spacing} cm apart. Small trees will be missed and cover will be too low; "
            "use the unthinned scan if you have it."
        )
        warnings.append(note.format(scan=scan.name, spacing=round(100 * spacing_m)))
    x, y, z = scan.frame.origin_m
    frame = replace(scan.frame, origin_m=(x, y, z + ground.datum_mm / 1000))
    return Cloud(xyz.take(order, axis=0), height[order], ground.terrain, frame, spacing_m), warnings
