"""How much of the understory the scan reached."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...model.blocks import spans
from ...model.cloud import Cloud
from ...model.plot import LocalPlot
from .raster import PlotRaster

UNDERSTORY_M = 1.3
CELLS_M = (0.125, 0.25, 0.5, 1.0)
# With this many points in the usual cell, an empty one lies in shadow and is not empty by chance.
USUAL_POINTS = 4
# A normalised scan with points near the ground in fewer cells than this has had its ground cut away.
GROUNDLESS_SHARE = 0.25


def reached_area(cloud: Cloud, plot: LocalPlot) -> tuple[BaseGeometry, bool]:
    """Where a beam got down to the understory, and True; or, for a scan with no ground, its extent, and False.

    A beam that returns from the ground or a low plant has passed through the space in which regeneration stands.
    """
    low = cloud.height < UNDERSTORY_M
    for cell_m in CELLS_M:
        raster = PlotRaster(plot, cell_m)
        counts = _counts(raster, cloud.xyz, low)
        if len(counts) and np.median(counts) >= USUAL_POINTS:
            break
    seen = raster.mask(cloud.xyz, low)
    if not cloud.terrain.measured:
        coarse = PlotRaster(plot, CELLS_M[-1])
        extent = coarse.mask(cloud.xyz)
        if coarse.mask(cloud.xyz, cloud.height < 0.15).sum() < GROUNDLESS_SHARE * extent.sum():
            return coarse.outline(extent).convex_hull, False
    return raster.outline(seen), True


def _counts(raster: PlotRaster, xyz: np.ndarray, among: np.ndarray) -> np.ndarray:
    """The points in each cell that has any, beyond the plot too."""
    keys, counts = [], []
    for span in spans(len(xyz)):
        i, j = raster.cells(xyz[span].compress(among[span], axis=0)).T
        own = i.astype(np.int64) * 2**32 + j
        starts = np.flatnonzero(np.diff(own, prepend=own[:1] - 1))  # points that follow each other mostly share a cell
        keys.append(own[starts])
        counts.append(np.diff(starts, append=len(own)))
    return np.bincount(np.unique(np.concatenate(keys), return_inverse=True)[1], np.concatenate(counts))
