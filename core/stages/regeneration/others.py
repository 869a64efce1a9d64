"""What is no tree, as rows of the layer `others`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...model.forms import TREE
from ...model.plot import LocalPlot
from .footprints import Footprints
from .raster import polygons_of
from .trees import Tree


def other_rows(footprints: Footprints, things: Sequence[Tree], plot: LocalPlot) -> list[dict[str, Any]]:
    """A row for each thing that is no tree and covers some of the plot."""
    rows = []
    for thing in (thing for thing in things if thing.stem.form != TREE):
        shape = polygons_of(footprints.of([thing]).intersection(plot.outline))
        if shape.area:
            rows.append(
                {
                    "geometry": shape,
                    "plot_id": plot.plot_id,
                    **thing.shared_columns(),
                    "area_m2": round(shape.area, 3),
                }
            )
    return rows
