"""Tables from files and from layers in memory."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Union

from ...model.errors import InputError
from ...model.layers.definition import Layer
from ...model.translation import tr
from ..geopackage import file_and_layer, layer_names, read_layer
from .header import header_fit, table_of
from .shapefile import recoded
from .table import Table, heading_key
from .text import read_text

Source = Union[str, "os.PathLike[str]", Layer]

_SPREADSHEETS = (".xlsx", ".xlsm", ".ods", ".xls")
_LAYER_FILES = (
    ".gpkg",
    ".shp",
    ".dbf",
    ".geojson",
    ".json",
    ".kml",
    ".gpx",
    ".gml",
    ".fgb",
    ".sqlite",
    ".gdb",
    ".zip",
    ".tab",
)
# Every cell as it was stored: GDAL would otherwise take a title for the header, and guess each column's type.
_PLAIN_CELLS = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def read_table(source: Source, layer: str | None = None, headings: Iterable[str] = ()) -> Table:
    """A CSV, a spreadsheet, a vector file (also as `file.gpkg|layername=name`), or a layer in memory.

    `headings` are the names that the caller will look for. They tell the header from a title, and the right sheet
    from the others. `layer` is the layer or sheet to take if the source names none and the file has it.
    """
    if isinstance(source, Layer):
        return Table.from_rows(source.rows, source.crs, source.spec.label or source.spec.name)
    path, named = file_and_layer(source)
    known = frozenset(map(heading_key, headings))
    if path.suffix.lower() not in _SPREADSHEETS + _LAYER_FILES:
        return read_text(path, known)
    names = layer_names(path)
    if path.suffix.lower() == ".shp" and not any(path.with_suffix(ending).exists() for ending in (".dbf", ".DBF")):
        raise InputError(tr("{path} lacks its .dbf file. Copy all parts of the shapefile together.").format(path=path))
    chosen = [named] if named else [name for name in names if name.lower() == layer] or names
    tables = {name: _read_layer(path, name, known, len(names) > 1) for name in chosen}
    fits = {name: header_fit(table.headings, known)[0] for name, table in tables.items() if table.rows}
    best = [name for name, fit in fits.items() if fit == max(fits.values())]
    if len(best) > 1:
        message = tr("{path} has several layers or sheets that could be meant: {names}. Name one, as in {example}")
        raise InputError(message.format(path=path, names=", ".join(best), example=f'"{path}|layername={best[0]}"'))
    return tables[best[0]] if best else Table(str(path), (), ())


def require_rows(table: Table) -> Table:
    if not table.rows:
        raise InputError(
            tr("{table} has no rows of values. Check that it is the right table.").format(table=table.name)
        )
    return table


def _read_layer(path: Path, name: str, known: frozenset[str], one_of_many: bool) -> Table:
    layer = read_layer(path, name, _PLAIN_CELLS)
    is_shapefile = path.suffix.lower() in (".shp", ".dbf")
    rows, doubtful = recoded(path, layer.rows) if is_shapefile else (layer.rows, frozenset[str]())
    table = Table.from_rows(rows, layer.crs, f"{path} ({name})" if one_of_many else str(path))
    if path.suffix.lower() in _SPREADSHEETS:
        return table_of(table.name, table.rows, known, ".")
    return replace(table, doubtful=doubtful)
