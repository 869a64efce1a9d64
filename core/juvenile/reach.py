"""The quadrants that the scan covers well enough for a figure per hectare."""

from __future__ import annotations

import numpy as np

from ..plots.plot import LocalPlot, locate
from ..voxels import Cloud
from .patches import HIGHEST_M

CELL_M = 1.0
# Any part that the scan missed would count as ground without a stem.
REACHED_SHARE = 0.9


def reached_quadrants(cloud: Cloud, plot: LocalPlot) -> set[str]:
    """Those with ground or understory points nearly everywhere. Any point will do if the ground was cut away."""
    west, south, east, north = plot.outline.bounds
    shape = [max(round(side_m / CELL_M), 4) for side_m in (east - west, north - south)]
    xy = cloud.xyz[cloud.height < (HIGHEST_M if cloud.terrain.measured else np.inf), :2]
    points, x_edges, y_edges = np.histogram2d(*xy.T, shape, ((west, east), (south, north)))
    seen: dict[str, list[bool]] = {part.name: [] for part in plot.quadrants}
    for i, j in np.ndindex(*shape):
        if part := locate(plot, (x_edges[i] + x_edges[i + 1]) / 2, (y_edges[j] + y_edges[j + 1]) / 2):
            seen[part.name].append(points[i, j] > 0)
    return {name for name, cells in seen.items() if cells and np.mean(cells) >= REACHED_SHARE}
