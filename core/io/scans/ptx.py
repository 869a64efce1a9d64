"""Leica's PTX: scans as text, each in the scanner's coordinates under a header with its pose."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path

import numpy as np

from ...model.translation import tr
from .pose import Pose
from .source import Block, Source, cut_short, damaged, miscounted
from .text_cells import count_in, decimal_mark, is_filler, number_in
from .text_layout import Layout
from .text_lines import Lines, first_lines, lines_of
from .text_parser import Parser

# Numbers in each line: columns, rows, the scanner's place and three axes, and the matrix that registers the scan
_HEADER = (1, 1, 3, 3, 3, 3, 4, 4, 4, 4)


def is_ptx(lines: Sequence[str]) -> bool:
    header = [line for line in lines if not is_filler(line)][: len(_HEADER)]
    return _has_form(header, _separator(header))


def open_ptx(path: Path, with_heights: bool) -> Source:
    start = [line for line in first_lines(path) if not is_filler(line)]
    separator = _separator(start)
    decimal = decimal_mark([cell for line in start for cell in _cells(line, separator)])
    layout = Layout(0, separator, decimal, 4, (0, 1, 2), count=0)
    with lines_of(path) as lines:
        _header(path, lines, layout)

    def blocks() -> Iterator[Block]:
        with lines_of(path) as lines:
            for number in count(1):
                header = _header(path, lines, layout)
                if header is None:
                    return
                points, pose = header
                parser = Parser(path, layout, layout.xyz, points)
                while parser.left and (values := parser.read(lines)) is not None:
                    yield pose.placed(Block(values, lines.share, station=str(number)))

    return Source(path, blocks)


def _header(path: Path, lines: Lines, layout: Layout) -> tuple[int, Pose] | None:
    """The next scan's number of points and its pose. None at the end of the file."""
    header: list[str] = []
    while len(header) < len(_HEADER) and (taken := lines.take(1)):
        header += [] if is_filler(taken[0]) else taken
        if len(header) == 1 and lines.number > len(_HEADER) and count_in(header[0]) is None:
            raise miscounted(path)
    if not header:
        return None
    if len(header) < len(_HEADER):
        raise cut_short(path)
    if _has_form(header, layout.separator):
        cells = [_cells(line, layout.separator) for line in header[-4:]]
        matrix = np.array([[number_in(cell, layout.decimal) for cell in row] for row in cells], float)
        # The format has points as rows, and so the translation in the last row. Some writers turn it over.
        matrix = matrix if matrix[:3, 3].any() and not matrix[3, :3].any() else matrix.T
        if (np.abs(matrix) < 1e12).all() and np.linalg.det(matrix[:3, :3]) > 0:
            points = math.prod(count_in(line) or 0 for line in header[:2])
            return points, Pose(matrix[:3, :3], matrix[:3, 3].tolist())
    raise damaged(path, tr("its header is impossible"))


def _has_form(header: Sequence[str], separator: str | None) -> bool:
    widths = tuple(len(_cells(line, separator)) for line in header)
    return widths == _HEADER and None not in map(count_in, header[:2])


def _separator(lines: Sequence[str]) -> str | None:
    """Spaces, unless a spreadsheet has saved the file."""
    place = lines[2] if len(lines) > 2 else ""
    return next((mark for mark in ";|" if mark in place), "," if re.search(r",\S*,|, .*, ", place) else None)


def _cells(line: str, separator: str | None) -> list[str]:
    return [cell.strip('" \t') for cell in line.lstrip("\ufeff").split(separator) if cell.strip('" \t')]
