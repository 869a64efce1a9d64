"""The few points of a labelled cloud from which its map comes out the same, and which still show each plant."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...model.blocks import spans
from ...model.cloud import Cloud
from ...model.plot import LocalPlot
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from ...model.sketch import LOWEST_M
from ...model.subplots import areas_read
from ...model.threads import in_threads
from ..regeneration import crowns, footprints, reach
from ..regeneration.raster import PlotRaster

# In and beside the plots, the picture keeps a point per cube of these sizes up to these heights, in m.
PICTURE_CUBES_M = ((0.05, 3.0), (0.1, 8.0), (0.4, np.inf))
BESIDE_M = 1.5
AROUND_M = 60.0  # no subplot lies further from its plot
GROUND_M = 0.15  # a scan of heights that has no points below this has lost its ground
SLICE_M = 0.2  # every point that lies this near to breast height is kept there
_Box = tuple[float, float, float, float]


def essential_points(
    cloud: Cloud, labels: np.ndarray, plots: Sequence[LocalPlot], settings: Settings, progress: Progress = SILENT
) -> np.ndarray:
    """Rising indices into the cloud. A low point may come several times, to stand for the others in its cell."""
    windows = [_Window.of(plot) for plot in plots]
    boxes = [area.outline.buffer(BESIDE_M).bounds for area in areas_read(plots, settings)]
    blocks = spans(len(labels))
    shown, inner = np.zeros(len(labels), bool), np.zeros(int(labels.max(initial=0)) + 1, bool)
    for block in blocks:
        shown[block] = np.logical_or.reduce([_within(cloud.xyz[block], box) for box in boxes])
        inner[labels[block][shown[block]]] = True

    def of_block(block: slice) -> np.ndarray:
        """What a map needs of each part of a cloud includes what it needs of the whole."""
        part = replace(cloud, xyz=cloud.xyz[block], height=cloud.height[block])
        kept = _picture(part, shown[block], settings)
        _keep_crowns(kept, part, labels[block], inner, shown[block], windows)
        copies = np.zeros(len(kept), np.int8)
        for window in windows:
            _keep_reach(kept, copies, part, window)
        copies += kept
        return np.repeat(np.flatnonzero(copies), copies[copies > 0]) + block.start

    return np.concatenate(list(in_threads(of_block, progress.over(blocks))))


class _Window(NamedTuple):
    """What is asked of a plot's geometry, which threads must not share."""

    beside: _Box
    around: _Box
    cover: PlotRaster
    finest: PlotRaster
    coarsest: PlotRaster

    @classmethod
    def of(cls, plot: LocalPlot) -> _Window:
        beside, around = (plot.outline.buffer(margin_m).bounds for margin_m in (BESIDE_M, AROUND_M))
        rasters = (PlotRaster(plot, cell_m) for cell_m in (footprints.CELL_M, reach.CELLS_M[0], reach.CELLS_M[-1]))
        return cls(beside, around, *rasters)


def _picture(cloud: Cloud, shown: np.ndarray, settings: Settings) -> np.ndarray:
    kept = shown & (np.abs(cloud.height - settings.breast_height_m) <= SLICE_M)
    bottom_m = LOWEST_M
    for cube_m, top_m in PICTURE_CUBES_M:
        among = np.flatnonzero(shown & (cloud.height > bottom_m) & (cloud.height <= top_m))
        _keep_one_each(kept, among, _cells(cloud.xyz.take(among, axis=0), cube_m))
        bottom_m = top_m
    kept[[end for axis in cloud.xyz.T[:2] for end in (axis.argmin(), axis.argmax())]] = True
    return kept


