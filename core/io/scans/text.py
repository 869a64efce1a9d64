"""Scans as text, one point a line."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from .ptx import is_ptx, open_ptx
from .source import Block, Source
from .text_layout import Layout, layout_of
from .text_lines import first_lines, lines_of
from .text_parser import Parser


def open_text(path: Path, with_heights: bool) -> Source:
    lines = first_lines(path)
    return open_ptx(path, with_heights) if is_ptx(lines) else text_source(path, layout_of(path, lines), with_heights)


def text_source(path: Path, layout: Layout, with_heights: bool, more_follows: bool = False) -> Source:
    """With `more_follows`, whatever comes after the counted points is left unread."""
    return Source(
        path,
        partial(_blocks, path, layout, with_heights, more_follows),
        layout.reference,
        layout.count or 0,
        has_classes=layout.classes is not None,
        has_heights=layout.heights is not None,
        notes=layout.notes,
    )


def _blocks(path: Path, layout: Layout, with_heights: bool, more_follows: bool) -> Iterator[Block]:
    extras = {"classes": layout.classes, "heights": layout.heights if with_heights else None}
    wanted = {name: column for name, column in extras.items() if column is not None}
    parser = Parser(path, layout, [*layout.xyz, *wanted.values()], layout.count)
    with lines_of(path, layout.first_line) as lines:
        while not (more_follows and parser.left == 0) and (values := parser.read(lines)) is not None:
            found = dict(zip(wanted, values[3:]))
            classes, heights = found.get("classes"), found.get("heights")
            yield Block(values[:3], lines.share, classes=classes, heights=heights, station=str(parser.scans))
