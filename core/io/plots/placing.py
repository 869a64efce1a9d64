"""Plots as they lie in a scan."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from shapely.affinity import scale, translate
from shapely.geometry import Point

from ...model.errors import InputError
from ...model.plot import LocalPlot, Plot
from ...model.settings import PlotSettings
from ...model.subplots import layout_cells
from ...model.translation import tr
from .checks import about_plot, checked_plots
from .crs import conversion_error_m, crs_name, horizontal, in_degrees, in_metres, is_grid, reproject, transformer
from .shapes import drawn_plot, outlined_plot

_SAME_NORTH_DEG = 0.005  # 1 mm at the edge of a 25 m plot: what is left between two versions of one grid
_ROUGH_M = 1.0  # PROJ rates most conversions from WGS 84 at 1 m, and LV03 to LV95 without its grid at 1.6 m
_SMALLEST_M2 = 0.25  # anything less is an outline in degrees that was taken for metres


def place_plots(
    plots: Sequence[Plot], scan_crs: str | None, xy_unit_m: float, settings: PlotSettings
) -> list[LocalPlot]:
    """The plots in the scan's coordinates, converted to metres. A scan with no CRS is taken to be in the plots'.

    Rotation counts from the north of the plot's own grid. Degrees and Web Mercator are no grids: plots in them take
    the scan's north, so that a GPS position gives the same plot as its grid coordinates would.
    """
    placed = []
    for plot in checked_plots(plots):
        try:
            local = _place(plot, scan_crs, xy_unit_m, settings)
            north_deg = rotation_in(replace(plot, rotation_deg=0.0), scan_crs, settings)
            placed.append(replace(local, north_deg=north_deg, attributes=layout_cells(plot, settings)))
        except InputError as error:
            raise about_plot(plot.plot_id, error) from error
    return placed


def placement_warnings(plots: Sequence[Plot], scan_crs: str | None) -> list[str]:
    """The plots' own notes, and a warning for each CRS that PROJ can convert to the scan's only roughly."""
    message = tr(
        "The conversion from {source} to {target} is approximate on this computer, and plots may lie a metre or more "
        "off. Give the plots in the scan's CRS, or install PROJ's grid for this conversion."
    )
    first_in = {plot.crs: plot for plot in reversed(plots)}
    return list(dict.fromkeys(note for plot in plots for note in plot.notes)) + [
        message.format(source=crs_name(crs), target=crs_name(scan_crs))
        for crs, plot in first_in.items()
        if conversion_error_m(crs, scan_crs, plot.geometry.centroid) > _ROUGH_M
    ]


def rotation_in(plot: Plot, crs: str | None, settings: PlotSettings) -> float:
    """The plot's rotation, clockwise from the y axis of `crs`."""
    rotation_deg = settings.rotation_deg if plot.rotation_deg is None else plot.rotation_deg
    centre = plot.geometry.centroid
    if transformer(plot.crs, crs) is None or not is_grid(plot.crs, centre.x, centre.y):
        return rotation_deg
    here, north = (reproject(point, plot.crs, crs) for point in (centre, translate(centre, 0, 10)))
    turn_deg = math.degrees(math.atan2(*in_metres(north, crs, here).coords[0]))
    return rotation_deg + (round(turn_deg, 4) if abs(turn_deg) > _SAME_NORTH_DEG else 0.0)


def _place(plot: Plot, scan_crs: str | None, xy_unit_m: float, settings: PlotSettings) -> LocalPlot:
    if horizontal(scan_crs) is None and in_degrees(plot.crs):
        raise InputError(tr("It is in degrees, but the scan has no CRS. Give the scan's CRS."))
    geometry = scale(reproject(plot.geometry, plot.crs, scan_crs), xy_unit_m, xy_unit_m, origin=(0, 0))
    rotation_deg = rotation_in(plot, scan_crs, settings)
    if isinstance(geometry, Point):
        shape, size_m = plot.shape or settings.shape, plot.size_m or settings.size_m
        return drawn_plot(plot.plot_id, shape, size_m, rotation_deg, settings).moved(geometry.x, geometry.y)
    if geometry.area < _SMALLEST_M2:
        raise InputError(tr("It covers only {area} m². Check the layer's CRS.").format(area=f"{geometry.area:.2g}"))
    return outlined_plot(plot.plot_id, geometry, rotation_deg, settings)
