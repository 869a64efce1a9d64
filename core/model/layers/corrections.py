"""The record of what a user has corrected in a map."""

from __future__ import annotations

from .definition import PLOT_ID, Column, LayerSpec
from .regeneration import TREE_ID

CORRECTIONS = LayerSpec(
    "corrections",
    None,
    "Corrections",
    "How the map differs from what the run found. The first update makes this table.",
    (
        PLOT_ID,
        TREE_ID,
        Column(
            "what",
            str,
            "Correction",
            "form, class, height_m, dbh_cm, species, position, added, deleted, merged or confirmed.",
        ),
        Column("before", str, "From the scan", "What the run found."),
        Column("after", str, "From the user", "The new value, the metres moved, or the tree that it was merged into."),
    ),
)
