"""Species and other attributes from a crew's stem map, entered in a finished map."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..field.assessment.field_map import FieldStem
from ..field.assessment.identifying import identify
from ..io.geopackage import file_and_layer
from ..io.tables import Source
from ..io.write import FilePath
from ..io.write.database import quoted
from ..io.write.edited import mark_edited
from ..io.write.rows import FID, read_rows, set_values
from ..model.errors import InputError
from ..model.layers.assessment import FIELD_DBH, FIELD_ID
from ..model.layers.definition import Column
from ..model.layers.regeneration import STEMS
from ..model.progress import ProgressCallback
from ..model.settings.assessment import MatchDistanceSettings
from ..model.translation import tr
from .review import update_map
from .review.opening import opened_map


@dataclass(frozen=True)
class SpeciesResult:
    path: Path
    paired: int  # field stems that have a tree in the map
    unpaired: int
    warnings: list[str]


def add_species(
    result: FilePath,
    field_map: Source,
    settings: MatchDistanceSettings | None = None,
    *,
    crs: str | None = None,
    progress: ProgressCallback | None = None,
) -> SpeciesResult:
    """Pair a field stem map with the trees of the GeoPackage `result`, enter their species, and update it in place.

    The crew's other columns are added as `field_…`. The scan's own measurements stay, and so does a species that a
    tree has already. `crs` is that of a field table's coordinates, and defaults to the result's.
    """
    path = file_and_layer(result)[0]
    warnings = list(update_map(path).warnings)  # trees that the user has added need their ids
    field, pairs, notes = identify(path, field_map, settings or MatchDistanceSettings(), crs)
    if not pairs:
        message = tr(
            "No stem of {table} stands near a mapped tree. Check the plot ids, the CRS, the azimuth unit and the "
            "matching distance."
        )
        raise InputError(message.format(table=field.name))
    with opened_map(path, writing=True) as (database, _):
        stems = {(tree.plot_id, tree.tree_id): stem for stem, tree in pairs}
        kept = _enter(database, stems, [FIELD_ID, FIELD_DBH, *field.columns])
    paired = len({id(stem) for stem, _ in pairs})
    counts = {
        tr("Field stems that have no mapped tree of about their size within the matching distance: {count}."): (
            len(field.stems) - paired
        ),
        tr("Trees that have another species in the map, which they keep: {count}."): kept,
    }
    notes += [note.format(count=count) for note, count in counts.items() if count]
    if not any(stem.species for stem in field.stems):
        notes.append(tr("{table} names no species. Give it a column called species.").format(table=field.name))
    warnings += [*notes, *update_map(path, progress=progress).warnings]
    return SpeciesResult(path, paired, len(field.stems) - paired, list(dict.fromkeys(warnings)))


def _enter(database: sqlite3.Connection, stems: Mapping[tuple, FieldStem], columns: Sequence[Column]) -> int:
    """Returns the number of trees that keep another species."""
    rows = read_rows(database, STEMS.name)
    for column in (column for column in columns if column.name not in rows[0]):
        kind = "REAL" if column.kind is float else "TEXT"
        database.execute(f"ALTER TABLE {quoted(STEMS.name)} ADD COLUMN {quoted(column.name)} {kind}")
    kept = 0
    for row in rows:
        stem = stems.get((row["plot_id"], row["tree_id"]))
        if stem is None:
            continue
        values = {FIELD_ID.name: stem.field_id or None, FIELD_DBH.name: stem.dbh_cm, **stem.attributes}
        kept += bool(row["species"] and stem.species and row["species"].casefold() != stem.species.casefold())
        values = {name: value for name, value in values.items() if value is not None}
        set_values(database, STEMS.name, row[FID], {**values, "species": row["species"] or stem.species})
    mark_edited(database, STEMS.name)
    return kept
