"""The trees of a plot, as a field crew would list and count them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from shapely.geometry import Point

from ...model.forms import TREE
from ...model.layers.regeneration import ESTABLISHED, MATURE, UNESTABLISHED
from ...model.plot import LocalPlot, locate
from ...model.settings import Settings
from .timber import volume_columns
from .trees import Tree

# The Swiss NFI's circles: area in m², and the least DBH in cm recorded within it. The radii are horizontal.
NFI_CIRCLES = ((200.0, 12.0), (500.0, 36.0))


def stem_rows(
    trees: Sequence[Tree], plot: LocalPlot, settings: Settings, anywhere: bool = False
) -> list[dict[str, Any]]:
    """Of the trees that stand in the plot, or `anywhere`."""
    rows = []
    for tree in trees:
        stem = tree.stem
        quadrant = locate(plot, stem.x, stem.y)
        if (quadrant is None and not anywhere) or stem.form != TREE:
            continue
        east, north = stem.x - plot.centre[0], stem.y - plot.centre[1]
        turn, distance_m = math.atan2(east, north) / math.tau, math.hypot(east, north)
        circle_m2 = math.pi * distance_m**2
        rows.append(
            {
                "geometry": Point(stem.x, stem.y, stem.z),
                "plot_id": plot.plot_id,
                **tree.shared_columns(),
                "quadrant": quadrant and quadrant.name,
                "class": tree.tree_class,
                "dbh_cm": stem.dbh_cm,
                "dbh_source": stem.dbh_source,
                "dbh_quality": stem.dbh_quality,
                "stem_source": stem.source,
                "species": stem.species,
                "azimuth_deg": round(turn % 1 * 360, 1) % 360,
                "azimuth_gon": round(turn % 1 * 400, 1) % 400,
                "distance_m": round(distance_m, 2),
                "nfi_tally": any(circle_m2 <= area and (stem.dbh_cm or 0) >= least for area, least in NFI_CIRCLES),
                **volume_columns(tree, settings),
            }
        )
    return rows


def stand_figures(rows: Sequence[dict[str, Any]], area_m2: float) -> dict[str, float]:
    """Stems per hectare by class, and basal area, from a plot's `stem_rows`."""
    per_ha = 10_000 / area_m2
    figures = {
        f"{name}_stems_ha": round(sum(row["class"] == name for row in rows) * per_ha, 1)
        for name in (MATURE, ESTABLISHED, UNESTABLISHED)
    }
    basal_m2 = sum(math.pi * ((row["dbh_cm"] or 0) / 200) ** 2 for row in rows)
    return {**figures, "basal_area_m2_ha": round(basal_m2 * per_ha, 2)}
