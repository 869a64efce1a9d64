"""Juvenile stems and their patches as layers, and stems per hectare by quadrant."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Optional

import numpy as np
from shapely.geometry import LineString, MultiPolygon, Point, Polygon
from shapely.geometry.base import BaseGeometry

from ...model.layers.definition import Layer
from ...model.layers.juvenile import COUNTED, JUVENILE_AXES, JUVENILE_STEMS, PATCHES, TOO_COARSE
from ...model.plot import LocalPlot, locate
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from ...model.translation import tr
from ..checks.spacing import COARSE_SPACING_M
from ..regeneration.reach import reached_area
from ..voxels import Cloud
from .cautions import cautions
from .survey import Patch, survey_plot

Densities = dict[tuple[str, Optional[str]], Optional[float]]
Rows = list[dict[str, Any]]

# A quadrant keeps its figure while no more than this share of its patches' area went uncounted.
UNCOUNTED_SHARE = 0.05
# Ground that the scan missed would count as ground without a stem. Narrow shadows are left to the patches' status.
REACHED_SHARE, SHADOW_M = 0.9, 1.0
# Less than one cell of a patch, cut off by the plot's edge
SLIVER_M2 = 0.04


def map_juveniles(
    cloud: Cloud,
    plots: Sequence[LocalPlot],
    settings: Settings,
    progress: Progress = SILENT,
) -> tuple[dict[str, Layer], Densities, list[str]]:
    """The three layers in the local frame, stems/ha by (plot id, quadrant or None for the plot), and warnings.

    A density is None where it would be a guess.
    """
    layers = {spec.name: Layer(spec) for spec in (JUVENILE_STEMS, JUVENILE_AXES, PATCHES)}
    densities: Densities = {}
    warnings: list[str] = []
    for number, plot in enumerate(plots):
        found = survey_plot(cloud, plot, settings, progress.part(number / len(plots), (number + 1) / len(plots)))
        patches, stems, axes = _rows(found, plot, cloud)
        for spec, rows in ((PATCHES, patches), (JUVENILE_STEMS, stems), (JUVENILE_AXES, axes)):
            layers[spec.name].rows.extend(rows)
        reached = _reached_quadrants(cloud, plot)
        is_coarse = _is_coarse(cloud, patches)
        densities.update(_densities(plot, patches, stems, set() if is_coarse else reached))
        warnings += cautions(plot, patches, found, reached, settings)
        if is_coarse:
            note = tr("Plot {plot}: the scan is too coarse, so juvenile stems per hectare are left empty.")
            warnings.append(note.format(plot=plot.plot_id))
    return layers, densities, warnings


def _rows(found: list[Patch], plot: LocalPlot, cloud: Cloud) -> tuple[Rows, Rows, Rows]:
    patches: Rows = []
    stems: Rows = []
    axes: Rows = []
    for patch in found:
        outline = _polygons(patch.outline.intersection(plot.outline))
        is_counted = patch.verdict.status == COUNTED
        inside = [(x, y, axis, part) for x, y, axis in patch.stems if is_counted and (part := locate(plot, x, y))]
        if outline.is_empty or (outline.area < SLIVER_M2 and not inside):
            continue
        shared = {"plot_id": plot.plot_id, "patch_id": len(patches) + 1}
        patches.append(
            {
                **shared,
                "quadrant": max(plot.quadrants, key=lambda part: part.outline.intersection(outline).area).name,
                "area_m2": outline.area,
                "stems": len(inside) if is_counted else None,
                "stems_ha": 1e4 * len(inside) / outline.area if is_counted else None,
                "status": patch.verdict.status,
                "visible_pct": patch.verdict.visible_pct,
                "geometry": outline,
            }
        )
        for x, y, axis, quadrant in sorted(inside, key=lambda stem: stem[:2]):
            row = {
                **shared,
                "quadrant": quadrant.name,
                "juvenile_id": len(stems) + 1,
                "fragments": axis.fragments,
                "voxels": len(axis.voxels),
                "lean_deg": round(axis.lean_deg, 1),
            }
            stems.append({**row, "geometry": Point(x, y, round(float(cloud.terrain.at(np.array([[x, y]]))[0]), 3))})
            axes.append({**row, "geometry": LineString(axis.points.round(3))})
    return patches, stems, axes


def _is_coarse(cloud: Cloud, patches: Rows) -> bool:
    """Thin stems may then leave no trace, so that even a quadrant without patches is no sure zero."""
    coarse_m2 = sum(patch["area_m2"] for patch in patches if patch["status"] == TOO_COARSE)
    return cloud.spacing_m > COARSE_SPACING_M or 2 * coarse_m2 > sum(patch["area_m2"] for patch in patches)


def _reached_quadrants(cloud: Cloud, plot: LocalPlot) -> set[str]:
    reached = reached_area(cloud, plot)[0].buffer(SHADOW_M / 2, 2).buffer(-SHADOW_M / 2, 2)
    shares = {part.name: part.outline.intersection(reached).area / part.outline.area for part in plot.quadrants}
    return {name for name, share in shares.items() if share >= REACHED_SHARE}


def _densities(plot: LocalPlot, patches: Rows, stems: Rows, reached: set[str]) -> Densities:
    def per_ha(outline: BaseGeometry, names: set[str]) -> float | None:
        areas_m2 = np.array([patch["geometry"].intersection(outline).area for patch in patches])
        uncounted_m2 = areas_m2[[patch["status"] != COUNTED for patch in patches]].sum()
        if not names <= reached or uncounted_m2 > UNCOUNTED_SHARE * areas_m2.sum():
            return None
        return 1e4 * sum(stem["quadrant"] in names for stem in stems) / outline.area

    densities: Densities = {(plot.plot_id, part.name): per_ha(part.outline, {part.name}) for part in plot.quadrants}
    densities[plot.plot_id, None] = per_ha(plot.outline, {part.name for part in plot.quadrants})
    return densities


def _polygons(shape: BaseGeometry) -> MultiPolygon:
    """Without the lines and points that a cut along an edge leaves."""
    return MultiPolygon([part for part in getattr(shape, "geoms", [shape]) if isinstance(part, Polygon) and part.area])
