"""The cells of a line of text, and the numbers in them."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Sequence

_COMMENTS = ("#", "//", "%")
_MISSING = ("", "na", "nan", "-nan", "-nan(ind)", "n/a", "null", "none", "inf", "-inf", "1.#qnan", "-1.#ind")
_SPREADSHEET_ERROR = re.compile(r"#(N/A|NV|N/D|[A-Z/0]{3,}[!?])(?![A-Za-z])")
_GROUPING = "'’ \u00a0\u202f"
_NUMBERS = {
    decimal: re.compile(
        rf"[+-]?(\d+|\d{{1,3}}([{_GROUPING}]\d{{3}})+|\d{{1,3}}([{other}]\d{{3}})+(?=[{decimal}])|(?=[{decimal}]))"
        rf"([{decimal}]\d+)?([eE][+-]?\d+)?",
        re.ASCII,
    )
    for decimal, other in (".,", ",.")
}
_PLAIN = {
    decimal: str.maketrans({decimal: ".", other: None, **dict.fromkeys(_GROUPING)}) for decimal, other in (".,", ",.")
}


def cells_of(line: str, separator: str | None) -> list[str]:
    if '"' not in line:
        return [cell.strip() for cell in line.split(separator)]
    spaced = " ".join(line.split()) if separator is None else line
    try:
        return [cell.strip() for cell in next(csv.reader([spaced], delimiter=separator or " ", skipinitialspace=True))]
    except csv.Error:
        return [line]


def number_in(cell: str, decimal: str) -> float | None:
    """NaN for a cell that says there is no value; None for one that is not a number."""
    cell = cell.replace("−", "-")
    if _NUMBERS[decimal].fullmatch(cell[:-1] if cell[-1:] == "." == decimal and cell[-2:-1].isdigit() else cell):
        try:
            return float(cell.translate(_PLAIN[decimal]))
        except ValueError:  # a mark or an exponent alone
            return None
    return math.nan if cell.lower() in _MISSING or _SPREADSHEET_ERROR.fullmatch(cell) else None


def is_filler(line: str) -> bool:
    """A comment, or an empty row as a spreadsheet writes it."""
    line = line.strip(' \t;,|"\ufeff\x1a')
    return not line or (line.startswith(_COMMENTS) and not _SPREADSHEET_ERROR.match(line))


def count_in(line: str) -> int | None:
    match = re.fullmatch(r'[\s"\ufeff]*(\d{1,18})[\s";,|]*', line, re.ASCII)
    return int(match[1]) if match else None


def decimals_in(cell: str) -> int:
    match = re.search(r"[.,](\d+)$", cell)
    return len(match[1]) if match else 0


def decimal_mark(cells: Sequence[str]) -> str:
    return min(".,", key=lambda mark: sum(number_in(cell, mark) is None for cell in cells))


def fixed_decimals(rows: Sequence[Sequence[str]]) -> int:
    """Fewer than these at the very end of a file show that it was cut within its last number."""
    found = {decimals_in(row[-1]) for row in rows if row}
    return found.pop() if len(found) == 1 and len(rows) >= 100 else 0
