"""A part of the report. A module in the folder `chapters` lists its own in CHAPTERS, and is found by itself."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from ...model.layers.definition import LayerSpec
from .markup import Html
from .result import PlotView, Result


@dataclass(frozen=True)
class Chapter:
    """It appears if the file has the layer `needs`. Each function gives its own heading, or else an empty Html."""

    rank: int  # the lower, the earlier
    needs: LayerSpec
    of_plot: Callable[[PlotView], Html] | None = None  # under an h3 in each plot's section, after its trees
    of_file: Callable[[Result], Html] | None = None  # under an h2, after all plots
    terms: Callable[[], dict[str, str]] = dict  # definitions for the end of the page
    alone: bool = False  # a file that holds no map but this layer is still worth a report
