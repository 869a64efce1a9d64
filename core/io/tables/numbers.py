"""Numbers as people type them: 2'765'400, 2 765 400,5, 2.765.400,5 or 2,765,400.5."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence

from ...model.translation import tr
from .table import Row, Table, text_of

_GROUP_MARKS = str.maketrans(dict.fromkeys("’‘ʼ`´ \u00a0\u202f\u2009", "'") | {"−": "-", "–": "-"})
_FORMS = {
    mark: re.compile(
        rf"[+-]?(?:(?:[1-9]\d{{0,2}}([{other}'])\d{{3}}(?:\1\d{{3}})*|\d+)(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][+-]?\d{{1,3}})?",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}


def numbers(table: Table, column: int, low: float, high: float, unit: str = "") -> list[float | None]:
    """A column's numbers, None where there is no value. Cells may repeat the column's `unit`.

    “1.234” and “1,234” have two readings. The bounds decide, or else the way other cells are written.
    """
    found: list[float | None] = []
    mark = None
    for row, text in zip(table.rows, table.values(column)):
        if text is None:
            found.append(None)
            continue
        cell = row.cells[column]
        readings = _readings(text.removesuffix(unit).strip()) if isinstance(cell, str) else _stored(text)
        if not readings:
            raise table.fault(row, column, tr("That is not a number."))
        possible = {key: value for key, value in readings.items() if low <= value <= high}
        if not possible:
            problem = tr("It must be from {low} to {high}. Check the value and its unit.")
            raise table.fault(row, column, problem.format(low=f"{low:g}", high=f"{high:g}"))
        if len(set(possible.values())) > 1:
            mark = mark or _decimal_mark(table, row, column)
            possible = {mark: possible[mark]}
        found.append(next(iter(possible.values())))
    return found


def required_numbers(table: Table, column: int, low: float, high: float, unit: str = "") -> list[float]:
    """As `numbers`, for a column that may have no gaps."""
    found = numbers(table, column, low, high, unit)
    if None in found:
        raise table.empty(table.rows[found.index(None)], column)
    return [number for number in found if number is not None]


def small_number(text: str) -> float | None:
    """A number under 1,000, in which a point or a comma can only set off decimals. None for any other text."""
    return min(_readings(text).values(), key=abs, default=None)


def _stored(text: str) -> dict[str, float]:
    return {mark: value for mark, value in _readings(text).items() if mark == "."}


def _readings(text: str) -> dict[str, float]:
    """The value under each decimal mark that makes sense of the text."""
    text = unicodedata.normalize("NFKC", text.translate(_GROUP_MARKS))
    readings = {
        mark: float(re.sub(rf"[^\deE+\-{mark}]", "", text).replace(mark, "."))
        for mark, form in _FORMS.items()
        if len(text) < 50 and form.fullmatch(text)
    }
    return {mark: value for mark, value in readings.items() if math.isfinite(value)}


def _decimal_mark(table: Table, row: Row, column: int) -> str:
    """The only mark that this column and the format show beyond doubt, or else the only one in the whole table."""

    def marks_in(columns: Sequence[int]) -> set[str]:
        cells = (other.cells[index] for other in table.rows for index in columns)
        readings = (_readings(text_of(cell)) for cell in cells if isinstance(cell, str))
        return {mark for reading in readings if len(reading) == 1 for mark in reading}

    implied = {"."} if table.decimal_mark == "." and "." in text_of(row.cells[column]) else set()
    marks = marks_in([column]) | implied or marks_in(range(len(table.headings)))
    if len(marks) != 1:
        problem = tr("The mark could set off decimals or thousands. Remove it, or write a fourth decimal.")
        raise table.fault(row, column, problem)
    return marks.pop()
