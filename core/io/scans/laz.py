"""Compressed LAS records, decoded by lazrs on all cores."""

from __future__ import annotations

import os
import struct
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, islice
from pathlib import Path
from typing import Any

import laspy
import lazrs
import numpy as np

from ...model.errors import InputError
from ...model.translation import tr
from .laz_chunks import LazChunk, check_layers, chunk_table, decoding, layer_count
from .source import damaged, miscounted

_UNCHUNKED = 1  # the compressor of LASzip 1
_SPARE_BYTES = 32  # an encoder leaves at most four that the decoder does not need
_FALSE_ALARMS = 5  # sound chunks out of bounds, after which the bounds are taken to be wrong
_LARGEST_CHUNK = 2**26  # bytes when decoded; a file with larger chunks is decoded as a stream, on one core
_BATCHES_AT_ONCE = min(((os.cpu_count() or 1) + 3) // 4, 8)  # a batch has about ten chunks, and each takes one core


@dataclass(frozen=True)
class Compressed:
    path: Path
    start: int
    count: int
    size: int  # of a decoded record
    description: bytes  # the LASzip record
    chunks: Sequence[LazChunk]  # none if the file must be decoded as a stream
    layers: int
    selection: Any
    low: np.ndarray  # the header's bounds, as the records count
    high: np.ndarray

    @classmethod
    def of(cls, path: Path, header: laspy.LasHeader, with_extra_bytes: bool) -> Compressed:
        start, count, size = header.offset_to_point_data, header.point_count, header.point_format.size
        description = b"".join(vlr.record_data_bytes() for vlr in header.vlrs.get("LasZipVlr")[:1])
        layers = layer_count(path, description, size)
        chunks: list[LazChunk] = []
        if description[0] != _UNCHUNKED or layers:
            with path.open("rb") as file:
                chunks = chunk_table(path, file, start, count, size, description)
        if any(chunk.points * size > _LARGEST_CHUNK for chunk in chunks):
            check_layers(path, chunks, size, layers)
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
        batches, cleared = _gathered(self.chunks, points), 0
        while together := list(islice(batches, _BATCHES_AT_ONCE)):
            chunks = [chunk for batch in together for chunk in batch]
            data = self._decoded(chunks)
            for suspect in self._suspects(chunks, data)[: _FALSE_ALARMS - cleared]:
                if self._has_bytes_to_spare(suspect):
                    raise damaged(self.path, tr("its points cannot be decompressed"))
                cleared += 1
            ends = accumulate(sum(chunk.points for chunk in batch) * self.size for batch in together[:-1])
            yield from np.split(data, list(ends))

    def check(self) -> None:
        """Refuse at once what decoding would refuse when it got there."""
        check_layers(self.path, self.chunks, self.size, self.layers)

    def only(self, chosen: Iterable[int]) -> Compressed:
        chunks = [self.chunks[index] for index in chosen]
        return replace(self, chunks=chunks, count=sum(chunk.points for chunk in chunks))

    def samples(self) -> list[np.ndarray]:
        """The first, the middle and the last chunk."""
        chosen = {0, len(self.chunks) // 2, len(self.chunks) - 1} if self.chunks else ()
        return [self._decoded([self.chunks[index]]) for index in chosen]

    def _suspects(self, chunks: Sequence[LazChunk], data: np.ndarray) -> list[LazChunk]:
        """LAZ has no checksum. After a wrong byte a chunk's points wander off, out of the header's bounds."""
        xyz: np.ndarray = np.ndarray((len(data) // self.size, 3), "<i4", data.data, 0, (self.size, 4))
        ends = np.cumsum([chunk.points for chunk in chunks])
        samples = (xyz[end - chunk.points : end][::-100] for chunk, end in zip(chunks, ends))
        return [chunk for chunk, own in zip(chunks, samples) if ((own < self.low) | (own > self.high)).any()]

    def _has_bytes_to_spare(self, chunk: LazChunk) -> bool:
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

    def _decoded(self, chunks: Sequence[LazChunk]) -> np.ndarray:
        check_layers(self.path, chunks, self.size, self.layers)
        return self._unpacked(self._packed(chunks), [(chunk.points, chunk.length) for chunk in chunks])

    def _packed(self, chunks: Sequence[LazChunk]) -> bytes:
        parts = []
        with self.path.open("rb") as file:
            for chunk in chunks:
                file.seek(chunk.start)
                parts.append(file.read(chunk.length))
        return b"".join(parts)

    def _unpacked(self, packed: bytes, table: list[tuple[int, int]]) -> np.ndarray:
        data = np.empty(sum(points for points, _ in table) * self.size, np.uint8)
        with decoding(self.path):
            lazrs.decompress_points_with_chunk_table(packed, self.description, data, table, self.selection)
        return data

    def _streamed(self, points: int) -> Iterator[np.ndarray]:
        with self.path.open("rb") as file:
            file.seek(self.start)
            with decoding(self.path):
                decoder = lazrs.LasZipDecompressor(file, self.description, self.selection)
            for first in range(0, self.count, points):
                data = np.empty(min(points, self.count - first) * self.size, np.uint8)
                with decoding(self.path):
                    decoder.decompress_many(data)
                yield data


def _gathered(chunks: Sequence[LazChunk], points: int) -> Iterator[Sequence[LazChunk]]:
    first, gathered = 0, 0
    for end, chunk in enumerate(chunks, 1):
        gathered += chunk.points
        if gathered >= points or end == len(chunks):
            yield chunks[first:end]
            first, gathered = end, 0
