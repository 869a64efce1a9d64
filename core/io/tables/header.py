"""From a sheet of cells to a table: the header may lie under a title, and rows may be empty."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice

from ...model.errors import InputError
from ...model.translation import tr
from .table import Row, Table, heading_key, text_of

HEADER_WITHIN_ROWS = 100
_UNITS = {"m", "dm", "cm", "mm", "ft", "in", "gon", "deg", "pct"}
_TOTALS = {
    "total",
    "totals",
    "totale",
    "sum",
    "summe",
    "somme",
    "somma",
    "gesamt",
    "mean",
    "average",
    "mittel",
    "mittelwert",
    "moyenne",
    "media",
}


def header_of(rows: Sequence[Row], known: frozenset[str]) -> tuple[int, tuple[int, int]]:
    """The header's position, and how well it fits: its count of known headings, and of filled cells."""
    fits = [header_fit(row.cells, known) for row in rows[:HEADER_WITHIN_ROWS]]
    if not fits:
        return 0, (0, 0)
    best = max(range(len(fits)), key=lambda index: fits[index][0] or fits[index][1] / 1e6)
    return best, fits[best]


def header_fit(cells: Sequence[object], known: frozenset[str]) -> tuple[int, int]:
    texts = [text for text in map(text_of, cells) if text]
    return len(known & set(map(heading_key, texts))), len(texts)


def table_of(name: str, rows: Sequence[Row], known: frozenset[str], decimal_mark: str | None) -> Table:
    """The rows under the header, without empty rows, comments, repeats of the header, and totals at the end."""
    if not rows:
        return Table(name, (), ())
    position, _ = header_of(rows, known)
    headings = tuple(map(text_of, rows[position].cells))
    body = []
    for row in islice(rows, position + 1, None):
        texts = tuple(map(text_of, row.cells))
        if texts == headings or _is_remark(texts):
            continue
        if any(texts[len(headings) :]):
            message = tr(
                "{table}, row {row} has more values than the header has names. "
                "If commas part both columns and decimals, save the table with semicolons."
            )
            raise InputError(message.format(table=name, row=row.number))
        body.append(Row(row.number, (texts + ("",) * len(headings))[: len(headings)]))
    while body and heading_key(next(filter(None, body[-1].cells))) in _TOTALS:
        body.pop()
    if body and (with_units := _with_units(headings, body[0].cells, known)):
        headings, body = with_units, body[1:]
    return Table(name, headings, tuple(body), decimal_mark=decimal_mark)


def _with_units(headings: tuple[str, ...], cells: tuple[str, ...], known: frozenset[str]) -> tuple[str, ...] | None:
    """The headings joined with the units in `cells`; None if those are no units, or contradict the headings."""
    joined = []
    for heading, cell in zip(headings, cells):
        key, unit = heading_key(heading), heading_key(cell)
        if unit and unit not in _UNITS:
            return None
        stated = heading_key(re.split(r"[ _(\[]+", heading)[-1])
        if unit and stated in _UNITS and stated != unit and key in known:
            return None
        joined.append(f"{heading} {cell}" if unit and stated not in _UNITS and key + unit in known else heading)
    return tuple(joined)


def _is_remark(texts: tuple[str, ...]) -> bool:
    """A plot may well be called “#7”, so a comment needs a space after its mark, or no other cell."""
    if not "".join(texts).strip("-=_+| "):
        return True
    return texts[0].startswith("# ") and not texts[0][2:].isdigit() or texts[0].startswith("#") and not any(texts[1:])
