"""What a crew noted of each tree beyond its place and DBH: the species, and any other columns."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any

from ...io.tables import Table, numbers
from ...io.tables.table import heading_key
from ...model.errors import InputError
from ...model.layers.definition import Column

SPECIES_HEADINGS = (
    *("species", "species_name", "species_code", "tree_species", "spcd", "baumart", "art"),
    *("essence", "espèce", "specie", "especie"),
)
PREFIX = "field_"  # keeps a crew's “height” or “class” apart from the scan's
_NAME_LENGTH = 50
_EXACT_UP_TO = 1e12  # a longer row of digits is a code, which a real number would round


def species_of(table: Table) -> Sequence[str | None]:
    column = table.find(SPECIES_HEADINGS)
    if column is None:
        return [None] * len(table.rows)
    return [name if given else None for name, given in zip(table.ids(column), table.values(column))]


def crew_columns(table: Table, used: Collection[str], ids: Collection[int | None]) -> dict[Column, Sequence[Any]]:
    """The values of each filled column that is not among the headings `used`, nor one of `ids`, nor the species."""
    skipped = {heading_key(name) for name in (*used, "fid", "geom", f"{PREFIX}id", f"{PREFIX}dbh_cm")}
    taken = {*ids, table.find(SPECIES_HEADINGS)}
    columns: dict[Column, Sequence[Any]] = {}
    for position, heading in enumerate(table.headings):
        if position in taken or heading_key(heading) in skipped or not any(table.values(position)):
            continue
        word = re.sub(r"\W+", "_", heading.lower()).strip("_").removeprefix(PREFIX)[:_NAME_LENGTH]
        name = PREFIX + (word or str(position + 1))
        while name in {column.name for column in columns}:
            name += "_"
        kind, values = _typed(table, position)
        columns[Column(name, kind, heading, "")] = values
    return columns


def _typed(table: Table, position: int) -> tuple[type, Sequence[Any]]:
    """Numbers only if nothing is lost by it: the code 007 stays text."""
    texts = table.texts(position)
    if not any(re.match(r"0\d", text) for text in texts):
        with suppress(InputError):
            return float, numbers(table, position, -_EXACT_UP_TO, _EXACT_UP_TO)
    return str, [text or None for text in texts]
