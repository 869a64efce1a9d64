"""Some plots' rows of a layer, read and replaced in place.

Through SQLite and not GDAL, as pyogrio cannot change a row. The cost follows the plot and not the file, and features
keep their ids and any columns that the user has added.
"""

from __future__ import annotations

import sqlite3
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from ...model.layers.definition import Layer, LayerSpec
from .blobs import to_blob
from .database import has_table, quoted

Row = dict[str, Any]
FID, GEOMETRY = "rowid", "geometry"
_TYPES = {int: "INTEGER", float: "REAL", str: "TEXT", bool: "BOOLEAN"}
_NOW = "strftime('%Y-%m-%dT%H:%M:%fZ', 'now')"


def read_rows(database: sqlite3.Connection, name: str, plot_ids: Collection[str] | None = None) -> list[Row]:
    """Columns by their names in lower case, with the feature's id as FID and its stored bytes as GEOMETRY."""
    shape = _geometry_column(database, name)[0]
    columns = [column for column in _columns(database, name) if column != shape]
    wanted = ", ".join(map(quoted, [*columns, *filter(None, [shape])]))
    query = f"SELECT rowid, {wanted} FROM {quoted(name)}"  # nosec B608
    if plot_ids is None:
        found = database.execute(query).fetchall()
    else:
        found = [row for plot_id in plot_ids for row in database.execute(f"{query} WHERE plot_id = ?", (plot_id,))]
    return [dict(zip([FID, *columns, GEOMETRY], row)) for row in found]


def set_values(database: sqlite3.Connection, name: str, fid: int, values: Mapping[str, Any]) -> None:
    settings = ", ".join(f"{quoted(column)} = ?" for column in values)
    database.execute(f"UPDATE {quoted(name)} SET {settings} WHERE rowid = ?", (*values.values(), fid))  # nosec B608


def delete_rows(database: sqlite3.Connection, name: str, fids: Collection[int]) -> None:
    database.executemany(f"DELETE FROM {quoted(name)} WHERE rowid = ?", [(fid,) for fid in fids])  # nosec B608


def replace_rows(database: sqlite3.Connection, layer: Layer, plot_ids: Collection[str] | None) -> list[Row]:
    """Make `layer` the rows of these plots, or all rows. Returns those that are gone.

    A row that is there already keeps its values in the columns that its successor does not name.
    """
    spec = layer.spec
    for column in spec.columns:
        if column.name not in _columns(database, spec.name):
            database.execute(f"ALTER TABLE {quoted(spec.name)} ADD COLUMN {quoted(column.name)} {_TYPES[column.kind]}")
    columns, (shape, srs_id) = set(_columns(database, spec.name)), _geometry_column(database, spec.name)
    earlier: dict[tuple, list[Row]] = defaultdict(list)
    for row in read_rows(database, spec.name, plot_ids):
        earlier[_key(spec, row)].append(row)
    for row in layer.rows:
        values = {name: _plain(value) for name, value in row.items() if name in columns and name != GEOMETRY}
        if shape:
            values[shape] = to_blob(row.get(GEOMETRY), spec.geometry, srs_id)
        namesakes = earlier[_key(spec, row)]
        if namesakes:
            set_values(database, spec.name, namesakes.pop(0)[FID], values)
        else:
            names, places = ", ".join(map(quoted, values)), ", ".join("?" * len(values))
            insert = f"INSERT INTO {quoted(spec.name)} ({names}) VALUES ({places})"  # nosec B608
            database.execute(insert, tuple(values.values()))
    gone = [row for rows in earlier.values() for row in rows]
    delete_rows(database, spec.name, [row[FID] for row in gone])
    _note_change(database, spec.name, [row[GEOMETRY].bounds for row in layer.rows if row.get(GEOMETRY)])
    return gone


def create_table(database: sqlite3.Connection, spec: LayerSpec, description: str, like: str) -> None:
    """An empty layer in the CRS of the layer `like`. `replace_rows` adds its columns."""
    kind, _, z = (spec.geometry or "").upper().partition(" ")
    srs_id = _geometry_column(database, like)[1] if kind else 0
    shape = f", geom {kind}" if kind else ""
    database.execute(f"CREATE TABLE {quoted(spec.name)} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL{shape})")
    database.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id) VALUES (?, ?, ?, ?, ?)",
        (spec.name, "features" if kind else "attributes", spec.name, description, srs_id),
    )
    if kind:
        entry = (spec.name, kind, srs_id, bool(z))
        database.execute("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, ?, 0)", entry)


def _key(spec: LayerSpec, row: Row) -> tuple:
    """What makes two rows the same one: the tree, or else all the names in them."""
    names = [column.name for column in spec.columns if column.kind is str]
    if any(column.name == "tree_id" for column in spec.columns):
        names = ["plot_id", "tree_id"]
    return tuple(row.get(name) for name in names)


def _plain(value: Any) -> Any:
    """SQLite would store a numpy number as bytes."""
    return value.item() if hasattr(value, "item") else value


def _columns(database: sqlite3.Connection, name: str) -> list[str]:
    """Without the primary key."""
    return [row[1].lower() for row in database.execute(f"PRAGMA table_info({quoted(name)})") if not row[5]]


def _geometry_column(database: sqlite3.Connection, name: str) -> tuple[str | None, int]:
    query = "SELECT lower(column_name), srs_id FROM gpkg_geometry_columns WHERE lower(table_name) = ?"
    return database.execute(query, (name,)).fetchone() or (None, 0)


def _note_change(database: sqlite3.Connection, name: str, bounds: Sequence[Sequence[float]]) -> None:
    """The date, the extent and the count, which GDAL believes without looking."""
    database.execute(f"UPDATE gpkg_contents SET last_change = {_NOW} WHERE table_name = ?", (name,))  # nosec B608
    for column, end, edges in zip(("min_x", "min_y", "max_x", "max_y"), (min, min, max, max), zip(*bounds)):
        widen = f"UPDATE gpkg_contents SET {column} = {end.__name__}(coalesce({column}, :edge), :edge)"  # nosec B608
        database.execute(f"{widen} WHERE table_name = :name", {"edge": end(edges), "name": name})
    if has_table(database, "gpkg_ogr_contents"):
        count = database.execute(f"SELECT count(*) FROM {quoted(name)}").fetchone()[0]  # nosec B608
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", (count, name))
