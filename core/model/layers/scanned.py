"""The layer that says where a scan saw, and where it saw something stand."""

from __future__ import annotations

from .definition import PLOT_ID, Column, LayerSpec

REACHED, LOW, BREAST = "reached", "low", "breast"

SCANNED = LayerSpec(
    "scanned",
    "MultiPolygon",
    "Scanned area",
    "Where the scan saw the understory, and where something stood. With it, a later survey tells lost from hidden.",
    (
        PLOT_ID,
        Column(
            "part",
            str,
            "Part",
            "reached: beams got down to the understory. low: something stands at the height of seedlings. "
            "breast: something stands at breast height.",
        ),
        Column("area_m2", float, "Area (m²)", "Horizontal area."),
        Column("spacing_cm", float, "Point spacing (cm)", "The usual distance between points in the understory."),
    ),
)
