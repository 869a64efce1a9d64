"""Layers into a GeoPackage that may hold other work."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any

from ...model.errors import OutputError
from ...model.layers.definition import PLOT_ID, Layer, LayerSpec
from ...model.layers.regeneration import QUADRANTS
from ...model.layers.runs import RUNS
from ...model.translation import tr
from ...model.version import FORMAT_VERSION
from ..geopackage import add_layer, file_and_layer
from .database import connected, descriptions, has_table, quoted, table_rows, transaction, updating
from .edited import copy_if_edited, record_digests
from .files import FilePath, check_ending, check_writable, overwrites_input, same_file
from .stored_styles import store_styles
from .stores import Store, replace_stores

# A layer's description says who made it. A run replaces only results of runs, and any other tool only our other
# layers, so neither the user's own `stems` nor the `plots` that a run was given can be lost.
RESULT, _OTHER = "RegenScan result", "RegenScan layer"


def check_geopackage(path: FilePath, names: Collection[str], inputs: Iterable[FilePath | None] = ()) -> None:
    """Raise OutputError unless layers with these names can be written. A run's names include `runs`.

    An input may be another layer of the same file. Name that as QGIS does: `file.gpkg|layername=centres`.
    """
    path = Path(path)
    sources = [file_and_layer(source) for source in inputs if source]
    shared = [layer for file, layer in sources if same_file(file, path)]
    if shared and path.suffix.lower() != ".gpkg":
        raise overwrites_input(path)
    check_ending(path, (".gpkg",))
    check_writable([path])
    present = descriptions(path)
    replaced = {name.lower() for name in names} & set(present)
    lost = replaced | _outdate(path, present, names)[1]
    if lost and any(layer is None or layer.lower() in lost for layer in shared):
        raise overwrites_input(path)
    for name in sorted(replaced):
        if present[name] != _mark(names):
            message = tr("{path} has a layer “{name}” from other work, which would be lost. Choose another file.")
            raise OutputError(message.format(path=path, name=name))


def write_geopackage(
    path: FilePath,
    layers: Mapping[str, Layer] | Iterable[Layer],
    inputs: Iterable[FilePath | None] = (),
    stores: Iterable[Store] = (),
) -> list[str]:
    """Add or replace `layers` with their styles: all of them or, on any failure, none.

    If the user has edited what is replaced, a copy of the file is kept, and the warning returned says where.
    """
    listed = list(layers.values() if isinstance(layers, Mapping) else layers)
    return write_in_parts(path, [layer.spec.name for layer in listed], listed, inputs, stores)


def write_in_parts(
    path: FilePath,
    names: Collection[str],
    parts: Iterable[Layer],
    inputs: Iterable[FilePath | None] = (),
    stores: Iterable[Store] = (),
) -> list[str]:
    """As `write_geopackage`, for more rows than memory holds: parts with the same name make one layer."""
    path = Path(path)
    check_geopackage(path, names, inputs)
    present = descriptions(path)
    kept_runs, stale = _outdate(path, present, names)
    lost = (stale | set(names) & set(present)) - {RUNS.name}
    with updating(path) as draft:
        counts: Counter[str] = Counter()
        for part in parts:
            add_layer(draft, part, append=part.spec.name in counts)
            counts[part.spec.name] += len(part.rows)
        if kept_runs:
            add_layer(draft, Layer(RUNS, kept_runs), append=True)
            counts[RUNS.name] += len(kept_runs)
        for name in stale:
            _drop(draft, name)
        if QUADRANTS.name in names and RUNS.name in names:
            with transaction(draft, writing=True) as database:
                replace_stores(database, stores)
        _finish(draft, counts, stale, {name for name, text in present.items() if text} - stale)
        copy = copy_if_edited(path, sorted(lost)) if lost else None
    note = tr("{path} held edits, and is now made anew. The edited version is kept as {copy}.")
    return [note.format(path=path, copy=copy)] if copy else []


def our_layers(path: Path) -> set[str]:
    """The layers in a file that RegenScan has written, and may therefore replace."""
    return {name for name, text in descriptions(path).items() if text in (RESULT, _OTHER)}


def _mark(names: Collection[str]) -> str:
    return RESULT if RUNS.name in names else _OTHER


def _earlier_runs(path: Path) -> list[dict[str, Any]]:
    runs = table_rows(path, RUNS.name)
    if any((run.get("format_version") or 0) > FORMAT_VERSION for run in runs):
        raise OutputError(tr("{path} was made by a newer RegenScan. Update the program.").format(path=path))
    return runs


def _outdate(path: Path, present: Mapping[str, str], names: Collection[str]) -> tuple[list[dict[str, Any]], set[str]]:
    """The earlier runs that still stand, and the layers left over from those that do not.

    A run falls when its first layer is replaced. So a new cover map takes away the last one's juvenile stems,
    but a cover map and a separate count of juvenile stems can share a file.
    """
    kept: list[dict[str, Any]] = []
    stale: set[str] = set()
    for run in _earlier_runs(path) if RUNS.name in names and present.get(RUNS.name) == RESULT else ():
        try:
            layers = [str(name) for name in json.loads(run["layers"])]
        except (KeyError, TypeError, ValueError):  # edited by hand
            continue
        left = [name for name in layers if name not in names]
        if layers and layers[0] not in names:
            kept.append({**run, "layers": json.dumps(left)})
        else:
            stale.update(name for name in left if present.get(name) == RESULT)
    return kept, stale


def _drop(draft: Path, name: str) -> None:
    """pyogrio cannot delete a layer. Overwriting it with a bare table clears its index and triggers."""
    add_layer(draft, Layer(LayerSpec(name, None, "", "", (PLOT_ID,))))
    with connected(draft) as database:
        database.execute(f"DROP TABLE {quoted(name)}")
        database.execute("DELETE FROM gpkg_contents WHERE table_name = ?", (name,))
        if has_table(database, "gpkg_ogr_contents"):
            database.execute("DELETE FROM gpkg_ogr_contents WHERE table_name = ?", (name,))


def _finish(draft: Path, counts: Mapping[str, int], dropped: set[str], kept: set[str]) -> None:
    """Mark and style the layers, and see that all is there: GDAL does not report a failure while closing a file."""
    with connected(draft) as database:
        database.execute("BEGIN")
        listed = {name for (name,) in database.execute("SELECT lower(table_name) FROM gpkg_contents")}
        whole = kept <= listed and database.execute("PRAGMA quick_check").fetchone() == ("ok",)
        for name, count in counts.items():
            stored = database.execute(f"SELECT count(*) FROM {quoted(name)}").fetchone()  # nosec B608
            whole = whole and stored == (count,)
            database.execute("UPDATE gpkg_contents SET description = ? WHERE table_name = ?", (_mark(counts), name))
        if not whole:
            raise OSError(tr("the file came out incomplete"))
        store_styles(database, counts, dropped)
        record_digests(database, counts)
        database.execute("COMMIT")
