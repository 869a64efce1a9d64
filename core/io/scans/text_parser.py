"""From lines of text to numbers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...model.errors import InputError
from ...model.translation import tr
from .source import cut_short, miscounted
from .text_cells import cells_of, count_in, decimals_in, is_filler, number_in
from .text_layout import Layout
from .text_lines import Lines

_RUN_LINES = 2000  # parsed together in a block that holds an odd line
_KNOWS_QUOTES = np.lib.NumpyVersion(np.__version__) >= "1.23.0"


@dataclass
class Parser:
    path: Path
    layout: Layout
    columns: Sequence[int]
    left: int | None  # points that the last count line still promises
    scans: int = 1  # begun so far

    def read(self, lines: Lines) -> np.ndarray | None:
        """The next points (columns, n), all of one scan. None at the end of the file."""
        taken = lines.take(None if self.left is None else max(self.left, 1))
        if not taken:
            if self.left:
                raise cut_short(self.path)
            return None
        if lines.unfinished:
            _refuse_cut_line(self.path, taken[-1], self.layout)
        return self._values(lines.number - len(taken), taken)

    def _values(self, number: int, lines: list[str]) -> np.ndarray:
        """`number` is that of the first line."""
        values = self._at_once(lines)
        if values is not None:
            self._count(values.shape[1])
            return values
        if len(lines) <= _RUN_LINES:
            rows = [self._row(*each) for each in enumerate(lines, number)]
            return np.array([row for row in rows if row], float).reshape(-1, len(self.columns)).T
        starts = range(0, len(lines), _RUN_LINES)
        return np.concatenate([self._values(number + k, lines[k : k + _RUN_LINES]) for k in starts], axis=1)

    def _at_once(self, lines: list[str]) -> np.ndarray | None:
        """numpy's parser is twenty times faster, and takes lines that hold nothing but points."""
        layout, text = self.layout, "\n".join(lines)
        if text.isspace() or not text or any(mark in text for mark in "#/%\0"):
            return None
        if layout.decimal == ",":
            if "." in text or layout.separator == ",":
                return None
            lines = text.replace(",", ".").split("\n")
        options: dict[str, Any] = {"comments": None, "delimiter": layout.separator}
        if '"' in text:
            if not _KNOWS_QUOTES or any(line.count('"') % 2 for line in lines):  # would swallow the lines that follow
                return None
            options["quotechar"] = '"'
        try:
            if layout.count is not None:  # lines may differ in their further columns
                return np.loadtxt(lines, usecols=self.columns, ndmin=2, **options).T
            if len(cells_of(lines[0], layout.separator)) != layout.width:  # older numpy goes by the first line
                return None
            kinds = [(f"c{k}", "f8" if k in self.columns else "U1") for k in range(layout.width)]
            table = np.loadtxt(lines, kinds, ndmin=1, **options)
        except (ValueError, IndexError):
            return None
        return np.array([table[f"c{k}"] for k in self.columns])

    def _row(self, number: int, line: str) -> list[float | None]:
        """Empty for a line that holds no point."""
        layout, line = self.layout, line.strip("\ufeff\x1a")
        if is_filler(line) or line.strip() in layout.preamble:
            return []
        if self.left is not None and (count := count_in(line)) is not None:  # PTS: the next scan begins
            if self.left:
                raise cut_short(self.path)
            self.left, self.scans = count, self.scans + 1
            return []
        cells = cells_of(line, layout.separator)
        # Between spaces, a missing value moves all that follow. The scans of one PTS file may differ in their columns.
        fits = len(cells) == layout.width or layout.count is not None
        fits = fits or (layout.separator is not None and not any(cells[layout.width :]))
        row = [number_in(cells[k], layout.decimal) if k < len(cells) else None for k in self.columns]
        if not fits or None in row:
            message = tr("Line {number} of {path} is not a point like the others: “{line}”. Correct or remove it.")
            shown = "".join(letter if letter.isprintable() else " " for letter in line[:80])
            raise InputError(message.format(number=number, path=self.path, line=shown))
        self._count(1)
        return row

    def _count(self, points: int) -> None:
        if self.left is not None:
            self.left -= points
            if self.left < 0:
                raise miscounted(self.path)


def _refuse_cut_line(path: Path, line: str, layout: Layout) -> None:
    """Many programs end a file without a line break, so that alone proves nothing."""
    if is_filler(line) or line.strip() in layout.preamble:
        return
    cells = cells_of(line.rstrip("\x1a"), layout.separator)
    last = cells[-1] if cells else ""
    is_number = last == "" or last.lstrip("+-").replace(".", "").replace(",", "").isdigit()
    short = is_number and decimals_in(last) < layout.last_decimals
    if len(cells) < layout.width or short or last in ("-", "+") or "\0" in line:
        raise cut_short(path)
