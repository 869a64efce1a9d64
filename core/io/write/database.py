"""A GeoPackage as the SQLite database that it is.

An existing one is never replaced as a file, nor opened as one. QGIS may have it open, with part of its content in
a `-wal` file: a new file under that journal would be corrupt, and closing any plain handle drops the process's locks.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from ...model.errors import OutputError
from ...model.translation import tr
from .blobs import add_index_functions
from .files import cannot_write, scratch_beside, swap_in

_LOCK_WAIT_S = 2.0  # long enough for QGIS to finish drawing; short enough for Cancel
_BUSY = (5, 6)  # SQLITE_BUSY and SQLITE_LOCKED


@contextmanager
def connected(path: Path) -> Iterator[sqlite3.Connection]:
    with closing(sqlite3.connect(path.absolute(), timeout=_LOCK_WAIT_S, isolation_level=None)) as database:
        yield database


def holds_data(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0


def descriptions(path: Path) -> dict[str, str]:
    """Each layer's description by its name in lower case, once it is clear that the file can be written."""
    if not holds_data(path):
        return {}
    with explained(path), connected(path) as database:
        database.execute("BEGIN IMMEDIATE")
        tables = dict.fromkeys((name for (name,) in database.execute("SELECT lower(name) FROM sqlite_master")), "")
        if "gpkg_contents" not in tables:
            raise _not_a_geopackage(path)
        tables.update(database.execute("SELECT lower(table_name), coalesce(description, '') FROM gpkg_contents"))
        return tables


def table_rows(path: Path, name: str) -> list[dict[str, Any]]:
    """Not through GDAL: pyogrio has its own copy of SQLite, which does not see this process's locks."""
    with explained(path), connected(path) as database:
        database.row_factory = sqlite3.Row
        return [dict(row) for row in database.execute(f"SELECT * FROM {quoted(name)}")]  # nosec B608


@contextmanager
def updating(path: Path) -> Iterator[Path]:
    """Yield a copy to change, or a free path if the file is new. It becomes the file's content in one transaction."""
    with explained(path), scratch_beside(path) as draft:
        if not holds_data(path):
            yield draft
            if holds_data(path):
                raise _in_use(path)
            for ending in ("-wal", "-shm", "-journal"):  # those of a deleted file would be applied to the new one
                Path(f"{path}{ending}").unlink(missing_ok=True)
            swap_in(draft, path)
            return
        with connected(path) as target:
            version = target.execute("PRAGMA data_version").fetchone()
            _copy(path, draft)
            yield draft
            if target.execute("PRAGMA data_version").fetchone() != version:
                raise _in_use(path)
            with connected(draft) as copy:
                copy.backup(target, progress=_stop_if_busy)


@contextmanager
def transaction(path: Path, writing: bool = False) -> Iterator[sqlite3.Connection]:
    """One consistent view of an existing file. With `writing`, all changes take effect at the end, or none does."""
    with explained(path), connected(path) as database:
        add_index_functions(database)
        database.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
        yield database
        database.execute("COMMIT")


def copy_database(path: Path, copy: Path) -> None:
    with explained(path), scratch_beside(copy) as draft:
        _copy(path, draft)
        swap_in(draft, copy)


def _copy(path: Path, draft: Path) -> None:
    with connected(path) as source, connected(draft) as copy:
        source.backup(copy, progress=_stop_if_busy)
        copy.execute("PRAGMA journal_mode = DELETE")


def has_table(database: sqlite3.Connection, name: str) -> bool:
    return bool(database.execute("SELECT 1 FROM sqlite_master WHERE lower(name) = ?", (name.lower(),)).fetchone())


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _stop_if_busy(status: int, remaining: int, total: int) -> None:
    """Python would otherwise retry a locked database for ever."""
    if status in _BUSY:
        raise sqlite3.OperationalError("database is locked")


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        if "locked" in str(error):
            raise _in_use(path) from error
        if "not a database" in str(error) or "malformed" in str(error):
            raise _not_a_geopackage(path) from error
        raise cannot_write(path, str(error)) from error


def _in_use(path: Path) -> OutputError:
    message = tr("{path} is locked by another program. Save your edits and close it there, or choose another file.")
    return OutputError(message.format(path=path))


def _not_a_geopackage(path: Path) -> OutputError:
    message = tr("{path} exists but is not a sound GeoPackage. Delete it or choose another file.")
    return OutputError(message.format(path=path))
