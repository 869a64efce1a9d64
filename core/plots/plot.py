"""An inventory plot as the user gave it, and as it lies in a scan."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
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


@dataclass(frozen=True)
class Quadrant:
    name: str  # Q1 to Q4
    compass: str  # NE, SE, SW or NW, before the plot is turned
    outline: BaseGeometry


@dataclass(frozen=True)
class LocalPlot:
    """A plot in metres of the local frame. Its quadrants tile its outline."""

    plot_id: str
    outline: BaseGeometry
    centre: tuple[float, float]
    rotation_deg: float  # of the plot's own axes, clockwise from the scan's y axis
    quadrants: tuple[Quadrant, ...]
