"""Stems from the binary opening: its pieces, filtered by shape and joined where they stand in line.

The paper leaves both sets of rules to an earlier publication, so the thresholds are ours.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...model.cloud import Cloud
from ...model.progress import Progress
from ...model.settings import Settings
from ...model.voxel_grid import VoxelGrid, connected, members
from .axis import Axis
from .opening import opened

# A piece that is broader than this along most of its length is dense foliage.
WIDEST_M = 1.0
LONGEST_GAP_M = 4.0
# How far two pieces of one stem may be out of line: this much, and more for each metre of the gap.
OFFSET_M, OFFSET_PER_M = 0.3, 0.1
# A stem that starts higher above the ground than this is a limb, or foliage.
HIGHEST_FOOT_M = 3.0
LEAN_LEVELS = 20


def vegetation_image(cloud: Cloud, settings: Settings) -> tuple[np.ndarray, VoxelGrid]:
    """The paper's binary voxels, and the marks of the sketch that they are made of."""
    marks = np.flatnonzero(cloud.sketch.height >= settings.floor_m)
    xyz = cloud.sketch.xyz[marks]
    if settings.flatten:
        xyz[:, 2] = cloud.sketch.height[marks]
    return marks, VoxelGrid.of(xyz, settings.voxel_m)


def opened_stems(cloud: Cloud, settings: Settings, progress: Progress) -> list[Axis]:
    sketch = cloud.sketch
    marks, grid = vegetation_image(cloud, settings)
    kept = np.flatnonzero(opened(grid.cells, settings.line_voxels, progress.part(0, 0.6)))
    piece = np.full(len(grid), -1)
    piece[kept] = grid.components(kept)
    candidates = (_axis(cloud, marks[own], settings.voxel_m) for own in members(piece[grid.of_point]))
    pieces = [axis for axis in candidates if np.percentile(axis.radii_m, 25) < WIDEST_M / 2]
    progress(0.8)
    stems = [np.concatenate([pieces[k].marks for k in chain]) for chain in _chains(pieces)]
    return [_axis(cloud, own, settings.voxel_m) for own in stems if sketch.height[own].min() < HIGHEST_FOOT_M]


def _axis(cloud: Cloud, marks: np.ndarray, step_m: float) -> Axis:
    """The middle and the spread of the marks at each level."""
    points = cloud.sketch.xyz[marks].astype(float)
    _, level, counts = np.unique(np.floor(points[:, 2] / step_m), return_inverse=True, return_counts=True)
    centres = np.column_stack([np.bincount(level, axis) / counts for axis in points.T])
    radii_m = np.bincount(level, np.hypot(*(points - centres[level])[:, :2].T)) / counts
    low = centres[:LEAN_LEVELS]
    rise = low[:, 2] - low[:, 2].mean()
    return Axis(centres, radii_m, marks, rise @ low[:, :2] / max(rise @ rise, 1.0))


def _chains(pieces: list[Axis]) -> list[np.ndarray]:
    """Groups of pieces: each piece is joined to the one below it that lies best in line."""
    below = np.arange(len(pieces))
    tops = np.reshape([piece.centres[-1] for piece in pieces], (-1, 3))
    near = cKDTree(tops[:, :2])
    for upper, piece in enumerate(pieces):
        fits = []
        for lower in near.query_ball_point(piece.centres[0, :2], 2.0):
            gap_m = piece.centres[0, 2] - tops[lower, 2]
            allowed_m = OFFSET_M + OFFSET_PER_M * max(gap_m, 0)
            offset = float(np.hypot(*(piece.at(tops[lower, 2]) - tops[lower, :2]))) / allowed_m
            if lower != upper and -0.5 < gap_m < LONGEST_GAP_M and offset < 1:
                fits.append((offset + gap_m / LONGEST_GAP_M, lower))
        if fits:
            below[upper] = min(fits)[1]
    return members(connected(len(pieces), np.arange(len(pieces)), below)) if pieces else []
