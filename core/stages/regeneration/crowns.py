"""Each tree's outline from above."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import ndimage
from shapely.geometry import MultiPolygon, Point, Polygon
from skimage.measure import find_contours

from ...model.cloud import Cloud
from ...model.forms import TREE
from ...model.layers.definition import Layer
from ...model.layers.regeneration import CROWNS
from ...model.plot import LocalPlot
from ...model.progress import SILENT, Progress
from .trees import Tree

CELL_M = 0.1
# Gaps between branches up to twice this many cells are closed.
CLOSING_CELLS = 2


def crown_layer(cloud: Cloud, trees: Sequence[Tree], plots: Sequence[LocalPlot], progress: Progress = SILENT) -> Layer:
    """One row for each tree and each plot that it stands in or reaches over."""
    rows = []
    for tree in progress.over([tree for tree in trees if len(tree.points) and tree.stem.form == TREE]):
        x, y = cloud.xyz[tree.points, 0], cloud.xyz[tree.points, 1]
        near = [plot for plot in plots if _overlap(plot.outline.bounds, (x.min(), y.min(), x.max(), y.max()))]
        crown = _outline(x, y) if near else None
        for plot in near:
            if crown is not None and (
                plot.outline.intersects(crown) or plot.outline.intersects(Point(tree.stem.x, tree.stem.y))
            ):
                rows.append(
                    {
                        "geometry": crown,
                        "plot_id": plot.plot_id,
                        "tree_id": tree.stem.tree_id,
                        "class": tree.tree_class,
                        "height_m": tree.height_m,
                        "area_m2": round(crown.area, 3),
                    }
                )
    return Layer(CROWNS, rows)


def _overlap(one: Sequence[float], other: Sequence[float]) -> bool:
    return all(one[k] <= other[k + 2] + 1 and other[k] <= one[k + 2] + 1 for k in (0, 1))


def _outline(x: np.ndarray, y: np.ndarray) -> MultiPolygon:
    i, j = (np.floor((axis + np.float32(0.0005)) / np.float32(CELL_M)).astype(np.int32) for axis in (x, y))
    first = np.array([i.min(), j.min()]) - CLOSING_CELLS - 1
    mask = np.zeros(np.array([i.max(), j.max()]) - first + CLOSING_CELLS + 2, bool)
    mask[i - first[0], j - first[1]] = True
    mask = ndimage.binary_fill_holes(ndimage.binary_closing(mask, iterations=CLOSING_CELLS))
    contours = find_contours(mask.astype(float), 0.5, fully_connected="high")
    return MultiPolygon([Polygon((contour + first + 0.5) * CELL_M).simplify(1e-6) for contour in contours])
