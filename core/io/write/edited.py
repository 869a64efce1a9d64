"""Noticing that a user has edited the layers that a run is about to replace, and keeping a copy."""

from __future__ import annotations

import hashlib
import itertools
import sqlite3
from collections.abc import Iterable
from pathlib import Path

from .database import connected, copy_database, explained, has_table, quoted
from .stored_styles import styled_at

_TABLE = "regenscan_digests"


def record_digests(database: sqlite3.Connection, names: Iterable[str]) -> None:
    """Note what the layers hold as they leave the program."""
    _record(database, [(name, _digest(database, name)) for name in names])


def mark_edited(database: sqlite3.Connection, name: str) -> None:
    _record(database, [(name, "edited")])


def copy_if_edited(path: Path, names: Iterable[str]) -> Path | None:
    """If one of these layers was changed since it was written, copy the whole file to a free name beside it."""
    with explained(path), connected(path) as database:
        if not any(_is_edited(database, name) for name in names):
            return None
    endings = (".edited" if number == 1 else f".edited-{number}" for number in itertools.count(1))
    copy = next(
        free for free in (path.with_name(path.stem + end + path.suffix) for end in endings) if not free.exists()
    )
    copy_database(path, copy)
    return copy


def _record(database: sqlite3.Connection, digests: list[tuple[str, str]]) -> None:
    database.execute("CREATE TABLE IF NOT EXISTS regenscan_digests (layer TEXT PRIMARY KEY, digest TEXT)")
    database.executemany("INSERT OR REPLACE INTO regenscan_digests VALUES (lower(?), ?)", digests)


def _is_edited(database: sqlite3.Connection, name: str) -> bool:
    if has_table(database, _TABLE):
        for (digest,) in database.execute("SELECT digest FROM regenscan_digests WHERE layer = lower(?)", (name,)):
            return digest != _digest(database, name)
    # Files of format 1 have no digests. But GDAL dates each change, and their styles were written after their rows.
    dates = database.execute("SELECT last_change FROM gpkg_contents WHERE lower(table_name) = lower(?)", (name,))
    return any(changed > styled_at(database, name) for (changed,) in dates.fetchall())


def _digest(database: sqlite3.Connection, name: str) -> str:
    rows = database.execute(f"SELECT * FROM {quoted(name)} ORDER BY rowid")  # nosec B608
    digest = hashlib.sha256(ascii([column[0] for column in rows.description]).encode())
    for row in rows:
        digest.update(ascii([value for value in row if not isinstance(value, bytes)]).encode())
        digest.update(b"".join(value for value in row if isinstance(value, bytes)))
    return digest.hexdigest()
