"""Compressed LAS records, decoded by lazrs on all cores.

lazrs allocates by the sizes that it reads, and a failed allocation ends the whole process, QGIS included.
So every size is checked against the file before lazrs sees it.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import laspy
import lazrs
import numpy as np

from ...model.errors import InputError
from ...model.translation import tr
from .source import cut_short, damaged, miscounted

_UNCHUNKED = 1  # the compressor of LASzip 1
_LAYERS = {10: 9, 11: 1, 12: 2, 13: 1}  # by type of item in LAS 1.4; extra bytes have a layer each
_EXTRA_BYTES = (0, 14)
_ITEM_BYTES = {6: 20, 7: 8, 8: 6, 9: 29, 10: 30, 11: 6, 12: 8, 13: 29}
_SPARE_BYTES = 32  # an encoder leaves at most four that the decoder does not need
_FALSE_ALARMS = 5  # sound chunks out of bounds, after which the bounds are taken to be wrong
_LARGEST_RECORD = 4096  # bytes; each extra byte costs the decoder kilobytes
_LARGEST_CHUNK = 2**26  # bytes when decoded; a file with larger chunks is decoded as a stream, on one core


class _Chunk(NamedTuple):
    start: int
    points: int
    length: int


@dataclass(frozen=True)
class Compressed:
    path: Path
    start: int
    count: int
    size: int  # of a decoded record
    description: bytes  # the LASzip record
    chunks: Sequence[_Chunk]  # none if the file must be decoded as a stream
    layers: int
    selection: Any
    low: np.ndarray  # the header's bounds, as the records count
    high: np.ndarray

    @classmethod
    def of(cls, path: Path, header: laspy.LasHeader, with_extra_bytes: bool) -> Compressed:
        start, count, size = header.offset_to_point_data, header.point_count, header.point_format.size
        description = b"".join(vlr.record_data_bytes() for vlr in header.vlrs.get("LasZipVlr")[:1])
        layers = _layer_count(path, description, size)
        chunks: list[_Chunk] = []
        if description[0] != _UNCHUNKED or layers:
            with path.open("rb") as file:
                chunks = _chunk_table(path, file, start, count, size, description)
                if layers:
                    _check_layers(path, file, chunks, size, layers)
        if any(chunk.points * size > _LARGEST_CHUNK for chunk in chunks):
            chunks = []
        fields = laspy.DecompressionSelection
        wanted = fields.XY_RETURNS_CHANNEL | fields.Z | fields.CLASSIFICATION | fields.FLAGS
        selection = (wanted | fields.ALL_EXTRA_BYTES if with_extra_bytes else wanted).to_lazrs()
        with np.errstate(all="ignore"):
            low, high = np.sort((np.array([header.mins, header.maxs]) - header.offsets) / header.scales, axis=0)
        compressed = cls(path, start, count, size, description, chunks, layers, selection, low - 1, high + 1)
        # Before LAS 1.4, only the header says how many points the last chunk holds.
        if chunks and not layers and compressed._has_bytes_to_spare(chunks[-1]):
            raise miscounted(path)
        return compressed

    def batches(self, points: int) -> Iterator[np.ndarray]:
        """The records' bytes, about `points` at a time."""
        if self.count and not self.chunks:
            yield from self._streamed(points)
        first, gathered, cleared = 0, 0, 0
        for end, chunk in enumerate(self.chunks, 1):
            gathered += chunk.points
            if gathered < points and end < len(self.chunks):
                continue
            data = self._decoded(self.chunks[first:end])
            for suspect in self._suspects(self.chunks[first:end], data)[: _FALSE_ALARMS - cleared]:
                if self._has_bytes_to_spare(suspect):
                    raise damaged(self.path, tr("its points cannot be decompressed"))
                cleared += 1
            yield data
            first, gathered = end, 0

    def samples(self) -> list[np.ndarray]:
        """The first, the middle and the last chunk."""
        chosen = {0, len(self.chunks) // 2, len(self.chunks) - 1} if self.chunks else ()
        return [self._decoded([self.chunks[index]]) for index in chosen]

    def _suspects(self, chunks: Sequence[_Chunk], data: np.ndarray) -> list[_Chunk]:
        """LAZ has no checksum. After a wrong byte a chunk's points wander off, out of the header's bounds."""
        xyz: np.ndarray = np.ndarray((len(data) // self.size, 3), "<i4", data.data, 0, (self.size, 4))
        ends = np.cumsum([chunk.points for chunk in chunks])
        samples = (xyz[end - chunk.points : end][::-100] for chunk, end in zip(chunks, ends))
        return [chunk for chunk, own in zip(chunks, samples) if ((own < self.low) | (own > self.high)).any()]

    def _has_bytes_to_spare(self, chunk: _Chunk) -> bool:
        """Whether the coordinates can be decoded without their last bytes, as those of a sound chunk cannot."""
        packed = self._packed([chunk])
        if not self.layers:
            shortened = [packed[:-_SPARE_BYTES]] if chunk.length >= self.size + _SPARE_BYTES else []
        else:
            shortened = []
            table = self.size + 4
            lengths = struct.unpack_from("<2I", packed, table)  # of x and y, and of z
            for layer, length in enumerate(lengths):
                if length > _SPARE_BYTES:
                    end = table + 4 * self.layers + sum(lengths[: layer + 1])
                    trial = bytearray(packed[: end - _SPARE_BYTES] + packed[end:])
                    struct.pack_into("<I", trial, table + 4 * layer, length - _SPARE_BYTES)
                    shortened.append(bytes(trial))
        return any(self._can_unpack(trial, chunk.points) for trial in shortened)

    def _can_unpack(self, packed: bytes, points: int) -> bool:
        try:
            self._unpacked(packed, [(points, len(packed))])
        except InputError:
            return False
        return True

    def _decoded(self, chunks: Sequence[_Chunk]) -> np.ndarray:
        return self._unpacked(self._packed(chunks), [(chunk.points, chunk.length) for chunk in chunks])

    def _packed(self, chunks: Sequence[_Chunk]) -> bytes:
        parts = []
        with self.path.open("rb") as file:
            for chunk in chunks:
                file.seek(chunk.start)
                parts.append(file.read(chunk.length))
        return b"".join(parts)

    def _unpacked(self, packed: bytes, table: list[tuple[int, int]]) -> np.ndarray:
        data = np.empty(sum(points for points, _ in table) * self.size, np.uint8)
        with _decoding(self.path):
            lazrs.decompress_points_with_chunk_table(packed, self.description, data, table, self.selection)
        return data

    def _streamed(self, points: int) -> Iterator[np.ndarray]:
        with self.path.open("rb") as file:
            file.seek(self.start)
            with _decoding(self.path):
                decoder = lazrs.LasZipDecompressor(file, self.description, self.selection)
            for first in range(0, self.count, points):
                data = np.empty(min(points, self.count - first) * self.size, np.uint8)
                with _decoding(self.path):
                    decoder.decompress_many(data)
                yield data


@contextmanager
def _decoding(path: Path) -> Iterator[None]:
    try:
        yield
    except BaseException as error:
        # A panic in Rust arrives as a BaseException whose class cannot be imported.
        if isinstance(error, lazrs.LazrsError) or type(error).__name__ == "PanicException":
            raise damaged(path, tr("its points cannot be decompressed")) from error
        raise


def _layer_count(path: Path, description: bytes, size: int) -> int:
    """The number of separately compressed fields: 0 before LAS 1.4."""
    count = int.from_bytes(description[32:34], "little")
    listed = description[34 : 34 + 6 * count]
    items = list(struct.iter_unpack("<HH2x", listed)) if len(listed) == 6 * count else []
    sound = all(kind in _EXTRA_BYTES or _ITEM_BYTES.get(kind) == length for kind, length in items)
    one_generation = len({kind >= 10 for kind, _ in items}) == 1
    if not (sound and one_generation and sum(length for _, length in items) == size <= _LARGEST_RECORD):
        raise damaged(path, tr("its header is impossible"))
    return sum(_LAYERS.get(kind, length) for kind, length in items if kind >= 10)


def _chunk_table(path: Path, file: BinaryIO, start: int, count: int, size: int, description: bytes) -> list[_Chunk]:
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
    with _decoding(path):
        vlr = lazrs.LazVlr(description)
        table = lazrs.read_chunk_table(file, vlr)

    chunks, position, left = [], start + 8, count
    for points, length in table:
        if points and length >= size:
            if left <= 0:
                raise miscounted(path)
            chunks.append(_Chunk(position, points if vlr.uses_variable_size_chunks() else min(points, left), length))
            left -= chunks[-1].points
        position += length
    if left:
        raise cut_short(path) if left > 0 else miscounted(path)
    if position > table_at:
        raise damaged(path, tr("its points cannot be decompressed"))
    return chunks


def _check_layers(path: Path, file: BinaryIO, chunks: Sequence[_Chunk], size: int, layers: int) -> None:
    """After its first record, a chunk states its number of points and the length of each layer."""
    head = struct.Struct(f"<{size}x{1 + layers}I")
    for chunk in chunks:
        file.seek(chunk.start)
        points, *lengths = head.unpack(file.read(head.size).ljust(head.size, b"\xff"))
        if head.size + sum(lengths) != chunk.length:
            raise damaged(path, tr("its points cannot be decompressed"))
        if points != chunk.points:
            raise cut_short(path) if points < chunk.points else miscounted(path)


def _number(file: BinaryIO, position: int, length: int) -> int:
    file.seek(position)
    return int.from_bytes(file.read(length), "little", signed=True)
