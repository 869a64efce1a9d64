"""Outlines and their quadrants, in metres."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np
from shapely.affinity import rotate, translate
from shapely.geometry import MultiPolygon, Polygon, box
from shapely.geometry.base import BaseGeometry

from ...model.plot import LocalPlot, Quadrant
from ...model.settings import PlotSettings

COMPASS = ("NE", "SE", "SW", "NW")  # clockwise
_CIRCLE_CORNERS = 256  # leaves the area 0.01 % short
_RECTANGLE_FILL = 0.95  # of its smallest enclosing rectangle: admits a taped square, but no octagon (0.83)
_SLIVER_M2 = 1e-6


def quadrant_names(settings: PlotSettings) -> dict[str, str]:
    """Q1 to Q4, in that order, by compass direction."""
    first, step = COMPASS.index(settings.first_quadrant), 1 if settings.quadrant_order == "clockwise" else -1
    return {COMPASS[(first + step * number) % 4]: f"Q{number + 1}" for number in range(4)}


@lru_cache(maxsize=16)
def circle(radius_m: float) -> Polygon:
    """Around (0, 0), with corners exactly on both axes."""
    angles = np.linspace(0, 2 * math.pi, _CIRCLE_CORNERS, endpoint=False)
    return Polygon(np.round(np.column_stack([np.cos(angles), np.sin(angles)]), 14) * radius_m)


def drawn_plot(plot_id: str, shape: str, size_m: float, rotation_deg: float, settings: PlotSettings) -> LocalPlot:
    """A square or a circle around (0, 0)."""
    return replace(_pattern(shape, size_m, rotation_deg, settings), plot_id=plot_id)


@lru_cache(maxsize=16)
def _pattern(shape: str, size_m: float, rotation_deg: float, settings: PlotSettings) -> LocalPlot:
    """The thousands of plots of an inventory are mostly alike."""
    half = size_m / 2
    upright = circle(half) if shape == "circle" else box(-half, -half, half, half)
    return LocalPlot(
        "", rotate(upright, -rotation_deg, (0, 0)), (0.0, 0.0), rotation_deg, _cut(upright, rotation_deg, settings)
    )


def outlined_plot(plot_id: str, outline: BaseGeometry, rotation_deg: float, settings: PlotSettings) -> LocalPlot:
    """Any outline, divided at its centroid. A rectangle is divided along its sides, nearest to `rotation_deg`."""
    centre = outline.centroid
    centred = translate(outline, -centre.x, -centre.y)
    frame = centred.minimum_rotated_rectangle
    if isinstance(frame, Polygon) and centred.area >= _RECTANGLE_FILL * frame.area:
        (x0, y0), (x1, y1) = frame.exterior.coords[:2]
        side_deg = round(math.degrees(math.atan2(x1 - x0, y1 - y0)) - rotation_deg, 4)
        rotation_deg = round(rotation_deg + 45 - (45 - side_deg) % 90, 4)
    return _divided(plot_id, outline, rotation_deg, settings)


def rectangle_plot(plot_id: str, bounds: tuple[float, float, float, float], settings: PlotSettings) -> LocalPlot:
    """The plot that fills (xmin, ymin, xmax, ymax). The rotation in the settings turns only its quadrants."""
    return _divided(plot_id, box(*bounds), settings.rotation_deg, settings)


def _divided(plot_id: str, outline: BaseGeometry, rotation_deg: float, settings: PlotSettings) -> LocalPlot:
    x, y = outline.centroid.coords[0]
    centred = translate(outline, -x, -y)
    quadrants = _cut(rotate(centred, rotation_deg, (0, 0)), rotation_deg, settings)
    return LocalPlot(plot_id, centred, (0.0, 0.0), rotation_deg, quadrants).moved(x, y)


def _cut(upright: BaseGeometry, rotation_deg: float, settings: PlotSettings) -> tuple[Quadrant, ...]:
    """The quadrants of an outline that is centred on (0, 0) in the plot's own axes, turned into place."""
    reach = 2 * max(abs(edge) for edge in upright.bounds)
    quadrants = []
    for compass, name in quadrant_names(settings).items():
        corner = box(0, 0, reach if "E" in compass else -reach, reach if "N" in compass else -reach)
        cut = upright.intersection(corner)
        parts = [part for part in getattr(cut, "geoms", [cut]) if part.area > _SLIVER_M2]
        if parts:
            outline = parts[0] if len(parts) == 1 else MultiPolygon(parts)
            quadrants.append(Quadrant(name, compass, rotate(outline, -rotation_deg, (0, 0))))
    return tuple(quadrants)
