"""Which axes are stems of their own: the rules that the default preset adds to the paper's least length."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...model.progress import Progress
from ...model.settings import Settings
from .axis import Axis
from .band import Band

# An axis that shows this share of its way from the floor to breast height is rooted.
ROOTED_SHARE = 0.5
# One whose foot is hidden must begin within this of breast height, and its first metre must be whole and straight.
HIDDEN_FOOT_M, CLEAN_LENGTH_M, CLEAN_SHARE, CROOK_M = 0.5, 1.0, 0.6, 0.02
# An axis that begins this far above the floor is a branch if its line, carried down, comes this close to a stem.
FORK_ABOVE_FLOOR_M, FORK_M = 0.15, 0.07
# A thin stem stands free of leaves and neighbours for at least this length. An old bole never does.
FREE_M = 0.3
# Two axes that run through the same sections for this share of the way are the two sides of one pole.
TWIN_SHARE = 0.7


def rooted(axes: list[Axis], band: Band, settings: Settings, progress: Progress) -> list[Axis]:
    """The axes that are thin, rise from the ground past breast height, and are no part of another stem."""
    is_thin = band.section_width_m[band.section] < settings.dbh_threshold_cm / 100
    axes = [
        axis
        for axis in progress.part(0, 0.4).over(axes)
        if axis.height[-1] > settings.breast_height_m
        and is_thin[axis.voxels].sum() * settings.juvenile_voxel_m >= FREE_M
        and (_shows_foot(axis, settings) or _is_clean(axis, settings))
    ]
    axes = _without_twins(axes, band, is_thin)
    if not axes:
        return []
    owner = np.repeat(np.arange(len(axes)), [len(axis.voxels) for axis in axes])
    wood = cKDTree(np.vstack([np.column_stack([axis.points[:, :2], axis.height]) for axis in axes]))
    foot_m = np.array([axis.height[0] for axis in axes])

    def is_branch(axis: Axis) -> bool:
        heights = np.arange(axis.height[0], settings.floor_m + FORK_ABOVE_FLOOR_M, -settings.juvenile_voxel_m)
        if not len(heights):
            return False
        line = np.column_stack([[axis.at(height_m) for height_m in heights], heights])
        met = owner[[voxel for near in wood.query_ball_point(line, FORK_M) for voxel in near]]
        return bool((foot_m[met] < axis.height[0]).any())

    return [axis for axis in progress.part(0.5, 1).over(axes) if not is_branch(axis)]


def _shows_foot(axis: Axis, settings: Settings) -> bool:
    shown_m = (axis.height < settings.breast_height_m).sum() * settings.juvenile_voxel_m
    return bool(shown_m >= ROOTED_SHARE * (settings.breast_height_m - settings.floor_m))


def _is_clean(axis: Axis, settings: Settings) -> bool:
    first = axis.points[axis.height < axis.height[0] + CLEAN_LENGTH_M]
    if axis.height[0] > settings.breast_height_m + HIDDEN_FOOT_M:
        return False
    if len(first) * settings.juvenile_voxel_m < CLEAN_SHARE * CLEAN_LENGTH_M:
        return False
    first = first - first.mean(axis=0)
    aside = first[:, :2] - np.outer(first[:, 2], first[:, 2] @ first[:, :2] / (first[:, 2] @ first[:, 2]))
    return bool(np.sqrt((aside**2).sum(axis=1).mean()) < CROOK_M)


def _without_twins(axes: list[Axis], band: Band, is_thin: np.ndarray) -> list[Axis]:
    taken = np.zeros(len(band.section_width_m), bool)
    single = []
    for axis in sorted(axes, key=lambda axis: -len(axis.voxels)):
        sections = band.section[axis.voxels[is_thin[axis.voxels]]]
        if taken[sections].mean() < TWIN_SHARE:
            taken[sections] = True
            single.append(axis)
    return single
