"""Subplots as rows of their layer, before and after they are mapped."""

from __future__ import annotations

import math
from typing import Any

from .plot import LocalPlot
from .protocol import Protocol
from .protocol.design import CIRCLE
from .subplots import Subplot


def subplot_row(subplot: Subplot, plot: LocalPlot, protocol: Protocol) -> dict[str, Any]:
    east, north = subplot.centre[0] - plot.centre[0], subplot.centre[1] - plot.centre[1]
    distance_m = round(math.hypot(east, north), 3)
    azimuth_deg = round(math.degrees(math.atan2(east, north)) - plot.north_deg, 2) % 360
    return {
        "geometry": subplot.outline(),
        "plot_id": plot.plot_id,
        "subplot": subplot.name,
        "protocol": protocol.name,
        "size_classes": ", ".join(size.name for size in protocol.classes if subplot.name in size.subplots) or None,
        "area_m2": round(subplot.area_m2(), 3),
        "radius_m": round(subplot.radius_m, 3) if subplot.design.shape == CIRCLE else None,
        "basal_area_factor": subplot.design.basal_area_factor,
        "distance_m": distance_m,
        "azimuth_deg": azimuth_deg if distance_m else None,
        "scanned_pct": None,
        "assumed": subplot.design.assumed,
    }
