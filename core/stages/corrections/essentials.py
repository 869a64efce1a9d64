"""The few points of a labelled cloud from which its map comes out the same, and which still show each plant."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...model.cloud import Cloud
from ...model.plot import LocalPlot
from ...model.settings import Settings
from ...model.sketch import LOWEST_M
from ...model.subplots import areas_read
from ..regeneration import crowns, footprints, reach
from ..regeneration.raster import PlotRaster

# In and beside the plots, the picture keeps a point per cube of these sizes up to these heights, in m.
PICTURE_CUBES_M = ((0.05, 3.0), (0.1, 8.0), (0.4, np.inf))
BESIDE_M = 1.5
AROUND_M = 60.0  # no subplot lies further from its plot
GROUND_M = 0.15  # a scan of heights that has no points below this has lost its ground
SLICE_M = 0.2  # every point that lies this near to breast height is kept there
_PARTS = 8  # in which the things are gone through: all at once, they would need more memory than any stage


def essential_points(cloud: Cloud, labels: np.ndarray, plots: Sequence[LocalPlot], settings: Settings) -> np.ndarray:
    """Rising indices into the cloud. A low point may come several times, to stand for the others in its cell."""
    xyz = cloud.xyz
    beside = [_near(cloud, plot, BESIDE_M) for plot in plots]
    subplots = [_near(cloud, area, BESIDE_M) for area in areas_read(plots, settings)[len(plots) :]]
    shown = np.logical_or.reduce([*beside, *subplots])
    kept = shown & (np.abs(cloud.height - settings.breast_height_m) <= SLICE_M)
    bottom_m = LOWEST_M
    for cube_m, top_m in PICTURE_CUBES_M:
        among = np.flatnonzero(shown & (cloud.height > bottom_m) & (cloud.height <= top_m))
        _keep_one_each(kept, among, _cells(xyz.take(among, axis=0), cube_m))
        bottom_m = top_m

    part_of = np.where(labels > 0, labels % _PARTS, -1).astype(np.int8)
    for labelled in (np.flatnonzero(part_of == part) for part in range(_PARTS)):
        own = labels[labelled]
        points = xyz.take(labelled, axis=0)
        for values in (points[:, 2], cloud.height[labelled]):
            kept[labelled[_highest(values, own)]] = True
        _keep_one_each(kept, labelled, [*_cells(points[:, :2], crowns.CELL_M), own])
        # Beyond the picture, what stands in a plot keeps enough of its crown to be cut out of the scan again.
        inner = np.zeros(int(own.max(initial=0)) + 1, bool)
        inner[own[shown[labelled]]] = True
        beyond = np.flatnonzero(inner[own] & ~shown[labelled])
        _keep_one_each(
            kept, labelled[beyond], [*_cells(points.take(beyond, axis=0), PICTURE_CUBES_M[-1][0]), own[beyond]]
        )
        for plot, near in zip(plots, beside):
            among = labelled[near[labelled]]
            cells = PlotRaster(plot, footprints.CELL_M).cells(xyz.take(among, axis=0))
            _keep_one_each(kept, among, [*cells.T, labels[among]])
    kept[[end for axis in xyz.T[:2] for end in (axis.argmin(), axis.argmax())]] = True
    copies = np.zeros(len(labels), np.int8)
    for plot in plots:
        _keep_reach(kept, copies, cloud, plot)
    copies += kept
    return np.repeat(np.flatnonzero(copies), copies[copies > 0])


def _near(cloud: Cloud, plot: LocalPlot, margin_m: float) -> np.ndarray:
    west, south, east, north = plot.outline.buffer(margin_m).bounds
    x, y = cloud.xyz[:, 0], cloud.xyz[:, 1]
    return (x >= west) & (x <= east) & (y >= south) & (y <= north)


def _cells(points: np.ndarray, size_m: float) -> list[np.ndarray]:
    return [np.floor((axis + np.float32(0.0005)) / np.float32(size_m)).astype(np.int32) for axis in points.T]


def _keep_one_each(kept: np.ndarray, among: np.ndarray, cells: Sequence[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """See that each cell has a kept point. Returns `among` cell by cell, kept points first, and where cells start."""
    keys = np.zeros(len(among), np.int64)
    for axis in cells if len(among) else ():
        least = int(axis.min())
        keys *= int(axis.max()) - least + 1
        keys += axis - least
    order = np.argsort(2 * keys + ~kept[among], kind="stable")
    starts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    among = among[order]
    kept[among[starts]] = True
    return among, starts


def _highest(values: np.ndarray, labels: np.ndarray) -> np.ndarray:
    """Where each label has its highest value."""
    highest = np.full(int(labels.max(initial=0)) + 1, -np.inf, values.dtype)
    # Labels come in long runs, and `at` is slow on older numpy.
    runs = np.flatnonzero(np.diff(labels, prepend=0))
    if len(runs):
        np.maximum.at(highest, labels[runs], np.maximum.reduceat(values, runs))
    return np.flatnonzero(values == highest[labels])


def _keep_reach(kept: np.ndarray, copies: np.ndarray, cloud: Cloud, plot: LocalPlot) -> None:
    """What tells how much of the plot the scan reached: the cells with low points, and whether they have several."""
    around = _near(cloud, plot, AROUND_M)
    if not cloud.terrain.measured:
        among = np.flatnonzero(around)
        cells = PlotRaster(plot, reach.CELLS_M[-1]).cells(cloud.xyz.take(among, axis=0))
        _keep_one_each(kept, among, [*cells.T, (cloud.height[among] < GROUND_M).astype(np.int32)])
    low = np.flatnonzero(around & (cloud.height < reach.UNDERSTORY_M))
    if len(low):
        cells = PlotRaster(plot, reach.CELLS_M[0]).cells(cloud.xyz.take(low, axis=0))
        low, starts = _keep_one_each(kept, low, cells.T)
        wanted = np.minimum(np.diff(starts, append=len(low)), reach.USUAL_POINTS)
        lacking = wanted - np.add.reduceat(kept[low] + copies[low], starts, dtype=np.int32)
        copies[low[starts]] += np.maximum(lacking, 0).astype(np.int8)
