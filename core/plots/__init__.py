"""Inventory plots: where they come from, and how they lie in a scan."""

from .placing import place_plots, placement_warnings
from .plot import LocalPlot, Plot, Quadrant, locate
from .shapes import rectangle_plot

__all__ = ["LocalPlot", "Plot", "Quadrant", "locate", "place_plots", "placement_warnings", "rectangle_plot"]
