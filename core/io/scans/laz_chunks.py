"""The chunks of a LAZ file.

lazrs allocates by the sizes that it reads, and a failed allocation ends the whole process, QGIS included.
So every size is checked against the file before lazrs sees it.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

import lazrs

from ...model.translation import tr
from .source import cut_short, damaged, miscounted

_LAYERS = {10: 9, 11: 1, 12: 2, 13: 1}  # by type of item in LAS 1.4; extra bytes have a layer each
_EXTRA_BYTES = (0, 14)
_ITEM_BYTES = {6: 20, 7: 8, 8: 6, 9: 29, 10: 30, 11: 6, 12: 8, 13: 29}
_LARGEST_RECORD = 4096  # bytes; each extra byte costs the decoder kilobytes


class LazChunk(NamedTuple):
    start: int
    points: int
    length: int


@contextmanager
def decoding(path: Path) -> Iterator[None]:
    try:
        yield
    except BaseException as error:
        # A panic in Rust arrives as a BaseException whose class cannot be imported.
        if isinstance(error, lazrs.LazrsError) or type(error).__name__ == "PanicException":
            raise damaged(path, tr("its points cannot be decompressed")) from error
        raise


def layer_count(path: Path, description: bytes, size: int) -> int:
    """The number of separately compressed fields: 0 before LAS 1.4."""
    count = int.from_bytes(description[32:34], "little")
    listed = description[34 : 34 + 6 * count]
    items = list(struct.iter_unpack("<HH2x", listed)) if len(listed) == 6 * count else []
    sound = all(kind in _EXTRA_BYTES or _ITEM_BYTES.get(kind) == length for kind, length in items)
    one_generation = len({kind >= 10 for kind, _ in items}) == 1
    if not (sound and one_generation and sum(length for _, length in items) == size <= _LARGEST_RECORD):
        raise damaged(path, tr("its header is impossible"))
    return sum(_LAYERS.get(kind, length) for kind, length in items if kind >= 10)


def chunk_table(path: Path, file: BinaryIO, start: int, count: int, size: int, description: bytes) -> list[LazChunk]:
    """The table follows the points, so a file that was cut short has lost it."""
    end = file.seek(0, 2)
    table_at = _number(file, start, 8)
    if table_at == -1:  # written to a stream, with the position at the very end
        table_at = _number(file, end - 8, 8)
    if not start + 8 <= table_at <= end - 8:
        raise cut_short(path)
    # A chunk begins with one raw record, and only the last one may be empty.
    if not 0 <= _number(file, table_at + 4, 4) <= (table_at - start) // size + 1:
        raise damaged(path, tr("its points cannot be decompressed"))
    file.seek(start)
    with decoding(path):
        vlr = lazrs.LazVlr(description)
        table = lazrs.read_chunk_table(file, vlr)

    chunks, position, left = [], start + 8, count
    for points, length in table:
        if points and length >= size:
            if left <= 0:
                raise miscounted(path)
            chunks.append(LazChunk(position, points if vlr.uses_variable_size_chunks() else min(points, left), length))
            left -= chunks[-1].points
        position += length
    if left:
        raise cut_short(path) if left > 0 else miscounted(path)
    if position > table_at:
        raise damaged(path, tr("its points cannot be decompressed"))
    return chunks


def check_layers(path: Path, chunks: Sequence[LazChunk], size: int, layers: int) -> None:
    """After its first record, a chunk states its number of points and the length of each layer."""
    head = struct.Struct(f"<{size}x{1 + layers}I")
    with path.open("rb") as file:
        for chunk in chunks if layers else ():
            file.seek(chunk.start)
            points, *lengths = head.unpack(file.read(head.size).ljust(head.size, b"\xff"))
            if head.size + sum(lengths) != chunk.length:
                raise damaged(path, tr("its points cannot be decompressed"))
            if points != chunk.points:
                raise cut_short(path) if points < chunk.points else miscounted(path)


def _number(file: BinaryIO, position: int, length: int) -> int:
    file.seek(position)
    return int.from_bytes(file.read(length), "little", signed=True)
