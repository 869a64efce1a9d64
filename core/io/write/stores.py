"""The table in which a map keeps what it needs for an update. GDAL and QGIS do not list it as a layer."""

from __future__ import annotations

import base64
import json
import sqlite3
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from .database import has_table

_TABLE = "regenscan_store"
# The large columns come last, so that SQLite need not pass them on its way to the others.
_CREATE = """
CREATE TABLE regenscan_store (
    id INTEGER PRIMARY KEY, plot_ids TEXT, format_version INTEGER, shown TEXT, state TEXT, record BLOB, points BLOB
)"""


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
    for number, store in enumerate(stores, 1):
        if number == 1:
            database.execute(_CREATE)
        row = (json.dumps(store.plot_ids), store.format_version, store.shown, store.state, store.record, store.points)
        database.execute("INSERT INTO regenscan_store VALUES (?, ?, ?, ?, ?, ?, ?)", (number, *row))


def stored_plots(database: sqlite3.Connection) -> dict[str, int]:
    """The number of each plot's store."""
    rows = database.execute("SELECT id, plot_ids FROM regenscan_store") if has_table(database, _TABLE) else ()
    return {plot_id: number for number, plot_ids in rows for plot_id in json.loads(plot_ids)}


def read_texts(database: sqlite3.Connection, number: int) -> tuple[str, str]:
    """`shown` and `state`, without the points."""
    shown, state = database.execute("SELECT shown, state FROM regenscan_store WHERE id = ?", (number,)).fetchone()
    return shown, state


def read_store(database: sqlite3.Connection, number: int) -> Store:
    _, plot_ids, *rest = database.execute("SELECT * FROM regenscan_store WHERE id = ?", (number,)).fetchone()
    return Store(tuple(json.loads(plot_ids)), *rest)


def write_texts(database: sqlite3.Connection, number: int, shown: str, state: str) -> None:
    database.execute("UPDATE regenscan_store SET shown = ?, state = ? WHERE id = ?", (shown, state, number))
