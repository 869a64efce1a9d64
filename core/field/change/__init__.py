"""What changed on a plot between two surveys."""

from .comparison import PlotChange, compare_plot
from .map_file import MapFile

__all__ = ["MapFile", "PlotChange", "compare_plot"]
