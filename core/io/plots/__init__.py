"""Inventory plots: where they come from, and how they lie in a scan."""

from ...model.plot import LocalPlot, Plot, Quadrant, locate
from .grid import grid_plots
from .outlines import plot_layers
from .placing import place_plots, placement_warnings
from .shapes import rectangle_plot
from .sources import plot_values, plots_from_rows, read_plots

__all__ = [
    "LocalPlot",
    "Plot",
    "Quadrant",
    "grid_plots",
    "locate",
    "place_plots",
    "placement_warnings",
    "plot_layers",
    "plot_values",
    "plots_from_rows",
    "read_plots",
    "rectangle_plot",
]
