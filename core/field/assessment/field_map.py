"""Stems as a field crew mapped them: by coordinates, or by azimuth and distance from the plot's centre."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ...io.plots.sources import located
from ...io.tables import Source, Table, headings, numbers, read_table, require_rows, required_numbers
from ...io.tables.positions import on_earth
from ...io.tables.table import heading_key
from ...model.errors import InputError
from ...model.layers.definition import Column
from ...model.settings.assessment import FieldMapSettings
from ...model.translation import tr
from .crew_columns import SPECIES_HEADINGS, crew_columns, species_of

_MAX_DBH_CM = 999.0  # under 1,000, so that “12.345” has one reading
_MAX_DISTANCE_M = 500.0


@dataclass(frozen=True)
class FieldStem:
    field_id: str
    plot_id: str | None
    dbh_cm: float | None
    point: Point | None = None  # in the map's CRS
    polar: tuple[float, float] | None = None  # degrees clockwise from grid north, and metres
    species: str | None = None
    attributes: Mapping[str, Any] = field(default_factory=dict, compare=False)  # by the names of the map's `columns`


@dataclass(frozen=True)
class FieldMap:
    name: str
    stems: list[FieldStem]
    crs: str | None
    warnings: list[str]
    columns: tuple[Column, ...] = ()  # the crew's own


def read_field_map(source: Source, settings: FieldMapSettings, crs: str | None) -> FieldMap:
    """`crs` serves only a source that has none of its own."""
    polar = (*headings.AZIMUTH, *headings.AZIMUTH_DEG, *headings.AZIMUTH_GON, *headings.DISTANCE_M)
    names = (*headings.PLOT, *headings.TREE, *headings.ANY_ID, *headings.POSITION, *headings.DBH_CM, *polar)
    table = require_rows(read_table(source, "stems", (*names, *SPECIES_HEADINGS)))
    plot_column, id_column = table.find(headings.PLOT), table.find((*headings.TREE, *headings.ANY_ID))
    count = len(table.rows)
    ids = [""] * count if id_column is None else table.ids(id_column)
    plot_ids = [""] * count if plot_column is None else table.ids(plot_column)
    dbhs = _lengths(table, headings.DBH_CM, _MAX_DBH_CM)
    warnings = [] if dbhs else [str(table.missing("dbh_cm"))]

    for (plot_id, field_id), times in Counter(zip(plot_ids, ids)).items():
        if field_id and times > 1:
            message = tr("{table} has the tree “{tree}” more than once. Each row counts as a stem.")
            warnings.append(message.format(table=table.name, tree=f"{plot_id} {field_id}".strip()))
            break

    found = located(table, crs)
    points: Sequence[Point | None] = [None] * count if found is None else points_of(table, found[0])
    polars: Sequence[tuple[float, float] | None] = [None] * count
    if found is None or _are_centres(points, plot_ids) and table.find(headings.DISTANCE_M) is not None:
        points, polars = [None] * count, _polar(table, settings)
        plot_ids = plot_ids if plot_column is None else table.filled(plot_column)
    own = crew_columns(table, (*headings.POSITION, *headings.DBH_CM, *polar), (plot_column, id_column))
    attributes = [{column.name: values[index] for column, values in own.items()} for index in range(count)]
    columns = zip(ids, plot_ids, dbhs or [None] * count, points, polars, species_of(table), attributes)
    stems = [
        FieldStem(field_id, plot_id or None, dbh_cm or None, point, polar, species, noted)
        for field_id, plot_id, dbh_cm, point, polar, species, noted in columns
    ]
    return FieldMap(table.name, stems, found[1] if found else crs, warnings, tuple(own))


def points_of(table: Table, geometries: Sequence[BaseGeometry | None]) -> list[Point]:
    points = []
    for row, geometry in zip(table.rows, geometries):
        parts = getattr(geometry, "geoms", [geometry])
        if len(parts) != 1 or not isinstance(parts[0], Point) or not on_earth(parts[0]):
            message = tr("{table}, row {row} is not one point. Give each stem a point, or remove the row.")
            raise InputError(message.format(table=table.name, row=row.number))
        points.append(parts[0])
    return points


def _are_centres(points: Sequence[Point | None], plot_ids: Sequence[str]) -> bool:
    """Tree lists often repeat the plot's coordinates on each row, beside the azimuth and the distance."""
    places = {(plot_id, point.x, point.y) for plot_id, point in zip(plot_ids, points) if point is not None}
    return len(places) == len(set(plot_ids)) < len(points)


def _polar(table: Table, settings: FieldMapSettings) -> list[tuple[float, float]]:
    units = {"gon": headings.AZIMUTH_GON, "degrees": headings.AZIMUTH_DEG}
    named = {unit: column for unit, names in units.items() if (column := table.find(names)) is not None}
    unit = next(iter(named), "auto") if settings.azimuth_unit == "auto" else settings.azimuth_unit
    column = named.get(unit, table.find(headings.AZIMUTH))
    if column is None:
        raise table.missing(
            {"gon": "azimuth_gon", "degrees": "azimuth_deg"}.get(unit, "x, y / azimuth_gon, distance_m")
        )
    circle, sign = (360, "°") if unit == "degrees" else (400, "gon")
    azimuths = required_numbers(table, column, 0, circle, sign)
    if unit == "auto" and max(azimuths) <= 360:
        message = tr(
            "{table} does not say if its azimuths are in gon or degrees. "
            "Call the column azimuth_gon or azimuth_deg, or set the azimuth unit."
        )
        raise InputError(message.format(table=table.name))
    distances = _lengths(table, headings.DISTANCE_M, _MAX_DISTANCE_M, required=True)
    return [
        (azimuth * 360 / circle + settings.north_offset_deg, distance or 0.0)
        for azimuth, distance in zip(azimuths, distances)
    ]


def _lengths(table: Table, factors: Mapping[str, float], most: float, required: bool = False) -> Sequence[float | None]:
    """A column's values in its usual unit, whichever unit the heading names. Empty if there is no such column."""
    for name, factor in factors.items():
        column = table.find([name])
        if column is not None and heading_key(table.headings[column]) == heading_key(name):
            unit = name.rpartition("_")[2] if "_" in name else ""
            values = (required_numbers if required else numbers)(table, column, 0, most / factor, unit)
            return [None if value is None else round(value * factor, 6) for value in values]
    if required:
        raise table.missing(next(iter(factors)))
    return []
