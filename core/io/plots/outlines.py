"""Plots and their quadrants as layers, with the NFI circles and any protocol's subplots."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from shapely.affinity import affine_transform
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ...model.errors import InputError
from ...model.layers.counts import SUBPLOTS
from ...model.layers.definition import Column, Layer
from ...model.layers.plots import NFI_CIRCLES, PLOT_OUTLINES, QUADRANT_OUTLINES
from ...model.plot import Plot
from ...model.progress import SILENT, Progress
from ...model.protocol import protocol_of
from ...model.settings import PlotSettings
from ...model.settings.counts import ProtocolSettings
from ...model.subplot_rows import subplot_row
from ...model.subplots import layout_cells, subplots_of
from .checks import about_plot, checked_plots
from .crs import horizontal, in_metres, is_grid, reproject, units_per_metre
from .placing import rotation_in
from .shapes import circle, drawn_plot, outlined_plot

_NFI_CIRCLES = ((200.0, 12.0), (500.0, 36.0))  # area in m², and the smallest DBH in cm that is recorded there


def plot_layers(
    plots: Sequence[Plot], settings: PlotSettings, crs: str | None = None, progress: Progress = SILENT
) -> dict[str, Layer]:
    """The layers `plots`, `quadrants` and `circles`, in `crs` or else in the first plot's; and any `subplots`."""
    crs = crs or next((plot.crs for plot in plots), None)
    target = horizontal(crs)
    # The columns that move subplots stay with the plots, so that mapping from the new layer finds them.
    headings = dict.fromkeys(heading for plot in plots for heading, _ in layout_cells(plot, settings))
    usual = {column.name for column in PLOT_OUTLINES.columns}
    kept = (Column(heading, str, heading, "") for heading in headings if heading.lower() not in usual)
    specs = [replace(PLOT_OUTLINES, columns=(*PLOT_OUTLINES.columns, *kept)), QUADRANT_OUTLINES, NFI_CIRCLES]
    specs += [SUBPLOTS] if isinstance(settings, ProtocolSettings) and settings.protocol else []
    layers = {spec.name: Layer(spec, [], target.to_wkt() if target else None) for spec in specs}
    for plot in progress.over(checked_plots(plots)):
        try:
            for layer, rows in zip(layers.values(), _rows(plot, crs, settings)):
                layer.rows.extend({"plot_id": plot.plot_id, **row} for row in rows)
        except InputError as error:
            raise about_plot(plot.plot_id, error) from error
    return layers


def _rows(plot: Plot, crs: str | None, settings: PlotSettings) -> list[list[dict[str, Any]]]:
    geometry = reproject(plot.geometry, plot.crs, crs)
    centre, rotation_deg = geometry.centroid, rotation_in(plot, crs, settings)
    if isinstance(geometry, Point):
        shape, size_m = plot.shape or settings.shape, plot.size_m or settings.size_m
        local = drawn_plot(plot.plot_id, shape, size_m, rotation_deg, settings)
        own: dict[str, Any] = {"shape": shape, "size_m": size_m}
    else:
        local = outlined_plot(plot.plot_id, in_metres(geometry, crs, centre), rotation_deg, settings)
        own = {"shape": "polygon", "size_m": None}
    # Degrees have no grid north to count from, so there the column keeps the rotation as it was given.
    stated_deg = local.rotation_deg if is_grid(crs, centre.x, centre.y) else rotation_in(plot, plot.crs, settings)
    to_crs = [*units_per_metre(crs, centre.x, centre.y).ravel(), centre.x, centre.y]

    def row(outline: BaseGeometry, **values: Any) -> dict[str, Any]:
        return {"geometry": affine_transform(outline, to_crs), "area_m2": round(outline.area, 2), **values}

    radii = [(math.sqrt(area_m2 / math.pi), area_m2, dbh_cm) for area_m2, dbh_cm in _NFI_CIRCLES]
    local = replace(local, plot_id=plot.plot_id, attributes=layout_cells(plot, settings))
    subplots = []
    if isinstance(settings, ProtocolSettings) and (protocol := protocol_of(settings.protocol)):
        subplots = [subplot_row(subplot, local, protocol) for subplot in subplots_of(local, settings)]
        radii = []  # the Swiss circles would pass for the protocol's
    return [
        [{**dict(local.attributes), **row(local.outline, rotation_deg=math.fmod(stated_deg, 360), **own)}],
        [row(part.outline, quadrant=part.name, compass=part.compass) for part in local.quadrants],
        [row(circle(radius), area_m2=area, radius_m=round(radius, 2), min_dbh_cm=dbh) for radius, area, dbh in radii],
        [row(values.pop("geometry"), **values) for values in subplots],
    ]
