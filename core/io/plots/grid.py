"""Plot centres on a sampling grid."""

from __future__ import annotations

import math

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ...model.errors import InputError
from ...model.plot import Plot
from ...model.translation import tr
from .crs import crs_name, is_grid, unit_m

MAX_GRID_PLOTS = 200_000  # the Swiss grid has 40,000 points in the country's bounding box
_MIN_SPACING_M = 1.0  # ids are whole metres
_ON_EDGE = 1e-9  # of a step


def grid_plots(
    extent: tuple[float, float, float, float],
    spacing_m: float,
    crs: str | None,
    *,
    origin: tuple[float, float] = (0.0, 0.0),
    row_spacing_m: float | None = None,
    staggered: bool = False,
    within: BaseGeometry | None = None,
) -> list[Plot]:
    """The grid's points in `extent` (xmin, ymin, xmax, ymax) and `within`, edges included.

    A staggered grid shifts every other row by half the spacing. Ids are the coordinates, as in “2765000_1180000”,
    so that a plot keeps its id when the extent changes.
    """
    row_spacing_m = row_spacing_m or spacing_m
    if not (_MIN_SPACING_M <= spacing_m < math.inf and _MIN_SPACING_M <= row_spacing_m < math.inf):
        raise InputError(tr("The grid's spacing must be at least 1 m."))
    west, south, east, north = extent
    if not (all(map(math.isfinite, (*extent, *origin))) and west <= east and south <= north):
        raise _no_point()
    if not is_grid(crs, (west + east) / 2, (south + north) / 2):
        message = tr("{crs} does not measure ground distances here. Lay the grid out in a national CRS or in UTM.")
        raise InputError(message.format(crs=crs_name(crs)))
    step_x, step_y = spacing_m / unit_m(crs), row_spacing_m / unit_m(crs)
    if ((east - west) / step_x + 1) * ((north - south) / step_y + 1) > MAX_GRID_PLOTS:
        message = tr("The grid would have more than {limit} plots. Widen the spacing, or reduce the extent.")
        raise InputError(message.format(limit=MAX_GRID_PLOTS))
    area = None if within is None else prep(within)
    plots = []
    for row in _steps(south, north, origin[1], step_y):
        start, y = origin[0] + (step_x / 2 if staggered and row % 2 else 0), origin[1] + row * step_y
        for column in _steps(west, east, start, step_x):
            x = start + column * step_x
            if area is None or area.intersects(Point(x, y)):
                plots.append(Plot(f"{math.floor(x + 0.5)}_{math.floor(y + 0.5)}", Point(x, y), crs))
    if not plots:
        raise _no_point()
    return plots


def _steps(low: float, high: float, start: float, step: float) -> range:
    return range(math.ceil((low - start) / step - _ON_EDGE), math.floor((high - start) / step + _ON_EDGE) + 1)


def _no_point() -> InputError:
    return InputError(tr("No point of the grid lies in the extent. Check the extent, the origin and the spacing."))
