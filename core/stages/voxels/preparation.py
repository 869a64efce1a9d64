"""From a scan to the cloud that the later stages share."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from ...model.blocks import blocks
from ...model.cloud import Cloud
from ...model.progress import SILENT, Progress
from ...model.scan import Scan
from ...model.settings import Settings
from ...model.voxel_grid import VoxelGrid
from .. import checks
from ..terrain import find_ground
from .codes import VOXEL_MM
from .noise import SAMPLE_POINTS, Occupancy, point_spacing, some_columns
from .thinning import UNDERSTORY_TOP_M, Thinned, thin


def prepare(scan: Scan, settings: Settings, progress: Progress = SILENT) -> tuple[Cloud, list[str]]:
    """Check the scan, find the ground, thin the scan and remove its noise. Returns the cloud and any warnings."""
    with ThreadPoolExecutor(1) as beside:
        upright = beside.submit(checks.refuse_wrong_axis, scan, settings)
        try:
            ground = find_ground(scan, settings, progress.part(0, 0.25))
        finally:
            upright.result()  # a wrong axis is the cause of whatever the search for the ground has met
        unregistered = checks.registration_warnings(scan, settings, progress.part(0.25, 0.3))
        thinned = thin(scan, ground, settings, progress.part(0.3, 0.85))
        understory = _understory(thinned, settings)
        spacing_m, step_m = point_spacing(understory), checks.rounding_m(understory)
        progress(0.9)
        # Rounded coordinates repeat themselves at every step.
        args = (scan.name, thinned.xyz, thinned.height, spacing_m)
        doubled = None if unregistered or step_m else beside.submit(checks.doubling_warnings, *args)
        thinned = _in_voxels(thinned, settings.voxel_m * max(1, round(3 * spacing_m / settings.voxel_m)))
        noise = thinned.voxels.floating() if settings.remove_noise else np.zeros(0, int)
        warnings = [*unregistered, *(doubled.result() if doubled else ()), *ground.warnings]
    if ground.warnings and ground.terrain.measured:
        warnings[:0] = checks.upside_down_warnings(scan)
    progress(0.96)
    noise = noise[thinned.height[noise] > settings.floor_m]
    x, y, z = scan.frame.origin_m
    frame = replace(scan.frame, origin_m=(x, y, z + ground.datum_mm / 1000))
    cloud = Cloud(_without(thinned.xyz, noise), _without(thinned.height, noise), ground.terrain, frame, spacing_m)
    return cloud, warnings + checks.spacing_warnings(scan.name, step_m, spacing_m)


def _understory(thinned: Thinned, settings: Settings) -> np.ndarray:
    """Its points, or those of enough half-metre columns to judge all by."""
    within = (thinned.height > settings.floor_m) & (thinned.height < UNDERSTORY_TOP_M)
    every = int(np.count_nonzero(within)) // SAMPLE_POINTS
    parts = zip(blocks(thinned.xyz), blocks(within))
    return np.concatenate([some_columns(xyz.compress(own, axis=0), every) for xyz, own in parts])


def _in_voxels(thinned: Thinned, voxel_m: float) -> Thinned:
    """In the order of their voxels, neighbours lie close in memory and later grids need next to no sorting."""
    if round(1000 * voxel_m) == VOXEL_MM:
        return thinned
    grid = VoxelGrid.of(thinned.xyz, voxel_m)
    order = np.argsort(grid.of_point, kind="stable")
    voxels = Occupancy(grid.keys, grid.counts.astype(np.int32), tuple(grid.strides.tolist()))
    return Thinned(thinned.xyz.take(order, axis=0), thinned.height[order], voxels)


def _without(rows: np.ndarray, dropped: np.ndarray) -> np.ndarray:
    """The rows moved up in place, as a copy would double the memory."""
    kept = np.ones(len(rows), bool)
    kept[dropped] = False
    end = 0
    for block, own in zip(blocks(rows), blocks(kept)):
        block = block.compress(own, axis=0)
        rows[end : end + len(block)] = block
        end += len(block)
    return rows[:end]
