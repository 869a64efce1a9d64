"""An inventory plot as the user gave it, and as it lies in a scan."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

from shapely.affinity import translate
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry


@dataclass(frozen=True)
class Plot:
    """A centre point or an outline. What a point leaves as None comes from the settings."""

    plot_id: str
    geometry: BaseGeometry
    crs: str | None = None  # anything pyproj reads; None means the scan's own coordinates
    size_m: float | None = None  # a square's side or a circle's diameter
    rotation_deg: float | None = None  # clockwise from grid north
    shape: str | None = None  # "square" or "circle"
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False)  # what had to be guessed about its table
    # Its row's headings and cells, as text. A protocol can take the place of its subplots from these.
    attributes: tuple[tuple[str, str], ...] = field(default=(), compare=False)


@dataclass(frozen=True)
class Quadrant:
    name: str  # Q1 to Q4
    compass: str  # NE, SE, SW or NW, before the plot is turned
    outline: BaseGeometry


@dataclass(frozen=True)
class LocalPlot:
    """A plot in metres of the local frame. Its quadrants tile its outline; an odd outline may lack some."""

    plot_id: str
    outline: BaseGeometry
    centre: tuple[float, float]
    rotation_deg: float  # of the plot's own axes, clockwise from the scan's y axis
    quadrants: tuple[Quadrant, ...]
    north_deg: float = 0.0  # the grid north of the plots' CRS, clockwise from the scan's y axis
    attributes: tuple[tuple[str, str], ...] = ()  # those that can move subplots

    def moved(self, dx: float, dy: float) -> LocalPlot:
        return replace(
            self,
            outline=translate(self.outline, dx, dy),
            centre=(self.centre[0] + dx, self.centre[1] + dy),
            quadrants=tuple(replace(part, outline=translate(part.outline, dx, dy)) for part in self.quadrants),
        )


def locate(plot: LocalPlot, x: float, y: float) -> Quadrant | None:
    """The quadrant that holds a point. One on a dividing line belongs to the north or the east."""
    if not plot.outline.intersects(Point(x, y)):
        return None
    dx, dy, turn = x - plot.centre[0], y - plot.centre[1], math.radians(plot.rotation_deg)
    # Rounded, so that a point on a dividing line stays on it in a turned plot
    east = round(dx * math.cos(turn) - dy * math.sin(turn), 7)
    north = round(dx * math.sin(turn) + dy * math.cos(turn), 7)
    compass = ("N" if north >= 0 else "S") + ("E" if east >= 0 else "W")
    named = (part for part in plot.quadrants if part.compass == compass)
    return next(named, None) or min(plot.quadrants, key=lambda part: part.outline.distance(Point(x, y)))
