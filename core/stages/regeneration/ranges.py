"""How low and how high a quadrant's cover may be."""

from __future__ import annotations

from collections.abc import Sequence

from shapely.geometry.base import BaseGeometry

from ...model.cloud import Cloud
from ...model.layers.regeneration import REGENERATION_TYPES
from ...model.plot import LocalPlot
from ...model.settings import Settings
from .footprints import footprint_of, share_pct
from .trees import Tree


def range_columns(
    cloud: Cloud, things: Sequence[Tree], plot: LocalPlot, reached: BaseGeometry, settings: Settings
) -> dict[str, dict[str, float]]:
    """By quadrant, the cover without the trees in doubt, and with all that may be of the type."""
    columns: dict[str, dict[str, float]] = {quadrant.name: {} for quadrant in plot.quadrants}
    for kind in REGENERATION_TYPES:
        sure = [thing for thing in things if thing.tree_class == kind and thing.doubt is None]
        possible = [thing for thing in things if kind in (thing.tree_class, thing.other_class)]
        for end, chosen in (("low", sure), ("high", possible)):
            footprint = footprint_of(cloud, chosen, plot)
            for quadrant in plot.quadrants:
                columns[quadrant.name][f"{kind}_{end}_pct"] = share_pct(footprint, quadrant.outline)
    return columns
