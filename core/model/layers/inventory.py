"""What an inventory adds to the layers of its plots."""

from __future__ import annotations

from .definition import Column, LayerSpec

STRATUM = Column("stratum", str, "Stratum", "The value of the stratum field. In the summary, NULL means all plots.")

SUMMARY = LayerSpec(
    "summary",
    None,
    "Summary",
    "Means over an inventory's plots, each plot counting once: for all plots, and for each stratum.",
    (
        STRATUM,
        Column(
            "figure",
            str,
            "Figure",
            "The column of the layer plots that is averaged, or count_CLASS_stems_ha. Its name holds the unit.",
        ),
        Column("plots", int, "Plots", "The number of plots that have this figure."),
        Column("plots_missing", int, "Plots missing", "Plots that failed, or whose figure is NULL."),
        Column("mean", float, "Mean", "NULL if no plot has the figure."),
        Column(
            "standard_error",
            float,
            "Standard error",
            "The standard deviation between plots, over the root of their number. NULL for fewer than two.",
        ),
        Column("size_class", str, "Size class", "The protocol's class, where the figure is a count."),
        Column("plots_partial", int, "Plots counted in part", "Plots whose count is in the mean, but is too low."),
    ),
)
