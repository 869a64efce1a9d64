"""Default styles in the table `layer_styles`, where QGIS looks for them."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable

from ..styles import style_for
from .database import has_table

_STYLE_NAME = "RegenScan"

_CREATE = """
CREATE TABLE IF NOT EXISTS layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
    f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30),
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now'))
)"""
_REGISTER = """
INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier, srs_id)
VALUES ('layer_styles', 'attributes', 'layer_styles', 0)"""
_INSERT = """
INSERT INTO layer_styles (
    f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, styleSLD, useAsDefault,
    description, owner
) VALUES (
    '', '', :layer, coalesce((SELECT column_name FROM gpkg_geometry_columns WHERE table_name = :layer), ''),
    :style, :qml, '', NOT EXISTS (SELECT 1 FROM layer_styles WHERE f_table_name = :layer AND useAsDefault), '', ''
)"""


def store_styles(database: sqlite3.Connection, written: Iterable[str], dropped: Iterable[str]) -> None:
    """Renew our styles. The user's stay, and one that they made a layer's default remains the default."""
    database.execute(_CREATE)
    database.execute(_REGISTER)
    styles = {**dict.fromkeys(dropped), **{name: style_for(name) for name in written}}
    for name, qml in styles.items():
        database.execute("DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = ?", (name, _STYLE_NAME))
        if qml:
            database.execute(_INSERT, {"layer": name, "style": _STYLE_NAME, "qml": qml})


def styled_at(database: sqlite3.Connection, name: str) -> str:
    """When the layer got our style or, if it has none, when the last one did. Empty if none has."""
    query = "SELECT update_time FROM layer_styles WHERE styleName = ? ORDER BY f_table_name = ? DESC, update_time DESC"
    found = database.execute(query, (_STYLE_NAME, name)).fetchone() if has_table(database, "layer_styles") else None
    return (found and found[0]) or ""
