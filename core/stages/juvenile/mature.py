"""The mature trees, which are taken out of the patches and of the count."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...model.layers.regeneration import MATURE
from ...model.progress import Progress
from ...model.settings import Settings
from .. import diameter, regeneration, segmentation, stems
from ..voxels import Cloud, VoxelGrid
from .axis import Axis
from .band import Band
from .patches import HIGHEST_M

# A stem that is this slim and this far from all else, on this share of its way up to breast height, is plainly young.
SLIM_M, CLEARANCE_M, CLEAR_SHARE = 0.07, 0.12, 0.5
# Unless its line runs on through this many points at each of these heights: then it may be a lit strip of a bole.
BOLE_HEIGHTS_M, BOLE_REACH_M, BOLE_POINTS = np.arange(7.0, 9.1, 0.5), 0.3, 10
# A few saplings in a ring can pass for one thick stem. So a tree lower than this needs a clean ring to be mature.
SNAG_M, CLEAN_RING = 7.0, 0.85
# Rough bark and the misfit between scans leave points this far from those of the bole itself.
BARK_M = 0.15


def plain_saplings(cloud: Cloud, band: Band, axes: list[Axis], settings: Settings) -> np.ndarray:
    """Which voxels lie on stems that cannot be a strip of an old tree's bark."""
    plain = []
    low = np.flatnonzero(band.height < settings.breast_height_m)
    # Stretched upwards, so that a voxel's neighbours are those of its own level
    stretched = np.column_stack([band.centres[:, :2], band.level * 2 * CLEARANCE_M])
    others, section_size = cKDTree(stretched[low]), np.bincount(band.section)
    is_high = (cloud.height > BOLE_HEIGHTS_M[0] - BOLE_REACH_M) & (cloud.height < BOLE_HEIGHTS_M[-1] + BOLE_REACH_M)
    overhead = cKDTree(np.column_stack([cloud.xyz[is_high, :2], cloud.height[is_high]]), balanced_tree=False)
    for axis in axes:
        lean = (axis.points[-1, :2] - axis.points[0, :2]) / (axis.height[-1] - axis.height[0])
        line = np.column_stack([axis.points[0, :2] + np.outer(BOLE_HEIGHTS_M - axis.height[0], lean), BOLE_HEIGHTS_M])
        if overhead.query_ball_point(line, BOLE_REACH_M, return_length=True).min() >= BOLE_POINTS:
            continue
        foot = axis.voxels[axis.height < settings.breast_height_m]
        if not len(foot):
            continue
        alone = (
            others.query_ball_point(stretched[foot], CLEARANCE_M, return_length=True)
            <= section_size[band.section[foot]]
        )
        if (alone & (band.section_width_m[band.section[foot]] < SLIM_M)).sum() > CLEAR_SHARE * len(foot):
            plain.append(axis.voxels)
    return band.along(plain)


def mature_points(
    cloud: Cloud, is_sapling: np.ndarray, settings: Settings, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Which points belong to a mature tree, and which to its bole.

    The tree stages run without the plain saplings, which would cost them much time and lose some to their neighbours.
    """
    rest = np.flatnonzero(~is_sapling)
    others = replace(cloud, xyz=cloud.xyz[rest], height=cloud.height[rest])
    found, stem_id = stems.find_stems(others, settings, progress.part(0, 0.5))
    found = diameter.measure_dbh(others, found, settings, progress.part(0.5, 0.6))
    tree_id = segmentation.segment_trees(others, found, stem_id, settings, progress.part(0.6, 0.95))
    ids = [
        tree.stem.tree_id
        for tree in regeneration.class_trees(others, found, tree_id, settings)
        if tree.tree_class == MATURE and ((tree.height_m or 0) > SNAG_M or (tree.stem.dbh_quality or 0) > CLEAN_RING)
    ]
    is_tree, is_bole = np.zeros((2, len(cloud.xyz)), bool)
    is_tree[rest], is_bole[rest] = np.isin(tree_id, ids), np.isin(stem_id, ids)
    low = rest[(others.height > settings.floor_m) & (others.height < HIGHEST_M)]
    if is_bole[low].any():
        grid = VoxelGrid.of(cloud.xyz[low], settings.juvenile_voxel_m)
        centres = grid.mean(cloud.xyz[low])
        bark = cKDTree(centres[grid.mean(is_bole[low]) > 0])
        is_bole[low] = np.isfinite(bark.query(centres, distance_upper_bound=BARK_M)[0])[grid.of_point]
    return is_tree | is_bole, is_bole
