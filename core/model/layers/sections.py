"""Diameters up the stem."""

from __future__ import annotations

from .definition import PLOT_ID, Column, LayerSpec
from .regeneration import TREE_ID

STEM_SECTIONS = LayerSpec(
    "stem_sections",
    "Point Z",
    "Stem sections",
    "The centre of each mature stem in the plot, every 0.5 m where its bark was seen. Hidden sections are left out.",
    (
        PLOT_ID,
        TREE_ID,
        Column("height_m", float, "Height (m)", "Straight up from the ground at the stem's foot."),
        Column("diameter_cm", float, "Diameter (cm)", "Over bark, across the stem's axis."),
        Column("quality", float, "Quality", "From 0 to 1, a full and clean ring."),
    ),
)
