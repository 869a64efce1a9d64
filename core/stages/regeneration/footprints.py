"""The ground under a set of plants."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...model.cloud import Cloud
from ...model.plot import LocalPlot
from .raster import PlotRaster, polygons_of
from .trees import Tree

CELL_M = 0.1


class Footprints:
    """The cells of one plot over which things have a point, wherever those things stand."""

    def __init__(self, cloud: Cloud, plot: LocalPlot) -> None:
        self._xyz, self._raster = cloud.xyz, PlotRaster(plot, CELL_M)
        self._places: dict[Tree, np.ndarray] = {}

    def of(self, things: Iterable[Tree]) -> BaseGeometry:
        mask = np.zeros(self._raster.shape, bool)
        for thing in things:
            if thing not in self._places:
                self._places[thing] = self._raster.places(self._xyz.take(thing.points, axis=0))
            mask.ravel()[self._places[thing]] = True
        return self._raster.outline(mask)


def share_pct(footprint: BaseGeometry, outline: BaseGeometry) -> float:
    # Nine decimals keep the cover equal to the footprint's area, and 0.5 % from turning into 0.49999 %.
    return round(100 * polygons_of(footprint.intersection(outline)).area / outline.area, 9)
