"""What a later survey must know of this scan to tell a lost tree from a hidden one."""

from __future__ import annotations

from typing import Any

from shapely.geometry.base import BaseGeometry

from ...model.cloud import Cloud
from ...model.layers.scanned import BREAST, LOW, REACHED
from ...model.plot import LocalPlot
from .raster import PlotRaster, polygons_of

CELL_M = 0.125
# Heights above the ground. The first starts above most herbs and logs, and the second above stumps.
BANDS_M = {LOW: (0.5, 1.1), BREAST: (1.1, 1.6)}


def scanned_rows(cloud: Cloud, plot: LocalPlot, reached: BaseGeometry | None) -> list[dict[str, Any]]:
    """The rows of the layer `scanned`. Those of a scan with no ground lack `reached`, which it cannot give."""
    raster = PlotRaster(plot, CELL_M)
    parts = {} if reached is None else {REACHED: reached}
    for name, (bottom_m, top_m) in BANDS_M.items():
        parts[name] = raster.outline(raster.mask(cloud.xyz, (cloud.height >= bottom_m) & (cloud.height < top_m)))
    shared = {"plot_id": plot.plot_id, "spacing_cm": round(100 * cloud.spacing_m, 1)}
    inside = {name: polygons_of(part.intersection(plot.outline)) for name, part in parts.items()}
    return [
        {"geometry": part if part.area else None, "part": name, "area_m2": round(part.area, 3), **shared}
        for name, part in inside.items()
    ]
