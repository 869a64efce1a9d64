"""Which plots a scan reaches, and why it may have missed them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import MultiPoint, Point
from shapely.prepared import prep

from ...model.errors import InputError
from ...model.plot import LocalPlot, Plot
from ...model.settings import Settings
from ...model.translation import tr
from ..plots import place_plots
from .reference import LOCAL_WITHIN_M, Agreement

_NEAR_M = 500  # a wrong plot or a poor GPS fix; a wrong CRS is mostly much further off
_DEGREES_ACROSS = 0.05  # 5 km


def plot_density(plot: LocalPlot, columns: np.ndarray, counts: np.ndarray) -> float:
    """Points per occupied square metre of the plot; 0 if it has none."""
    west, south, east, north = plot.outline.bounds
    middles = columns + 0.5
    near = np.flatnonzero(((middles >= (west, south)) & (middles <= (east, north))).all(axis=1))
    near = near[:: len(near) // 2000 + 1]
    outline = prep(plot.outline)
    inside = [index for index in near if outline.intersects(Point(middles[index]))]
    inside = inside or list(np.flatnonzero((columns == np.floor(plot.centre)).all(axis=1)))
    return float(counts[inside].mean()) if inside else 0.0


def missed(
    scan_name: str,
    sample_m: np.ndarray,
    plots: Sequence[Plot],
    placed: Sequence[LocalPlot],
    agreement: Agreement,
    settings: Settings,
) -> InputError:
    """The error for a scan, known by a sample (n, 2) of its points, that reaches none of the plots."""
    plot, distance_m = _nearest(sample_m, placed)
    middle = np.median(sample_m, axis=0)
    if distance_m < _NEAR_M:
        cause = tr("Check the plot's position, and that this is its scan.")
    elif _swapped_distance_m(sample_m, plots, agreement, settings) < _NEAR_M:
        cause = tr("x and y seem to be swapped: give east first, then north.")
    elif np.abs(middle).max() <= 360 and np.median(np.abs(sample_m - middle)) < _DEGREES_ACROSS:
        cause = tr("The scan seems to be in degrees. Reproject it to the national grid or UTM.")
    elif np.hypot(*middle) < LOCAL_WITHIN_M:
        cause = tr("The scan seems to be in scanner coordinates. Set “Scanner bearing” to place it on the plot.")
    else:
        cause = tr("They are probably in different coordinate systems. Check the CRS of both, or set “Scan CRS”.")
    message = tr("{scan} misses plot {plot} by about {distance}: the scan lies at {scan_at}, the plot at {plot_at}.")
    distance = f"{distance_m:.0f} m" if distance_m < 1000 else f"{distance_m / 1000:.1f} km"
    scan_at, plot_at = (
        " / ".join(str(round(value / agreement.crs_unit_m)) for value in at) for at in (middle, plot.centre)
    )
    told = message.format(scan=scan_name, plot=plot.plot_id, distance=distance, scan_at=scan_at, plot_at=plot_at)
    return InputError(f"{told} {cause}")


def _nearest(sample_m: np.ndarray, placed: Sequence[LocalPlot]) -> tuple[LocalPlot, float]:
    middle = np.median(sample_m, axis=0)
    plot = min(placed, key=lambda plot: float(np.hypot(*(middle - plot.centre))))
    # The very nearest points may be strays.
    order = np.argsort(np.hypot(*(sample_m - plot.centre).T))
    return plot, plot.outline.distance(MultiPoint(sample_m[order[len(order) // 200 :][:100]].tolist()))


def _swapped_distance_m(sample_m: np.ndarray, plots: Sequence[Plot], agreement: Agreement, settings: Settings) -> float:
    swapped = [replace(plot, geometry=affine_transform(plot.geometry, [0, 1, 1, 0, 0, 0])) for plot in plots]
    try:
        return _nearest(sample_m, place_plots(swapped, agreement.crs, agreement.crs_unit_m, settings))[1]
    except InputError:  # swapped, they lie outside their CRS
        return np.inf
