"""The Point Cloud Library's PCD, which most SLAM software saves: text, binary or compressed."""

from __future__ import annotations

import math
import re
import struct
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...model.translation import tr
from . import lzf
from .pose import Pose
from .records import block_of, record_blocks
from .source import (
    BLOCK_POINTS,
    CLASS_NAMES,
    HEIGHT_NAMES,
    Block,
    Source,
    cut_short,
    damaged,
    miscounted,
    named,
    no_vertices,
)
from .text import text_source
from .text_cells import fixed_decimals
from .text_layout import Layout
from .text_lines import first_lines

_LONGEST_HEADER = _LONGEST_RECORD = 2**16
_END = re.compile(rb"^DATA[ \t]+(\w+)[ \t]*\r?\n", re.MULTILINE | re.IGNORECASE)
_PADDING = 4096  # zero bytes, with which the library fills up a page
_SIZES = struct.Struct("<2I")  # compressed, and expanded
_SPOOLED_BYTES = 2**25
_REACH_M = 500  # of any scanner


@dataclass(frozen=True, eq=False)
class _Header:
    names: list[str]
    kinds: list[np.dtype]  # a field with several values has a shape
    count: int
    pose: Pose
    storage: str
    length: int
    lines: int


def open_pcd(path: Path, with_heights: bool) -> Source:
    header = _header(path)
    single = [name if not kind.shape else "" for name, kind in zip(header.names, header.kinds)]
    xyz = [named(single, [axis]) for axis in "xyz"]
    classes, heights = named(single, CLASS_NAMES), named(single, HEIGHT_NAMES)
    if None in xyz:
        raise no_vertices(path)
    columns = [*xyz, classes, heights if with_heights else None]
    record = np.dtype([(f"f{k}", kind) for k, kind in enumerate(header.kinds)])
    if header.storage != "ascii":
        _check_length(path, header, record)

    def unplaced() -> Iterator[Block]:
        if header.storage == "binary":
            return record_blocks(path, header.length, header.count, record, columns)
        if header.storage == "binary_compressed":
            return _compressed(path, header, columns)
        return text_source(path, _layout(path, header, columns), with_heights).blocks()

    def blocks() -> Iterator[Block]:
        pose = None
        with closing(unplaced()) as found:  # type: ignore[type-var]
            for block in found:
                pose = pose or _pose(header.pose, block)
                yield (pose or header.pose).placed(block)

    return Source(
        path, blocks, point_count=header.count, has_classes=classes is not None, has_heights=heights is not None
    )


def _header(path: Path) -> _Header:
    with path.open("rb") as file:
        start = file.read(_LONGEST_HEADER)
    end = _END.search(start)
    if end is None:
        raise damaged(path, tr("its header is impossible"))
    lines = start[: end.start()].decode("utf-8-sig", "replace").split("\n")
    entries = {words[0].upper(): words[1:] for words in (line.partition("#")[0].split() for line in lines) if words}
    try:
        names = entries.get("FIELDS") or entries["COLUMNS"]
        usual = {"TYPE": "F", "SIZE": "4", "COUNT": "1"}
        letters, sizes, counts = (entries.get(key, [value] * len(names)) for key, value in usual.items())
        kinds = [
            np.dtype((f"<{letter.lower()}{int(size)}", () if int(count) == 1 else (int(count),)))
            for letter, size, count in zip(letters, sizes, counts)
            if letter.upper() in ("F", "I", "U") and int(size) <= 8
        ]
        count = (
            int(entries["POINTS"][0]) if "POINTS" in entries else int(entries["WIDTH"][0]) * int(entries["HEIGHT"][0])
        )
        x, y, z, w, *turn = view = [float(word) for word in entries.get("VIEWPOINT", "0000000")]
    except (LookupError, ValueError, TypeError, OverflowError) as error:
        raise damaged(path, tr("its header is impossible")) from error
    storage = end[1].decode().lower()
    if (
        {len(each) for each in (kinds, letters, sizes, counts)} != {len(names)}
        or not 0 < sum(kind.itemsize for kind in kinds) <= _LONGEST_RECORD
        or count < 0
        or len(view) != 7
        or not np.isfinite(view).all()
        or storage not in ("ascii", "binary", "binary_compressed")
    ):
        raise damaged(path, tr("its header is impossible"))
    return _Header(names, kinds, count, Pose.of([*turn, w], (x, y, z)), storage, end.end(), len(lines))


