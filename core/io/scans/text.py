"""Scans as text, one point a line."""

from __future__ import annotations

import codecs
import io
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from ...model.errors import InputError
from ...model.translation import tr
from .source import Block, Source, cut_short, damaged, miscounted
from .text_layout import Layout, cells_of, count_in, decimals_in, is_filler, layout_of, number_in

_BLOCK_CHARACTERS = 2**21  # half a second's work where every line must be looked at singly
_LONGEST_LINE = 2**16
_FIRST_LINES = 500  # from which the layout is told
_RUN_LINES = 2000  # parsed together in a block that holds an odd line


def open_text(path: Path, with_heights: bool) -> Source:
    layout = layout_of(path, first_lines(path))
    return text_source(path, layout, with_heights)


def first_lines(path: Path) -> list[str]:
    with _opened(path) as file:
        text = file.read(4 * _LONGEST_LINE)
    lines = text.split("\n")
    return [line[:_LONGEST_LINE] for line in lines[: -1 if len(text) == 4 * _LONGEST_LINE else None][:_FIRST_LINES]]


def text_source(path: Path, layout: Layout, with_heights: bool, more_follows: bool = False) -> Source:
    """With `more_follows`, whatever comes after the counted points is left unread."""
    return Source(
        path,
        partial(_blocks, path, layout, with_heights, more_follows),
        layout.reference,
        layout.count or 0,
        has_classes=layout.classes is not None,
        has_heights=layout.heights is not None,
    )


def _opened(path: Path) -> io.TextIOWrapper:
    """Digits are the same in every code page. The Western one serves for the marks between thousands."""
    with path.open("rb") as file:
        start = file.read(4 * _LONGEST_LINE)
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        if start.startswith("\ufeff".encode(encoding)):
            return path.open(encoding=encoding[:6], errors="replace")
    unmarked = {(False, True): "utf-16-le", (True, False): "utf-16-be"}.get((start[:1] == b"\0", start[1:2] == b"\0"))
    is_utf8 = start.startswith(codecs.BOM_UTF8) or "\ufffd" not in start.decode("utf-8", "replace")[:-1]
    return path.open(encoding=unmarked or ("utf-8-sig" if is_utf8 else "cp1252"), errors="replace")


def _lines(path: Path, skipped: int) -> Iterator[tuple[int, list[str], float, bool]]:
    """Runs of lines, each with its first line's number, the share read, and whether its last line has no end."""
    size, number, rest = path.stat().st_size, 1, ""
    with _opened(path) as file:
        while (text := file.read(_BLOCK_CHARACTERS)) or rest:
            lines = (rest + text).split("\n")
            rest = lines.pop() if text else ""
            if len(rest) > _LONGEST_LINE:
                raise damaged(path, tr("a line is too long"))
            start = max(skipped + 1 - number, 0)
            if lines[start:]:
                yield number + start, lines[start:], os.lseek(file.fileno(), 0, os.SEEK_CUR) / size, not text
            number += len(lines)


def _blocks(path: Path, layout: Layout, with_heights: bool, more_follows: bool) -> Iterator[Block]:
    extras = {"classes": layout.classes, "heights": layout.heights if with_heights else None}
    wanted = {name: column for name, column in extras.items() if column is not None}
    parser = _Parser(path, layout, [*layout.xyz, *wanted.values()], layout.count)
    for number, lines, share, unfinished in _lines(path, layout.first_line):
        if unfinished:
            _refuse_cut_line(path, lines[-1], layout)
        parts = []
        while lines and not (more_follows and parser.left == 0):
            taken = parser.left if more_follows and parser.left else len(lines)
            parts.append(parser.values(number, lines[:taken]))
            number, lines = number + taken, lines[taken:]
        if not parts:
            break
        x, y, z, *others = np.concatenate(parts, axis=1)
        found = dict(zip(wanted, others))
        yield Block((x, y, z), share, classes=found.get("classes"), heights=found.get("heights"))
    if parser.left:
        raise cut_short(path)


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


@dataclass
class _Parser:
    path: Path
    layout: Layout
    columns: Sequence[int]
    left: int | None  # points that the last count line still promises

    def values(self, number: int, lines: list[str]) -> np.ndarray:
        """(columns, n). `number` is that of the first line."""
        values = self._at_once(lines)
        if values is not None:
            self._count(values.shape[1])
            return values
        if len(lines) <= _RUN_LINES:
            rows = [self._row(*each) for each in enumerate(lines, number)]
            return np.array([row for row in rows if row], float).reshape(-1, len(self.columns)).T
        starts = range(0, len(lines), _RUN_LINES)
        return np.concatenate([self.values(number + k, lines[k : k + _RUN_LINES]) for k in starts], axis=1)

    def _at_once(self, lines: list[str]) -> np.ndarray | None:
        """numpy's parser is twenty times faster, and takes lines that hold nothing but points."""
        layout, text = self.layout, "\n".join(lines)
        if text.isspace() or not text or any(mark in text for mark in "#/%\0"):
            return None
        if layout.decimal == ",":
            if "." in text or layout.separator == ",":
                return None
            lines = text.replace(",", ".").split("\n")
        if '"' in text and any(line.count('"') % 2 for line in lines):  # would swallow the lines that follow
            return None
        kinds = [(f"c{k}", "f8" if k in self.columns else "U1") for k in range(layout.width)]
        try:
            table = np.loadtxt(lines, kinds, comments=None, delimiter=layout.separator, quotechar='"', ndmin=1)
        except ValueError:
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
            self.left = count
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
