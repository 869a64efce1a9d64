"""Noise under the ground, as mobile scanners, puddles and wet bark leave it.

Where there is much of it, the lowest points are noise. The ground is then sought again, over a floor that follows the
lowest dense layer.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import ndimage

from ...model.progress import Progress
from ...model.scan import Scan
from ...model.terrain import Terrain
from .cells import as_raster, cell_numbers
from .columns import COLUMN_MM, Columns
from .fit import NEAR_M, Fit
from .lowest import lowest_points
from .profiles import STEP_MM, UNDER, dense_layers, height_profiles

SUNK_M = 0.15  # rough soil goes no deeper under its own smooth surface
# A fit is beyond suspicion if few of the points near it have sunk in any block, and it is sharp.
BLOCK_M, SUNK_SHARE = 4.0, 0.03
SPARSE_POINTS = 8  # in a column; with fewer, a cell needs 4 m² to show its ground
MOST_CELLS = 150  # along a side, roughly, which bounds the memory
FEWEST_STRAYS = 2  # per m²; the surface ignores fewer by itself
COMPANY_M, COMPANY_SHARE = 0.03, 0.6  # few strays have a point at their own depth in the next column
ROUNDS = 4
_NO_FLOOR, _NO_POINTS = np.iinfo(np.int32).min, np.iinfo(np.int32).max


def above_noise(scan: Scan, fit: Fit, progress: Progress) -> Fit:
    """`fit` itself if the scan is clean, or else a fit to the lowest points that are no noise."""
    if fit.is_sharp() and not _has_sunk(fit):
        return fit
    columns = Columns.of(scan)
    is_sparse = scan.point_count < SPARSE_POINTS * len(columns)
    width_m = max(2 if is_sparse else 1, max(columns.shape) * COLUMN_MM // (1000 * MOST_CELLS))
    cells = columns.cells(width_m * 1000 // COLUMN_MM)
    guide, surface, noisy = fit, _smoothed(fit.surface), np.zeros(len(columns), bool)
    for turn in range(ROUNDS):
        part = progress.part(turn / (ROUNDS + 1), (turn + 1) / (ROUNDS + 1))
        ground_mm = columns.ground_mm(surface) + np.int32(guide.base_mm)
        profiles = height_profiles(scan, columns, cells, ground_mm, part.part(0, 0.3))
        if turn:  # now that heights are true to the land, neighbours can pool their points and show thin ground
            profiles = ndimage.correlate(profiles, np.ones((3, 3, 1), np.int32), mode="mirror")
        start, found, strays = dense_layers(profiles, bool(turn))
        fewest = FEWEST_STRAYS * width_m**2 * (9 if turn else 1)
        noisy |= ndimage.maximum_filter(strays >= fewest, 3).ravel()[cells.ravel()]
        if not noisy.any():
            return fit
        floor_mm = ground_mm + (start.ravel()[cells.ravel()] - UNDER) * STEP_MM
        floor_mm = np.where(noisy, np.where(found.ravel()[cells.ravel()], floor_mm, _NO_POINTS), _NO_FLOOR)
        lowest = lowest_points(scan, part.part(0.3, 0.6), floor_mm)
        if not len(lowest):
            return fit
        guide = Fit.of(lowest, False, part.part(0.6, 1))
        surface = guide.surface if guide.is_sharp() else _smoothed(guide.surface)
        if turn and guide.is_sharp() and not _has_sunk(guide):
            break
    # The layers are level steps, and some are foliage. The surface through them brings back the ground they left out.
    floor_mm = np.where(noisy, columns.ground_mm(surface) + np.int32(guide.base_mm - 1000 * SUNK_M), _NO_FLOOR)
    last = progress.part(ROUNDS / (ROUNDS + 1), 1)
    raised = Fit.of(lowest_points(scan, last.part(0, 0.5), floor_mm), False, last.part(0.5, 1))
    gained = raised.is_sharp() or raised.rise_m(fit) > COMPANY_M
    return raised if gained and _are_scattered(fit, raised) else fit


def _are_scattered(fit: Fit, raised: Fit) -> bool:
    """Whether the points of `fit` that lie under `raised` are alone, as those of soil, plants and stems are not."""
    height = fit.points[:, 2] + (fit.base_mm - raised.base_mm) / 1000 - raised.surface.at(fit.points)
    raster = as_raster(np.column_stack([fit.points[:, :2] + 0.0005, height]), COLUMN_MM / 1000)[..., 2]
    i, j = np.nonzero(np.nan_to_num(raster) < -SUNK_M)
    raster = np.pad(np.nan_to_num(raster), 1)
    beside = np.array([raster[i + di, j + dj] for di, dj in ((0, 1), (2, 1), (1, 0), (1, 2))])
    accompanied = (np.abs(beside - raster[i + 1, j + 1]) < COMPANY_M).any(axis=0)
    return np.count_nonzero(accompanied) < COMPANY_SHARE * len(i)


def _has_sunk(fit: Fit) -> bool:
    near = fit.heights < NEAR_M
    block = cell_numbers(fit.points, BLOCK_M)[near]
    sunk = np.bincount(block, fit.heights[near] < -SUNK_M) > SUNK_SHARE * np.bincount(block) + FEWEST_STRAYS
    return bool(sunk.any())


def _smoothed(surface: Terrain, blur_m: float = 1.5) -> Terrain:
    """A surface that lies in noise or in plants is lumpy, but has the slope of the land."""
    sigma = blur_m / surface.cell_m
    rim = round(3 * sigma)
    z = ndimage.gaussian_filter(np.pad(surface.z, rim, "reflect", reflect_type="odd"), sigma)
    return replace(surface, z=z[rim:-rim, rim:-rim])
