"""A field stem map as points."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from shapely.geometry import Point

from ...io.plots import Plot
from ...io.plots.checks import checked_plots
from ...io.plots.crs import horizontal, reproject, units_per_metre
from ...io.plots.placing import rotation_in
from ...io.tables import Source
from ...model.errors import InputError
from ...model.layers.assessment import FIELD_STEMS
from ...model.layers.definition import Layer
from ...model.settings import PlotSettings
from ...model.settings.assessment import FieldMapSettings
from ...model.translation import tr
from .field_map import FieldMap, FieldStem, read_field_map
from .partners import same_plots

_MAX_TREE_ID = 9_999_999


def field_stems(
    field_map: Source,
    plots: Sequence[Plot] = (),
    settings: FieldMapSettings | None = None,
    *,
    crs: str | None = None,
    scan_crs: str | None = None,
) -> Layer:
    """A field stem map as a layer that can stand in for detected stems, in the scan's CRS if that is given.

    Azimuths and distances need `plots`; stems of other plots are left out. `crs` is that of coordinates in a table.
    """
    plots = checked_plots(plots)
    plots_crs = next((plot.crs for plot in plots), None)
    field = read_field_map(field_map, settings or FieldMapSettings(), crs or plots_crs or scan_crs)
    target = scan_crs or field.crs
    stems = [stem for stem in placed_stems(field, plots, target)[0] if stem.point is not None]
    if not stems:
        raise no_stem_in_plots(field)
    numbers = [int(stem.field_id) if stem.field_id.isdecimal() and len(stem.field_id) < 20 else 0 for stem in stems]
    if len(set(numbers)) < len(stems) or min(numbers) < 1 or max(numbers) > _MAX_TREE_ID:
        numbers = list(range(1, len(stems) + 1))
    rows = [
        {
            "geometry": stem.point,
            "plot_id": stem.plot_id,
            "tree_id": number,
            "field_id": stem.field_id or None,
            "dbh_cm": stem.dbh_cm,
            "species": stem.species,
            **stem.attributes,
        }
        for number, stem in zip(numbers, stems)
    ]
    found = horizontal(target)
    spec = replace(FIELD_STEMS, columns=(*FIELD_STEMS.columns, *field.columns))
    return Layer(spec, rows, found.to_wkt() if found else None)


def placed_stems(
    field: FieldMap, plots: Sequence[Plot], crs: str | None, north_deg: Mapping[str, float] | None = None
) -> tuple[list[FieldStem], list[str]]:
    """The stems with the plots' own ids and a point in `crs`, which is None if their plot is unknown; and warnings.

    `north_deg` gives, by plot, the direction of grid north where `crs` does not.
    """
    by_id = {plot.plot_id: plot for plot in plots}
    plot_ids, warnings = same_plots((stem.plot_id for stem in field.stems if stem.plot_id), by_id)
    stems = []
    for stem in field.stems:
        plot_id = plot_ids.get(stem.plot_id or "")
        point = None if stem.point is None else reproject(stem.point, field.crs, crs)
        if stem.polar:
            if not plots or (plot_id is None and len(plots) > 1):
                message = tr("{table} gives azimuths and distances. These need the plots, and a column plot_id.")
                raise InputError(message.format(table=field.name))
            plot_id = plot_id or plots[0].plot_id
            if plot_id in by_id:
                azimuth_deg = stem.polar[0] + (north_deg or {}).get(plot_id, 0.0)
                point = _from_centre(by_id[plot_id], azimuth_deg, stem.polar[1], crs)
        stems.append(replace(stem, plot_id=plot_id, point=point))
    return stems, warnings


def no_stem_in_plots(field: FieldMap) -> InputError:
    message = tr("No stem of {table} lies in any of the plots. Check the plot ids, the CRS, and the order of x and y.")
    return InputError(message.format(table=field.name))


def _from_centre(plot: Plot, azimuth_deg: float, distance_m: float, crs: str | None) -> Point:
    centre = reproject(plot.geometry.centroid, plot.crs, crs)
    turn = math.radians(rotation_in(replace(plot, rotation_deg=azimuth_deg), crs, PlotSettings()))
    dx, dy = units_per_metre(crs, centre.x, centre.y) @ [distance_m * math.sin(turn), distance_m * math.cos(turn)]
    return Point(centre.x + dx, centre.y + dy)
