"""Tracing one square of ground. Working square by square keeps time in step with area, and memory level."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...model.progress import Progress
from ...model.settings import Settings
from ..voxels import Cloud
from .axis import Axis, places
from .band import UPWARD, Band
from .cone import cone_counts
from .mature import mature_points, plain_saplings
from .patches import filled_cells
from .sampling import coarsely_seen
from .tracing import trace_stems

# Leaning stems, and the low branches of old trees, reach into a tile from this far outside it.
MARGIN_M = 2.5
# An axis that runs over a mature bole for this share of its length is part of that tree.
BOLE_SHARE = 0.3

# What a patch's status needs to know of each voxel in the band
VOXEL = np.dtype([("xy", "f4", 2), ("height", "f4"), ("points", "i4"), ("stacked", "?"), ("on_stem", "?")])


@dataclass(frozen=True, eq=False)
class Tile:
    rooted: list[Axis]  # by the default rules, on which the patches and their status rest under either preset
    stems: list[Axis]  # by the rules of the settings
    voxels: np.ndarray  # of VOXEL, without the mature boles
    cells: np.ndarray  # (n, 2): the patch cell of each filled voxel of the understory, without the mature trees


def trace_tile(cloud: Cloud, bounds: np.ndarray, settings: Settings, progress: Progress) -> Tile:
    """What stands within `bounds`, which are the south-west and the north-east corner."""
    near = within(cloud.xyz, bounds + [[-MARGIN_M], [MARGIN_M]])
    cloud = replace(cloud, xyz=cloud.xyz[near], height=cloud.height[near])
    in_band = np.flatnonzero((cloud.height >= settings.floor_m) & (cloud.height < settings.juvenile_top_m))
    if not len(in_band):
        return Tile([], [], np.zeros(0, VOXEL), np.zeros((0, 2), int))
    band = Band.of(cloud.xyz[in_band], cloud.height[in_band], settings.juvenile_voxel_m)
    upright = cone_counts(band.grid, progress.part(0.05, 0.15)) > settings.cone_threshold

    rooted = trace_stems(band, upright, settings, True, progress.part(0.15, 0.45))
    is_sapling = np.zeros(len(cloud.xyz), bool)
    is_sapling[in_band] = plain_saplings(cloud, band, rooted, settings)[band.grid.of_point]
    is_mature, is_bole = mature_points(cloud, is_sapling, settings, progress.part(0.45, 0.85))
    on_bole = band.grid.mean(is_bole[in_band]) > 0.5
    stems = rooted = [axis for axis in rooted if on_bole[axis.voxels].mean() < BOLE_SHARE]
    if settings.juvenile_rules != "rooted":
        seen = in_band[coarsely_seen(band.grid, ~on_bole)[band.grid.of_point]]
        stems = _published_stems(cloud.xyz[seen], cloud.height[seen], settings, progress.part(0.85, 0.95))
    progress(0.95)

    def own(axes: list[Axis]) -> list[Axis]:
        return [axes[k] for k in np.flatnonzero(within(places(axes, settings.breast_height_m), bounds))]

    young = ~is_mature & within(cloud.xyz, bounds)
    voxels = _voxels(band, rooted)[~on_bole & within(band.centres, bounds)]
    return Tile(own(rooted), own(stems), voxels, filled_cells(cloud.xyz[young], cloud.height[young]))


def _published_stems(xyz: np.ndarray, height: np.ndarray, settings: Settings, progress: Progress) -> list[Axis]:
    if not len(xyz):
        return []
    band = Band.of(xyz, height, settings.juvenile_voxel_m)
    return trace_stems(band, cone_counts(band.grid) > settings.cone_threshold, settings, False, progress)


def within(xy: np.ndarray, bounds: np.ndarray) -> np.ndarray:
    (west, south), (east, north) = bounds.tolist()
    return (xy[:, 0] >= west) & (xy[:, 0] < east) & (xy[:, 1] >= south) & (xy[:, 1] < north)


def _voxels(band: Band, axes: list[Axis]) -> np.ndarray:
    voxels = np.zeros(len(band.grid), VOXEL)
    voxels["xy"], voxels["height"], voxels["points"] = band.centres[:, :2], band.height, band.grid.counts
    voxels["stacked"] = np.any([band.grid.beside(step) >= 0 for step in UPWARD], axis=0)
    voxels["on_stem"] = band.along([axis.voxels for axis in axes])
    return voxels
