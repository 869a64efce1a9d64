"""How a text scan is laid out, told from its first lines."""

from __future__ import annotations

import csv
import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...model.errors import InputError
from ...model.settings.scan import UNITS_M
from ...model.translation import tr
from .reference import Reference
from .source import CLASS_NAMES, HEIGHT_NAMES, named

_SEPARATORS = (";", "\t", "|", None, ",")  # None is any white space; commas come last, as they may be decimal
_COMMENTS = ("#", "//", "%")
_MISSING = ("", "na", "nan", "-nan", "-nan(ind)", "n/a", "#n/a", "null", "none", "inf", "-inf", "1.#qnan", "-1.#ind")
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
_AXES = (
    ("easting", "east", "rechtswert", "ost", "est", "x", "xcoord", "e"),
    ("northing", "north", "hochwert", "nord", "y", "ycoord", "n"),
    ("z", "zcoord", "elevation", "elev", "altitude", "height", "hhe", "hoehe", "h"),
)
_DEGREES = ("lon", "long", "longitude")
_RUNNING_ROWS = 10  # that count up by one, before a column is taken for row numbers


@dataclass(frozen=True)
class Layout:
    first_line: int  # the number of lines before the first point
    separator: str | None
    decimal: str
    width: int  # cells in a line
    xyz: tuple[int, ...]
    classes: int | None = None
    heights: int | None = None
    count: int | None = None  # of points, from a count line
    preamble: frozenset[str] = frozenset()  # lines that come again where files were joined
    last_decimals: int = 0  # digits after the mark in the last cell, if all lines agree
    reference: Reference = field(default_factory=Reference)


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
    return math.nan if cell.lower() in _MISSING else None


def is_filler(line: str) -> bool:
    """A comment, or an empty row as a spreadsheet writes it."""
    line = line.strip(' \t;,|"\ufeff\x1a')
    return not line or (line.startswith(_COMMENTS) and not line.startswith("#N/A"))


def count_in(line: str) -> int | None:
    match = re.fullmatch(r'[\s"\ufeff]*(\d{1,18})[\s";,|]*', line, re.ASCII)
    return int(match[1]) if match else None


def decimals_in(cell: str) -> int:
    match = re.search(r"[.,](\d+)$", cell)
    return len(match[1]) if match else 0


def fixed_decimals(rows: Sequence[Sequence[str]]) -> int:
    """Fewer than these at the very end of a file show that it was cut within its last number."""
    found = {decimals_in(row[-1]) for row in rows if row}
    return found.pop() if len(found) == 1 and len(rows) >= 100 else 0


def layout_of(path: Path, lines: Sequence[str]) -> Layout:
    filled = {index: line for index, line in enumerate(lines) if not is_filler(line)}
    separator, rows = max(((each, _rows(filled, each)) for each in _SEPARATORS), key=lambda pair: len(pair[1]))
    if not rows or re.match(r"\s*ncols\b", lines[0], re.IGNORECASE):
        raise _no_columns(path)
    width = Counter(map(len, rows.values())).most_common(1)[0][0]
    first_line = min(index for index, row in rows.items() if len(row) == width or _is_number(row[0]))
    table = [row for row in rows.values() if len(row) == width]

    preamble = lines[:first_line]
    names = next(filter(None, (_names(line, separator, width) for line in reversed(preamble))), [])
    if len(names) == width - 1 and _first_numbers(path, table)[0] > 0:  # R gives its row names no heading
        names.insert(0, "")
    xyz = _axes(names) or _first_numbers(path, table)
    others = ["" if index in xyz else name for index, name in enumerate(names)]
    coordinates = [row[index] for row in table for index in xyz]
    if separator == "," and not names and width >= 6 and all(re.fullmatch(r"[+-]?\d+", cell) for cell in coordinates):
        message = tr(
            "In {path}, commas may part both the columns and the decimals. Export it with decimal points or "
            "semicolons, or name its columns x, y, z in a first line."
        )
        raise InputError(message.format(path=path))
    commas = sum(number_in(cell, ".") is None for cell in coordinates)
    points = sum(number_in(cell, ",") is None for cell in coordinates)
    return Layout(
        first_line,
        separator,
        "," if commas > points else ".",
        width,
        xyz,
        named(others, CLASS_NAMES),
        named(others, HEIGHT_NAMES),
        next((count for count in map(count_in, reversed(preamble)) if count is not None), None),
        frozenset(line.strip() for line in preamble if count_in(line) is None),
        fixed_decimals(table[:-1]),
        _reference(names, xyz),
    )


def _is_number(cell: str) -> bool:
    return any(number_in(cell, decimal) is not None for decimal in ".,")


def _rows(lines: dict[int, str], separator: str | None) -> dict[int, list[str]]:
    """The lines that hold three numbers when parted at `separator`."""
    rows = {index: cells_of(line, separator) for index, line in lines.items()}
    return {index: row for index, row in rows.items() if sum(_is_number(cell) for cell in row if cell) >= 3}


def _names(line: str, separator: str | None, width: int) -> list[str]:
    """The names of the columns, if `line` is a header."""
    line = re.sub(r"\s+(?=[(\[])", "", line.lstrip("/#%\ufeff "))
    for each in (separator, *_SEPARATORS):
        names = cells_of(line, each)
        if _axes(names) or named(names, _DEGREES) is not None:
            return names[:width]
    return []


def _axes(names: Sequence[str]) -> tuple[int, ...]:
    found = [named(names, wanted) for wanted in _AXES]
    return () if None in found else tuple(index for index in found if index is not None)


def _first_numbers(path: Path, table: Sequence[Sequence[str]]) -> tuple[int, ...]:
    """The first three columns of numbers, after any that numbers the rows or the scan."""
    columns = list(zip(*table))
    numeric = [k for k, cells in enumerate(columns) if any(cells) and 2 * sum(map(_is_number, cells)) > len(cells)]
    while len(numeric) > 3 and _is_label(*(columns[k] for k in numeric[:4])):
        numeric.pop(0)
    if len(numeric) < 3:
        raise _no_columns(path)
    return tuple(numeric[:3])


def _is_label(cells: Sequence[str], *following: Sequence[str]) -> bool:
    """Whole numbers before three columns with decimals: no scan has x in metres and y in millimetres."""
    whole = len(cells) >= _RUNNING_ROWS and all(re.fullmatch(r"\d{1,18}", cell, re.ASCII) for cell in cells)
    if not whole:
        return False
    running = all(int(after) == int(before) + 1 for before, after in zip(cells, cells[1:]))
    return running or not any(all(cell.lstrip("+-").isdigit() for cell in column) for column in following)


def _reference(names: Sequence[str], xyz: Sequence[int]) -> Reference:
    """Headings such as “X [mm]” state the unit."""
    if not _axes(names):
        return Reference(angular=named(names, _DEGREES) is not None)
    stated = [re.search(r"[(\[_ ](m|cm|mm|ft|us-ft)[)\]]?$", names[index].lower()) for index in xyz]
    xy_unit_m, _, z_unit_m = (UNITS_M[match[1]] if match else None for match in stated)
    return Reference(xy_unit_m=xy_unit_m, z_unit_m=z_unit_m)


def _no_columns(path: Path) -> InputError:
    message = tr("{path} has no lines with x, y and z. Export the scan with one point a line, or as LAS or LAZ.")
    return InputError(message.format(path=path))
