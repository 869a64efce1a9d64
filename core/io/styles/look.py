"""How one layer is shown. A module in the folder `looks` lists its own in LOOKS, and is found by itself."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable
from xml.etree.ElementTree import Element  # nosec B405 - writes XML, parses none

from .words import Words

# Without a CRS, QGIS's scale means nothing. The map is then taken to be in metres, and 20 cm wide.
SCALE = "coalesce(if(coalesce(@layer_crs, '') = '', 5 * @map_extent_width, @map_scale), 200)"
CLOSE = f"{SCALE} <= 500"  # the labels of two quadrants of 12.5 m still fit side by side
NEAR = f"{SCALE} <= 5000"  # beyond this a plot is a speck

# Ranks in the legend, from its top
POINTS, OUTLINES, AREAS, RASTERS, TABLES = 100, 200, 300, 400, 500


@dataclass(frozen=True)
class Look:
    """Texts come from functions, as they are translated when the style is made."""

    layer: str
    rank: int = TABLES
    draw: Callable[[], list[Element]] = list  # its renderer and labels
    words: Callable[[], Words] = dict  # beyond the common ones
    editable: tuple[str, ...] = ()  # all other columns are read-only
    ticked: bool = True
    expanded: bool = False


def value(column: str) -> str:
    """NULL where a layer lacks the column; a plain reference to it would fail the whole expression."""
    return f"attributes()['{column}']"