def _pose(viewpoint: Pose, block: Block) -> Pose | None:
    """Some writers move the points and still note the viewpoint. That shows where it is far from zero."""
    points = np.column_stack(block.axes)
    points = points[np.isfinite(points).all(axis=1) & points.any(axis=1)]
    if not len(points):
        return None
    middle = np.median(points[:: len(points) // 1000 + 1].astype(float), axis=0).tolist()
    moved = math.dist(middle, viewpoint.translation) < _REACH_M < math.hypot(*middle)
    return Pose(np.eye(3), (0.0, 0.0, 0.0)) if moved else viewpoint


def _check_length(path: Path, header: _Header, record: np.dtype) -> None:
    with path.open("rb") as file:
        size, length = file.seek(0, 2), header.count * record.itemsize
        if header.storage == "binary_compressed":
            file.seek(header.length)
            length = _SIZES.size + _SIZES.unpack(file.read(_SIZES.size).ljust(_SIZES.size, b"\0"))[0]
        if header.length + length > size:
            raise cut_short(path)
        file.seek(header.length + length)
        surplus = file.read(_PADDING + 1)
    if len(surplus) > _PADDING or surplus.strip(b"\0\r\n"):
        raise miscounted(path)


def _layout(path: Path, header: _Header, columns: Sequence[int | None]) -> Layout:
    starts = np.cumsum([0, *(math.prod(kind.shape) for kind in header.kinds)]).tolist()
    *xyz, classes, heights = (None if k is None else starts[k] for k in columns)
    decimals = fixed_decimals([line.split() for line in first_lines(path)[header.lines : -1]])
    axes = tuple(k for k in xyz if k is not None)
    return Layout(header.lines, None, ".", starts[-1], axes, classes, heights, header.count, last_decimals=decimals)


def _compressed(path: Path, header: _Header, columns: Sequence[int | None]) -> Iterator[Block]:
    """All values of one field come before those of the next, so x and y must be put by until z is reached."""
    with path.open("rb") as file, tempfile.SpooledTemporaryFile(_SPOOLED_BYTES, prefix="regenscan-") as spool:
        file.seek(header.length)
        length, total = _SIZES.unpack(file.read(_SIZES.size))
        sizes = [header.count * kind.itemsize for kind in header.kinds]
        if sum(sizes) != total:  # the library leaves out fields that only pad
            sizes = [size * (name != "_") for size, name in zip(sizes, header.names)]
        if sum(sizes) != total:
            raise cut_short(path) if total < sum(sizes) else miscounted(path)
        needed = sum(sizes[: max(k for k in columns if k is not None) + 1])
        pieces = lzf.expanded(file, length)
        while spool.tell() < needed:
            try:
                spool.write(next(pieces))
            except (ValueError, StopIteration) as error:
                raise damaged(path, tr("its points cannot be decompressed")) from error
            yield Block(np.zeros((3, 0)), 0.9 * min(spool.tell() / needed, 1))

        def field(k: int, first: int, count: int) -> np.ndarray:
            kind = header.kinds[k]
            spool.seek(sum(sizes[:k]) + first * kind.itemsize)
            return np.frombuffer(spool.read(count * kind.itemsize), kind)

        for first in range(0, header.count, BLOCK_POINTS):
            count = min(BLOCK_POINTS, header.count - first)
            fields = [None if k is None else field(k, first, count) for k in columns]
            yield block_of(path, fields, 0.9 + 0.1 * (first + count) / header.count)
