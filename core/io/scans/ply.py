"""The vertices of a PLY file. plyfile reads the header; the points are streamed, as it would load them all."""

from __future__ import annotations

import io
import re
from pathlib import Path

from ...model.translation import tr
from .records import record_blocks
from .source import (
    CLASS_NAMES,
    HEIGHT_NAMES,
    Source,
    cut_short,
    damaged,
    miscounted,
    named,
    needs_package,
    no_vertices,
)
from .text import text_source
from .text_cells import fixed_decimals
from .text_layout import Layout
from .text_lines import first_lines

_LONGEST_HEADER = 2**16
_ELEMENT = re.compile(rb"^([ \t]*element[ \t]+\S+[ \t]+)(\d{1,18})[ \t]*$")


def open_ply(path: Path, with_heights: bool) -> Source:
    try:
        import plyfile
    except ImportError as error:
        raise needs_package(path, "plyfile") from error

    with path.open("rb") as file:
        start = file.read(_LONGEST_HEADER)
    newline = b"\r\n" if start.startswith(b"ply\r\n") else start[3:4]
    header, end, _ = start.partition(newline + b"end_header" + newline)
    if not end:
        raise cut_short(path)
    lines = header.split(newline)
    # With all counts at zero, plyfile reads and allocates nothing but the description. Comments may not be ASCII.
    described = [line for line in lines if line.split()[:1] not in ([], [b"comment"], [b"obj_info"])]
    matches = [_ELEMENT.match(line) for line in described if line.split()[0] == b"element"]
    counts = [int(match[2]) for match in matches if match]
    if len(counts) < len(matches):
        raise damaged(path, tr("its header is impossible"))
    emptied = b"\n".join([*(_ELEMENT.sub(rb"\g<1>0", line) for line in described), b"end_header\n"])
    try:
        ply = plyfile.PlyData.read(io.BytesIO(emptied), mmap=False)
    except Exception as error:  # of many kinds
        raise damaged(path, error) from error

    position = next((k for k, element in enumerate(ply.elements) if element.name.lower() == "vertex"), None)
    names = [] if position is None else [each.name for each in ply.elements[position].properties]
    xyz = tuple(k for k in (named(names, [axis]) for axis in "xyz") if k is not None)
    if position is None or len(xyz) < 3 or len(counts) != len(ply.elements):
        raise no_vertices(path)
    listed = [
        any(isinstance(each, plyfile.PlyListProperty) for each in element.properties) and count > 0
        for element, count in zip(ply.elements, counts)
    ]
    if listed[position] or (not ply.text and any(listed[:position])):
        raise no_vertices(path)

    classes, heights = named(names, CLASS_NAMES), named(names, HEIGHT_NAMES)
    more_follows = any(counts[position + 1 :])
    if ply.text:
        first = len(lines) + 1 + sum(counts[:position])
        decimals = fixed_decimals([line.split() for line in first_lines(path)[first:-1][: counts[position] - 1]])
        layout = Layout(first, None, ".", len(names), xyz, classes, heights, counts[position], last_decimals=decimals)
        return text_source(path, layout, with_heights, more_follows)

    kinds = [element.dtype(ply.byte_order) for element in ply.elements]
    sizes = [kind.itemsize * count for kind, count in zip(kinds, counts)]
    offset = len(header + end) + sum(sizes[:position])
    surplus = path.stat().st_size - offset - sizes[position]
    if surplus < 0:
        raise cut_short(path)
    if not more_follows and surplus >= max(kinds[position].itemsize, 3):
        raise miscounted(path)
    columns = [*xyz, classes, heights if with_heights else None]
    return Source(
        path,
        lambda: record_blocks(path, offset, counts[position], kinds[position], columns),
        point_count=counts[position],
        has_classes=classes is not None,
        has_heights=heights is not None,
    )
