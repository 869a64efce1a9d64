"""The ground under a set of plants."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...model.cloud import Cloud
from ...model.plot import LocalPlot
from .raster import PlotRaster, polygons_of
from .trees import Tree

CELL_M = 0.1


def footprint_of(cloud: Cloud, things: Sequence[Tree], plot: LocalPlot) -> BaseGeometry:
    """The cells of the plot over which `things` have a point, wherever those things stand."""
    raster = PlotRaster(plot, CELL_M)
    points = np.concatenate([np.arange(0), *(thing.points for thing in things)])
    return raster.outline(raster.mask(cloud.xyz.take(points, axis=0)))


def share_pct(footprint: BaseGeometry, outline: BaseGeometry) -> float:
    # Nine decimals keep the cover equal to the footprint's area, and 0.5 % from turning into 0.49999 %.
    return round(100 * polygons_of(footprint.intersection(outline)).area / outline.area, 9)
