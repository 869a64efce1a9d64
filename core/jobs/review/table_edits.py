"""Finding what a user has changed in the layers `stems` and `others` since they were written."""

from __future__ import annotations

import json
import math
import sqlite3
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from shapely.geometry import Point

from ...io.write.blobs import from_blob, position
from ...io.write.rows import FID, GEOMETRY, Row, read_rows
from ...io.write.stores import read_texts
from ...model.errors import InputError
from ...model.layers.regeneration import OTHERS, PLOTS, STEMS
from ...model.stem import FIELD
from ...model.translation import tr
from ..workflow import mapped_as
from ..workflow.typed import checked
from . import places
from .draft import Draft

# A class comes last, as a measurement takes back one that was merely confirmed.
_COUNTED = {STEMS.name: ("form", "height_m", "dbh_cm", "species", "class"), OTHERS.name: ("form", "height_m")}


@dataclass
class TableEdits:
    """Those of one store."""

    pairs: list[tuple[str, Row, Row]] = field(default_factory=list)  # the layer, a row as written, and as it is now
    deleted: list[int] = field(default_factory=list)
    added: list[Row] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.pairs or self.deleted or self.added)


@dataclass(frozen=True)
class Applied:
    draft: Draft
    # The plot, where it is known, and the tree id of each edited row, by its layer and feature id
    ids: dict[tuple[str, int], tuple[str | None, int]]
    warnings: list[str]


def find_edits(
    database: sqlite3.Connection, plots: Mapping[str, int], numbers: Collection[int]
) -> dict[int, TableEdits]:
    """By the number of the store, for those of `numbers` that have any. No points are read."""
    edits: dict[int, TableEdits] = defaultdict(TableEdits)
    shown = {number: json.loads(read_texts(database, number)[0]) for number in numbers}
    for name in _COUNTED:
        rows: dict[tuple, list[Row]] = defaultdict(list)
        for row in read_rows(database, name):
            if row.get("plot_id") not in plots or plots[row["plot_id"]] in shown:
                row[GEOMETRY] = position(row[GEOMETRY]) if name == STEMS.name else None
                rows[row.get("plot_id"), row.get("tree_id")].append(row)
        missing = []
        for number, written in ((own, row) for own, layers in shown.items() for row in layers[name]):
            namesakes = rows[written["plot_id"], written["tree_id"]]
            if not namesakes:
                missing.append((number, written))
                continue
            # Of copies, the one that stands where the stem did is the stem.
            row = min(namesakes, key=partial(_apart, written))
            namesakes.remove(row)
            if _changed(written, row):
                edits[number].pairs.append((name, written, row))
        strangers = sorted((row for namesakes in rows.values() for row in namesakes), key=lambda row: row[FID])
        for number, written in missing:
            renamed = next((row for row in strangers if _is_renamed(written, row)), None)
            if renamed is None:
                edits[number].deleted.append(written["tree_id"])
            else:
                strangers.remove(renamed)
                edits[number].pairs.append((name, written, renamed))
        for number, row in _with_stores(database, plots, name, strangers):
            if number in shown:
                edits[number].added.append(row)
    return dict(edits)


def apply_edits(draft: Draft, edits: TableEdits) -> Applied:
    ids: dict[tuple[str, int], tuple[str | None, int]] = {}
    overwritten = set()
    for tree_id in sorted(set(edits.deleted) & set(draft.stems)):
        draft = draft.delete(tree_id)
    for name, written, row in edits.pairs:
        _, tree_id = ids[name, row[FID]] = written["plot_id"], written["tree_id"]
        changed = _changed(written, row)
        overwritten.update(set(changed) - {GEOMETRY, *_COUNTED[name], "dbh_source", "dbh_quality"})
        if tree_id not in draft.stems:
            continue
        if GEOMETRY in changed:
            draft = draft.move(tree_id, *_local(row, draft))
        # Calling the scan's DBH a field value confirms it.
        changed += ["dbh_cm"] if "dbh_source" in changed and row["dbh_source"] == FIELD else []
        for column in (column for column in _COUNTED[name] if column in changed):
            draft = draft.set(tree_id, column, row[column])
    for row in edits.added:
        _, tree_id = ids[STEMS.name, row[FID]] = None, draft.next_id
        draft = draft.add(*_local(row, draft))
        for column, value in _typed(row).items():
            draft = draft.set(tree_id, column, value)
    note = tr("These columns are computed, so your changes in them do not count: {columns}.")
    return Applied(draft, ids, [note.format(columns=", ".join(sorted(overwritten)))] if overwritten else [])


def _changed(written: Row, row: Row) -> list[str]:
    """The columns that differ. One that the user has removed from the layer does not."""
    changed = [name for name, value in written.items() if name != GEOMETRY and row.get(name, value) != value]
    return [*changed, GEOMETRY] if _apart(written, row) else changed


def _apart(written: Row, row: Row) -> float:
    if written[GEOMETRY] is None:
        return 0.0
    return math.inf if row[GEOMETRY] is None else math.dist(written[GEOMETRY], row[GEOMETRY])


def _is_renamed(written: Row, row: Row) -> bool:
    """The same feature, though its tree_id or plot_id was changed."""
    return not _apart(written, row) and row.get("area_m2") == written.get("area_m2")


def _with_stores(
    database: sqlite3.Connection, plots: Mapping[str, int], name: str, rows: Sequence[Row]
) -> list[tuple[int, Row]]:
    """New points, each with the store of the nearest plot."""
    if rows and name == OTHERS.name:
        message = tr(
            "The feature {fid} in the layer “others” was drawn or split by hand, and has no points in the scan. "
            "Move it to a layer of your own, or delete it."
        )
        raise InputError(message.format(fid=rows[0][FID]))
    known = [row for row in read_rows(database, PLOTS.name) if row.get("plot_id") in plots] if rows else []
    outlines = [(plots[row["plot_id"]], outline) for row in known if (outline := from_blob(row[GEOMETRY]))]

    def nearest(point: Point) -> int:
        return min(outlines, key=lambda entry: entry[1].distance(point), default=(min(plots.values()),))[0]

    return [(nearest(Point(_position(row))), row) for row in rows]


def _position(row: Row) -> tuple[float, float]:
    if row[GEOMETRY] is None:
        message = tr("The feature {fid} in the layer “stems” has no position. Give it one, or delete it.")
        raise InputError(message.format(fid=row[FID]))
    return row[GEOMETRY]


def _local(row: Row, draft: Draft) -> list[float]:
    return places.local(draft, *_position(row))


def _typed(row: Row) -> dict[str, Any]:
    """The values of a new point, but for those that a copy has brought along from another tree."""
    values = {column: checked(column, row.get(column), row.get("tree_id")) for column in _COUNTED[STEMS.name]}
    _, written = mapped_as.parsed(row.get("mapped_as")) or (None, {})
    copied = [column for column in written if not mapped_as.differs(written, column, values[column])]
    if written and values["dbh_cm"] == row.get("dbh_scan_cm"):
        copied.append("dbh_cm")
    return {column: value for column, value in values.items() if value is not None and column not in copied}
