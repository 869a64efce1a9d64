"""A draft into its map, in place."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...io.write.database import has_table
from ...io.write.edited import mark_edited
from ...io.write.layers import RESULT
from ...io.write.rows import FID, GEOMETRY, Row, create_table, read_rows, replace_rows, set_values
from ...io.write.stored_styles import store_styles
from ...io.write.stores import read_texts, write_texts
from ...model.layers.corrections import CORRECTIONS
from ...model.layers.counts import OPTIONAL_SPECS
from ...model.layers.definition import Layer
from ...model.layers.juvenile import JUVENILE_STEMS
from ...model.layers.regeneration import OTHERS, STEMS
from ...model.layers.runs import RUNS
from ...model.layers.scanned import SCANNED
from ...model.translation import tr
from ..workflow import chain
from ..workflow.clock import Clock
from ..workflow.store import as_json, shown_text
from .corrections import corrections_layer
from .opening import state_of
from .table_edits import Applied

# What only the whole cloud can give, and no correction changes
_KEPT_LAYERS = (SCANNED.name,)
_KEPT_COLUMNS = ("juvenile_stems_ha",)


def save(
    database: sqlite3.Connection, number: int, applied: Applied, clock: Clock
) -> tuple[dict[str, Layer], list[str]]:
    """Rewrite the rows of one store's plots. Returns its layers, and the warnings of the update itself."""
    draft = applied.draft
    plot_ids = [plot.plot_id for plot in draft.first.plots]
    layers, cover_warnings = chain.cover_layers(draft.stage, clock, draft.scan_dbh, draft.dbh_law)
    layers = {name: _without_kept_columns(layer) for name, layer in layers.items() if name not in _KEPT_LAYERS}
    layers[CORRECTIONS.name] = corrections_layer(draft)
    state = json.loads(read_texts(database, number)[1])
    parked: dict[str, Row] = state.get("parked", {})

    listed = {(name, row["tree_id"]): row for name in (STEMS.name, OTHERS.name) for row in layers[name].rows}
    for (name, fid), (plot_id, tree_id) in applied.ids.items():
        plot_id = plot_id or listed.get((name, tree_id), {}).get("plot_id", plot_ids[0])
        set_values(database, name, fid, {"plot_id": plot_id, "tree_id": tree_id})
    runs = [run for run in read_rows(database, RUNS.name, plot_ids) if STEMS.name in _names(run)]
    for name, layer in {**{spec.name: Layer(spec) for spec in OPTIONAL_SPECS}, **layers}.items():
        if _has_place(database, layer, runs):
            rows = [{**parked.pop(f"{name} {row.get('tree_id')}", {}), **row} for row in layer.rows]
            for row in replace_rows(database, replace(layer, rows=rows), plot_ids):
                if name in (STEMS.name, OTHERS.name):
                    parked[f"{name} {row['tree_id']}"] = _own_columns(row, layer)
    for run in runs:
        # The warnings of a juvenile count cannot be told from those of the earlier cover.
        earlier = json.loads(run["warnings"]) if JUVENILE_STEMS.name in _names(run) else []
        warnings = json.dumps(list(dict.fromkeys([*earlier, *cover_warnings])), ensure_ascii=False)
        set_values(database, RUNS.name, run[FID], {"warnings": warnings, "layers": run["layers"]})
    state.update(state_of(draft), parked={key: row for key, row in parked.items() if row})
    write_texts(database, number, shown_text(layers), as_json(state))
    mark_edited(database, STEMS.name)
    return layers, [*applied.warnings, *_notes(applied, listed)]


def _without_kept_columns(layer: Layer) -> Layer:
    rows = [{name: value for name, value in row.items() if name not in _KEPT_COLUMNS} for row in layer.rows]
    return replace(layer, rows=rows)


def _names(run: Row) -> list[str]:
    try:
        return list(json.loads(run["layers"]))
    except (KeyError, TypeError, ValueError):  # edited by hand
        return []


def _has_place(database: sqlite3.Connection, layer: Layer, runs: Sequence[Row]) -> bool:
    """Make a layer that is new to the map. One that the user has removed stays so, and one of theirs is left alone."""
    name = layer.spec.name
    if not has_table(database, name):
        if not layer.rows or any(name in _names(run) for run in runs):
            return False
        create_table(database, layer.spec, RESULT, like=STEMS.name)
        store_styles(database, [name], [])
    query = "SELECT description FROM gpkg_contents WHERE lower(table_name) = ?"
    if not any(name in _names(run) for run in runs) and database.execute(query, (name,)).fetchone() != (RESULT,):
        return False
    for run in runs:
        run["layers"] = json.dumps(list(dict.fromkeys([*_names(run), name])))
    return True


def _own_columns(row: Row, layer: Layer) -> Row:
    """What a row that leaves its layer must have again when it returns, such as the user's notes."""
    computed = {FID, GEOMETRY, *(column.name for column in layer.spec.columns)}
    return {name: value for name, value in row.items() if name not in computed and isinstance(value, (str, int, float))}


def _notes(applied: Applied, listed: Mapping[tuple[str, int], Row]) -> list[str]:
    edited, shown = (
        {tree_id for _, tree_id in applied.ids.values()} & set(applied.draft.stems),
        {tree_id for _, tree_id in listed},
    )
    note = tr("These stand outside the plot, so they count only with what reaches over it and have no row: {ids}.")
    return [note.format(ids=", ".join(map(str, sorted(edited - shown))))] if edited - shown else []
