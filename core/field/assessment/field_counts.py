"""Stems by size class, as a field crew counted them."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from ...io.tables import Source, Table, headings, numbers, read_table, require_rows
from ...io.tables.table import heading_key
from ...model.errors import InputError
from ...model.translation import tr
from .crew_columns import SPECIES_HEADINGS, species_of

_SUBPLOT = ("subplot", "subplot_id", "subp", "teilfläche", "teilflaeche", "sous_placette", "sottoarea")
_CLASS = ("size_class", "class", "größenklasse", "groessenklasse", "klasse", "classe")
_STEMS = ("stems", "count", "trees", "n", "anzahl", "nombre", "tiges", "fusti")
_MOST_STEMS = 999  # under 1,000, so that “1.000” has one reading


@dataclass(frozen=True)
class CountRecord:
    row: int
    plot_id: str
    subplot: str | None  # None for all of the plot's subplots together
    size_class: str
    stems: int | None
    species: str | None


def read_field_counts(source: Source, classes: Collection[str]) -> tuple[Table, list[CountRecord]]:
    """From a row for each class, or a column for each. The rows of several species are added up."""
    plot_names = (*headings.PLOT, *headings.ANY_ID)
    known = (*plot_names, *_SUBPLOT, *_CLASS, *_STEMS, *SPECIES_HEADINGS, *classes)
    table = require_rows(read_table(source, "counts", known))
    plot_ids, column = table.filled(table.require(plot_names)), table.find(_SUBPLOT)
    subplots = [""] * len(table.rows) if column is None else table.ids(column)
    species = species_of(table)
    records = [
        CountRecord(table.rows[index].number, plot_ids[index], subplots[index] or None, name, stems, species[index])
        for index, name, stems in _cells(table, classes)
    ]
    return table, _summed(table, records, blank_is_zero=table.find(_CLASS) is None)


def _cells(table: Table, classes: Collection[str]) -> Iterator[tuple[int, str, int | None]]:
    """Each count with the index of its row and its class."""
    column = table.find(_CLASS)
    if column is None:
        wide = {name: found for name in classes if (found := table.find([name])) is not None}
        if not wide:
            raise table.missing(" / ".join([_CLASS[0], *classes]))
        for name, found in wide.items():
            yield from ((index, name, stems) for index, stems in enumerate(_counts(table, found)))
        return
    names = {**{heading_key(name): name for name in classes}, **{name: name for name in classes}}
    for index, (text, stems) in enumerate(zip(table.filled(column), _counts(table, table.require(_STEMS)))):
        if text not in names and heading_key(text) not in names:
            problem = tr("Write one of the protocol's classes: {classes}.").format(classes=", ".join(classes))
            raise table.fault(table.rows[index], column, problem)
        yield index, names.get(text) or names[heading_key(text)], stems


def _counts(table: Table, column: int) -> list[int | None]:
    found = numbers(table, column, 0, _MOST_STEMS)
    for row, number in zip(table.rows, found):
        if number is not None and not number.is_integer():
            raise table.fault(row, column, tr("Give the whole number of stems that were counted, not per hectare."))
    return [None if number is None else int(number) for number in found]


def _summed(table: Table, records: list[CountRecord], blank_is_zero: bool) -> list[CountRecord]:
    """Under a class's column, a species leaves the cell blank if it has no stem. In a row of its own, it is unknown."""
    seen: dict[tuple, CountRecord] = {}
    summed: dict[tuple, CountRecord] = {}
    for record in records:
        key = (record.plot_id, record.subplot, record.size_class)
        first = seen.setdefault((*key, record.species), record)
        if first is not record:
            message = tr("{table}: rows {first} and {second} are both for {item} of plot “{plot}”. Keep one.")
            words = {"first": first.row, "second": record.row, "item": " ".join(filter(None, key[1:]))}
            raise InputError(message.format(table=table.name, plot=record.plot_id, **words))
        if key in summed:
            known = [stems for stems in (summed[key].stems, record.stems) if stems is not None]
            record = replace(record, stems=sum(known) if len(known) == 2 or (known and blank_is_zero) else None)
        summed[key] = record
    return list(summed.values())
