"""How a text scan is laid out, told from its first lines."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...model.errors import InputError
from ...model.settings.scan import UNITS_M
from ...model.translation import tr
from .reference import Reference
from .source import CLASS_NAMES, HEIGHT_NAMES, named
from .text_cells import cells_of, count_in, decimal_mark, fixed_decimals, is_filler, number_in
from .text_columns import axes_among
from .text_lines import sampled_lines

_SEPARATORS = (";", "\t", "|", None, ",")  # None is any white space; commas come last, as they may be decimal
_AXES = (
    ("easting", "east", "rechtswert", "ost", "est", "x", "xcoord", "e"),
    ("northing", "north", "hochwert", "nord", "y", "ycoord", "n"),
    ("z", "zcoord", "elevation", "elev", "altitude", "height", "hhe", "hoehe", "h"),
)
_DEGREES = ("lon", "long", "longitude")
_MOST_COLUMNS = 12  # among which x, y and z are sought if they have no names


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
    notes: tuple[str, ...] = ()


def layout_of(path: Path, lines: Sequence[str]) -> Layout:
    filled = {index: line for index, line in enumerate(lines) if not is_filler(line)}
    separator, rows = max(((each, _rows(filled, each)) for each in _SEPARATORS), key=lambda pair: len(pair[1]))
    if not rows or re.match(r"\s*ncols\b", lines[0], re.IGNORECASE):
        raise no_columns(path)
    width = Counter(map(len, rows.values())).most_common(1)[0][0]
    first_line = min(index for index, row in rows.items() if len(row) == width or _is_number(row[0]))
    table = [row for row in rows.values() if len(row) == width]

    preamble = lines[:first_line]
    names = next(filter(None, (_names(line, separator, width) for line in reversed(preamble))), [])
    if len(names) == width - 1 and _unnamed_axes(path, table, separator)[0] > 0:  # R gives its row names no heading
        names.insert(0, "")
    xyz = _axes(names) or _unnamed_axes(path, table, separator)
    notes = []
    if not _axes(names) and xyz[0] > _numeric(path, table)[0]:
        note = tr("{path} does not name x, y and z. Its columns {x}, {y} and {z} were taken for them.")
        notes.append(note.format(path=path, **{axis: k + 1 for axis, k in zip("xyz", xyz)}))
    others = ["" if index in xyz else name for index, name in enumerate(names)]
    coordinates = [row[index] for row in table for index in xyz]
    if separator == "," and not names and width >= 6 and all(re.fullmatch(r"[+-]?\d+", cell) for cell in coordinates):
        message = tr(
            "In {path}, commas may part both the columns and the decimals. Export it with decimal points or "
            "semicolons, or name its columns x, y, z in a first line."
        )
        raise InputError(message.format(path=path))
    return Layout(
        first_line,
        separator,
        decimal_mark(coordinates),
        width,
        xyz,
        named(others, CLASS_NAMES),
        named(others, HEIGHT_NAMES),
        next((count for count in map(count_in, reversed(preamble)) if count is not None), None),
        frozenset(line.strip() for line in preamble if count_in(line) is None),
        fixed_decimals(table[:-1]),
        _reference(names, xyz),
        tuple(notes),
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


def _numeric(path: Path, table: Sequence[Sequence[str]]) -> list[int]:
    columns = zip(*table)
    numeric = [k for k, cells in enumerate(columns) if any(cells) and 2 * sum(map(_is_number, cells)) > len(cells)]
    if len(numeric) < 3:
        raise no_columns(path)
    return numeric


def _unnamed_axes(path: Path, table: Sequence[Sequence[str]], separator: str | None) -> tuple[int, ...]:
    """The first three columns of numbers that hold nothing else."""
    numeric = _numeric(path, table)[:_MOST_COLUMNS]
    if len(numeric) == 3:
        return tuple(numeric)
    decimal = decimal_mark([row[k] for row in table for k in numeric])
    runs = []
    for lines in sampled_lines(path):
        rows = [row for row in (cells_of(line, separator) for line in lines) if len(row) == len(table[0])]
        values = np.array([[number_in(row[k], decimal) for k in numeric] for row in rows], float)
        runs.append(values.reshape(-1, len(numeric)))
    axes = axes_among(runs)
    if axes is None:
        message = tr(
            "It is not clear which columns of {path} are x, y and z. Name all its columns in a first line, such as "
            "“time x y z”, or export it as LAS or LAZ."
        )
        raise InputError(message.format(path=path))
    return tuple(numeric[k] for k in axes)


def _reference(names: Sequence[str], xyz: Sequence[int]) -> Reference:
    """Headings such as “X [mm]” state the unit."""
    if not _axes(names):
        return Reference(angular=named(names, _DEGREES) is not None)
    stated = [re.search(r"[(\[_ ](m|cm|mm|ft|us-ft)[)\]]?$", names[index].lower()) for index in xyz]
    xy_unit_m, _, z_unit_m = (UNITS_M[match[1]] if match else None for match in stated)
    return Reference(xy_unit_m=xy_unit_m, z_unit_m=z_unit_m)


def no_columns(path: Path) -> InputError:
    message = tr("{path} has no lines with x, y and z. Export the scan with one point a line, or as LAS or LAZ.")
    return InputError(message.format(path=path))