def _keep_crowns(
    kept: np.ndarray, cloud: Cloud, labels: np.ndarray, inner: np.ndarray, shown: np.ndarray, windows: Sequence[_Window]
) -> None:
    """Each thing's top, and the cells under it. `inner` flags the things that reach into the picture."""
    labelled = np.flatnonzero(labels > 0)
    own, points = labels[labelled], cloud.xyz.take(labelled, axis=0)
    for values in (points[:, 2], cloud.height[labelled]):
        kept[labelled[_highest(values, own)]] = True
    _keep_one_each(kept, labelled, [*_cells(points[:, :2], crowns.CELL_M), own])
    # Beyond the picture, what stands in a plot keeps enough of its crown to be cut out of the scan again.
    beyond = np.flatnonzero(inner[own] & ~shown[labelled])
    _keep_one_each(kept, labelled[beyond], [*_cells(points.take(beyond, axis=0), PICTURE_CUBES_M[-1][0]), own[beyond]])
    for window in windows:
        near = np.flatnonzero(_within(points, window.beside))
        _keep_one_each(kept, labelled[near], [*window.cover.cells(points.take(near, axis=0)).T, own[near]])


def _within(xyz: np.ndarray, box: _Box) -> np.ndarray:
    west, south, east, north = box
    x, y = xyz[:, 0], xyz[:, 1]
    return (x >= west) & (x <= east) & (y >= south) & (y <= north)


def _cells(points: np.ndarray, size_m: float) -> list[np.ndarray]:
    return [np.floor((axis + np.float32(0.0005)) / np.float32(size_m)).astype(np.int32) for axis in points.T]


def _keep_one_each(kept: np.ndarray, among: np.ndarray, cells: Sequence[np.ndarray]) -> None:
    """See that each cell has a kept point."""
    keys = _keys(cells)
    # Points that follow each other mostly share a cell, and one of them is enough to sort.
    some = np.flatnonzero((np.diff(keys, prepend=-1) != 0) | kept[among])
    among, starts = _by_cell(kept, among[some], keys[some])
    kept[among[starts]] = True


def _keys(cells: Sequence[np.ndarray]) -> np.ndarray:
    keys = np.zeros(len(cells[0]), np.int64)
    for axis in cells if len(keys) else ():
        least = int(axis.min())
        keys *= int(axis.max()) - least + 1
        keys += axis - least
    return keys


def _by_cell(kept: np.ndarray, among: np.ndarray, keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """`among` cell by cell, kept points first, and where the cells start."""
    order = np.argsort(2 * keys + ~kept[among], kind="stable")
    return among[order], np.flatnonzero(np.diff(keys[order], prepend=-1) != 0)


def _highest(values: np.ndarray, labels: np.ndarray) -> np.ndarray:
    """Where each label has its highest value."""
    highest = np.full(int(labels.max(initial=0)) + 1, -np.inf, values.dtype)
    # Labels come in long runs, and `at` is slow on older numpy.
    runs = np.flatnonzero(np.diff(labels, prepend=0) != 0)
    if len(runs):
        np.maximum.at(highest, labels[runs], np.maximum.reduceat(values, runs))
    return np.flatnonzero(values == highest.take(labels))


def _keep_reach(kept: np.ndarray, copies: np.ndarray, cloud: Cloud, window: _Window) -> None:
    """What tells how much of the plot the scan reached: the cells with low points, and whether they have several."""
    around = _within(cloud.xyz, window.around)
    if not cloud.terrain.measured:
        among = np.flatnonzero(around)
        cells = window.coarsest.cells(cloud.xyz.take(among, axis=0))
        _keep_one_each(kept, among, [*cells.T, (cloud.height[among] < GROUND_M).astype(np.int32)])
    low = np.flatnonzero(around & (cloud.height < reach.UNDERSTORY_M))
    if len(low):
        cells = window.finest.cells(cloud.xyz.take(low, axis=0))
        low, starts = _by_cell(kept, low, _keys(cells.T))
        kept[low[starts]] = True
        wanted = np.minimum(np.diff(starts, append=len(low)), reach.USUAL_POINTS)
        lacking = wanted - np.add.reduceat(kept[low] + copies[low], starts, dtype=np.int32)
        copies[low[starts]] += np.maximum(lacking, 0).astype(np.int8)
