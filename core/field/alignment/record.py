"""An alignment as layers, and as the entry in `runs`."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from shapely.geometry import Point

from ...model.alignment import Alignment, Motion
from ...model.layers.alignment import ALIGNMENT, ALIGNMENT_STEMS
from ...model.layers.definition import Layer
from ...model.plot import LocalPlot
from ...model.stage_cloud import StageCloud
from ...model.translation import tr


def alignment_layers(stage: StageCloud) -> dict[str, Layer]:
    """In the local frame. A scan that was not aligned has none."""
    if stage.alignment is None:
        return {}
    return layers_of(stage.alignment, stage.plots, stage.cloud.frame.origin_m)


def layers_of(alignment: Alignment, plots: Sequence[LocalPlot], origin_m: Sequence[float]) -> dict[str, Layer]:
    rows = [
        {"geometry": Point(plot.centre), "plot_id": plot.plot_id, **figures(alignment, origin_m, plot.centre)}
        for plot in plots
    ]
    stems = []
    for link in alignment.links:
        plot = min(plots, key=lambda plot: math.dist(plot.centre, (link.x, link.y)))
        stems.append(
            {
                "geometry": Point(link.x, link.y),
                "plot_id": plot.plot_id,
                "field_id": link.name,
                "has_partner": link.residual_m is not None,
                "residual_m": link.residual_m,
                "residual_east_m": None if link.scan_x is None else round(link.scan_x - link.x, 3),
                "residual_north_m": None if link.scan_y is None else round(link.scan_y - link.y, 3),
                "field_dbh_cm": link.dbh_cm,
                "scan_dbh_cm": link.scan_dbh_cm,
            }
        )
    return {ALIGNMENT.name: Layer(ALIGNMENT, rows), ALIGNMENT_STEMS.name: Layer(ALIGNMENT_STEMS, stems)}


def figures(alignment: Alignment, origin_m: Sequence[float], centre: Sequence[float] = (0.0, 0.0)) -> dict[str, Any]:
    """The columns of the layer `alignment`, for a plot at `centre` in the local frame."""
    before = Motion(-alignment.turn_deg, *alignment.pivot_m).apply(centre).tolist()
    east_m, north_m = (round(origin_m[axis] + centre[axis] - before[axis], 3) for axis in (0, 1))
    residuals = [link.residual_m for link in alignment.links if link.residual_m is not None]
    return {
        "reference": alignment.reference,
        "turn_deg": round(alignment.turn_deg, 3),
        "shift_east_m": east_m,
        "shift_north_m": north_m,
        "partners": len(residuals),
        "reference_stems": len(alignment.links),
        "rmse_m": round(math.sqrt(sum(value**2 for value in residuals) / len(residuals)), 3),
        "turn_error_deg": round(alignment.turn_error_deg, 3),
        "shift_error_m": round(alignment.shift_error_m, 3),
        "chance": float(f"{alignment.chance:.2g}"),
    }


def run_entry(stage: StageCloud) -> dict[str, Any] | None:
    return None if stage.alignment is None else entry_of(stage.alignment, stage.cloud.frame.origin_m)


def entry_of(alignment: Alignment, origin_m: Sequence[float]) -> dict[str, Any]:
    """The figures at the first plot's centre, where that lay in the scan, and each partner's residual."""
    residuals = [[link.name, link.residual_m] for link in alignment.links if link.residual_m is not None]
    places = {"pivot_m": list(alignment.pivot_m), "centre_m": list(origin_m[:2])}
    return {**figures(alignment, origin_m), **places, "residuals_m": residuals}


def described(row: Mapping[str, Any]) -> str:
    """A row of the layer `alignment` as a sentence."""
    return tr(
        "Plot {plot_id}: the scan was turned by {turn_deg:.1f}° and shifted {shift_east_m:.2f} m east and "
        "{shift_north_m:.2f} m north. {partners} of {reference_stems} stems have a partner, {rmse_m:.2f} m away (RMS)."
    ).format(**row)
