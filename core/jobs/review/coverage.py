"""The cells that each thing covers, from which a draft's cover follows in a few milliseconds."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy import sparse
from shapely.geometry.base import BaseGeometry
from skimage.measure import points_in_poly

from ...model.cloud import Cloud
from ...model.plot import LocalPlot
from ...stages.regeneration.footprints import CELL_M
from ...stages.regeneration.raster import PlotRaster, polygons_of

_SAMPLES = 2  # along each side of a cell, for those that a quadrant's edge cuts


class Coverage:
    def __init__(self, cloud: Cloud, plot: LocalPlot) -> None:
        self._raster = raster = PlotRaster(plot, CELL_M)
        i, j = raster.cells(cloud.xyz).T
        self._inside = np.flatnonzero((i >= 0) & (i < raster.shape[0]) & (j >= 0) & (j < raster.shape[1]))
        self._cell = np.ravel_multi_index((i[self._inside], j[self._inside]), raster.shape)
        # Per cell, the points of cover that it adds to each quadrant
        self.worth_pct = np.column_stack([self._worth_pct(quadrant.outline) for quadrant in plot.quadrants])
        self._labels: np.ndarray | None = None
        self._cells = sparse.csr_matrix((1, 1))

    def cells(self, labels: np.ndarray) -> sparse.csr_matrix:
        """1 where the thing with the row's id covers the column's cell."""
        if labels is not self._labels:
            entries = (np.ones(len(self._cell), bool), (labels[self._inside], self._cell))
            shape = (int(labels.max(initial=0)) + 1, len(self.worth_pct))
            # Through coo, as csr_matrix of scipy 1.13.0 keeps repeated entries apart.
            self._labels, self._cells = labels, sparse.coo_matrix(entries, shape=shape).tocsr().astype(np.float32)
        return self._cells

    def layers(self, labels: np.ndarray, ids: Iterable[int]) -> np.ndarray:
        """For each cell, how many of these things cover it."""
        cells = self.cells(labels)
        return cells.T @ np.isin(np.arange(cells.shape[0]), list(ids)).astype(np.float32)

    def _worth_pct(self, outline: BaseGeometry) -> np.ndarray:
        west, south, east, north = outline.bounds
        step_m = CELL_M / _SAMPLES
        xy = np.mgrid[west + step_m / 2 : east : step_m, south + step_m / 2 : north : step_m].reshape(2, -1).T
        inside = np.zeros(len(xy), bool)
        for part in polygons_of(outline).geoms:
            for ring in (part.exterior, *part.interiors):
                inside ^= points_in_poly(xy, np.array(ring.coords)[:, :2])
        cells = np.ravel_multi_index(self._raster.cells(xy[inside]).T, self._raster.shape, mode="clip")
        return 100 * np.bincount(cells, minlength=int(np.prod(self._raster.shape))) / max(len(cells), 1)
