"""One plot, from two surveys to the rows of a comparison."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.affinity import affine_transform

from ...io.plots.crs import in_metres, reproject, units_per_metre
from ...model.alignment import Alignment, Link, Motion
from ...model.errors import InputError
from ...model.layers import change
from ...model.layers.definition import Layer
from ...model.translation import tr
from ...stages.regeneration.raster import polygons_of
from ..alignment import ACCEPTED, Fit, Pattern, fit_stems
from ..alignment.record import entry_of
from ..alignment.verdicts import loose_warnings, refusal
from .cautions import cautions
from .counts import count_rows
from .cover import cover_rows, footprint_rows
from .fates import fates_of, stem_row
from .survey import Row, Survey

SAME_PLACE_M = 50.0  # plots further apart are in coordinates of their own


@dataclass(frozen=True)
class PlotChange:
    layers: dict[str, Layer]  # in the older survey's CRS
    warnings: list[str]
    alignment: dict[str, Any] | None  # as `runs` holds it


def compare_plot(old: Survey, new: Survey, align: bool = True) -> PlotChange:
    """Without `align`, the two are taken to line up by their coordinates."""
    as_placed = Motion(0.0, *in_metres(reproject(new.centre, new.crs, old.crs), old.crs, old.centre).coords[0][:2])
    fit = _fit(old, new, as_placed) if align else None
    new = new.moved(fit.motion if fit else as_placed)
    compared, fates = polygons_of(old.seen & new.seen), fates_of(old, new)
    if not compared.area:
        message = tr("Plot {plot_id}: {old} and {new} have no scanned ground in common. Check that both are of it.")
        raise InputError(message.format(plot_id=old.plot_id, old=old.name, new=new.name))
    quadrants, plot = cover_rows(old, new, fates, compared)
    counted = Counter(fate.fate for fate in fates)
    plot.update({f"{fate}_stems": counted[fate] for fate in change.FATES})
    warnings = cautions(old, new, fates, plot["compared_pct"])
    entry = None if fit is None else _entry(old, new, fit, as_placed)
    plot.update({name: (entry or {}).get(name) for name in change.MOTION_COLUMNS})
    if fit is not None:
        warnings += loose_warnings(fit, max(map(abs, old.plot["geometry"].bounds)))
    area_m2 = None if plot["established_change_pct"] is None else compared.area
    rows = {
        change.STEM_CHANGES: [stem_row(fate, old) for fate in fates],
        change.COVER_CHANGES: quadrants,
        change.PLOT_CHANGES: [{**plot, "stratum": old.plot.get("stratum") or new.plot.get("stratum")}],
        change.FOOTPRINT_CHANGES: footprint_rows(old, new, compared),
        change.COUNT_CHANGES: count_rows(old, new, fates, area_m2),
    }
    return PlotChange(
        {spec.name: Layer(spec, _placed(own, old), old.crs) for spec, own in rows.items()}, warnings, entry
    )


def _fit(old: Survey, new: Survey, as_placed: Motion) -> Fit:
    before, after = (Pattern.of(one.places, [tree.get("dbh_cm") for tree in one.trees]) for one in (old, new))
    fit = fit_stems(before, after, as_placed if np.hypot(as_placed.east_m, as_placed.north_m) < SAME_PLACE_M else None)
    if fit.verdict != ACCEPTED:
        message = tr(
            "Plot {plot_id}: {new} cannot be lined up with {old}. {reason} If you know that the two maps already "
            "line up, turn off “Align on common stems” (--no-align)."
        )
        raise InputError(
            message.format(plot_id=old.plot_id, old=old.name, new=new.name, reason=refusal(fit, before, after))
        )
    return fit


def _entry(old: Survey, new: Survey, fit: Fit, as_placed: Motion) -> dict[str, Any]:
    """`new` is the survey once moved. Places count from the older plot's centre."""
    partners = dict(fit.pairs)
    links = [
        Link(str(tree.get("tree_id")), x, y, tree.get("dbh_cm"), *(new.places[partners[k]] if k in partners else ()))
        for k, (tree, (x, y)) in enumerate(zip(old.trees, old.places.tolist()))
    ]
    x, y = as_placed.apply(fit.motion.inverse().apply([0, 0])).round(4).tolist()
    errors = (fit.turn_error_deg, fit.shift_error_m)
    return entry_of(Alignment(old.name, fit.motion.turn_deg, (x, y), fit.chance, *errors, tuple(links)), (0.0, 0.0))


def _placed(rows: list[Row], old: Survey) -> list[Row]:
    x, y = old.centre.coords[0][:2]
    terms = [*np.ravel(units_per_metre(old.crs, x, y)), x, y]
    return [{**row, "geometry": affine_transform(row["geometry"], terms)} if "geometry" in row else row for row in rows]
