"""The tables in which a map keeps what it needs for an update. GDAL and QGIS do not list them as layers."""

from __future__ import annotations

import base64
import json
import sqlite3
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from .database import has_table

# SQLite rewrites a row whole, so the points, which never change, have a table of their own.
_CREATE = (
    "CREATE TABLE regenscan_store (id INTEGER PRIMARY KEY, plot_ids TEXT, format_version INT, shown TEXT, state TEXT)",
    "CREATE TABLE regenscan_points (id INTEGER PRIMARY KEY, record BLOB, points BLOB)",
)


@dataclass(frozen=True)
class Store:
    """One for each cloud: that of a run with all its plots, or that of one plot of an inventory."""

    plot_ids: tuple[str, ...]
    format_version: int
    shown: str  # JSON: the rows that a user may edit, as they were last written
    state: str  # JSON: the corrections so far
    record: bytes
    points: bytes

    def as_text(self) -> dict[str, Any]:
        """For JSON."""
        blobs = {name: base64.b64encode(getattr(self, name)).decode("ascii") for name in ("record", "points")}
        return {**vars(self), **blobs}

    @classmethod
    def from_text(cls, text: Mapping[str, Any]) -> Store:
        record, points = (base64.b64decode(text[name]) for name in ("record", "points"))
        return cls(tuple(text["plot_ids"]), text["format_version"], text["shown"], text["state"], record, points)


def replace_stores(database: sqlite3.Connection, stores: Iterable[Store]) -> None:
    database.execute("DROP TABLE IF EXISTS regenscan_store")
    database.execute("DROP TABLE IF EXISTS regenscan_points")
    for number, store in enumerate(stores, 1):
        for statement in _CREATE if number == 1 else ():
            database.execute(statement)
        row = (json.dumps(store.plot_ids), store.format_version, store.shown, store.state)
        database.execute("INSERT INTO regenscan_store VALUES (?, ?, ?, ?, ?)", (number, *row))
        database.execute("INSERT INTO regenscan_points VALUES (?, ?, ?)", (number, store.record, store.points))


def stored_plots(database: sqlite3.Connection) -> dict[str, int]:
    """The number of each plot's store."""
    whole = has_table(database, "regenscan_store") and has_table(database, "regenscan_points")
    rows = database.execute("SELECT id, plot_ids FROM regenscan_store") if whole else ()
    return {plot_id: number for number, plot_ids in rows for plot_id in json.loads(plot_ids)}


def read_texts(database: sqlite3.Connection, number: int) -> tuple[str, str]:
    """`shown` and `state`, without the points."""
    shown, state = database.execute("SELECT shown, state FROM regenscan_store WHERE id = ?", (number,)).fetchone()
    return shown, state


def read_store(database: sqlite3.Connection, number: int) -> Store:
    query = "SELECT * FROM regenscan_store JOIN regenscan_points USING (id) WHERE id = ?"
    _, plot_ids, *rest = database.execute(query, (number,)).fetchone()
    return Store(tuple(json.loads(plot_ids)), *rest)


def write_texts(database: sqlite3.Connection, number: int, shown: str, state: str) -> None:
    database.execute("UPDATE regenscan_store SET shown = ?, state = ? WHERE id = ?", (shown, state, number))
