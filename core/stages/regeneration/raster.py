"""A raster that is anchored to a plot's own corner and turned with it."""

from __future__ import annotations

import math

import numpy as np
from shapely import affinity
from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from ...model.blocks import spans
from ...model.plot import LocalPlot
from .cell_outlines import cell_polygons


class PlotRaster:
    def __init__(self, plot: LocalPlot, cell_m: float) -> None:
        cos, sin = math.cos(math.radians(plot.rotation_deg)), math.sin(math.radians(plot.rotation_deg))
        upright = affinity.affine_transform(plot.outline, [cos, -sin, sin, cos, 0, 0])
        # Rounding takes out the dust that a trip through another CRS leaves on a plot's corners.
        west, south, east, north = (round(edge, 4) for edge in upright.bounds)
        self.cell_m = cell_m
        self.shape = (math.ceil((east - west) / cell_m - 1e-6), math.ceil((north - south) / cell_m - 1e-6))
        self._turn, self._corner = np.array([[cos, sin], [-sin, cos]]), np.array([west, south])

    def cells(self, xy: np.ndarray) -> np.ndarray:
        """(n, 2) cell indices of points in the local frame, which may lie outside the raster."""
        x, y = xy[:, 0].astype(float), xy[:, 1].astype(float)
        cells = np.empty((2, len(xy)), np.int32)
        for k in (0, 1):
            # Half a millimetre keeps points, which lie on whole millimetres, clear of the cell edges.
            cells[k] = np.floor((x * self._turn[0, k] + y * self._turn[1, k] - self._corner[k] + 0.00047) / self.cell_m)
        return cells.T

    def places(self, xy: np.ndarray) -> np.ndarray:
        """The cells of the raster that hold a point, as indices into a flat mask. Some come more than once."""
        i, j = self.cells(xy).T
        places = (i.astype(np.intp) * self.shape[1] + j)[
            (i >= 0) & (i < self.shape[0]) & (j >= 0) & (j < self.shape[1])
        ]
        return places[np.diff(places, prepend=-1) != 0].astype(np.int32)

    def mask(self, xy: np.ndarray, among: np.ndarray | None = None) -> np.ndarray:
        """[x, y]: which cells hold a point, or one of those that `among` flags."""
        mask = np.zeros(self.shape, bool)
        for span in spans(len(xy)):
            mask.ravel()[self.places(xy[span] if among is None else xy[span].compress(among[span], axis=0))] = True
        return mask

    def outline(self, mask: np.ndarray) -> BaseGeometry:
        """The cells of `mask`, exactly, in the local frame."""
        return self.to_local(cell_polygons(mask))

    def to_local(self, geometry: BaseGeometry) -> BaseGeometry:
        """A geometry in cell units, in the local frame."""
        if geometry.is_empty:
            return MultiPolygon()
        return affinity.affine_transform(geometry, [*(self._turn * self.cell_m).ravel(), *self._turn @ self._corner])


def polygons_of(geometry: BaseGeometry) -> MultiPolygon:
    """The parts that have an area. Cutting along an edge also leaves lines, points and slivers."""
    parts = getattr(geometry, "geoms", [geometry])
    return MultiPolygon([part for part in parts if isinstance(part, Polygon) and part.area > 1e-8])
