"""From a map's store to a draft, and back."""

from __future__ import annotations

import base64
import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from ...io.geopackage import layer_names
from ...io.stage_clouds.packed import pack_columns, unpack_columns, unpack_stage
from ...io.stage_clouds.record import stem_of
from ...io.write import FilePath
from ...io.write.database import transaction
from ...io.write.stores import read_store, stored_plots
from ...model.errors import InputError, RegenScanError
from ...model.layers.regeneration import OTHERS, PLOTS, QUADRANTS, STEMS
from ...model.layers.runs import RUNS
from ...model.stage_cloud import StageCloud
from ...model.translation import tr
from ...model.version import FORMAT_VERSION
from .draft import Draft


def reviewable_plots(path: FilePath) -> list[str]:
    """The ids of a map's plots; none if the file is no map that can be corrected."""
    try:
        with opened_map(Path(path)) as (_, plots):
            return list(plots)
    except RegenScanError:
        return []


def stored_map(path: FilePath, plot_id: str) -> Draft:
    """A plot's things as of the last update, on the few points that the map keeps."""
    with opened_map(Path(path)) as (database, plots):
        return read_draft(database, store_number(plots, plot_id, Path(path)), Path(path))


@contextmanager
def opened_map(path: Path, writing: bool = False) -> Iterator[tuple[sqlite3.Connection, dict[str, int]]]:
    """The map in one transaction, and the number of each plot's store."""
    names = {name.lower() for name in layer_names(path)}
    if path.suffix.lower() != ".gpkg" or not {RUNS.name, QUADRANTS.name} <= names:
        raise InputError(tr("{path} is no regeneration map. Choose a GeoPackage from a mapping run.").format(path=path))
    with transaction(path, writing) as database:
        with _undamaged(path):
            plots = stored_plots(database)
        if not plots:
            message = tr(
                "{path} does not hold the points of its trees: it is from an older RegenScan, or a copy of the layers "
                "alone. Map the plot again or, if you have its segmented cloud, run “Re-run from edited stems”."
            )
            raise InputError(message.format(path=path))
        for spec in (PLOTS, STEMS, OTHERS):
            if spec.name not in names:
                message = tr("{path} has lost its layer “{name}”. Map the plot again.")
                raise InputError(message.format(path=path, name=spec.name))
        yield database, plots


def store_number(plots: dict[str, int], plot_id: str, path: Path) -> int:
    if plot_id not in plots:
        message = tr("{path} has no map of the plot “{plot_id}”. Its plots are: {plots}.")
        raise InputError(message.format(path=path, plot_id=plot_id, plots=", ".join([*plots][:20])))
    return plots[plot_id]


def read_draft(database: sqlite3.Connection, number: int, path: Path) -> Draft:
    """With the corrections of earlier updates, but not yet with the edits in the tables."""
    with _undamaged(path):
        store = read_store(database, number)
        if store.format_version > FORMAT_VERSION:
            raise InputError(tr("{path} was made by a newer RegenScan. Update the program.").format(path=path))
        return restored(unpack_stage(store.record, store.points, store.format_version), json.loads(store.state))


def has_checked_forms(shown: str, state: str) -> bool:
    """Whether a store has a form that the user set or confirmed, told without its points."""
    things = [*json.loads(state).get("stems", ()), *(row for rows in json.loads(shown).values() for row in rows)]
    return any("form" in (thing["edited"] or ()) for thing in things)


def restored(first: StageCloud, state: dict[str, Any]) -> Draft:
    draft, gone = Draft.of(first), dict(state.get("gone", ()))
    stems = {**draft.stems, **{record["tree_id"]: stem_of(record) for record in state.get("stems", ())}}
    labels = draft.labels
    if "labels" in state:
        labels = labels + unpack_columns(base64.b64decode(state["labels"]), 1)[0]
    return replace(
        draft,
        stems={tree_id: stem for tree_id, stem in stems.items() if tree_id not in gone},
        labels=labels,
        gone=gone,
        scan_dbh=dict(state["scan_dbh"]),
        confirmed=frozenset(state.get("confirmed", ())),
    )


def state_of(draft: Draft) -> dict[str, Any]:
    """How a draft differs from its run's result."""
    first = draft.uncorrected
    return {
        "stems": [asdict(stem) for tree_id, stem in sorted(draft.stems.items()) if stem != first.stems.get(tree_id)],
        "labels": base64.b64encode(pack_columns((draft.labels - first.labels)[None])).decode("ascii"),
        "gone": sorted(draft.gone.items()),
        "scan_dbh": sorted(draft.scan_dbh.items()),
        "confirmed": sorted(draft.confirmed),
    }


@contextmanager
def _undamaged(path: Path) -> Iterator[None]:
    try:
        yield
    except (ValueError, LookupError, TypeError, zlib.error) as error:
        message = tr("The points that {path} keeps of its trees are damaged. Map the plot again.")
        raise InputError(message.format(path=path)) from error
