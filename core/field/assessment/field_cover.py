"""Cover classes by quadrant, as a field crew recorded them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...io.plots.shapes import COMPASS
from ...io.tables import Source, Table, headings, read_table, require_rows
from ...io.tables.numbers import small_number
from ...model.errors import InputError
from ...model.layers.regeneration import REGENERATION_TYPES
from ...model.translation import tr
from .scheme import Scheme

_DATE = re.compile(r"\d[./-]\d+[./-]\d|^\d+[. -]+[^\W\d]{3,4}\b|^[^\W\d]{3,4}[. -]+\d+$|^\d{5}$")


@dataclass(frozen=True)
class CoverRecord:
    row: int
    plot_id: str
    quadrant: str  # Q1 to Q4, or a compass direction
    classes: dict[str, int | None]  # by type of regeneration


def read_field_cover(source: Source, scheme: Scheme) -> tuple[Table, list[CoverRecord], list[str]]:
    """The table, its records, and warnings."""
    covers = [name for names in (*headings.COVER_CLASS.values(), *headings.COVER_PCT.values()) for name in names]
    plot_names = (*headings.PLOT, *headings.ANY_ID)
    table = require_rows(read_table(source, headings=(*plot_names, *headings.QUADRANT, *covers)))
    plot_ids, quadrants = table.filled(table.require(plot_names)), quadrants_of(table)
    warnings: list[str] = []
    classes = {kind: found for kind in REGENERATION_TYPES if (found := _classes(table, kind, scheme, warnings))}
    if not classes:
        raise table.missing(REGENERATION_TYPES[0])
    warnings += [str(table.missing(kind)) for kind in REGENERATION_TYPES if kind not in classes]
    records = [
        CoverRecord(row.number, plot_ids[index], quadrants[index], {kind: classes[kind][index] for kind in classes})
        for index, row in enumerate(table.rows)
    ]
    return table, records, warnings


def quadrants_of(table: Table) -> list[str]:
    column = table.require(headings.QUADRANT)
    found = []
    for row, text in zip(table.rows, table.filled(column)):
        number = re.fullmatch(r"(?:Q|QUADRANT)?[ _-]?0?([1-4])(?:[.,]0*)?", text.upper())
        if not number and text.upper() not in COMPASS:
            raise table.fault(row, column, tr("Write Q1 to Q4, or NE, SE, SW or NW."))
        found.append(f"Q{number[1]}" if number else text.upper())
    return found


def by_quadrant(table: Table, records: list[CoverRecord]) -> dict[tuple[str, str], CoverRecord]:
    found: dict[tuple[str, str], CoverRecord] = {}
    for record in records:
        first = found.setdefault((record.plot_id, record.quadrant), record)
        if first is not record:
            message = tr("{table}: rows {first} and {second} are both for {item} of plot “{plot}”. Keep one.")
            raise InputError(
                message.format(
                    table=table.name, first=first.row, second=record.row, item=record.quadrant, plot=record.plot_id
                )
            )
    return found


def _classes(table: Table, kind: str, scheme: Scheme, warnings: list[str]) -> list[int | None] | None:
    column, read = table.find(headings.COVER_CLASS[kind]), _from_classes
    if column is None:
        column, read = table.find(headings.COVER_PCT[kind]), _from_per_cent
    if column is None:
        return None
    texts = table.values(column)
    bare = {text: number for text in texts if text and (number := small_number(text)) is not None}
    classes = read(bare, scheme)
    if read is _from_classes and any(bare.values()) and any(text and text not in bare for text in texts):
        message = tr("The column “{column}” mixes labels with bare numbers, which were read as class numbers.")
        warnings.append(message.format(column=table.headings[column]))
    found = []
    for row, text in zip(table.rows, texts):
        number = None if text is None else classes[text] if text in bare else scheme.class_of_label(text)
        if text is not None and number is None:
            raise table.fault(row, column, _advice(text, scheme))
        found.append(number)
    return found


def _from_classes(bare: dict[str, float], scheme: Scheme) -> dict[str, int | None]:
    if not any(bare.values()):
        return dict.fromkeys(bare, 1)  # a spreadsheet stores the label “0 %” as the number 0
    return {text: int(number) if number in range(1, len(scheme.ranges) + 1) else None for text, number in bare.items()}


def _from_per_cent(bare: dict[str, float], scheme: Scheme) -> dict[str, int | None]:
    fractions = max(bare.values(), default=0) <= 1  # a spreadsheet stores “12 %” as 0.12
    return {
        text: None if not 0 <= number <= 100 or (fractions and 0 < number < 1) else scheme.class_of_cover(number)
        for text, number in bare.items()
    }


def _advice(text: str, scheme: Scheme) -> str:
    if _DATE.search(text):
        return tr("A spreadsheet may have turned a label into a date. Type it again with a per cent sign, as 6–15 %.")
    if 0 < (small_number(text) or 0) < 1:
        return tr("A spreadsheet stores 5 % as 0.05. Give the cover from 0 to 100, with “%” in the heading.")
    message = tr(
        "Write a class from 1 to {last}, or one of {labels}. For other classes, choose that scheme. "
        "For measured cover, put “%” in the heading."
    )
    return message.format(last=len(scheme.ranges), labels=scheme)
