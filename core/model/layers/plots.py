"""The layers that show plots before they are mapped."""

from __future__ import annotations

from .definition import PLOT_ID, QUADRANT, Column, LayerSpec

_AREA = Column("area_m2", float, "Area (m²)", "Horizontal area.")

PLOT_OUTLINES = LayerSpec(
    "plots",
    "MultiPolygon",
    "Plots",
    "Plot outlines, which every algorithm takes as its plots.",
    (
        PLOT_ID,
        Column("shape", str, "Shape", "square, circle, or polygon for an outline that was given."),
        Column("size_m", float, "Size (m)", "A square's side or a circle's diameter."),
        Column("rotation_deg", float, "Rotation (°)", "Clockwise from grid north."),
        _AREA,
    ),
)

QUADRANT_OUTLINES = LayerSpec(
    "quadrants",
    "MultiPolygon",
    "Quadrants",
    "The quadrants of each plot, as field crews should number them.",
    (PLOT_ID, QUADRANT, Column("compass", str, "Compass", "NE, SE, SW or NW, in the plot's own axes."), _AREA),
)

NFI_CIRCLES = LayerSpec(
    "circles",
    "MultiPolygon",
    "NFI circles",
    "The Swiss NFI's circles of 200 and 500 m² around each plot's centre.",
    (
        PLOT_ID,
        _AREA,
        Column("radius_m", float, "Radius (m)", "Horizontal, with no slope correction."),
        Column("min_dbh_cm", float, "Smallest DBH (cm)", "Trees of this DBH or more are recorded in the circle."),
    ),
)
