"""Settings that turn a centre point into a plot."""

from __future__ import annotations

from dataclasses import dataclass

from .definition import setting


@dataclass(frozen=True)
class PlotSettings:
    size_m: float = setting(
        25.0,
        "Plot size",
        "The side of a square plot or the diameter of a circular one. Polygons keep their own size.",
        unit="m",
        bounds=(1, 500),
        advanced=False,
    )
    shape: str = setting("square", "Plot shape", "The shape drawn around a centre point.", choices=("square", "circle"))
    rotation_deg: float = setting(
        0.0,
        "Plot rotation",
        "Turns the plot and its quadrants clockwise from grid north.",
        unit="°",
        bounds=(-360, 360),
    )
    first_quadrant: str = setting(
        "NE", "First quadrant", "The quadrant that is called Q1.", choices=("NE", "SE", "SW", "NW")
    )
    quadrant_order: str = setting(
        "clockwise", "Quadrant order", "The way the numbers run from Q1.", choices=("clockwise", "anticlockwise")
    )
