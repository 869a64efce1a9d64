"""Plots from a table or layer of centre points or outlines."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from shapely.geometry.base import BaseGeometry

from ...model.errors import InputError
from ...model.plot import Plot
from ...model.settings import PlotSettings, settings_of
from ...model.translation import tr
from ..tables import Source, Table, headings, numbers, positions, read_table, require_rows
from ..tables.table import heading_key, text_of
from .checks import about_plot, checked_plots
from .crs import in_degrees, in_metres
from .shapes import drawn_plot

_DRAWN = ("shape", "size_m", "rotation_deg")  # the columns that `plot_layers` writes
_UNEDITED_M = 0.005
_GON_DEG = 0.9
_MEASURE_OR_DATE = re.compile(r"-?\d*[.,]\d+|\d+([./-])\d\d?\1\d+([T ].*)?")


def read_plots(
    source: Source,
    crs: str | None = None,
    id_field: str | None = None,
    size_field: str | None = None,
    rotation_field: str | None = None,
) -> list[Plot]:
    """The plots in a file or layer. `crs` serves only a source that has none of its own."""
    return _plots(_table(source, id_field, size_field, rotation_field), crs, id_field, size_field, rotation_field)


def plots_from_rows(
    rows: Iterable[Mapping[str, Any]],
    crs: str | None,
    source_name: str,
    id_field: str | None = None,
    size_field: str | None = None,
    rotation_field: str | None = None,
) -> list[Plot]:
    """As `read_plots`, from mappings of column names to values, and of "geometry" to a shapely geometry."""
    return _plots(require_rows(Table.from_rows(rows, crs, source_name)), None, id_field, size_field, rotation_field)


def plot_values(source: Source, field: str, id_field: str | None = None) -> dict[str, str | None]:
    """One column as text, by the ids that `read_plots` gives."""
    table = _table(source, field, id_field)
    return {
        plot_id: text or None for plot_id, text in zip(_ids(table, id_field)[0], table.texts(table.require([field])))
    }


def located(table: Table, crs: str | None) -> tuple[list[BaseGeometry | None], str | None] | None:
    """Each row's geometry and their CRS: the table's own, else `crs`. Longitude and latitude default to WGS 84."""
    found = positions(table)
    if found is None:
        return None
    geometries, degrees = found
    crs = table.crs or crs
    return geometries, "EPSG:4326" if degrees and not in_degrees(crs) else crs


def _table(source: Source, *fields: str | None) -> Table:
    names = (*headings.PLOT, *headings.ANY_ID, *headings.POSITION, *_DRAWN, *filter(None, fields))
    return require_rows(read_table(source, "plots", names))


def _plots(
    table: Table, crs: str | None, id_field: str | None, size_field: str | None, rotation_field: str | None
) -> list[Plot]:
    found = located(table, crs)
    if found is None:
        raise table.missing("y" if table.find(headings.EAST) is not None else "x")
    geometries, crs = found
    sizes, rotations = _own(table, "size_m", size_field), _own(table, "rotation_deg", rotation_field)
    ids, notes = _ids(table, id_field)
    garbled = next((plot_id for plot_id in ids if not plot_id.isascii() and table.may_be_garbled(plot_id)), None)
    if garbled is not None:
        note = tr("{table} does not state its encoding. If a plot id such as “{plot}” looks wrong, save it as UTF-8.")
        notes.append(note.format(table=table.name, plot=garbled))
    plots = [
        Plot(
            plot_id,
            geometry,
            crs,
            size_m,
            rotation_deg,
            shape,
            notes=tuple(notes),
            attributes=tuple(zip(table.headings, map(text_of, row.cells))),
        )
        for plot_id, geometry, size_m, rotation_deg, shape, row in zip(
            ids, geometries, sizes, rotations, _shapes(table), table.rows
        )
    ]
    try:
        return [_as_drawn(plot) for plot in checked_plots(plots)]
    except InputError as error:
        raise InputError(f"{table.name}: {error}") from error


def _ids(table: Table, id_field: str | None) -> tuple[list[str], list[str]]:
    """From the column that is named or has a usual name. Else, with a note, from one that tells all rows apart."""
    if id_field:
        return table.filled(table.require([id_field])), []
    for name in (*headings.PLOT, *headings.ANY_ID):
        column = table.find([name])
        if column is not None and (name != "id" or any(table.texts(column))):  # new shapefiles have an empty “id”
            return table.filled(column), []
    taken = {heading_key(name) for name in (*headings.POSITION, *_DRAWN, "fid", "z", "area_m2")}
    for column, heading in enumerate(table.headings):
        texts = table.texts(column)
        measured = any(_MEASURE_OR_DATE.fullmatch(text) for text in texts)
        if heading_key(heading) not in taken and not measured and 1 < len(texts) == len(set(texts) - {""}):
            note = tr("{table} has no column “plot_id”, so the plots were named by its column “{name}”.")
            return texts, [note.format(table=table.name, name=heading)]
    note = tr("{table} has no column “plot_id”, so the plots were numbered from 1 in the order of its rows.")
    return [str(number) for number in range(1, len(table.rows) + 1)], [note.format(table=table.name)] * (
        len(table.rows) > 1
    )


def _own(table: Table, name: str, field: str | None) -> list[float | None]:
    """Each plot's own value for the setting `name`, from `field` or from a column of that name."""
    column = table.require([field]) if field else table.find([name])
    if column is None:
        return [None] * len(table.rows)
    entry = next(entry for entry in settings_of(PlotSettings) if entry.name == name)
    low, high = entry.bounds or (0, 0)
    if name == "rotation_deg" and heading_key(table.headings[column]).endswith("gon"):
        return [gon and gon * _GON_DEG for gon in numbers(table, column, low / _GON_DEG, high / _GON_DEG, "gon")]
    return numbers(table, column, low, high, entry.unit)


def _shapes(table: Table) -> list[str | None]:
    column = table.find(["shape"])
    if column is None:
        return [None] * len(table.rows)
    shapes = [text.lower() for text in table.texts(column)]
    if not {"square", "circle"} & set(shapes):  # a column that means something else
        return [None] * len(shapes)
    for row, shape in zip(table.rows, shapes):
        if shape not in ("square", "circle", "polygon", ""):
            raise table.fault(row, column, tr("Write square or circle."))
    return [shape if shape in ("square", "circle") else None for shape in shapes]


def _as_drawn(plot: Plot) -> Plot:
    """An outline from `plot_layers` is its centre point again, unless someone has reshaped it since."""
    if plot.geometry.geom_type == "Point" or not (plot.shape and plot.size_m and plot.rotation_deg is not None):
        return plot
    centre = plot.geometry.centroid
    drawn = drawn_plot(plot.plot_id, plot.shape, plot.size_m, plot.rotation_deg, PlotSettings())
    try:
        unedited = in_metres(plot.geometry, plot.crs, centre).hausdorff_distance(drawn.outline) < _UNEDITED_M
    except InputError as error:
        raise about_plot(plot.plot_id, error) from error
    return replace(plot, geometry=centre) if unedited else plot
