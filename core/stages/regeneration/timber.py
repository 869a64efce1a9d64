"""The sections and the volume of the mature trees, as rows and columns."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from shapely.geometry import Point

from ...model.layers.regeneration import MATURE
from ...model.plot import LocalPlot, locate
from ...model.settings import Settings
from ..sections import stem_volume
from .trees import Tree


def section_rows(trees: Sequence[Tree], plot: LocalPlot) -> list[dict[str, Any]]:
    return [
        {
            "geometry": Point(section.x, section.y, section.z),
            "plot_id": plot.plot_id,
            "tree_id": tree.stem.tree_id,
            "height_m": section.height_m,
            "diameter_cm": section.diameter_cm,
            "quality": section.quality,
        }
        for tree in trees
        if tree.tree_class == MATURE and locate(plot, tree.stem.x, tree.stem.y)
        for section in tree.stem.sections
    ]


def volume_columns(tree: Tree, settings: Settings) -> dict[str, float | None]:
    if not (settings.stem_sections and tree.tree_class == MATURE and tree.height_m and tree.stem.dbh_cm):
        return {}
    found = stem_volume(tree.stem.sections, tree.height_m, tree.stem.dbh_cm, settings.breast_height_m)
    return {
        "volume_m3": found.volume_m3,
        "volume_extrapolated_pct": found.extrapolated_pct,
        "lean_deg": found.lean_deg,
        "d7_cm": found.upper_diameter_cm,
    }


def stand_volume(rows: Sequence[dict[str, Any]], area_m2: float, settings: Settings) -> dict[str, float | None]:
    """From a plot's rows of `stems`. One mature tree without a volume leaves the plot without one."""
    mature = [row for row in rows if row["class"] == MATURE]
    if not settings.stem_sections or any(row.get("volume_m3") is None for row in mature):
        return {}
    total_m3 = sum(row["volume_m3"] for row in mature)
    extrapolated = sum(row["volume_m3"] * row["volume_extrapolated_pct"] for row in mature)
    return {
        "volume_m3_ha": round(total_m3 * 10_000 / area_m2, 1),
        "volume_extrapolated_pct": round(extrapolated / total_m3, 1) if total_m3 else None,
    }
