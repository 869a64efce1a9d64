"""The ground that a field crew surveyed, plot by plot."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ...io.plots import Plot
from ...io.plots.crs import in_metres, reproject, units_per_metre
from ...io.plots.placing import rotation_in
from ...io.plots.shapes import drawn_plot
from ...model.settings import PlotSettings

_NEIGHBOURS = 9  # a plot and those around it
_EDGE_M = 0.001


@dataclass(frozen=True, eq=False)
class Survey:
    """One plot, in metres from its centre."""

    plot_id: str
    centre: Point  # in the result's CRS
    metres_per_unit: np.ndarray
    outline: BaseGeometry | None  # None for a bare centre point
    radius_m: float  # 0 for no limit

    def local(self, points: Sequence[Point]) -> np.ndarray:
        offsets = np.array([point.coords[0][:2] for point in points]).reshape(-1, 2) - self.centre.coords[0]
        return offsets @ self.metres_per_unit.T

    def holds(self, local: np.ndarray) -> bool:
        in_reach = not self.radius_m or np.hypot(*local) <= self.radius_m + _EDGE_M
        return bool(in_reach) and (self.outline is None or self.outline.distance(Point(local)) <= _EDGE_M)


def survey_of(plot: Plot, crs: str | None, radius_m: float) -> Survey:
    geometry = reproject(plot.geometry, plot.crs, crs)
    centre, usual, outline = geometry.centroid, PlotSettings(), None
    if not isinstance(geometry, Point):
        outline = in_metres(geometry, crs, centre)
    elif plot.size_m:
        outline = drawn_plot("", plot.shape or usual.shape, plot.size_m, rotation_in(plot, crs, usual), usual).outline
    return Survey(plot.plot_id, centre, np.linalg.inv(units_per_metre(crs, centre.x, centre.y)), outline, radius_m)


def plots_of(places: Sequence[tuple[str | None, Point | None]], surveys: Sequence[Survey]) -> list[list[str]]:
    """For each (plot id, point): that plot, or else those whose outlines hold the point, or else the nearest."""
    centres = cKDTree([survey.centre.coords[0] for survey in surveys])
    found = []
    for plot_id, point in places:
        if plot_id is not None or point is None:
            found.append([plot_id or ""])
            continue
        _, indices = centres.query(point.coords[0][:2], min(_NEIGHBOURS, len(surveys)))
        near = [surveys[index] for index in np.atleast_1d(indices)]
        holding = [one for one in near if one.outline is not None and one.holds(one.local([point])[0])]
        found.append([survey.plot_id for survey in holding or near[:1]])
    return found
