"""The buttresses of a trunk. Left alone, each of their ridges and walls would pass for a stem."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ...model.cloud import Cloud
from ...model.voxel_grid import connected, members
from .axis import Axis
from .ribs import FOOT_M, NARROWING, TOP_M, rib_marks

THINNEST_TRUNK_M = 0.1
# Buttresses reach no further from the bark than so many radii, nor than this. At the foot they stand out so far.
REACH_RADII, REACH_M, PROUD_M = 5.0, 2.0, 0.1
LEVEL_M, PIXEL_M = 0.2, 0.07
# A mark is on a wall if its nearest neighbours are this flat, and face no further up or down than this.
NEIGHBOURS, FLATNESS, STEEP = 10, 0.36, 0.75
FEWEST_MARKS, WALL_SHARE = 20, 0.4


def with_buttresses(cloud: Cloud, trunk: Axis, ridges: Iterable[Axis], taken: np.ndarray) -> Axis:
    """The trunk, with the free marks of whatever rises from the ground, joined to it, and narrows into it.

    `ridges` are the lines that were found around it.
    """
    ground = trunk.foot(cloud)[2]
    radius_m = trunk.radius_at(ground + 2)
    if radius_m < THINNEST_TRUNK_M:
        return trunk
    reach_m = min(REACH_RADII * radius_m, REACH_M)
    ribs = np.concatenate([trunk.marks[:0], *(rib_marks(cloud, trunk, ridge, reach_m) for ridge in ridges)])
    # Most trunks have nothing against their foot, which a small look shows.
    _, points, out_m = _joined(cloud, trunk, taken, radius_m, 3 * PROUD_M, ground + FOOT_M - 2 * LEVEL_M, 2)
    if not len(ribs) and _on_walls(points[out_m > PROUD_M / 2]).sum() < FEWEST_MARKS / 2:
        return trunk
    bottom, levels = ground - 3 * LEVEL_M, int(TOP_M / LEVEL_M) + 3
    marks, points, out_m = _joined(cloud, trunk, taken, radius_m, reach_m, bottom, levels)
    found = np.isin(marks, ribs) | _in_lobes(cloud, points, cloud.sketch.height[marks], out_m)
    # One sure buttress vouches for all that is joined to the trunk and stands out no further.
    level, outline_m = ((points[:, 2] - bottom) / LEVEL_M).astype(int), np.full(levels + 1, -np.inf)
    np.maximum.at(outline_m, level[found], out_m[found] + PROUD_M)
    own = np.union1d(marks[out_m < np.maximum.accumulate(outline_m[::-1])[::-1][level]], ribs[~taken[ribs]])
    return replace(trunk, marks=np.concatenate([trunk.marks, own]))


def _in_lobes(cloud: Cloud, points: np.ndarray, height: np.ndarray, out_m: np.ndarray) -> np.ndarray:
    """Which points lie on connected walls that narrow upwards."""
    wall, found = np.flatnonzero(_on_walls(points)), np.zeros(len(points), bool)
    if len(wall):
        pairs = cKDTree(points[wall]).query_pairs(2 * max(PIXEL_M, cloud.spacing_m), output_type="ndarray")
        for own in members(connected(len(wall), *pairs.T)):
            found[wall[own]] = _narrows(height[wall[own]], out_m[wall[own]])
    return found


def _joined(
    cloud: Cloud, trunk: Axis, taken: np.ndarray, radius_m: float, reach_m: float, bottom: float, levels: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The free marks that hang together with the bark in their own level; their places; how far out they lie."""
    ends = trunk.at(np.array([bottom, bottom + levels * LEVEL_M]))
    wide_m = radius_m + reach_m + np.abs(ends[1] - ends[0]).max() / 2
    marks, points = cloud.sketch.index.box(ends.mean(0), wide_m, bottom, bottom + levels * LEVEL_M)
    offsets = points[:, :2] - trunk.at(points[:, 2])
    out_m = np.hypot(*offsets.T) - radius_m
    near = out_m < reach_m
    marks, points, offsets, out_m = marks[near], points[near], offsets[near], out_m[near]
    pixel_m = max(PIXEL_M, 1.5 * cloud.spacing_m)
    half = int((radius_m + reach_m) / pixel_m) + 1
    level = np.clip((points[:, 2] - bottom) / LEVEL_M, 0, levels - 1).astype(int)
    cells = (level, *(offsets.T / pixel_m + half).astype(int))
    filled = np.zeros((levels, 2 * half + 1, 2 * half + 1), bool)
    filled[cells] = True
    filled |= np.hypot(*np.ogrid[-half : half + 1, -half : half + 1]) * pixel_m < radius_m + pixel_m
    piece = ndimage.label(filled, np.pad(np.ones((1, 3, 3)), ((1, 1), (0, 0), (0, 0))))[0]
    own = (piece[cells] == piece[level, half, half]) & ~taken[marks]
    return marks[own], points[own], out_m[own]


def _on_walls(points: np.ndarray) -> np.ndarray:
    if len(points) < FEWEST_MARKS:
        return np.zeros(len(points), bool)
    nearest = cKDTree(points).query(points, NEIGHBOURS)[1]
    spread = points[nearest] - points[nearest].mean(1, keepdims=True)
    variance, directions = np.linalg.eigh(spread.transpose(0, 2, 1) @ spread)
    flat = (variance[:, 0] < FLATNESS**2 * variance[:, 1]) & (np.abs(directions[:, 2, 0]) < STEEP)
    # Foliage is flat here and there by chance; on a wall, the neighbours are too.
    return flat & (flat[nearest].mean(1) > WALL_SHARE)


def _narrows(height: np.ndarray, out_m: np.ndarray) -> bool:
    bottom, third = height.min(), np.ptp(height) / 3
    if len(height) < FEWEST_MARKS or bottom > FOOT_M:
        return False
    low, high = (np.percentile(out_m[part], 90) for part in (height <= bottom + third, height >= bottom + 2 * third))
    return bool(low > PROUD_M and high < NARROWING * low)
