"""The ground under the regeneration of one type."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...model.cloud import Cloud
from ...model.plot import LocalPlot
from .raster import PlotRaster, polygons_of
from .trees import Tree

CELL_M = 0.1


class Footprint(NamedTuple):
    low: BaseGeometry  # without the trees in doubt
    shape: BaseGeometry
    high: BaseGeometry  # with the trees of other classes that may be of this one

    def within(self, outline: BaseGeometry) -> Footprint:
        return Footprint(*(polygons_of(part.intersection(outline)) for part in self))


def footprint_of(cloud: Cloud, trees: Sequence[Tree], kind: str, plot: LocalPlot) -> Footprint:
    """The cells over which the trees of class `kind` have a point, wherever those trees stand."""
    raster = PlotRaster(plot, CELL_M)

    def under(chosen: list[Tree]) -> np.ndarray:
        return raster.mask(cloud.xyz.take(np.concatenate([np.arange(0), *(tree.points for tree in chosen)]), axis=0))

    sure = under([tree for tree in trees if tree.tree_class == kind and tree.other_class is None])
    likely = sure | under([tree for tree in trees if tree.tree_class == kind and tree.other_class is not None])
    possible = likely | under([tree for tree in trees if tree.other_class == kind])
    return Footprint(*(raster.outline(mask) for mask in (sure, likely, possible)))
